// `JSON.stringify` writes a Set or a Map as `{}`. The containers on the way to one are copied, with
// an array in its place.
import { isObject } from '../value/kind.js';
import { COMPARISON, defineMember, type Class, type Dict, type Value } from '../value/protocol.js';
import { SHAPE } from './shape.js';

// Deeper values, and cycles, are left to a walk that needs no stack.
const QUICK_DEPTH = 100;

export const collectionTag = (value: object): string | undefined =>
  / ((Weak)?(Map|Set))]/.exec(Object.prototype.toString.call(value))?.[1];

/** Whether `JSON.stringify` is sure to lose nothing of a value. With `lacksRecords`, it must also hold no record. */
export function isWritable(value: unknown, lacksRecords?: boolean, room = QUICK_DEPTH): boolean {
  if (!isObject(value)) return true;
  if (typeof value.toJSON === 'function') return !(lacksRecords && value[SHAPE]);
  if (ArrayBuffer.isView(value)) return true;
  const items = Array.isArray(value) ? value : !collectionTag(value) && Object.values(value);
  return !!room && !!items && items.every((item) => isWritable(item, lacksRecords, room - 1));
}

const shallowCopy = (value: Value): Dict =>
  (Array.isArray(value) || collectionTag(value)
    ? [...(value as unknown as unknown[])]
    : { ...value }) as Dict;

/**
 * Copies the containers that lead to a collection or a record, and keeps their cycles. It gives each
 * one's copy; `refuse` is told of a collection that cannot be listed.
 */
export function copyContainers(root: Value, refuse: (what: string) => never): Map<Value, Dict> {
  const copies = new Map<Value, Dict>();
  const copyOf = (value: Value): Dict => {
    const tag = collectionTag(value);
    if (tag?.startsWith('Weak')) refuse(tag);
    return copies.get(value) ?? copies.set(value, shallowCopy(value)).get(value)!;
  };
  copyOf(root);
  for (const copy of copies.values()) {
    for (const [key, item] of Object.entries(copy))
      if (!isWritable(item, true) && !(item as Value)[SHAPE]) copy[key] = copyOf(item as Value);
  }
  return copies;
}

/** A container like this one, with a `toJSON` that gives the result of `write`, as a Date's gives its text. */
export function withToJSON(value: Value, write: (content: Dict) => unknown): Dict {
  const tag = collectionTag(value);
  if (tag?.startsWith('Weak')) return value;
  const twin = (value[COMPARISON]?.copy?.(value, (entries) => entries) ??
    (tag ? new ((globalThis as Dict)[tag] as Class)(value) : shallowCopy(value))) as Value;
  // Only a serialiser passes a key. A test runner's snapshot shows the container.
  defineMember(twin, 'toJSON', (key: unknown) =>
    key === undefined ? value : write(shallowCopy(twin)),
  );
  return twin;
}
