// How `copy` and `fromDict` build a record: they call its constructor with the fields, and the finished
// record has to hold them, unless the class says that it `normalizes`.
import { isMisuse } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { asKeywords, type Caller, callUnder, standIn } from './caller.js';
import type { Claim, Handover } from './claim.js';
import { assemble } from './construct.js';
import { type Change, changeAtSuper, changeError, type Request, requireHeld } from './request.js';

/** One call of the user's constructor, which may make other records of its class too. */
interface Call extends Claim {
  readonly caller: Caller;
  readonly request: Request;
  /** The fields as one object, if they are not given in order. */
  readonly keywords: object | false;
  made: readonly Value[];
  /** Which of those takes the request. Until one has, it is the first that may. */
  turn: number;
  /** The values of the one that took it. Until then, `change` is why the last one did not. */
  values: unknown[] | undefined;
  change: Change | undefined;
}

/** A parent's constructor may still change the values. */
const guarded = (caller: Caller, request: Request): Handover => ({
  finish(self, values) {
    const change = changeAtSuper(request, values);
    if (change) throw changeError(caller, change);
    return request.finish!(self, values);
  },
});

function takeOver(this: Call, target: Class, self: Value | undefined, values: unknown[]): Value {
  const { caller, request, made, keywords } = this;
  const { normalizes } = caller;
  caller.mailbox.claim = undefined;
  try {
    let handover: Handover | undefined;
    if (!this.values && made.length >= this.turn) {
      this.change = normalizes ? undefined : changeAtSuper(request, values);
      if (caller.mayTakeKeywords && (this.change ?? (keywords && values.includes(keywords))))
        throw 'fieldchain ended this call, since the fields did not reach super()';
      if (!this.change) {
        this.values = standIn(caller, request.given, values, normalizes);
        this.turn = made.length;
        handover =
          request.finish && !normalizes && caller.hasParents ? guarded(caller, request) : request;
      }
    }
    const record = assemble(caller.shape, target, self, values, handover);
    this.made = made.length ? [...made, record] : [record];
    return record;
  } finally {
    caller.mailbox.claim = this;
  }
}

function newCall(caller: Caller, request: Request, byKeywords: boolean, turn = 0): Call {
  const { prototype, shape, mayTakeKeywords, takesOne } = caller;
  const keywords = byKeywords && asKeywords(shape, request.given);
  // A constructor that checks one value may let the whole object through in its place.
  const given = keywords && mayTakeKeywords && takesOne ? [keywords] : request.given;
  return {
    prototype,
    given,
    takeOver,
    caller,
    request,
    keywords,
    made: [],
    turn,
    values: undefined,
    change: undefined,
  };
}

function run(call: Call): Value {
  const { caller, request, keywords } = call;
  const record = callUnder(caller, call, request.given, caller.type, keywords && [keywords]);
  const turn = call.made.indexOf(record);
  // Only now does it show that the request went to a record which the constructor made for itself.
  if (call.values && turn > call.turn && !caller.needsNoClaim)
    return run(newCall(caller, request, !!keywords, turn));
  const isPrepared = (turn < 0 || turn === call.turn) && (caller.normalizes || request.finish);
  return requireHeld(caller, request, record, isPrepared ? call.values : undefined);
}

export function rebuild(caller: Caller, request: Request): Value {
  const first = newCall(caller, request, caller.takesKeywords);
  try {
    return run(first);
  } catch (error) {
    let change: Change | [] | undefined = first.change;
    if (!first.values && caller.mayTakeKeywords) {
      const second = newCall(caller, request, true);
      try {
        return run(second);
      } catch (later) {
        if (second.values) throw later;
        // One parameter cannot have taken two values, so the first error says nothing of them.
        if (!caller.takesOne || isMisuse(error)) change ??= second.change ?? [];
      }
    }
    throw change ? changeError(caller, change) : error;
  }
}
