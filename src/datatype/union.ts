// `oneOf`. It picks one member for a value or for data, and reports only that member's issues.
import { decodeContext, refuse, type DecodeContext } from '../issues/context.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { equals } from '../value/equals.js';
import { sortOf } from '../value/errors.js';
import { isObject, isPlain } from '../value/kind.js';
import { PRINTING, type Value } from '../value/protocol.js';
import { amongOthers, anyOf, isForAjv } from './any-of.js';
import { expectedOne } from './coerce.js';
import { encoded, type Datatype, type Sort } from './datatype.js';
import { describePart, type Dialect } from './dialect.js';
import { isJsonObject, isKeyed, isListed, type ReadForm } from './form.js';
import { describeLiterals, spells } from './literal.js';
import { booleanType } from './primitive.js';
import { planFor, type Plan } from './union-plan.js';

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

/** A codec with no `is` seems to hold a schema's values too. It gets those that it can read back. */
function writerOf(plan: Plan, value: unknown): Datatype | undefined {
  const { vague, fallback } = plan;
  const holder = holderOf(plan, value);
  if (!vague || !fallback || holder !== vague) return holder;
  const readsBack = (member: Datatype): boolean => {
    try {
      return equals(attempt(member, encoded(member, value), decodeContext(), 0), [value]);
    } catch {
      return false;
    }
  };
  return readsBack(fallback) && !readsBack(vague) ? fallback : vague;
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
  return refuse(context, `expected ${plan.expectedData}`, data);
}

function memberForObject(plan: Plan, data: Value): Datatype | undefined {
  const isJson = isPlain(data) || (Array.isArray(data) && !(data as Value)[PRINTING]);
  const own = plan.bySort.get(sortOfData(data)!);
  return isJson ? own : (holderOf(plan, data) ?? own);
}

/** For an object of a sort that no member writes. In order: a schema, then a member that only reads it. */
function decodeStray(plan: Plan, data: Value, context: DecodeContext, depth: number): unknown {
  const { members, literals, fallback } = plan;
  const reader = members.find((member) => member.alsoReads?.(data, context));
  if (reader) {
    const bySchema = fallback ? attempt(fallback, data, context, depth) : [];
    return bySchema.length ? bySchema[0] : reader.decode(data, context, depth);
  }
  if (fallback) return fallback.decode(data, context, depth);
  // A checkbox's repeated key may spell a literal too.
  return (literals.has(true) || literals.has(false)) && booleanType.alsoReads!(data, context)
    ? decodePrimitive(plan, (data as unknown as string[]).at(-1), context, depth)
    : refuse(context, expectedOne(data, context, plan.expectedData), data);
}

/** A form's keys show whether they spell a list or an object. */
function formReader({ members, bySort, fallback }: Plan): ReadForm | undefined {
  const [list, keyed] = [bySort.get('array')?.readForm, bySort.get('object')?.readForm];
  const other = fallback?.readForm ?? members.find((member) => member.readForm)?.readForm;
  return (
    other &&
    ((entries, ...more) => ((isListed(entries) && list) || keyed || other)(entries, ...more))
  );
}

/** Beside `null`, only a union of one list, or of booleans, can be left out of a form. */
function unsentData({ literals, members }: Plan): unknown {
  const values = [...literals].filter((value) => value !== null);
  if (members.length)
    return members.length > 1 || values.length ? undefined : members[0]!.whenUnsent?.();
  return values.length && values.every((value) => typeof value === 'boolean') ? false : undefined;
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

function describeUnion({ literals, members }: Plan, dialect: Dialect): JsonSchema {
  const values = [...literals];
  const sorts = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  const isAlone = members.length + sorts.size < 2;
  const inner = isAlone ? dialect : amongOthers(dialect);
  const schemas = members.map((member) => describePart(member, inner));
  // The literals come first and have no `type`, so that Ajv does not coerce them.
  return !isAlone && sorts.size && isForAjv(dialect)
    ? anyOf([{ enum: values }, ...schemas], dialect)
    : anyOf([...schemas, ...describeLiterals(values, dialect)], dialect);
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
    get readForm() {
      return formReader(plan());
    },
    whenUnsent: () => unsentData(plan()),
    merges: true,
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
      if (!member) return decodeStray(plan(), data, context, depth);
      return fallback &&
        member !== fallback &&
        !member.holds?.(data) &&
        !(base && member.accepts(base))
        ? decodeBesideSchema(member, fallback, data, context, depth)
        : member.decode(data, context, depth, base);
    },
    encode: parts.some((part) => part.encode)
      ? (value) => (plan().literals.has(value) ? value : encoded(writerOf(plan(), value), value))
      : undefined,
    describe: (dialect) => dialect.share(union, 'Union', () => describeUnion(plan(), dialect)),
  };
  // Members that cannot be told apart are refused at once, unless one is a class that comes later.
  if (!hasLaterParts(union)) plan();
  return union;
}
