// The type of `field`. An option is one of three kinds:
// - it has no bearing on types: add it to `CommonOptions`;
// - it is a switch that sets a flag: add it to `Switches` and to `FlagWhen`;
// - it gives the field's value, or changes it: add it to `ValueOptions`.
import type { Described, TypeOption } from './described.js';
import type {
  CommonOptions,
  Converter,
  Converts,
  Field,
  FieldInfo,
  FieldTypes,
  Stored,
  Widened,
} from './field-options.js';
import type { Mistake, Unnamed } from './markers.js';

type OptionName = Exclude<keyof FieldInfo, 'name' | 'required' | 'tag'>;

/** Any string. Beside a literal, one that is written keeps its own type. */
type Literally = '' | (string & {});

/** The options whose exact value affects the field's types. */
type Switches = {
  /** Lets `null` skip conversion and checks. A `null` default implies it. */
  nullable?: boolean | undefined;
  /** Lets the field be absent. It is then `undefined`, unchecked and left out of JSON. */
  optional?: boolean | undefined;
  /** Makes assignment throw. */
  readonly?: boolean | undefined;
  /** Takes the field by keyword only. */
  kwOnly?: boolean | undefined;
  /** `false` takes the field out of the constructor's arguments. */
  init?: boolean | undefined;
  /** Leaves the field out of printing, `asDict`, JSON and errors. */
  hidden?: boolean | undefined;
  /** The field's key in JSON and `fromDict`. */
  alias?: Literally | undefined;
  /** Makes a `dictOf` hold the keys that no other field has, and write them back beside those. */
  rest?: boolean | undefined;
};

/** The flags that an option sets: when it is `true`, when it is `false`, or whatever its value. */
type FlagWhen = {
  optional: { true: 'optional' };
  readonly: { true: 'readonly' };
  kwOnly: { true: 'kwOnly' };
  init: { false: 'noInit' };
  hidden: { true: 'hidden'; false: 'shown' };
  rest: { true: 'rest' | 'optional' };
  default: { given: 'optional' };
  factory: { given: 'optional' };
  convert: { given: 'converts' };
  derive: { given: 'derived' | 'noInit' | 'readonly' };
};

type Setting<Chosen, Name> = unknown extends Chosen
  ? never
  : Chosen extends unknown
    ? Extract<Chosen[Name & keyof Chosen], boolean | string>
    : never;

type StateOf<Value> = [Value] extends [never]
  ? never
  : [Value] extends [true]
    ? 'true'
    : [Value] extends [false]
      ? 'false'
      : never;

type FlagsOf<Given, Chosen> = Given extends keyof FlagWhen
  ? FlagWhen[Given][('given' | StateOf<Setting<Chosen, Given>>) & keyof FlagWhen[Given]]
  : never;

// Of a union of option types, `Chosen` may be one that lacks a given switch. But options that conflict
// were not given: `Given` is then only its constraint.
type OrUnseen<Value, Given> = [Value] extends [never]
  ? 'default' | 'derive' extends Given
    ? false
    : boolean
  : Value;

/** The values beside its type's that a field may hold. */
type Absent<Given, Chosen, Default, AllGiven = Given> = Given extends 'default'
  ? [Default] extends [null]
    ? null
    : [Default] extends [undefined]
      ? undefined
      : never
  : Given extends 'nullable' | 'optional'
    ? true extends OrUnseen<Setting<Chosen, Given>, AllGiven>
      ? Given extends 'nullable'
        ? null
        : undefined
      : never
    : never;

/** What a default may be. With a converter it may be anything. */
type Allowed<Given, Type> = 'convert' extends Given
  ? unknown
  : 'type' extends Given
    ? Described<Type, 'allowed'> | null | undefined
    : unknown;

type Fitting<Value, Wanted> = (Value & Wanted) | Mistake<"a value of the field's type">;

// This test compares no class with another type, because the class may be the one that is being declared.
type AnyIfNone<Value> = [Value extends null ? 0 : 1] extends [never] ? any : Value;

/** The value that a field's callbacks get. */
type Checked<Given, Type, Converted, Default> = Given &
  ('type' | 'convert' | 'default' | 'factory') extends never
  ? AnyIfNone<Default>
  : Widened<Stored<Given, Type, Converted, Default, 'known'>>;

// What a factory makes. `Number` can be both called and constructed, and is called. For a class,
// `Default` is only what the chain expects: `never` or `unknown`.
type FactoryResult<Default, Instance> = [Instance] extends [never]
  ? Default
  : 0 extends 1 & Default
    ? Default
    : unknown extends Default
      ? Instance
      : [Default] extends [never]
        ? Instance
        : Default;

