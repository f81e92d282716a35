import { SUPPLIED, type Dict } from '../value/protocol.js';

/** Defines a property the way a class defines a method: not enumerable. */
export function defineMember(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Defines a property the way assignment would, but without calling a setter. */
export function defineData(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Defines a method and marks it as the library's own. */
export function supply(owner: object, key: PropertyKey, method: unknown): void {
  (method as Dict)[SUPPLIED] = true;
  defineMember(owner, key, method);
}
