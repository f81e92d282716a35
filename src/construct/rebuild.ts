// Builds a record with given fields through the user's constructor, whose signature is not known.
//
// The fields are passed in order, and a claim stops the call unless they reach the generated
// constructor unchanged. If some did change, the constructor may have tidied them, as `trim` does, or
// it may take other parameters than the fields. It tidied them if each comes from its own argument
// and a second pass leaves them alone. Failing that, the fields are passed as one keyword object.
import { equals } from '../value/equals.js';
import { className, isMisuse, misuse } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { argumentsFor, keywordsFor } from './bind.js';
import { underClaim, type Origin } from '../shape/claim.js';
import { valuesOf, type Shape } from '../shape/shape.js';

/** What came of one call of the user's constructor. */
interface Outcome {
  record?: Value;
  /** The values that reached the generated constructor, if the call came that far. */
  arrived?: unknown[];
  /** What was thrown before that. */
  failure?: { cause: unknown };
}

/** Whether each value that was given has arrived. */
const matches = (given: unknown[], arrived: unknown[]): boolean =>
  given.every((value, at) => value === undefined || equals(value, arrived[at]));

/** Whether a field that was left out has got an argument that was meant for another. */
const borrows = (given: unknown[], arrived: unknown[], args = given): boolean =>
  arrived.some((value, at) => given[at] === undefined && value != null && args.includes(value));

/**
 * For a copy or a PATCH, `before` holds the old values, and `kept` says by index which of them must
 * not change.
 */
export function rebuild(
  shape: Shape,
  target: Class,
  wanted: unknown[],
  origin: Origin,
  before?: unknown[],
  kept?: readonly boolean[],
): Value {
  const clash = (options?: ErrorOptions): TypeError =>
    misuse(
      className(target),
      'its constructor does not pass its fields on as it gets them. ' +
        (origin.source ? 'Take them in order, or call it yourself.' : 'Override copy().'),
      options,
    );

  /** A trial never gets as far as storing. */
  function attempt(
    values: unknown[],
    isTrial?: boolean,
    args = argumentsFor(shape, values),
  ): Outcome {
    const outcome: Outcome = {};
    let isAccepted = false;
    const accepts = (arrived: unknown[]): boolean => {
      outcome.arrived = arrived;
      return (isAccepted = !isTrial && matches(values, arrived) && !borrows(values, arrived, args));
    };
    const inspect = (arrived: unknown[]): void => {
      if (!accepts(arrived)) throw clash();
    };
    try {
      const claim = { target, values, origin, inspect };
      const record = underClaim(shape.mailbox, claim, () => new target(...args));
      // A class that assigns its own fields never reaches the generated constructor.
      if (isAccepted || accepts(valuesOf(shape, record))) outcome.record = record;
    } catch (cause) {
      if (isAccepted) throw cause;
      if (!outcome.arrived) outcome.failure = { cause };
    }
    return outcome;
  }

  /** Whether another argument in this place makes a difference to its field. */
  const follows = (at: number, arrived: unknown[]): boolean =>
    [Symbol(), undefined, before?.[at]].some((other) => {
      const trial = attempt(Object.assign([...wanted], { [at]: other }), true);
      return !trial.arrived || !equals(trial.arrived[at], arrived[at]);
    });

  const isTidied = (arrived: unknown[]): boolean =>
    wanted.every((value, at) => {
      if (value === undefined || shape.fields[at]!.init === false) return true;
      return equals(value, arrived[at])
        ? !borrows(wanted, arrived) || follows(at, arrived)
        : !kept?.[at] && follows(at, arrived);
    });

  const { arrived, failure, ...first } = attempt(wanted);
  let { record } = first;
  if (failure && !isMisuse(failure.cause)) {
    // It is the user's check, and no clash of signatures, if the old values do get through.
    const old = before && attempt(before, true).arrived;
    if (origin.source || (old && matches(before, old))) throw failure.cause;
  } else {
    if (!record && arrived && isTidied(arrived)) record = attempt(arrived).record;
    record ??= attempt(wanted, false, [keywordsFor(shape, wanted)]).record;
  }
  // A class field, or code after `super`, may still have changed what had to stay.
  if (
    !record ||
    kept?.some((isKept, at) => isKept && !equals(before![at], record[shape.names[at]!]))
  )
    throw clash(failure);
  return record;
}
