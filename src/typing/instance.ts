import type { Flat } from './arguments.js';
import type { Flagged, Slots } from './slot.js';

declare const layout: unique symbol;

/**
 * Carries a record's fields for `asDict`, `asTuple` and `fieldsOf`; it does not exist at run time.
 * As a method, a child's overloads its parent's where a property would clash with it.
 */
export interface HasLayout<Values, Names, Hidden> {
  [layout](): { values: Values; names: Names; hidden: Hidden };
}

/** Equality, order and hash. */
export interface Comparable {
  /** Whether `other` is of exactly this class and has equal fields. */
  equals(other: unknown): boolean;
  /** -1, 0 or 1, by the first field that differs. */
  compare(other: this): number;
  /** An int32 that equal records share. It differs between processes. */
  hashCode(): number;
}

/** The order operators, which JavaScript does not let a class define. */
export interface Ordered {
  /** `this < other` */
  lt(other: this): boolean;
  /** `this <= other` */
  le(other: this): boolean;
  /** `this > other` */
  gt(other: this): boolean;
  /** `this >= other` */
  ge(other: this): boolean;
}

/** `copy`. */
export interface Copyable<Inputs> {
  /** A new record with some fields changed, built through the class's own constructor. */
  copy(changes?: Partial<Inputs>): this;
}

/** The getters of `ConvertibleFields`. */
export interface Convertible<Values, Names, Hidden> {
  /** The fields by name, without the hidden ones. */
  readonly asDict: DictOf<Values, Hidden>;
  /** The fields in order. */
  readonly asTuple: InOrder<Values, Names>;
}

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
  ('init' extends Traits
    ? Traits & ('compare' | 'print') extends never
      ? unknown
      : Unshadowed<Copyable<Inputs>, Name>
    : unknown);

/** An instance of any builder. */
export type InstanceOf<Values, Names, Traits, Inputs, Hidden> = Values &
  ('tuple' extends Traits ? Unshadowed<Readonly<InOrder<Values, Names>>, keyof Values> : unknown) &
  MethodsOf<Traits, Inputs, keyof Values> &
  ('convert' extends Traits
    ? Unshadowed<Convertible<Values, Names, Hidden>, keyof Values>
    : unknown) &
  HasLayout<Values, Names, Hidden>;

// The two usual cases get names of their own, which keeps the rest out of an editor's hover.

/**
 * A record with these fields in this order. Merge it into a class that `@autoclass` decorates.
 * @example
 * interface Job extends RecordOf<{ id: number }, ['id']> {}
 */
export type RecordOf<Values, Names> = Values &
  Comparable &
  Unshadowed<Ordered, keyof Values> &
  Unshadowed<Copyable<Values>, keyof Values> &
  HasLayout<Values, Names, never>;

/** A tuple with these fields in this order. */
export type TupleOf<Values, Names> = RecordOf<Values, Names> &
  Unshadowed<Readonly<InOrder<Values, Names>>, keyof Values>;

type Outputs<Each extends Slots[number]> = { [S in Each as S['name']]: S['output'] } & {};

type ReadonlyOutputs<Each extends Slots[number]> = {
  readonly [S in Each as S['name']]: S['output'];
} & {};

type ValuesOf<Traits, Each extends Slots[number]> = Traits & ('frozen' | 'tuple') extends never
  ? 'readonly' extends Each['flags']
    ? Flat<
        Omit<Outputs<Each>, Flagged<Each, 'readonly'>> &
          Pick<ReadonlyOutputs<Each>, Flagged<Each, 'readonly'> & keyof ReadonlyOutputs<Each>>
      >
    : Outputs<Each>
  : ReadonlyOutputs<Each>;

type InputsOf<Each extends Slots[number]> = {
  [S in Each as 'noInit' extends S['flags'] ? never : S['name']]: S['input'];
} & {};

type NamesOf<List extends Slots> = { -readonly [At in keyof List]: List[At]['name'] };

/** The instance that a field list gives. */
export type Instance<Traits, List extends Slots> = [
  | (Traits & 'convert')
  | Exclude<'init' | 'compare', Traits>
  | (List[number]['flags'] & ('converts' | 'noInit' | 'hidden')),
] extends [never]
  ? 'tuple' extends Traits
    ? TupleOf<ValuesOf<Traits, List[number]>, NamesOf<List>>
    : RecordOf<ValuesOf<Traits, List[number]>, NamesOf<List>>
  : InstanceOf<
      ValuesOf<Traits, List[number]>,
      NamesOf<List>,
      Traits,
      InputsOf<List[number]>,
      Flagged<List[number], 'hidden'>
    >;

/** The instance of a chain whose names are not known. */
export type LooseInstance<Traits> = ('frozen' extends Traits
  ? { readonly [name: string]: any }
  : 'tuple' extends Traits
    ? readonly any[] & { readonly [name: string]: any }
    : { [name: string]: any }) &
  MethodsOf<Traits, Record<string, any>, never>;
