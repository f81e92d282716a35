import { compare, equals, Fields, hash } from 'fieldchain';
import { runInNewContext } from 'node:vm';
import { doubling, list, Node, ring } from '../../support/graphs';
import { loadSeeded } from '../../support/seeds';

class Box extends Fields.tag.value {}
const boxed = (value) => new Box(0, value);

function expectEqual(a, b) {
  expect([equals(a, b), equals(b, a), boxed(a).equals(boxed(b))]).toEqual([true, true, true]);
  expect(hash(a)).toBe(hash(b));
  expect(boxed(a).hashCode()).toBe(boxed(b).hashCode());
}
const expectUnequal = (a, b) =>
  expect([equals(a, b), equals(b, a), boxed(a).equals(boxed(b))]).toEqual([false, false, false]);

test('needs exactly the same class', () => {
  class Twin extends Fields.tag.value {}
  class Child extends Box {}
  for (const other of [
    new Twin(1, 2),
    new Child(1, 2),
    { tag: 1, value: 2 },
    [1, 2],
    null,
    undefined,
    1,
  ]) {
    expect(new Box(1, 2).equals(other)).toBe(false);
    expectUnequal(new Box(1, 2), other);
  }
  expectEqual(new Child(1, 2), new Child(1, 2));
});

const SOURCES = [
  'NaN',
  '0',
  '1',
  '1.5',
  '1n',
  '"1"',
  '""',
  'true',
  'null',
  'undefined',
  '[]',
  '[1]',
  '[1, 2]',
  '[2, 1]',
  '[[1]]',
  '[undefined]',
  '({})',
  '({ a: 1 })',
  '({ a: 2 })',
  '({ b: 1 })',
  '({ a: undefined })',
  '({ b: undefined })',
  '({ a: 1, b: 2 })',
  '({ a: 1, b: 3 })',
  '({ [Symbol.for("s")]: 1 })',
  '({ [Symbol.for("s")]: 2 })',
  'Object.defineProperty({}, "h", { value: 1 })',
  'Object.defineProperty({}, "h", { value: 2 })',
  'new Date(1)',
  'new Date(2)',
  'new Date(NaN)',
  '/a/',
  '/a/i',
  '/b/',
  'new Map()',
  'new Set()',
  'new Map([[1, 2]])',
  'new Map([[1, 3]])',
  'new Map([[[1], 2], [3, 4]])',
  'new Map([[[1], 2], [3, 5]])',
  'new Map([[[1], 2], [4, 4]])',
  'new Set([1])',
  'new Set([[1], [1], [2]])',
  'new Set([[1], [2], [2]])',
  'new Uint8Array([1])',
  'new Uint8Array([2])',
  'new Int8Array([1])',
  'new Float64Array([NaN])',
  'new Float64Array([0.5])',
  'new Uint8Array([1]).buffer',
  'new Uint8Array([2]).buffer',
  'new DataView(new Uint8Array([1, 2]).buffer, 1)',
  'new DataView(new Uint8Array([1, 3]).buffer, 1)',
  'Object(1)',
  'Object(2)',
  'Object("1")',
  'Object(true)',
  'Object(1n)',
];

test.each(SOURCES)('%s equals itself from another realm, and nothing else', (source) => {
  const here = (0, eval)(source);
  expectEqual(here, runInNewContext(source));
  const others = SOURCES.filter((other) => other !== source).map((other) => (0, eval)(other));
  expect(others.filter((other) => equals(here, other))).toEqual([]);
  expect(others.filter((other) => boxed(here).equals(boxed(other)))).toEqual([]);
});

test('passes over what does not count', () => {
  expectEqual(0, -0);
  expectEqual({ a: 1, b: 2 }, { b: 2, a: 1 });
  expectEqual({ a: 1 }, Object.assign(Object.create(null), { a: 1 }));
  expectEqual(new Set([1, [2]]), new Set([[2], 1]));
  expectEqual(
    new Map([
      [[1], 'a'],
      [[1], 'b'],
    ]),
    new Map([
      [[1], 'b'],
      [[1], 'a'],
    ]),
  );
  expectEqual(Buffer.from('a'), new Uint8Array([97]));
  expectEqual(Object.assign(new Box(1, 2), { cache: 1 }), new Box(1, 2));
  expectEqual(new URL('http://localhost/a'), new URL('http://localhost/a'));
  expectUnequal(new URL('http://localhost/a'), new URL('http://localhost/b'));
  expectEqual(new URLSearchParams('a=1'), new URLSearchParams('a=1'));
});

