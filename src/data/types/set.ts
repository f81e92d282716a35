import { ValueSet } from '../../core/value/value-set.js';
import type { Datatype, Visit } from '../datatype/datatype.js';
import type { Accepts } from '../datatype/jobs.js';
import { listForm } from '../form/entries.js';
import { refuse, type Context } from '../issues/context.js';
import { BoxingSet, collide, isCollection, matchingOf } from './keyed.js';
import { asList, eachItem, encodeItems } from './list.js';

export function setType(item: Datatype): Datatype {
  const { isByValue, isFit } = matchingOf(item);
  const holds: Accepts = (value) => isCollection(value, 'Set');
  const isFitSet: Accepts = (value) => isCollection(value, 'Set') && isFit(value);

  /** Visits each member of a Set or a list. It gives the Set itself if it can stay. */
  const each =
    <C extends Context>(
      visitOf: () => Visit<C>,
      listIn: (given: unknown, context: C) => unknown,
    ): Visit<C> =>
    (given, context, depth) => {
      const known = context.issues.length;
      const listed = holds(given) ? [...(given as Set<unknown>)] : listIn(given, context);
      if (context.issues.length > known) return undefined;
      const members = eachItem(item, visitOf(), listed, context, depth)!;
      if (context.issues.length > known) return undefined;
      if (members === listed && isFitSet(given)) return given;
      if (collide(members)) return new BoxingSet(members);
      return isByValue(members) ? new ValueSet(members) : new Set(members);
    };

  return {
    variant: 'collection',
    expected: 'a Set',
    measure: 'item',
    sorts: ['array'],
    innerTypes: () => [item],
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
