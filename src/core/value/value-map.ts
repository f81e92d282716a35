import type { KeyLike } from '../../static-types/instance.js';
import { subclassCopier } from './clone.js';
import { misuse, sortOf } from './errors.js';
import { KeyIndex } from './key-index.js';
import { type Class, COMPARISON, type Comparison } from './protocol.js';
import { ITERATE } from './value-set.js';

let comparison: Comparison | undefined;

function requireFunction(method: string, callback: unknown): void {
  if (typeof callback !== 'function')
    throw misuse('ValueMap', `${method} got ${sortOf(callback)}. Pass a function.`);
}

/**
 * A Map whose keys are matched by `equals` and `hash`. Do not change a key while it is stored.
 * @example
 * const names = new ValueMap([[new Point(0, 0), 'origin']]);
 * names.get(new Point(0, 0)); // 'origin'
 */
export class ValueMap<K, V> extends Map<K, V> {
  /** @internal */
  static displayName = 'ValueMap';

  #index = new KeyIndex<K, V>();

  /** Groups items under the keys that `keyOf` gives, as `Map.groupBy` does, but by value. */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): ValueMap<K, T[]> {
    requireFunction('groupBy', keyOf);
    const groups = new ValueMap<K, T[]>();
    let index = 0;
    for (const item of items) groups.getOrInsert(keyOf(item, index++), []).push(item);
    return groups;
  }

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    for (const entry of entries ?? []) {
      if (Object(entry) !== entry)
        throw misuse('ValueMap', `got ${sortOf(entry)} as an entry. Pass [key, value] pairs.`);
      this.set(entry[0], entry[1]);
    }
  }

  /** @internal */
  get [COMPARISON](): Comparison {
    return (comparison ??= { kind: 'Map', copy: subclassCopier(ValueMap as unknown as Class) });
  }

  /** @internal */
  get [ITERATE](): () => MapIterator<[K, V]> {
    return () => super.entries();
  }

  /** @internal */
  override entries(): MapIterator<[K, V]> {
    return this[ITERATE]();
  }

  // The compiler infers from the last signature, so that one names the key's type alone.
  override get(key: KeyLike<K>): V | undefined;
  override get(key: K): V | undefined;
  override get(key: KeyLike<K>): V | undefined {
    const place = this.#index.find(key);
    return place < 0 ? undefined : this.#index.values[place];
  }

  override has(key: KeyLike<K>): boolean;
  override has(key: K): boolean;
  override has(key: KeyLike<K>): boolean {
    return this.#index.find(key) >= 0;
  }

  override set(key: K, value: V): this {
    this.#store(key, value);
    return this;
  }

  override delete(key: KeyLike<K>): boolean;
  override delete(key: K): boolean;
  override delete(key: KeyLike<K>): boolean {
    const place = this.#index.find(key);
    return place >= 0 && super.delete(this.#index.remove(place));
  }

  override clear(): void {
    this.#index = new KeyIndex();
    super.clear();
  }

  // As in a native Map, these call no method that a subclass may have overridden.

  /** The key's value, after storing `value` if it had none. */
  getOrInsert(key: K, value: V): V {
    const place = this.#index.find(key);
    return place < 0 ? this.#store(key, value) : this.#index.values[place]!;
  }

  /** The key's value, after storing the result of `compute` if it had none. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    requireFunction('getOrInsertComputed', compute);
    const place = this.#index.find(key);
    if (place >= 0) return this.#index.values[place]!;
    return this.#store(key, compute(key === 0 ? (0 as K) : key));
  }

  #store(key: K, value: V): V {
    const index = this.#index;
    const place = index.ensure(key);
    super.set(index.keys[place]!, value);
    return (index.values[place] = value);
  }
}
