import { jsonKey } from '../field/entry.js';
import { shapeOf } from '../record/shape.js';
import { className, misuse, quote, sortOf } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import type { Value } from '../value/protocol.js';

// JSON.stringify writes a Map or a Set as {}, without a word. It refuses a bigint by itself.
function findLost(root: Value): Value | undefined {
  const reachable = new Set([root]);
  for (const value of reachable) {
    if (typeof value.toJSON === 'function') continue;
    if (/ (Weak)?(Map|Set)]/.test(Object.prototype.toString.call(value))) return value;
    for (const item of Object.values(value)) if (isObject(item)) reachable.add(item);
  }
  return undefined;
}

/**
 * The supplied `toJSON` method. Only `JSON.stringify` passes a `key`; test runners call it without
 * one to print a record, and must not be refused.
 */
export function jsonOf(record: Value, key?: string): unknown {
  const { fields, indexes, storage, options } = shapeOf(record)!;
  const shown = fields.filter((entry) => !entry.hidden);
  for (const { name } of key === undefined ? [] : shown) {
    const value = record[name];
    const lost = isObject(value) && findLost(value);
    if (lost) {
      throw misuse(
        className(record.constructor),
        `JSON cannot carry the ${sortOf(lost)} in field ${quote(name)}. Use an array, or override toJSON.`,
      );
    }
  }
  const isAsItIs =
    shown.length === fields.length && !options.base && !fields.some((entry) => 'alias' in entry);
  if (key !== undefined && isAsItIs) return record;
  // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
  const hasExtras = !options.base && !storage.tuple;
  const extras = hasExtras ? Object.keys(record).filter((name) => !indexes.has(name)) : [];
  const json = storage.tuple
    ? shown.map(({ name }) => record[name])
    : Object.fromEntries([
        ...shown.map((entry) => [jsonKey(entry), record[entry.name]]),
        ...extras.map((name) => [name, record[name]]),
      ]);
  // A snapshot takes the class's name from here, and would call the record itself circular.
  return key === undefined && !Object.hasOwn(json, 'constructor')
    ? Object.defineProperty(json, 'constructor', { value: record.constructor })
    : json;
}
