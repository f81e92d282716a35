// Fields with options in JSON Schema.
import type { Shape } from '../../core/class/shape.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { isRegExp } from '../checks/callbacks.js';
import { checksOf, isOptional, schemaDefault, type Checks } from '../checks/checks.js';
import type { Dialect } from '../datatype/jobs.js';
import { encodedField } from '../encode/encoder.js';
import { placed } from '../issues/context.js';
import { annotated, describeType, orNull } from './dialect.js';
import { describeEntry, describeRecord, type DescribeField } from './record-schema.js';

/** Whether a RegExp means the same as a `pattern`, which has the flag `u` and no other. */
function isPortable({ flags, source }: RegExp): boolean {
  if (/[^dgu]/.test(flags)) return false;
  if (flags.includes('u')) return true;
  if (/\\p|\\u\{|\\ud[89a-f]|[\u{10000}-\u{10ffff}]/iu.test(source)) return false;
  try {
    return !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** The first RegExp in a `validate` option that JSON Schema can state. */
const patternOf = (validate: unknown): string | undefined =>
  [validate].flat(Infinity).filter(isRegExp).find(isPortable)?.source;

function describeValue(checks: Checks, dialect: Dialect): JsonSchema {
  const { entry, datatype } = checks;
  // A validator sees what a converter or a codec has made of the data.
  const isText = !datatype || datatype.variant === 'string';
  const pattern = isText && !(entry.convert && dialect.io === 'input') && patternOf(entry.validate);
  const schema: JsonSchema = pattern
    ? { type: 'string', pattern }
    : datatype
      ? describeType(datatype, entry.hidden ? { ...dialect, omitsDefaults: true } : dialect)
      : {};
  if (dialect.isPatch) delete schema.default;
  const takesNull = entry.nullable || (dialect.isPatch && isOptional(checks));
  return takesNull ? orNull(schema, dialect) : schema;
}

function withKeywords(checks: Checks, schema: JsonSchema, dialect: Dialect): [JsonSchema, boolean] {
  const { entry } = checks;
  const { io, omitsDefaults, isPatch, requiresTags } = dialect;
  const { doc, derive, factory, hidden, required, convert, tag } = entry;
  const showsDefault =
    !(required || factory || derive || convert || omitsDefaults || isPatch) && tag === undefined;
  const [keywords, isRequired] = describeEntry(entry, io, () =>
    showsDefault ? encodedField(checks, entry.default) : undefined,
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

/** `describeRecord` for fields with options. */
export function describeTypedRecord(shape: Shape, dialect: Dialect): JsonSchema {
  const { fields, storage, indexes } = shape;
  const all = checksOf(shape);
  const describe: DescribeField = ({ name }) => describeField(all[indexes.get(name)!]!, dialect);
  const isInput = dialect.io === 'input';
  const keyed = fields.filter(
    ({ rest, derive }) => storage.tuple || !(rest || (derive && isInput)),
  );
  const rest = fields.find((entry) => entry.rest && (isInput || !entry.hidden));
  return {
    ...describeRecord({ fields: keyed, storage }, dialect, describe),
    ...(rest && { additionalProperties: describe(rest)[0].additionalProperties }),
  };
}
