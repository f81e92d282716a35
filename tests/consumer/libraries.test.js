import Fastify from 'fastify';
import {
  equals,
  field,
  Fields,
  fromDict,
  FrozenFields,
  repr,
  Tuple,
  ValidationError,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { current, produce } from 'immer';
import Immutable from 'immutable';
import { autorun, configure, makeObservable, observable } from 'mobx';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { types } from 'node:util';
import { Worker } from 'node:worker_threads';
// Solid's entry for Node is its server build, which makes no Proxies.
import { createStore } from 'solid-js/store/dist/store.js';
import { computed, reactive } from 'vue';
import { Order } from './programs/worker.js';

class Point extends Fields.x.y {}
class Pair extends Tuple.a.b {}
class Money extends FrozenFields.cents.tags([]) {}
class House extends Fields.floors(field({ type: Number })).doors(
  field({ factory: () => 1, lazy: true }),
) {}

test('records and tuples are keys in Immutable collections', () => {
  // Past eight keys, Immutable hashes instead of searching.
  for (const size of [2, 50]) {
    for (const Type of [Point, Pair]) {
      const keys = () => Array.from({ length: size }, (_, n) => new Type(n, [n]));
      const map = Immutable.Map(keys().map((key, n) => [key, n]));
      assert.deepEqual(
        keys().map((key) => map.get(key)),
        [...keys().keys()],
      );
      assert.equal(map.has(new Type(0, [1])), false);
      assert.equal(Immutable.Set([...keys(), ...keys()]).size, size);
    }
  }
});

test('Immutable collections are values in records', () => {
  const [one, other] = [1, 2].map(() => new Point(Immutable.List([1]), 0));
  assert(one.equals(other));
  assert.equal(one.hashCode(), other.hashCode());
});

test("Immer's produce gives a new record and leaves the old one alone", () => {
  const before = new Point(new Point(1, 2), new Money(3));
  const after = produce(before, (draft) => {
    draft.x.y = 5;
    draft.y.tags.push('new');
  });
  assert.equal(String(before), 'Point(x=Point(x=1, y=2), y=Money(cents=3, tags=[]))');
  assert.equal(String(after), "Point(x=Point(x=1, y=5), y=Money(cents=3, tags=['new']))");
  assert(after.equals(new Point(new Point(1, 5), new Money(3, ['new']))));
});

test('a draft skips checks and makes a tuple an array; copy does neither', () => {
  const before = { house: new House(1), pair: new Pair(1, [2]) };
  const drafted = produce(before, (draft) => {
    draft.house.floors = 'many';
    draft.pair[0] = 3;
  });
  assert.equal(repr(drafted), "{house: House(floors='many', doors=1), pair: [3, [2]]}");

  const change = (key, changes) =>
    produce(before, (draft) => void (draft[key] = current(draft[key]).copy(changes)));
  assert.throws(() => change('house', { floors: 'many' }), ValidationError);
  assert.equal(String(change('pair', { a: 3 }).pair), 'Pair(a=3, b=[2])');
  assert.equal(repr(before), '{house: House(floors=1, doors=1), pair: Pair(a=1, b=[2])}');
});

test("Vue's reactive tracks plain, checked and lazy fields", () => {
  const state = reactive({ point: new Point(1, 2), house: new House(1), pair: new Pair(1, 2) });
  const text = computed(() => `${state.point} ${state.house} ${state.pair}`);
  assert.equal(text.value, 'Point(x=1, y=2) House(floors=1, doors=1) Pair(a=1, b=2)');
  state.point.x = 3;
  state.house.floors = 4;
  assert.throws(() => (state.house.floors = 'many'), ValidationError);
  assert.equal(text.value, 'Point(x=3, y=2) House(floors=4, doors=1) Pair(a=1, b=2)');
  assert(state.point.equals(new Point(3, 2)) && equals(new House(4), state.house));
  assert.equal(new ValueMap([[new Point(3, 2), 'found']]).get(state.point), 'found');
  assert.equal(String(state.house.copy({ floors: 5 })), 'House(floors=5, doors=1)');
});

test("a record in Solid's createStore can be copied, written and read", () => {
  class Trip extends Fields.from(field(Point, { alias: 'start' })).stops(field([Point])).pair {}
  const json = '{"start":{"x":1,"y":2},"stops":[{"x":3,"y":4}],"pair":[5,6]}';
  // Solid wraps a class's instance only at the root of a store.
  const [trip] = createStore(new Trip(new Point(1, 2), [new Point(3, 4)], [5, 6]));
  const [point, setPoint] = createStore(new Point(1, [2]));
  assert(types.isProxy(trip) && types.isProxy(point.y));
  assert.equal(JSON.stringify(trip), json);
  assert.equal(JSON.stringify(trip.copy({ pair: [5, 6] })), json);
  assert.equal(fromDict(Trip, { start: { x: 0 } }, { base: trip }).from.y, 2);
  setPoint('x', 7);
  assert.equal(JSON.stringify(point), '{"x":7,"y":[2]}');
  assert(point.copy({ y: 8 }).equals(new Point(7, 8)));
});

test("MobX's makeObservable tracks fields", () => {
  configure({ enforceActions: 'never' });
  class Todo extends Fields.title.done(false) {
    constructor(...args) {
      super(...args);
      makeObservable(this, { title: observable, done: observable });
    }
  }
  const todo = new Todo('Shop');
  const seen = [];
  autorun(() => seen.push(String(todo)));
  todo.done = true;
  assert.deepEqual(seen, ["Todo(title='Shop', done=false)", "Todo(title='Shop', done=true)"]);
  assert(todo.equals(new Todo('Shop', true)) && todo.copy().equals(todo));
  assert.equal(JSON.stringify(todo), '{"title":"Shop","done":true}');
  assert.throws(() => makeObservable(new House(1), { floors: observable }), /getter\/setter/);
});

test("Fastify's query is a plain object", async () => {
  class Query extends Fields.page('1') {}
  const app = Fastify().get('/', ({ query }) => [
    String(new Query(query)),
    equals(query, { page: '2' }),
    fromDict(Fields.page(field(Number)), query, { coerce: true }).page,
  ]);
  assert.deepEqual((await app.inject('/?page=2')).json(), ["Query(page='2')", true, 2]);
});

test('node:assert passes equal records and shows how unequal ones differ', () => {
  for (const make of [
    (n) => new Point(n, 0),
    (n) => new Pair(n, 0),
    (n) => new House(n),
    (n) => new ValueSet([new Point(n, 0)]),
    (n) => new ValueMap([[new Point(0, 0), n]]),
  ]) {
    assert.deepEqual(make(1), make(1));
    assert.throws(() => assert.deepEqual(make(111), make(222)), /\+ .*111[^]*- .*222/);
  }
  assert.throws(
    () => assert.deepEqual(new Point(1, 2), new (class Other extends Fields.x.y {})(1, 2)),
    /Other/,
  );
});

test('a record makes the round trip to a worker thread', async () => {
  const order = new Order(new Date(0), [Order.line('tea', 1)]);
  const worker = new Worker(new URL('programs/worker.js', import.meta.url));
  worker.postMessage(order);
  const [reply] = await once(worker, 'message');
  await worker.terminate();
  assert(
    fromDict(Order, reply).equals(order.copy({ lines: [...order.lines, Order.line('milk', 2)] })),
  );
});

test('the installed ESM and CommonJS copies share their records', () => {
  const required = createRequire(import.meta.url)('fieldchain');
  assert.notEqual(required.Fields, Fields);
  assert(required.equals(new Point(1, required.kw({ y: 2 })), new Point(1, 2)));
  assert.equal(required.hash(new House(1)), new House(1).hashCode());
});
