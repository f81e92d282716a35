import type { Dict } from './protocol.js';

/** State that all loaded copies of the package share. Where the global object is frozen, each has its own. */
export function globalState<T>(name: string, create: () => T): T {
  const key = Symbol.for(name);
  const value = ((globalThis as Dict)[key] as T | undefined) ?? create();
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
