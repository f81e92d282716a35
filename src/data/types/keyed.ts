// What `setOf` and `mapOf` share.
import { equals } from '../../core/value/equals.js';
import { isObject } from '../../core/value/kind.js';
import { COMPARISON, type Comparison, type Value } from '../../core/value/protocol.js';
import { ValueMap } from '../../core/value/value-map.js';
import { operand, type Operand, OWN_SIDE, ValueSet } from '../../core/value/value-set.js';
import { alternativesOf, type Datatype } from '../datatype/datatype.js';

/** Whether a value is a Set, or a Map, of any realm or subclass. */
export const isCollection = (value: unknown, tag: 'Set' | 'Map'): value is Value =>
  isObject(value) && value[Symbol.toStringTag] === tag;

/** How the keys of a type are matched. */
interface Matching {
  /** Whether a new collection of these keys has to go by value. */
  isByValue(keys: unknown[]): boolean;
  /** Whether equal keys are all kept. A Map of records has always gone by value, so none was written with any. */
  keepsRepeats(): boolean;
  /** Whether a collection from the program can be stored itself. */
  isFit(collection: Value): boolean;
}

const hasPrimitiveValues = (type: Datatype): boolean =>
  type.variant === 'literal' ||
  (!('innerTypes' in type) && [true, '', 0, 0n].some((sample) => type.accepts(sample)));

// Codecs, schemas and `Unknown` do not say what they hold, so there the keys decide.
const isOpen = ({ variant }: Datatype): boolean => variant === 'codec' || variant === 'schema';

export function matchingOf(key: Datatype): Matching {
  // This is worked out on first use, since a `() => T` may not be ready before.
  let holds: { records: boolean; objects: boolean } | undefined;
  function held(): NonNullable<typeof holds> {
    const types = alternativesOf(key);
    return (holds = {
      records: types.some((type) => type.variant === 'record'),
      objects: types.some((type) => !isOpen(type) && !hasPrimitiveValues(type)),
    });
  }
  return {
    isByValue: (keys) => (holds ?? held()).objects || keys.some(isObject),
    keepsRepeats: () => !(holds ?? held()).records,
    isFit(collection) {
      if (collection[COMPARISON]) return true;
      if ((holds ?? held()).records) return false;
      const objects = [...(collection as unknown as Set<unknown>).keys()].filter(isObject);
      return objects.length < 2 || new ValueSet(objects).size === objects.length;
    },
  };
}

let repeating: Comparison | undefined;

/**
 * A Map that was written with equal keys, as a native one can hold two equal Dates. It lists every entry,
 * so that none is lost, and a look-up finds the last.
 */
export class RepeatingMap extends ValueMap<unknown, unknown> {
  constructor(pairs: [unknown, unknown][] = []) {
    super();
    this.#fill(pairs);
  }

  #fill(pairs: [unknown, unknown][]): this {
    const last = new ValueMap(pairs.map(([key], at) => [key, at]));
    pairs.forEach(([key, value], at) =>
      last.get(key) === at ? this.set(key, value) : Map.prototype.set.call(this, key, value),
    );
    return this;
  }

  override get [COMPARISON](): Comparison {
    return (repeating ??= {
      kind: 'Map',
      copy(source, change) {
        const copy = new RepeatingMap();
        const entries = [...(source as unknown as RepeatingMap)];
        return copy.#fill(change(entries, copy as unknown as Value)) as unknown as Value;
      },
    });
  }

  override delete(key: unknown): boolean {
    const isFound = super.delete(key);
    for (const other of isFound ? this.keys() : [])
      if (equals(other, key)) Map.prototype.delete.call(this, other);
    return isFound;
  }
}

// V8 hashes a bigint by its lowest 64 bits, so a Set or a Map of many that share those takes quadratic
// time. These two keep each bigint in a box, which the engine hashes by identity.

const HARMLESS_COLLISIONS = 100;

/** Whether so many of some keys collide that they need boxes. */
export function collide(keys: unknown[]): boolean {
  if (keys.length <= HARMLESS_COLLISIONS) return false;
  const wide = keys.filter((key) => typeof key === 'bigint' && key !== BigInt.asIntN(65, key));
  const lowBits = (wide as bigint[]).map((key) => `${BigInt.asUintN(64, key < 0n ? -key : key)}`);
  return wide.length - new Set(lowBits).size > HARMLESS_COLLISIONS;
}

const boxed = (key: unknown): unknown => (typeof key === 'bigint' ? Object(key) : key);

const unboxed = (key: unknown): unknown => (key instanceof BigInt ? key.valueOf() : key);

export class BoxingSet extends ValueSet<unknown> {
  override [OWN_SIDE](): Operand<unknown> {
    return operand(this);
  }

  override has(member: unknown): boolean {
    return super.has(boxed(member));
  }

  override add(member: unknown): this {
    return super.add(boxed(member));
  }

  override delete(member: unknown): boolean {
    return super.delete(boxed(member));
  }

  override forEach(visit: (a: unknown, b: unknown, set: this) => void, self?: unknown): void {
    for (const member of this) visit.call(self, member, member, this);
  }

  override *values(): SetIterator<unknown> {
    for (const member of super.values()) yield unboxed(member);
  }

  override *entries(): SetIterator<[unknown, unknown]> {
    for (const member of this) yield [member, member];
  }

  override keys(): SetIterator<unknown> {
    return this.values();
  }

  override [Symbol.iterator](): SetIterator<unknown> {
    return this.values();
  }
}

export class BoxingMap extends ValueMap<unknown, unknown> {
  override has(key: unknown): boolean {
    return super.has(boxed(key));
  }

  override get(key: unknown): unknown {
    return super.get(boxed(key));
  }

  override set(key: unknown, value: unknown): this {
    return super.set(boxed(key), value);
  }

  override getOrInsert(key: unknown, value: unknown): unknown {
    return super.getOrInsert(boxed(key), value);
  }

  override getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown): unknown {
    return super.getOrInsertComputed(boxed(key), () => compute(key));
  }

  override delete(key: unknown): boolean {
    return super.delete(boxed(key));
  }

  override forEach(visit: (value: unknown, key: unknown, map: this) => void, self?: unknown): void {
    for (const [key, value] of this) visit.call(self, value, key, this);
  }

  override *entries(): MapIterator<[unknown, unknown]> {
    for (const [key, value] of super.entries()) yield [unboxed(key), value];
  }

  override *keys(): MapIterator<unknown> {
    for (const key of super.keys()) yield unboxed(key);
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries();
  }
}
