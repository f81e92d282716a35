// A record as JSON. Where it can, `toJSON` gives `JSON.stringify` the record itself, so that a replacer
// sees it and the runtime finds any cycle. A copy is new each time and would hide a cycle, so
// whatever needs a copy is converted here, all the way down.
import { written } from '../datatype/datatype.js';
import { jsonKey } from '../shape/entry.js';
import { shapeOf, type Shape, type Writer } from '../shape/shape.js';
import { className, misuse, quote } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { isSupplied, MAX_DEPTH, type Value } from '../value/protocol.js';

// Looking for a cycle is put off until the depth suggests one.
const SHALLOW = 32;

const collectionTag = (value: object): string | undefined =>
  / ((Weak)?(Map|Set))]/.exec(Object.prototype.toString.call(value))?.[1];

/** Whether `JSON.stringify` loses nothing of a value. It writes a Map or a Set as `{}`. */
export function isWritable(value: unknown, room = MAX_DEPTH): boolean {
  if (!isObject(value) || typeof value.toJSON === 'function' || ArrayBuffer.isView(value))
    return true;
  const items = Array.isArray(value) ? value : !collectionTag(value) && Object.values(value);
  return !!room && !!items && items.every((item) => isWritable(item, room - 1));
}

const writeLevel: Writer = (record, each) => {
  const { fields, indexes, checks, storage, options } = shapeOf(record)!;
  const entries = fields.flatMap((entry, index) =>
    entry.hidden
      ? []
      : [[jsonKey(entry), written(checks?.[index]!.datatype, record[entry.name]), entry.name]],
  ) as [key: string, value: unknown, name: string][];
  // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
  if (!options.base && !storage.tuple) {
    for (const key of Object.keys(record))
      if (!indexes.has(key)) entries.push([key, record[key], key]);
  }
  for (const entry of entries) if (isObject(entry[1])) entry[1] = each(entry[1], entry[2]);
  return storage.tuple ? entries.map((entry) => entry[1]) : Object.fromEntries(entries);
};

/** Whether a class's JSON has just the properties of its instances. */
export const isWrittenAsItIs = ({ fields, checks, options }: Shape): boolean =>
  !options.base &&
  fields.every(
    (entry, index) => !entry.hidden && !('alias' in entry) && !checks?.[index]!.datatype?.write,
  );

const plans = /* @__PURE__ */ new WeakMap<Shape, { isAsItIs: boolean; write: Writer }>();

function planFor(shape: Shape): { isAsItIs: boolean; write: Writer } {
  if (!plans.has(shape)) {
    const write = shape.engine?.writer(shape, writeLevel) ?? writeLevel;
    plans.set(shape, { isAsItIs: isWrittenAsItIs(shape), write });
  }
  return plans.get(shape)!;
}

function writeDeep(root: Value): unknown {
  const ancestors: object[] = [];
  let owner = root;
  let field: string;
  const refusal = (problem: string, mend: string): TypeError =>
    misuse(
      className(owner.constructor),
      `JSON cannot carry the ${problem} in field ${quote(field)}. ${mend}, or override toJSON.`,
    );

  function convertRecord(record: Value, shape: Shape): unknown {
    const { isAsItIs, write } = planFor(shape);
    if (isAsItIs && shape.names.every((name) => isWritable(record[name]))) return record;
    return write(record, (value, name) => {
      owner = record;
      field = name;
      return visit(value);
    });
  }

  function convert(value: Value): unknown {
    if (isSupplied(value.toJSON)) return convertRecord(value, shapeOf(value)!);
    if (typeof value.toJSON === 'function' || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return value.map(visit);
    const tag = collectionTag(value);
    if (tag?.startsWith('Weak')) throw refusal(tag, 'Hide the field');
    if (tag) return Array.from(value as unknown as Set<unknown>, visit);
    const entries = Object.entries(value).map(([key, item]) => [key, visit(item)] as const);
    const isUnchanged = entries.every(([key, item]) => Object.is(item, value[key]));
    return isUnchanged ? value : Object.fromEntries(entries);
  }

  function visit(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (ancestors.length > SHALLOW && ancestors.includes(value))
      throw refusal('circular structure', 'Hide a field on the cycle');
    ancestors.push(value);
    const result = convert(value);
    ancestors.pop();
    return result;
  }

  return convertRecord(root, shapeOf(root)!);
}

/**
 * The supplied `toJSON` method. Only a serialiser passes a `key`. Test runners call it without one
 * to print a record, and get one level.
 */
export function jsonOf(record: Value, key?: string): unknown {
  if (key !== undefined) return writeDeep(record);
  const json = writeLevel(record, (value) => value) as object;
  // A snapshot takes the class's name from here.
  return Object.hasOwn(json, 'constructor')
    ? json
    : Object.defineProperty(json, 'constructor', { value: record.constructor });
}
