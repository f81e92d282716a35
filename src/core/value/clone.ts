import { builtinKind, isObject } from './kind.js';
import {
  type Class,
  COMPARISON,
  type CopyCollection,
  defineData,
  type Entries,
  type Value,
} from './protocol.js';

/** The kind of a mutable container, which instances must not share as a default. */
export function mutableKind(value: unknown): string | false {
  if (!isObject(value) || value[COMPARISON]?.names) return false;
  const kind = value[COMPARISON]?.kind ?? builtinKind(value) ?? '';
  // Freezing does nothing to what the others hold.
  if (kind === 'Array' || kind === 'Object') return !Object.isFrozen(value) && kind;
  return /^(Map|Set|Date|URL.*|.+Array|ArrayBuffer)$/.test(kind) && kind;
}

/** Puts entries into a Map or a Set, by the `set` or the `add` of `methods`. */
export function fillCollection(collection: Value, entries: Entries, methods = collection): Value {
  const put = (methods.set ?? methods.add) as (key: unknown, value: unknown) => unknown;
  for (const [key, value] of entries) put.call(collection, key, value);
  return collection;
}

/** For a native Map or Set, or one of ours. */
export const copyCollection: CopyCollection = (source, change) => {
  const own = source[COMPARISON]?.copy;
  if (own) return own(source, change);
  const copy = new (source.constructor as Class)();
  return fillCollection(
    copy,
    change([...(source as unknown as Map<unknown, unknown>).entries()], copy),
  );
};

/**
 * `copyCollection` for `Base` and its subclasses. Their constructors and overrides run, for what they
 * keep beside the entries, but may need arguments or drop entries. So those are then put in as they are.
 */
export const subclassCopier =
  (Base: Class): CopyCollection =>
  (source, change) => {
    const methods = Base.prototype as Value & Map<unknown, unknown>;
    let made: Value | undefined;
    try {
      made = new (source.constructor as Class)();
    } catch {
      // It needs arguments.
    }
    const copy: Value = made ?? Reflect.construct(Base, [], source.constructor);
    const keys = Object.keys(source);
    for (const key of keys) {
      if (copy[key] === undefined)
        defineData(copy, key, clone(source[key], new Map([[source, copy]])));
    }
    const entries = change([...methods.entries.call(source)], copy);
    if (made && source.constructor !== Base) {
      try {
        fillCollection(copy, entries);
      } catch {
        // An override has missed what its constructor would have given it.
      }
      methods.clear.call(copy);
    }
    // A limit or a total is the source's, and not that of a constructor's default.
    for (const key of keys)
      if (Object(source[key]) !== source[key]) Reflect.set(copy, key, source[key]);
    return fillCollection(copy, entries, methods);
  };

/** Copies mutable containers deeply, keeping their cycles. Anything else is shared. */
export function clone(value: unknown, copies?: Map<unknown, unknown>): unknown {
  const kind = mutableKind(value);
  if (!kind) return value;
  const source = value as Value;
  if (kind === 'Date') return new Date(+source);
  if (kind.startsWith('URL')) return new (source.constructor as Class)(source);
  if (kind === 'ArrayBuffer') return (value as ArrayBuffer).slice(0);
  // A Buffer's own `slice` shares its memory.
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
  if (kind === 'Array' && !source.length) return [];
  const known = copies ?? new Map();
  if (known.has(source)) return known.get(source);
  if (kind === 'Map' || kind === 'Set') {
    return copyCollection(source, (entries, copy) => {
      known.set(source, copy);
      return entries.map(([key, item]) => [clone(key, known), clone(item, known)]);
    });
  }
  const copy =
    kind === 'Object'
      ? Object.create(Object.getPrototypeOf(source))
      : new (source.constructor as Class)();
  known.set(source, copy);
  for (const key of Reflect.ownKeys(source)) {
    const property = Object.getOwnPropertyDescriptor(source, key)!;
    if ('value' in property) property.value = clone(property.value, known);
    Object.defineProperty(copy, key, property);
  }
  return copy;
}

/** `clone` for a value that is copied often, which is most often no container or an empty list. */
export function copierOf(value: unknown): () => unknown {
  const kind = mutableKind(value);
  return () =>
    !kind ? value : kind === 'Array' && !(value as unknown[]).length ? [] : clone(value);
}
