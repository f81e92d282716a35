// Hashes that cannot change are remembered, so that a tree's hash does not walk its subtrees again.
// A class that freezes its records brings this file, so `Fields` alone ships without it.
import { hasOwnEquality } from './foreign.js';
import { isObject, keysOf, kindOf, partsOf, temporalTag } from './kind.js';
import { COMPARISON, type HashMemo, isCustom, type Value } from './protocol.js';

/** On a frozen class: a method that gives or sets the hash in a `#private` field. It gives `false` if the record has none. */
export const HASH_SLOT = /* @__PURE__ */ Symbol.for('fieldchain.hash-slot');

type Slot = (code?: number) => number | undefined | false;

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
  const slot = record[HASH_SLOT] as Slot | undefined;
  const code = !!slot && slot.call(record);
  return code === false ? codes.get(record) : code;
}

function remember(record: Value, code: number): void {
  const values = [record];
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
      if (recall(part) === undefined) values.push(part);
    }
  }
  const slot = record[HASH_SLOT] as Slot | undefined;
  // An entry in a WeakMap costs more than hashing a few primitives.
  if ((!slot || slot.call(record, code) === false) && !isFlat) codes.set(record, code);
}

export const hashMemo: HashMemo = {
  recall,
  remember,
  slotKey: HASH_SLOT,
  source:
    '#hash;[memo.slotKey](code){return #hash in this&&(code===undefined?this.#hash:this.#hash=code)}',
};
