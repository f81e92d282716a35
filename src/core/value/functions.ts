// The functions for any value, as users call them. The library calls the ones behind these.
import { refuseExtra, refuseExtraUnlessMapped } from './argument-checks.js';
import { compare as compareValues } from './compare.js';
import { equals as equalValues } from './equals.js';
import { sortOf } from './errors.js';
import { isPlain } from './kind.js';
import { repr as printValue } from './repr.js';

/**
 * Refuses a third value, or options. Other arguments pass, since tables and test runners call a
 * comparator with some of their own, such as a column's name or Jest's list of testers.
 */
function refuseThird(caller: string, second: unknown, extra: unknown[]): void {
  const [third] = extra;
  const isTesters = Array.isArray(third) && typeof third[0] === 'function';
  if (extra.length === 1 && !isTesters && (isPlain(third) || sortOf(third) === sortOf(second)))
    refuseExtra(caller, extra, 'Pass two values.');
}

/**
 * Whether two values are equal: records by class and fields, built-in containers by content,
 * primitives by SameValueZero, and other objects by their `equals` method or else by identity.
 * @example
 * equals([new Point(1, 2)], [new Point(1, 2)]); // true
 */
export function equals(a: unknown, b: unknown): boolean;
export function equals(a: unknown, b: unknown, ...extra: unknown[]): boolean {
  if (extra.length) refuseThird('equals', b, extra);
  return equalValues(a, b);
}

/**
 * Orders two values as -1, 0 or 1; it is 0 exactly when they are equal. Records go field by field.
 * `undefined` and `null` come first. A pair that has no order throws a TypeError.
 * @example
 * [new Point(2, 0), new Point(1, 5)].sort(compare); // Point(x=1, y=5) comes first
 */
export function compare(a: unknown, b: unknown): number;
export function compare(a: unknown, b: unknown, ...extra: unknown[]): number {
  if (extra.length) refuseThird('compare', b, extra);
  return compareValues(a, b);
}

/**
 * Prints any value on one line. A cycle shows as `[Circular]`; whatever lies deeper than 200
 * levels, or after 100,000 objects, shows as `...`.
 * @example
 * repr([new Point(1, 2), 'a']); // [Point(x=1, y=2), 'a']
 */
export function repr(value: unknown): string;
export function repr(value: unknown, ...extra: unknown[]): string {
  if (extra.length)
    refuseExtraUnlessMapped('repr', extra, 'Pass one value, or several in an array.');
  return printValue(value);
}
