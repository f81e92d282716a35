// Fields with options in JSON Schema.
import { type Entry, isStoredOnly } from '../../core/class/blueprint.js';
import type { Shape } from '../../core/class/shape.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { isRegExp } from '../checks/callbacks.js';
import { type Checks, checksOf, isOptional, schemaDefault } from '../checks/checks.js';
import { findVariant, hasHiddenField } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/jobs.js';
import { encodedField } from '../encode/encoder.js';
import { type Context, placed } from '../issues/context.js';
import { withBounds } from './bounds-schema.js';
import { annotated, describeType, isStandard, orNull } from './dialect.js';
import { isPortable } from './pattern.js';
import { describeEntry, type DescribeField, describeRecord } from './record-schema.js';

/** The first RegExp in a `validate` option that JSON Schema can state. */
const patternOf = (validate: unknown): string | undefined =>
  [validate].flat(Infinity).filter(isRegExp).find(isPortable)?.source;

function describeValue(checks: Checks, dialect: Dialect): JsonSchema {
  const { entry, datatype } = checks;
  // A validator sees what a converter or a codec has made of the data.
  const isChecked = !(entry.convert && dialect.io === 'input');
  const pattern =
    isChecked && (!datatype || datatype.variant === 'string') && patternOf(entry.validate);
  let schema: JsonSchema = pattern
    ? { type: 'string', pattern }
    : datatype
      ? describeType(datatype, entry.hidden ? { ...dialect, omitsDefaults: true } : dialect)
      : {};
  if (isChecked && checks.bounds) schema = withBounds(schema, checks.bounds());
  if (dialect.isPatch) delete schema.default;
  const takesNull = entry.nullable || (dialect.isPatch && isOptional(checks));
  return takesNull ? orNull(schema, dialect) : schema;
}

/** A default as data. One that is no value of its type is data already, and may have a hidden value in it. */
function defaultData(checks: Checks): unknown {
  const value = checks.entry.default;
  const context: Context = { issues: [] };
  const { datatype } = checks;
  if (value != null && (datatype?.encode ?? findVariant(datatype, 'record')))
    datatype!.check(value, context, 0);
  if (!context.issues.length) return encodedField(checks, value);
  return hasHiddenField(datatype!) ? undefined : value;
}

function withKeywords(checks: Checks, schema: JsonSchema, dialect: Dialect): [JsonSchema, boolean] {
  const { entry } = checks;
  const { io, omitsDefaults, isPatch, requiresTags } = dialect;
  const { doc, derive, factory, hidden, required, convert, tag } = entry;
  const showsDefault =
    !(required || factory || derive || convert || omitsDefaults || isPatch) && tag === undefined;
  const [keywords, isRequired] = describeEntry(entry, io, () =>
    showsDefault ? defaultData(checks) : undefined,
  );
  return [
    annotated(schema, {
      ...(doc && { description: doc }),
      ...(derive && !hidden && { readOnly: true }),
      ...keywords,
    }),
    isRequired ||
      (io === 'output' && !entry.optional && !!(factory ?? derive)) ||
      (!!requiresTags && tag !== undefined),
  ];
}

/** A field's schema, and whether data has to have the field. */
function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  try {
    const [schema, isRequired] = withKeywords(checks, describeValue(checks, dialect), dialect);
    if (!isRequired || dialect.isPatch) return [schema, false];
    const absent = schemaDefault(checks);
    return [schema, !absent || (dialect.io === 'output' && absent.value !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}

/**
 * A derived field in the input, which has to pass what was written. A language model may have to fill in every
 * key, with a type or `null`, so its schema has the field only where that type is simple.
 */
function describeIgnored({ entry, datatype }: Checks, dialect: Dialect): JsonSchema | undefined {
  const [type, other] = new Set(datatype?.sorts?.filter((sort) => sort !== 'null'));
  if (entry.hidden) return undefined;
  if (type && !other && type !== 'array' && type !== 'object')
    return orNull({ type, readOnly: true }, dialect);
  return isStandard(dialect) ? undefined : { readOnly: true };
}

/** `describeRecord` for fields with options. */
export function describeTypedRecord(shape: Shape, dialect: Dialect): JsonSchema {
  const { fields, storage, indexes } = shape;
  const all = checksOf(shape);
  const isInput = dialect.io === 'input';
  const isIgnored = ({ derive }: Entry): boolean => isInput && !!derive && !storage.tuple;
  const checksFor = ({ name }: Entry): Checks => all[indexes.get(name)!]!;
  const describe: DescribeField = (entry) =>
    isIgnored(entry)
      ? [describeIgnored(checksFor(entry), dialect)!, false]
      : describeField(checksFor(entry), dialect);
  // An array cannot skip an item.
  const isRefused = (entry: Entry, at: number): boolean =>
    !!dialect.isFromClient &&
    (storage.tuple ? fields.slice(0, at + 1) : [entry]).some(isStoredOnly);
  const keyed = fields.filter(
    (entry, at) =>
      !entry.rest &&
      !isRefused(entry, at) &&
      !(isIgnored(entry) && !describeIgnored(checksFor(entry), dialect)),
  );
  const rest = fields.find((entry) => entry.rest && (isInput || !entry.hidden));
  return {
    ...describeRecord({ fields: keyed, storage }, dialect, describe),
    ...(rest && { additionalProperties: describe(rest)[0].additionalProperties }),
  };
}
