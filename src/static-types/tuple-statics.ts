// `from` and `of` on a tuple's class. Each has two overloads whose parameters are bare type parameters:
// the compiler then compares them as `any`, so a subclass may have any method by these names.
import type { Positional, PositionalSlots } from './arguments.js';
import type { HasDefinition, IsClass, Mistake } from './markers.js';
import type { NamesFor } from './names.js';
import type { FieldsOf } from './shaped.js';
import type { Slots } from './slot.js';

// On a link, these names declare fields.
type OnlyClass<Class> = Class & (IsClass<Class> extends true ? unknown : never);

/** The arguments that give a tuple's items. */
export type TupleItems<Class> =
  Class extends HasDefinition<any, any, infer Names>
    ? FieldsOf<Class> extends infer List extends Slots
      ? number extends List['length']
        ? any[]
        : Extract<
            Positional<PositionalSlots<List>, NamesFor<Names, List[number]['name']> & {}>,
            readonly unknown[]
          >
      : never
    : any[];

type Source<Item> = Iterable<Item> | ArrayLike<Item>;

type Built<Class> = Class['prototype' & keyof Class];

export interface TupleStatics {
  /** A tuple of the items of an iterable or an array-like. */
  from<Class, Args extends [items: Source<TupleItems<Class>[number]>]>(
    this: OnlyClass<Class>,
    ...args: Args
  ): Built<Class>;
  /** A tuple of what `map` makes of each item. */
  from<
    Class,
    Given extends Source<unknown>,
    Map extends (
      item: Given extends Source<infer Item> ? Item : never,
      index: number,
    ) => TupleItems<Class>[number],
    Rest extends [self?: unknown],
  >(
    this: OnlyClass<Class>,
    items: Given,
    map: Map,
    ...rest: Rest
  ): Built<Class>;
  /** A tuple of these items. A lone plain object is an item too. */
  of<Class, Args extends never[] & Mistake<'it takes each item by position'>>(
    this: OnlyClass<Class>,
    ...items: Args
  ): Built<Class>;
  /** A tuple of these items. A lone plain object is an item too. */
  of<Class, Args extends TupleItems<Class>>(this: OnlyClass<Class>, ...items: Args): Built<Class>;
}

export type StaticsFor<Traits> = 'tuple' extends Traits ? TupleStatics : unknown;
