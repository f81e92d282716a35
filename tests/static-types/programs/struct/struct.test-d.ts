import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import {
  asDict,
  asTuple,
  BigInteger,
  Bytes,
  codec,
  ComparableMixin,
  dictOf,
  extend,
  field,
  Fields,
  fieldsOf,
  fromDict,
  FrozenFields,
  Integer,
  kw,
  mapOf,
  mix,
  oneOf,
  schemaOf,
  setOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import type { FieldType, Infer, JsonOf, ValueMap, ValueSet } from 'fieldchain';

type Flat<T> = { [Key in keyof T]: T[Key] };
type Keywords<Class extends new (keywords: never) => unknown> = Flat<
  NonNullable<ConstructorParameters<Class>[0]>
>;

export class Card extends Struct({ kind: tag('card'), last4: String }) {}
export class Cash extends Struct({ kind: tag('cash') }) {}
export const Payment = oneOf(Card, Cash);
expectTypeOf<Infer<typeof Payment>>().toEqualTypeOf<Card | Cash>();

export class Cents {
  constructor(readonly count: number) {}
}
const Money = codec(Integer, { decode: (n) => new Cents(n), encode: (cents) => cents.count });

export class Order extends Struct({
  note: field(String, { optional: true }),
  id: BigInteger,
  placedAt: field(Date, { alias: 'placed_at' }),
  payment: Payment,
  tags: [String],
  status: field(oneOf('open', 'paid'), { default: 'open' }),
  coupon: field(String, { nullable: true }),
  count: field(Integer, { convert: (text: string) => Number(text), validate: (n) => n > 0 }),
  token: field(String, { factory: () => 'secret', hidden: true }),
  visits: field(Integer, { default: 0, init: false }),
  label: field(String, { derive: ({ id }: { id: bigint }) => `${id}` }),
}) {
  get isOpen() {
    return this.status === 'open';
  }
}

expectTypeOf<Keywords<typeof Order>>().toEqualTypeOf<{
  note?: string | undefined;
  id: bigint;
  placedAt: Date;
  payment: Card | Cash;
  tags: string[];
  status?: 'open' | 'paid' | undefined;
  coupon: string | null;
  count: string;
  token?: string | undefined;
}>();

const given = {
  id: 1n,
  placedAt: new Date(),
  payment: new Cash(),
  tags: [],
  coupon: null,
  count: '1',
};
const order = new Order(given);
expectTypeOf(asDict(order)).toEqualTypeOf<{
  note: string | undefined;
  id: bigint;
  placedAt: Date;
  payment: Card | Cash;
  tags: string[];
  status: 'open' | 'paid';
  coupon: string | null;
  count: number;
  visits: number;
  label: string;
}>();
expectTypeOf(order.token).toEqualTypeOf<string>();
expectTypeOf(order.copy({ status: 'paid', count: '2', note: undefined })).toEqualTypeOf<Order>();
expectTypeOf(fromDict(Order, {}, { base: order })).toEqualTypeOf<Order>();
expectTypeOf(fromDict([Order], [])).toEqualTypeOf<Order[]>();
expectTypeOf(order.equals(order) && order.lt(order)).toEqualTypeOf<boolean>();
// @ts-expect-error it is frozen
order.status = 'paid';
// @ts-expect-error a keyword is missing
new Order({ id: 1n });
// @ts-expect-error all are missing
new Order();
// @ts-expect-error no such keyword
new Order({ ...given, staus: 'paid' });
// @ts-expect-error nothing goes by position
new Card('4242');
// @ts-expect-error a tag is no argument
new Card({ kind: 'card', last4: '4242' });
// @ts-expect-error not a member
order.copy({ status: 'lost' });
// @ts-expect-error a derived field is no argument
order.copy({ label: 'a' });
// @ts-expect-error nor is this one
order.copy({ visits: 1 });

type PaymentJson = { kind: 'card'; last4: string } | { kind: 'cash' };
expectTypeOf<JsonOf<Order>>().toEqualTypeOf<{
  note?: string;
  id: string;
  placed_at: string;
  payment: PaymentJson;
  tags: string[];
  status: 'open' | 'paid';
  coupon: string | null;
  count: number;
  visits: number;
  label: string;
}>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Order>>().toEqualTypeOf<{
  note?: string | undefined;
  id: string;
  placed_at: string;
  payment: PaymentJson;
  tags: string[];
  status?: 'open' | 'paid' | undefined;
  coupon: string | null;
  count: string;
  token?: string | undefined;
  visits?: number | undefined;
}>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Order>['payment']>().toEqualTypeOf<Card | Cash>();
export const schema = schemaOf(Order);
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Order>();

// Types cannot see the order of keys.
expectTypeOf(asTuple(new Card({ last4: '1' }))).toEqualTypeOf<string[]>();
expectTypeOf(fieldsOf(Card).map(({ name }) => name)).toEqualTypeOf<('kind' | 'last4')[]>();

enum Colour {
  Red = 'red',
  Blue = 'blue',
}
class Rest extends Struct({
  flag: Boolean,
  size: Number,
  bytes: Bytes,
  url: URL,
  anything: Unknown,
  colour: oneOf(Colour),
  price: Money,
  grid: [[Integer]],
  counts: dictOf(Integer),
  words: setOf(String),
  cards: setOf(Card),
  byCard: mapOf(Card, [Date]),
  inner: Struct({ at: Date }),
  cents: Cents,
  untyped: field({ default: 0 }),
}) {}
declare const rest: Rest;
expectTypeOf(rest.inner.at).toEqualTypeOf<Date>();
expectTypeOf(rest.colour).toEqualTypeOf<Colour>();
expectTypeOf<Omit<ReturnType<typeof asDict<Rest>>, 'inner' | 'colour'>>().toEqualTypeOf<{
  flag: boolean;
  size: number;
  bytes: Uint8Array;
  url: URL;
  anything: unknown;
  price: Cents;
  grid: number[][];
  counts: { [key: string]: number };
  words: Set<string>;
  cards: ValueSet<Card>;
  byCard: ValueMap<Card, Date[]>;
  cents: Cents;
  untyped: number;
}>();
expectTypeOf<Pick<JsonOf<Rest>, 'bytes' | 'url' | 'price' | 'words' | 'inner'>>().toEqualTypeOf<{
  bytes: string;
  url: string;
  price: number;
  words: string[];
  inner: { at: string };
}>();

export class Counter extends Struct(
  { id: field(String, { readonly: true }), count: field(Integer, { default: 0 }) },
  { frozen: false },
) {}
const counter = new Counter({ id: 'a' });
counter.count = 1;
// @ts-expect-error readonly
counter.id = 'b';

export class Settings extends Struct({ port: field(Integer, { default: 80 }) }) {}
new Settings();
// @ts-expect-error no such keyword
new Settings({ prot: 1 });

// One spec from another.
const todo = { title: String, tags: [String], done: field(Boolean, { default: false }) } as const;
export class NewTodo extends Struct(todo) {}
export class Todo extends Struct({ id: Integer, ...todo }) {
  static table = 'todos';
  shout() {
    return this.title.toUpperCase();
  }
}
const { done: _, ...open } = todo;
export class OpenTodo extends Struct(open) {}
expectTypeOf<Keywords<typeof OpenTodo>>().toEqualTypeOf<{ title: string; tags: string[] }>();

export class Shared extends Struct({ owner: String }, { extends: Todo }) {}
const shared = new Shared({ id: 1, title: 'a', tags: [], owner: 'b' });
expectTypeOf(shared).toExtend<Todo>();
expectTypeOf(shared.copy({ owner: 'c', done: true }).shout()).toEqualTypeOf<string>();
expectTypeOf(Shared.table).toEqualTypeOf<string>();
expectTypeOf(asDict(shared)).toEqualTypeOf<{
  id: number;
  title: string;
  tags: string[];
  done: boolean;
  owner: string;
}>();
expectTypeOf<JsonOf<Shared>>().toEqualTypeOf<{
  id: number;
  title: string;
  tags: string[];
  done: boolean;
  owner: string;
}>();
// @ts-expect-error the parent's keywords are required too
new Shared({ owner: 'b' });
// @ts-expect-error it is frozen, as its parent is
shared.owner = 'c';

class Secretive extends Struct({ key: field(String, { hidden: true }), name: String }) {}
class Renamed extends Struct({ key: field(String, { default: '' }) }, { extends: Secretive }) {}
expectTypeOf<JsonOf<Renamed>>().toEqualTypeOf<{ name: string }>();
new Renamed({ name: 'a' });

export class Point extends Fields<{ x: number; y: number }>().x.y(0) {}
export class Pin extends Struct({ at: Date }, { extends: Point }) {}
const pin = new Pin({ x: 1, at: new Date() });
pin.x = pin.y;
expectTypeOf<JsonOf<Pin>>().toEqualTypeOf<{ x: number; y: number; at: string }>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Pin>>().toEqualTypeOf<{
  x: number;
  y?: number | undefined;
  at: string;
}>();

export class HttpError extends Struct({ status: Integer, message: String }, { extends: Error }) {}
expectTypeOf(new HttpError({ status: 404, message: 'a' })).toExtend<Error>();

// @ts-expect-error a tuple has an order
export class Triple extends Struct({ c: String }, { extends: Tuple<{ a: 1 }>().a }) {}

// Chains go on from it.
export class Ranked extends extend(Todo)<{ rank: number }>().rank {}
const ranked = new Ranked(1, kw({ id: 1, title: 'a', tags: [] }));
expectTypeOf(new Ranked({ id: 1, title: 'a', tags: [], rank: 1 }).done).toEqualTypeOf<boolean>();
expectTypeOf(asTuple(ranked)).toEqualTypeOf<(string | number | boolean | string[])[]>();
// @ts-expect-error the parent's keywords are required too
new Ranked(1);
export class ById extends mix(Todo, ComparableMixin<{ id: number }>().id) {}
expectTypeOf(new ById({ id: 1, title: 'a', tags: [] }).tags).toEqualTypeOf<string[]>();
export class Holder extends FrozenFields<{ todo: Todo }>().todo(field(Todo)) {}
expectTypeOf<StandardSchemaV1.InferInput<typeof Holder>['todo']['id']>().toEqualTypeOf<number>();

// A class and a union that refer to themselves.
export class Leaf extends Struct({ type: tag('leaf'), value: Number }) {}
export class Fork extends Struct({
  type: tag('fork'),
  kids: [() => Tree],
  up: field(() => Fork, { optional: true }),
  named: field(
    dictOf(() => Tree),
    { default: {} },
  ),
  marked: field(
    setOf(() => Tree),
    { factory: Set },
  ),
  first: field(
    oneOf(Leaf, () => Fork),
    { default: null },
  ),
}) {}
export const Tree = oneOf(Leaf, Fork);
export const total = (tree: Infer<typeof Tree>): number =>
  tree.type === 'leaf' ? tree.value : tree.kids.reduce((sum, kid) => sum + total(kid), 0);
const fork = new Fork({ kids: [new Leaf({ value: 1 })] });
expectTypeOf(fork.up).toEqualTypeOf<Fork | undefined>();
expectTypeOf(fork.first).toEqualTypeOf<Leaf | Fork | null>();
expectTypeOf(fork.marked).toEqualTypeOf<ValueSet<Leaf | Fork>>();
// @ts-expect-error a kid is a Leaf or a Fork
new Fork({ kids: [1] });

// Generic wrappers.
export const pageOf = <const Item extends FieldType>(item: Item) =>
  Struct({ items: [item], next: field(String, { optional: true }) });
export class Todos extends pageOf(Todo) {}
expectTypeOf(new Todos({ items: [] }).items).toEqualTypeOf<Todo[]>();
expectTypeOf<JsonOf<InstanceType<ReturnType<typeof pageOf<DateConstructor>>>>>().toEqualTypeOf<{
  items: string[];
  next?: string;
}>();

export const resultOf = <const Item extends FieldType>(item: Item) =>
  class extends Struct({ value: item, all: [item], best: field(item, { optional: true }) }) {
    values(): Infer<Item>[] {
      // @ts-expect-error nothing is known of it, so it is not `any`
      const _size: number = this.value;
      return [this.value, ...this.all];
    }
  };
const Result = resultOf(Integer);
expectTypeOf(new Result({ value: 1, all: [] }).values()).toEqualTypeOf<number[]>();
expectTypeOf(new Result({ value: 1, all: [] }).best).toEqualTypeOf<number | undefined>();

export const withId = <const Spec extends Record<string, FieldType>>(spec: Spec) =>
  Struct({ id: Integer, ...spec });
export class Tagged extends withId({ tags: [String] }) {}
expectTypeOf(asDict(new Tagged({ id: 1, tags: [] }))).toEqualTypeOf<{
  id: number;
  tags: string[];
}>();

// @ts-expect-error a default is no type
Struct({ size: 3 });
// @ts-expect-error reserved
Struct({ compare: String });
// @ts-expect-error reserved
export class Team extends Struct({ constructor: String }) {}
// @ts-expect-error no such option
Struct({ a: String }, { frozn: false });

// A field that is named again has the child's type.
export class Gift extends Struct(
  { kind: tag('gift'), last4: field(String, { nullable: true }) },
  { extends: Card },
) {}
const gift = new Gift({ last4: null }).copy({ last4: null });
expectTypeOf(gift).toEqualTypeOf<Gift>();
expectTypeOf(asDict(gift)).toEqualTypeOf<{ kind: 'gift'; last4: string | null }>();
expectTypeOf(gift.last4).toEqualTypeOf<string | null>();
export class Done extends Struct({ done: field(Boolean, { default: true }) }, { extends: Todo }) {
  override shout() {
    return super.shout() + '!';
  }
}

// A type that is known only at run time.
export function holderOf(type: FieldType) {
  class Holder extends Struct({ one: type, last: field(type, { optional: true }) }) {}
  expectTypeOf(fromDict(Holder, {}).one).toBeUnknown();
  expectTypeOf(fromDict(Holder, {}).last).toBeUnknown();
}
export function rowOf(columns: Record<string, FieldType>) {
  expectTypeOf(new (Struct(columns))({ any: 1 })['any']).toBeUnknown();
}

export class Reactions extends Struct({
  '+1': Integer,
  '-1': Integer,
  '1-5': Integer,
  __typename: String,
  length: Integer,
}) {}
// @ts-expect-error an array index
export class Statuses extends Struct({ 404: String }) {}
// @ts-expect-error the same
export class QuotedStatuses extends Struct({ '404': String }) {}
// @ts-expect-error reserved
export class Dunder extends Struct({ __meta__: String }) {}

// A parent refers to its child.
export class Folder extends Struct({
  link: field(() => Link, { optional: true }),
  alias: [() => Alias],
}) {}
export class Link extends Struct({ target: String }, { extends: Folder }) {}
export class Alias extends extend(Folder)<{ depth: number }>().depth(0) {}
expectTypeOf(new Link({ target: 'a', alias: [] }).link).toEqualTypeOf<Link | undefined>();
expectTypeOf(new Alias({ alias: [] }).alias).toEqualTypeOf<Alias[]>();

// A parent's own toJSON is the one that runs.
export class Terse extends Struct({ a: String }) {
  toJSON() {
    return this.a;
  }
}
export class Keyed extends Struct({ a: String }) {
  toJSON(key?: string) {
    return [key];
  }
}
expectTypeOf<JsonOf<InstanceType<typeof UnderTerse>>>().toEqualTypeOf<string>();
expectTypeOf<JsonOf<InstanceType<typeof UnderKeyed>>>().toEqualTypeOf<(string | null)[]>();
export const UnderTerse = Struct({ a: Date }, { extends: Terse });
export const UnderKeyed = Struct({ b: Date }, { extends: Keyed });

// A chain's fields still go by position, past a Struct.
export class Deep extends extend(Pin)<{ depth: string }>().depth('') {}
new Deep(1, 2, 'a', kw({ at: new Date() }));
// @ts-expect-error x comes first
new Deep('a', kw({ x: 1, at: new Date() }));

// With the same type, a field that is named again costs the parent none of its members.
export class Dated extends Struct({ at: Date, tags: [String], card: Card }) {
  #hits = 0;
  protected hit() {
    return ++this.#hits;
  }
  show() {
    return '';
  }
}
export class Now extends Struct(
  {
    at: field(Date, { factory: Date }),
    tags: field([String], { default: [] }),
    card: field(Card, { doc: '' }),
  },
  { extends: Dated },
) {
  override show() {
    return String(this.hit());
  }
}
expectTypeOf<Now>().toExtend<Dated>();
export class Widened extends Struct({ last4: oneOf(String, () => Card) }, { extends: Card }) {}
expectTypeOf<Widened['last4']>().toEqualTypeOf<string | Card>();
export class Coded extends Error {
  code = 'a';
}
export class Numbered extends Struct({ code: Integer }, { extends: Coded }) {}
expectTypeOf<Numbered['code']>().toEqualTypeOf<number>();

// Less usual ways to write a type.
export class Sealed {
  private constructor() {}
  readonly brand = 1;
}
declare const maybe: boolean;
export class Unusual extends Struct({
  kids: () => [Unusual],
  sealed: Sealed,
  anything: String as any,
  flag: field(Boolean, { default: false }),
  ...(maybe ? { size: Number } : {}),
}) {}
expectTypeOf<Unusual['kids']>().toEqualTypeOf<Unusual[]>();
expectTypeOf<Unusual['sealed']>().toEqualTypeOf<Sealed>();
expectTypeOf<Unusual['size']>().toEqualTypeOf<number | undefined>();
expectTypeOf<Keywords<typeof Unusual>['anything']>().toBeAny();
expectTypeOf<Keywords<typeof Unusual>['flag']>().toEqualTypeOf<boolean | undefined>();
// @ts-expect-error it takes the type, not an instance
export type Slip = Infer<Card>;

export class Chained extends Struct({
  size: Number,
  next: field(() => Chained, { optional: true }),
}) {}
expectTypeOf<NonNullable<JsonOf<Chained>['next']>['size']>().toEqualTypeOf<number>();

// A wrapper that takes a class can build and copy its own records.
export const listOf = <Item extends object>(item: new (...args: never) => Item) =>
  class extends Struct({ items: [item], total: Integer }) {
    first(count: number) {
      return this.copy({ items: this.items.slice(0, count), total: count });
    }
  };
expectTypeOf(new (listOf(Card))({ items: [], total: 0 }).first(1).items).toEqualTypeOf<Card[]>();
