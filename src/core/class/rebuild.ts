// How `copy` and `fromDict` build a record: they call its constructor with the fields, and the finished
// record has to hold them, unless the class says that it `normalizes`.
import { isMisuse } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { argumentsOf, type Caller, standIn, underClaim } from './caller.js';
import type { Claim, Finish } from './claim.js';
import { assemble } from './construct.js';
import { type Change, changeError, changeIn, type Request, requireHeld } from './request.js';

export function rebuild(caller: Caller, request: Request): Value {
  const { type, shape, normalizes, way, takesAll, takesOne, needsNoClaim } = caller;
  const { given, finish } = request;
  /** The values of the construction that took the request. Until one has, `change` is why the last did not. */
  let taken: unknown[] | undefined;
  let change: Change | undefined;

  const changeAtSuper = (values: unknown[]): Change | undefined =>
    (change = normalizes
      ? undefined
      : changeIn(request, given, (at) => (at in values ? values : given)[at]));

  // A parent's constructor may have changed the values since they first arrived.
  const checkedFinish: Finish = (self, values) => {
    if (shape.inheritance && changeAtSuper(values)) throw change;
    return finish!(self, values);
  };

  /** The constructor may make other records of its class too. The first from `turn` on that has the fields takes the request. */
  function call(byKeywords: boolean, turn = 0): Value {
    const args = argumentsOf(shape, given, byKeywords);
    // A constructor that checks one value may let the whole object through in its place.
    const isSuspect = byKeywords && way === 'either' && takesOne;
    const made: Value[] = [];
    taken = change = undefined;
    const claim: Claim = {
      prototype: type.prototype,
      given: isSuspect ? args : given,
      takeOver(target, self, values) {
        if (!taken && made.length >= turn) {
          if (!changeAtSuper(values) && !(isSuspect && values.includes(args[0]))) {
            taken = standIn(shape, given, values, normalizes && takesAll);
            turn = made.length;
          } else if (way === 'either') throw 'fieldchain ended this call';
        }
        const handover = values === taken ? { finish: finish && checkedFinish } : undefined;
        const record = underClaim(shape, undefined, () =>
          assemble(shape, target, self, values, handover),
        );
        made.push(record);
        return record;
      },
    };
    const record = underClaim(shape, claim, () => new type(...args));
    const place = made.indexOf(record);
    // Only now does it show that the request went to a record which the constructor made for itself.
    if (taken && place > turn && !needsNoClaim) return call(byKeywords, place);
    const isPrepared = (place < 0 || place === turn) && (normalizes || finish);
    return requireHeld(caller, request, record, isPrepared ? taken : undefined);
  }

  try {
    return call(way === 'keywords');
  } catch (error) {
    let first: Change | [] | undefined = change;
    if (!taken && way === 'either') {
      try {
        return call(true);
      } catch (later) {
        if (taken && !change) throw later;
        // One parameter cannot have taken two values, so the first error says nothing of them.
        if (!takesOne || isMisuse(error)) first ??= change ?? [];
      }
    }
    throw first ? changeError(caller, first) : error;
  }
}
