// Builds a record with given fields through the user's constructor, whose signature is not known.
//
// The fields are passed in order, and a claim holds the call at `super()`. It goes on if they have
// arrived unchanged, or if trials show that the constructor has only tidied them. Otherwise it is
// stopped there, and the fields are passed as one keyword object. So the rest of the constructor runs
// only for the record that is returned.
import { equals } from '../value/equals.js';
import { className, isMisuse, misuse } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { argumentsFor, keywordsFor } from './bind.js';
import { storedValue, valuesOf } from './blueprint.js';
import { type Claim, underClaim } from './claim.js';
import { isKept, type RebuildRequest, withChanges } from './rebuild-request.js';
import { isTidied } from './tidying.js';
import {
  arrivesUnchanged,
  callTarget,
  countNested,
  passingOver,
  type Signature,
  stop,
  trial,
} from './trial.js';
import { undoFor } from './undo.js';
import { passesFieldsOn } from './user-code.js';

/** What came of one call of the user's constructor. */
interface Attempt {
  record: Value | undefined;
  /** The values that reached the generated constructor, if the call came that far. */
  arrived: unknown[] | undefined;
  /** What was thrown before that. */
  failure: { cause: unknown } | undefined;
}

const clash = ({ target, isData }: RebuildRequest, options?: ErrorOptions): TypeError =>
  misuse(
    className(target),
    'its constructor does not pass its fields on as it gets them. ' +
      (isData ? 'Take them in order, or call it yourself.' : 'Override copy().'),
    options,
  );

/** Throws if a class field, a setter or the code after `super()` has changed a field that had to stay. */
export function requireKept(request: RebuildRequest, record: Value, arrived?: unknown[]): Value {
  request.before?.forEach((value, at) => {
    const hasMoved = arrived && value !== undefined && !equals(value, arrived[at]);
    if (isKept(request, at) && !hasMoved && !equals(value, storedValue(request.shape, record, at)))
      throw clash(request);
  });
  return record;
}

/** Calls the constructor, past the `nested` records of its own class that it builds first. */
function attempt(
  request: RebuildRequest,
  signature: Signature,
  values: unknown[],
  nested = 0,
): Attempt {
  const { shape, target } = request;
  const outcome: Attempt = { record: undefined, arrived: undefined, failure: undefined };
  const args = signature.argumentsFor(shape, values);
  const undo = passesFieldsOn(target) ? undefined : undoFor(values);
  let isAccepted = false;
  /** How many records come first, where the one that took the claim may be among them. */
  let skipped: number | undefined = nested ? 0 : undefined;
  const countSkipped = (): number => (skipped ??= countNested(signature, values));

  function accepts(arrived: unknown[]): boolean {
    outcome.arrived = arrived;
    const gains = (value: unknown, at: number): boolean =>
      value !== undefined && values[at] === undefined && isKept(request, at);
    isAccepted =
      !arrived.some(gains) &&
      (arrivesUnchanged(values, arrived, args) ||
        (!countSkipped() &&
          isTidied(
            request,
            (other, keeps) => trial(signature, other, !!nested, keeps),
            values,
            arrived,
          )));
    return isAccepted;
  }

  const claim: Claim = {
    target,
    values,
    args,
    inspect: (arrived) => accepts(arrived) || stop(),
    finish: request.finish,
    passesOver: passingOver(target, nested),
  };
  try {
    const record = underClaim(shape.mailbox, claim, callTarget);
    // A class that assigns its own fields never reaches the generated constructor.
    const isOurs = outcome.arrived
      ? record === claim.instance || !countSkipped()
      : accepts(valuesOf(shape, record));
    if (isOurs && (isAccepted || accepts(valuesOf(shape, record)))) outcome.record = record;
  } catch (cause) {
    if (isAccepted) throw cause;
    if (!outcome.arrived) outcome.failure = { cause };
  }
  if (outcome.record) return outcome;
  undo?.();
  return outcome.arrived && countSkipped() ? attempt(request, signature, values, skipped) : outcome;
}

const asKeywords: Signature['argumentsFor'] = (shape, values) => [
  keywordsFor(shape, values, (entry) => entry.init !== false),
];

export function rebuild(request: RebuildRequest): Value {
  const { shape, target, changes, before, isData } = request;
  const wanted = withChanges(shape, before, changes);
  const inOrder = { shape, target, argumentsFor };
  let outcome = attempt(request, inOrder, wanted);
  const { failure } = outcome;
  if (failure && !isMisuse(failure.cause)) {
    // If the old values get through, the user's own check threw, and the signature is not to blame.
    const old =
      before &&
      (trial(inOrder, before.slice(), false) ?? trial(inOrder, before.slice(), false, true));
    if (isData || old?.isUnchanged) throw failure.cause;
  }
  if (!outcome.record) {
    const byKeywords = { shape, target, argumentsFor: asKeywords };
    outcome = attempt(request, byKeywords, wanted);
    // The constructor may have a default of its own for a field that has to stay `undefined`.
    for (const signature of before?.includes(undefined) ? [inOrder, byKeywords] : [])
      if (!outcome.record) outcome = attempt(request, signature, [...wanted]);
  }
  if (!outcome.record) throw clash(request, failure);
  return requireKept(request, outcome.record, outcome.arrived);
}
