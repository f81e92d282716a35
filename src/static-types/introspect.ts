import type { FieldInfo } from './field-options.js';
import type { Comparable, DictOf, InOrder, LooseInstance, Ordered } from './instance.js';
import type { HasDefinition, HasLayout } from './markers.js';
import type { Plain, Slots } from './slot.js';

/** A record whose fields are not known. */
export type LooseRecord = LooseInstance<Plain>;

type Opaque = Date | RegExp | ((...args: any) => unknown) | ArrayBufferView | ArrayBuffer;

/** A value in which every record has become a plain object, or an array. */
export type Deep<Value, Into> = 0 extends 1 & Value
  ? any
  : Value extends HasLayout<infer Values, infer Names, infer Hidden>
    ? Into extends 'dict'
      ? { -readonly [Name in keyof Values as Exclude<Name, Hidden>]: Deep<Values[Name], Into> }
      : { -readonly [At in keyof Names]: Deep<Values[Names[At] & keyof Values], Into> }
    : Value extends Opaque
      ? Value
      : Value extends ReadonlyMap<infer Key, infer Item>
        ? Map<Key, Deep<Item, Into>>
        : Value extends ReadonlySet<infer Item>
          ? Set<Deep<Item, Into>>
          : { [Key in keyof Value]: Deep<Value[Key], Into> };

/** The type of `asDict`. */
export type AsDict = <Self extends object, IsDeep extends boolean = false>(
  record: Self,
  options?: { deep?: IsDeep } | number,
) => Self extends HasLayout<infer Values, unknown, infer Hidden>
  ? IsDeep extends true
    ? Deep<Self, 'dict'>
    : DictOf<Values, Hidden>
  : Record<string, any>;

/** The type of `asTuple`. */
export type AsTuple = <Self extends object, IsDeep extends boolean = false>(
  record: Self,
  options?: { deep?: IsDeep } | number,
) => Self extends HasLayout<infer Values, infer Names, unknown>
  ? IsDeep extends true
    ? Deep<Self, 'tuple'>
    : InOrder<Values, Names>
  : any[];

type InfoOf<List extends Slots> = {
  readonly [At in keyof List]: FieldInfo<List[At]['name'], List[At]['output']>;
};

/** The type of `fieldsOf`. */
export type FieldsOfFunction = <Source extends object>(
  source: Source,
) => Source extends HasDefinition<infer Traits, infer List extends Slots>
  ? InfoOf<'unordered' extends Traits ? List[number][] : List>
  : Source extends HasLayout<infer Values, infer Names, unknown>
    ? { readonly [At in keyof Names]: FieldInfo<Names[At], Values[Names[At] & keyof Values]> }
    : readonly FieldInfo[];

/** The type of `Namespace`. */
export interface NamespaceClass {
  new <Values extends object = object>(
    values?: Values,
  ): Values & Comparable & Ordered & { [name: string]: any };
}
