/** This message is listed among a link's traits only so that the compiler's errors quote it. */
export type Undeclared = 'for a new name, run npx fieldchain types';

/** The traits of `Fields`. */
export type Plain = 'init' | 'compare' | 'print';

/** What a field's options mean for types. */
export type Flag =
  | 'untyped'
  | 'shaped'
  | 'null'
  | 'undefined'
  | 'converts'
  | 'optional'
  | 'readonly'
  | 'kwOnly'
  | 'noInit'
  | 'hidden'
  | 'shown'
  | 'derived'
  | 'rest'
  | 'tag';

/** One field at the type level: what it holds, and what the constructor takes for it. */
export interface Slot<Name = string, Output = any, Input = any, Flags = Flag> {
  name: Name;
  output: Output;
  input: Input;
  flags: Flags;
}

/** A field whose types are worked out only on use. */
export interface LazySlot<Name, Types, Flags> {
  name: Name;
  output: Types['output' & keyof Types];
  input: Types['input' & keyof Types];
  flags: Flags;
  types: Types;
}

/** Any field. */
export type AnySlot = Slot<any, any, any, any>;

/** A field list. Everything else about a class is derived from it and the traits. */
export type Slots = readonly AnySlot[];

// A hidden field stays hidden when it is named again.
export type Replacing<Old extends AnySlot, Added extends AnySlot> = 'hidden' extends Old['flags']
  ? 'shown' extends Added['flags']
    ? Added
    : Reflagged<Added, 'hidden'>
  : Added;

/** A field with more flags. */
export type Reflagged<S extends AnySlot, More> = S extends { types: infer Types }
  ? LazySlot<S['name'], Types, S['flags'] | More>
  : Slot<S['name'], S['output'], S['input'], S['flags'] | More>;

/** A list with one more field; under `extend`, a name that is there already is replaced in place. */
export type Append<
  Traits,
  List extends Slots,
  Added extends Slots[number],
> = 'extends' extends Traits
  ? Added['name'] extends List[number]['name']
    ? {
        [At in keyof List]: List[At]['name'] extends Added['name']
          ? Replacing<List[At], Added>
          : List[At];
      }
    : [...List, Added]
  : [...List, Added];

/** The flags that a builder's traits give to a field. */
export type ImpliedFlags<Traits, Name> =
  | (Traits & 'kwOnly')
  | ('publicOnly' extends Traits ? (Name extends `_${string}` ? 'hidden' : never) : never);

/** The names of the fields that have a flag. */
export type Flagged<Each extends Slots[number], Wanted> = Wanted & Each['flags'] extends never
  ? never
  : EachFlagged<Each, Wanted>;

type EachFlagged<Each extends Slots[number], Wanted> = Each extends unknown
  ? Wanted extends Each['flags']
    ? Each['name']
    : never
  : never;
