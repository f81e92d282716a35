// Trees, graphs and other keys: they hash apart, and the work is linear.
import {
  classSealer,
  equals,
  extend,
  factory,
  field,
  Fields,
  FrozenFields,
  hash,
  intern,
  mix,
  Struct,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';

const distinct = (values) => new Set(values.map(hash)).size;
const range = (length, make) => Array.from({ length }, (_, at) => make(at));

describe('a class is part of the hash', () => {
  test.each([
    ['subclasses of one chain', () => class extends FrozenFields.left.right {}],
    ['Structs', () => Struct({ left: Object, right: Object })],
    ['children', () => extend(class extends Fields.left {}).right],
  ])('of %s', (_, define) => {
    const classes = range(4, define);
    const tree = (at) =>
      range(6, (level) => classes[(at >> (2 * level)) & 3]).reduce(
        (left, Type) => new Type({ left, right: [] }),
        [],
      );
    expect(distinct(range(4096, tree))).toBe(4096);
    expect(range(64, tree).map(hash)).toEqual(range(64, tree).map(hash));
  });

  test('of flat records, in turns', () => {
    const classes = range(3, () => class extends Fields.a {});
    const codes = range(9, (at) => hash(new classes[at % 3](1)));
    expect([new Set(codes).size, codes.slice(0, 3)]).toEqual([3, codes.slice(6)]);
  });

  test('unless equality spans classes', () => {
    const spanning = (Base, Family = Object) =>
      class extends Base {
        equals(other) {
          return other instanceof Family && other.id === this.id;
        }
        hashCode() {
          return super.hashCode();
        }
      };
    const Shared = spanning(Fields.id);
    class Plain extends Fields.id {}
    class Own extends Plain {
      equals(other) {
        return other instanceof Own && other.id === this.id;
      }
      hashCode() {
        return super.hashCode();
      }
    }
    const AsDict = factory(classSealer, { equalsDict: true });
    for (const [A, B] of [
      [class extends Shared {}, class extends Shared {}],
      [spanning(Fields.id), spanning(FrozenFields.id)],
      [Plain, spanning(Plain, Plain)],
      [spanning(Plain), spanning(class extends Fields.id {})],
      [spanning(Plain, Plain), spanning(class extends Plain {}, Plain)],
      [Own, mix(Own, class {})],
      [Own, extend(Own).note(field({ default: '', compare: false }))],
      [class extends Tuple.id {}, class extends Tuple.other {}],
      [class extends AsDict.id {}, class extends AsDict.id {}],
    ]) {
      expect([equals(new A(1), new B(1)), distinct([new A(1), new B(1), new B(2)])]).toEqual([
        true,
        2,
      ]);
    }
  });
});

test('symbols hash apart, and a registered one as itself', () => {
  class Item extends FrozenFields.id {}
  const ids = range(100, () => Symbol());
  expect(distinct([...ids, ...ids].map((id) => new Item(id)))).toBe(100);
  expect(distinct([Symbol.for('a'), Symbol.for('a'), Symbol.for('b'), Symbol('a')])).toBe(3);
});

describe('what hashCode returns', () => {
  class Keyed extends FrozenFields.id {
    hashCode() {
      return this.id;
    }
  }

  test.each([
    ['text', (at) => `id${at}`],
    ['a fraction', (at) => at / 1000],
    ['a large number', (at) => at * 2 ** 32],
    ['a bigint', BigInt],
    ['a symbol', () => Symbol()],
  ])('is hashed if it is %s', (_, make) => {
    const ids = range(100, make);
    const records = [...ids, ...ids].map((id) => new Keyed(id));
    expect([distinct(records), distinct(records.map((record) => [record]))]).toEqual([100, 100]);
    expect(records.every((record) => hash(record) === (hash(record) | 0))).toBe(true);
    expect(new Set(records.map(intern)).size).toBe(100);
  });

  test('stays as it is if it is an int32, and an object counts as its number', () => {
    expect([7, -(2 ** 31), -0, new Date(5), []].map((id) => hash(new Keyed(id)))).toEqual([
      7,
      -(2 ** 31),
      0,
      5,
      0,
    ]);
  });
});

describe('a remembered hash', () => {
  class Link extends FrozenFields.item.next {}
  const chain = (length, last) =>
    range(length, Number).reduce((next, at) => new Link(at, next), new Link(last, null));

  /** A value whose hash visits something that can be counted, but cannot change. */
  function counting() {
    const counter = { visits: 0 };
    const get = (target, key) => (key === 'length' && counter.visits++, target[key]);
    return [new Proxy(Object.freeze([]), { get }), counter];
  }

  test.each([300, 3000])('spares a memo table the subtrees of %i levels', (length) => {
    const [leaf, counter] = counting();
    const memo = new ValueMap();
    for (let node = chain(length, leaf); node; node = node.next) memo.set(node, 0);
    expect(memo.size).toBe(length + 1);
    expect(counter.visits).toBeLessThan(150);
  });

  test('spares many keys the long list of primitives that they share', () => {
    let reads = 0;
    const get = (target, key) => (key === '0' && reads++, target[key]);
    const tokens = new Proxy(Object.freeze(range(2000, Number)), { get });
    class Place extends FrozenFields.tokens.at {}
    const text = new Link(tokens, null);
    const memo = new ValueMap();
    for (let at = 0; at < 500; at++) memo.set(new Place(tokens, at), 0).set(new Place(text, at), 0);
    expect([memo.size, reads < 10]).toEqual([1000, true]);
    expect(hash(new Place(tokens, 1))).toBe(hash(new Place([...tokens], 1)));
  });

  test('spares intern the list that it has seen', () => {
    const [leaf, counter] = counting();
    const build = () => range(3000, Number).reduce((next, at) => intern(new Link(at, next)), leaf);
    expect(build()).toBe(build());
    expect(counter.visits).toBeLessThan(2000);
  });

  test('is that of an equal value with none, and shows nowhere', () => {
    const [kept, fresh] = [chain(500, Object.freeze([1])), chain(500, [1])];
    expect([hash(kept), hash(kept), kept.hashCode()]).toEqual(range(3, () => hash(fresh)));
    expect(hash([kept.next])).toBe(hash([fresh.next]));
    expect(Reflect.ownKeys(kept)).toEqual(['item', 'next']);
  });

  const state = { n: 0 };
  const bump = () => state.n++;
  class Counted {
    hashCode() {
      return state.n;
    }
  }
  class Overriding extends FrozenFields.a {
    hashCode() {
      return state.n;
    }
  }
  const derived = field({ derive: () => state.n });

  test.each([
    ['an array', () => [], (list) => list.push(1)],
    ['an object', () => ({}), (object) => (object.a = 1)],
    ['a mutable record', () => Fields.a.b(1, 2), (record) => record.a++],
    ['a frozen Date', () => Object.freeze(new Date(0)), (date) => date.setTime(1)],
    ['a frozen Map', () => Object.freeze(new Map()), (map) => map.set(1, 1)],
    ['a frozen ValueSet', () => Object.freeze(new ValueSet()), (set) => set.add(1)],
    ['a frozen URL', () => Object.freeze(new URLSearchParams()), (query) => query.set('a', '1')],
    ['bytes', () => Object.freeze(new ArrayBuffer(1)), (bytes) => new Uint8Array(bytes).fill(1)],
    [
      'a long frozen list',
      () => Object.freeze([...range(50, Number), []]),
      (list) => list[50].push(1),
    ],
    ['a getter', () => Object.freeze(Object.defineProperty({}, 'n', { get: () => state.n })), bump],
    ['a derived field', () => new (FrozenFields.a(derived))(), bump],
    ['a derived item', () => new (Tuple.a(derived))(), bump],
    ['a key function', () => new (FrozenFields.a(field({ compare: () => state.n })))(1), bump],
    ["another class's hashCode", () => Object.freeze(new Counted()), bump],
    ["a record's hashCode", () => new Overriding(1), bump],
  ])('is not kept above %s', (_, make, change) => {
    for (const length of [150, 1000]) {
      const leaf = make();
      const [hashed, other] = [chain(length, leaf), chain(length, leaf)];
      const before = [hash(hashed), hash(hashed)];
      change(leaf);
      expect(before).not.toContain(hash(hashed));
      expect(hash(hashed)).toBe(hash(other));
    }
  });
});

describe('a cyclic value', () => {
  class Node extends Fields.id.parent.children {}
  class Edge extends FrozenFields.from.to {}

  function edges(parentOf, List) {
    const nodes = [new Node(0, null, new List())];
    return range(300, (at) => {
      const { children } = (nodes[at + 1] = new Node(at + 1, nodes[parentOf(at + 1)], new List()))
        .parent;
      (children.add ?? children.push).call(children, nodes[at + 1]);
      return new Edge(nodes[at + 1].parent, nodes[at + 1]);
    });
  }

  describe.each([Array, Set])('with its children in %p', (List) =>
    test.each([
      ['a binary tree', (id) => id >> 1],
      ['a path', (id) => id - 1],
      ['a star', () => 0],
    ])('hashes by what is near it, in %s', (_, parentOf) => {
      const [some, others] = [edges(parentOf, List), edges(parentOf, List)];
      expect(distinct(some)).toBe(300);
      expect(others.map(hash)).toEqual(some.map(hash));
      expect(new ValueSet(some).has(others[7])).toBe(true);
    }),
  );

  test('is not read to its far end', () => {
    let reads = 0;
    const nodes = range(20_000, (id) => new Node(id, null, []));
    nodes.forEach((node, at) => {
      Object.defineProperty(node, 'parent', { get: () => (reads++, nodes[at - 1]) });
      node.children.push(nodes[at + 1]);
    });
    hash(nodes[10_000]);
    expect(reads).toBeLessThan(1000);
  });
});

describe('cells that are linked by Sets', () => {
  class Cell extends Fields.on.near(new Set()) {}

  function linked(count, neighboursOf, isOn = () => false) {
    const cells = range(count, (at) => new Cell(isOn(at)));
    cells.forEach((cell, at) => neighboursOf(at).forEach((other) => cell.near.add(cells[other])));
    return cells;
  }
  const grid = (side, lit) =>
    linked(
      side * side,
      (at) =>
        [at % side ? at - 1 : -1, (at + 1) % side ? at + 1 : -1, at - side, at + side].filter(
          (other) => other >= 0 && other < side * side,
        ),
      (at) => at === lit,
    );
  const ring = (count, steps, lit) =>
    linked(
      count,
      (at) => steps.map((step) => (at + count + step) % count),
      (at) => at === lit,
    );

  test.each([5, 30])('a grid of side %i differs in a far cell', (side) => {
    const last = side * side - 1;
    expect(equals(grid(side)[0], grid(side, last)[0])).toBe(false);
    expect([equals(grid(side), grid(side, last)), equals(grid(side, 7), grid(side, 7))]).toEqual([
      false,
      true,
    ]);
    // The two corners are mirror images.
    expect(equals(grid(side, 1)[0], grid(side, side)[0])).toBe(true);
  });

  test.each([[[-1, 1]], [[1, 2]], [[1]]])('rings of 1,000 with the steps %j', (steps) => {
    expect(ring(1000, steps)[0].equals(ring(1000, steps)[0])).toBe(true);
    expect(equals(ring(1000, steps, 400)[0], ring(1000, steps, 400)[0])).toBe(true);
    expect(equals(ring(1000, steps, 400)[0], ring(1000, steps, 401)[0])).toBe(false);
    expect(equals(ring(1000, steps)[0], ring(7, steps)[0])).toBe(true);
  });

  test('a graph that is too hard to match is an error', () => {
    function wheel() {
      const cells = ring(4000, [-1, 1], 0);
      for (const cell of cells) cell.near.add(cells);
      return cells[0];
    }
    expect(() => equals(wheel(), wheel())).toThrow(
      new TypeError(
        'equals: cannot match Sets or Maps with so many cycles. Compare their members by an id.',
      ),
    );
  });

  test('the values of a Map whose keys hash alike are not all asked about each other', () => {
    let asked = 0;
    class Id {
      constructor(text) {
        this.text = text;
      }
      equals(other) {
        return (asked++, other.text === this.text);
      }
    }
    const map = () =>
      new Map(['a', 'b'].map((key) => [new Id(key), range(1000, (at) => [new Id(at)])]));
    expect(equals(map(), map())).toBe(true);
    expect(asked).toBeLessThan(10_000);
  });
});
