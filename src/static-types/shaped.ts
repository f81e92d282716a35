// The shape that a class gives to its chain, as in `class Box<T> extends Fields.value<{ value: T }> {}`.
// No conditional type here tests one of the shape's types alone: for a type parameter it would never finish.
import type { DeclaredTypes } from './field-options.js';
import type { HasDefinition, HasShape, Mistake } from './markers.js';
import type { AnySlot, LazySlot, Slot, Slots } from './slot.js';

// This is `Identical` written out, which saves work on every shape.
type IsWritable<Shape> =
  (<T>() => T extends { [Key in keyof Shape]: 0 } ? 1 : 2) extends <T>() => T extends {
    -readonly [Key in keyof Shape]: 0;
  }
    ? 1
    : 2
    ? true
    : false;

export type ReadonlyKeys<Shape> =
  IsWritable<Shape> extends true
    ? never
    : {
        [Name in keyof Shape]-?: IsWritable<Pick<Shape, Name>> extends true ? never : Name;
      }[keyof Shape];

type Retyped<
  S extends AnySlot,
  Type,
  Added,
  Flags = Exclude<S['flags'], 'untyped'> | Added,
> = S extends { types: infer Types }
  ? LazySlot<S['name'], DeclaredTypes<Type, Types, Flags>, Flags>
  : Slot<S['name'], Type, Type, Flags>;

/** The fields, with the shape's types for those that it names. */
export type Shaped<List extends Slots, Shape> = {
  [At in keyof List]: List[At]['name'] extends infer Name extends keyof Shape
    ? Retyped<
        List[At],
        Shape[Name],
        'shaped' | (Name extends ReadonlyKeys<Shape> ? 'readonly' : never)
      >
    : List[At];
};

// With `infer`, the compiler would compare the list with a copy of itself, and so look into
// each `() => T`. That may be the child that is being declared.
type ChainFields<Class> =
  Class extends HasDefinition<any, any> ? Class[typeof Symbol.fieldchainDefinition]['fields'] : [];

/** A class's fields. Its shape is known only to its instances. */
export type FieldsOf<Class> = Class extends abstract new (...args: any) => infer Self
  ? Self extends HasShape<infer Shape>
    ? Shaped<ChainFields<Class>, Shape>
    : ChainFields<Class>
  : ChainFields<Class>;

type Known<S extends AnySlot> = S extends { types: { known: infer Type } } ? Type : S['output'];

/** The `null` and `undefined` that a field's default or options let it hold. */
type Absences<S extends AnySlot> =
  | ('null' extends S['flags'] ? null : never)
  | ('undefined' extends S['flags'] ? undefined : never)
  | (S extends { types: { absent: infer Null } } ? Null : never)
  | (unknown extends Known<S>
      ? never
      : S extends { types: unknown } | { flags: 'optional' }
        ? Extract<Known<S>, null | undefined>
        : never);

type HasOnlyDefault<S extends AnySlot> = S extends { types: { given: infer Given } }
  ? [Given & ('type' | 'convert')] extends [never]
    ? true
    : false
  : 'optional' extends S['flags']
    ? true
    : false;

/** What a field's type has to be within. A type may narrow the field's own, or widen its default's. */
type Bound<S extends AnySlot, Type> = { is: Absences<S> } extends { is: Type }
  ? [HasOnlyDefault<S>, { is: S['output'] }] extends [true, { is: Type }]
    ? unknown
    : S['output']
  : never;

/** The shapes that suit a class's fields. */
export type ShapeFor<Class extends { list: Slots }, Shape> = {
  [Name in keyof Shape]: Name extends Class['list'][number]['name']
    ? | Bound<Extract<Class['list'][number], { name: Name }>, Shape[Name]>
      | Mistake<`'${Name & string}' disagrees with its own type or default`>
    : Mistake<`'${Name & string}' is not a field of the chain`>;
} & {};
