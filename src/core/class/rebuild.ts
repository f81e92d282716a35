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
import { valuesOf } from './blueprint.js';
import { underClaim, type Claim, type Finish } from './claim.js';
import type { Shape } from './shape.js';

/** In place of a value: none was given. */
export const MISSING = /* @__PURE__ */ Symbol.for('fieldchain.missing');

/** The record that is to be built. */
interface RebuildRequest {
  readonly shape: Shape;
  readonly target: Class;
  /** Each field's value, or `MISSING` for its old value or else its default. */
  readonly changes: readonly unknown[];
  /** The old values, for a copy or a PATCH. */
  readonly before?: readonly unknown[] | undefined;
  /** Stores the values that arrive, where that is not as for any other call. */
  readonly finish?: Finish | undefined;
  /** Set when data is being read. What the user's constructor throws is then an issue of that data. */
  readonly isData?: boolean;
}

/** What came of one call of the user's constructor. */
interface Attempt {
  record: Value | undefined;
  /** The values that reached the generated constructor, if the call came that far. */
  arrived: unknown[] | undefined;
  /** What was thrown before that. */
  failure: { cause: unknown } | undefined;
  /** Whether those may be the values of another record, which the constructor builds first. */
  isDoubtful: boolean;
}

/** Whether each value that was given has arrived. */
const matches = (given: readonly unknown[], arrived: unknown[]): boolean =>
  given.every((value, at) => value === undefined || equals(value, arrived[at]));

/** Whether a field that was left out has got an argument that was meant for another. */
const borrows = (given: unknown[], arrived: unknown[], args: readonly unknown[] = given): boolean =>
  arrived.some((value, at) => given[at] === undefined && value != null && args.includes(value));

const clash = ({ target, isData }: RebuildRequest, options?: ErrorOptions): TypeError =>
  misuse(
    className(target),
    'its constructor does not pass its fields on as it gets them. ' +
      (isData ? 'Take them in order, or call it yourself.' : 'Override copy().'),
    options,
  );

/** Ends a call that must not get as far as storing. An Error would take far longer to make. */
export function stop(): never {
  throw 'fieldchain stopped this call, to try other arguments';
}

const call = ({ target, args }: Claim): Value => new target(...args);

/** Calls the constructor, past the `nested` records that it builds first. A trial stores nothing. */
function attempt(
  request: RebuildRequest,
  values: unknown[],
  args: unknown[],
  nested: number,
  isTrial?: boolean,
): Attempt {
  const { shape, target } = request;
  const outcome: Attempt = {
    record: undefined,
    arrived: undefined,
    failure: undefined,
    isDoubtful: false,
  };
  let isAccepted = false;
  const accepts = (arrived: unknown[]): boolean => {
    outcome.arrived = arrived;
    return (isAccepted = !isTrial && matches(values, arrived) && !borrows(values, arrived, args));
  };
  const claim: Claim = {
    target,
    values,
    args,
    inspect: (arrived) => accepts(arrived) || stop(),
    finish: request.finish,
    passesOver: nested ? (type) => type === target && nested-- > 0 : undefined,
  };
  try {
    const record = underClaim(shape.mailbox, claim, call);
    outcome.isDoubtful = !!outcome.arrived && record !== claim.instance;
    // A class that assigns its own fields never reaches the generated constructor.
    if (isAccepted || accepts(valuesOf(shape, record))) outcome.record = record;
  } catch (cause) {
    if (isAccepted) throw cause;
    if (outcome.arrived) outcome.isDoubtful = true;
    else outcome.failure = { cause };
  }
  return outcome;
}

/**
 * How many records of its own class the constructor builds before `super()`. Only `new.target` tells
 * the outer call from those, so it runs once for a subclass that stands in for the class.
 */
function countNested(
  { shape, target }: RebuildRequest,
  values: unknown[],
  args: unknown[],
): number {
  const subclass = class extends target {};
  const standIn = new Proxy(subclass, { construct: (_, inner) => new target(...inner) });
  subclass.prototype.constructor = standIn;
  let count = 0;
  const passesOver = (type: Class): boolean => type === target && !!++count;
  try {
    const claim = { target: standIn, values, args, inspect: stop, passesOver };
    underClaim(shape.mailbox, claim, () => Reflect.construct(target, args, standIn));
  } catch {
    // The call was stopped. If it failed instead, the real call will report that.
  }
  return count;
}

/** Finds arguments that give the wanted values, once passing them in order has not. */
function search(request: RebuildRequest, wanted: unknown[], inOrder: Attempt): Attempt {
  const { shape, changes, before, isData } = request;
  const isReentrant =
    inOrder.isDoubtful && !!countNested(request, wanted, argumentsFor(shape, wanted));
  const run = (values: unknown[], isTrial?: boolean, args = argumentsFor(shape, values)): Attempt =>
    attempt(request, values, args, isReentrant ? countNested(request, values, args) : 0, isTrial);

  /** Whether another argument in this place makes a difference to its field. */
  const follows = (at: number, arrived: unknown[]): boolean =>
    [Symbol(), undefined, before?.[at]].some((other) => {
      const trial = run(Object.assign([...wanted], { [at]: other }), true);
      return !trial.arrived || !equals(trial.arrived[at], arrived[at]);
    });

  const isTidied = (arrived: unknown[]): boolean =>
    wanted.every((value, at) => {
      if (value === undefined || shape.fields[at]!.init === false) return true;
      return equals(value, arrived[at])
        ? !borrows(wanted, arrived) || follows(at, arrived)
        : changes[at] !== MISSING && follows(at, arrived);
    });

  const outcome = isReentrant ? run(wanted) : inOrder;
  const { arrived, failure } = outcome;
  if (failure && !isMisuse(failure.cause)) {
    // If the old values get through, the user's own check threw, and the signature is not to blame.
    const old = before && run([...before], true).arrived;
    if (isData || (old && matches(before, old))) throw failure.cause;
  } else {
    if (!outcome.record && arrived && isTidied(arrived)) outcome.record = run(arrived).record;
    outcome.record ??= run(wanted, false, [
      keywordsFor(shape, wanted, (entry) => entry.init !== false),
    ]).record;
  }
  return outcome;
}

/** The changed values, with the old one for each that is `MISSING`. */
export const withChanges = (
  before: RebuildRequest['before'],
  changes: RebuildRequest['changes'],
): unknown[] => changes.map((value, at) => (value === MISSING ? before?.[at] : value));

export function rebuild(request: RebuildRequest): Value {
  const { shape, changes, before } = request;
  const wanted = withChanges(before, changes);
  const inOrder = attempt(request, wanted, argumentsFor(shape, wanted), 0);
  const { record, failure } =
    inOrder.record && !inOrder.isDoubtful ? inOrder : search(request, wanted, inOrder);
  // A class field, or code after `super`, may still have changed what had to stay.
  if (
    !record ||
    before?.some(
      (value, at) =>
        changes[at] === MISSING &&
        !shape.fields[at]!.derive &&
        !equals(value, record[shape.names[at]!]),
    )
  )
    throw clash(request, failure);
  return record;
}
