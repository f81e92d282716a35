// The class that `Struct` makes. Nothing here looks at a field's type until that is asked for, which
// lets a class refer to itself. Every object type is mapped over the user's own, for the editor.
import type { Loosened } from './arguments.js';
import type { Inherited, TraitsUnder } from './class.js';
import type { Described } from './described.js';
import type { InstanceOf, ValuesUnder } from './instance.js';
import type { NamesIn } from './names.js';
import type { Plain, Slots } from './slot.js';
import type { FlaggedIn, ListOf, SlotsIn } from './spec.js';
import type { StandardProps, Validating } from './standard-schema.js';
import type { DataOf, WireOf } from './wire.js';

type Inputs<Spec> = { -readonly [Name in keyof Spec]: Described<Spec[Name], 'input'> };

type Outputs<Spec> = { -readonly [Name in keyof Spec]: Described<Spec[Name], 'output'> };

type Loosening<Spec, Optional, Absent> = [Optional | Absent] extends [never]
  ? Inputs<Spec>
  : Loosened<Inputs<Spec>, Optional, Absent>;

/** The objects that a `Struct`'s class takes. They are members, so each is worked out only on use. */
export interface StructInputs<Spec> {
  keywords: Loosening<Spec, FlaggedIn<Spec, 'optional'>, FlaggedIn<Spec, 'noInit'>>;
  changes: Loosening<Spec, never, FlaggedIn<Spec, 'noInit'>>;
}

// An error quotes the keywords' type once or twice, and a payload's would bury the one key that is
// wrong. The compiler prints `...` for what it has inferred through a mapped type.
type Same<T> = { [Key in keyof T]: T[Key] };
type Abridged<Spec> =
  Record<string, StructInputs<Spec>> extends Same<infer Inferred extends object> ? Inferred : never;
type AllKeywords<Short extends Record<any, any>> = Short[string]['keywords'];
type AllChanges<Short extends Record<any, any>> = Short[string]['changes'];
type KeywordsOf<Short extends object> = {
  [Name in keyof AllKeywords<Short>]: AllKeywords<Short>[Name];
};
type ChangesOf<Short extends object> = {
  [Name in keyof AllChanges<Short>]: AllChanges<Short>[Name];
};

type Arguments<Spec> = keyof Spec extends FlaggedIn<Spec, 'optional'> | FlaggedIn<Spec, 'noInit'>
  ? [keywords?: KeywordsOf<Abridged<Spec>>]
  : [keywords: KeywordsOf<Abridged<Spec>>];

/** One level of a `Struct`'s JSON. While a field is generic, the condition keeps it by this name. */
export type StructLevel<Spec> =
  FlaggedIn<Spec, 'hidden'> extends unknown ? WireOf<Plain, SlotsIn<Spec>[]>['level'] : never;

/** The `Wire` of a `Struct`. */
export interface StructWire<Spec> {
  level: StructLevel<Spec>;
}

type Own<Spec, Traits> = InstanceOf<
  ValuesUnder<Traits, Outputs<Spec>, FlaggedIn<Spec, 'readonly'>>,
  (keyof Spec)[],
  Traits,
  ChangesOf<Abridged<Spec>>,
  FlaggedIn<Spec, 'hidden'>,
  StructWire<Spec>
>;

type Built<Spec, Traits, Parent> = unknown extends Parent
  ? Own<Spec, Traits>
  : Inherited<Parent> & Own<Spec, TraitsUnder<Inherited<Parent>, Traits>>;

/** The class that `Struct` makes. */
export interface StructClass<
  Spec,
  Traits = Plain | 'frozen',
  Parent = unknown,
  Positional extends Slots = [],
> {
  new (...args: Arguments<Spec>): Built<Spec, Traits, Parent>;
  readonly '~standard': Validating<
    SlotsIn<Spec>,
    StandardProps<Built<Spec, Traits, Parent>, DataOf<Plain, SlotsIn<Spec>[]>>
  >;
  readonly [Symbol.fieldchainDefinition]: {
    traits: Traits | 'unordered';
    fields: ListOf<Spec, Positional>;
    names: NamesIn<Spec>;
    unordered: SlotsIn<Spec>;
  };
}
