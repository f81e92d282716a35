import { builtinKind, isObject } from './kind.js';
import { COMPARISON, type Class, type Value } from './protocol.js';

/** The kind of a mutable container, which instances must not share as a default. */
export function mutableKind(value: unknown): string | false {
  if (!isObject(value) || Object.isFrozen(value) || value[COMPARISON]?.names) return false;
  const kind = value[COMPARISON]?.kind ?? builtinKind(value) ?? '';
  return /^(Array|Object|Map|Set|Date)$/.test(kind) && kind;
}

/** Copies mutable containers deeply, keeping their cycles. Anything else is shared. */
export function clone(value: unknown, copies?: Map<unknown, unknown>): unknown {
  const kind = mutableKind(value);
  if (!kind) return value;
  const source = value as Value;
  if (kind === 'Date') return new Date(+source);
  if (kind === 'Array' && !source.length) return [];
  const known = copies ?? new Map();
  if (known.has(source)) return known.get(source);
  const copy =
    kind === 'Object'
      ? Object.create(Object.getPrototypeOf(source))
      : new (source.constructor as Class)();
  known.set(source, copy);
  if (kind === 'Map' || kind === 'Set') {
    (source as unknown as Map<unknown, unknown>).forEach((item, key) =>
      (copy.set ?? copy.add).call(copy, clone(key, known), clone(item, known)),
    );
  } else {
    for (const key of Reflect.ownKeys(source)) {
      const property = Object.getOwnPropertyDescriptor(source, key)!;
      if ('value' in property) property.value = clone(property.value, known);
      Object.defineProperty(copy, key, property);
    }
  }
  return copy;
}

/** `clone` for a value that is copied often, which is most often no container or an empty list. */
export function copierOf(value: unknown): () => unknown {
  const kind = mutableKind(value);
  return () =>
    !kind ? value : kind === 'Array' && !(value as unknown[]).length ? [] : clone(value);
}
