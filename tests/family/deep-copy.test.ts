import fc from 'fast-check';
import {
  deepCopy,
  equals,
  extend,
  field,
  Fields,
  FrozenFields,
  InheritableFields,
  mix,
  Namespace,
  SlotsFields,
  Struct,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { refusal } from '../support/errors';

class Vec extends Fields.x.y {}
class Fixed extends FrozenFields.item {}
class Pair extends Tuple.a.b {}

test.each([
  ['a record', (list) => new Vec(list, 1), (vec) => vec.x],
  ['a frozen record', (list) => new Fixed(new Fixed(list)), ({ item }) => item.item],
  ['a tuple', (list) => new Pair(1, list), (pair) => pair.b],
  ['slots', (list) => SlotsFields.a.b(list, 1), ({ a }) => a],
  ['a checked field', (a) => new (Fields.a(field([Number])))(a), ({ a }) => a],
  ['a hidden field', (a) => new (FrozenFields.a(field({ hidden: true })))(a), ({ a }) => a],
  ['an error', (list) => extend(Error).message.list('no', list), ({ list }) => list],
  [
    'a frozen error',
    (list) => new (Struct({ list: [Number] }, { extends: Error, frozen: true }))({ list }),
    ({ list }) => list,
  ],
  ['a sparse array', (more) => Object.assign(Array(1), { more }), ({ more }) => more],
  ['a Namespace', (a) => new Namespace({ a }), ({ a }) => a],
  ['a frozen array', (list) => Object.freeze([list]), ([list]) => list],
  ['a bare object', (a) => Object.assign(Object.create(null), { a }), ({ a }) => a],
  ['a key named __proto__', (list) => ({ ['__proto__']: list }), (value) => value['__proto__']],
  ['a symbol', (list) => ({ [Symbol.match]: list }), (value) => value[Symbol.match]],
  ["an array's property", (more) => Object.assign([1], { more }), ({ more }) => more],
  ['a Map', (list) => new Map([[1, list]]), (map) => map.get(1)],
  ['a Set', (list) => new Set([list]), ([list]) => list],
  ['a ValueMap', (list) => new ValueMap([[new Vec(1, 2), list]]), (map) => map.get(new Vec(1, 2))],
])('a list in %s is copied, and all else stays as it was', (_, holding, listIn) => {
  const value = holding([1]);
  const copy = deepCopy(value);
  const traits = (each) => [
    Object.getPrototypeOf(each) === Object.getPrototypeOf(value),
    [Array.isArray, Object.isFrozen, Object.isSealed, Object.keys].map((ask) => ask(each)),
    each.stack,
  ];
  expect([equals(copy, value), traits(copy)]).toEqual([true, traits(value)]);
  listIn(copy).push(2);
  expect([listIn(value), listIn(copy)]).toEqual([[1], [1, 2]]);
});

test.each([
  new Date(0),
  new URL('http://localhost/'),
  new Uint8Array([1]),
  Buffer.from([1]),
  new ArrayBuffer(1),
  new DataView(new ArrayBuffer(1)),
])('%p is copied', (value) => {
  const [copy] = deepCopy([value]);
  expect([copy === value, equals(copy, value)]).toEqual([false, true]);
});

test('what cannot change is shared, and so is an object of another class', () => {
  const ring = {};
  const fixed = [
    new Fixed(new Pair(1, Object.freeze([]))),
    Object.freeze(Object.assign(ring, { ring })),
  ];
  const shared = [...fixed, new Fixed(new WeakMap()), new (class {})(), () => {}];
  expect(deepCopy(shared).map((each, at) => each === shared[at])).toEqual(shared.map(() => true));
});

test('cycles and shared references are kept, through frozen records too', () => {
  const list = [];
  const root = new Fixed(new Pair(list, list));
  list.push(root);
  const copy = deepCopy(root);
  const [first, second] = copy.item;
  expect([copy === root, first === second, first[0] === copy]).toEqual([false, true, true]);
});

test('two views of one buffer stay so', () => {
  const all = new Float32Array(4);
  const [whole, part] = deepCopy([all, all.subarray(1, 3)]);
  part[0] = 1;
  expect([whole[1], all[1], part.length]).toEqual([1, 0, 2]);
});

test("a collection's subclass keeps its state, and none of its code runs", () => {
  class Multi extends ValueMap {
    log = [];
    set(key, item) {
      this.log.push(item);
      return super.set(key, [...(this.get(key) ?? []), item]);
    }
  }
  const multi = new Multi().set([1], 2).set([1], 3);
  const copy = deepCopy(multi);
  copy.set([1], 4);
  expect([copy.get([1]), copy.log, multi.log]).toEqual([
    [2, 3, 4],
    [2, 3, 4],
    [2, 3],
  ]);
  class Limited extends ValueSet {
    #limit = 2;
    isFull() {
      return this.size >= this.#limit;
    }
  }
  expect(refusal(() => deepCopy(new Limited()))).toContain('#private members');
});

test('keys that hold collections are found again', () => {
  const sets = [1, 2].map((n) => new ValueSet([new Vec(n, [n])]));
  const [, copy] = deepCopy([sets, new ValueSet(sets.map((set) => new Vec(set, 0))), sets]);
  expect(sets.map((set) => copy.has(new Vec(set, 0)))).toEqual([true, true]);
});

test('no constructor or callback runs, and the checks stay in force', () => {
  const ran = [];
  const noting = (name, result) => (value) => (ran.push(name), result ?? value);
  class Item extends Struct(
    {
      size: field(Number, { convert: noting('convert'), onSet: noting('onSet') }),
      later: field({ lazy: true, factory: noting('factory', 1) }),
      twice: field({ derive: (self) => (ran.push('derive'), 2 * self.size) }),
    },
    { frozen: false },
  ) {
    seen = [noting('class field')(1)];
  }
  const item = new Item({ size: 1 });
  ran.length = 0;
  const copy = deepCopy(item);
  expect([ran.length, copy.seen, copy.seen === item.seen]).toEqual([0, [1], false]);
  copy.size = 2;
  expect([copy.twice, item.twice, copy.later]).toEqual([4, 2, 1]);
  expect(() => (copy.size = 'a')).toThrow('expected a number');
});

test("a setter's store and a plain object's getter are copied as they are", () => {
  class Box extends Fields.size {
    get size() {
      return this._size;
    }
    set size(size) {
      this._size = size * 2;
    }
  }
  const [box, sum] = deepCopy([
    new Box(1),
    {
      a: 1,
      get next() {
        return this.a + 1;
      },
    },
  ]);
  sum.a = 5;
  expect([box.size, sum.next]).toEqual([2, 6]);
});

test('state that it cannot reach is refused, unless nothing has to be copied', () => {
  const withSecret = (Base) =>
    class Safe extends Base {
      #secret = 1;
      secret() {
        return this.#secret;
      }
    };
  const Frozen = withSecret(Fixed);
  const Mixed = mix(InheritableFields.a, withSecret(InheritableFields.b));
  for (const value of [new Frozen([]), new (withSecret(Vec))(1, 2), new Mixed(1, 2)])
    expect(refusal(() => deepCopy([value]))).toContain('deepCopy cannot reach #private members');
  expect(refusal(() => deepCopy(extend(Map).a.b(1, 2)))).toContain('the state of its Map');
  expect(deepCopy(new Frozen(1)).secret()).toBe(1);
});

test.each([(next) => new Vec(next, 0), (next) => new Fixed(next)])(
  'it takes 100,000 levels, case %#',
  (wrap) => {
    const end = [];
    let value = end;
    for (let level = 0; level < 100_000; level++) value = wrap(value);
    const copy = deepCopy(value);
    expect(equals(copy, value)).toBe(true);
    end.push(1);
    expect(equals(copy, value)).toBe(false);
  },
);

test('any plain data is copied', () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(deepCopy(value)).toStrictEqual(value);
      expect(typeof value === 'object' && !!value && deepCopy(value) === value).toBe(false);
    }),
    { seed: 20274 },
  );
});

