// The type of `Struct`: what it accepts, and which class its options give.
import type { Inherited, StaticsOf } from './class.js';
import type { TraitsOf } from './compose.js';
import type { FieldType } from './described.js';
import type { LooseClass } from './loose.js';
import type { AnyField, HasDefinition, Mistake } from './markers.js';
import type { NamesFor } from './names.js';
import type { AnyClass } from './sealer.js';
import type { FieldsOf } from './shaped.js';
import type { Plain, Slots } from './slot.js';
import type { WithInherited } from './spec.js';
import type { MembersOf, Retyped, StillPositional, Without } from './struct-parent.js';
import type { StructClass } from './struct.js';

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

type Reserved<Name extends string> = `'${Name}' is reserved: rename the field and give it an alias`;

// A mistake that this refuses is reported at its key. It has no conditional types, which the spec of
// a generic wrapper could never be shown to meet. Its name is the fix for a spec that has widened.
type SpecAsConst = {
  readonly [name: string]:
    FieldType | AnyField | Mistake<'a type, a tag(), or for a default field({ default })'>;
} & { readonly [Name in ReservedWord]?: Reserved<Name> };

/** The reserved names that `SpecAsConst` cannot refuse, array indexes among them. */
type ReservedIn<Names> = string extends Names
  ? never
  : | (Names & (OnEveryObject | ReservedPattern))
    | Exclude<`${Names & (number | `${bigint}`)}` & `${bigint}`, `-${string}`>;

type Unless<Wrong, Class> = [Wrong] extends [never] ? Class : Mistake<Reserved<Wrong & string>>;

type Freezing<Frozen> = Plain | (true extends Frozen ? 'frozen' : never);

type Extending<Spec, Frozen, Parent, List extends Slots = FieldsOf<Parent>> =
  Parent extends HasDefinition<infer Traits, any, infer Names>
    ? Traits & ('tuple' | 'positionalOnly') extends never
      ? number extends List['length']
        ? LooseClass<TraitsOf<Parent>, Parent>
        : StructClass<
            WithInherited<Spec, Traits, List[number], NamesFor<Names, List[number]['name']>>,
            Exclude<TraitsOf<Parent>, 'extends' | 'unordered'>,
            Without<Parent, Retyped<Spec, List[number]>>,
            StillPositional<List, keyof Spec>
          >
      : Mistake<'the parent holds its fields by position: use extend'>
    : StructClass<
        Spec,
        Freezing<Frozen>,
        Without<
          Parent,
          Retyped<Spec, MembersOf<Pick<Inherited<Parent>, keyof Spec & keyof Inherited<Parent>>>>
        >
      >;

/** The class that a spec and some options give. An option that was left out is `never`. */
export type StructOf<Spec, Frozen, Parent> = [Parent] extends [never]
  ? StructClass<Spec, Freezing<[Frozen] extends [never] ? true : Frozen>>
  : Extending<Spec, Frozen, Parent> & StaticsOf<Parent>;

/** The type of `Struct`. */
export type StructFunction = <
  const Spec extends SpecAsConst,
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
