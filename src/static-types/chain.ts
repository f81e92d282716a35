// One mechanism for every builder: a link knows its builder's traits, a parent class, the fields so
// far, and the source of its next names. That is a shape, a node of the generator's tree, or a union
// of paths from `Chains`, with 0 where one ends.
import type { RecordClass, Sealed, StaticsOf } from './class.js';
import type { BarePaths, Head, Tail, TailsAfter, Tree } from './declared.js';
import type { DeclaredTypes, Field } from './field-options.js';
import type { Inferring, Inline } from './inline.js';
import type { Loose } from './loose.js';
import type { AnyField, Mistake, Unnamed } from './markers.js';
import type { NamesIn } from './names.js';
import type { ReadonlyKeys } from './shaped.js';
import type { Append, ImpliedFlags, LazySlot, Slot, Slots, Undeclared } from './slot.js';
import type { StaticsFor } from './tuple-statics.js';

/** As a source of names: a shape, and the keys of it that are left. */
export interface FromShape<out Shape, out Left> {
  shape: Shape;
  left: Left;
}

/** As a source of names: a node of the generator's tree, and the bare paths that run alongside. */
export interface FromTree<out Node, out Paths> {
  node: Node;
  paths: Paths;
}

/** The names that may follow in the declared paths. */
export type NextDeclared<Paths, Traits, Parent, List extends Slots, Taken = never> = {
  readonly [Path in Paths & string as Exclude<Head<Path>, Taken>]: Named<
    Traits,
    Parent,
    List,
    Tail<Path>,
    Head<Path>
  >;
};

// Most links are midway in a chain of a usual builder. There the two types below go straight to what
// `Named` and `Typed` would give, which halves the compiler's work.
type Unusual<Traits> = Traits & ('extends' | 'kwOnly' | 'publicOnly' | 'pattern');

/** The names that may follow in the generator's tree. */
export type NextInTree<Traits, Parent, List extends Slots, Node, Paths, Next extends keyof Node> = {
  readonly [Name in Next]: (0 & keyof Node[Name]) | Paths | Unusual<Traits> extends never
    ? Midway<Traits, Parent, [...List, Slot<Name, any, any, 'untyped'>], Node[Name]> &
        TakesType<Traits, Parent, List, FromTree<Node[Name], never>, Name, Node[Name]>
    : Named<Traits, Parent, List, FromTree<Node[Name], TailsAfter<Paths, Name>>, Name>;
};

type Midway<Traits, Parent, List extends Slots, Node> = NextInTree<
  Traits,
  Parent,
  List,
  Node,
  never,
  keyof Node
>;

/** The keys of the shape that the chain has not named yet. */
export type FieldsLeftToName<
  Left extends keyof Shape,
  Shape,
  Traits,
  Parent,
  List extends Slots,
> = {
  readonly [Name in Left]-?: Exclude<Left, Name> extends never
    ? AfterKey<Left, Shape, Traits, Parent, List, Name>
    : Unusual<Traits> | ReadonlyKeys<Shape> extends never
      ? FieldsLeftToName<
          Exclude<Left, Name>,
          Shape,
          Traits,
          Parent,
          [...List, Slot<Name, Shape[Name], Shape[Name], never>]
        > &
          TakesDefault<
            Traits,
            Parent,
            List,
            FromShape<Shape, Exclude<Left, Name>>,
            Name,
            Shape[Name],
            never
          >
      : AfterKey<Left, Shape, Traits, Parent, List, Name>;
};

type AfterKey<Left, Shape, Traits, Parent, List extends Slots, Name extends keyof Shape> = Typed<
  Traits,
  Parent,
  List,
  FromShape<Shape, Exclude<Left, Name>>,
  Name,
  Shape[Name],
  Name extends ReadonlyKeys<Shape> ? 'readonly' : never
>;

// A finished link is one interface where it can be, since an intersection takes longer to check.

/** A finished link whose last field has its default. */
export interface Finished<Traits, Parent, List extends Slots, Names>
  extends RecordClass<Traits, Parent, List, Names>, Inline<Traits, Parent, List, 1, Names> {}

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
    RecordClass<Traits, Parent, List, NamesFrom<Source>>,
    Inline<Traits, Parent, List, 2, NamesFrom<Source>>,
    Refusing<Name, Type> {}

/** A finished link whose last field may still get a type or a default, or take an argument's type. */
export interface FinishedInferring<
  Traits,
  Parent,
  List extends Slots,
  Before extends Slots,
  Source,
  Name,
>
  extends
    TakesType<Traits, Parent, Before, Source, Name>,
    RecordClass<Traits, Parent, List, NamesFrom<Source>>,
    Inferring<Traits, Parent, List, 2, NamesFrom<Source>>,
    Inline<Traits, Parent, List, 2, NamesFrom<Source>> {}

