// A constructor reads a lone plain object as keywords. These types keep it from passing for a field's value.
import type { AnySlot } from './slot.js';

// `valueOf` stands for a Date or a primitive. With `string` here, `new Box('a')` would be a `Box<'a'>`.
type NotPlain =
  | { valueOf(): string | number | boolean | bigint | symbol }
  | { equals(other: unknown): boolean }
  | { readonly [Symbol.fieldchainKeys]: unknown }
  | Iterable<unknown>
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a signature would untype callbacks
  | Function;

type MethodNames<Type> = {
  [Key in keyof Type]-?: 0 extends 1 & Type[Key]
    ? never
    : Type[Key] extends (...args: never) => unknown
      ? Key
      : never;
}[keyof Type];

/** The members of a union that look like data: those with an index signature, or no methods and nothing private. */
type DataIn<Type> = unknown extends Type
  ? never
  : Type extends string | number | boolean | null | undefined | NotPlain
    ? never
    : // The type of an object literal has an implicit index signature.
      Type extends Record<string, unknown>
      ? Type
      : [keyof Type] extends [never]
        ? never
        : keyof Error extends keyof Type
          ? never
          : [MethodNames<Type>, Pick<Type, keyof Type>] extends [never, Type]
            ? Type
            : never;

/** A field, if its value could be taken for keywords. For a class's type parameter no test would finish. */
export type IfAmbiguous<First extends AnySlot> = 'shaped' extends First['flags']
  ? First
  : [DataIn<First['input']>] extends [never]
    ? never
    : First;

type NotData<Type> = Type extends DataIn<Type> ? never : Type;

/**
 * What such a field takes alone. An open type parameter passes only by its constraint. Without the outer test, the
 * compiler would infer one from each member of a union apart.
 */
export type NotKeywords<Type> = [Type] extends [NotPlain]
  ? Type
  : NotData<Type> | (NoInfer<Type> & NoInfer<NotPlain>) | NoInfer<Exclude<Type, Error> & Error>;

type KeysOfEach<Type> = Type extends unknown ? keyof Type : never;

/** An object literal, and no dictionary, interface or instance. */
type Written = { [index: number]: never };

type HasSome<Name> = Name extends string ? Record<Name, unknown> : never;

/** An object that names a field, and so is not that field's value. */
export type Naming<First> = Written & HasSome<First['name' & keyof First]>;

/** Keywords that refuse the first field's own value. A type parameter could be a dictionary. */
export type Unmistakable<
  Keywords,
  First extends AnySlot,
  Keys = 'shaped' extends First['flags'] ? string : KeysOfEach<DataIn<First['input']>>,
> = string extends Keys
  ? Keywords & ({} extends Keywords ? Written | HasSome<keyof Keywords> : unknown)
  : Keywords & { [Key in Exclude<Keys, keyof Keywords> & string]?: never };
