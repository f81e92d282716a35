// What a record shows to the rest of the library. The symbols are registered, so that two loaded
// copies of the package understand each other's records.

/** On a prototype: the `Comparison` that equality, order and hash follow. */
export const COMPARISON = Symbol.for('fieldchain.comparison');
/** On a prototype: the `Printing` that `repr` and `console.log` follow. */
export const PRINTING = Symbol.for('fieldchain.printing');
/** On a method: the library supplied it, so a walk may do its work without calling it. */
const SUPPLIED = Symbol.for('fieldchain.supplied');
/** On a generated method: the same work as a plain function, which the free functions prefer. */
export const STEP = Symbol.for('fieldchain.step');
/** The hook that `console.log` calls in Node, Bun and Deno. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** How deep printing and deep conversion go. */
export const MAX_DEPTH = 200;
/** How deep decoding and encoding go. */
export const MAX_DATA_DEPTH = 1000;

/** Any object, read by key. */
export type Dict = Record<PropertyKey, unknown>;

/** Any class. */
export interface Class {
  new (...args: unknown[]): Value;
  readonly prototype: Value;
}

/** An object, with the members that it may have as a value. */
export interface Value extends Dict {
  [COMPARISON]?: Comparison;
  [PRINTING]?: Printing;
  equals?: (other: unknown) => unknown;
  compare?: (other: unknown) => number;
  hashCode?: () => number;
}

/** A Set's entries have each member twice, as its `entries` gives them. */
export type Entries = [key: unknown, value: unknown][];

/** Copies a Map or a Set. `change` is given its entries and the empty copy, and says what goes in. */
export type CopyCollection = (
  source: Value,
  change: (entries: Entries, copy: Value) => Entries,
) => Value;

/** Keeps the hashes that cannot change. */
export interface HashMemo {
  recall(record: Value): number | undefined;
  remember(record: Value, code: number): void;
  /** For a generated constructor: the class `Slot`, which gives a record room for its hash. */
  readonly source: string;
}

/** What of an object counts for equality, order and hash. */
export interface Comparison {
  /** The built-in that it counts as. Without one, it equals only its own class. */
  kind?: string | undefined;
  names?: readonly string[];
  /** The kind that was hashed last, and its hash. Sibling classes share one comparison. */
  lastKind?: unknown;
  kindCode?: number;
  /** Set if any of those has a `compare` function: what each field's value counts as. */
  keys?: readonly (((value: unknown) => unknown) | undefined)[] | undefined;
  /** Whether an override of `equals` leaves a record equal to its `kind`, and by all of its fields. */
  equalsAsKind?: ((record: Value) => boolean) | undefined;
  /** The order of one of its records and any other record, where their classes decide that. */
  orderAcross?: ((a: Value, b: Value) => number | undefined) | undefined;
  /** Set for a class with tags: the order of one of its records and one of another class, or else 0. */
  orderByTags?: ((a: Value, b: Value) => number) | undefined;
  /** Set for a class that freezes its records. */
  memo?: HashMemo | undefined;
  /** Gives or sets the hash in a record's `#private` field. It gives `false` if the record has none. */
  slot?: ((record: Value, code?: number) => number | undefined | false) | undefined;
  values?: (record: Value) => ArrayLike<unknown>;
  /** Set on `ValueMap` and `ValueSet`, whose subclasses may have constructors of their own. */
  copy?: CopyCollection;
}

/** A field, as far as printing cares. */
interface PrintedField {
  readonly name: string;
  readonly repr?: boolean | ((value: never) => string) | undefined;
}

/** What of a record is printed, and in which brackets. */
export interface Printing {
  /** In place of `(`, `=` and `)`. */
  marks?: string[] | undefined;
  fields: (record: Value) => readonly PrintedField[];
}

/** Whether a method is the library's own. */
export const isSupplied = (method: unknown): boolean => !!(method as Dict | undefined)?.[SUPPLIED];

/** Whether a method was written by the user, and so has to be called. */
export const isCustom = (method: unknown): boolean =>
  typeof method === 'function' && !isSupplied(method);

/** Defines a property the way a class defines a method: not enumerable. */
export function defineMember(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, {
    value,
    writable: true,
    enumerable: false,
    configurable: true,
  });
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

/** Marks a function as the library's own. */
export function supplied<Method>(method: Method): Method {
  (method as Dict)[SUPPLIED] = true;
  return method;
}

export const supply = (owner: object, key: PropertyKey, method: unknown): void =>
  defineMember(owner, key, supplied(method));

/** State that all loaded copies of the package share. Where the global object is frozen, each has its own. */
export function globalState<T>(name: string, create: () => T): T {
  const key = Symbol.for(name);
  const value = ((globalThis as Dict)[key] as T | undefined) ?? create();
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}

/** A function that works out its answer once for each object, and does not keep that object alive. */
export function memoize<Of extends object, T>(compute: (object: Of) => T): (object: Of) => T {
  const answers = new WeakMap<Of, T>();
  return (object) => answers.get(object) ?? answers.set(object, compute(object)).get(object)!;
}

/** The nearest object in a prototype chain that has a key as its own. */
export function ownerOf(start: Value, key: PropertyKey): Value | null {
  let level = start;
  while (level && !Object.hasOwn(level, key)) level = Object.getPrototypeOf(level);
  return level;
}