type NamesFrom<Source> = Source extends { shape: infer Shape }
  ? NamesIn<Shape>
  : Source extends { node: { 0(): infer Names } }
    ? Names
    : unknown;

/** Whether a chain may end here. */
type MayEnd<Source> =
  Source extends FromShape<infer _Shape, infer Left>
    ? [Left] extends [never]
      ? true
      : false
    : Source extends FromTree<infer Node, infer Paths>
      ? 0 extends keyof Node | Paths
        ? true
        : false
      : Source extends 0
        ? true
        : false;

type InPaths<Paths, Traits, Parent, List extends Slots, Taken = never> = [Paths] extends [0]
  ? unknown
  : NextDeclared<Exclude<Paths, 0>, Traits, Parent, List, Taken>;

type InTree<Node, Paths, Traits, Parent, List extends Slots> = (keyof Node extends 0
  ? unknown
  : NextInTree<Traits, Parent, List, Node, Paths, keyof Node & string>) &
  InPaths<Paths, Traits, Parent, List, keyof Node>;

// Keeps a union from being split. A tuple around it would too, but is slow to compare.
type Whole<Source> = Source & {};

/** The names that may follow. */
type Following<Source, Traits, Parent, List extends Slots> =
  Whole<Source> extends FromShape<infer Shape, infer Left>
    ? [Left] extends [never]
      ? unknown
      : FieldsLeftToName<Left & keyof Shape, Shape, Traits, Parent, List>
    : Whole<Source> extends FromTree<infer Node, infer Paths>
      ? InTree<Node, Paths, Traits, Parent, List>
      : InPaths<Source, Traits, Parent, List>;

type AllStatics<Traits, Parent> = StaticsOf<Parent> & StaticsFor<Traits>;

/** A link where a chain may end: the class `Done`, or else why it cannot be one, beside `Calls`. */
type Ending<Traits, Parent, List extends Slots, Source, Done, Calls = unknown> = Unnamed<
  Sealed<Traits, Parent, List, NamesFrom<Source>, Done, Calls> &
    AllStatics<Traits, Parent> &
    Following<Source, Traits, Parent, List>
>;

// The calls that take a default come `First`: only the first candidate can type a `field()`.
type InferringIn<
  Traits,
  Parent,
  List extends Slots,
  Source,
  Least,
  First = unknown,
> = 'untyped' extends List[number]['flags']
  ? First & Inferring<Traits, Parent, List, Least, NamesFrom<Source>>
  : unknown;

/** The link after a field that takes no further call. */
type Link<Traits, Parent, List extends Slots, Source> =
  true extends MayEnd<Source>
    ? Ending<
        Traits,
        Parent,
        List,
        Source,
        InferringIn<Traits, Parent, List, Source, 1> &
          Finished<Traits, Parent, List, NamesFrom<Source>>
      >
    : Following<Source, Traits, Parent, List>;

type Add<Traits, List extends Slots, Name, Type, Flags> = Traits &
  ('extends' | 'kwOnly' | 'publicOnly') extends never
  ? [...List, Slot<Name, Type, Type, Flags>]
  : Append<Traits, List, Slot<Name, Type, Type, Flags | ImpliedFlags<Traits, Name>>>;

/** The link after a field and its default. */
type With<Traits, Parent, List extends Slots, Source, Name, Type, Flags> = Link<
  Traits,
  Parent,
  Add<Traits, List, Name, Type, Flags>,
  Source
>;

/** The link after a field that takes its types from its options. */
type WithTypes<Traits, Parent, List extends Slots, Source, Name, Types, Flags> = Link<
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
  Calls = TakesDefault<Traits, Parent, Before, Source, Name, Type, Given>,
> = 'pattern' extends Traits
  ? TakesPattern<Traits, Parent, Before, Source, Name, Type>
  : true extends MayEnd<Source>
    ? Ending<
        Traits,
        Parent,
        List,
        Source,
        InferringIn<Traits, Parent, List, Source, 2, Calls> &
          FinishedTyped<Traits, Parent, List, Before, Source, Name, Type, Given>,
        Calls
      >
    : Following<Source, Traits, Parent, List> & Calls;

/** The link after a name whose type is still open. */
type Named<
  Traits,
  Parent,
  Before extends Slots,
  Source,
  Name,
  List extends Slots = Add<Traits, Before, Name, any, 'untyped'>,
  Calls = TakesType<Traits, Parent, Before, Source, Name>,
