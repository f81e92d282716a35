// Hashes that cannot change are remembered, so that a tree's hash does not walk its subtrees again.
// A class that freezes its records brings this file, so `Fields` alone ships without it.
import { hasOwnEquality } from './foreign.js';
import { builtinKind, isObject, keysOf, kindOf, temporalTag } from './kind.js';
import { COMPARISON, type HashMemo, isCustom, isSupplied, type Value } from './protocol.js';

/** For the records that no generated constructor has made, and for tuples. */
const codes = /* @__PURE__ */ new WeakMap<object, number>();

/** Whether a property always gives the same value on a frozen object. One of our accessors for stored values does. */
function isSteady(value: Value, key: PropertyKey): boolean {
  const property = Object.getOwnPropertyDescriptor(value, key) ?? {};
  return 'value' in property || isSupplied(property.get);
}

function steadyKeysOf(value: Value, names?: readonly string[]): readonly PropertyKey[] | false {
  const keys = (!Array.isArray(value) && names) || keysOf(value);
  return keys.every((key) => isSteady(value, key)) && keys;
}

/** For a prototype: `steadyKeysOf` its records. One record tells for all. */
const keysByClass = /* @__PURE__ */ new WeakMap<object, readonly PropertyKey[] | false>();

/** The keys of the parts that an object's equality rests on; `false` if those could be replaced. */
export function fixedKeysOf(value: Value): readonly PropertyKey[] | false {
  const { names, keys } = value[COMPARISON] ?? {};
  const kind = !names && kindOf(value, true);
  // What goes by identity cannot come to equal anything else.
  if (kind === undefined && (!hasOwnEquality(value) || temporalTag(value))) return [];
  if (keys || !Object.isFrozen(value)) return false;
  if (!names) return (!kind || kind === 'Array' || kind === 'Object') && steadyKeysOf(value);
  const prototype: object = Object.getPrototypeOf(value);
  return (
    keysByClass.get(prototype) ??
    keysByClass.set(prototype, steadyKeysOf(value, names)).get(prototype)!
  );
}

/** Whether the user's code gives an object's hash or its equality. */
const isAsked = (value: Value): boolean =>
  (isCustom(value.hashCode) || hasOwnEquality(value)) && !builtinKind(value) && !temporalTag(value);

function recall(record: Value): number | undefined {
  const slot = record[COMPARISON]?.slot;
  const code = !!slot && slot(record);
  return code === false ? codes.get(record) : code;
}

function remember(record: Value, code: number): void {
  const values = [record];
  let seen: Set<Value> | undefined;
  let isFlat = COMPARISON in record;
  for (const value of values) {
    const keys = !isAsked(value) && fixedKeysOf(value);
    if (!keys) return;
    for (let at = 0; at < keys.length; at++) {
      const part = value[keys[at]!];
      if (!isObject(part)) continue;
      isFlat = false;
      // The parts were hashed first, so a record that holds objects is remembered by now if it can be.
      if (value !== record && value[COMPARISON]) return;
      if (recall(part) !== undefined || seen?.has(part)) continue;
      (seen ??= new Set()).add(part);
      values.push(part);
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
