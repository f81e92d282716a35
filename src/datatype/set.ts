import { refuse, type Context } from '../issues/context.js';
import { ValueSet } from '../value/value-set.js';
import { type Accepts, type Datatype, type Step } from './datatype.js';
import { listForm } from './form.js';
import { isCollection, matchingOf } from './keyed.js';
import { asList, eachItem, encodeItems } from './list.js';
import { BoxingSet, collide } from './wide-keys.js';

export function setType(item: Datatype): Datatype {
  const { isByValue, isFit } = matchingOf(item);
  const holds: Accepts = (value) => isCollection(value, 'Set');
  const isFitSet: Accepts = (value) => isCollection(value, 'Set') && isFit(value);

  /** Applies a step to a Set, or to a list. It gives the Set itself if it can stay. */
  const each =
    <C extends Context>(
      stepOf: () => Step<C>,
      listIn: (given: unknown, context: C) => unknown,
    ): Step<C> =>
    (given, context, depth) => {
      const known = context.issues.length;
      const listed = holds(given) ? [...(given as Set<unknown>)] : listIn(given, context);
      if (context.issues.length > known) return undefined;
      const members = eachItem(item, stepOf(), listed, context, depth)!;
      if (context.issues.length > known) return undefined;
      if (members === listed && isFitSet(given)) return given;
      if (collide(members)) return new BoxingSet(members);
      return isByValue(members) ? new ValueSet(members) : new Set(members);
    };

  return {
    expected: 'a Set',
    sorts: ['array'],
    parts: () => [item],
    holds,
    readForm: listForm(item),
    whenUnsent: () => [],
    accepts: (set) =>
      isFitSet(set) && [...(set as Set<unknown>)].every((member) => item.accepts(member)),
    check: each(
      () => item.check,
      (given, context) => refuse(context, 'expected a Set', given),
    ),
    decode: each(() => item.decode, asList),
    encode: (set) => encodeItems(item, set as Set<unknown>),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
