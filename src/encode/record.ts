// One level of a record as data. Nested records are left to `JSON.stringify`, so that a replacer sees
// them and can cut a cycle. Where it can, `toJSON` gives the record itself, and the runtime finds any
// cycle. A copy is new each time and would hide one, so the copies count how deep they lie.
import { jsonKey } from '../shape/entry.js';
import { defineData } from '../shape/members.js';
import { SHAPE, shapeOf, type Encoder, type Shape } from '../shape/shape.js';
import { className, misuse, quote } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { MAX_DATA_DEPTH, type Dict, type Value } from '../value/protocol.js';
import { collectionTag, copyContainers, isWritable, withToJSON } from './containers.js';

const encodeFields: Encoder = (record) => {
  const { fields, indexes, checks, engine, storage, options } = shapeOf(record)!;
  const entries = fields.flatMap((entry, index) => {
    if (entry.hidden) return [];
    const value = record[entry.name];
    return [[jsonKey(entry), engine ? engine.encodeField(checks![index]!, value) : value]];
  });
  if (storage.tuple) return entries.map((entry) => entry[1]) as unknown as Dict;
  // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
  if (!options.base) {
    for (const key of Object.keys(record)) if (!indexes.has(key)) entries.push([key, record[key]]);
  }
  return Object.fromEntries(entries);
};

/** Whether a class's JSON has just the properties of its instances. */
export const isWrittenAsItIs = ({ fields, checks, options }: Shape): boolean =>
  !options.base &&
  fields.every(
    (entry, index) => !entry.hidden && !('alias' in entry) && !checks?.[index]!.datatype?.encode,
  );

interface Plan {
  isAsItIs: boolean;
  encode: Encoder;
  /** The index of the field behind each key of the data. */
  indexes: Map<string, number>;
}

const plans = /* @__PURE__ */ new WeakMap<Shape, Plan>();

function planFor(shape: Shape): Plan {
  const shown = shape.fields.filter((entry) => !entry.hidden);
  const plan = {
    isAsItIs: isWrittenAsItIs(shape),
    encode: shape.engine?.encoder(shape, encodeFields) ?? encodeFields,
    indexes: new Map(
      shown.map((entry, at) => [
        shape.storage.tuple ? `${at}` : jsonKey(entry),
        shape.indexes.get(entry.name)!,
      ]),
    ),
  };
  plans.set(shape, plan);
  return plan;
}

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
      if (depth > MAX_DATA_DEPTH + SHALLOW) refuse('circular structure');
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
  index: number | undefined,
  depth: number,
): void {
  const value = json[key] as Value;
  const { fields, checks } = shapeOf(record)!;
  const { name = key, derive } = fields[index!] ?? {};
  const isCopy = !!checks?.[index!]?.datatype?.encode && (!!derive || value !== record[name]);
  const isRecord = !!value[SHAPE];
  if (!isRecord && isWritable(value, isCopy)) return;
  const refuse = (what: string): never => {
    throw misuse(
      className(record.constructor),
      `JSON cannot carry the ${what} in field ${quote(name)}. Hide the field, or override toJSON.`,
    );
  };
  if (isRecord) return noteDepth(json, key, depth, refuse);
  const copies = copyContainers(value, refuse);
  if (!isCopy && ![...copies.keys()].some(collectionTag)) return;
  json[key] = copies.get(value);
  for (const copy of copies.values()) {
    for (const inner in copy) if (shapeOf(copy[inner])) noteDepth(copy, inner, depth, refuse);
  }
}

/**
 * The supplied `toJSON` method. Only a serialiser passes a `key`. An override, or a test runner that
 * prints a record, gets the same level with each Set and Map still one.
 */
export function jsonOf(record: Value, key?: string): unknown {
  const shape = shapeOf(record)!;
  const { isAsItIs, encode, indexes } = plans.get(shape) ?? planFor(shape);
  const depth = depths.get(record) ?? 0;
  if (depth) depths.delete(record);
  if (key !== undefined && isAsItIs && shape.names.every((name) => isWritable(record[name])))
    return record;
  const json = encode(record);
  for (const inner in json) {
    const value = json[inner];
    if (!isObject(value)) continue;
    if (key !== undefined) makeWritable(json, inner, record, indexes.get(inner), depth + 1);
    else if (!isWritable(value)) {
      json[inner] = withToJSON(value, (content) => {
        const holder = { [inner]: content };
        makeWritable(holder, inner, record, undefined, 1);
        return holder[inner];
      });
    }
  }
  // A snapshot takes the class's name from here.
  return key !== undefined || Object.hasOwn(json, 'constructor')
    ? json
    : Object.defineProperty(json, 'constructor', { value: record.constructor });
}
