import { STOP } from '../datatype/report.js';
import { equals } from '../value/equals.js';
import { className, misuse } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { argumentsFor, keywordsFor, type Values } from './bind.js';
import { constructWith } from './construct.js';
import { valuesOf, type Shape } from './shape.js';
import { arityOf } from './user-constructor.js';

/**
 * Builds a record with the `wanted` fields through the user's constructor, whose signature is
 * unknown. It watches what reaches the generated constructor, and stops before a field goes astray.
 * For a copy, `before` holds the old values and `wanted.settled` those that must not change.
 */
export function rebuild(shape: Shape, target: Class, wanted: Values, before?: Values): Value {
  let arrived: Values | undefined;
  let accepted = false;
  const errors: unknown[] = [];
  const matches = (values: Values, found: Values): boolean =>
    values.every((value, at) => value === undefined || equals(value, found[at]));

  function attempt(values: Values, args = argumentsFor(shape, values)): Value | undefined {
    const inspect = (found?: Values): void => {
      arrived = found;
      accepted = !!found && matches(values, found);
      if (!accepted || values === before) throw STOP;
    };
    try {
      const record = constructWith(shape, target, args, { target, values, inspect });
      // A class that assigns its own fields never reaches the generated constructor.
      return accepted || matches(values, valuesOf(shape, record)) ? record : undefined;
    } catch (error) {
      if (accepted && values !== before) throw error;
      if (error !== STOP) errors.push(error);
      return undefined;
    }
  }

  // A constructor may tidy a new value, as `trim` does, provided a second pass leaves it alone.
  const isTidied = (value: unknown, at: number): boolean =>
    equals(value, wanted[at]) ||
    (before
      ? !(at in wanted.settled!) && (at < arityOf(target) || !equals(value, before[at]))
      : at < arityOf(target) || wanted[at] === undefined);

  let record = attempt(wanted);
  if (errors.length) {
    // It is the user's check, and no clash of signatures, if the old values do get through.
    if (before) attempt(before);
    if (!before || accepted) throw errors[0];
  } else {
    if (!record && arrived?.every(isTidied)) record = attempt(arrived);
    record ??= attempt(wanted, [keywordsFor(shape, wanted)]);
  }
  if (
    record &&
    !(before && wanted.settled!.some((old, at) => !equals(old, record[shape.names[at]!])))
  ) {
    return record;
  }
  throw misuse(
    className(target),
    'its constructor does not pass its fields on as it gets them. ' +
      (before ? 'Override copy().' : 'Take them in order, or call it yourself.'),
    errors.length ? { cause: errors[0] } : undefined,
  );
}
