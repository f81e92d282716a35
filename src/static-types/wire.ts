// A record as data, in the types.
import type { Flat } from './arguments.js';
import type { NotARecord } from './markers.js';
import type { AnySlot, Slots } from './slot.js';

type Unwritable = undefined | symbol | ((...args: any) => unknown);

// This filters with `as`, since an index signature would hide the other keys from a lookup by `keyof T`.
type KeysWith<T, Value> = keyof {
  [
    Key in keyof T as unknown extends T[Key]
      ? never
      : [Extract<T[Key], Value>] extends [never]
        ? never
        : Key
  ]: unknown;
};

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

// If the exported name were used here, TypeScript 7 would copy `this` into the declaration of an anonymous class.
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

type WrittenOf<S extends AnySlot> = TypeOf<S, 'written', S['output']>;

/** A tuple's array ends at its last item that is not absent. */
type WrittenItems<List, Tail extends unknown[] = []> = List extends readonly [
  ...infer Before,
  infer Last extends AnySlot,
]
  ? [undefined, true] extends [WrittenOf<Last>, MayBeLeftOut<Last>]
    ? WrittenItems<Before, [WrittenOf<Last>?, ...Tail]>
    : [...{ -readonly [At in keyof List]: WrittenOf<List[At] & AnySlot> }, ...Tail]
  : Tail;

// An untyped field with a default may hold `undefined`, but is not read as that.
type MayBeLeftOut<S extends AnySlot> =
  unknown extends WrittenOf<S>
    ? 'optional' extends TypeOf<S, 'given', never>
      ? true
      : false
    : IsOmissible<S, never>;

type RestIn<Each extends AnySlot, Without> = Each extends unknown
  ? 'rest' extends Each['flags']
    ? Without & Each['flags'] extends never
      ? Each
      : never
    : never
  : never;

/** Data with a `rest` field's keys. The compiler checks the named keys against those too, so they have both types. */
export type WithRest<Named, Rest> = [Rest] extends [never]
  ? Named
  : Flat<
      Named & {
        [key: string]:
          Rest[string & keyof Rest] | ({} & Named[keyof Named]) | (null & Named[keyof Named]);
      }
    >;

type NamedKey<S extends AnySlot, Without> = (Without | 'rest') & S['flags'] extends never
  ? KeyOf<S>
  : never;

/** The `Wire` of a field list. */
export interface WireOf<Traits, List extends Slots> {
  level: 'tuple' extends Traits
    ? WrittenItems<Shown<List>>
    : WithRest<
        { [S in List[number] as NamedKey<S, 'hidden'>]: WrittenOf<S> },
        WrittenOf<RestIn<List[number], 'hidden'>>
      >;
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
  : WithRest<
      Flat<
        {
          [
            S in List[number] as IsOmissible<S, Needed> extends true ? never : KeyOf<S>
          ]: DataOfSlot<S>;
        } & {
          [
            S in List[number] as IsOmissible<S, Needed> extends true
              ? NamedKey<S, 'derived'>
              : never
          ]?: DataOfSlot<S> | undefined;
        }
      >,
      TypeOf<RestIn<List[number], never>, 'data', never>
    >;
