// A field with options in JSON Schema.
import { orNull, type Dialect } from '../datatype/dialect.js';
import { encodedField } from '../encode/field.js';
import { placed } from '../issues/misuse.js';
import type { Checks } from '../shape/checks.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { describeEntry } from './record.js';

/** A field's schema, and whether data has to have the field. */
export function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  const { entry, datatype } = checks;
  try {
    const schema =
      datatype?.describe(entry.hidden ? { ...dialect, isHidden: true } : dialect) ?? {};
    const withNull = entry.nullable && datatype ? orNull(schema, dialect) : schema;
    const encode = (value: unknown): unknown => encodedField(checks, value);
    const [described, isRequired] = describeEntry(entry, withNull, dialect, encode);
    if (!isRequired || !datatype?.whenAbsent || entry.convert) return [described, isRequired];
    const absent = datatype.whenAbsent();
    return [described, !absent || (dialect.io === 'output' && absent.value !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}
