// Hashes that cannot change are remembered, so that a tree's hash does not walk its subtrees again.
// A class that freezes its records brings this file, so `Fields` alone ships without it.
import { hasOwnEquality } from './foreign.js';
import { isObject, keysOf, kindOf, partsOf, temporalTag } from './kind.js';
import { COMPARISON, type HashMemo, isCustom, type Value } from './protocol.js';

/** For the records that no generated constructor has made, and for tuples. */
const codes = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether the fields of a prototype's records are plain data. One record tells for all. */
const plainClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

const hasData = (value: Value, keys: readonly PropertyKey[]): boolean =>
  keys.every((key) => 'value' in (Object.getOwnPropertyDescriptor(value, key) ?? {}));

/** The parts that an object is hashed by; unset if they could be replaced. */
function fixedPartsOf(value: Value): ArrayLike<unknown> | false {
  const comparison = value[COMPARISON];
  const kind = kindOf(value);
  if ((comparison || !kind) && isCustom(value.hashCode)) return false;
  if (!kind) return (!hasOwnEquality(value) || !!temporalTag(value)) && [];
  if (!Object.isFrozen(value) || comparison?.hasKeyFunctions) return false;
  if (!comparison?.names)
    return (
      (kind === 'Array' || kind === 'Object') &&
      hasData(value, keysOf(value)) &&
      keysOf(value).map((key) => value[key])
    );
  const prototype: object = Object.getPrototypeOf(value);
  if (!plainClasses.has(prototype))
    plainClasses.set(
      prototype,
      hasData(value, kind === 'Array' ? keysOf(value) : comparison.names),
    );
  return plainClasses.get(prototype)! && partsOf(value, kind === 'Array' ? kind : prototype);
}

function recall(record: Value): number | undefined {
  const slot = record[COMPARISON]?.slot;
  const code = !!slot && slot(record);
  return code === false ? codes.get(record) : code;
}

function remember(record: Value, code: number): void {
  const values = new Set([record]);
  let isFlat = COMPARISON in record;
  for (const value of values) {
    const parts = fixedPartsOf(value);
    if (!parts) return;
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      if (!isObject(part)) continue;
      isFlat = false;
      // The parts were hashed first, so a record that holds objects is remembered by now if it can be.
      if (value !== record && value[COMPARISON]) return;
      if (recall(part) === undefined) values.add(part);
    }
  }
  // An entry in a WeakMap costs more than hashing a few primitives.
  if (record[COMPARISON]?.slot?.(record, code) !== code && !isFlat) codes.set(record, code);
}

export const hashMemo: HashMemo = {
  recall,
  remember,
  // In the record's own class, a field would double the time that V8 takes to build it.
  source:
    'class Slot extends class{constructor(record){return record}}{#hash;' +
    'static at(record,code){return #hash in record&&(code===undefined?record.#hash:record.#hash=code)}}' +
    'shape.behaviour.comparison.slot=Slot.at;',
};
