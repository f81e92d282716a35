// Members that exist only for the compiler.

// A declaration file writes out each member of an anonymous class, and can name a symbol key only if
// it is global. On `SymbolConstructor`, those of two copies of the package merge.
declare global {
  interface SymbolConstructor {
    /** A key in fieldchain's types. It does not exist at run time. */
    readonly fieldchainDefinition: unique symbol;
    /** A key in fieldchain's types. It does not exist at run time. */
    readonly fieldchainKeys: unique symbol;
    /** A key in fieldchain's types. It does not exist at run time. */
    readonly fieldchainOptions: unique symbol;
    /** A key in fieldchain's types. It does not exist at run time. */
    readonly fieldchainWire: unique symbol;
  }
}

/** What `field()` or `tag()` returns. */
export type AnyField = { readonly [Symbol.fieldchainOptions]: unknown };

/** Carries a class's traits, fields and names for `extend` and `mix`. */
export interface HasDefinition<Traits, List, Names = unknown> {
  readonly [Symbol.fieldchainDefinition]: { traits: Traits; fields: List; names: Names };
}

/** Stands where something else should, so that the compiler's error quotes the sentence. */
export interface Mistake<Sentence> {
  readonly [Symbol.fieldchainDefinition]: Sentence;
}

/** A type without the alias that made it. An error then shows its parts, a `Mistake` among them. */
export type Unnamed<Type> = Type extends unknown ? Type : never;

// As a method of a class it is lost in a spread; and a child's overloads its parent's, where a
// property would clash with it.
declare class Layout<Values, Names, Hidden> {
  [Symbol.fieldchainKeys](): { values: Values; names: Names; hidden: Hidden };
}

/** Carries a record's fields for `asDict`, `asTuple` and `fieldsOf`. */
export interface HasLayout<Values, Names, Hidden> extends Layout<Values, Names, Hidden> {}

declare class Shaping<Shape> {
  [Symbol.fieldchainDefinition](): Shape;
}

/** Carries the shape that a class gave to its chain, for `extend` and `mix`. */
export interface HasShape<Shape> extends Shaping<Shape> {}

/** Any object but a record. */
export interface NotARecord {
  [Symbol.fieldchainKeys]?: never;
}

/** Tells a class from a link, whose `prototype` is only the `any` of every function. */
export type IsClass<Type> = Type extends { prototype: infer Prototype }
  ? unknown extends Prototype
    ? false
    : true
  : false;

export type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
