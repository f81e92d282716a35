// Members that exist only for the compiler.

export declare const definition: unique symbol;
export declare const layout: unique symbol;

/** Carries a class's traits, fields and names for `extend` and `mix`. */
export interface HasDefinition<Traits, List, Names = unknown> {
  readonly [definition]: { traits: Traits; fields: List; names: Names };
}

/** Stands where something else should, so that the compiler's error quotes the sentence. */
export interface Mistake<Sentence> {
  readonly [definition]: Sentence;
}

// As a method of a class it is lost in a spread; and a child's overloads its parent's, where a
// property would clash with it.
declare class Layout<Values, Names, Hidden> {
  [layout](): { values: Values; names: Names; hidden: Hidden };
}

/** Carries a record's fields for `asDict`, `asTuple` and `fieldsOf`. */
export interface HasLayout<Values, Names, Hidden> extends Layout<Values, Names, Hidden> {}

/** Any object but a record. */
export interface NotARecord {
  readonly [layout]?: never;
}

/** Tells a class from a link, whose `prototype` is only the `any` of every function. */
export type IsClass<Type> = Type extends { prototype: infer Prototype }
  ? unknown extends Prototype
    ? false
    : true
  : false;
