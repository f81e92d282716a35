// `oneOf`. Each sort of data belongs to at most one member, so a value is looked into only once, and
// only that member's faults are reported.
import { equals } from '../value/equals.js';
import { className, cut, misuse, sortOf } from '../value/errors.js';
import { isObject, isPlain } from '../value/kind.js';
import { PRINTING, type Value } from '../value/protocol.js';
import { expectedOne } from './coerce.js';
import { written, type Datatype, type Sort } from './datatype.js';
import { describeLiterals, spells } from './literal.js';
import { refuse, type Path, type Reading } from '../issues/context.js';
import { isJsonObject, sharedTagKey, taggedUnion } from './tagged.js';

/** How a union finds the member for a value or for data. */
interface Plan {
  literals: Set<unknown>;
  /** Without the literals, and with tagged records taken together. */
  members: Datatype[];
  bySort: Map<Sort, Datatype>;
  /** The member for a plain object, which is the commonest case. */
  ofObjects: Datatype | undefined;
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
  return { literals, members, bySort, ofObjects: bySort.get('object'), fallback, expected };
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

/** Every value that a primitive may stand for, where it is not simply of one member's sort. */
function readingsOf(plan: Plan, data: unknown, reading: Reading): unknown[] {
  const values = reading.coerce ? [...plan.literals].filter((value) => spells(data, value)) : [];
  for (const member of plan.members) {
    if (!member.sorts?.length || member.sorts.some((sort) => sort === 'array' || sort === 'object'))
      continue;
    const trial: Reading = { ...reading, faults: [] };
    const value = member.read(data, undefined, trial);
    if (!trial.faults.length && !values.some((known) => equals(known, value))) values.push(value);
  }
  return values;
}

function readPrimitive(plan: Plan, data: unknown, path: Path, reading: Reading): unknown {
  const own = plan.bySort.get(sortOfData(data)!);
  const known = reading.faults.length;
  const value = own?.read(data, path, reading);
  if (own && reading.faults.length === known) return value;
  const faults = reading.faults.splice(known);
  const values = readingsOf(plan, data, reading);
  if (values.length === 1) return values[0];
  if (values.length)
    return refuse(
      reading,
      path,
      `is ambiguous: it may be ${values.map(sortOf).join(' or ')}`,
      data,
    );
  const list = reading.coerce && data != null ? plan.bySort.get('array') : undefined;
  // A list of itself would wrap the value for ever.
  const last = plan.fallback ?? (!own && list?.holds && !list.parts!()[0]!.resolve && list);
  if (last) return last.read(data, path, reading);
  if (own && !plan.literals.size) return void reading.faults.push(...faults);
  return refuse(reading, path, `expected ${plan.expected}`, data);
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

    isPrimitive: parts.every((part) => part.isPrimitive),
    parts: () => parts,
    accepts: parts.every((part) => part.literal)
      ? (value) => made!.literals.has(value)
      : (value) => parts.some((part) => part.accepts(value)),
    check(value, path, report) {
      if (plan().literals.has(value)) return value;
      const member = holderOf(plan(), value) ?? plan().fallback;
      return member
        ? member.check(value, path, report)
        : refuse(report, path, `expected ${plan().expected}`, value);
    },
    read(data, path, reading, base) {
      const { literals, bySort, ofObjects, fallback, expected } = plan();
      if (ofObjects && isJsonObject(data)) return ofObjects.read(data, path, reading, base);
      if (literals.has(data)) return data;
      if (!isObject(data)) return readPrimitive(plan(), data, path, reading);
      const isJson =
        isPlain(data) || (Array.isArray(data) && !(data as unknown as Value)[PRINTING]);
      const own = bySort.get(sortOfData(data)!);
      const member = (isJson ? own : (holderOf(plan(), data) ?? own)) ?? fallback;
      return member
        ? member.read(data, path, reading, base)
        : refuse(reading, path, expectedOne(data, reading, expected), data);
    },
    write: parts.some((part) => part.write)
      ? (value) => (plan().literals.has(value) ? value : written(holderOf(plan(), value), value))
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
