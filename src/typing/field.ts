import type { HasDefinition, IsClass } from './class.js';
import type { StandardSchema } from './standard-schema.js';

declare const types: unique symbol;

/** One fault in a `ValidationError`. */
export interface Issue {
  /** The keys that lead to the value. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** What a converter, validator or constructor threw. */
  readonly cause?: unknown;
}

/** What a `validate` option may be. */
export type Validator<Value> =
  | ((value: Value, self: any) => boolean | string | null | undefined | void)
  | RegExp
  | { readonly [message: string]: (value: Value, self: any) => unknown }
  | readonly Validator<Value>[];

/**
 * What a `type` option may be. Any narrower type than `Function` would have the compiler look into
 * `() => Tree` while it is still working out `Tree`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type TypeOption = Function | StandardSchema | readonly [TypeOption];

type Converter<Input, Output> = (value: Input, self: any) => Output;

/** The options that do not bear on a field's types. */
export interface CommonOptions<Value> {
  /** Runs the factory on the first read. */
  lazy?: boolean | undefined;
  /** Fails by returning `false` or a message, or by throwing. It sees all fields. */
  validate?: Validator<Value> | undefined;
  /** Runs after the checks, at construction too, and may veto by throwing. */
  onSet?: ((value: Value, previous: Value | undefined, self: any) => void) | undefined;
  /** `false` leaves the field out of equality, order and hash; a function gives its key for them. */
  compare?: boolean | ((value: Value) => unknown) | undefined;
  /** `false` leaves the field out of printing; a function formats it. */
  repr?: boolean | ((value: Value) => string) | undefined;
  /** The field's key in JSON and `fromDict`. */
  alias?: string | undefined;
  /** Text for `fieldsOf`. */
  doc?: string | undefined;
  /** Anything, for `fieldsOf`. */
  metadata?: unknown;
}

/** An entry of `fieldsOf`: a field's name, and the options that it was given. */
export interface FieldInfo<Name = string, Value = any> extends Readonly<CommonOptions<Value>> {
  readonly name: Name;
  /** Whether it has neither a default nor a factory. */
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
  readonly optional?: boolean | undefined;
  readonly derive?: ((self: any) => unknown) | undefined;
  /** The value of a field that was declared with `tag`. */
  readonly tag?: string | number | boolean | undefined;
}

/**
 * What `field()` returns. `Stored` is checked against a declared type. `_Expected` constrains
 * nothing: through it that type reaches the options, so a default of `'large'` stays a literal.
 */
export interface Field<
  out Stored,
  in out Flags,
  out Types = unknown,
  _Expected = unknown,
> extends Omit<FieldInfo, 'name'> {
  readonly [types]: { stored: Stored; flags: Flags; types: Types };
}

