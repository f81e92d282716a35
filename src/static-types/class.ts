import type {
  ByKeyword,
  ByPosition,
  Count,
  Flat,
  Keywords,
  Lone,
  Misplaced,
  WithKw,
} from './arguments.js';
import type { Instance, RecordOf } from './instance.js';
import type { HasDefinition, Mistake, NotARecord } from './markers.js';
import type { Joined, NamesFor } from './names.js';
import type { Slots } from './slot.js';
import type { StandardProps } from './standard-schema.js';
import type { DataOf, OverridesToJson } from './wire.js';

/** What a tuple class adds to its array. A longer child cannot inherit the array's own type. */
export type TupleMembers<Self> = {
  [
    Key in keyof Self as Exclude<Key, keyof unknown[] | `${number}` | keyof RecordOf<object, []>>
  ]: Self[Key];
};

/** What a parent class gives to instances. */
export type Inherited<Parent> = Parent extends abstract new (...args: any) => infer Self
  ? Self extends readonly unknown[]
    ? TupleMembers<Self>
    : Self
  : unknown;

/** A class's static members, without those that each record class has for itself. */
export type Statics<Class> = {
  [
    Key in keyof Class as Exclude<
      Key,
      'prototype' | '~standard' | typeof Symbol.fieldchainDefinition
    >
  ]: Class[Key];
};

/** A parent's static members, if there is a parent. */
export type StaticsOf<Parent> = keyof Statics<Parent> extends never ? unknown : Statics<Parent>;

/** The names that a class has linked, its parent's among them. */
export type KnownNames<Parent, Names> =
  Parent extends HasDefinition<unknown, unknown, infer Inherited>
    ? Joined<Inherited, Names>
    : Names;

type AllNames<Parent, List extends Slots, Names> = NamesFor<
  KnownNames<Parent, Names>,
  List[number]['name']
>;

/** What a class's constructor returns. */
export type Made<Traits, Parent, List extends Slots, Names = unknown> = unknown extends Parent
  ? Instance<Traits, List, NamesFor<Names, List[number]['name']>>
  : Child<Inherited<Parent>, Traits, List, AllNames<Parent, List, Names>>;

/** A child's traits. A parent's own `toJSON` is the one that runs, and is left alone. */
export type TraitsUnder<Above, Traits> =
  Traits | (OverridesToJson<Above> extends true ? 'unwritten' : never);

type Child<Above, Traits, List extends Slots, Names> = Above &
  Instance<TraitsUnder<Above, Traits>, List, Names>;

/** An argument list that no call has. Its error quotes the sentence. */
export interface WrongCount<Sentence> extends Array<never>, Mistake<Sentence> {}

type Alone<Keywords> = [Keywords] extends [never] ? never : readonly [keywords: Keywords];

/**
 * The ways to call a class. Each signature picks one by a type parameter, so that it is worked out only
 * when it is called: sooner is slow, and too early for a class that refers to itself.
 */
export interface Calls<Traits, Parent, List extends Slots, Names> {
  positional: ByPosition<Traits, List, AllNames<Parent, List, Names>>;
  keywords: ByKeyword<Traits, List, AllNames<Parent, List, Names>>;
  withKw: WithKw<Traits, List, AllNames<Parent, List, Names>>;
  // With the keywords among them, such a call need not fail against all the others first, which is slow.
  listed: this['positional'] | this['withKw'] | Alone<this['keywords']>;
  lone: this['keywords'] | Lone<this['positional']>;
  wrongCount: WrongCount<Count<this['positional']>>;
}

// The compiler tries the second of these two declarations first, while `ConstructorParameters` reads
// the last signature of all.

/** A sealed class, with the three ways to call it. */
export interface RecordClass<
  Traits,
  Parent,
  List extends Slots,
  Names = unknown,
> extends HasDefinition<Traits, List, KnownNames<Parent, Names>> {
  new <Call extends 'lone' = 'lone'>(
    keywords: Calls<Traits, Parent, List, Names>[Call],
  ): Made<Traits, Parent, List, Names>;
  readonly '~standard': StandardProps<Made<Traits, Parent, List, Names>, DataOf<Traits, List>>;
}

export interface RecordClass<Traits, Parent, List extends Slots, Names = unknown> {
  // Signature help opens at the first candidate, which is also the only one that can type a `kw()`.
  new <Call extends 'listed' = 'listed'>(
    ...args: Calls<Traits, Parent, List, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
  // The rest are for errors. Of four or more failed candidates, every compiler reports the last alone:
  // the keywords for one argument, else the positional call if the count is right, else the count.
  new (...args: WrongCount<'kw() comes last'>): Made<Traits, Parent, List, Names>;
  new (...args: WrongCount<'a lone plain object is keywords'>): Made<Traits, Parent, List, Names>;
  new <Call extends 'wrongCount' = 'wrongCount'>(
    ...args: Calls<Traits, Parent, List, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
  new <Call extends 'positional' = 'positional'>(
    ...args: Calls<Traits, Parent, List, Names>[Call]
  ): Made<Traits, Parent, List, Names>;
}

/** A sealed class with no constructor of its own. */
export interface MixinClass<
  Traits,
  Parent,
  List extends Slots,
  Names = unknown,
> extends HasDefinition<Traits, List, KnownNames<Parent, Names>> {
  new (
    ...args: Parent extends abstract new (...args: infer Args) => unknown ? Args : []
  ): Made<Traits, Parent, List, Names>;
}

type Placed<Problem, Class, Otherwise> = [Problem] extends [never]
  ? Class
  : Mistake<Problem> & Otherwise;

/** The class that a field list seals into, or else why it cannot, beside `Otherwise`. */
export type Sealed<
  Traits,
  Parent,
  List extends Slots,
  Names = unknown,
  Class = RecordClass<Traits, Parent, List, Names>,
  Otherwise = unknown,
> = 'init' extends Traits
  ? 'optional' extends List[number]['flags']
    ? Placed<Misplaced<List>, Class, Otherwise>
    : Class
  : MixinClass<Traits, Parent, List, Names> & Otherwise;

/**
 * The keywords that the class of a chain or a `Struct` takes.
 * @example
 * const addTodo = (keywords: KeywordsFor<typeof Todo>) => todos.push(new Todo(keywords));
 */
export type KeywordsFor<Class> =
  Class extends HasDefinition<infer Traits, infer List extends Slots, infer Names>
    ? number extends List['length']
      ? { [name: string]: any }
      : 'positionalOnly' extends Traits
        ? never
        : Flat<Keywords<List[number], NamesFor<Names, List[number]['name']>>> & NotARecord
    : never;
