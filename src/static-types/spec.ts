// A spec is the object that `Struct` is given. These types turn one into slots, and slots into one.
import type { Intersected } from './declared.js';
import type { DataType, Described, LeafSides } from './described.js';
import type { Field, FieldTypes } from './field-options.js';
import type { AnySlot, ImpliedFlags, Reflagged, Replacing, Slots } from './slot.js';

type AllFlags<Value> = Value extends { readonly [Symbol.fieldchainOptions]: { flags: infer Flags } }
  ? Flags
  : never;

// A value of type `any` would have every flag.
type FlagsIn<Value> = unknown extends AllFlags<Value> ? never : AllFlags<Value>;

/** The names of the fields that have a flag. */
export type FlaggedIn<Spec, Wanted> = Wanted & AllFlags<Spec[keyof Spec]> extends never
  ? never
  : {
      [Name in keyof Spec]-?: Wanted & FlagsIn<Spec[Name]> extends never ? never : Name;
    }[keyof Spec];

/** One field of a `Struct`. `Value` is a type, a `field()` or a `tag()`. */
export interface StructSlot<Name, Value> {
  name: Name;
  output: Described<Value, 'output'>;
  input: Described<Value, 'input'>;
  flags: FlagsIn<Value> | 'kwOnly';
  types: Value extends { readonly [Symbol.fieldchainOptions]: { types: infer Types } }
    ? Types
    : FieldTypes<'type', Value, any, never, never, never>;
}

/** The slots as a union, since types cannot see the order of keys. */
export type SlotsIn<Spec> = { [Name in keyof Spec]-?: StructSlot<Name, Spec[Name]> }[keyof Spec];

type AnyMember<Union> =
  Intersected<Union extends unknown ? () => Union : never> extends () => infer Last ? Last : never;

type Listed<
  Each extends AnySlot,
  Left = Each['name'],
  Done extends Slots = [],
  Name = AnyMember<Left>,
> = [Left] extends [never]
  ? Done
  : Listed<Each, Exclude<Left, Name>, [Extract<Each, { name: Name }>, ...Done]>;

/** The field list that `extend` and `mix` go on from: those that go by position, then the rest in no order. */
export type ListOf<Spec, Positional extends Slots> = [
  ...Positional,
  ...Listed<SlotsIn<Omit<Spec, Positional[number]['name']>>>,
];

type AsField<S extends AnySlot> = Field<
  unknown,
  S['flags'],
  S extends { types: infer Types }
    ? Types
    : FieldTypes<'type', DataType<LeafSides<S['output']>>, any, never, never, never>
>;

type Overriding<
  Spec,
  Name extends keyof Spec,
  Traits,
  Old extends AnySlot,
  Added extends AnySlot = StructSlot<Name, Spec[Name]>,
> = 'hidden' extends Old['flags'] | ImpliedFlags<Traits, Name>
  ? AsField<Replacing<Old, Reflagged<Added, ImpliedFlags<Traits, Name>>>>
  : Spec[Name];

/** A parent's fields and then a child's own, as one spec. */
export type WithInherited<Spec, Traits, Above extends AnySlot, Names> = {
  [Name in keyof (Names & Spec)]: Name extends keyof Spec
    ? Overriding<Spec, Name, Traits, Extract<Above, { name: Name }>>
    : AsField<Extract<Above, { name: Name }>>;
} & {};
