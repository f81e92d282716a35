// One level of a record as data. Nested records are left to `JSON.stringify`, so that a replacer sees
// them and can cut a cycle. Where it can, `toJSON` gives the record itself, and the runtime finds any
// cycle. A copy is new each time and would hide one, so the copies count how deep they lie.
import { className, misuse, quote } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { defineData, type Dict, MAX_DATA_DEPTH, type Value } from '../value/protocol.js';
import { accessorOver } from './class-fields.js';
import { collectionTag, copyContainers, isWritable, withToJSON } from './json-containers.js';
import { type Encoding, SHAPE, shapeOf } from './shape.js';

/** For a record that `JSON.stringify` is about to reach: how many copies lie above it. */
const depths = /* @__PURE__ */ new WeakMap<object, number>();

// A replacer may cut a record off, and its note then stays for a later call. So from this depth on,
// a note is only made once `JSON.stringify` reads the property, which is exact but slow.
const SHALLOW = 32;

function noteDepth(
  holder: Dict,
  key: string,
  depth: number,
  refuse: (what: string) => never,
): void {
  const record = holder[key] as Value;
  if (depth < SHALLOW) return void depths.set(record, depth);
  Object.defineProperty(holder, key, {
    get() {
      if (depth > MAX_DATA_DEPTH + SHALLOW) refuse('too deep or circular structure');
      depths.set(record, depth);
      defineData(holder, key, record);
      return record;
    },
  });
}

/** Makes the object at one key of a record's data fit for `JSON.stringify`. */
function makeWritable(
  json: Dict,
  key: string,
  record: Value,
  depth: number,
  encoding?: Encoding,
): void {
  const value = json[key] as Value;
  const isCopy = encoding?.isCopy(record, key, value);
  const isRecord = !!value[SHAPE];
  if (!isRecord && isWritable(value, isCopy)) return;
  const refuse = (what: string): never => {
    throw misuse(
      className(record.constructor),
      `JSON cannot carry the ${what} in field ${quote(encoding?.nameAt(key) ?? key)}. Hide the field, or override toJSON.`,
    );
  };
  if (isRecord) return noteDepth(json, key, depth, refuse);
  const copies = copyContainers(value, refuse);
  if (!isCopy && ![...copies.keys()].some(collectionTag)) return;
  json[key] = copies.get(value);
  // The containers count too, since each takes its share of the stack.
  const levels = new Map<unknown, number>();
  for (const copy of copies.values()) {
    const level = (levels.get(copy) ?? depth) + 1;
    for (const inner in copy) {
      if (shapeOf(copy[inner])) noteDepth(copy, inner, level, refuse);
      else levels.set(copy[inner], level);
    }
  }
}

/** A record's properties beside its fields. Where a field is behind an accessor, any of them may be what holds it. */
export const otherKeysOf = (record: Value, names: readonly string[]): string[] =>
  names.some((name) => !Object.hasOwn(record, name) && accessorOver(record, name))
    ? []
    : Object.keys(record).filter((key) => !names.includes(key));

/**
 * The supplied `toJSON` method. Only a serialiser passes a `key`. An override, or a test runner that
 * prints a record, gets the same level with each Set and Map still one.
 */
export function jsonOf(record: Value, key?: string): unknown {
  const { names, encoding, storage, passOn } = shapeOf(record)!;
  encoding?.vet?.(record);
  const depth = depths.get(record) ?? 0;
  if (depth) depths.delete(record);
  // A field behind the user's accessor is no property of the record, and would be lost.
  const isShown = (name: string): boolean =>
    !!(storage.tuple ?? passOn ?? Object.hasOwn(record, name)) && isWritable(record[name]);
  if (key !== undefined && !encoding?.differs && names.every(isShown)) return record;
  const json =
    encoding?.encode(record) ??
    Object.fromEntries(
      [...names, ...otherKeysOf(record, names)].map((name) => [name, record[name]]),
    );
  for (const inner in json) {
    const value = json[inner];
    if (!isObject(value)) continue;
    if (key !== undefined) makeWritable(json, inner, record, depth + 1, encoding);
    else if (!isWritable(value)) {
      json[inner] = withToJSON(value, (content) => {
        const holder = { [inner]: content };
        makeWritable(holder, inner, record, 1);
        return holder[inner];
      });
    }
  }
  // A snapshot takes the class's name from here.
  return key !== undefined || Object.hasOwn(json, 'constructor')
    ? json
    : Object.defineProperty(json, 'constructor', { value: record.constructor });
}
