import type {
  Ambiguous,
  ByKeyword,
  ByPosition,
  Count,
  Flat,
  InPosition,
  Keywords,
  Lone,
  Misplaced,
  PositionalSlots,
  WithKw,
  WrongCount,
} from './arguments.js';
import type { Instance, RecordOf } from './instance.js';
import type { Naming } from './lone.js';
import type { HasDefinition, HasLayout, HasShape, Mistake, NotARecord } from './markers.js';
import type { Joined, NamesFor, NamesIn } from './names.js';
import type { FieldsOf, Shaped, ShapeFor } from './shaped.js';
import type { Slots } from './slot.js';
import type { StandardProps, Validating } from './standard-schema.js';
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
export type Made<Traits, Parent, List extends Slots, Names> = unknown extends Parent
  ? Instance<Traits, List, NamesFor<Names, List[number]['name']>>
  : Child<Inherited<Parent>, Traits, List, AllNames<Parent, List, Names>>;

/** A child's traits. A parent's own `toJSON` is the one that runs, and is left alone. */
export type TraitsUnder<Above, Traits> =
  Traits | (OverridesToJson<Above> extends true ? 'unwritten' : never);

type Child<Above, Traits, List extends Slots, Names> = Above &
  Instance<TraitsUnder<Above, Traits>, List, Names>;

/** The ways to call a class. They are members, so each is worked out only on use. */
export interface Calls<Traits, Parent, List extends Slots, Names> {
  traits: Traits;
  parent: Parent;
  list: List;
  ownNames: Names;
  made: Made<Traits, Parent, List, Names>;
  names: AllNames<Parent, List, Names> & {};
  inPosition: InPosition<List, this['names']>;
  ambiguous: Ambiguous<Traits, List, this['inPosition']>;
  positional: ByPosition<List, this['names'], this['inPosition'], this['ambiguous']>;
  keywords: ByKeyword<Traits, List, this['names']>;
  surelyKeywords: this['ambiguous']['name'] extends never
    ? this['keywords']
    : this['keywords'] & Naming<PositionalSlots<List>[0]>;
  withKw: WithKw<Traits, List, this['names']>;
  lone: Lone<Traits, this['inPosition'], this['ambiguous'], this['keywords']>;
  wrongCount: WrongCount<Count<Traits, this['inPosition']>>;
}

type AnyCalls = Record<keyof Calls<never, never, [], never>, any>;

// A generic parent's fields are `unknown`. With this, a `Child<number>` is also a `Parent<number>`.
type AsParent<Above, Shape> =
  Above extends HasLayout<infer Values, infer Names, infer Hidden>
    ? HasLayout<Values & Shape, Names, Hidden>
    : unknown;

type Reshaped<Own extends AnyCalls, Shape, List extends Slots = Own['list']> = {
  made: AsParent<Inherited<Own['parent']>, Shape>;
} & Calls<
  Own['traits'],
  Own['parent'],
  Shaped<List, Shape>,
  Joined<NamesIn<Shape>, Own['ownNames']>
> & { made: HasShape<Shape> };

/** The shape of a class that gives none. Its one name keeps it from fitting a shape of optional fields. */
interface AsDeclared {
  [name: string]: any;
  '~standard': any;
}

/**
 * The calls under a shape. Waiting for the shape puts the work off until a signature is used: sooner is
 * slow, and too early for a class that refers to itself.
 */
type Under<Own extends AnyCalls, Shape> = AsDeclared extends Shape ? Own : Reshaped<Own, Shape>;

// The compiler tries the second of these two declarations first, while `ConstructorParameters` reads
// the last signature of all.

interface Constructs<Own extends AnyCalls> {
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    keywords: Under<Own, Shape>['lone'],
  ): Under<Own, Shape>['made'];
}

interface Constructs<Own extends AnyCalls> {
  // Only the first candidate can type a `kw()`. A call with none goes on, to be shown by a plain signature.
  // To compare two links, the compiler makes `Shape` `any`, and this then spares it the other signatures.
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    ...args: 0 extends 1 & Shape ? any : Under<Own, Shape>['withKw']
  ): Under<Own, Shape>['made'];
  // Three are for errors. Of four or more failed candidates, every compiler reports the last alone:
  // `lone` for one argument, else the positional call if the count is right, else the count.
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    ...args: WrongCount<'kw() comes last'>
  ): Under<Own, Shape>['made'];
  // An intersection would merge this with the signature before it, if their items were alike.
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    ...args: undefined[] & Mistake<'a lone plain object is keywords'>
  ): Under<Own, Shape>['made'];
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    ...args: Under<Own, Shape>['wrongCount']
  ): Under<Own, Shape>['made'];
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    keywords: Under<Own, Shape>['surelyKeywords'],
  ): Under<Own, Shape>['made'];
  new <Shape extends ShapeFor<Own, Shape> = AsDeclared>(
    ...args: Under<Own, Shape>['positional']
  ): Under<Own, Shape>['made'];
}

/** A sealed class, with the three ways to call it. */
export interface RecordClass<Traits, Parent, List extends Slots, Names>
  extends
    Constructs<Calls<Traits, Parent, List, Names>>,
    HasDefinition<Traits, List, KnownNames<Parent, Names>> {
  readonly '~standard': Validating<
    List[number],
    StandardProps<Made<Traits, Parent, List, Names>, DataOf<Traits, List>>
  >;
}

/** A sealed class with no constructor of its own. */
export interface MixinClass<Traits, Parent, List extends Slots, Names> extends HasDefinition<
  Traits,
  List,
  KnownNames<Parent, Names>
> {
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
  Names,
  Class = RecordClass<Traits, Parent, List, Names>,
  Otherwise = unknown,
> = 'init' extends Traits
  ? 'optional' extends List[number]['flags']
    ? Placed<Misplaced<List>, Class, Otherwise>
    : Class
  : MixinClass<Traits, Parent, List, Names> & Otherwise;

type KeywordsIn<Traits, List extends Slots, Names> = number extends List['length']
  ? { [name: string]: any }
  : 'positionalOnly' extends Traits
    ? never
    : Flat<Keywords<List[number], NamesFor<Names, List[number]['name']>>> & NotARecord;

/**
 * The keywords that the class of a chain or a `Struct` takes.
 * @example
 * const addTodo = (keywords: KeywordsFor<typeof Todo>) => todos.push(new Todo(keywords));
 */
export type KeywordsFor<Class> =
  Class extends HasDefinition<infer Traits, any, infer Names>
    ? KeywordsIn<Traits, FieldsOf<Class>, Names>
    : never;
