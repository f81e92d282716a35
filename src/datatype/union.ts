// `oneOf`. Each sort of data belongs to at most one member, so a value is looked into only once, and
// only that member's issues are reported.
import { refuse, type DecodeContext } from '../issues/context.js';
import { equals } from '../value/equals.js';
import { className, cut, misuse, sortOf } from '../value/errors.js';
import { isObject, isPlain } from '../value/kind.js';
import { PRINTING, type Value } from '../value/protocol.js';
import { expectedOne } from './coerce.js';
import { encoded, type Datatype, type Sort } from './datatype.js';
import { isJsonObject } from './form.js';
import { describeLiterals, spells } from './literal.js';
import { sharedTagKey, taggedUnion, type TaggedUnion } from './tagged.js';

/** How a union finds the member for a value or for data. */
interface Plan {
  literals: Set<unknown>;
  /** Without the literals, and with tagged records taken together. */
  members: Datatype[];
  bySort: Map<Sort, Datatype>;
  /** The member for a plain object, which is the commonest case, unless a schema may want that too. */
  ofObjects: (Datatype & Partial<TaggedUnion>) | undefined;
  /** A Standard Schema, which gets what no other member takes. */
  fallback: Datatype | undefined;
  expected: string;
}

/** The datatypes that a value of `type` can have, past `() => T` and nested unions. */
export const alternativesOf = (type: Datatype, seen = new Set<Datatype>()): Datatype[] => {
  if (seen.has(type)) return [];
  seen.add(type);
  return type.isUnion || type.resolve
    ? type.parts!().flatMap((part) => alternativesOf(part, seen))
    : [type];
};

const nameOf = (type: Datatype): string =>
  type.record ? className(type.record.type) : type.expected;

const ambiguity = (one: Datatype, other: Datatype): TypeError =>
  misuse(
    'oneOf',
    `data cannot tell ${nameOf(one)} from ${nameOf(other)}. ` +
      (one.record && other.record
        ? "Add a tag to each, with one name and different values, as in .kind(tag('card'))."
        : 'Put each in a record, and add a tag to those.'),
  );

function joinRecords(records: Datatype[]): Datatype[] {
  if (records.length < 2) return records;
  const key = sharedTagKey(records);
  if (key !== undefined) return [taggedUnion(records, key)];
  const culprit = records.findIndex(
    (_, at) => at && sharedTagKey(records.slice(0, at + 1)) === undefined,
  );
  const other = records
    .slice(0, culprit)
    .find((record) => sharedTagKey([record, records[culprit]!]) === undefined);
  throw ambiguity(other ?? records[0]!, records[culprit]!);
}

function planFor(union: Datatype): Plan {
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
  const expected = cut(all.map((type) => type.expected).join(' or '), 200);
  return {
    literals,
    members,
    bySort,
    ofObjects: fallback ? undefined : bySort.get('object'),
    fallback,
    expected,
  };
}

/** Whether data is an object with keys, and not a Date, a Map or the like. */
const isKeyed = (data: object): boolean =>
  / (Object|URLSearchParams|FormData)]/.test(Object.prototype.toString.call(data));

function sortOfData(data: unknown): Sort | undefined {
  if (!isObject(data)) return data === null ? 'null' : (typeof data as Sort);
  return Array.isArray(data) ? 'array' : isPlain(data) || isKeyed(data) ? 'object' : undefined;
}

const holderOf = ({ members }: Plan, value: unknown): Datatype | undefined =>
  members.find((member) => (member.holds ?? member.accepts)(value));

/** What a member makes of data, or nothing if it refuses. Its issues are not reported. */
function attempt(
  member: Datatype,
  data: unknown,
  context: DecodeContext,
  depth: number,
): unknown[] {
  const trial: DecodeContext = { ...context, issues: [] };
  const value = member.decode(data, trial, depth);
  return trial.issues.length ? [] : [value];
}

/** Every value that a primitive may stand for, where no member would have written it so. */
function looseReadings(plan: Plan, data: unknown, context: DecodeContext): unknown[] {
  const values = context.coerce ? [...plan.literals].filter((value) => spells(data, value)) : [];
  for (const member of plan.members) {
    const { sorts = [] } = member;
    const isOther = (sort: Sort): boolean =>
      sort === 'array' || sort === 'object' || sort === sortOfData(data);
    if (!sorts.length || sorts.some(isOther)) continue;
    for (const value of attempt(member, data, context, 0))
      if (!values.some((known) => equals(known, value))) values.push(value);
  }
  return values;
}

