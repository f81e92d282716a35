// What a `Struct` takes from the class that it `extends`. The parent may refer to the child, so nothing
// here looks into a `() => T`, or relates one class to another.
import type { Inherited } from './class.js';
import type { Described } from './described.js';
import type { RecordOf } from './instance.js';
import type { Identical } from './markers.js';
import type { AnySlot, Slot } from './slot.js';
import type { OverridesToJson } from './wire.js';

/** The parent's fields that still go by position. `PositionalSlots` would look at their types. */
export type StillPositional<List, Replaced, Kept extends any[] = []> = List extends readonly [
  infer First extends { name: unknown; flags: unknown },
  ...infer Rest,
]
  ? StillPositional<
      Rest,
      Replaced,
      (First['flags'] & ('kwOnly' | 'noInit')) | (First['name'] & Replaced) extends never
        ? [...Kept, List[0]]
        : Kept
    >
  : Kept;

/** An ordinary class's members, as if they were fields. */
export type MembersOf<Self> = { [Name in keyof Self]-?: Slot<Name, Self[Name]> }[keyof Self];

type Atom = string | number | boolean | bigint | null | undefined;

/** Whether an `allowed` side has a `() => T` in it. */
type IsOpen<Allowed> = unknown extends Allowed
  ? true
  : Allowed extends readonly (infer Item)[] | { readonly [key: string]: infer Item }
    ? IsOpen<Item>
    : false;

type IsWithin<New, Old> = [New] extends [Atom]
  ? [New] extends [Old]
    ? true
    : false
  : [Extract<New, null | undefined>] extends [Old]
    ? Identical<NonNullable<New>, NonNullable<Old>>
    : false;

type KnownIn<S extends AnySlot> = S extends { types: { known: unknown } }
  ? S['types']['known']
  : S['output'];

type Fits<Value, Old extends AnySlot> =
  true extends IsOpen<Described<Value, 'allowed'>>
    ? false
    : IsWithin<Described<Value, 'known'>, KnownIn<Old>>;

/** The parent's fields that a spec names again, with a type that may not fit the old one. */
export type Retyped<Spec, Old extends AnySlot> = Old extends { name: infer Name extends keyof Spec }
  ? Fits<Spec[Name], Old> extends true
    ? never
    : Name
  : never;

type OwnMembers<Self, Names> = Omit<
  Self,
  | (Names & PropertyKey)
  | Exclude<keyof RecordOf<object, []>, OverridesToJson<Self> extends true ? 'toJSON' : never>
>;

/**
 * The parent without some fields, whose old types an intersection would keep. Mapping over it costs
 * its private members, so with no such field it is left alone.
 */
export type Without<Parent, Names> = [Names] extends [never]
  ? Parent
  : new () => OwnMembers<Inherited<Parent>, Names>;
