// One use of each feature. Every runtime and compiler has to print records.txt.
import {
  asDict,
  BareFields,
  ComparableMixin,
  compare,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  hash,
  InheritableFields,
  intern,
  isRecord,
  kw,
  mix,
  repr,
  SlotsFields,
  Struct,
  toDict,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';

const show = (...values: unknown[]) => console.log(values.map((value) => repr(value)).join(' '));

function failure(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return (error as Error).message;
  }
}

class Pizza extends Fields<{ name: string; size: string }>().name.size('large') {
  static displayName = 'Pizza';
  static menu = ['Hawaii'];
  declare name: string;
  static create() {
    return new Pizza(Pizza.menu[0]!);
  }
  get label() {
    return `${this.size} ${this.name}`;
  }
}
const pizza = Pizza.create();
show(pizza, pizza.label, pizza instanceof Pizza, Object.keys(pizza), 'typo' in Pizza);
show(new Pizza({ name: 'a' }), new Pizza('a', kw({ size: 'small' })), pizza.copy({ name: 'b' }));
show(pizza.equals(Pizza.create()), pizza.hashCode() === Pizza.create().hashCode(), asDict(pizza));
show([new Pizza('b'), new Pizza('a')].sort(compare), new ValueMap([[pizza, 1]]).get(pizza.copy()));
show(failure(() => new Pizza({ nme: 'a' } as never)));

class Calzone extends extend(Pizza)<{ folds: number }>().folds(1) {
  static override displayName = 'Calzone';
}
class Special extends Calzone {
  static override displayName = 'Special';
  note = 'hot';
  constructor(name: string) {
    super(name.trim(), 'huge', 2);
  }
}
show(
  new Calzone('a').copy({ folds: 3 }),
  new Special(' b '),
  new Special('b').note,
  new Special('b').label,
);

class Pair extends Tuple<{ a: number; b: number }>().a.b {
  static displayName = 'Pair';
  sum() {
    return this.a + this.b;
  }
}
class Triple extends extend(Pair)<{ c: number }>().c {
  static override displayName = 'Triple';
}
const pair = new Pair(1, 2);
const [first] = pair;
show(pair, first, pair.sum(), Array.isArray(pair), Object.isFrozen(pair), pair instanceof Pair);
show(
  pair.map((n) => n * 2),
  JSON.stringify(pair),
  pair.copy({ b: 3 }),
  new Triple(1, 2, 3),
  Tuple<{ x: 1; y: 2 }>().x.y(1, 2),
);

class Money extends FrozenFields<{ cents: number }>().cents {
  static displayName = 'Money';
}
class Page extends SlotsFields<{ url: string }>().url {
  static displayName = 'Page';
}
show(new Money(1), Object.isFrozen(new Money(1)), new Page('/'), Object.isSealed(new Page('/')));

class Order extends Fields<{ item: Pizza; at: Date; next: Order | null }>()
  .item(field({ type: Pizza }))
  .at(field({ type: Date, alias: 'placed_at' }))
  .next(field({ type: () => Order, default: null })) {
  static displayName = 'Order';
}
const order = new Order(pizza, new Date(0), new Order(pizza, new Date(1)));
show(
  fromDict(Order, JSON.parse(JSON.stringify(order))).equals(order),
  order.next,
  structuredClone(pizza),
);
show(failure(() => (order.at = 1 as never)));

class Named extends InheritableFields<{ name: string }>().name {
  greeting = `Hello, ${this.name}`;
}
class Aged extends InheritableFields<{ age: number }>().age {
  isAdult() {
    return this.age >= 18;
  }
}
class Person extends mix(Named, Aged) {
  static displayName = 'Person';
}
const person = new Person('Ann', 30);
show(person, person.greeting, person.isAdult(), person instanceof Aged, person.copy({ age: 1 }));

class User extends mix(
  BareFields<{ id: 1; name: string }>().id.name,
  ComparableMixin<{ id: 1 }>().id,
) {}
show(new User(1, 'a').equals(new User(1, 'b')), isRecord(new User(1, 'a')));

class Failure extends extend(Error)<{ code: number; message: string }>().code.message {
  static displayName = 'Failure';
}
const error = new Failure(404, 'gone');
show(error, error instanceof Error, error instanceof Failure, error.name, typeof error.stack);

class Busy extends Struct({ message: String }, { extends: Error, frozen: true }) {
  static displayName = 'Busy';
}
show(new Busy({ message: 'later' }).stack?.split('\n')[0]);

class Offset extends Tuple<{ dx: number; dy: number }>().dx.dy {
  static displayName = 'Offset';
  static parse(text: string): Offset {
    return super.from(text.split(',').map(Number));
  }
  static square(side: number): Offset {
    return super.of(side, side);
  }
}
class Extent extends Tuple<{ dx: number; dy: number }>().dx.dy {}
show(
  Offset.parse('1,2'),
  Offset.square(3),
  Offset.of(4, 5) instanceof Extent,
  hash(Offset.of(1, 2)) === hash([1, 2]),
);

class Margin extends Fields<{ px: number }>().px(8) {}
class Sheet extends Fields<{ margin: Margin }>().margin(field({ factory: Margin })) {}
if (!new Sheet().margin.equals(new Margin(8))) throw new Error('The factory was not constructed.');

class Ratio extends FrozenFields<{ n: number; d: number }>().n.d {
  static normalizes = true;
  static displayName = 'Ratio';
  constructor(n: number, d: number) {
    super(d < 0 ? -n : n, Math.abs(d));
  }
}
const half = new Ratio(1, 2);
show(
  half.copy({ d: -4 }),
  intern(half) === intern(half.copy()),
  new ValueSet([half, half.copy()]).size,
  toDict(half),
);
