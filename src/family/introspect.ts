// A record's fields, and its values as plain objects and arrays.
import { entriesOf, seal, stateOf } from '../core/chain/seal.js';
import type { Entry } from '../core/class/blueprint.js';
import { shapeOf, shapeOfClass } from '../core/class/shape.js';
import { optionsIn } from '../core/value/argument-checks.js';
import { copyCollection } from '../core/value/clone.js';
import { className, misuse, sortOf } from '../core/value/errors.js';
import { builtinKind, isObject, partsOf } from '../core/value/kind.js';
import { COMPARISON, type Dict, MAX_DEPTH, type Value } from '../core/value/protocol.js';
import type { AsDict, AsTuple, FieldsOfFunction, LooseRecord } from '../static-types/introspect.js';

/** Turns one record into a plain value, passing each field's value through `each`. */
type Flatten = (record: Value, each: (value: unknown) => unknown) => unknown;

const keep = (value: unknown): unknown => value;

/** A record's fields by name, without the hidden ones. */
export const dictOfFields = (record: Value, each = keep, fields = shapeOf(record)!.fields): Dict =>
  Object.fromEntries(
    fields.flatMap(({ name, hidden }) => (hidden ? [] : [[name, each(record[name])]])),
  );

/** A record's fields in order. */
export const listOfFields = (
  record: Value,
  each = keep,
  fields = shapeOf(record)!.fields,
): unknown[] => fields.map(({ name }) => each(record[name]));

/**
 * Flattens a record, and those in its arrays, plain objects, Sets and Map values.
 * What is shared stays shared, which also keeps the time linear.
 */
function flattenDeep(root: Value, flatten: Flatten): unknown {
  const done = new Map<object, unknown>();

  function convert(value: Value, each: (item: unknown) => unknown): unknown {
    if (shapeOf(value)) return flatten(value, each);
    const kind = builtinKind(value) ?? value[COMPARISON]?.kind;
    if (kind === 'Array') return (value as unknown as unknown[]).map(each);
    if (kind === 'Set' || kind === 'Map') {
      return copyCollection(value, (entries) =>
        entries.map(([key, item]) => [kind === 'Set' ? each(key) : key, each(item)]),
      );
    }
    if (kind !== 'Object') return value;
    const entries = partsOf(value, kind) as [PropertyKey, unknown][];
    return Object.fromEntries(entries.map(([key, item]) => [key, each(item)]));
  }

  function visit(value: unknown, depth: number): unknown {
    if (!isObject(value)) return value;
    if (done.has(value)) return done.get(value);
    if (depth >= MAX_DEPTH) {
      throw misuse(
        className(root.constructor),
        `it has a cycle or is nested more than ${MAX_DEPTH} levels deep. Convert it without deep.`,
      );
    }
    done.set(
      value,
      convert(value, (item) => visit(item, depth + 1)),
    );
    return done.get(value);
  }

  return visit(root, 0);
}

/**
 * Whether a value is an instance of a record or tuple class.
 * @example
 * isRecord(new Point(1, 2)); // true
 */
export function isRecord(value: unknown): value is LooseRecord {
  return isObject(value) && !!shapeOf(value) && !Object.hasOwn(value, 'constructor');
}

const converter =
  (name: string, flatten: Flatten) =>
  (record: Value, options?: unknown): unknown => {
    if (!isRecord(record)) throw misuse(name, `got ${sortOf(record)}. Pass a record.`);
    return optionsIn(name, options, { deep: [false, true] }).deep
      ? flattenDeep(record, flatten)
      : flatten(record, (value) => value);
  };

/**
 * A record's fields as a plain object, without the hidden ones. `{ deep: true }` converts nested
 * records too, down to 200 levels.
 * @example
 * asDict(new Point(1, 2)); // { x: 1, y: 2 }
 */
export const asDict = /* @__PURE__ */ converter('asDict', dictOfFields) as unknown as AsDict;

/**
 * A record's fields as a plain array. `{ deep: true }` converts nested records too, down to 200
 * levels.
 * @example
 * asTuple(new Point(1, 2)); // [1, 2]
 */
export const asTuple = /* @__PURE__ */ converter('asTuple', listOfFields) as unknown as AsTuple;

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
}) as FieldsOfFunction;
