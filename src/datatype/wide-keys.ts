// V8 hashes a bigint by its lowest 64 bits, so a Set or a Map of many that share those takes quadratic
// time. These two keep each bigint in a box, which the engine hashes by identity.
import { ValueMap } from '../value/value-map.js';
import { ValueSet } from '../value/value-set.js';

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
