import type { Flagged, Slots } from './slot.js';

declare const keywords: unique symbol;
declare const keys: unique symbol;

/** What `kw()` returns. */
export interface Kw<Keywords, Keys = keyof Keywords> {
  readonly [keywords]: Keywords;
  /** Lets a misspelt keyword be refused, which a wider object type alone would not be. */
  readonly [keys]: Keys;
}

/** Shows an intersection as one object. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The keyword object for some fields. */
export type Keywords<Each extends Slots[number]> = Flat<
  {
    [
      S in Each as S['flags'] & ('optional' | 'noInit') extends never ? S['name'] : never
    ]: S['input'];
  } & {
    [
      S in Each as 'noInit' extends S['flags']
        ? never
        : 'optional' extends S['flags']
          ? S['name']
          : never
    ]?: S['input'] | undefined;
  }
>;

/** The fields that may be given by position. */
export type PositionalSlots<List extends Slots, Kept extends Slots = []> = List[number]['flags'] &
  ('kwOnly' | 'noInit') extends never
  ? [...Kept, ...List]
  : List extends readonly [infer First extends Slots[number], ...infer Rest extends Slots]
    ? PositionalSlots<
        Rest,
        First['flags'] & ('kwOnly' | 'noInit') extends never ? [...Kept, First] : Kept
      >
    : Kept;

type Inputs<List extends Slots> = { -readonly [At in keyof List]: List[At]['input'] };

/** An argument list in which the trailing fields with defaults are optional. */
export type Positional<List extends Slots, Tail extends unknown[] = []> = List extends readonly [
  ...infer Init extends Slots,
  infer Last extends Slots[number],
]
  ? 'optional' extends Last['flags']
    ? Positional<Init, [(Last['input'] | undefined)?, ...Tail]>
    : [...Inputs<List>, ...Tail]
  : Tail;

// An object literal type has an implicit index signature; a class or an interface has none.
type IsPlain<Type> = 0 extends 1 & Type
  ? false
  : Type extends { equals: unknown }
    ? false
    : Type extends Record<string, unknown>
      ? true
      : false;

// Given alone, a plain object would be read as keywords.
type NotLone<Args extends unknown[]> = 1 extends Args['length']
  ? [IsPlain<Exclude<Args[0], undefined>> | (Args[0] extends undefined ? false : never)] extends [
      true,
    ]
    ? Args extends [(infer First)?, ...infer Rest]
      ? Rest extends []
        ? Extract<[], Args>
        : | Extract<[], Args>
          | [First, Rest[0], ...(Rest extends [unknown?, ...infer More] ? More : [])]
      : Args
    : Args
  : Args;

/** The positional call. A required keyword-only field rules it out. */
export type ByPosition<Traits, List extends Slots> =
  Exclude<
    Flagged<List[number], 'kwOnly'>,
    Flagged<List[number], 'optional' | 'noInit'>
  > extends never
    ? 'positionalOnly' extends Traits
      ? Positional<PositionalSlots<List>>
      : NotLone<Positional<PositionalSlots<List>>>
    : never;

/** The call with one keyword object. */
export type ByKeyword<Traits, List extends Slots> = 'positionalOnly' extends Traits
  ? never
  : Keywords<List[number]>;

type Splits<
  List extends Slots,
  Left extends Slots[number],
  Given extends unknown[],
  Calls,
> = List extends readonly [infer First extends Slots[number], ...infer Rest extends Slots]
  ? Splits<
      Rest,
      Left,
      [...Given, First['input'] | ('optional' extends First['flags'] ? undefined : never)],
      Calls | [...Given, Kw<Keywords<List[number] | Left>>]
    >
  : Calls | [...Given, Kw<Keywords<Left>>];

type KeywordOnly<Each extends Slots[number]> = Each extends unknown
  ? 'kwOnly' extends Each['flags']
    ? Each
    : never
  : never;

/** The calls that end in `kw()`: one for each number of positional arguments before it. */
export type WithKw<Traits, List extends Slots> = 'positionalOnly' extends Traits
  ? [...Inputs<PositionalSlots<List>>, Kw<Keywords<KeywordOnly<List[number]>>>]
  : Splits<PositionalSlots<List>, KeywordOnly<List[number]>, [], never>;

/** The first required field that follows one with a default, if there is one. */
export type Misplaced<List, Defaulted = false> = List extends readonly [
  // Not a whole slot: its types may not be ready, in a class that refers to itself.
  infer First extends { name: unknown; flags: unknown },
  ...infer Rest,
]
  ? First['flags'] & ('kwOnly' | 'noInit') extends never
    ? 'optional' extends First['flags']
      ? Misplaced<Rest, true>
      : Defaulted extends true
        ? First['name']
        : Misplaced<Rest>
    : Misplaced<Rest, Defaulted>
  : never;
