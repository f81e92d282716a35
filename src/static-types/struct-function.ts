// The type of `Struct`: what it accepts, and which class its options give.
import type { Inherited, StaticsOf } from './class.js';
import type { FieldsOf, TraitsOf } from './compose.js';
import type { FieldType } from './described.js';
import type { RecordOf } from './instance.js';
import type { LooseClass } from './loose.js';
import type { HasDefinition, Mistake, options, Unnamed } from './markers.js';
import type { NamesFor } from './names.js';
import type { AnyClass } from './sealer.js';
import type { Plain, Slots } from './slot.js';
import type { Retyped, WithInherited } from './spec.js';
import type { StructClass } from './struct.js';
import type { OverridesToJson } from './wire.js';

// The names that `nameProblem` refuses at run time.
type ReservedWord =
  | 'equals'
  | 'compare'
  | 'hashCode'
  | 'then'
  | 'prototype'
  | 'toJSON'
  | 'call'
  | 'apply'
  | 'bind'
  | '$$typeof'
  | 'asymmetricMatch'
  | '_isMockFunction'
  | '__esModule'
  | '~standard';
type OnEveryObject = 'constructor' | 'toString' | 'valueOf';
type ReservedPattern = `__${string}__` | `__v_${string}` | `@@${string}`;

type Reserved<Name extends string> = Unnamed<
  Mistake<`'${Name}' is reserved: rename the field and give it an alias`>
>;

// A mistake that this refuses is reported at its key. It has no conditional types, which the spec of
// a generic wrapper could never be shown to meet.
type AnySpec = {
  readonly [name: string]:
    | FieldType
    | { readonly [options]: unknown }
    | Mistake<'a type: write field({ default }) for a default, and as const on a spec in a constant'>;
} & { readonly [Name in ReservedWord]?: Reserved<Name> };

/** The reserved names that `AnySpec` cannot refuse, array indexes among them. */
type ReservedIn<Names> = string extends Names
  ? never
  : | (Names & (OnEveryObject | ReservedPattern))
    | Exclude<`${Names & (number | `${bigint}`)}` & `${bigint}`, `-${string}`>;

type Unless<Wrong, Class> = [Wrong] extends [never] ? Class : Reserved<Wrong & string>;

type Freezing<Frozen> = Plain | (true extends Frozen ? 'frozen' : never);

// An intersection with the parent would keep the old type of a field that is named again. Mapping
// over the parent costs its private members, so that is done only where the old type may not fit.
type Without<Parent, Names> = [Names] extends [never]
  ? Parent
  : new () => OwnMembers<Inherited<Parent>, Names>;

type OwnMembers<Self, Names> = Omit<
  Self,
  | (Names & PropertyKey)
  | Exclude<keyof RecordOf<object, []>, OverridesToJson<Self> extends true ? 'toJSON' : never>
>;

type Extending<Spec, Frozen, Parent, List extends Slots = FieldsOf<Parent>> =
  Parent extends HasDefinition<infer Traits, any, infer Names>
    ? Traits & ('tuple' | 'positionalOnly') extends never
      ? number extends List['length']
        ? LooseClass<TraitsOf<Parent>, Parent>
        : StructClass<
            WithInherited<Spec, Traits, List[number], NamesFor<Names, List[number]['name']>>,
            Exclude<TraitsOf<Parent>, 'extends' | 'unordered'>,
            Without<Parent, Retyped<Spec, List[number]>>
          >
      : Mistake<'the parent holds its fields by position: use extend'>
    : StructClass<Spec, Freezing<Frozen>, Parent>;

/** The class that a spec and some options give. An option that was left out is `never`. */
export type StructOf<Spec, Frozen, Parent> = [Parent] extends [never]
  ? StructClass<Spec, Freezing<[Frozen] extends [never] ? true : Frozen>>
  : Extending<Spec, Frozen, Parent> & StaticsOf<Parent>;

/** The type of `Struct`. */
export type StructFunction = <
  const Spec extends AnySpec,
  Frozen extends boolean = never,
  Parent extends AnyClass = never,
>(
  spec: Spec,
  options?: {
    /** `false` lets fields be assigned, with their checks. A child is as its parent is. */
    frozen?: Frozen | undefined;
    /** A class to continue, as `extend` does. */
    extends?: Parent;
  },
) => Unless<ReservedIn<keyof Spec>, StructOf<Spec, Frozen, Parent>>;
