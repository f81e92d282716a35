import { shapeOf } from '../shape/shape.js';
import type { AsDict, AsTuple, LooseRecord } from '../static-types/introspect.js';
import { misuse, sortOf } from '../value/errors.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import { isObject } from '../value/kind.js';
import type { Value } from '../value/protocol.js';
import { flattenDeep, toDict, toTuple, type Flatten } from './convert.js';
import { optionsIn } from './options.js';

/**
 * Whether a value is an instance of a record or tuple class.
 * @example
 * isRecord(new Point(1, 2)); // true
 */
export function isRecord(value: unknown): value is LooseRecord;
export function isRecord(value: unknown, ...extra: unknown[]): boolean {
  if (extra.length) refuseExtraUnlessMapped('isRecord', extra, 'For a class, use instanceof.');
  return isObject(value) && !!shapeOf(value) && !Object.hasOwn(value, 'constructor');
}

const converter =
  (name: string, flatten: Flatten) =>
  (record: Value, options?: unknown, ...extra: unknown[]): unknown => {
    if (!isRecord(record)) throw misuse(name, `got ${sortOf(record)}. Pass a record.`);
    return optionsIn(name, options, { deep: [false, true] }, extra).deep
      ? flattenDeep(record, flatten)
      : flatten(record, (value) => value);
  };

/**
 * A record's fields as a plain object, without the hidden ones. `{ deep: true }` converts nested
 * records too, down to 200 levels.
 * @example
 * asDict(new Point(1, 2)); // { x: 1, y: 2 }
 */
export const asDict = /* @__PURE__ */ converter('asDict', toDict) as unknown as AsDict;

/**
 * A record's fields as a plain array. `{ deep: true }` converts nested records too, down to 200
 * levels.
 * @example
 * asTuple(new Point(1, 2)); // [1, 2]
 */
export const asTuple = /* @__PURE__ */ converter('asTuple', toTuple) as unknown as AsTuple;