test('goes by identity where state may be hidden', () => {
  class Secret {}
  class Stack extends Array {}
  class Registry extends Map {}
  for (const make of [
    () => new Secret(),
    () => new Stack(),
    () => new Registry(),
    () => new WeakMap(),
    () => new Error('a'),
    () => Promise.resolve(),
    () => () => {},
    () => Symbol('a'),
  ]) {
    const value = make();
    expectUnequal(value, make());
    expectEqual(value, value);
  }
  expect(hash(new Secret())).not.toBe(hash(new Secret()));
});

test('asks another object’s own equals, but only about its own sort', () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    equals(other) {
      return this.#cents === other.#cents;
    }
  }
  expectEqual(new Money(1), new Money(1));
  expectUnequal(new Money(1), new Money(2));
  for (const stranger of [{}, [], new Box(1, 2), new (class {})(), { equals: () => true }])
    expectUnequal(new Money(1), stranger);
  expectUnequal({ equals: () => true }, { equals: () => true });
});

describe('an override', () => {
  class Word extends Fields.text {
    equals(other) {
      return other instanceof Word && this.text.toLowerCase() === other.text.toLowerCase();
    }
  }

  test('of equals is honoured when nested, and hashes still agree', () => {
    expectEqual(new Word('a'), new Word('A'));
    expectEqual(
      [new Set([new Word('a'), new Word('b')])],
      [new Set([new Word('B'), new Word('A')])],
    );
    expectUnequal(new Word('a'), new Word('b'));
    expect(new Word('a').hashCode()).toBe(new Word('A').hashCode());
  });

  test('of hashCode is honoured when nested', () => {
    class Hashed extends Word {
      hashCode() {
        return this.text.length;
      }
    }
    expect(hash(new Hashed('abc'))).toBe(3);
    expect(hash([new Hashed('abc')])).toBe(hash([new Hashed('xyz')]));
    expect(hash([new Hashed('abc')])).not.toBe(hash([new Hashed('ab')]));
  });

  test('can call super', () => {
    class Counted extends Fields.a {
      equals(other) {
        return super.equals(other);
      }
      hashCode() {
        return super.hashCode();
      }
    }
    expectEqual(new Counted([1]), new Counted([1]));
    expectUnequal(new Counted([1]), new Counted([2]));
    expectUnequal(new Counted(1), new Word('a'));
    expect(hash(new Counted(1))).not.toBe(hash(new Counted(2)));
  });
});

