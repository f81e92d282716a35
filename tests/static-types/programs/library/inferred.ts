// Values whose types are inferred from the library's. Each has to reach a declaration file whole.
import * as fieldchain from 'fieldchain';
import {
  asDict,
  asTuple,
  codec,
  dictOf,
  extend,
  field,
  Fields,
  fieldsOf,
  fromDict,
  FrozenFields,
  Integer,
  jsonSchemaOf,
  kw,
  mapOf,
  mix,
  Namespace,
  oneOf,
  PrintableMixin,
  schemaOf,
  setOf,
  Struct,
  tag,
  Tuple,
  ValidationError,
  ValueMap,
  type FieldType,
  type JsonOf,
} from 'fieldchain';

export const all = { ...fieldchain };

export const shaped = () => class extends Fields<{ a: number }>().a {};
export const declared = () => class extends FrozenFields.at(field(Date)).size(0) {};
export const tuple = () => class extends Tuple<{ a: number; b: string }>().a.b {};
export const struct = () => class extends Struct({ kind: tag('a'), at: Date, ids: [Integer] }) {};
export const mixed = () =>
  class extends mix(Fields<{ a: number }>().a, PrintableMixin<{ a: number }>().a) {};
export const failure = () => class extends extend(Error)<{ code: number }>().code {};
export const built = new (struct())({ at: new Date(), ids: [] });
export function local() {
  class Local extends Struct({ name: String }) {}
  return new Local({ name: 'a' });
}

export class Item extends Struct({ name: String, parts: field([() => Item], { default: [] }) }) {}
export class Part extends Struct({ count: Integer }, { extends: Item }) {}
export class Ranked extends extend(Item)<{ rank: number }>().rank {}
const item = new Item({ name: 'a' });
export const { copy, equals, toJSON } = item;
export const spread = { ...item };
export const level = item.toJSON();
export const dict = asDict(item, { deep: true });
export const list = asTuple(item);
export const entries = fieldsOf(Item);
export const standard = Item['~standard'];
export const result = standard.validate({});
export const schema = schemaOf(Item, { coerce: true });
export const document = jsonSchemaOf(Item);
export const keywords = kw({ a: 1 });
export const namespace = new Namespace({ a: 1 });
export const byItem = new ValueMap([[item, 1]]);
export const issuesOf = (error: ValidationError) => error.issues;
export const validator = entries[0]?.validate;
export const spec = {
  kind: tag('a'),
  counts: dictOf(Integer),
  size: field(Integer, { default: 1 }),
};
export const optionsOf = (
  options: Parameters<typeof fromDict>[2],
  more: Parameters<typeof jsonSchemaOf>[1],
) => ({ options, more });

export const pageOf = <const Item extends FieldType>(item: Item) =>
  Struct({ items: [item], next: field(String, { optional: true }) });
export const envelopeOf = <const Item extends FieldType>(item: Item) =>
  Struct({
    data: item,
    last: field(item, { optional: true }),
    all: field([item], { default: [] }),
    byName: dictOf(item),
    byId: mapOf(Integer, item),
    seen: setOf(item),
    either: oneOf(item, null),
    later: () => item,
  });
export const boxOf = <const Item extends FieldType>(item: Item) =>
  class extends Struct({ value: item, all: [item], last: field(item, { optional: true }) }) {
    first() {
      return this.all[0];
    }
  };
export const cellOf = <const Item extends FieldType>(item: Item) =>
  Struct({ value: item }, { frozen: false });
export const childOf = <const Type extends FieldType>(type: Type) =>
  Struct({ extra: type }, { extends: Item });
export const stamped = <Parent extends typeof Item>(parent: Parent) =>
  Struct({ at: Date }, { extends: parent });
export const withId = <const Spec extends Record<string, FieldType>>(spec: Spec) =>
  Struct({ id: Integer, ...spec });
export const optional = <const Type extends FieldType>(type: Type) =>
  field(type, { optional: true });
export const orDefault = <Value>(value: Value) => field({ default: value });
export const read = <const Type extends FieldType>(type: Type, data: unknown) =>
  fromDict([type], data);
export const query = <const Type extends FieldType>(type: Type) => schemaOf(type, { coerce: true });
export const carried = <Value>(decode: (text: string) => Value) =>
  codec(String, { decode, encode: String });
export const plain = <Self extends object>(record: Self) => asDict(record, { deep: true });
export const sent = <Self>(record: Self) => JSON.parse(JSON.stringify(record)) as JsonOf<Self>;
export const holder = <Value>() => Fields<{ value: Value }>().value;
export const entry = { ...field(String), name: 'a' };
export const applied = new (Fields<{ a: unknown }>().a)<{ a: number }>(1);
export const wrapping = () => class extends Fields<{ a: { id: number }; b: 1 }>().a.b(1) {};
export const dictionary = () => class extends Fields<{ a: Record<string, 1> }>().a({}) {};
export class Link<T> extends Fields.value.next(null)<{ value: T; next: Link<T> | null }> {}
export class Entry<K, V> extends Tuple.a.b<any>()<{ a: K; b: V }> {}
