// What `setOf` and `mapOf` share.
import { isObject } from '../value/kind.js';
import type { Value } from '../value/protocol.js';
import type { Datatype } from './datatype.js';
import { alternativesOf } from './union.js';

/** Whether a value is a Set, or a Map, of any realm or subclass. */
export const isCollection = (value: unknown, tag: 'Set' | 'Map'): value is Value =>
  isObject(value) && value[Symbol.toStringTag] === tag;

/** Tells whether keys of a type have to be matched by value. It asks on first use, past any `() => T`. */
export function keysByValue(key: Datatype): () => boolean {
  let verdict: boolean | undefined;
  return () => (verdict ??= alternativesOf(key).some((type) => type.record));
}