> = 'pattern' extends Traits
  ? TakesPattern<Traits, Parent, Before, Source, Name, string>
  : true extends MayEnd<Source>
    ? Ending<
        Traits,
        Parent,
        List,
        Source,
        FinishedInferring<Traits, Parent, List, Before, Source, Name>,
        Calls
      >
    : Following<Source, Traits, Parent, List> & Calls;

/** What `RegexValidate` takes after a name. */
export interface TakesPattern<Traits, Parent, List extends Slots, Source, Name, Type> {
  (pattern: RegExp | string): With<Traits, Parent, List, Source, Name, Type, never>;
}

/** Holds the record as a field's callbacks see it. Other members may be the subclass's. */
export interface Around<in out List extends Slots, in out Source> {
  self: { [S in List[number] as S['name']]: S['output'] } & ([Source] extends [
    FromShape<infer Shape, infer _Left>,
  ]
    ? Shape
    : unknown) & { [member: string]: any };
}

// The middle branch is only there for `Value` to be inferred from.
type Refused<Value, Name, Type> = [Value] extends [AnyField]
  ? `field '${Name & string}' disagrees with its declared type`
  : [Value] extends [never]
    ? Value
    : Type;

// No call matches these. Of four failed candidates or more, every compiler reports the last alone.
interface Refusing<Name, Type> {
  (mistake: never): never;
  <Value>(value: Refused<Value, Name, Type>): never;
}

/** What may follow a name whose type is known: options, or a default. */
export interface TakesDefault<
  Traits,
  Parent,
  List extends Slots,
  Source,
  Name,
  Type,
  Given,
> extends Refusing<Name, Type> {
  <Flags, Types>(
    options: Field<Type, Flags, Types, Type, NoInfer<Around<List, Source>>>,
  ): WithTypes<
    Traits,
    Parent,
    List,
    Source,
    Name,
    DeclaredTypes<Type, Types, Flags>,
    Flags | Given
  >;
  (value: Type): With<Traits, Parent, List, Source, Name, Type, 'optional' | Given>;
}

// The compiler would try a signature with the literal `null` before all others.
type Null = null;

/** What may follow a name whose type is open: a type, options, or a default to infer it from. */
export interface TakesType<Traits, Parent, List extends Slots, Source, Name, MidwayNode = unknown> {
  <Type = any>(): unknown extends MidwayNode
    ? Typed<Traits, Parent, List, Source, Name, Type>
    : Midway<Traits, Parent, [...List, Slot<Name, Type, Type, never>], MidwayNode> &
        TakesDefault<Traits, Parent, List, Source, Name, Type, never>;
  <Flags, Types>(
    options: Field<unknown, Flags, Types, unknown, NoInfer<Around<List, unknown>>>,
  ): unknown extends MidwayNode
    ? WithTypes<Traits, Parent, List, Source, Name, Types, Flags>
    : Midway<Traits, Parent, [...List, LazySlot<Name, Types, Flags>], MidwayNode>;
  // Beside a written type argument TypeScript infers no other, so the usual flags are listed.
  // The rest are written `.name<Type>()(field(...))`. At every link the compiler compares each of
  // these with each other, and `_Nth` is what tells them apart soonest.
  <Type, _Nth = 1>(
    options: Field<Type, never, unknown, Type, Around<List, unknown>>,
  ): With<Traits, Parent, List, Source, Name, Type, never>;
  <Type, _Nth = 2>(
    options: Field<Type, 'optional', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'optional'>;
  <Type, _Nth = 3>(
    options: Field<Type, 'readonly', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'readonly'>;
  <Type, _Nth = 4>(
    options: Field<Type, 'optional' | 'readonly', unknown, Type>,
  ): With<Traits, Parent, List, Source, Name, Type, 'optional' | 'readonly'>;
  (value: Null): With<Traits, Parent, List, Source, Name, any, 'optional' | 'null'>;
  (
    value: null | undefined,
  ): With<Traits, Parent, List, Source, Name, any, 'optional' | 'undefined'>;
  (value: never[]): With<Traits, Parent, List, Source, Name, any[], 'optional'>;
  <Type>(
    value: Type | Mistake<`for options, write .${Name & string}<Type>()(field(...))`>,
  ): With<Traits, Parent, List, Source, Name, Type, 'optional'>;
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
  readonly [
    Name in Exclude<'name' | 'length' | 'arguments' | 'caller', Head<BarePaths> | keyof Tree>
  ]: Loose<Traits, Parent>;
};

/** The start of a chain, such as `Fields`. */
export type Builder<Traits, Parent = unknown, List extends Slots = []> = TakesShape<
  Traits,
  Parent,
  List
> &
  InTree<Tree, BarePaths, Traits | Undeclared, Parent, List> &
  FunctionNames<Traits | Undeclared, Parent> &
  AnyName<Traits | Undeclared, Parent>;
