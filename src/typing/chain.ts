// One mechanism for every builder: a link knows its builder's traits, a parent class, the fields so
// far, and where its next names come from, which is a shape or the paths declared in `Chains`.
import type { ByKeyword, ByPosition, WithKw } from './arguments.js';
import type { Made, RecordClass, Sealed, StaticsOf } from './class.js';
import type { Field } from './field.js';
import type { Loose } from './loose.js';
import type { Append, ImpliedFlags, LazySlot, Slot, Slots } from './slot.js';

/**
 * The chains that get exact types. `npx fieldchain types` fills it in; so can you.
 * @example
 * declare module 'fieldchain' {
 *   interface Chains {
 *     'name.size': true;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users' declarations merge into it
export interface Chains {}

/** As a source of names: a shape, and the keys of it that are left. The other source is a union of paths, with 0 where one ends. */
export type FromShape<Shape, Left> = [Shape, Left];

// In a path, a name's own dots and percent signs are written %2E and %25.
type Decode<Name> = Name extends `${infer Start}%2${infer Code}${infer End}`
  ? `${Start}${Code extends 'E' ? '.' : '%'}${Decode<End>}`
  : Name;
type Head<Path> = Decode<Path extends `${infer Name}.${string}` ? Name : Path>;
type Tail<Path> = Path extends `${string}.${infer Rest}` ? Rest : 0;

/** The names that may follow in the declared paths. */
export type NextDeclared<Paths, Traits, Parent, List extends Slots> = {
  readonly [Path in Paths & string as Head<Path>]: Named<
    Traits,
    Parent,
    List,
    Tail<Path>,
    Head<Path>
  >;
};

/** The keys of the shape that the chain has not named yet. */
export type FieldsLeftToName<Left, Shape, Traits, Parent, List extends Slots> = {
  readonly [Name in Left & keyof Shape]: Typed<
    Traits,
    Parent,
    List,
    FromShape<Shape, Exclude<Left, Name>>,
    Name,
    Shape[Name],
    FlagsInShape<Shape, Name>
  >;
};

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type FlagsInShape<Shape, Name extends keyof Shape> =
  Identical<{ [Key in keyof Shape]: 0 }, { -readonly [Key in keyof Shape]: 0 }> extends true
    ? never
    : Identical<
          { [Key in keyof Pick<Shape, Name>]: 0 },
          { -readonly [Key in keyof Pick<Shape, Name>]: 0 }
        > extends true
      ? never
      : 'readonly';

// Fewer arguments than that would be a default, or a call that only carries a type.
type AtLeast<Args extends unknown[], Least> = Args extends [(infer First)?, ...infer Rest]
  ? Least extends 2
    ? Rest extends []
      ? never
      : Args
    : [First, ...Rest]
  : never;

/** Calls that build an inline record. They take two arguments, or one once the default is given. */
export interface Inline<Traits, Parent, List extends Slots, Least> {
  (keywords: Least extends 1 ? ByKeyword<Traits, List> : never): Made<Traits, Parent, List>;
  (...args: WithKw<Traits, List>): Made<Traits, Parent, List>;
  (...args: AtLeast<ByPosition<Traits, List>, Least>): Made<Traits, Parent, List>;
}

// A finished link is one interface and no intersection, in which the compiler would work out every
// signature at once: that is slow, and too early for a class that refers to itself.

/** A finished link whose last field has its default. */
export interface Finished<Traits, Parent, List extends Slots>
  extends RecordClass<Traits, Parent, List>, Inline<Traits, Parent, List, 1> {}

/** A finished link whose last field may still get a default. */
export interface FinishedTyped<
  Traits,
  Parent,
  List extends Slots,
  Before extends Slots,
  Source,
  Name,
  Type,
  Given,
>
  extends
    TakesDefault<Traits, Parent, Before, Source, Name, Type, Given>,
    RecordClass<Traits, Parent, List>,
    Inline<Traits, Parent, List, 2> {}

/** A finished link whose last field may still get a type or a default. */
export interface FinishedNamed<
  Traits,
  Parent,
  List extends Slots,
  Before extends Slots,
  Source,
  Name,
>
  extends
    TakesType<Traits, Parent, Before, Source, Name>,
    RecordClass<Traits, Parent, List>,
    Inline<Traits, Parent, List, 2> {}

type Following<Paths, Traits, Parent, List extends Slots> = [Paths] extends [never]
  ? unknown
  : NextDeclared<Paths, Traits, Parent, List>;

/**
 * A link: the class `Done` if a chain may end here, the names that may follow, and the `Calls`
 * that its last field takes.
 */
type Link<
  Traits,
  Parent,
  List extends Slots,
  Source,
  Done = Finished<Traits, Parent, List>,
  Calls = unknown,
> = [Source] extends [FromShape<infer Shape, infer Left>]
  ? [Left] extends [never]
    ? Sealed<Traits, Parent, List, Done, Calls> & StaticsOf<Parent>
    : FieldsLeftToName<Left, Shape, Traits, Parent, List> & Calls
  : 0 extends Source
    ? Sealed<Traits, Parent, List, Done, Calls> &
        StaticsOf<Parent> &
        Following<Exclude<Source, 0>, Traits, Parent, List>
    : NextDeclared<Source, Traits, Parent, List> & Calls;

