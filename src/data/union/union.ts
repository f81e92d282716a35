// `oneOf`. It picks one member for a value or for data, and reports only that member's issues.
import { equals } from '../../core/value/equals.js';
import { sortOf } from '../../core/value/errors.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import { PRINTING, type Value } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { expectedOne, isRepeatedAnswer } from '../datatype/coerce.js';
import {
  alternativesOf,
  type Datatype,
  encoded,
  hasLaterMember,
  innerTypesOf,
  type OfVariant,
} from '../datatype/datatype.js';
import type { Dialect, ReadForm, Sort } from '../datatype/jobs.js';
import { isJsonObject, isKeyed, isListed } from '../form/entries.js';
import { decodeContext, type DecodeContext, refuse } from '../issues/context.js';
import { amongOthers, anyOf, describeType, isForAjv, isStandard } from '../json-schema/dialect.js';
import { describeLiterals, spells } from '../types/primitive.js';
import { type Dispatch, dispatchFor } from './dispatch.js';

function sortOfData(data: unknown): Sort | undefined {
  if (!isObject(data)) return data === null ? 'null' : (typeof data as Sort);
  return Array.isArray(data) ? 'array' : isPlain(data) || isKeyed(data) ? 'object' : undefined;
}

const holderOf = ({ members }: Dispatch, value: unknown): Datatype | undefined =>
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
function writerOf(dispatch: Dispatch, value: unknown): Datatype | undefined {
  const { vague, fallback } = dispatch;
  const holder = holderOf(dispatch, value);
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
function looseReadings(dispatch: Dispatch, data: unknown, context: DecodeContext): unknown[] {
  const values = context.coerce
    ? [...dispatch.literals].filter((value) => spells(data, value))
    : [];
  for (const member of dispatch.members) {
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
  dispatch: Dispatch,
  data: unknown,
  context: DecodeContext,
  depth: number,
): unknown {
  const { bySort, fallback } = dispatch;
  const { issues } = context;
  const own = bySort.get(sortOfData(data)!);
  const known = issues.length;
  const value = own?.decode(data, context, depth);
  if (own && issues.length === known) return value;
  const ownIssues = issues.splice(known);
  const values = looseReadings(dispatch, data, context);
  // Under `coerce` all data is text, so being text is no sign that a schema wrote it.
  const isCoerced = context.coerce && typeof data === 'string';
  if (fallback && !values.length) return fallback.decode(data, context, depth);
  const bySchema = fallback && !isCoerced ? attempt(fallback, data, context, depth) : [];
  if (bySchema.length) return bySchema[0];
  if (values.length === 1) return values[0];
  if (values.length)
    return refuse(
      context,
      `is ambiguous: it may be ${values.map(sortOf).join(' or ')}`,
      data,
      'ambiguous',
    );
  const list = context.coerce && data != null ? bySort.get('array') : undefined;
  // A list of itself would wrap the value for ever.
  if (!own && list?.holds && innerTypesOf(list)[0]!.variant !== 'later')
    return list.decode(data, context, depth);
  if (own && !dispatch.literals.size) return void issues.push(...ownIssues);
  return refuse(context, `expected ${dispatch.expectedData}`, data);
}

function memberForObject(dispatch: Dispatch, data: Value): Datatype | undefined {
  const isJson = isPlain(data) || (Array.isArray(data) && !(data as Value)[PRINTING]);
  const own = dispatch.bySort.get(sortOfData(data)!);
  return isJson ? own : (holderOf(dispatch, data) ?? own);
}

/** For an object of a sort that no member writes. In order: a schema, then a member that only reads it. */
function decodeStray(
  dispatch: Dispatch,
  data: Value,
  context: DecodeContext,
  depth: number,
): unknown {
  const { members, literals, fallback } = dispatch;
  const reader = members.find((member) => member.alsoReads?.(data, context));
  if (reader) {
    const bySchema = fallback ? attempt(fallback, data, context, depth) : [];
    return bySchema.length ? bySchema[0] : reader.decode(data, context, depth);
  }
  if (fallback) return fallback.decode(data, context, depth);
  // A checkbox's repeated key may spell a literal too.
  return (literals.has(true) || literals.has(false)) && isRepeatedAnswer(data, context)
    ? decodePrimitive(dispatch, data.at(-1), context, depth)
    : refuse(context, expectedOne(data, context, dispatch.expectedData), data);
}

/** A form's keys show whether they spell a list or an object. */
function formReader({ members, bySort, fallback }: Dispatch): ReadForm | undefined {
  const [list, keyed] = [bySort.get('array')?.readForm, bySort.get('object')?.readForm];
  const other = fallback?.readForm ?? members.find((member) => member.readForm)?.readForm;
  return (
    other &&
    ((entries, ...more) => ((isListed(entries) && list) || keyed || other)(entries, ...more))
  );
}

/** Beside `null`, only a union of one list, or of booleans, can be left out of a form. */
function unsentData({ literals, members }: Dispatch): unknown {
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

function describeUnion({ literals, members }: Dispatch, dialect: Dialect): JsonSchema {
  const values = [...literals];
  const sorts = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  const isAlone = members.length + sorts.size < 2;
  const inner = isAlone ? dialect : amongOthers(dialect);
  const schemas = members.map((member) => describeType(member, inner));
  // The literals come first and have no `type`, so that Ajv does not coerce them.
  return !isAlone && sorts.size && isForAjv(dialect)
    ? anyOf([{ enum: values }, ...schemas], dialect)
    : anyOf([...schemas, ...describeLiterals(values, dialect)], dialect);
}

/** Says of a union of records that it is an object, which tools ask of a body or of a function's arguments. */
const withTopType: OfVariant<'union'>['withTopType'] = (schema, root, dialect) => {
  const isObjects = alternativesOf(root).every(({ sorts }) => sorts?.join() === 'object');
  if (schema.type || schema.$ref || !isObjects) return schema;
  // The AI SDK closes an object that does not say what its keys hold, and then no member fits.
  return { type: 'object', ...schema, ...(isStandard(dialect) && { additionalProperties: {} }) };
};

export function unionOf(types: Datatype[]): Datatype {
  let made: Dispatch | undefined;
  const dispatch = (): Dispatch => (made ??= dispatchFor(union));

  const union: Datatype = {
    variant: 'union',
    get expected() {
      return dispatch().expected;
    },
    get sorts() {
      return dispatch().fallback
        ? undefined
        : [
            ...dispatch().bySort.keys(),
            ...[...dispatch().literals].map((value) => sortOfData(value)!),
          ];
    },
    get keepsBlank() {
      return types.some((type) => type.keepsBlank);
    },
    get readForm() {
      return formReader(dispatch());
    },
    whenUnsent: () => unsentData(dispatch()),
    withTopType,
    merges: true,
    keepsPrimitives: types.every((type) => type.keepsPrimitives),
    innerTypes: () => types,
    accepts: types.every((type) => type.variant === 'literal')
      ? (value) => made!.literals.has(value)
      : (value) => types.some((type) => type.accepts(value)),
    check(value, context, depth) {
      if (dispatch().literals.has(value)) return value;
      const member = holderOf(dispatch(), value) ?? dispatch().fallback;
      return member
        ? member.check(value, context, depth)
        : refuse(context, `expected ${dispatch().expected}`, value);
    },
    decode(data, context, depth, base) {
      const { literals, ofObjects, fallback } = dispatch();
      if (ofObjects && !base && isJsonObject(data))
        return (ofObjects.memberFor?.(data, context) ?? ofObjects).decode(data, context, depth);
      if (!isObject(data))
        return literals.has(data) ? data : decodePrimitive(dispatch(), data, context, depth);
      const member = memberForObject(dispatch(), data);
      if (!member) return decodeStray(dispatch(), data, context, depth);
      return fallback &&
        member !== fallback &&
        !member.holds?.(data) &&
        !(base && member.accepts(base))
        ? decodeBesideSchema(member, fallback, data, context, depth)
        : member.decode(data, context, depth, base);
    },
    encode: types.some((type) => type.encode)
      ? (value) =>
          dispatch().literals.has(value) ? value : encoded(writerOf(dispatch(), value), value)
      : undefined,
    vet: types.some((type) => type.vet)
      ? (value) => void encoded(holderOf(dispatch(), value), value)
      : undefined,
    describe: (dialect) => dialect.share(union, 'Union', () => describeUnion(dispatch(), dialect)),
  };
  // Members that cannot be told apart are refused at once, unless one is a class that comes later.
  if (!hasLaterMember(union)) dispatch();
  return union;
}
