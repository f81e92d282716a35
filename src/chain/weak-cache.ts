/** A cache that does not keep its values alive. */
export type WeakCache<T extends object> = Map<unknown, { deref(): T | undefined }>;

let registry: FinalizationRegistry<() => void> | undefined;

/** Calls `action` some time after `value` is collected; never, on a runtime that cannot tell. */
function whenCollected(value: object, action: () => void): boolean {
  if (typeof FinalizationRegistry === 'undefined') return false;
  (registry ??= new FinalizationRegistry((run) => run())).register(value, action);
  return true;
}

// Apart from `remember`, so that the closure cannot hold the value.
const forgetter = (cache: WeakCache<object>, key: unknown) => (): void => {
  if (!cache.get(key)?.deref()) cache.delete(key);
};

/** Stores a value until nothing else refers to it. A runtime without weak references keeps it. */
export function remember<T extends object>(cache: WeakCache<T>, key: unknown, value: T): T {
  const isWeak = whenCollected(value, forgetter(cache, key));
  cache.set(key, isWeak ? new WeakRef(value) : { deref: () => value });
  return value;
}

/** Calls `action` once the garbage collector has run `count` times. */
export function afterCollections(count: number, action: () => void): void {
  whenCollected({}, count > 1 ? () => afterCollections(count - 1, action) : action);
}
