import { entriesOf, seal, stateOf } from '../chain/state.js';
import type { Entry } from '../field/entry.js';
import type { AsDict, AsTuple, FieldsOf, LooseRecord } from '../typing/introspect.js';
import { misuse, sortOf } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import type { Value } from '../value/protocol.js';
import { flattenDeep, toDict, toTuple, type Flatten } from './convert.js';
import { optionIn } from './options.js';
import { shapeOf, shapeOfClass } from './shape.js';

/**
 * Whether a value is an instance of a record or tuple class.
 * @example
 * isRecord(new Point(1, 2)); // true
 */
export const isRecord = (value: unknown): value is LooseRecord =>
  isObject(value) && !!shapeOf(value) && !Object.hasOwn(value, 'constructor');

/** The fields of a record, a class or a chain; `undefined` for anything else. */
export function findFields(source: unknown): readonly Entry[] | undefined {
  const shape = shapeOfClass(source) ?? shapeOf(source);
  if (shape) return shape.fields;
  // A custom sealer's class may have no shape, but it still knows its chain.
  const link = stateOf(isObject(source) ? source.constructor : source);
  return link && seal(link) && entriesOf(link);
}

/**
 * The frozen `{ name, required, default, ... }` entries of a record, a record class or a chain.
 * @example
 * fieldsOf(Point).map((entry) => entry.name); // ['x', 'y']
 */
export const fieldsOf = ((source: unknown): readonly Entry[] => {
  const fields = findFields(source);
  if (fields) return fields;
  throw misuse('fieldsOf', `got ${sortOf(source)}. Pass a record, a record class or a chain.`);
}) as FieldsOf;

const converter =
  (name: string, flatten: Flatten) =>
  (record: Value, options?: unknown): unknown => {
    if (!isRecord(record)) throw misuse(name, `got ${sortOf(record)}. Pass a record.`);
    return optionIn(name, options, 'deep', [false, true])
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
