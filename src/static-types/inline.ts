// Calls that build an inline record, such as `Fields.min.max(1, 9)`.
import type { Kw, PositionalSlots, WrongCount } from './arguments.js';
import type { Calls, Made } from './class.js';
import type { Slot, Slots } from './slot.js';

// Fewer arguments than that would be a default, or a call that only carries a type.
type AtLeast<Args extends unknown[], Least> = Args extends [unknown, unknown, ...unknown[]]
  ? Args
  : Args extends []
    ? never
    : Args extends [(infer First)?, ...infer Rest]
      ? Least extends 2
        ? Rest extends []
          ? never
          : Args
        : [First, ...Rest]
      : never;

type OrElse<Args, Otherwise> = [Args] extends [never] ? Otherwise : Args;

interface InlineCalls<Traits, Parent, List extends Slots, Least, Names> {
  all: Calls<Traits, Parent, List, Names>;
  wrongCount: this['all']['wrongCount'];
  positional: OrElse<AtLeast<this['all']['positional'], Least>, this['wrongCount']>;
  listed: AtLeast<this['all']['positional'], Least> | this['all']['withKw'];
  withKw: this['all']['withKw'] | (this['positional'] & [...unknown[], Kw<any, any>]);
  keywords: Least extends 1 ? this['all']['keywords'] : never;
  lone: Least extends 1 ? this['all']['lone'] : never;
}

/**
 * Calls that build an inline record. They take two arguments, or one once the default is given. They
 * stand in the order of `RecordClass`, for the same errors.
 */
export interface Inline<Traits, Parent, List extends Slots, Least, Names> {
  <Call extends 'listed' = 'listed'>(
    ...args: InlineCalls<Traits, Parent, List, Least, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
  (...args: WrongCount<'kw() comes last'>): Made<Traits, Parent, List, Names>;
  // Type parameters keep an intersection from merging this with the signature before it. With only one,
  // it would be the candidate that is reported for `.name<Type>(...)`.
  <_Apart, _Too>(
    ...args: WrongCount<'a lone plain object is keywords'>
  ): Made<Traits, Parent, List, Names>;
  <Call extends 'wrongCount' = 'wrongCount'>(
    ...args: InlineCalls<Traits, Parent, List, Least, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
  <Call extends 'positional' = 'positional'>(
    ...args: InlineCalls<Traits, Parent, List, Least, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
  <Call extends 'lone' = 'lone'>(
    keywords: InlineCalls<Traits, Parent, List, Least, Names>[Call],
  ): Made<Traits, Parent, List, Names>;
}

type PositionOf<List extends Slots, Name> = {
  [At in keyof List]: List[At]['name'] extends Name ? At : never;
}[number];

type Argument<Name, At, Args, Keywords> = [At & keyof Args] extends [never]
  ? Name extends keyof Keywords
    ? Keywords[Name]
    : any
  : Args[At & keyof Args];

type Filled<S extends Slots[number], Type> = Slot<S['name'], Type, Type, S['flags']>;

/** The fields, with the type of its argument for each that has neither a type nor a default. */
type Inferred<List extends Slots, Args, Keywords> = {
  [At in keyof List]: 'untyped' extends List[At]['flags']
    ? Filled<
        List[At],
        Argument<
          List[At]['name'],
          PositionOf<PositionalSlots<List>, List[At]['name']>,
          Args,
          Keywords
        >
      >
    : List[At];
};

type InferredWithKw<List extends Slots, Args> = Args extends readonly [
  ...infer Before,
  Kw<infer Keywords, any>,
]
  ? Inferred<List, Before, Keywords>
  : List;

// Given alone, an object that may be plain would be read as keywords.
type LoneValue<Value, Keywords> = Value extends Keywords | Record<string, unknown>
  ? any
  : object extends Value
    ? any
    : Value;

type Unambiguous<Args extends unknown[], Keywords> = Args['length'] extends 1
  ? [Keywords] extends [never]
    ? Args
    : [LoneValue<Args[0], Keywords>]
  : Args;

/**
 * Inline calls that give their arguments' types to the fields that have none. A `kw()` would also fit
 * the place of such a field, so it is tried first. `Call` puts the work off until a call. With as many type
 * parameters as another, a signature would be compared with it, too early for a class that refers to itself.
 */
export interface Inferring<Traits, Parent, List extends Slots, Least, Names> {
  <
    Args extends InlineCalls<Traits, Parent, List, Least, Names>[Call],
    Call extends 'withKw' = 'withKw',
  >(
    ...args: Args
  ): Made<Traits, Parent, InferredWithKw<List, Args>, Names>;
  <
    Given extends InlineCalls<Traits, Parent, List, Least, Names>[Call] & Record<string, unknown>,
    Call extends 'keywords' = 'keywords',
    _Apart = never,
  >(
    keywords: Given & Record<Exclude<keyof Given, List[number]['name']>, never>,
  ): Made<Traits, Parent, Inferred<List, [], Given>, Names>;
  <
    Args extends InlineCalls<Traits, Parent, List, Least, Names>[Call] & unknown[],
    Call extends 'positional' = 'positional',
    _Apart = never,
    _Too = never,
  >(
    ...args: Args
  ): Made<
    Traits,
    Parent,
    Inferred<
      List,
      Unambiguous<Args, InlineCalls<Traits, Parent, List, Least, Names>['keywords']>,
      {}
    >,
    Names
  >;
}
