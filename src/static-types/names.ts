// How the editor follows a field. Rename, go to definition and doc comments pass through a mapped type
// over `keyof` something, and through nothing else. So a class carries its `Names`: an object type
// whose properties are those that the user or the generator declared. Each is a tuple of one, whose
// label, if it has one, becomes the parameter's name.
import type { Slots } from './slot.js';

/** The names of a shape. */
export type NamesIn<Shape> = { -readonly [Name in keyof Shape]-?: [unknown] } & {};

/** The names of both. One that they share is linked to both, and keeps a single label. */
export type Joined<First, Second> = {
  [Name in keyof (First & Second)]: Name extends keyof Second
    ? Second[Name]
    : First[Name & keyof First];
} & {};

/** Exactly the names of some fields, linked where `Known` has them. */
export type NamesFor<Known, Name> = [Name] extends [keyof Known]
  ? [keyof Known] extends [Name]
    ? Known
    : Pick<Known, Name & keyof Known>
  : Pick<Known, Name & keyof Known> & Record<Exclude<Name, keyof Known> & string, [unknown]>;

type ByName<Each extends Slots[number]> = { [S in Each as S['name']]: S };

/** Each field's `output` or `input` type, under its linked name. */
export type Linked<
  Names,
  Each extends Slots[number],
  Side extends 'output' | 'input',
  Found extends Record<any, any> = ByName<Each>,
> = { [Name in keyof Names]: Found[Name][Side] } & {};
