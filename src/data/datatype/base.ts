// What a PATCH applies to.
import type { Entry } from '../../core/class/blueprint.js';
import { shapeOf, shapeOfClass } from '../../core/class/shape.js';
import type { Class, Dict, Value } from '../../core/value/protocol.js';

/** In place of a base that has no value here. The data is then a whole value, but `null` still means absent. */
export const NO_BASE: Dict = /* @__PURE__ */ Object.freeze({});

/** The first field of a class that a record lacks, or holds another tag in. */
export function fieldLackedBy(record: Value, type: Class): Entry | undefined {
  const { indexes } = shapeOf(record)!;
  return shapeOfClass(type)!.fields.find(
    ({ name, tag, derive }) =>
      !derive && (!indexes.has(name) || (tag !== undefined && record[name] !== tag)),
  );
}

/** Whether the data for a class can change a value: an instance, or another record that has all its fields. */
export const isBaseFor = (type: Class, value: unknown): value is Value =>
  value instanceof type || (!!shapeOf(value) && !fieldLackedBy(value as Value, type));
