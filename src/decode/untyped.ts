// The Standard Schema of a class with no field options, which has nothing to decode. It has this short
// way of its own so that `Fields` alone ships no plans.
import { rebuild } from '../construct/rebuild.js';
import { caught, nest, type DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { MISSING } from '../shape/checks.js';
import { shapeOfClass } from '../shape/shape.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { formOf, noValues, reportMissing } from './keys.js';

export function decodeUntyped(
  type: Class,
  data: unknown,
  context: DecodeContext,
): Value | undefined {
  const target = type.prototype.constructor as Class;
  const shape = shapeOfClass(type)!;
  shape.refuseData?.(target);
  const form = formOf(shape, data, context);
  if (!form) return undefined;
  const keys = form.keysOf(shape.fields);
  const table = new Map(keys.map((key, index) => [key, index]));
  const changes = noValues(shape);
  const hasOthers = form.pick(data as Dict, table, changes);
  changes.forEach((value, index) => {
    const known = context.issues.length;
    if (value === MISSING && shape.fields[index]!.required) reportMissing(context);
    fitsDepth(value, context, 1);
    nest(context, known, keys[index]!);
  });
  if (hasOthers) form.reportOthers(data as Dict, table, context);
  if (context.issues.length) return undefined;
  try {
    return rebuild({ shape, target, changes, isData: true });
  } catch (error) {
    return caught(context, error);
  }
}
