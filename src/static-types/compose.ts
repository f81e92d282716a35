import type { Builder } from './chain.js';
import type { Inherited, KnownNames, MixinClass, Sealed, Statics, StaticsOf } from './class.js';
import type { LooseBuilder, LooseClass } from './loose.js';
import type { HasDefinition, IsClass } from './markers.js';
import type { AnyClass } from './sealer.js';
import type { FieldsOf } from './shaped.js';
import type { Plain, Reflagged, Slots, Undeclared } from './slot.js';
import type { StaticsFor } from './tuple-statics.js';

export type TraitsOf<Part> =
  Part extends HasDefinition<infer Traits, any> ? Exclude<Traits, 'pattern' | Undeclared> : never;

type NamesOfAll<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? KnownNames<First, NamesOfAll<Rest>>
  : unknown;

/** The type of `extend`. */
export type Extend = <Parent extends AnyClass>(
  parent: Parent,
) => Parent extends HasDefinition<any, any>
  ? number extends FieldsOf<Parent>['length']
    ? LooseBuilder<TraitsOf<Parent>, Parent>
    : Builder<TraitsOf<Parent> | 'extends', Parent, FieldsOf<Parent>>
  : Builder<Plain, Parent>;

// A field that two parts share keeps its place, and takes its type from the first that has one.
type Merge<Kept extends Slots[number], Added extends Slots[number]> = 0 extends 1 & Kept['output']
  ? Reflagged<Added, Kept['flags']>
  : Reflagged<Kept, Added['flags']>;

type Join<List extends Slots, More extends Slots, Adds> = More extends readonly [
  infer First extends Slots[number],
  ...infer Rest extends Slots,
]
  ? Join<
      First['name'] extends List[number]['name']
        ? {
            [At in keyof List]: List[At]['name'] extends First['name']
              ? Merge<List[At], First>
              : List[At];
          }
        : Adds extends true
          ? [...List, First]
          : List,
      Rest,
      Adds
    >
  : List;

// A mixin adds no argument, unless no part has a constructor.
type JoinAll<Parts, Traits, List extends Slots = []> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? JoinAll<
      Rest,
      Traits,
      Join<
        List,
        FieldsOf<First>,
        'init' extends TraitsOf<First> ? true : 'init' extends Traits ? false : true
      >
    >
  : List;

// A chain has nothing to inherit but its fields.
type Members<Parts, Self = unknown, Statics = unknown> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? IsClass<First> extends true
    ? Members<Rest, Self & Inherited<First>, Statics & StaticsOf<First>>
    : Members<Rest, Self, Statics>
  : unknown extends Self
    ? unknown
    : (new (...args: any[]) => Self) & Statics;

type Mixed<
  Parts extends readonly unknown[],
  Traits = TraitsOf<Parts[number]>,
> = (number extends FieldsOf<Parts[number]>['length']
  ? LooseClass<Traits, Members<Parts>>
  : Sealed<Traits, Members<Parts>, JoinAll<Parts, Traits>, NamesOfAll<Parts>>) &
  StaticsOf<Members<Parts>> &
  StaticsFor<Traits>;

/** The type of `mix`. */
export type Mix = <Parts extends readonly AnyClass[]>(...parts: Parts) => Mixed<Parts>;

type Adopted<Chain, Class extends AnyClass> = number extends FieldsOf<Chain>['length']
  ? LooseClass<TraitsOf<Chain>, Class>
  : unknown[] extends ConstructorParameters<Class>
    ? Sealed<TraitsOf<Chain>, Class, FieldsOf<Chain>, KnownNames<Chain, unknown>>
    : MixinClass<TraitsOf<Chain>, Class, FieldsOf<Chain>, KnownNames<Chain, unknown>>;

/** The type of `autoclass`. A constructor that takes any arguments gets the chain's signature. */
export type Autoclass = <Chain extends AnyClass>(
  chain: Chain,
) => <Class extends AnyClass>(
  type: Class,
  context?: unknown,
) => Adopted<Chain, Class> & Statics<Class>;
