// A field with options in JSON Schema.
import { annotated, orNull, type Dialect } from '../datatype/dialect.js';
import { encodedField } from '../encode/field.js';
import { placed } from '../issues/misuse.js';
import type { Checks } from '../shape/checks.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { describeEntry } from './record.js';

function withKeywords(
  checks: Checks,
  schema: JsonSchema,
  { io, isHidden }: Dialect,
): [JsonSchema, boolean] {
  const { entry } = checks;
  const { doc, derive, factory, hidden, required, convert, tag } = entry;
  const showsDefault = !(required || factory || derive || convert || isHidden) && tag === undefined;
  const [keywords, isRequired] = describeEntry(entry, io, () =>
    showsDefault ? encodedField(checks, entry.default) : undefined,
  );
  return [
    annotated(schema, {
      ...(doc && { description: doc }),
      ...(derive && !hidden && { readOnly: true }),
      ...keywords,
    }),
    isRequired || (io === 'output' && !entry.optional && !!(factory ?? derive)),
  ];
}

/** A field's schema, and whether data has to have the field. */
export function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  const { entry, datatype } = checks;
  try {
    const schema =
      datatype?.describe(entry.hidden ? { ...dialect, isHidden: true } : dialect) ?? {};
    const withNull = entry.nullable && datatype ? orNull(schema, dialect) : schema;
    const [described, isRequired] = withKeywords(checks, withNull, dialect);
    if (!isRequired || !datatype?.whenAbsent || entry.convert) return [described, isRequired];
    const absent = datatype.whenAbsent();
    return [described, !absent || (dialect.io === 'output' && absent.value !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}
