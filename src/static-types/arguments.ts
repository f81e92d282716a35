import type { IfAmbiguous, NotKeywords, Unmistakable } from './lone.js';
import type { HasShape, Mistake, NotARecord } from './markers.js';
import type { Linked } from './names.js';
import type { AnySlot, Flagged, Slot, Slots } from './slot.js';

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

// A shape may have type parameters, which are not known until the call is. Its keywords are only a hint.
type IsShaped<Expected> = keyof HasShape<unknown> extends keyof Expected ? true : false;

type Hinted<Expected> = { [Key in keyof Expected]: Expected[Key] | {} | null | undefined };

/**
 * The type of `kw`. `Expected` is inferred from the call that the result goes to, so that a mistake
 * is reported at its keyword, and the editor can follow the names.
 */
export type KwFunction = <Given extends object, Expected = unknown>(
  keywords: unknown extends Expected
    ? Given
    : NoInfer<IsShaped<Expected> extends true ? Hinted<Expected> : Expected> &
        Unknowns<Exclude<keyof Given, keyof Expected>>,
) => Kw<
  unknown extends Expected
    ? NoInfer<Given>
    : IsShaped<Expected> extends true
      ? NoInfer<Given & Omit<Expected, keyof Given>>
      : Expected
>;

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

/** An argument list that no call has. Its error quotes the sentence. */
export interface WrongCount<Sentence> extends Array<never> {
  length: never;
  expected: Sentence;
}

/** The positional call, whatever its values. A required keyword-only field rules it out. */
export type InPosition<List extends Slots, Names extends Indexed> = (
  'kwOnly' extends List[number]['flags']
    ? Exclude<Flagged<List[number], 'kwOnly'>, Flagged<List[number], 'optional' | 'noInit'>>
    : never
) extends never
  ? Positional<PositionalSlots<List>, Names>
  : WrongCount<'it takes keywords'>;

/** The first field, if it can be given alone and could then be taken for keywords. */
export type Ambiguous<Traits, List extends Slots, Args extends unknown[]> = 1 extends Args['length']
  ? 'positionalOnly' extends Traits
    ? never
    : IfAmbiguous<NonNullable<PositionalSlots<List>[0]>>
  : never;

type TwoOrMore<List extends Indexed, Names extends Indexed, Args extends unknown[]> = Positional<
  List,
  Names,
  AndRequired<AndRequired<[], Names[List[0]['name']], Args[0]>, Names[List[1]['name']], Args[1]>,
  [0, 0]
>;

/** The positional calls that do what they say. */
export type ByPosition<
  List extends Slots,
  Names extends Indexed,
  Args extends unknown[],
  First extends AnySlot,
> = First['name'] extends never
  ? Args
  : | Extract<[], Args>
    | AndRequired<[], Names[First['name']], NotKeywords<Args[0]>>
    | (2 extends Args['length'] ? TwoOrMore<PositionalSlots<List>, Names, Args> : never);

/** The call with one keyword object. A record in its place would be taken for the first field. */
export type ByKeyword<Traits, List extends Slots, Names> = 'positionalOnly' extends Traits
  ? never
  : Flat<Keywords<List[number], Names> & NotARecord>;

/** A `kw()` for the fields that were not given by position. */
export interface KwAfter<All, Given> {
  readonly [keywords]: Omit<All, Given & PropertyKey>;
  readonly [keys]: Exclude<keyof All, Given>;
}

// Signature help opens at the longest list, because it is made first and alone is not readonly.
type Splits<
  List extends Indexed,
  Names extends Indexed,
  All,
  Taken,
  Given extends unknown[],
  Next extends AnySlot = List[Given['length']],
> = Next extends undefined
  ? [...Given, keywords: KwAfter<All, Taken>]
  : | Splits<
        List,
        Names,
        All,
        Taken | Next['name'],
        AndRequired<Given, Names[Next['name']], Next['input']>
      >
    | readonly [...Given, keywords: KwAfter<All, Taken>];

type OrOmitted<List extends Indexed> = 'optional' extends List[number]['flags']
  ? {
      [At in keyof List]: 'optional' extends List[At]['flags']
        ? Slot<List[At]['name'], never, List[At]['input'] | undefined>
        : List[At];
    }
  : List;

// The keywords stand here only to give their types to the calls inside them, such as `new Set()`.
type AfterEach<List extends Indexed, Names extends Indexed, All, First extends AnySlot = List[0]> =
  | (First extends undefined
      ? [keywords: All, none: never]
      : Splits<
          List,
          Names,
          All,
          First['name'],
          AndRequired<[], Names[First['name']], First['input']>
        >)
  | readonly [keywords: KwAfter<All, never> | (All & Mistake<'kw() comes last'>)];

/** The calls that end in `kw()`. They are always a union, which no call fails by its count alone. */
export type WithKw<
  Traits,
  List extends Slots,
  Names extends Indexed,
  Leading extends Slots = PositionalSlots<List>,
  All = 'shaped' extends List[number]['flags']
    ? Keywords<List[number], Names> & Partial<HasShape<unknown>>
    : Keywords<List[number], Names>,
> = 'positionalOnly' extends Traits
  ? | [
        ...Extract<Required<Positional<Leading, Names>>, unknown[]>,
        keywords: KwAfter<All, Leading[number]['name']>,
      ]
    | readonly [none: never]
  : AfterEach<OrOmitted<Leading>, Names, All>;

type Counted<Args extends unknown[], Most = Required<Args>['length']> = Args['length'] extends Most
  ? Most & number
  : `${Fewest<Args>} to ${Most & number}`;

type Fewest<
  Args extends unknown[],
  Tried extends unknown[] = [],
> = Tried['length'] extends Args['length'] ? Tried['length'] : Fewest<Args, [...Tried, 0]>;

/** Says how many arguments a positional call takes. */
export type Count<Traits, Args extends unknown[]> = Args['length'] extends never
  ? 'it takes keywords'
  : `it takes ${Counted<Args>} by position${'positionalOnly' extends Traits ? '' : ', or keywords'}`;

/** The keywords, and what an error should say of any other lone argument. */
export type Lone<
  Traits,
  Args extends unknown[],
  First extends AnySlot,
  Named,
> = First['name'] extends never
  ? Named | (1 extends Args['length'] ? Args[0] : Mistake<Count<Traits, Args>>)
  : Partial<Mistake<`a lone object is read as keywords: write { ${First['name']} }`>> &
      Unmistakable<Named, First>;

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
