import { COMPARISON, isCustom, type Dict, type Value } from './protocol.js';

/** The name of a built-in, or the prototype of a record class. */
export type Kind = string | object;

const BY_VALUE = /^(Date|Number|String|Boolean|BigInt|Symbol)$/;
const BY_TEXT = /^(RegExp|URL(SearchParams)?)$/;
const BY_ITEMS = /^(Array|Map|Set|(Shared)?ArrayBuffer)$/;

/** Whether a value is an object other than a function. */
export const isObject = (value: unknown): value is Value =>
  typeof value === 'object' && value !== null;

/**
 * Whether a value is an object literal of any realm, or inherits nothing. Query string parsers make
 * the second sort with an empty prototype of their own.
 */
export function isPlain(value: unknown): value is Dict {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    !prototype ||
    (!Object.getPrototypeOf(prototype) &&
      (Object.hasOwn(prototype, 'isPrototypeOf') || !Reflect.ownKeys(prototype).length))
  );
}

/**
 * Names the built-in whose whole state can be read, in any realm. A subclass has no such name,
 * because it may hide more state; Node's `Buffer` is why typed arrays are let through.
 */
export function builtinKind(value: object): string | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return 'Array';
  if (prototype === Object.prototype || isPlain(value)) return 'Object';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // Fake timers put a subclass in the global's place.
  const isExact =
    value.constructor?.name === tag || value.constructor === (globalThis as Dict)[tag];
  return ArrayBuffer.isView(value) ||
    (isExact && (BY_ITEMS.test(tag) || BY_VALUE.test(tag) || BY_TEXT.test(tag)))
    ? tag
    : undefined;
}

/**
 * The kind of an object that is compared by content; only objects of one kind can be equal.
 * `asSuper` looks past an override of `equals`, for the call `super.equals(other)`.
 */
export function kindOf(value: Value, asSuper?: boolean): Kind | undefined {
  const comparison = value[COMPARISON];
  if (!comparison) return builtinKind(value);
  if (!asSuper && isCustom(value.equals)) return undefined;
  return comparison.kind ?? Object.getPrototypeOf(value);
}

/** The name of a Temporal value's class, native or polyfilled, such as `Temporal.PlainDate`. */
export function temporalTag(value: Value): string | undefined {
  const tag = value[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag : undefined;
}

/** Whether the parts of a kind are entries, whose order does not count. */
export const isUnordered = (kind: Kind): boolean =>
  kind === 'Object' || kind === 'Map' || kind === 'Set';

/** What `Reflect.ownKeys` gives, in a fraction of its time. */
export function keysOf(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value);
  const names = Object.getOwnPropertyNames(value);
  return symbols.length ? [...names, ...symbols] : names;
}

/** The content of an object: its items in order, or its `[key, value]` entries. */
export function partsOf(value: Value, kind: Kind): ArrayLike<unknown> {
  if (kind === 'Array') return value as unknown as unknown[];
  const comparison = value[COMPARISON];
  if (typeof kind !== 'string') return comparison!.values!(value);
  if (kind === 'Object') {
    return (comparison?.names ?? keysOf(value)).map((key) => [key, value[key]]);
  }
  if (isUnordered(kind)) {
    return Array.from(value as unknown as Set<unknown>, (item) => (kind === 'Set' ? [item] : item));
  }
  if (BY_VALUE.test(kind)) return [value.valueOf()];
  if (BY_TEXT.test(kind)) return [String(value)];
  if (kind.endsWith('Array')) return value as unknown as Uint8Array;
  const view = value as unknown as DataView<ArrayBuffer>;
  return new Uint8Array(view.buffer ?? view, view.byteOffset, view.byteLength);
}
