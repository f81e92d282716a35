import { refuse, type Context } from '../issues/context.js';
import { ValueSet } from '../value/value-set.js';
import { encoded, type Accepts, type Datatype, type Step } from './datatype.js';
import { isCollection, matchingOf } from './keyed.js';
import { asList, eachItem } from './list.js';
import { BoxingSet, collide } from './wide-keys.js';

export function setType(item: Datatype): Datatype {
  const { isByValue, isFit } = matchingOf(item);
  const holds: Accepts = (value) => isCollection(value, 'Set');
  const isFitSet: Accepts = (value) => isCollection(value, 'Set') && isFit(value);

  function each<C extends Context>(
    step: Step<C>,
    given: unknown,
    context: C,
    depth: number,
  ): unknown {
    const known = context.issues.length;
    const listed = holds(given) ? [...(given as Set<unknown>)] : given;
    const members = eachItem(item, step, listed, context, depth)!;
    if (context.issues.length > known) return undefined;
    if (members === listed && isFitSet(given)) return given;
    if (collide(members)) return new BoxingSet(members);
    return isByValue(members) ? new ValueSet(members) : new Set(members);
  }

  return {
    expected: 'a Set',
    sorts: ['array'],
    parts: () => [item],
    holds,
    accepts: (set) =>
      isFitSet(set) && [...(set as Set<unknown>)].every((member) => item.accepts(member)),
    check: (set, context, depth) =>
      holds(set) ? each(item.check, set, context, depth) : refuse(context, 'expected a Set', set),
    decode: (data, context, depth) =>
      each(item.decode, holds(data) ? data : asList(data, context), context, depth),
    encode: (set) => Array.from(set as Set<unknown>, (member) => encoded(item, member)),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
