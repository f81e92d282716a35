// How `copy` and `fromDict` build a record: they call its constructor with the fields, and the finished
// record has to hold them, unless the class says that it `normalizes`.
import { className, isMisuse, misuse } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { argumentsOf } from './bind.js';
import { isStoredOnly } from './blueprint.js';
import { type Caller, standIn, underClaim } from './caller.js';
import type { Claim } from './claim.js';
import { assemble } from './construct.js';
import { type Change, changeError, changeIn, type Request, requireHeld } from './request.js';

/** One call of the constructor. Closures over this state would take longer than the constructor does. */
interface Attempt extends Claim {
  readonly caller: Caller;
  readonly request: Request;
  /** The constructor may make other records of its class too. The first from `turn` on that has the fields takes the request. */
  turn: number;
  made: Value[];
  /** The values of that record. Until there is one, `change` is why the last was not. */
  taken?: unknown[] | undefined;
  change?: Change | undefined;
}

const attemptOf = (caller: Caller, request: Request, given = request.given): Attempt => ({
  target: caller.type,
  given,
  takeOver,
  caller,
  request,
  turn: 0,
  made: [],
});

const findChange = (attempt: Attempt, values: unknown[]): unknown =>
  !attempt.caller.normalizes &&
  (attempt.change = changeIn(attempt.request, attempt.request.given, values));

/** A parent's constructor may change the values after they have first arrived. */
function finishAfterParent(this: Attempt, self: Value, values: unknown[]): Value {
  if (findChange(this, values)) throw this.change;
  return this.request.finish!(self, values);
}

function takeOver(this: Attempt, target: Class, self: Value | undefined, values: unknown[]): Value {
  const { caller, request, given, made } = this;
  let handover;
  if (!this.taken && made.length >= this.turn) {
    if (!findChange(this, values) && (given === request.given || !values.includes(given[0]))) {
      this.taken = standIn(
        caller.shape,
        request.given,
        values,
        caller.normalizes && caller.takesAll,
      );
      this.turn = made.length;
      handover = self || !request.finish ? request : { finish: finishAfterParent.bind(this) };
    } else if (caller.way === 'either') throw 'fieldchain ended this call';
  }
  const record = underClaim(
    caller.shape,
    undefined,
    assemble,
    caller.shape,
    target,
    self,
    values,
    handover,
  );
  this.made = made.length ? [...made, record] : [record];
  return record;
}

function call(attempt: Attempt, args: unknown[]): Value {
  const { caller, request } = attempt;
  const record = underClaim(
    caller.shape,
    attempt,
    Reflect.construct<unknown[], Value>,
    caller.type,
    args,
  );
  const { made, taken, turn } = attempt;
  const place = made.indexOf(record);
  // Only now does it show that the request went to a record which the constructor made for itself.
  if (!caller.needsNoClaim && (taken ? place > turn : place < turn && place >= 0)) {
    // If that record is not made again, it was kept, with the values that no argument carries.
    if (!taken && (!caller.takesAll || caller.shape.fields.some(isStoredOnly)))
      throw misuse(
        className(caller.type),
        'keeps a record of its own class that it builds before super(). Build that one first.',
      );
    return call(Object.assign(attempt, { turn: place, made: [], taken: undefined }), args);
  }
  if (taken && place === turn && request.isFinal) return record;
  const isPrepared = (place < 0 || place === turn) && (caller.normalizes || request.finish);
  return requireHeld(caller, request, record, isPrepared ? taken : undefined);
}

export function rebuild(
  caller: Caller,
  request: Request,
  args = argumentsOf(caller.shape, request.given, caller.way === 'keywords'),
): Value {
  const attempt = attemptOf(caller, request);
  try {
    return call(attempt, args);
  } catch (error) {
    let first: Change | [] | undefined = attempt.change;
    if (!attempt.taken && caller.way === 'either') {
      args = argumentsOf(caller.shape, request.given, true);
      // A constructor that checks one value may let the whole object through in its place.
      const second = attemptOf(caller, request, caller.takesOne ? args : undefined);
      try {
        return call(second, args);
      } catch (later) {
        if (second.taken && !second.change) throw later;
        // One parameter cannot have taken two values, so the first error says nothing of them.
        if (!caller.takesOne || isMisuse(error)) first ??= second.change ?? [];
      }
    }
    throw first ? changeError(caller, first) : error;
  }
}