type Add<Traits, List extends Slots, Name, Type, Flags> = Append<
  Traits,
  List,
  Slot<Name, Type, Type, Flags | ImpliedFlags<Traits, Name>>
>;

/** The link after a field and its default. */
type With<Traits, Parent, List extends Slots, Source, Name, Type, Flags> = Link<
  Traits,
  Parent,
  Add<Traits, List, Name, Type, Flags>,
  Source
>;

/** The link after a field that takes its types from its options. */
type WithOptions<Traits, Parent, List extends Slots, Source, Name, Types, Flags> = Link<
  Traits,
  Parent,
  Append<Traits, List, LazySlot<Name, Types, Flags | ImpliedFlags<Traits, Name>>>,
  Source
>;

/** The link after a name whose type is known. */
type Typed<
  Traits,
  Parent,
  Before extends Slots,
  Source,
  Name,
  Type,
  Given = never,
  List extends Slots = Add<Traits, Before, Name, Type, Given>,
> = 'pattern' extends Traits
  ? TakesPattern<Traits, Parent, Before, Source, Name, Type>
  : Link<
      Traits,
      Parent,
      List,
      Source,
      FinishedTyped<Traits, Parent, List, Before, Source, Name, Type, Given>,
      TakesDefault<Traits, Parent, Before, Source, Name, Type, Given>
    >;

/** The link after a name whose type is still open. */
type Named<
  Traits,
  Parent,
  Before extends Slots,
  Source,
  Name,
  List extends Slots = Add<Traits, Before, Name, any, never>,
> = 'pattern' extends Traits
  ? TakesPattern<Traits, Parent, Before, Source, Name, string>
  : Link<
      Traits,
      Parent,
      List,
      Source,
      FinishedNamed<Traits, Parent, List, Before, Source, Name>,
      TakesType<Traits, Parent, Before, Source, Name>
    >;

/** What `RegexValidate` takes after a name. */
export interface TakesPattern<Traits, Parent, List extends Slots, Source, Name, Type> {
  (pattern: RegExp | string): With<Traits, Parent, List, Source, Name, Type, never>;
}

/** What may follow a name whose type is known: options, or a default. */
export interface TakesDefault<Traits, Parent, List extends Slots, Source, Name, Type, Given> {
  <Flags, Types>(
    options: Field<Type, Flags, Types, Type>,
  ): 'converts' extends Flags
    ? WithOptions<
        Traits,
        Parent,
        List,
        Source,
        Name,
        { output: Type; input: Types['input' & keyof Types] },
        Flags | Given
      >
    : With<Traits, Parent, List, Source, Name, Type, Flags | Given>;
  (value: Type): With<Traits, Parent, List, Source, Name, Type, 'optional' | Given>;
}

/** What may follow a name whose type is open: a type, options, or a default to infer it from. */
export interface TakesType<Traits, Parent, List extends Slots, Source, Name> {
  <Type = any>(): Typed<Traits, Parent, List, Source, Name, Type>;
  <Flags, Types>(
    options: Field<unknown, Flags, Types>,
  ): WithOptions<Traits, Parent, List, Source, Name, Types, Flags>;
  // Beside a written type argument TypeScript infers no other, so the usual flags are listed.
  // The rest are written `.name<Type>()(field(...))`.
  <Type>(
    options: Field<Type, never, unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, never>;
  <Type>(
    options: Field<Type, 'optional', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'optional'>;
  <Type>(
    options: Field<Type, 'readonly', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'readonly'>;
  <Type>(
    options: Field<Type, 'optional' | 'readonly', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'optional' | 'readonly'>;
  (value: null | undefined): With<Traits, Parent, List, Source, Name, any, 'optional'>;
  (value: never[]): With<Traits, Parent, List, Source, Name, any[], 'optional'>;
  <Type>(value: Type): With<Traits, Parent, List, Source, Name, Type, 'optional'>;
}

/** A builder's call that takes the shape. */
export interface TakesShape<Traits, Parent, List extends Slots> {
  <Shape extends object>(): FieldsLeftToName<keyof Shape, Shape, Traits, Parent, List>;
}

/** Any name that is not declared starts a loose chain. */
export interface AnyName<Traits, Parent> {
  readonly [name: string]: Loose<Traits, Parent>;
}

// A function's own members would otherwise beat the index signature.
type FunctionNames<Traits, Parent> = {
  readonly [Name in Exclude<'name' | 'length' | 'arguments' | 'caller', Head<keyof Chains>>]: Loose<
    Traits,
    Parent
  >;
};

/** The start of a chain, such as `Fields`. */
export type Builder<Traits, Parent = unknown, List extends Slots = []> = TakesShape<
  Traits,
  Parent,
  List
> &
  NextDeclared<keyof Chains, Traits, Parent, List> &
  FunctionNames<Traits, Parent> &
  AnyName<Traits, Parent>;
