// The type of `field`. Its type parameters catch what each option says of the field's types.
import type { Described, TypeOption } from './described.js';
import type {
  CommonOptions,
  Converter,
  Field,
  FieldInfo,
  FieldTypes,
  Stored,
  Widened,
} from './field.js';
import type { Mistake } from './markers.js';
import type { StandardSchema } from './standard-schema.js';

type OptionName = Exclude<keyof FieldInfo, 'name' | 'required' | 'tag'>;

type If<Switch, Flag> = [Switch] extends [true] ? Flag : never;

/** The values beside its type's that a field may hold. */
type Absent<Given, Nullable, Optional, Default> =
  | (true extends Nullable ? null : never)
  | (true extends Optional ? undefined : never)
  | ('default' extends Given
      ? [Default] extends [null]
        ? null
        : [Default] extends [undefined]
          ? undefined
          : never
      : never);

/** What a default may be. With a converter, that is not the type's to say. */
type Allowed<Given, Type> = 'convert' extends Given
  ? unknown
  : 'type' extends Given
    ? Described<Type, 'allowed'> | null | undefined
    : unknown;

type Fitting<Default, Wanted> = (Default & Wanted) | Mistake<"a value of the field's type">;

// Of the types, only a schema can take one thing and store another.
type Converts<Type> = Type extends readonly [infer Item]
  ? Converts<Item>
  : Type extends abstract new (...args: any) => unknown
    ? never
    : Type extends StandardSchema
      ? 'converts'
      : never;

// It relates no class to another type: the class may be the one that is being declared.
type AnyIfNone<Value> = [Value extends null ? 0 : 1] extends [never] ? any : Value;

/** The value that a field's callbacks get. */
type Checked<Given, Type, Converted, Default> = Given &
  ('type' | 'convert' | 'default' | 'factory') extends never
  ? AnyIfNone<Default>
  : Widened<Stored<Given, Type, Converted, Default, 'known'>>;

// What a factory makes. `Number` can be both called and constructed, and is called. For a class,
// `Default` is only what the chain expects: `never` or `unknown`.
type Made<Default, Instance> = [Instance] extends [never]
  ? Default
  : 0 extends 1 & Default
    ? Default
    : unknown extends Default
      ? Instance
      : [Default] extends [never]
        ? Instance
        : Default;

type Self<Around> = unknown extends Around ? any : Around['self' & keyof Around];

/** The options of `field`, but for `type`. */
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
  Optional,
  Alias,
  Around,
  Instance = never,
> extends CommonOptions<
  NoInfer<Checked<Given, Type, Converted, Made<Default, Instance>>>,
  Self<Around>
> {
  /** The value when none is given. Arrays, plain objects, Maps, Sets and Dates are copied. */
  default?: Fitting<Default, NoInfer<Allowed<Given, Type>>>;
  /** Makes the value when none is given. A function sees the earlier fields; a class is constructed. */
  factory?:
    | ((self: Self<Around>) => Fitting<Default, NoInfer<Allowed<Given, Type>>>)
    | (new () => Fitting<Instance, NoInfer<Allowed<Given, Type>>>)
    | undefined;
  /** Computes the value at each read. It is no argument, and is written to JSON but not read from it. */
  derive?: ((self: Self<Around>) => Fitting<Default, NoInfer<Allowed<Given, Type>>>) | undefined;
  /** A function, or a list applied in turn, that every value goes through first. */
  convert?:
    | Converter<Input, Converted, Self<Around>>
    | readonly [Converter<Input, Converted, Self<Around>>]
    | readonly [
        Converter<Input, unknown, Self<Around>>,
        ...Converter<any, unknown, Self<Around>>[],
        Converter<any, Converted, Self<Around>>,
      ]
    | undefined;
  /** Lets `null` skip conversion and checks. A `null` default implies it. */
  nullable?: Nullable;
  /** Lets it be absent. It is then `undefined`, unchecked and left out of JSON. */
  optional?: Optional;
  /** Makes assignment throw. */
  readonly?: Fixed;
  /** Takes the field by keyword only. */
  kwOnly?: KwOnly;
  /** `false` makes it no argument at all. */
  init?: Init;
  /** Leaves it out of printing, `asDict`, JSON and errors. */
  hidden?: Hidden;
  /** The field's key in JSON and `fromDict`. */
  alias?: Alias | undefined;
}

type FieldOf<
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
  Optional,
  Alias,
  Around,
> = Field<
  NoInfer<
    Stored<Given, Type, Converted, Default, 'known'> | Absent<Given, Nullable, Optional, Default>
  >,
  | (Given extends 'default' | 'factory'
      ? 'optional'
      : Given extends 'convert'
        ? 'converts'
        : Given extends 'derive'
          ? 'derived' | 'noInit' | 'readonly'
          : never)
  | Converts<Type>
  | If<Optional, 'optional'>
  | If<Fixed, 'readonly'>
  | If<KwOnly, 'kwOnly'>
  | If<Hidden, 'hidden'>
  | ('hidden' extends Given ? ([Hidden] extends [false] ? 'shown' : never) : never)
  | ([Init] extends [false] ? 'noInit' : never),
  FieldTypes<
    Given,
    Type,
    Input,
    Converted,
    Default,
    Absent<Given, Nullable, Optional, Default>,
    Alias
  >,
  Default,
  Around
>;

/** The type of `field`. */
export interface FieldFunction {
  <
    const Type extends TypeOption,
    Given extends Exclude<OptionName, 'type'> = never,
    Default = never,
    Input = any,
    Converted = never,
    Nullable extends boolean = false,
    Fixed extends boolean = false,
    KwOnly extends boolean = false,
    Init extends boolean = true,
    Hidden extends boolean = false,
    Optional extends boolean = false,
    Alias extends string = never,
    Around = any,
    Instance = never,
  >(
    type: Type,
    options?: FieldOptions<
      Given | 'type',
      Type,
      Default,
      Input,
      Converted,
      Nullable,
      Fixed,
      KwOnly,
      Init,
      Hidden,
      Optional,
      Alias,
      Around,
      Instance
    > & { [Option in Given]?: unknown },
  ): FieldOf<
    Given | 'type',
    Type,
    Made<Default, NoInfer<Instance>>,
    Input,
    Converted,
    Nullable,
    Fixed,
    KwOnly,
    Init,
    Hidden,
    Optional,
    Alias,
    Around
  >;
  <
    Given extends OptionName = never,
    const Type extends TypeOption = never,
    Default = never,
    Input = any,
    Converted = never,
    Nullable extends boolean = false,
    Fixed extends boolean = false,
    KwOnly extends boolean = false,
    Init extends boolean = true,
    Hidden extends boolean = false,
    Optional extends boolean = false,
    Alias extends string = never,
    Around = any,
    Instance = never,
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
      Hidden,
      Optional,
      Alias,
      Around,
      Instance
    > & {
      /** `String`, `Integer`, a class, `[T]`, `() => T`, a Standard Schema, or the like. */
      type?: Type;
    } & { [Option in Given]?: unknown },
  ): FieldOf<
    Given,
    Type,
    Made<Default, NoInfer<Instance>>,
    Input,
    Converted,
    Nullable,
    Fixed,
    KwOnly,
    Init,
    Hidden,
    Optional,
    Alias,
    Around
  >;
}
