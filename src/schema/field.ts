// A field with options in JSON Schema.
import { orNull } from '../datatype/any-of.js';
import { annotated, describePart, type Dialect } from '../datatype/dialect.js';
import { stringType } from '../datatype/primitive.js';
import { isOptional, schemaDefault } from '../decode/absence.js';
import { encodedField } from '../encode/field.js';
import { placed } from '../issues/misuse.js';
import type { Checks } from '../shape/checks.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { patternOf } from './pattern.js';
import { describeEntry } from './record.js';

function describeValue(checks: Checks, dialect: Dialect): JsonSchema {
  const { entry, datatype } = checks;
  // A validator sees what a converter or a codec has made of the data.
  const isText = (datatype ?? stringType) === stringType;
  const pattern = isText && !(entry.convert && dialect.io === 'input') && patternOf(entry.validate);
  const schema: JsonSchema = pattern
    ? { type: 'string', pattern }
    : datatype
      ? describePart(datatype, entry.hidden ? { ...dialect, omitsDefaults: true } : dialect)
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
export function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  try {
    const [schema, isRequired] = withKeywords(checks, describeValue(checks, dialect), dialect);
    if (!isRequired || dialect.isPatch) return [schema, false];
    const absent = schemaDefault(checks);
    return [schema, !absent || (dialect.io === 'output' && absent.value !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}
