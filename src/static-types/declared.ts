// The chains that the declaration file knows.

/**
 * The chains that get exact types. `npx fieldchain types` fills it in; so can you.
 * @example
 * declare module 'fieldchain' {
 *   interface Chains {
 *     'name.size': true;
 *   }
 * }
 */
export interface Chains {}

/**
 * What each declaration file adds: a tree of its names as real properties, and the keys of
 * `Chains` that the tree covers. A node's property is the next node, and a node
 * where a chain ends has a method 0, which gives that chain's `Names`.
 */
export interface ChainTrees {}

export type Intersected<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type FromTrees<Member, Each = ChainTrees[keyof ChainTrees]> = Each extends unknown
  ? Each[Member & keyof Each]
  : never;

/** The first names of the generated chains. */
export type Tree = Intersected<FromTrees<'names'>>;

/** The paths that were written by hand. */
export type BarePaths = Exclude<keyof Chains, FromTrees<'paths'>>;

// In a path, a name's own dots and percent signs are written %2E and %25.
type Unescaped<Name> = Name extends `${infer Start}%2${infer Code}${infer End}`
  ? `${Start}${Code extends 'E' ? '.' : '%'}${Unescaped<End>}`
  : Name;

export type Head<Path> = Unescaped<Path extends `${infer Name}.${string}` ? Name : Path>;

/** What is left of a path after its first name; 0 if it ends there. */
export type Tail<Path> = Path extends `${string}.${infer Rest}` ? Rest : 0;

/** What is left of the paths that start with a name. */
export type TailsAfter<Path, Name> = Path extends string
  ? Head<Path> extends Name
    ? Tail<Path>
    : never
  : never;
