// A record as data, in the types.
import type { Flat } from './arguments.js';
import type { NotARecord } from './markers.js';
import type { AnySlot, Slots } from './slot.js';

type Unwritable = undefined | symbol | ((...args: any) => unknown);

type KeysWith<T, Value> = {
  [Key in keyof T]-?: unknown extends T[Key]
    ? never
    : [Extract<T[Key], Value>] extends [never]
      ? never
      : Key;
}[keyof T];

// `JSON.stringify` leaves out a key whose value it cannot write.
type JsonObject<T, Optional = KeysWith<T, Unwritable>> = Flat<
  { -readonly [Key in keyof T as Key extends symbol | Optional ? never : Key]: JsonOf<T[Key]> } & {
    -readonly [
      Key in keyof T as Key extends Optional
        ? [Exclude<T[Key], Unwritable | bigint>] extends [never]
          ? never
          : Exclude<Key, symbol>
        : never
    ]?: JsonOf<T[Key]>;
  }
>;

type JsonItem<T> = JsonOf<T> | (T extends Unwritable ? null : never);

type JsonContent<T> = T extends Unwritable | bigint
  ? never
  : T extends string | number | boolean | null
    ? T
    : T extends readonly unknown[]
      ? number extends T['length']
        ? JsonItem<T[number]>[]
        : { -readonly [At in keyof T]: JsonItem<T[At]> }
      : T extends ReadonlyMap<infer Key, infer Item>
        ? [JsonItem<Key>, JsonItem<Item>][]
        : T extends ReadonlySet<infer Item>
          ? JsonItem<Item>[]
          : JsonObject<T>;

/**
 * What `JSON.stringify` writes for a record, or for a value inside one.
 * @example
 * const order: JsonOf<Order> = await response.json();
 */
export type JsonOf<T> = unknown extends T
  ? T
  : T extends { toJSON(...args: any): infer Written }
    ? OverridesToJson<T> extends true
      ? JsonContent<Written>
      : Written
    : JsonContent<T>;

/**
 * Whether an instance has a `toJSON` other than the supplied one, whose key alone is no relative of
 * `string | 0`. To infer that key would work out the JSON, which may hold the class that is being declared.
 */
export type OverridesToJson<Self> = Self extends { toJSON: unknown }
  ? ((key?: string | 0) => any) extends Self['toJSON']
    ? true
    : false
  : false;

/** One level of a record's JSON. It is a member so that it is worked out only on use. */
export interface Wire<Level> {
  level: Level;
}

// Against a method with several overloads, all generic, the compiler accepts any other. So this one
// never keeps one record from being assigned to another, and an override of `toJSON` may return anything.

declare class Wired<W> {
  [Symbol.fieldchainWire]<Found extends W>(): Found;
  [Symbol.fieldchainWire]<Found extends W>(again: never): Found;
}

/** Carries a record's `Wire` for `toJSON`. A child's takes the place of its parent's. */
export interface HasWire<W extends Wire<unknown>> extends Wired<W> {}

/** One level of a record's JSON. */
export type LevelOf<Self> = Self extends {
  [Symbol.fieldchainWire](again: never): Wire<infer Level>;
}
  ? Level
  : never;

// By its exported name, TypeScript 7 would copy `this` into the declaration of an anonymous class.
type OwnLevel<Self> = LevelOf<Self>;

// One overload is on a class, so that a spread loses the method. It is abstract, so that
// `noImplicitOverride` asks for no `override`; and the other comes first, so that none is required.
// Their parameters let an override take a key, whether optional or not.

interface Writer {
  /** One level of the record's JSON. Dates and nested records are left for `JSON.stringify`. */
  toJSON<Level extends OwnLevel<this> = OwnLevel<this>>(...none: never[]): NoInfer<Level>;
}

declare abstract class Writer {
  /** @ts-ignore The compiler refuses to mix the two kinds, but understands them. */
  abstract toJSON<Json extends JsonContent<LevelOf<this>>>(
    key: string | NotARecord | undefined,
  ): NoInfer<Json>;
}

/** `toJSON`. With a key it is what `JSON.stringify` calls, and typed clients infer that overload. */
export interface WritesJson extends Writer {}

type TypeOf<S extends AnySlot, Member, Otherwise> = S extends { types: infer Types }
  ? Member extends keyof Types
    ? Types[Member]
    : Otherwise
  : Otherwise;

type KeyOf<S extends AnySlot> =
  TypeOf<S, 'alias', never> extends infer Alias extends string
    ? [Alias] extends [never]
      ? S['name']
      : Alias
    : never;

type Shown<List, Kept extends Slots = []> = List extends readonly [
  infer First extends AnySlot,
  ...infer Rest,
]
  ? Shown<Rest, 'hidden' extends First['flags'] ? Kept : [...Kept, First]>
  : Kept;

type WrittenItems<List extends Slots> = {
  -readonly [At in keyof List]: TypeOf<List[At], 'written', List[At]['output']>;
};

/** The `Wire` of a field list. */
export interface WireOf<Traits, List extends Slots> {
  level: 'tuple' extends Traits
    ? WrittenItems<Shown<List>>
    : {
        [S in List[number] as 'hidden' extends S['flags'] ? never : KeyOf<S>]: TypeOf<
          S,
          'written',
          S['output']
        >;
      };
}

type DataOfSlot<S extends AnySlot> = TypeOf<S, 'data', S['input']>;

type IsOmissible<S extends AnySlot, Needed> = S['flags'] & Needed extends never
  ? S['flags'] & ('optional' | 'noInit') extends never
    ? TypeOf<S, 'takesAbsent', false>
    : true
  : false;

type DataItems<List, Done extends unknown[] = []> = List extends readonly [
  infer First extends AnySlot,
  ...infer Rest,
]
  ? DataItems<
      Rest,
      'optional' extends First['flags']
        ? [...Done, DataOfSlot<First>?]
        : [...Done, DataOfSlot<First>]
    >
  : Done;

/** What a class reads. A field with the flag `Needed` has to be there, as a tag in a union does. */
export type DataOf<Traits, List extends Slots, Needed = never> = 'tuple' extends Traits
  ? DataItems<Shown<List>>
  : Flat<
      {
        [
          S in List[number] as IsOmissible<S, Needed> extends true ? never : KeyOf<S>
        ]: DataOfSlot<S>;
      } & {
        [
          S in List[number] as 'derived' extends S['flags']
            ? never
            : IsOmissible<S, Needed> extends true
              ? KeyOf<S>
              : never
        ]?: DataOfSlot<S> | undefined;
      }
    >;
