// The static types of `oneOf`, `dictOf`, `setOf`, `mapOf` and `codec`.
import type { ValueMap } from '../core/value/value-map.js';
import type { ValueSet } from '../core/value/value-set.js';
import type { DataType, Described, Side, TypeOption } from '../static-types/described.js';
import type { Literal } from './types/primitive.js';

type Enum = { readonly [name: string]: string | number };

type OfMember<Member, At extends Side> = Member extends Literal
  ? Member
  : Member extends TypeOption
    ? Described<Member, At, 'tag'>
    : Member[keyof Member];

/** The `Sides` of `oneOf`. */
export interface OneOfSides<Member> {
  output: OfMember<Member, 'output'>;
  input: OfMember<Member, 'input'>;
  written: OfMember<Member, 'written'>;
  data: OfMember<Member, 'data'>;
  known: OfMember<Member, 'known'>;
  allowed: OfMember<Member, 'allowed'>;
}

/**
 * The `Sides` of `dictOf`. They share no alias, since the compiler would compare an alias's arguments
 * and so refuse an output as an input.
 */
export interface DictSides<Item> {
  output: { [key: string]: Described<Item, 'output'> };
  input: { [key: string]: Described<Item, 'input'> };
  written: { [key: string]: Described<Item, 'written'> };
  data: { [key: string]: Described<Item, 'data'> };
  known: { [key: string]: Described<Item, 'known'> };
  allowed: { [key: string]: Described<Item, 'allowed'> };
}

type HasRecords<Key> = Key extends { readonly [Symbol.fieldchainKeys]: unknown } ? true : false;

/** The `Sides` of `setOf`. */
export interface SetSides<Item> {
  output: true extends HasRecords<Described<Item, 'output'>>
    ? ValueSet<Described<Item, 'output'>>
    : Set<Described<Item, 'output'>>;
  input: ReadonlySet<Described<Item, 'input'>>;
  written: Described<Item, 'written'>[];
  data: Described<Item, 'data'>[];
  // A ValueSet fits a shape that says either Set or ValueSet.
  known: ValueSet<Described<Item, 'known'>>;
  allowed: ReadonlySet<Described<Item, 'allowed'>>;
}

type MapData<Key, Item, At extends Side> = Key extends StringConstructor
  ? { [key: string]: Described<Item, At> }
  : [Described<Key, At>, Described<Item, At>][];

// `Number` is a class, and has no one spelling for a key. `Integer` has.
type TextKeyed<Key, Item, Value = Described<Key, 'output'>> = Key extends DataType
  ? [Value] extends [Literal | bigint]
    ? string extends Value
      ? never
      : { [Text in `${Value}`]?: Described<Item, 'data'> }
    : never
  : never;

/** The `Sides` of `mapOf`. */
export interface MapSides<Key, Item> {
  output: true extends HasRecords<Described<Key, 'output'>>
    ? ValueMap<Described<Key, 'output'>, Described<Item, 'output'>>
    : Map<Described<Key, 'output'>, Described<Item, 'output'>>;
  input: ReadonlyMap<Described<Key, 'input'>, Described<Item, 'input'>>;
  written: MapData<Key, Item, 'written'>;
  data: MapData<Key, Item, 'data'> | TextKeyed<Key, Item>;
  known: ValueMap<Described<Key, 'known'>, Described<Item, 'known'>>;
  allowed: ReadonlyMap<Described<Key, 'allowed'>, Described<Item, 'allowed'>>;
}

/** The `Sides` of `codec`. */
export interface CodecSides<Carrier, Value> {
  output: Value;
  input: Value;
  written: Described<Carrier, 'written'>;
  data: Described<Carrier, 'data'>;
  known: Value;
  allowed: Value;
}

export type OneOfFunction = <const Members extends readonly (Literal | TypeOption | Enum)[]>(
  ...members: Members
) => DataType<OneOfSides<Members[number]>>;

export type DictOfFunction = <const Item extends TypeOption>(
  item: Item,
) => DataType<DictSides<Item>>;

export type SetOfFunction = <const Item extends TypeOption>(item: Item) => DataType<SetSides<Item>>;

export type MapOfFunction = <const Key extends TypeOption, const Item extends TypeOption>(
  key: Key,
  item: Item,
) => DataType<MapSides<Key, Item>>;

export type CodecFunction = <const Carrier extends TypeOption, Value>(
  carrier: Carrier,
  conversions: {
    decode: (carried: Described<Carrier, 'output'>) => Value;
    encode: (value: Value) => NoInfer<Described<Carrier, 'output'>>;
    is?: ((value: unknown) => boolean) | undefined;
  },
) => DataType<CodecSides<Carrier, Value>>;
