// A call that is stopped at `super()` has had the caller's own lists and objects.
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';

/** Gives a function that puts back the items of the arrays, and the properties of the plain objects, among some values. */
export function undoFor(values: readonly unknown[]): () => void {
  const containers = values.filter(
    (value) => (Array.isArray(value) || isPlain(value)) && !Object.isFrozen(value),
  ) as Dict[];
  const copies = containers.map(
    (value) => (Array.isArray(value) ? value.slice() : { ...value }) as Dict,
  );
  return () =>
    containers.forEach((value, at) => {
      const copy = copies[at]!;
      for (const key of Reflect.ownKeys(copy))
        if (!Object.is(value[key], copy[key])) Reflect.set(value, key, copy[key]);
      for (const key of Object.keys(value))
        if (!Object.hasOwn(copy, key)) Reflect.deleteProperty(value, key);
    });
}
