/** A cache by name that does not keep its values alive. */
export type WeakCache<T extends object> = Map<string, { deref(): T | undefined }>;

let registry: FinalizationRegistry<[WeakCache<object>, string]> | undefined;

/** Stores a value until nothing else refers to it. A runtime without weak references keeps it. */
export function remember<T extends object>(cache: WeakCache<T>, name: string, value: T): T {
  if (typeof FinalizationRegistry === 'undefined') cache.set(name, { deref: () => value });
  else {
    cache.set(name, new WeakRef(value));
    (registry ??= new FinalizationRegistry(forget)).register(value, [cache, name]);
  }
  return value;
}

function forget([cache, name]: [WeakCache<object>, string]): void {
  if (!cache.get(name)?.deref()) cache.delete(name);
}
