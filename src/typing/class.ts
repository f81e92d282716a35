import type { ByKeyword, ByPosition, Misplaced, WithKw } from './arguments.js';
import type { Instance, RecordOf } from './instance.js';
import type { Slots } from './slot.js';
import type { StandardProps } from './standard-schema.js';

declare const definition: unique symbol;

/** Carries a class's traits and fields for `extend` and `mix`; it does not exist at run time. */
export interface HasDefinition<Traits, List> {
  readonly [definition]: { traits: Traits; fields: List };
}

/** Tells a class from a link, whose `prototype` is only the `any` of every function. */
export type IsClass<Type> = Type extends { prototype: infer Prototype }
  ? unknown extends Prototype
    ? false
    : true
  : false;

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
  [Key in keyof Class as Exclude<Key, 'prototype' | '~standard' | typeof definition>]: Class[Key];
};

/** A parent's static members, if there is a parent. */
export type StaticsOf<Parent> = keyof Statics<Parent> extends never ? unknown : Statics<Parent>;

/** What a class's constructor returns. */
export type Made<Traits, Parent, List extends Slots> = unknown extends Parent
  ? Instance<Traits, List>
  : Inherited<Parent> & Instance<Traits, List>;

/** A sealed class, with its three call forms. */
export interface RecordClass<Traits, Parent, List extends Slots> extends HasDefinition<
  Traits,
  List
> {
  new (keywords: ByKeyword<Traits, List>): Made<Traits, Parent, List>;
  // The dearest to work out, but it cannot come last: the first candidate is what types a `kw()`.
  new (...args: WithKw<Traits, List>): Made<Traits, Parent, List>;
  new (...args: ByPosition<Traits, List>): Made<Traits, Parent, List>;
  readonly '~standard': StandardProps<Made<Traits, Parent, List>>;
}

/** A sealed class with no constructor of its own. */
export interface MixinClass<Traits, Parent, List extends Slots> extends HasDefinition<
  Traits,
  List
> {
  new (
    ...args: Parent extends abstract new (...args: infer Args) => unknown ? Args : []
  ): Made<Traits, Parent, List>;
}

/** Stands where a class should, so that the compiler's error quotes the sentence. */
export interface Mistake<Sentence> {
  readonly [definition]: Sentence;
}

type Placed<Name, Class, Otherwise> = [Name] extends [never]
  ? Class
  : Mistake<`required field '${Name & string}' follows a default: move it earlier or give it one`> &
      Otherwise;

/** The class that a field list seals into, or else why it cannot, beside `Otherwise`. */
export type Sealed<
  Traits,
  Parent,
  List extends Slots,
  Class = RecordClass<Traits, Parent, List>,
  Otherwise = unknown,
> = 'init' extends Traits
  ? 'optional' extends List[number]['flags']
    ? Placed<Misplaced<List>, Class, Otherwise>
    : Class
  : MixinClass<Traits, Parent, List> & Otherwise;
