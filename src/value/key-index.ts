import { equals } from './equals.js';
import { hash } from './hash.js';

/** The first of all equal keys to be stored, with its value. */
export interface Entry<K, V> {
  readonly key: K;
  value: V | undefined;
  next: Entry<K, V> | undefined;
}

// Thirty bits are a small integer in every engine, so the native Map need not box them.
const bucketOf = (key: unknown): number => hash(key) >> 2;

/**
 * Finds a stored key by `hash` and `equals`. The native Map or Set beside it keeps the order.
 * @example new KeyIndex().ensure([1, 2]).key // [1, 2]
 */
export class KeyIndex<K, V> {
  readonly #buckets = new Map<number, Entry<K, V>>();

  find(key: unknown, bucket = bucketOf(key)): Entry<K, V> | undefined {
    let entry = this.#buckets.get(bucket);
    while (entry && !equals(entry.key, key)) entry = entry.next;
    return entry;
  }

  ensure(key: K): Entry<K, V> {
    const bucket = bucketOf(key);
    let entry = this.find(key, bucket);
    if (!entry) {
      entry = { key, value: undefined, next: this.#buckets.get(bucket) };
      this.#buckets.set(bucket, entry);
    }
    return entry;
  }

  remove(key: K): Entry<K, V> | undefined {
    const bucket = bucketOf(key);
    const entry = this.find(key, bucket);
    if (!entry) return undefined;
    let before = this.#buckets.get(bucket)!;
    if (before !== entry) {
      while (before.next !== entry) before = before.next!;
      before.next = entry.next;
    } else if (entry.next) this.#buckets.set(bucket, entry.next);
    else this.#buckets.delete(bucket);
    return entry;
  }
}
