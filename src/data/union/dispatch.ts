// Each sort of data belongs to at most one member of a union, so a value is looked into only once.
import { cut, misuse } from '../../core/value/errors.js';
import { alternativesOf, type Datatype, type RecordType } from '../datatype/datatype.js';
import type { Sort } from '../datatype/jobs.js';
import { ambiguity, nameOf } from './choice.js';
import { recordUnion, type RecordUnion } from './record-union.js';

/** How a union finds the member for a value or for data. */
export interface Dispatch {
  literals: Set<unknown>;
  /** Without the literals, and with records taken together. */
  members: Datatype[];
  bySort: Map<Sort, Datatype>;
  /** The member for a plain object, which is the commonest case, unless a schema may want that too. */
  ofObjects: (Datatype & Partial<RecordUnion>) | undefined;
  /** A Standard Schema, which gets what no other member takes. */
  fallback: Datatype | undefined;
  /** A codec with no `is`, which takes any value. */
  vague: Datatype | undefined;
  expected: string;
  /** `expected` for data, in which a record is an object or an array. */
  expectedData: string;
}

const joinRecords = (records: RecordType[]): Datatype[] =>
  records.length < 2 ? records : [recordUnion(records)];

export function dispatchFor(union: Datatype): Dispatch {
  const all = alternativesOf(union);
  const recordsOf = (sort: Sort): RecordType[] =>
    all.filter((type) => type.variant === 'record').filter((type) => type.sorts!.includes(sort));
  // A codec with no `is` takes any value, so it is asked last.
  const takesAny = (type: Datatype): number => +type.accepts(Symbol());
  const members = [
    ...joinRecords(recordsOf('object')),
    ...joinRecords(recordsOf('array')),
    ...all
      .filter((type) => type.variant !== 'record' && type.variant !== 'literal')
      .sort((a, b) => takesAny(a) - takesAny(b)),
  ];
  const bySort = new Map<Sort, Datatype>();
  for (const member of members) {
    for (const sort of member.sorts ?? []) {
      if (bySort.has(sort)) throw ambiguity(bySort.get(sort)!, member);
      bySort.set(sort, member);
    }
  }
  const [fallback, rival] = members.filter((member) => !member.sorts);
  if (rival) throw ambiguity(fallback!, rival);
  const [vague, other] = members.filter(takesAny);
  if (other)
    throw misuse(
      'oneOf',
      `cannot tell which of ${nameOf(vague!)} and ${nameOf(other)} a value is. Give a codec an is.`,
    );
  const literals = new Set(all.flatMap((type) => (type.variant === 'literal' ? [type.value] : [])));
  const either = (texts: string[]): string => cut([...new Set(texts)].join(' or '), 200);
  return {
    literals,
    members,
    bySort,
    ofObjects: fallback ? undefined : bySort.get('object'),
    fallback,
    vague,
    expected: either(all.map((type) => type.expected)),
    expectedData: either(
      all.map((type) => (type.variant === 'record' ? `an ${type.sorts![0]}` : type.expected)),
    ),
  };
}
