import { hasOwnEquality } from './foreign.js';
import { FUEL, meet, type Guard } from './guard.js';
import { isObject, isUnordered, kindOf, partsOf, temporalTag, type Kind } from './kind.js';
import { COMPARISON, globalState, isCustom, STEP, type Dict, type Value } from './protocol.js';

const randomInt = (): number => (Math.random() * 2 ** 32) | 0;

// Equal values must hash alike even when they come from two copies of the package.
const shared = /* @__PURE__ */ globalState('fieldchain.hash', () => ({
  seed: randomInt(),
  identities: new WeakMap<object, number>(),
}));

/** Where every hash starts. */
export const SEED = /* @__PURE__ */ (() => shared.seed)();

// Secret, or one input could be chosen to undo what the last did. Odd, so that no bit is lost.
const FACTOR = /* @__PURE__ */ (() => 0x9e3779b1 ^ (SEED << 1))();

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Mixes one more number into a hash. A change in the top bits comes through any factor in a way that
 * can be foreseen, so two raw 32-bit inputs must never follow each other.
 */
export function mixIn(state: number, input: number): number {
  const product = Math.imul(state ^ input, FACTOR);
  return product ^ (product >>> 15);
}

/** Ends the hash of an object's parts. `mark` is their count, xor its `hashKind`. */
export const endHash = (state: number, mark: number): number => mixIn(mixIn(state, mark), 3);

/** Hashes a primitive by value, and anything else by identity. */
export function hashAtom(value: unknown): number {
  let state = SEED;
  if (typeof value === 'number' && value === value) {
    if ((value | 0) === value) return mixIn(mixIn(state, value), 1);
    float.setFloat64(0, value);
    return mixIn(mixIn(mixIn(mixIn(state, float.getInt32(0)), 2), float.getInt32(4)), 2);
  }
  if (isObject(value) || typeof value === 'function') {
    if (!shared.identities.has(value)) shared.identities.set(value, randomInt());
    return shared.identities.get(value)!;
  }
  const text = String(value);
  for (let index = 0; index < text.length; index++) state = mixIn(state, text.charCodeAt(index));
  return mixIn(state, typeof value === 'string' ? 4 : 5);
}

/**
 * Sets a kind apart from others with the same parts. A class goes by the names of its fields: where
 * two in one union have the same names, their tags differ.
 */
export function hashKind(kind: Kind): number {
  // Every entry of an object, a Set or a Map is an array, so that kind has to cost nothing.
  if (typeof kind === 'string') return kind === 'Array' ? 0 : hashAtom(kind);
  const comparison = (kind as Value)[COMPARISON]!;
  return (comparison.code ??= hashAtom(String(comparison.names)));
}

// An object that is hashed by its content has a kind here; any other goes to `hashOpaque`.
const hashedKind = (value: Value): Kind | false | undefined =>
  !(value[COMPARISON] && isCustom(value.hashCode)) && kindOf(value);

function hashOpaque(value: Value): number {
  if (isCustom(value.hashCode)) return value.hashCode!() | 0;
  const tag = temporalTag(value);
  // With the calendar but without the zone's name, since one zone can have two.
  if (tag) return fold(tag, [String(value).replace(/\[[^=]*]/, '')], hashAtom);
  // Nothing is known of a custom `equals` that has no `hashCode` beside it: only a constant is safe.
  return hasOwnEquality(value) ? 0 : hashAtom(value);
}

function fold(kind: Kind, parts: ArrayLike<unknown>, hashPart: (part: unknown) => number): number {
  const unordered = isUnordered(kind);
  let state = SEED;
  for (let index = 0; index < parts.length; index++) {
    const code = hashPart(parts[index]);
    state = unordered ? (state + code) | 0 : mixIn(state, code);
  }
  return endHash(state, parts.length ^ hashKind(kind));
}

// Gives what recursion would, but without it and visiting each object once. A part that leads
// into a cycle counts as a constant, since equal cycles can differ in length.
function hashGraph(root: Value, rootKind: Kind): number {
  const codes = new Map<unknown, number | null>([[root, null]]);
  const stack = [{ value: root, kind: rootKind, parts: partsOf(root, rootKind), next: 0 }];
  let code = 0;
  for (let top; (top = stack.at(-1));) {
    if (top.next < top.parts.length) {
      const value = top.parts[top.next++];
      if (!isObject(value) || codes.has(value)) continue;
      const kind = hashedKind(value);
      codes.set(value, kind ? null : hashOpaque(value));
      if (kind) stack.push({ value, kind, parts: partsOf(value, kind), next: 0 });
    } else {
      let cyclic = false;
      code = fold(top.kind, top.parts, (part) => {
        const known = isObject(part) ? codes.get(part) : hashAtom(part);
        cyclic ||= known === null;
        return known ?? 0;
      });
      if (!cyclic) codes.set(top.value, code);
      stack.pop();
    }
  }
  return code;
}

// Recurses, unless the value proves too deep or holds a repeat.
function hashContent(root: Value, rootKind: Kind): number {
  const guard: Guard = { fuel: FUEL };
  let room = FUEL;
  function hashPart(value: unknown): number {
    if (!isObject(value)) return hashAtom(value);
    if (!room) guard.repeats = true;
    if (guard.repeats || (--guard.fuel < 1 && !meet(guard, value, root))) return 0;
    const kind = hashedKind(value);
    room--;
    const code = kind ? fold(kind, partsOf(value, kind), hashPart) : hashOpaque(value);
    room++;
    return code;
  }
  const code = fold(rootKind, partsOf(root, rootKind), hashPart);
  return guard.repeats ? hashGraph(root, rootKind) : code;
}

/** The supplied `hashCode` method: by fields, even when it is called from an override. */
export function hashFields(record: Value): number {
  // Beside a custom `equals` alone, only a constant is sure to agree with it.
  const kind = kindOf(record, isCustom(record.hashCode));
  return kind ? hashContent(record, kind) : 0;
}

/**
 * An int32 that is the same for equal values. It is seeded per process: never store it.
 * @example
 * hash(new Point(1, 2)) === hash(new Point(1, 2)); // true
 */
export function hash(value: unknown): number {
  if (!isObject(value)) return hashAtom(value);
  const step = (value.hashCode as Dict | undefined)?.[STEP] as typeof hash | undefined;
  if (step) return step(value);
  const kind = hashedKind(value);
  return kind ? hashContent(value, kind) : hashOpaque(value);
}
