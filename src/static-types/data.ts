// The types of the functions that read and describe data.
import type { Described, TypeOption } from './described.js';
import type { HasLayout } from './markers.js';
import type { FieldsOf } from './shaped.js';
import type { AnySlot } from './slot.js';
import type { StandardProps } from './standard-schema.js';

/** The options of `fromDict` and `schemaOf`. */
export type ReadOptions = {
  /** What to do with a key that is not a field. The default is `'error'`. */
  unknown?: 'error' | 'ignore' | undefined;
  /** Reads numbers, booleans and lists from text: query strings, forms, CSV and database rows. */
  coerce?: boolean | undefined;
};

type PatchOptions<Value> = ReadOptions & {
  /** For a PATCH: the record whose values are kept where the data has no key. */
  base?: NoInfer<Value>;
};

/** A record that has all the fields of another. Their types may differ, as those of a class for updates do. */
type BaseFor<Instance> =
  Instance extends HasLayout<infer Values, unknown, unknown>
    ? { readonly [Name in keyof Values]: unknown } & HasLayout<unknown, unknown, unknown>
    : Instance;

type MadeBy<Class> = Class extends new (...args: never) => infer Instance ? Instance : never;

/** `true` if a type is or holds something that has methods, or a bigint. It looks three levels down. */
type IsUnreadable<Value, Depth extends 0[] = []> = unknown extends Value
  ? never
  : Value extends bigint | ((...args: any) => unknown)
    ? true
    : Depth['length'] extends 4
      ? never
      : Value extends readonly (infer Item)[]
        ? Value extends HasLayout<unknown, unknown, unknown>
          ? true
          : IsUnreadable<Item, [...Depth, 0]>
        : Value extends string | number | boolean
          ? never
          : Value extends object
            ? IsUnreadable<Value[keyof Value], [...Depth, 0]>
            : never;

type UnreadableField<Each> = Each extends AnySlot
  ? ('type' | 'convert' | 'derive') &
      (Each extends { types: { given: infer Given } } ? Given : never) extends never
    ? IsUnreadable<Each['output']>
    : never
  : never;

// A `Struct` has its fields as a union too, which spares the compiler their list.
type UnreadableIn<Class> = Class extends {
  readonly [Symbol.fieldchainDefinition]: infer Definition;
}
  ? UnreadableField<Definition extends { unordered: infer Each } ? Each : FieldsOf<Class>[number]>
  : never;

/** The type of `fromDict`. */
export interface FromDict {
  // A base of the type `any` says nothing about the result.
  <Instance, Base>(
    type: new (...args: never) => Instance,
    data: unknown,
    options: ReadOptions & { base: Base & (0 extends 1 & Base ? unknown : never) },
  ): Instance;
  /**
   * @deprecated A field of this class has a static type that JSON cannot hold, such as a class or a Date, and no
   * type at run time. It would be left as plain data. Give it one, as in `.pos(field(Point))`.
   */
  <Class extends new (...args: never) => unknown, Base = never>(
    type: Class & ([UnreadableIn<Class>] extends [never] ? never : unknown),
    data: unknown,
    options?: ReadOptions & { base?: Base & BaseFor<MadeBy<Class>> },
  ): [Base] extends [never] ? MadeBy<Class> : Base;
  <Instance, Base extends BaseFor<Instance>>(
    type: new (...args: never) => Instance,
    data: unknown,
    options: ReadOptions & {
      /** For a PATCH: the record whose values are kept where the data has no key. The result is of its class. */
      base: Base;
    },
  ): Base;
  <Type extends StringConstructor | NumberConstructor | BooleanConstructor>(
    type: Type,
    data: unknown,
    options?: ReadOptions,
  ): Described<Type, 'output'>;
  <Instance>(
    type: new (...args: never) => Instance,
    data: unknown,
    options?: PatchOptions<Instance>,
  ): Instance;
  <const Type extends TypeOption>(
    type: Type,
    data: unknown,
    options?: PatchOptions<Described<Type, 'output'>>,
  ): Described<Type, 'output'>;
}

/** What `schemaOf` returns. */
export interface Schema<Output, Input> {
  readonly '~standard': StandardProps<Output, Input>;
}

/** What data may be under `coerce`: text, wherever a value or a list is expected. */
export type Coercible<Data> = Data extends readonly (infer Item)[]
  ? Coercible<Item> | Coercible<Item>[]
  : Data extends object
    ? { [Key in keyof Data]: Coercible<Data[Key]> }
    : Data extends number | boolean
      ? Data | string
      : Data;

/** The type of `schemaOf`. */
export type SchemaOfFunction = <const Type extends TypeOption, Coerce extends boolean = false>(
  type: Type,
  options?: ReadOptions & {
    coerce?: Coerce | undefined;
    /** Reads `init: false` fields too, as `fromDict` does. Never set it for a client's data. */
    stored?: boolean | undefined;
  },
) => Schema<
  Described<Type, 'output'>,
  true extends Coerce ? Coercible<Described<Type, 'data'>> : Described<Type, 'data'>
>;

/** The options of `jsonSchemaOf`. */
export interface JsonSchemaOptions {
  /** The default is `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Whether to describe what is read, which is the default, what is written, or what `base` reads. */
  io?: 'input' | 'output' | 'patch' | undefined;
  /** The `components.schemas` of an OpenAPI document. Each class is put into it, under its name. */
  components?: object | undefined;
}