describe('large values', () => {
  test('a list 100,000 deep', () => {
    expectEqual(list(100_000), list(100_000));
    expect(list(100_000).equals(list(100_000, 5))).toBe(false);
    expect(hash(list(100_000))).not.toBe(hash(list(100_000, 5)));
  });

  test.each([
    (inner) => [inner],
    (inner) => ({ inner }),
    (inner) => new Set([inner]),
    (inner) =>
      new Map([
        [1, inner],
        [2, 0],
      ]),
  ])('deep containers %#', (wrap) => {
    const nest = (last) => Array.from({ length: 20_000 }).reduce(wrap, last);
    expect([equals(nest(1), nest(1)), equals(nest(1), nest(2))]).toEqual([true, false]);
    expect(hash(nest(1))).toBe(hash(nest(1)));
  });

  test('cycles, also of different lengths', () => {
    expectEqual(ring(1, 2), ring(1, 2, 1, 2));
    expectEqual(ring(1), new Node(1, ring(1, 1)));
    expectUnequal(ring(1, 2), ring(1, 2, 1, 3));
    expect(hash(ring(1))).not.toBe(hash(ring(2)));
  });

  test.each([1, 2, 3, 4, 5])('cycles through %i Maps', (length) => {
    const loop = () => {
      const maps = Array.from({ length }, () => new Map());
      return maps.map((map, at) => map.set('next', maps[(at + 1) % length]))[0];
    };
    // One of these offsets puts every evenly spaced sample on an entry.
    expectEqual(loop(), loop());
    expectEqual([loop()], [loop()]);
  });

  test('a difference at any place among thousands of records', () => {
    const rows = (odd) => Array.from({ length: 1200 }, (_, at) => new Box(at, +(at === odd)));
    const even = rows();
    expectEqual(even, rows());
    const missed = even.filter((_, at) => {
      const changed = rows(at);
      return equals(even, changed) || hash(even) === hash(changed) || compare(even, changed) !== -1;
    });
    expect(missed).toEqual([]);
  });

  test.each([
    ['equals', equals],
    ['compare', compare],
    ['hash', hash],
  ])('%s reads a shared or cyclic graph only a few times over', (_, walk) => {
    let reads = 0;
    const graph = (isCyclic) => {
      const nodes = Array.from({ length: 5000 }, () => new Node(1));
      nodes.forEach((node, at) => {
        node.left = nodes[at + 1] ?? (isCyclic ? nodes[0] : null);
        Object.defineProperty(node, 'right', { get: () => (reads++, nodes[at + 2] ?? null) });
      });
      return nodes[0];
    };
    for (const isCyclic of [false, true]) {
      reads = 0;
      walk(graph(isCyclic), graph(isCyclic));
      expect(reads).toBeGreaterThanOrEqual(5000);
      expect(reads).toBeLessThan(20 * 5000);
    }
  });

  test('cycles through a Set whose members hash alike', () => {
    const loop = (a, b) => {
      const set = new Set();
      return set.add([[set, a]]).add([[set, b]]);
    };
    expectEqual(loop(1, 2), loop(2, 1));
    expectUnequal(loop(1, 2), loop(2, 2));
    expectUnequal(loop(1, 1), loop(2, 1));
  });

  test('a failed match in a Set leaves no assumption behind', () => {
    const [a, b] = [[ring(1, 2)], [ring(1, 3)]];
    expectUnequal(
      [new Set([a, [ring(1, 3)]]), list(500), a],
      [new Set([b, [ring(1, 2)]]), list(500), b],
    );
  });

  test('shared references', () => {
    expectEqual(doubling(200), doubling(200));
    expectUnequal(doubling(200), doubling(200, 1));
    const tree = (depth) => (depth ? new Node(1, tree(depth - 1), tree(depth - 1)) : new Node(0));
    expectEqual(doubling(10), tree(10));
  });
});

describe('hash', () => {
  // Any seed has its weak inputs: about one in 500 misses these bounds.
  const seeded = [1, 2, 3, 4, 5].map(loadSeeded);

  test('differs with the seed', () =>
    expect(new Set(seeded.map((library) => library.hash('a'))).size).toBe(seeded.length));

  test.each([
    ['points', (x, y, library) => library.Fields.tag.value(x, y)],
    ['tuples', (x, y, library) => library.Tuple.x.y(x, y)],
    ['objects', (x, y) => ({ x, y })],
    ['fractions', (x, y) => x + y / 128],
    ['tiny differences', (x, y) => 1 + (x * 100 + y) * 2 ** -50],
    ['strings', (x, y) => `${x},${y}`],
  ])('is a well mixed int32 over %s', (_, make) => {
    for (const library of seeded) {
      const codes = Array.from({ length: 10_000 }, (_, index) =>
        library.hash(make(index % 100, Math.floor(index / 100), library)),
      );
      expect(codes.every((code) => code === (code | 0))).toBe(true);
      expect(new Set(codes).size).toBeGreaterThan(9990);
      for (let bit = 0; bit < 32; bit++) {
        const ones = codes.filter((code) => (code >>> bit) & 1).length;
        expect(Math.abs(ones - 5000)).toBeLessThan(500);
      }
    }
  });

  test('tells types apart, and follows changes', () => {
    expect(
      new Set(
        [1, '1', [1], null, 'null', undefined, true, 'true', [], [[]]].map((value) => hash(value)),
      ).size,
    ).toBe(10);
    const box = new Box(1, 2);
    expect(box.hashCode()).toBe(hash(new Box(1, 2)));
    box.tag = 5;
    expect(box.hashCode()).toBe(hash(new Box(5, 2)));
  });
});

test('a Set’s members that hash alike are all tried', () => {
  class Tag {
    constructor(name) {
      this.name = name;
    }
    equals(other) {
      return other.name === this.name;
    }
  }
  const tags = (...names) => new Set(names.map((name) => new Tag(name)));
  expect(equals(tags('a', 'b', 'c'), tags('a', 'b', 'c'))).toBe(true);
  expect(equals(tags('a', 'b', 'c'), tags('c', 'a', 'd'))).toBe(false);
});

test('an override of hashCode alone is honoured when nested', () => {
  class Coarse extends Fields.n {
    hashCode() {
      return 7;
    }
  }
  expect(hash([new Coarse(1)])).toBe(hash([new Coarse(2)]));
});
