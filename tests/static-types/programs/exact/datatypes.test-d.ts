import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import {
  BigInteger,
  Bytes,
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
  mapOf,
  mix,
  oneOf,
  PrintableMixin,
  schemaOf,
  setOf,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import type { JsonOf, ValueMap, ValueSet } from 'fieldchain';

class Card extends FrozenFields.kind(tag('card')).last4(field(String)) {}
class Cash extends FrozenFields.kind(tag('cash')) {}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
class Cents {
  constructor(readonly count: number) {}
}
const Money = codec(Integer, { decode: (n) => new Cents(n), encode: (cents) => cents.count });

class Order extends FrozenFields.id(field(BigInteger))
  .placedAt(field(Date, { alias: 'placed_at' }))
  .payment(field(oneOf(Card, Cash)))
  .counts(field(dictOf(Integer)))
  .status(field(oneOf('open', 'paid'), { default: 'open' }))
  .note(field(String, { optional: true }))
  .token(field(String, { default: '', hidden: true }))
  .label(field(String, { derive: (self) => `${self.id}` })) {}

const order = new Order(1n, new Date(), new Card('4242'), {});
expectTypeOf(order.id).toEqualTypeOf<bigint>();
expectTypeOf(order.payment).toEqualTypeOf<Card | Cash>();
expectTypeOf(order.counts).toEqualTypeOf<{ [key: string]: number }>();
expectTypeOf(order.status).toEqualTypeOf<'open' | 'paid'>();
expectTypeOf(order.note).toEqualTypeOf<string | undefined>();
expectTypeOf(order.label).toEqualTypeOf<string>();
// @ts-expect-error a derived field is no argument
order.copy({ label: 'a' });
// @ts-expect-error a tag is no argument
new Card({ kind: 'card', last4: '1' });
// @ts-expect-error not a member
field(oneOf('open', 'paid'), { default: 'lost' });

type Payment = { kind: 'card'; last4: string } | { kind: 'cash' };
expectTypeOf<JsonOf<Order>>().toEqualTypeOf<{
  id: string;
  placed_at: string;
  payment: Payment;
  counts: { [key: string]: number };
  status: 'open' | 'paid';
  note?: string;
  label: string;
}>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Order>>().toEqualTypeOf<{
  id: string;
  placed_at: string;
  payment: Payment;
  counts: { [key: string]: number };
  status?: 'open' | 'paid' | undefined;
  note?: string | undefined;
  token?: string | undefined;
}>();

export function describe(payment: Card | Cash): string {
  switch (payment.kind) {
    case 'card':
      return payment.last4;
    case 'cash':
      return 'cash';
  }
}

class Rest extends Fields.bytes(field(Bytes))
  .url(field(URL))
  .anything(field(Unknown))
  .colour(field(oneOf(Colour)))
  .price(field(Money))
  .words(field(setOf(String)))
  .cards(field(setOf(Card)))
  .byName(field(mapOf(String, BigInteger)))
  .byCard(field(mapOf(Card, [Date])))
  .either(field(oneOf(String, Integer, null))) {}
declare const rest: Rest;
expectTypeOf(rest.bytes).toEqualTypeOf<Uint8Array>();
expectTypeOf(rest.url).toEqualTypeOf<URL>();
expectTypeOf(rest.anything).toBeUnknown();
expectTypeOf(rest.colour).toEqualTypeOf<Colour>();
expectTypeOf(rest.price).toEqualTypeOf<Cents>();
expectTypeOf(rest.words).toEqualTypeOf<Set<string>>();
expectTypeOf(rest.cards).toEqualTypeOf<ValueSet<Card>>();
expectTypeOf(rest.byName).toEqualTypeOf<Map<string, bigint>>();
expectTypeOf(rest.byCard).toEqualTypeOf<ValueMap<Card, Date[]>>();
expectTypeOf(rest.either).toEqualTypeOf<string | number | null>();
expectTypeOf<JsonOf<Rest>['colour']>().toEqualTypeOf<Colour>();
expectTypeOf<Omit<JsonOf<Rest>, 'colour'>>().toEqualTypeOf<{
  bytes: string;
  url: string;
  anything: unknown;
  price: number;
  words: string[];
  cards: { kind: 'card'; last4: string }[];
  byName: { [key: string]: string };
  byCard: [{ kind: 'card'; last4: string }, string[]][];
  either: string | number | null;
}>();

class Shaped extends Fields<{
  kind: 'shaped';
  id: bigint;
  status: 'open' | 'paid';
  cards: Set<Card>;
  price: Cents;
  note?: string;
}>()
  .kind(tag('shaped'))
  .id(field(BigInteger, { alias: 'ID' }))
  .status(field(oneOf('open', 'paid')))
  .cards(field(setOf(Card)))
  .price(field(Money))
  .note(field(String, { optional: true })) {}
expectTypeOf(new Shaped(1n, 'open', new Set(), new Cents(1)).note).toEqualTypeOf<
  string | undefined
>();
expectTypeOf<JsonOf<Shaped>>().toEqualTypeOf<{
  kind: 'shaped';
  ID: string;
  status: 'open' | 'paid';
  cards: { kind: 'card'; last4: string }[];
  price: number;
  note?: string;
}>();
// @ts-expect-error the datatype disagrees with the shape
Fields<{ id: number }>().id(field(BigInteger));
// @ts-expect-error a member is not in the shape
Fields<{ status: 'open' }>().status(field(oneOf('open', 'paid')));
// @ts-expect-error the tag disagrees with the shape
Fields<{ kind: 'card' }>().kind(tag('cash'));
// @ts-expect-error the shape does not let it be absent
Fields<{ note: string }>().note(field(String, { optional: true }));
// @ts-expect-error the items disagree with the shape
Fields<{ counts: Record<string, string> }>().counts(field(dictOf(Integer)));

class Stamp extends Tuple.at(field(Date)).id(field(BigInteger)) {}
expectTypeOf<JsonOf<Stamp>>().toEqualTypeOf<[string, string]>();
class Gift extends extend(Card).from(field(URL, { alias: 'sender' })) {}
expectTypeOf<JsonOf<Gift>>().toEqualTypeOf<{ kind: 'card'; last4: string; sender: string }>();
class Mixed extends mix(Fields.id(field(BigInteger)), PrintableMixin.id) {}
expectTypeOf<JsonOf<Mixed>>().toEqualTypeOf<{ id: string }>();

expectTypeOf(fromDict([Order], [])).toEqualTypeOf<Order[]>();
expectTypeOf(fromDict(oneOf(Card, Cash), {})).toEqualTypeOf<Card | Cash>();
expectTypeOf(fromDict(Number, '1', { coerce: true })).toEqualTypeOf<number>();
expectTypeOf(fromDict(Order, {}, { base: order })).toEqualTypeOf<Order>();
// @ts-expect-error the base is of another class
fromDict(Order, {}, { base: new Cash() });

const schema = schemaOf([Order]);
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Order[]>();
expectTypeOf(schema).toExtend<StandardSchemaV1>();
jsonSchemaOf(Order, { target: 'openapi-3.0', io: 'output' });
// @ts-expect-error no such target
jsonSchemaOf(Order, { target: 'draft-04' });

expectTypeOf(fromDict(fieldsOf(Card)[1].type!, '')).toBeAny();
