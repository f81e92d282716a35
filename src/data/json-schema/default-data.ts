// A field's default in JSON Schema.
import { isWritable } from '../../core/class/json-containers.js';
import { SHAPE, shapeOf } from '../../core/class/shape.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import type { Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Checks } from '../checks/checks.js';
import { findVariant, hasHiddenField } from '../datatype/datatype.js';
import { encodedField } from '../encode/encoder.js';
import type { Context } from '../issues/context.js';

/** A replacer that throws for a value of which JSON would lose a part, or that it would turn into another. */
function refuseLoss(this: Dict, key: string, value: unknown): unknown {
  const isWhole = isObject(value)
    ? Array.isArray(value) || isPlain(value) || value[SHAPE]
    : value === null
      ? this[key] === null
      : value === undefined
        ? !Array.isArray(this)
        : /^(string|boolean)$/.test(typeof value) || Number.isFinite(value);
  if (!isWhole || shapeOf(this[key])?.fields.some((entry) => entry.hidden)) throw new TypeError();
  return value;
}

/** The keyword `default`, if there is one that JSON can carry. */
export function defaultData(checks: Checks): JsonSchema | false {
  const { entry, datatype } = checks;
  const issues: Context['issues'] = [];
  try {
    if (entry.default != null && (datatype?.encode ?? findVariant(datatype, 'record')))
      datatype!.check(entry.default, { issues }, 0);
    // One that is no value of its type is data already, and may have a hidden value in it.
    if (issues.length && hasHiddenField(datatype!)) return false;
    const data = issues.length ? entry.default : encodedField(checks, entry.default);
    return isWritable(data) && { default: JSON.parse(JSON.stringify(data, refuseLoss)) };
  } catch {
    return false;
  }
}
