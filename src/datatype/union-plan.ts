// Each sort of data belongs to at most one member of a union, so a value is looked into only once.
import { cut, misuse } from '../value/errors.js';
import { ambiguity, nameOf } from './choice.js';
import type { Datatype, Sort } from './datatype.js';
import { recordUnion, type RecordUnion } from './record-union.js';

/** How a union finds the member for a value or for data. */
export interface Plan {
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

/** The datatypes that a value of `type` can have, past `() => T` and nested unions. */
export const alternativesOf = (type: Datatype, seen = new Set<Datatype>()): Datatype[] => {
  if (seen.has(type)) return [];
  seen.add(type);
  return type.isUnion || type.resolve
    ? type.parts!().flatMap((part) => alternativesOf(part, seen))
    : [type];
};

const joinRecords = (records: Datatype[]): Datatype[] =>
  records.length < 2 ? records : [recordUnion(records)];

export function planFor(union: Datatype): Plan {
  const all = alternativesOf(union);
  const recordsOf = (sort: Sort): Datatype[] =>
    all.filter((type) => type.record && type.sorts!.includes(sort));
  // A codec with no `is` takes any value, so it is asked last.
  const takesAny = (type: Datatype): number => +type.accepts(Symbol());
  const members = [
    ...joinRecords(recordsOf('object')),
    ...joinRecords(recordsOf('array')),
    ...all
      .filter((type) => !type.record && !type.literal)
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
  const literals = new Set(all.flatMap((type) => (type.literal ? [type.literal.value] : [])));
  const anyOf = (texts: string[]): string => cut([...new Set(texts)].join(' or '), 200);
  return {
    literals,
    members,
    bySort,
    ofObjects: fallback ? undefined : bySort.get('object'),
    fallback,
    vague,
    expected: anyOf(all.map((type) => type.expected)),
    expectedData: anyOf(all.map((type) => (type.record ? `an ${type.sorts![0]}` : type.expected))),
  };
}