type SelfIn<Around> = unknown extends Around ? any : Around['self' & keyof Around];

/** The options from which the type of the value is inferred. */
type ValueOptions<Default, Instance, Input, Converted, Wanted, Self> = {
  /** The value when none is given. Arrays, plain objects, Maps, Sets and Dates are copied. */
  default?: Fitting<Default, Wanted>;
  /** Makes the value when none is given. A function sees the earlier fields; a class is constructed. */
  factory?:
    ([Instance] extends [never] ? (self: Self) => Fitting<Default, Wanted> : any) | undefined;
  /** Computes the value at each read. The field is not an argument. It is written to JSON, but not read. */
  derive?: ((self: Self) => Fitting<Default, Wanted>) | undefined;
  /** A function, or a list applied in turn, that every value goes through first. */
  convert?:
    | Converter<Input, Converted, Self>
    | readonly [Converter<Input, Converted, Self>]
    | readonly [
        Converter<Input, unknown, Self>,
        ...Converter<any, unknown, Self>[],
        Converter<any, Converted, Self>,
      ]
    | undefined;
};

/** The options of `field`, except `type`. */
export interface FieldOptions<Given, Type, Default, Instance, Input, Converted, Around>
  extends
    Switches,
    CommonOptions<
      NoInfer<Checked<Given, Type, Converted, FactoryResult<Default, Instance>>>,
      SelfIn<Around>
    >,
    ValueOptions<
      Default,
      Instance,
      Input,
      Converted,
      NoInfer<Allowed<Given, Type>>,
      SelfIn<Around>
    > {}

// A class as the factory is checked apart. In one union with it, a generic function would lose
// the defaults of its type parameters.
type ClassFactory<Default, Instance, Wanted> = {
  factory?: [Instance] extends [never]
    ? unknown
    : (new () => Fitting<Instance, Wanted>) | (() => Fitting<Default, Wanted>);
};

/** Asks nothing of the options, but infers their names, and their own type as `Chosen`. */
type Noted<Given extends OptionName, Chosen> = { [Option in Given]?: unknown } & ([Given] extends [
  OptionName,
]
  ? unknown
  : Chosen);

// The parts are worked out first, so that equal options give the very same type, which is cheap to
// pass on.
type FieldOf<
  Given,
  Type,
  Default,
  Input,
  Converted,
  Chosen,
  Around,
  Null = Absent<Given, Chosen, Default>,
  Value = NoInfer<Stored<Given, Type, Converted, Default, 'known'> | Null>,
  Flags = FlagsOf<Given, Chosen> | Converts<Type>,
  Types = FieldTypes<Given, Type, Input, Converted, Default, Null, Setting<Chosen, 'alias'>>,
> = Unnamed<Field<Value, Flags, Types, Default, Around>>;

/** The type of `field`. */
export interface FieldFunction {
  // The usual call, which spares the compiler the options' type parameters.
  <const Type extends TypeOption>(
    type: Type,
  ): FieldOf<'type', Type, never, any, never, {}, unknown>;
  <
    const Type extends TypeOption,
    Given extends Exclude<OptionName, 'type'> = never,
    Default = never,
    Input = any,
    Converted = never,
    Chosen = {},
    Around = unknown,
    Instance = never,
  >(
    type: Type,
    options:
      | (FieldOptions<Given | 'type', Type, Default, Instance, Input, Converted, Around> &
          ClassFactory<Default, Instance, NoInfer<Allowed<Given | 'type', Type>>> &
          Noted<Given, Chosen>)
      | undefined,
  ): FieldOf<
    Given | 'type',
    Type,
    FactoryResult<Default, NoInfer<Instance>>,
    Input,
    Converted,
    Chosen,
    Around
  >;
  <
    Given extends OptionName = never,
    const Type extends TypeOption = never,
    Default = never,
    Input = any,
    Converted = never,
    Chosen = {},
    Around = unknown,
    Instance = never,
  >(
    options: FieldOptions<Given, Type, Default, Instance, Input, Converted, Around> & {
      /** `String`, `Integer`, a class, `[T]`, `() => T`, a Standard Schema, or the like. */
      type?: Type;
    } & ClassFactory<Default, Instance, NoInfer<Allowed<Given, Type>>> &
      Noted<Given, Chosen>,
  ): FieldOf<
    Given,
    Type,
    FactoryResult<Default, NoInfer<Instance>>,
    Input,
    Converted,
    Chosen,
    Around
  >;
}
