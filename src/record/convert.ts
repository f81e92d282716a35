import { shapeOf } from '../shape/shape.js';
import { className, misuse } from '../value/errors.js';
import { builtinKind, isObject, partsOf } from '../value/kind.js';
import { COMPARISON, MAX_DEPTH, type Dict, type Value } from '../value/protocol.js';

/** Turns one record into a plain value, passing each field's value through `each`. */
export type Flatten = (record: Value, each: (value: unknown) => unknown) => unknown;

const keep = (value: unknown): unknown => value;

/** A record's fields by name, without the hidden ones. */
export const toDict = (record: Value, each = keep, fields = shapeOf(record)!.fields): Dict =>
  Object.fromEntries(
    fields.flatMap(({ name, hidden }) => (hidden ? [] : [[name, each(record[name])]])),
  );

/** A record's fields in order. */
export const toTuple = (record: Value, each = keep, fields = shapeOf(record)!.fields): unknown[] =>
  fields.map(({ name }) => each(record[name]));

/**
 * Flattens a record, and those in its arrays, plain objects, Sets and Map values.
 * What is shared stays shared, which also keeps the time linear.
 */
export function flattenDeep(root: Value, flatten: Flatten): unknown {
  const done = new Map<object, unknown>();

  function convert(value: Value, each: (item: unknown) => unknown): unknown {
    if (shapeOf(value)) return flatten(value, each);
    const kind = builtinKind(value) ?? value[COMPARISON]?.kind;
    if (kind === 'Array') return (value as unknown as unknown[]).map(each);
    if (kind === 'Set')
      return new (value.constructor as SetConstructor)(
        Array.from(value as unknown as Set<unknown>, each),
      );
    if (kind !== 'Map' && kind !== 'Object') return value;
    const entries = partsOf(value, kind) as [PropertyKey, unknown][];
    const converted = entries.map(([key, item]) => [key, each(item)] as const);
    return kind === 'Map'
      ? new (value.constructor as MapConstructor)(converted)
      : Object.fromEntries(converted);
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
