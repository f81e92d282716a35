// Data that no type describes.
import { MISSING } from '../../core/class/blueprint.js';
import { callerOf } from '../../core/class/caller.js';
import { rebuild } from '../../core/class/rebuild.js';
import { withChanges } from '../../core/class/request.js';
import { classBehind } from '../../core/class/user-code.js';
import type { Class, Dict, Value } from '../../core/value/protocol.js';
import { type Datatype, leaf, type Leaf } from '../datatype/datatype.js';
import { plainForm } from '../form/entries.js';
import { caught, type DecodeContext, nest } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { notationOf, noValues, readableShapeOf, reportMissing } from './notation.js';

/** A type that stores data as it comes, so that only its depth is left to check. */
export function passingType(jobs: Leaf): Datatype {
  const type = leaf(jobs);
  return {
    ...type,
    readForm: plainForm,
    decode: (data, context, depth) =>
      fitsDepth(data, context, depth) ? type.decode(data, context, depth) : undefined,
  };
}

/** `Unknown`, which a field with no type is read as too. */
export const unknownType = /* @__PURE__ */ passingType({
  variant: 'unknown',
  expected: 'anything',
  sorts: ['string', 'number', 'boolean', 'null', 'array', 'object'],
  keepsBlank: true,
  accepts: () => true,
  describe: () => ({}),
});

/**
 * Reads a class with no field options but tags, for its Standard Schema. It does what a plan of `unknownType`
 * fields does for JSON, so that `Fields` alone ships no plans.
 */
export function decodeUntyped(
  type: Class,
  data: unknown,
  context: DecodeContext,
  decodeField?: (data: unknown, index: number) => unknown,
): Value | undefined {
  const target = classBehind(type);
  const shape = readableShapeOf(target);
  const notation = notationOf(shape, data, context);
  if (!notation) return undefined;
  const keys = notation.keysOf(shape.fields);
  const table = new Map(keys.map((key, index) => [key, index]));
  const changes = noValues(shape);
  const hasOthers = notation.pick(data as Dict, table, changes);
  changes.forEach((value, index) => {
    const known = context.issues.length;
    if (value === MISSING && shape.fields[index]!.required) reportMissing(context);
    fitsDepth(value, context, 1);
    if (decodeField) changes[index] = decodeField(value, index);
    nest(context, known, keys[index]!);
  });
  if (hasOthers) notation.reportOthers(data as Dict, table, context);
  if (context.issues.length) return undefined;
  try {
    return rebuild(callerOf(target), { given: withChanges(shape, undefined, changes) });
  } catch (error) {
    return caught(context, error);
  }
}
