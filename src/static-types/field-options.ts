import type { DataType, Described, LeafSides, Side, TypeOption } from './described.js';
import type { StandardSchema } from './standard-schema.js';

/** One issue in a `ValidationError`. */
export interface Issue {
  /** The keys that lead to the value. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** What a converter, validator or constructor threw. */
  readonly cause?: unknown;
  /** What sort of issue it is: one of these, or a nested schema's own. It is not enumerable. */
  readonly code?:
    | 'missing'
    | 'unknown'
    | 'type'
    | 'value'
    | 'min'
    | 'max'
    | 'pattern'
    | 'custom'
    | 'ambiguous'
    | 'readonly'
    | 'depth'
    | 'more'
    | (string & {});
  /** The values that the message uses, such as `max`. It is not enumerable. */
  readonly params?: { readonly [name: string]: any };
}

/** What a `validate` option may be. */
export type Validator<Value, Self = any> =
  | ((value: Value, self: Self) => boolean | string | null | undefined | void)
  | RegExp
  | { readonly [message: string]: (value: Value, self: Self) => unknown }
  | readonly Validator<Value, Self>[];

export type Converter<Input, Output, Self = any> = (value: Input, self: Self) => Output;

// A Temporal value is told by its tag, since the compiler may not know those classes.
type Bound<Value> = 0 extends 1 & Value
  ? any
  : Value extends number | bigint
    ? number | bigint
    : Value extends Date | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
      ? Value
      : Value extends string | object
        ? Value extends { readonly [Symbol.fieldchainKeys]: unknown }
          ? never
          : number
        : never;

/** The options that do not affect a field's types. */
export interface CommonOptions<Value, Self = any> {
  /** Runs the factory on the first read. */
  lazy?: boolean | undefined;
  /** Fails by returning `false` or a message, or by throwing. It sees all fields. */
  validate?: Validator<Value, Self> | undefined;
  /** The least value, or for text and collections the least length. */
  min?: Bound<Value> | undefined;
  /** The greatest value, or for text and collections the greatest length. */
  max?: Bound<Value> | undefined;
  /** Runs after the checks, at construction too, and can refuse the value by throwing. */
  onSet?: ((value: Value, previous: Value | undefined, self: Self) => void) | undefined;
  /** `false` leaves the field out of equality, order and hash; a function gives its key for them. */
  compare?: boolean | ((value: Value) => unknown) | undefined;
  /** `false` leaves the field out of printing; a function formats it. */
  repr?: boolean | ((value: Value) => string) | undefined;
  /** Text for `fieldsOf` and JSON Schema. */
  doc?: string | undefined;
  /** Anything, for `fieldsOf`. */
  metadata?: unknown;
}

/** An entry of `fieldsOf`: a field's name, and the options that it was given. */
export interface FieldInfo<Name = string, Value = any> extends Readonly<CommonOptions<Value>> {
  readonly name: Name;
  /** Whether the constructor requires the field. */
  readonly required: boolean;
  readonly default?: unknown;
  readonly factory?: ((self: any) => unknown) | undefined;
  readonly convert?: Converter<any, unknown> | readonly Converter<any, unknown>[] | undefined;
  readonly type?: TypeOption | undefined;
  readonly nullable?: boolean | undefined;
  readonly readonly?: boolean | undefined;
  readonly kwOnly?: boolean | undefined;
  readonly init?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly alias?: string | undefined;
  readonly optional?: boolean | undefined;
  readonly rest?: boolean | undefined;
  readonly derive?: ((self: any) => unknown) | undefined;
  /** The value of a field that was declared with `tag`. */
  readonly tag?: string | number | boolean | undefined;
}

/**
 * What `field()` returns. `Stored` is checked against a declared type. The last two constrain nothing:
 * through them the declared type and the record's reach the options, so a default of `'large'` stays
 * a literal and `self` has fields.
 */
export interface Field<
  out Stored,
  in out Flags,
  out Types = unknown,
  _Expected = unknown,
  _Around = unknown,
