// Hashes that cannot change are remembered, so that a tree's hash does not walk its subtrees again.
// A class that freezes its records brings this file, so `Fields` alone ships without it.
import { hasOwnEquality } from './foreign.js';
import { isObject, keysOf, kindOf, temporalTag } from './kind.js';
import { COMPARISON, type Comparison, isCustom, type Value } from './protocol.js';

// Remembering an object costs as much as hashing it several times. So a class starts only when it meets
// a large value, and then remembers a record for about every dozen objects.
const LARGE = 100;
const WORTH_REMEMBERING = 12;

/** The hashes of records and of their long lists. Any other large object that is known to be fixed has an entry with none. */
const codes = /* @__PURE__ */ new WeakMap<object, number | undefined>();

/** The keys of the parts that an object is hashed by; unset unless it is frozen, or has no parts. */
function frozenKeysOf(value: Value): readonly PropertyKey[] | false | undefined {
  const comparison = value[COMPARISON];
  const kind = kindOf(value);
  if ((comparison || !kind) && isCustom(value.hashCode)) return undefined;
  if (!kind) return (!hasOwnEquality(value) || !!temporalTag(value)) && [];
  if (!Object.isFrozen(value) || comparison?.hasKeyFunctions) return undefined;
  if (Array.isArray(value)) return [...value.keys()];
  return comparison ? comparison.names : kind === 'Object' && keysOf(value);
}

/** Whether nothing that a record's hash rests on can change. */
function isFixed(record: Value): boolean {
  const values = new Set([record]);
  const long: Value[] = [];
  for (const value of values) {
    const keys = frozenKeysOf(value);
    if (!keys) return false;
    if (keys.length > WORTH_REMEMBERING) long.push(value);
    for (const key of keys) {
      const property = Object.getOwnPropertyDescriptor(value, key);
      if (!property || property.get) return false;
      if (isObject(property.value) && !codes.has(property.value)) values.add(property.value);
    }
  }
  for (const value of long) codes.set(value, codes.get(value));
  return true;
}

/** `Comparison.remember`. */
export function rememberHash(this: Comparison, value: Value, code: number, weight: number): number {
  if (!(weight >= WORTH_REMEMBERING)) return weight;
  if (!this.hashes && weight < LARGE) return weight;
  if (!isFixed(value)) return NaN;
  this.hashes = codes.set(value, code);
  return 0;
}
