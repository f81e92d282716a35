import fc from 'fast-check';
import {
  classSealer,
  compare,
  equals,
  factory,
  Fields,
  FrozenFields,
  hash,
  kw,
  Tuple,
  ValueMap,
} from 'fieldchain';
import { fieldNames } from '../../support/names';

const check = (...args) => fc.assert(fc.property(...args), { seed: 20261, numRuns: 400 });

class Pair extends Fields.a.b {}

// Few atoms, so that equal values turn up often. A recipe builds a fresh value each time.
const atoms = fc.constantFrom(0, -0, 1, NaN, 'a', null, undefined).map((atom) => () => atom);
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    atoms,
    fc
      .tuple(
        fc.constantFrom(
          (a, b) => new Pair(a, b),
          (a, b) => Tuple.a.b(a, b),
          (a, b) => [a, b],
          (a, b) => ({ a, b }),
          (a, b) => ({ b, a }),
          (a, b) => new Set([a, b]),
          (a, b) => new Map([[a, b]]),
        ),
        tie('recipe'),
        tie('recipe'),
      )
      .map(
        ([wrap, a, b]) =>
          () =>
            wrap(a(), b()),
      ),
  ),
}));
const samples = fc
  .array(recipe, { minLength: 6, maxLength: 6 })
  .map((makes) => [...makes, ...makes].map((make) => make()));

const triples = (values) =>
  values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])));

test('equality is an equivalence, and equal values hash alike', () => {
  check(samples, (values) => {
    expect(values.slice(0, 6).every((value, index) => equals(value, values[index + 6]))).toBe(true);
    for (const a of values) {
      const peers = values.map((b) => equals(a, b));
      for (const b of values.filter((_, index) => peers[index])) {
        if (hash(a) !== hash(b) || values.some((c, index) => equals(b, c) !== peers[index]))
          return false;
      }
    }
    return true;
  });
});

test('order is antisymmetric, transitive, and zero exactly when equal', () => {
  const number = fc.constantFrom(undefined, null, 0, -0, 1, NaN);
  const ordered = fc
    .tuple(number, fc.array(number, { maxLength: 2 }))
    .map(([a, b]) => new Pair(a, b));
  check(fc.array(ordered, { minLength: 4, maxLength: 4 }), (values) =>
    triples(values).every(
      ([a, b, c]) =>
        a.compare(b) === compare(a, b) &&
        compare(a, b) + compare(b, a) === 0 &&
        (compare(a, b) === 0) === equals(a, b) &&
        !(a.le(b) && b.le(c) && a.gt(c)),
    ),
  );
});

test('the three call forms agree', () => {
  check(fieldNames, samples, fc.nat(4), (keys, values, split) => {
    const link = keys.reduce((chain, key) => chain[key], Fields);
    const keywords = (from) =>
      Object.fromEntries(keys.map((key, index) => [key, values[index]]).slice(from));
    const given = values.slice(0, keys.length);
    const records = [
      new link(keywords(0)),
      new link(...given.slice(0, split), kw(keywords(split))),
    ];
    if (keys.length > 1) records.push(new link(...given));
    for (const record of records)
      expect(Object.entries(record)).toEqual(Object.entries(keywords(0)));
  });
});

test('ValueMap behaves as a Map does on keys that stand for the values', () => {
  check(
    fc.array(fc.tuple(fc.constantFrom('set', 'get', 'has', 'delete'), fc.nat(40)), {
      maxLength: 200,
      size: 'max',
    }),
    (steps) => {
      const [map, model] = [new ValueMap(), new Map()];
      const agree = steps.every(
        ([method, n], index) =>
          map[method]([n], index) === model[method](n, index) || method === 'set',
      );
      expect([...map].map(([[n], value]) => [n, value])).toEqual([...model]);
      return agree;
    },
  );
});

