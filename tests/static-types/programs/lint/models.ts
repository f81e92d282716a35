import {
  asDict,
  BigInteger,
  codec,
  dictOf,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  Integer,
  kw,
  mapOf,
  mix,
  oneOf,
  PrintableMixin,
  schemaOf,
  setOf,
  Struct,
  tag,
  Tuple,
  Unknown,
  type FieldType,
  type Infer,
  type JsonOf,
} from 'fieldchain';

const name = field(String, { validate: (text) => text.length > 0 });
const count = field(Integer, { default: 0 });
const plain = field(Date);
const untyped = field({ default: 'a' });
const nothing = field({ default: null });
const trimmed = field(String, { convert: (text: string) => text.trim() });
const ids = field([BigInteger], { factory: () => [] });
const kind = tag('gift');
const Cents = codec(String, {
  decode: (text) => Number(text),
  encode: (cents) => cents.toFixed(2),
});

export class Card extends FrozenFields.kind(tag('card')).last4(field(String)) {}
export class Cash extends FrozenFields.kind(tag('cash')) {}
export class Gift extends FrozenFields.kind(kind).from(name) {}
export const Payment = oneOf(Card, Cash, Gift);

export class Declared extends Fields.title(name)
  .at(plain)
  .text(trimmed)
  .payment(field(Payment))
  .count(count)
  .letter(untyped)
  .none(nothing)
  .ids(ids)
  .price(field(Cents, { optional: true }))
  .twice(field(Integer, { derive: (self) => self.count * 2 })) {}

export class Written extends Fields.caption<string>(name)
  .total<number>(count)
  .mode<'fast' | 'safe'>()(field({ default: 'safe', kwOnly: true })) {}

export class Shaped extends Fields<{
  kind: 'gift';
  title: string;
  at: Date;
  count: number;
  ids: bigint[];
}>()
  .kind(kind)
  .title(name)
  .at(plain)
  .count(count)
  .ids(ids) {}

export class Stamp extends Tuple.when(plain).times(count) {}
export class Child extends extend(Card).holder(name) {}
export class Mixed extends mix(Fields.id(name), PrintableMixin.id) {}

export class Order extends Struct({
  kind,
  name,
  count,
  ids,
  payment: Payment,
  price: field(Cents, { validate: (cents) => cents >= 0 }),
  note: field(String, { optional: true }),
  byName: dictOf(Unknown),
  seen: field(setOf(String), { factory: Set }),
  byId: field(
    mapOf(Integer, () => Order),
    { default: null },
  ),
  label: field(String, { derive: ({ name }: { name: string }) => name.toUpperCase() }),
}) {}

export const pageOf = <const Item extends FieldType>(item: Item) =>
  Struct({ items: [item], next: field(String, { optional: true }) });
export class Orders extends pageOf(Order) {}
export const schema = schemaOf(Orders, { unknown: 'ignore' });

export function describe(payment: Infer<typeof Payment>): string {
  return payment.kind === 'card' ? payment.last4 : String(payment);
}

export function total(body: string): number {
  const { items } = fromDict(Orders, JSON.parse(body));
  return items.reduce((sum, order) => sum + order.copy({ note: 'seen' }).price, 0);
}

export const sent = (order: Order) => JSON.parse(JSON.stringify(order)) as JsonOf<Order>;
export const range = (a: number, b: number) => Fields.min.max(a, b);
export const width = asDict(range(1, 2)).max - range(1, 2).min;
export const written = new Written('a', kw({ mode: 'fast' }));
