// The steps of a hash: of one value that is not looked into, and of the parts of one that is.
import { hasOwnEquality } from './foreign.js';
import { builtinKind, isObject, isUnordered, type Kind, temporalTag } from './kind.js';
import {
  COMPARISON,
  type Comparison,
  globalState,
  isCustom,
  isSupplied,
  type Value,
} from './protocol.js';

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

/** Nothing for a symbol that no WeakMap takes: a registered one, or any on an older engine. */
function hashIdentity(value: object): number | undefined {
  const { identities } = shared;
  try {
    return identities.get(value) ?? identities.set(value, randomInt()).get(value);
  } catch {
    return undefined;
  }
}

/** Hashes a primitive by value, and a symbol or anything else by identity. */
export function hashAtom(value: unknown): number {
  let state = SEED;
  if (typeof value === 'number' && value === value) {
    if ((value | 0) === value) return mixIn(mixIn(state, value), 1);
    float.setFloat64(0, value);
    return mixIn(mixIn(mixIn(mixIn(state, float.getInt32(0)), 2), float.getInt32(4)), 2);
  }
  if (typeof value !== 'string') {
    const hasIdentity =
      typeof value === 'symbol'
        ? Symbol.keyFor(value) === undefined
        : isObject(value) || typeof value === 'function';
    const code = hasIdentity ? hashIdentity(value as object) : undefined;
    if (code !== undefined) return code;
  }
  const text = String(value);
  for (let index = 0; index < text.length; index++) state = mixIn(state, text.charCodeAt(index));
  return mixIn(state, typeof value === 'string' ? 4 : 5);
}

/** Sets a kind apart from others with the same parts. A class's code is kept at hand in its comparison. */
export function hashKind(kind: Kind, comparison?: Comparison): number {
  // Every entry of an object, a Set or a Map is an array, so that kind has to cost nothing.
  if (kind === 'Array') return 0;
  if (!comparison) return hashAtom(kind);
  if (comparison.lastKind !== kind) comparison.kindCode = hashAtom((comparison.lastKind = kind));
  return comparison.kindCode!;
}

/**
 * The kind of an object that is hashed by its content. A tuple that equals an array has to hash as
 * one, whatever its `hashCode` says.
 */
export function hashedKind(value: Value, comparison = value[COMPARISON]): Kind | false | undefined {
  if (!comparison) return builtinKind(value);
  if (isCustom(value.equals)) return comparison.equalsAsKind?.(value) && comparison.kind;
  return comparison.kind ?? (!isCustom(value.hashCode) && Object.getPrototypeOf(value));
}

const overrideKinds = /* @__PURE__ */ new WeakMap<object, Kind>();

/**
 * The kind of a record whose `hashCode` is an override that calls `super`. An override of `equals` may
 * span classes, so such records share one kind. If it spans just a plain ancestor, they take that one's.
 */
export function kindForOverride(record: Value): Kind {
  const own: Value = Object.getPrototypeOf(record);
  if (!isCustom(record.equals)) return own;
  if (!overrideKinds.has(own)) {
    overrideKinds.set(own, shared);
    for (let level = own; level; level = Object.getPrototypeOf(level)) {
      try {
        if (record.equals!(Object.create(level, Object.getOwnPropertyDescriptors(record))))
          overrideKinds.set(own, isSupplied(level.equals) ? level : shared);
      } catch {
        // The override needs more than the fields.
      }
    }
  }
  return overrideKinds.get(own)!;
}

/** Hashes an object that has no `hashedKind`. */
export function hashOpaque(value: Value): number {
  if (isCustom(value.hashCode)) {
    const code: unknown = value.hashCode!();
    // An object may be a new one each time, so its identity cannot count.
    const isInt32 = typeof code === 'number' ? (code | 0) === code : Object(code) === code;
    return isInt32 ? (code as number) | 0 : hashAtom(code);
  }
  const tag = temporalTag(value);
  // With the calendar but without the zone's name, since one zone can have two.
  if (tag) return fold(tag, [String(value).replace(/\[[^=]*]/, '')], hashAtom);
  // Nothing is known of a custom `equals` that has no `hashCode` beside it: only a constant is safe.
  return hasOwnEquality(value) ? 0 : hashAtom(value);
}

export function fold(
  kind: Kind,
  parts: ArrayLike<unknown>,
  hashPart: (part: unknown) => number,
  comparison?: Comparison,
): number {
  const unordered = isUnordered(kind);
  let state = SEED;
  for (let index = 0; index < parts.length; index++) {
    const code = hashPart(parts[index]);
    state = unordered ? (state + code) | 0 : mixIn(state, code);
  }
  return endHash(state, parts.length ^ hashKind(kind, comparison));
}