type Primitives = [
  [StringConstructor, string],
  [NumberConstructor, number],
  [BooleanConstructor, boolean],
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
type IsRecordClass<Type> = Type extends HasDefinition<unknown, unknown> ? IsClass<Type> : false;

// Unless `Later` is true, `() => T` is not looked into and gives `never`.
type Described<Type, Side extends 'input' | 'output', Later> = Type extends readonly [infer Item]
  ? Described<Item, Side, Later>[]
  : IsRecordClass<Type> extends true
    ? Type['prototype' & keyof Type]
    : [Primitive<Type>] extends [never]
      ? Type extends { new (...args: any): infer Instance; prototype: infer Prototype }
        ? unknown extends Prototype
          ? Instance
          : Prototype
        : Type extends abstract new (...args: any) => infer Instance
          ? Instance
          : Type extends StandardSchema
            ? NonNullable<Type['~standard']['types']>[Side]
            : Later extends true
              ? Type extends () => infer Found
                ? Described<Found, Side, Later>
                : any
              : never
      : Primitive<Type>;

// A default of null or [] says nothing of what else the field may hold.
type Widened<Default> = [Default] extends [null | undefined]
  ? any
  : [Default] extends [never[]]
    ? any[]
    : Default;

// `Given` is the names of the options. The other parameters cannot tell, since TypeScript also
// infers them from the type that the field is expected to have.
type Stored<Given, Type, Converted, Default, Later> = 'type' extends Given
  ? Described<Type, 'output', Later>
  : 'convert' extends Given
    ? Converted
    : Default;

type Null<Given, Nullable, Default> = true extends Nullable
  ? null
  : 'default' extends Given
    ? If<[Default] extends [null] ? true : false, null>
    : never;

/** A field's types as members, which are worked out only on use: a class may then refer to itself. */
export interface FieldTypes<Given, Type, Input, Converted, Default, Null> {
  output: Stored<Given, Type, Converted, Widened<Default>, true> | Null;
  input:
    | ('convert' extends Given
        ? Input
        : 'type' extends Given
          ? Described<Type, 'input', true>
          : Widened<Default>)
    | Null;
}

type If<Switch, Flag> = [Switch] extends [true] ? Flag : never;

/** The options of `field`. The type parameters catch what each option says of the types. */
export interface FieldOptions<
  Given,
  Type,
  Default,
  Input,
  Converted,
  Nullable,
  Fixed,
  KwOnly,
  Init,
  Hidden,
> extends CommonOptions<NoInfer<Widened<Stored<Given, Type, Converted, Default, false>>>> {
  /** The value when none is given. Arrays, plain objects, Maps, Sets and Dates are copied. */
  default?: Default;
  /** Makes the value when none is given. It sees the earlier fields. */
  factory?: ((self: any) => Default) | undefined;
  /** A function, or a list applied in turn, that every value goes through first. */
  convert?:
    | Converter<Input, Converted>
    | readonly [Converter<Input, Converted>]
    | readonly [Converter<Input, unknown>, ...Converter<any, unknown>[], Converter<any, Converted>]
    | undefined;
  /** `String`, `Number`, a class, `[T]`, `() => T` or a Standard Schema. */
  type?: Type;
  /** Lets `null` skip conversion and checks. A `null` default implies it. */
  nullable?: Nullable;
  /** Makes assignment throw. */
  readonly?: Fixed;
  /** Takes the field by keyword only. */
  kwOnly?: KwOnly;
  /** `false` makes it no argument at all. */
  init?: Init;
  /** Leaves it out of printing, `asDict`, JSON and errors. */
  hidden?: Hidden;
}

/** The type of `field`. */
export type FieldFunction = <
  Given extends Exclude<keyof FieldInfo, 'name' | 'required' | 'tag'> = never,
  const Type extends TypeOption = never,
  Default = never,
  Input = any,
  Converted = never,
  Nullable extends boolean = false,
  Fixed extends boolean = false,
  KwOnly extends boolean = false,
  Init extends boolean = true,
  Hidden extends boolean = false,
>(
  options: FieldOptions<
    Given,
    Type,
    Default,
    Input,
    Converted,
    Nullable,
    Fixed,
    KwOnly,
    Init,
    Hidden
  > & {
    [Option in Given]?: unknown;
  },
) => Field<
  NoInfer<Stored<Given, Type, Converted, Default, false> | Null<Given, Nullable, Default>>,
  | (Given extends 'default' | 'factory'
      ? 'optional'
      : Given extends 'convert'
        ? 'converts'
        : never)
  | Converts<Type>
  | If<Fixed, 'readonly'>
  | If<KwOnly, 'kwOnly'>
  | If<Hidden, 'hidden'>
  | ([Init] extends [false] ? 'noInit' : never),
  FieldTypes<Given, Type, Input, Converted, Default, Null<Given, Nullable, Default>>,
  Default
>;

// Of the types, only a schema can take one thing and store another.
type Converts<Type> = Type extends readonly [infer Item]
  ? Converts<Item>
  : Type extends abstract new (...args: any) => unknown
    ? never
    : Type extends StandardSchema
      ? 'converts'
      : never;
