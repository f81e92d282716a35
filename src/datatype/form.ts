import { isObject } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';

/** A quick test that passes what `JSON.parse` makes. `isPlain` has the whole rule. */
export const isJsonObject = (data: unknown): data is Dict =>
  (data as object | undefined)?.constructor === Object;

/** A query string or a form as a plain object, in which a repeated key is a list. Else the input. */
export function fromForm(input: unknown): unknown {
  const tag = isObject(input) && input[Symbol.toStringTag];
  if (tag !== 'URLSearchParams' && tag !== 'FormData') return input;
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of input as Iterable<[string, unknown]>) {
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  return Object.fromEntries(
    [...lists].map(([key, list]) => [key, list.length > 1 ? list : list[0]]),
  );
}
