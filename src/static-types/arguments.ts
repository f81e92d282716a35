import type { Mistake, NotARecord } from './markers.js';
import type { Linked } from './names.js';
import type { AnySlot, Flagged, Slots } from './slot.js';

declare const keywords: unique symbol;
declare const keys: unique symbol;

/** What `kw()` returns. */
export interface Kw<Keywords, Keys = keyof Keywords> {
  readonly [keywords]: Keywords;
  /** Lets a misspelt keyword be refused, which a wider object type alone would not be. */
  readonly [keys]: Keys;
}

type Unknowns<Extra> = [Extra] extends [never]
  ? unknown
  : { [Key in Extra & PropertyKey]: Mistake<`'${Key & string}' is not a keyword here`> };

/**
 * The type of `kw`. `Expected` is inferred from the call that the result goes to, so that a mistake
 * is reported at its keyword, and the editor can follow the names.
 */
export type KwFunction = <Given extends object, Expected = unknown>(
  keywords: unknown extends Expected
    ? Given
    : NoInfer<Expected> & Unknowns<Exclude<keyof Given, keyof Expected>>,
) => Kw<unknown extends Expected ? NoInfer<Given> : Expected>;

/** Shows an intersection as one object. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Omissible<T, Key extends keyof T> = { [Name in Key]?: T[Name] | undefined };

/** An object in which some keys may be left out, and some others have no place. */
export type Loosened<T, Optional, Absent = never> = Flat<
  Omit<T, (Optional | Absent) & keyof T> & Omissible<T, Exclude<Optional, Absent> & keyof T>
>;

/** The keyword object for some fields. */
export type Keywords<Each extends Slots[number], Names> = Each['flags'] &
  ('optional' | 'noInit') extends never
  ? Linked<Names, Each, 'input'>
  : Loosened<Linked<Names, Each, 'input'>, Flagged<Each, 'optional'>, Flagged<Each, 'noInit'>>;

/** The fields that may be given by position. */
export type PositionalSlots<
  List extends Slots,
  Kept extends Slots = [],
> = number extends List['length']
  ? Kept
  : List[number]['flags'] & ('kwOnly' | 'noInit') extends never
    ? [...Kept, ...List]
    : List extends readonly [infer First extends Slots[number], ...infer Rest extends Slots]
      ? PositionalSlots<
          Rest,
          First['flags'] & ('kwOnly' | 'noInit') extends never ? [...Kept, First] : Kept
        >
      : Kept;

// The walks below go by index, with no constraint on the list. To split a tuple is slow, and to check
// one, the compiler works out all of its array methods.

type Indexed = Record<any, any>;

type AndRequired<Done extends unknown[], Label extends unknown[], Type> = [
  ...Done,
  ...{ [At in keyof Label]: Type },
];

type AndOptional<Done extends unknown[], Label extends unknown[], Type> = [
  ...Done,
  ...{ [At in keyof Label]?: Type | undefined },
];

/** An argument list in which the fields with defaults are optional. */
export type Positional<
  List extends Indexed,
  Names extends Indexed,
  Done extends unknown[] = [],
  Steps extends 0[] = [],
  Next extends AnySlot = List[Steps['length']],
> = Next extends undefined
  ? Done
  : Positional<
      List,
      Names,
      'optional' extends Next['flags']
        ? AndOptional<Done, Names[Next['name']], Next['input']>
        : AndRequired<Done, Names[Next['name']], Next['input']>,
      [...Steps, 0]
    >;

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
export type ByPosition<Traits, List extends Slots, Names> = (
  'kwOnly' extends List[number]['flags']
    ? Exclude<Flagged<List[number], 'kwOnly'>, Flagged<List[number], 'optional' | 'noInit'>>
    : never
) extends never
  ? 'positionalOnly' extends Traits
    ? Positional<PositionalSlots<List>, Names & {}>
    : NotLone<Positional<PositionalSlots<List>, Names & {}>>
  : never;

/** The call with one keyword object. A record in its place would be taken for the first field. */
export type ByKeyword<Traits, List extends Slots, Names> = 'positionalOnly' extends Traits
  ? never
  : Flat<Keywords<List[number], Names> & NotARecord>;

/** A `kw()` for the fields that were not given by position. */
export interface KwAfter<All, Given> extends Kw<Omit<All, Given & PropertyKey>> {}

// These lists are readonly because that sorts them after the positional call in signature help.
type Splits<
  List extends Indexed,
  Names extends Indexed,
  All,
  Taken = never,
  Given extends unknown[] = [],
  Next extends AnySlot = List[Given['length']],
  Calls = readonly [...Given, keywords: KwAfter<All, Taken>],
> = Next extends undefined
  ? Calls
  : | Calls
    | Splits<
        List,
        Names,
        All,
        Taken | Next['name'],
        AndRequired<
          Given,
          Names[Next['name']],
          'optional' extends Next['flags'] ? Next['input'] | undefined : Next['input']
        >
      >;

/** The calls that end in `kw()`: one for each number of positional arguments before it. */
export type WithKw<Traits, List extends Slots, Names> = 'positionalOnly' extends Traits
  ? readonly [
      ...Extract<Required<Positional<PositionalSlots<List>, Names & {}>>, unknown[]>,
      keywords: KwAfter<Keywords<List[number], Names>, PositionalSlots<List>[number]['name']>,
    ]
  : Splits<PositionalSlots<List>, Names & {}, Keywords<List[number], Names>>;

type Counted<Args extends unknown[]> = [Args] extends [never]
  ? 'keywords'
  : Args['length'] extends infer Length
    ? [Length] extends [Required<Args>['length']]
      ? `${Length & number} by position, or keywords`
      : `${Fewest<Args>} to ${Required<Args>['length'] & number} by position, or keywords`
    : never;

type Fewest<
  Args extends unknown[],
  Tried extends unknown[] = [],
> = Tried['length'] extends Args['length'] ? Tried['length'] : Fewest<Args, [...Tried, 0]>;

/** Says how many arguments a positional call takes. */
export type Count<Args extends unknown[]> = `it takes ${Counted<Args>}`;

/** What a call with one argument may pass by position; or else why it may not. */
export type Lone<Args extends unknown[]> = 1 extends Args['length']
  ? Args[0]
  : Mistake<Count<Args>>;

type HasOption<S, Option> = S extends { types: { given: infer Given } }
  ? Option extends Given
    ? true
    : false
  : false;

type OutOfOrder<Name, Before> =
  HasOption<Before, 'optional'> extends true
    ? `required field '${Name & string}' follows an optional one: move it earlier, make it kwOnly, or use Struct`
    : `required field '${Name & string}' follows a default: move it earlier, give it one, make it kwOnly, or use Struct`;

/** What is wrong, if a required field follows one that may be left out. */
export type Misplaced<List, Before = never> = List extends readonly [
  // This does not infer a whole slot, whose types may not be ready, in a class that refers to itself.
  infer First extends { name: unknown; flags: unknown },
  ...infer Rest,
]
  ? First['flags'] & ('kwOnly' | 'noInit') extends never
    ? 'optional' extends First['flags']
      ? Misplaced<Rest, First>
      : [Before] extends [never]
        ? Misplaced<Rest>
        : OutOfOrder<First['name'], Before>
    : Misplaced<Rest, Before>
  : never;
