// The methods are declared on classes, so that a spread loses them in the types as it does at run time.
import type { Flat } from './arguments.js';
import type { HasLayout } from './markers.js';
import type { Linked } from './names.js';
import type { Flagged, Plain, Slots } from './slot.js';
import type { HasWire, Wire, WireOf, WritesJson } from './wire.js';

// A parameter of the type `this` refuses the user's own class inside its methods, so those have a second
// signature. As one of two it is compared as `any`, and leaves an override free.

/** `Self`, if it is an `Other` or an `Other` is one. */
type Akin<Self, Other> = Self & (NoInfer<Other> | ([Other] extends [Self] ? unknown : never));

declare class Comparing {
  /** Whether `other` is of exactly this class and has equal fields. */
  equals(other: unknown): boolean;
  /** -1, 0 or 1, by the first field that differs. */
  compare<Self, Other extends Comparable>(this: Akin<Self, Other>, other: Other): number;
  /** -1, 0 or 1, by the first field that differs. */
  compare(other: this): number;
  /** An int32 that equal records share. It differs between processes. */
  hashCode(): number;
}

declare class Ordering {
  /** `this < other` */
  lt<Self, Other extends Comparable>(this: Akin<Self, Other>, other: Other): boolean;
  /** `this < other` */
  lt(other: this): boolean;
  /** `this <= other` */
  le<Self, Other extends Comparable>(this: Akin<Self, Other>, other: Other): boolean;
  /** `this <= other` */
  le(other: this): boolean;
  /** `this > other` */
  gt<Self, Other extends Comparable>(this: Akin<Self, Other>, other: Other): boolean;
  /** `this > other` */
  gt(other: this): boolean;
  /** `this >= other` */
  ge<Self, Other extends Comparable>(this: Akin<Self, Other>, other: Other): boolean;
  /** `this >= other` */
  ge(other: this): boolean;
}

declare class Copying<Inputs> {
  /** A new record with some fields changed, built through the class's own constructor. */
  copy(changes?: Partial<Inputs>): this;
}

declare class Printer {
  /** `Class(name=value, ...)` */
  toString(): string;
}

declare class Converting<Values, Names, Hidden> {
  /** The fields by name, without the hidden ones. */
  get asDict(): DictOf<Values, Hidden>;
  /** The fields in order. */
  get asTuple(): InOrder<Values, Names>;
}

/** Equality, order and hash. */
export interface Comparable extends Comparing {}

/** The order operators, which JavaScript does not let a class define. */
export interface Ordered extends Ordering {}

/** `copy`. */
export interface Copyable<Inputs> extends Copying<Inputs> {}

/** `toString`. */
export interface Printable extends Printer {}

/** The getters of `ConvertibleFields`. */
export interface Convertible<Values, Names, Hidden> extends Converting<Values, Names, Hidden> {}

/** Field types by name, writable and without the hidden ones. */
export type DictOf<Values, Hidden> = {
  -readonly [Name in keyof Values as Exclude<Name, Hidden>]: Values[Name];
} & {};

/** Field types in order. */
export type InOrder<Values, Names> = {
  -readonly [At in keyof Names]: Values[Names[At] & keyof Values];
};

type Unshadowed<Members, Name> = Name & keyof Members extends never
  ? Members
  : Omit<Members, Name & keyof Members>;

/** The methods that some traits give, less those that a field shadows. */
export type MethodsOf<Traits, Inputs, Name> = ('compare' extends Traits
  ? Comparable & Unshadowed<Ordered, Name>
  : unknown) &
  ('print' extends Traits ? Printable : unknown) &
  ('init' extends Traits
    ? Traits & ('compare' | 'print') extends never
      ? unknown
      : Unshadowed<Copyable<Inputs>, Name>
    : unknown);

type Writes<W extends Wire<unknown>> = WritesJson & HasWire<W>;

/** An instance of any builder. */
export type InstanceOf<Values, Names, Traits, Inputs, Hidden, W extends Wire<unknown>> = Values &
  ('tuple' extends Traits ? Unshadowed<Readonly<InOrder<Values, Names>>, keyof Values> : unknown) &
  MethodsOf<Traits, Inputs, keyof Values> &
  ('convert' extends Traits
    ? Unshadowed<Convertible<Values, Names, Hidden>, keyof Values>
    : unknown) &
  ('unwritten' extends Traits ? unknown : Writes<W>) &
  HasLayout<Values, Names, Hidden>;

// The two usual cases get names of their own, which keeps the rest out of an editor's hover.

type Usual<Values, Names> = Comparable &
  Unshadowed<Ordered, keyof Values> &
  Unshadowed<Copyable<Values>, keyof Values> &
  Printable &
  HasLayout<Values, Names, never>;

/**
 * A record with these fields in this order. Merge it into a class that `@autoclass` decorates.
 * @example
 * interface Job extends RecordOf<{ id: number }, ['id']> {}
 */
export type RecordOf<Values, Names> = Values & Usual<Values, Names> & Writes<Wire<Values>>;

/** A tuple with these fields in this order. */
export type TupleOf<Values, Names> = Values &
  Usual<Values, Names> &
  Writes<Wire<InOrder<Values, Names>>> &
  Unshadowed<Readonly<InOrder<Values, Names>>, keyof Values>;

type Frozen<T> = { readonly [Key in keyof T]: T[Key] } & {};

/** Some fields, with `readonly` on those that are named, or on all of a frozen record's. */
export type ValuesUnder<Traits, Outputs, Fixed> = Traits & ('frozen' | 'tuple') extends never
  ? [Fixed] extends [never]
    ? Outputs
    : Flat<Omit<Outputs, Fixed & PropertyKey> & Frozen<Pick<Outputs, Fixed & keyof Outputs>>>
  : Frozen<Outputs>;

type OrderOf<List extends Slots> = { -readonly [At in keyof List]: List[At]['name'] };

type WithOptions<Each> = Each extends { types: unknown } ? true : never;

/** The instance that a field list gives. */
export type Instance<
  Traits,
  List extends Slots,
  Names,
  Values = ValuesUnder<
    Traits,
    Linked<Names, List[number], 'output'>,
    Flagged<List[number], 'readonly'>
  >,
> = [
  | (Traits & ('convert' | 'unwritten'))
  | Exclude<Plain, Traits>
  | (List[number]['flags'] & ('converts' | 'noInit' | 'hidden'))
  | WithOptions<List[number]>,
] extends [never]
  ? 'tuple' extends Traits
    ? TupleOf<Values, OrderOf<List>>
    : RecordOf<Values, OrderOf<List>>
  : InstanceOf<
      Values,
      'unordered' extends Traits ? List[number]['name'][] : OrderOf<List>,
      Traits,
      DictOf<Linked<Names, List[number], 'input'>, Flagged<List[number], 'noInit'>>,
      Flagged<List[number], 'hidden'>,
      WireOf<Traits, List>
    >;

/** The instance of a chain whose names are not known. */
export type LooseInstance<Traits> = ('frozen' extends Traits
  ? { readonly [name: string]: any }
  : 'tuple' extends Traits
    ? readonly any[] & { readonly [name: string]: any }
    : { [name: string]: any }) &
  MethodsOf<Traits, Record<string, any>, never>;

/** A key, or for a tuple also the array that equals it. */
export type KeyLike<Key> =
  | Key
  | (Key extends readonly unknown[] & HasLayout<infer Values, infer Names, unknown>
      ? Readonly<InOrder<Values, Names>>
      : never);