> extends Omit<FieldInfo, 'name'> {
  readonly [Symbol.fieldchainOptions]: { stored: Stored; flags: Flags; types: Types };
}

// Of the types, only a schema can take one thing and store another.
export type Converts<Type> = Type extends readonly [infer Item]
  ? DataType extends Item // It is any type at all, which nests without end.
    ? 'converts'
    : Converts<Item>
  : Type extends abstract new (...args: any) => unknown
    ? never
    : Type extends StandardSchema
      ? 'converts'
      : never;

// A default of null or [] says nothing of what else the field may hold.
export type Widened<Default> = [Default] extends [null | undefined]
  ? any
  : [Default] extends [never[]]
    ? any[]
    : Default;

// `Given` is the names of the options. The other parameters cannot tell, since TypeScript also
// infers them from the type that the field is expected to have.
export type Stored<Given, Type, Converted, Default, At extends Side> = 'type' extends Given
  ? Described<Type, At>
  : 'convert' extends Given
    ? Converted
    : At extends 'known'
      ? Default
      : Widened<Default>;

type Taken<Given, Type, Input, Default, At extends Side> = 'convert' extends Given
  ? Input
  : 'type' extends Given
    ? Described<Type, At>
    : Widened<Default>;

/** A field's types as members, which are worked out only on use: a class may then refer to itself. */
export interface FieldTypes<Given, Type, Input, Converted, Default, Null, Alias = never> {
  output: Stored<Given, Type, Converted, Default, 'output'> | Null;
  input: Taken<Given, Type, Input, Default, 'input'> | Null;
  written: Stored<Given, Type, Converted, Default, 'written'> | Null;
  data: Taken<Given, Type, Input, Default, 'data'> | Null;
  known: Stored<Given, Type, Converted, Default, 'known'> | Null;
  allowed: Stored<Given, Type, Converted, Default, 'allowed'>;
  absent: Null;
  given: Given;
  alias: Alias;
  takesAbsent: 'type' extends Given
    ? Type extends StandardSchema
      ? undefined extends Described<Type, 'data'>
        ? true
        : false
      : false
    : false;
}

type Member<Types, Key> = Types[Key & keyof Types];

// The declared type is the more exact, unless the datatype makes something else of the value.
type OrDeclared<Type, Types, At> = 'type' | 'convert' extends infer Options
  ? Options & Member<Types, 'given'> extends never
    ? Type
    : [Type] extends [Member<Types, At>]
      ? Type
      : Member<Types, At>
  : never;

/** `FieldTypes` for a field whose type was declared, in a shape or as a type argument. */
export interface DeclaredTypes<Type, Types, Flags> {
  output: Type;
  input: 'converts' extends Flags ? Member<Types, 'input'> : Type;
  written: 'type' extends Member<Types, 'given'> ? OrDeclared<Type, Types, 'written'> : Type;
  data: 'converts' extends Flags ? Member<Types, 'data'> : OrDeclared<Type, Types, 'data'>;
  given: Member<Types, 'given'>;
  alias: Member<Types, 'alias'>;
  takesAbsent: Member<Types, 'takesAbsent'>;
}

/** The type of `tag`. */
export type TagFunction = {
  <const Value extends string | number | boolean, const Alias extends string = never>(
    value: Value,
    options:
      | {
          /** The tag's key in JSON and `fromDict`. */
          alias?: Alias | undefined;
        }
      | undefined,
  ): Field<
    Value,
    'noInit' | 'readonly' | 'tag',
    FieldTypes<'type', DataType<LeafSides<Value>>, never, never, never, never, NoInfer<Alias>>
  >;
  // The last overload is the one that `map` gets.
  <const Value extends string | number | boolean>(
    value: Value,
  ): Field<
    Value,
    'noInit' | 'readonly' | 'tag',
    FieldTypes<'type', DataType<LeafSides<Value>>, never, never, never, never>
  >;
};
