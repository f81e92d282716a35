// The Standard Schema of a class with no field options, which has nothing to decode. It has this short
// way of its own so that `Fields` alone ships no plans.
import { rebuild } from '../construct/rebuild.js';
import { caught, nest, type DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { MISSING } from '../shape/checks.js';
import { shapeOfClass } from '../shape/shape.js';
import type { Class, Value } from '../value/protocol.js';
import {
  hasForm,
  keysOf,
  noValues,
  pickFields,
  reportMissing,
  reportOthers,
  requireConstructor,
} from './keys.js';

export function decodeUntyped(
  type: Class,
  data: unknown,
  context: DecodeContext,
): Value | undefined {
  const target = type.prototype.constructor as Class;
  const shape = shapeOfClass(type)!;
  requireConstructor(target);
  if (!hasForm(target, data, context)) return undefined;
  const keys = keysOf(shape, Array.isArray(data));
  const table = new Map(keys.map((key, index) => [key, index]));
  const changes = noValues(shape);
  const hasOthers = pickFields(data, table, changes);
  changes.forEach((value, index) => {
    const known = context.issues.length;
    if (value === MISSING && shape.fields[index]!.required) reportMissing(context);
    fitsDepth(value, context, 1);
    nest(context, known, keys[index]!);
  });
  if (hasOthers) reportOthers(data, table, context);
  if (context.issues.length) return undefined;
  try {
    return rebuild({
      shape,
      target,
      changes,
      isData: true,
    });
  } catch (error) {
    return caught(context, error);
  }
}
