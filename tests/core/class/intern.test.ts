import { field, Fields, FrozenFields, intern, Tuple } from 'fieldchain';
import { refusal } from '../../support/errors';

class Cell extends FrozenFields.x.y {}
class Pair extends Tuple.a.b {}

test.each([Cell, Pair])(
  'equal values become one, and so a key in a native Map and Set (%p)',
  (Type) => {
    const key = (n) => intern(new Type(n, new Pair(Object.freeze([n]), Object.freeze({ n }))));
    const flat = intern(new Type(1, NaN));
    expect(intern(new Type(1, NaN))).toBe(flat);
    expect([new Map([[key(1), 'a']]).get(key(1)), new Set([key(1), key(1), key(2)]).size]).toEqual([
      'a',
      2,
    ]);
  },
);

test('a value keeps its class, and values whose hashes clash stay apart', () => {
  class Other extends Tuple.c.d {}
  class Clash extends FrozenFields.n {
    hashCode() {
      return 1;
    }
  }
  const kept = [new Pair(1, 2), new Other(1, 2), new Clash(1), new Clash(2)].map(intern);
  [new Pair(1, 2), new Other(1, 2), new Clash(1), new Clash(2)].forEach((value, at) =>
    expect(intern(value)).toBe(kept[at]),
  );
  expect(new Set(kept).size).toBe(4);
});

test.each([
  [
    Fields.a.b(1, 2),
    'FieldsBase: cannot be interned, since it could change. Use FrozenFields or Tuple.',
  ],
  [
    new Cell(1, new Pair(0, [])),
    'Cell: cannot be interned, since the Array at y.b could change. Freeze it, or use a tuple.',
  ],
  [
    new Pair(Object.freeze([Object.freeze(new Date())]), 0),
    'Pair: cannot be interned, since the Date at a[0] could change. Store a primitive in its place.',
  ],
  [Object.freeze([1]), 'intern: got Array. Pass a frozen record or a tuple.'],
])('refuses case %#', (value, message) => expect(refusal(() => intern(value))).toBe(message));

test('a changeable value is refused even when its equal is known', () => {
  const kept = [intern(new Cell(1, Object.freeze([]))), intern(Object.freeze(Fields.p.q(1, 2)))];
  for (const value of [new Cell(1, []), Fields.p.q(1, 2)]) {
    expect(kept.some((known) => known.equals(value))).toBe(true);
    expect(refusal(() => intern(value))).toContain('could change');
  }
});

test('what does not bear on equality may change', () => {
  class Node extends FrozenFields.owner.cache(field({ compare: false })) {}
  const owner = new (class Service {})();
  expect(intern(new Node(owner, []))).toBe(intern(new Node(owner, new Map())));
});

describe('a record that compares by code of its own', () => {
  class Keyed extends FrozenFields.name(field({ compare: (name) => name.toLowerCase() })) {}
  class Derived extends FrozenFields.n.twice(field({ derive: ({ n }) => 2 * n })) {}
  class Behind extends FrozenFields.n {
    get n() {
      return Date.now();
    }
    set n(_) {}
  }
  const getter = Object.freeze({
    get now() {
      return Date.now();
    },
  });

  test.each([
    new Keyed('A'),
    new Derived(1),
    new Behind(1),
    new Cell(new Keyed('A'), 0),
    new Cell(getter, 0),
  ])('is refused, case %#', (value) =>
    expect(refusal(() => intern(value))).toContain('or set compare: false'),
  );

  test('is taken once that is out of its equality, and a list of them is hashed once', () => {
    let reads = 0;
    const counted = new Proxy(Object.freeze([0]), {
      get: (...args) => (reads++, Reflect.get(...args)),
    });
    class Cons extends FrozenFields.head.tail
      .twice(field({ derive: ({ head }) => 2 * head, compare: false }))
      .label(field({ lazy: true, factory: () => 'a' })) {}
    const first = intern(new Cons(0, counted));
    const readsForOne = reads;
    const build = () => [1, 2, 3, 4].reduce((tail, head) => intern(new Cons(head, tail)), first);
    expect(build()).toBe(build());
    expect(reads).toBe(readsForOne);
  });
});

test('the classes are right at every level', () => {
  class Size extends Tuple.w.h {}
  const inners = [() => new Pair(1, 2), () => new Size(1, 2), () => Object.freeze([1, 2])];
  for (const wrap of [
    (inner) => new Cell(inner, 0),
    (inner) => new Pair(0, new Cell(Object.freeze([inner]), 0)),
    (inner) => new Cell(0, Object.freeze({ inner })),
  ]) {
    const kept = inners.map((make) => intern(wrap(make())));
    expect(kept.map(String)).toEqual(inners.map((make) => String(wrap(make()))));
    inners.forEach((make, at) => expect(intern(wrap(make()))).toBe(kept[at]));
  }
});

test('a frozen cycle is interned', () => {
  function loop() {
    const list = [];
    list.push(new Cell(list, 0));
    return Object.freeze(list)[0];
  }
  expect(intern(loop())).toBe(intern(loop()));
});
