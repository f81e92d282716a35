import { encoded } from '../datatype/datatype.js';
import { placed } from '../issues/misuse.js';
import type { Checks } from '../shape/checks.js';

/** A field's value as data. The field's own `null` or `undefined` is none of its type's. */
export function encodedField(checks: Checks, value: unknown): unknown {
  const { datatype, entry } = checks;
  const isDefault =
    value === undefined && !entry.required && !entry.factory && entry.default === undefined;
  try {
    return isDefault || checks.skips(value) ? value : encoded(datatype, value);
  } catch (error) {
    throw placed(error, checks);
  }
}