test('a function that is tied to the original is refused, and any other is shared', () => {
  class Arrow extends Fields.n {
    add = () => this.n++;
  }
  class Bound extends Fields.n {
    constructor(n) {
      super(n);
      this.toString = this.toString.bind(this);
    }
  }
  class Listening extends Fields.n {
    sizes = [1].map((size) => size + 1);
    onChange = null;
  }
  for (const Type of [Arrow, Bound])
    expect(refusal(() => deepCopy(new Type(1)))).toContain('an arrow or a bound function');
  const listening = Object.assign(new Listening(() => 1), { onChange: () => 2 });
  expect({ ...deepCopy(listening) }).toEqual({ ...listening });
});

test.each([0, 1, 2, 3, 4])('a list under %d frozen levels is copied each time', (depth) => {
  const wraps = [
    (item) => new Fixed(item),
    (item) => new Pair(0, item),
    (item) => Object.freeze([item]),
  ];
  for (const wrap of wraps) {
    const nest = (inner) => Array.from({ length: depth }).reduce(wrap, inner);
    const list = [];
    const [open, fixed] = [nest(list), nest(new Fixed(1))];
    const snapshots = [deepCopy(open), deepCopy(open)];
    list.push(1);
    expect(snapshots.map((snapshot) => equals(snapshot, nest([])))).toEqual([true, true]);
    expect([deepCopy(fixed) === fixed, deepCopy(fixed) === fixed]).toEqual([true, true]);
  }
});

test('a large frozen value is looked through once', () => {
  let looks = 0;
  const watched = new Proxy(new Fixed(1), {
    ownKeys: (target) => (looks++, Reflect.ownKeys(target)),
  });
  const world = [new Fixed(new Fixed(new Fixed(watched)))];
  deepCopy(world);
  const first = looks;
  deepCopy(world);
  expect([first > 0, looks]).toEqual([true, first]);
});