describe('with overrides and sibling classes', () => {
  const OVERRIDES = {
    equals: [
      (Base) =>
        class extends Base {
          equals(other) {
            return super.equals(other);
          }
        },
      // This one is coarser, and so knows only its own class.
      (Base) =>
        class extends Base {
          equals(other) {
            return other?.constructor === this.constructor && equals(this.a, other.a);
          }
        },
    ],
    hashCode: [
      (Base) =>
        class extends Base {
          hashCode() {
            return `${hash(this.a)}`;
          }
        },
    ],
  };
  const AsDict = factory(classSealer, { equalsDict: true });
  const classes = [Tuple.a.b, Tuple.a.c, FrozenFields.a.b, AsDict.a.b]
    .flatMap((Base) => [
      Base,
      class extends Base {},
      ...OVERRIDES.equals.map((mixin) => mixin(Base)),
    ])
    .flatMap((Base) => [Base, ...OVERRIDES.hashCode.map((mixin) => mixin(Base))]);

  test('equal values hash alike, from both sides, alone and nested', () => {
    const values = [0, 1].flatMap((b) => [
      [0, b],
      { a: 0, b },
      ...classes.map((Type) => new Type(0, b)),
    ]);
    let equalPairs = 0;
    for (const a of values) {
      for (const b of values) {
        const isEqual = equals(a, b);
        const found = [
          new ValueMap([[a, 1]]).has(b),
          equals(new Set([a, 2]), new Set([2, b])),
          equals([b], [a]),
        ];
        expect([`${a}`, `${b}`, ...found]).toEqual([`${a}`, `${b}`, isEqual, isEqual, isEqual]);
        if (isEqual) expect(hash([a])).toBe(hash([b]));
        equalPairs += isEqual;
      }
    }
    expect(equalPairs).toBeGreaterThan(3 * values.length);
  });

  test('a tuple that looks at one item keeps its own hash', () => {
    class First extends Tuple.a.b {
      equals(other) {
        return this[0] === other[0];
      }
      hashCode() {
        return this[0];
      }
    }
    expect(new ValueMap([[new First(1, 2), 'found']]).get(new First(1, 3))).toBe('found');
  });

  test.each([
    ['a tuple', Tuple.a.b],
    ['equalsDict', AsDict.a.b],
  ])('an equals that is wider than that of %s keeps its own hash', (_, Base) => {
    class Edge extends Base {
      equals(other) {
        return (
          super.equals(other) || (other instanceof Edge && this.a === other.b && this.b === other.a)
        );
      }
    }
    class Hashed extends Edge {
      hashCode() {
        return this.a ^ this.b;
      }
    }
    for (const Type of [Edge, Hashed])
      expect(new ValueMap([[new Type(1, 2), 'found']]).get(new Type(2, 1))).toBe('found');
  });

  test('an override may compare hashes first', () => {
    class Quick extends Tuple.a.b {
      equals(other) {
        return hash(this) === hash(other) && super.equals(other);
      }
    }
    expect(new ValueMap([[new Quick(1, 2), 'found']]).get([1, 2])).toBe('found');
  });

  test("a tuple's own order is the same from both sides", () => {
    class Down extends Tuple.a.b {
      compare(other) {
        return -super.compare(other);
      }
    }
    const [down, up] = [new Down(1, 2), Tuple.a.b(1, 3)];
    expect([compare(down, up), compare(up, down)]).toEqual([1, -1]);
  });
});

describe('on graphs', () => {
  class Cell extends Fields.on.near {}
  const HOLDERS = [
    (cells) => new Set(cells),
    (cells) => new Map(cells.map((cell) => [cell, cell.on])),
    (cells) => cells,
  ];
  const SIZE = 5;
  const graphs = fc.array(
    fc.record({
      on: fc.constantFrom(0, 0, 0, 1),
      holder: fc.constantFrom(0, 0, 0, 1, 2),
      near: fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 2 }),
    }),
    { minLength: SIZE, maxLength: SIZE },
  );

  /** With several `layers`, each link leads into the next, which makes equal cycles of another length. */
  function build(graph, layers) {
    const all = Array.from({ length: layers }, () => graph.map(({ on }) => new Cell(on, null)));
    all.forEach((cells, layer) =>
      graph.forEach(({ holder, near }, at) => {
        const next = near.map((other) => all[(layer + 1) % layers][other]);
        cells[at].near = HOLDERS[holder](layers > 1 && holder < 2 ? next.reverse() : next);
      }),
    );
    return all[0];
  }

  /** Each cell's unfolding, as a number that is the same exactly for equal ones. */
  function unfold(graph) {
    let labels = graph.map(() => 0);
    for (const _ of graph) {
      const texts = graph.map(({ on, holder, near }) => {
        const parts = near.map((other) => labels[other]);
        return `${on} ${holder} ${holder < 2 ? parts.sort() : parts}`;
      });
      labels = texts.map((text) => texts.indexOf(text));
    }
    return labels;
  }

  test('cells are equal exactly if they unfold alike, and then hash alike', () => {
    check(graphs, fc.constantFrom(1, 2, 3), (graph, layers) => {
      const [left, right, labels] = [build(graph, 1), build(graph, layers), unfold(graph)];
      return left.every((a, i) =>
        right.every((b, j) =>
          labels[i] === labels[j] ? equals(a, b) && hash(a) === hash(b) : !equals(a, b),
        ),
      );
    });
  });
});

test('a hash follows a change deep inside a value that has been hashed before', () => {
  class Frozen extends FrozenFields.inner.other {}
  const wraps = fc.constantFrom(
    (inner) => new Frozen(inner, 0),
    (inner) => new Frozen(inner, inner),
    (inner) => Tuple.a.b(0, inner),
    (inner) => Object.freeze([inner]),
    (inner) => Object.freeze({ inner }),
  );
  fc.assert(
    fc.property(fc.array(wraps, { maxLength: 600, size: 'max' }), (layers) => {
      const around = (core) => layers.reduce((inner, wrap) => wrap(inner), core);
      const core = [1];
      const value = around(core);
      const before = hash(value);
      core[0] = 2;
      const fixed = around(Object.freeze([2]));
      expect([hash(value), hash(fixed), hash(fixed)]).toEqual(Array(3).fill(hash(around([2]))));
      expect(hash(value)).not.toBe(before);
    }),
    { seed: 20273, numRuns: 60 },
  );
});