/** In order: the member that writes this sort of data, then a schema, then a member that only reads it. */
function decodePrimitive(
  plan: Plan,
  data: unknown,
  context: DecodeContext,
  depth: number,
): unknown {
  const { bySort, fallback } = plan;
  const { issues } = context;
  const own = bySort.get(sortOfData(data)!);
  const known = issues.length;
  const value = own?.decode(data, context, depth);
  if (own && issues.length === known) return value;
  const ownIssues = issues.splice(known);
  const values = looseReadings(plan, data, context);
  // Under `coerce` all data is text, so being text is no sign that a schema wrote it.
  const isCoerced = context.coerce && typeof data === 'string';
  if (fallback && !values.length) return fallback.decode(data, context, depth);
  const bySchema = fallback && !isCoerced ? attempt(fallback, data, context, depth) : [];
  if (bySchema.length) return bySchema[0];
  if (values.length === 1) return values[0];
  if (values.length)
    return refuse(context, `is ambiguous: it may be ${values.map(sortOf).join(' or ')}`, data);
  const list = context.coerce && data != null ? bySort.get('array') : undefined;
  // A list of itself would wrap the value for ever.
  if (!own && list?.holds && !list.parts!()[0]!.resolve) return list.decode(data, context, depth);
  if (own && !plan.literals.size) return void issues.push(...ownIssues);
  return refuse(context, `expected ${plan.expected}`, data);
}

function memberForObject(plan: Plan, data: Value): Datatype | undefined {
  const isJson = isPlain(data) || (Array.isArray(data) && !(data as Value)[PRINTING]);
  const own = plan.bySort.get(sortOfData(data)!);
  return (isJson ? own : (holderOf(plan, data) ?? own)) ?? plan.fallback;
}

/** A schema can hold a plain object beside a record class, so it may have written what the class refuses. */
function decodeBesideSchema(
  member: Datatype,
  schema: Datatype,
  data: unknown,
  context: DecodeContext,
  depth: number,
): unknown {
  const known = context.issues.length;
  const value = member.decode(data, context, depth);
  if (context.issues.length === known || context.tooDeep) return value;
  const bySchema = attempt(schema, data, context, depth);
  if (bySchema.length) context.issues.length = known;
  return bySchema[0];
}

const hasLaterParts = (type: Datatype): boolean =>
  !!type.resolve || (!!type.isUnion && type.parts!().some(hasLaterParts));

export function unionOf(parts: Datatype[]): Datatype {
  let made: Plan | undefined;
  const plan = (): Plan => (made ??= planFor(union));

  const union: Datatype = {
    get expected() {
      return plan().expected;
    },
    get sorts() {
      return plan().fallback
        ? undefined
        : [...plan().bySort.keys(), ...[...plan().literals].map((value) => sortOfData(value)!)];
    },
    get keepsBlank() {
      return parts.some((part) => part.keepsBlank);
    },
    isUnion: true,

    keepsPrimitives: parts.every((part) => part.keepsPrimitives),
    parts: () => parts,
    accepts: parts.every((part) => part.literal)
      ? (value) => made!.literals.has(value)
      : (value) => parts.some((part) => part.accepts(value)),
    check(value, context, depth) {
      if (plan().literals.has(value)) return value;
      const member = holderOf(plan(), value) ?? plan().fallback;
      return member
        ? member.check(value, context, depth)
        : refuse(context, `expected ${plan().expected}`, value);
    },
    decode(data, context, depth, base) {
      const { literals, ofObjects, fallback } = plan();
      if (ofObjects && !base && isJsonObject(data))
        return (ofObjects.memberFor?.(data) ?? ofObjects).decode(data, context, depth);
      if (!isObject(data))
        return literals.has(data) ? data : decodePrimitive(plan(), data, context, depth);
      const member = memberForObject(plan(), data);
      if (!member) return refuse(context, expectedOne(data, context, plan().expected), data);
      return fallback && member !== fallback && !member.holds && !(base && member.accepts(base))
        ? decodeBesideSchema(member, fallback, data, context, depth)
        : member.decode(data, context, depth, base);
    },
    encode: parts.some((part) => part.encode)
      ? (value) => (plan().literals.has(value) ? value : encoded(holderOf(plan(), value), value))
      : undefined,
    describe: (dialect) =>
      dialect.share(union, 'Union', () => {
        const { literals, members } = plan();
        const schemas = [
          ...members.map((member) => member.describe(dialect)),
          ...describeLiterals([...literals], dialect),
        ];
        return schemas.length === 1 ? schemas[0]! : { anyOf: schemas };
      }),
  };
  // Members that cannot be told apart are refused at once, unless one is a class that comes later.
  if (!hasLaterParts(union)) plan();
  return union;
}
