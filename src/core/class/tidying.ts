// Tells a constructor that tidies its fields, as `trim` does, from one that takes other parameters.
import { equals } from '../value/equals.js';
import { isObject } from '../value/kind.js';
import { isKept, type RebuildRequest } from './rebuild-request.js';
import { type Arrival, borrows } from './trial.js';

/** Where scaling down ends, as from seconds to minutes. A second pass leaves these alone, and so proves nothing. */
const isLeast = (value: unknown): boolean => !isObject(value) && /^-?[01]?$/.test(String(value));

const OTHER_NUMBERS = [0.5, 1e3, 1e15];

/**
 * Whether the constructor has only tidied the `wanted` values into those that `arrived`: each comes from
 * its own argument, and a second pass leaves them alone. A copy has its old values as evidence. If the
 * constructor leaves those alone too, a field that was to stay may move, as when a fraction is reduced.
 */
export function isTidied(
  request: RebuildRequest,
  run: (values: unknown[], keepsIdentity?: boolean) => Arrival | undefined,
  wanted: unknown[],
  arrived: unknown[],
): boolean {
  const { shape, before } = request;
  const leavesAlone = (values: readonly unknown[]): boolean =>
    !!(run(values.slice()) ?? run(values.slice(), true))?.isUnchanged;
  const arrivalWith = (at: number, other: unknown): unknown[] | undefined =>
    run(Object.assign(wanted.slice(), { [at]: other }))?.arrived;

  /** Whether another argument in this place makes a difference to its field. */
  const follows = (at: number): boolean =>
    [Symbol(), undefined, before?.[at]].some((other) => {
      const values = arrivalWith(at, other);
      return !values || !equals(values[at], arrived[at]);
    });

  /** Whether a second pass leaves another result in this place alone, where this one proves nothing. */
  function settles(at: number): boolean {
    const type = typeof wanted[at];
    const numbers = type === 'number' ? OTHER_NUMBERS : type === 'bigint' ? [BigInt(1e15)] : [];
    for (const other of before ? [before[at], ...numbers] : numbers) {
      const values = arrivalWith(at, other);
      if (values && !isLeast(values[at]) && !equals(values[at], arrived[at]))
        return leavesAlone(values);
    }
    return !before || leavesAlone(before);
  }

  /** Whether scaling may have ended here: at the least value, or at a limit that the old value reaches too. */
  const isDeadEnd = (at: number): boolean =>
    isLeast(arrived[at]) ||
    (typeof before?.[at] === 'number' &&
      before[at] !== arrived[at] &&
      equals(arrivalWith(at, before[at])?.[at], arrived[at]));

  const hasBorrowed = borrows(wanted, arrived);
  return (
    wanted.every((value, at) => {
      if (value === undefined || shape.fields[at]!.init === false) return true;
      if (equals(value, arrived[at])) return !hasBorrowed || follows(at);
      return (
        follows(at) &&
        (!isDeadEnd(at) || settles(at)) &&
        (!isKept(request, at) || leavesAlone(before!))
      );
    }) && leavesAlone(arrived)
  );
}
