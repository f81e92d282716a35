// What a `type` option says to the compiler.
import type { AnyField, HasDefinition, IsClass, Mistake } from './markers.js';
import type { AnySlot, Plain, Slots } from './slot.js';
import type { StandardSchema } from './standard-schema.js';
import type { DataOf } from './wire.js';

declare const datatype: unique symbol;

/** The static types of one datatype. They are members, so each is worked out only on use. */
export interface Sides {
  /** What a field holds. */
  output: unknown;
  /** What the constructor takes. */
  input: unknown;
  /** What one level of `toJSON` gives. */
  written: unknown;
  /** What data has. */
  data: unknown;
  /** `output` and `input` without a look into any `() => T`, whose class may not be ready. */
  known: unknown;
  allowed: unknown;
}

export type Side = keyof Sides;

/** A type that the library supplies, such as `Integer` or the result of `oneOf`. */
export interface DataType<Types = unknown> {
  readonly [datatype]: Types;
}

/** The `Sides` of a type that holds no other. */
export interface LeafSides<Value, Data = Value> {
  output: Value;
  input: Value;
  written: Data;
  data: Data;
  known: Value;
  allowed: Value;
}

/* eslint-disable @typescript-eslint/no-unsafe-function-type */

/**
 * What a `type` option may be. Any narrower type than `Function` would have the compiler look into
 * `() => Tree` while it is still working out `Tree`.
 */
export type TypeOption = Function | StandardSchema | DataType | readonly [TypeOption];

// A bare `Function` holds `any`. With this mark it holds `unknown`, as a generic field should.
type Unspecified = { readonly unspecified?: unknown };

/**
 * Anything that can be a field's type: a class, `[T]`, `() => T`, a Standard Schema, or a type that
 * the library supplies.
 * @example
 * const pageOf = <const Item extends FieldType>(item: Item) => Struct({ items: [item] });
 */
export type FieldType = (Function & Unspecified) | StandardSchema | DataType | readonly [FieldType];

type Primitives = [
  [StringConstructor, string],
  [NumberConstructor, number],
  // With only a call signature, the compiler would look into `() => T` to tell the two apart.
  [(new () => unknown) & BooleanConstructor, boolean],
  [BigIntConstructor, bigint],
  [SymbolConstructor, symbol],
  [ObjectConstructor, object],
][number];

type Primitive<Type, Each = Primitives> = Each extends [infer Class, infer Value]
  ? Type extends Class
    ? Value
    : never
  : never;

// Told apart without a look at its constructor, whose parameters may depend on this very field.
type IsRecordClass<Type> = Type extends { readonly [Symbol.fieldchainDefinition]: unknown }
  ? IsClass<Type>
  : false;

// A Date, a URL and a Temporal value are read from the text that they write.
type OfInstance<Instance, At> = At extends 'data'
  ? Instance extends { toJSON(): string }
    ? Instance extends { readonly [Symbol.fieldchainKeys]: unknown }
      ? Instance
      : string
    : Instance
  : Instance;

type OfRecord<Type, At, Needed> = At extends 'data'
  ? Type extends {
      readonly [Symbol.fieldchainDefinition]: { unordered: infer Each extends AnySlot };
    }
    ? DataOf<Plain, Each[], Needed>
    : Type extends HasDefinition<infer Traits, infer List extends Slots>
      ? number extends List['length']
        ? unknown
        : DataOf<Traits, List, Needed>
      : never
  : Type['prototype' & keyof Type];

type OfThunk<Type, At extends Side, Needed> = At extends 'known'
  ? never
  : At extends 'allowed'
    ? unknown
    : keyof Unspecified extends keyof Type
      ? unknown
      : Type extends () => infer Found
        ? Found extends AnyField
          ? Mistake<'a function gives a type, not a field: write field(() => T, options)'>
          : Described<Found, At, Needed>
        : Type extends undefined
          ? never
          : any;

/** One side of a `type` option, or of a `field()`. `Needed` is for `DataOf`. */
export type Described<Type, At extends Side, Needed = never> = Type extends readonly (infer Item)[]
  ? 0 extends 1 & Type
    ? any
    : At extends 'allowed'
      ? readonly Described<Item, At>[]
      : Described<Item, At>[]
  : Type extends DataType<infer Types>
    ? Types[At & keyof Types]
    : Type extends { readonly [Symbol.fieldchainOptions]: { types: infer Types } }
      ? Types[At & keyof Types]
      : IsRecordClass<Type> extends true
        ? OfRecord<Type, At, Needed>
        : [Primitive<Type>] extends [never]
          ? Type extends { new (...args: never): infer Instance; prototype: infer Prototype }
            ? OfInstance<unknown extends Prototype ? Instance : Prototype, At>
            : Type extends abstract new (...args: never) => infer Instance
              ? Instance
              : Type extends StandardSchema
                ? NonNullable<Type['~standard']['types']>[At extends 'input' | 'data' | 'allowed'
                    ? 'input'
                    : 'output']
                : IsClass<Type> extends true // Its constructor is private.
                  ? Type['prototype' & keyof Type]
                  : OfThunk<Type, At, Needed>
          : Primitive<Type>;

/**
 * The value that a type, a `field()` or a `tag()` holds.
 * @example
 * const Shape = oneOf(Circle, Square);
 * type Shape = Infer<typeof Shape>; // Circle | Square
 */
export type Infer<Type extends FieldType | AnyField> = Described<Type, 'output'>;
