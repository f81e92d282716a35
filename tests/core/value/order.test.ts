import { compare, Fields, Struct, Tuple } from 'fieldchain';
import { refusal } from '../../support/errors';
import { doubling, list, Node, ring } from '../../support/graphs';

class Point extends Fields.x.y {}

test.each([
  [[undefined, null, -Infinity, -1, 0, 0.5, 10, Infinity, NaN]],
  [[null, 1n, 2n, 10n]],
  [[-Infinity, -1n, 0.5, 1, 1n, 2, 2 ** 53, 2n ** 53n + 1n, Infinity, NaN]],
  [['', '10', '9', 'B', 'a']],
  [[undefined, false, true]],
  [[null, new Date(1), new Date(2), new Date(NaN)]],
  [[[], [1], [1, 1], Tuple.a.b(1, 2), [1, 2, 0], [2]]],
  [[null, new Point(1, 9), new Point(2, 0), new Point(2, 1)]],
  [[Buffer.from('a'), Buffer.from('b')]],
])('orders case %#', (ascending) => {
  ascending.forEach((a, i) =>
    ascending.forEach((b, j) => {
      expect(compare(a, b)).toBe(Math.sign(i - j));
      expect(new Point(0, a).compare(new Point(0, b))).toBe(Math.sign(i - j));
    }),
  );
});

test('is zero for equal values, even of a type that has no order', () => {
  expect([
    compare(0, -0),
    compare({ a: 1 }, { a: 1 }),
    compare(new Set([1]), new Set([1])),
  ]).toEqual([0, 0, 0]);
  expect(new Point({ a: 1 }, 1).compare(new Point({ a: 1 }, 2))).toBe(-1);
});

test('has lt, le, gt and ge', () => {
  const verdicts = (a, b) =>
    ['lt', 'le', 'gt', 'ge'].filter((name) => new Point(0, a)[name](new Point(0, b)));
  expect([verdicts(1, 2), verdicts(1, 1), verdicts(2, 1)]).toEqual([
    ['lt', 'le'],
    ['le', 'ge'],
    ['gt', 'ge'],
  ]);
});

test('refuses a pair that has no order, and names the field', () => {
  const fix = "Use one ordered type, or set the field's compare option.";
  expect(refusal(() => new Point(1, 2).compare(new Point(1, '2')))).toBe(
    `Point: cannot order number and string in field 'y'. ${fix}`,
  );
  expect(refusal(() => new Point([{ a: 1 }], 0).compare(new Point([{}], 0)))).toBe(
    `Point: cannot order Object and Object in field 'x'. ${fix}`,
  );
  expect(refusal(() => new Point(1, 2).compare(Fields.x.y(1, 2)))).toBe(
    'compare: cannot order Point and FieldsBase. Use one ordered type, or override compare.',
  );
  for (const [a, b] of [
    ['1', 1n],
    [[1], new Date(1)],
    [[1], 1],
    [Symbol('a'), Symbol('b')],
    [{ compare: () => 1 }, { compare: () => 1 }],
  ]) {
    expect(refusal(() => compare(a, b))).toContain('cannot order');
  }
});

test('refuses the operators, which would compare strings', () => {
  const point = new Point(1, 2);
  expect(refusal(() => point < point)).toBe(
    'Point: is not a number. For < <= > >= use lt, le, gt or ge.',
  );
  expect(`${point}` + point).toBe('Point(x=1, y=2)Point(x=1, y=2)');
  expect(point.valueOf()).toBe(point);
});

test('honours overrides when nested', () => {
  class Reversed extends Fields.n {
    compare(other) {
      return -7 * super.compare(other);
    }
  }
  expect(compare([new Reversed(1)], [new Reversed(2)])).toBe(1);
  expect(new Point(new Reversed(1), 0).compare(new Point(new Reversed(2), 0))).toBe(1);
  expect(new Reversed(1).gt(new Reversed(2))).toBe(true);
  expect(refusal(() => compare(new Reversed(1), [1]))).toContain('cannot order');
  class Parity extends Fields.n {
    equals(other) {
      return this.n % 2 === other.n % 2;
    }
  }
  expect([compare(new Parity(1), new Parity(3)), compare(new Parity(1), new Parity(2))]).toEqual([
    0, -1,
  ]);
});

test('handles depth, cycles and shared references', () => {
  expect([compare(list(100_000), list(100_000)), compare(list(100_000), list(100_000, 1))]).toEqual(
    [0, -1],
  );
  expect([compare(ring(1, 2), ring(1, 2, 1, 2)), compare(ring(1, 2), ring(1, 2, 1, 1))]).toEqual([
    0, 1,
  ]);
  expect([compare(doubling(200), doubling(200)), compare(doubling(200), doubling(200, 1))]).toEqual(
    [0, -1],
  );
});

test('cycles that differ only behind their back link have a fixed order', () => {
  const loop = (...rights) => {
    const nodes = rights.map((right) => new Node(0, null, right));
    return nodes.map((node, at) =>
      Object.assign(node, { left: nodes[(at + 1) % nodes.length] }),
    )[0];
  };
  const turns = (length) =>
    [0, 1].map((start) => loop(...Array.from({ length }, (_, at) => (at + start) % 3)));
  const pairs = [2, 3, 4, 5, 6, 7, 8, 9].map(turns);
  expect(pairs.map(([a, b]) => compare(a, b))).toEqual([-1, 1, 1, -1, 1, -1, -1, 1]);
  expect(pairs.filter(([a, b]) => compare(a, b) + compare(b, a))).toEqual([]);
});

test('a shorter array comes first, even before undefined', () => {
  expect([compare([1], [1, undefined]), compare([1, undefined], [1])]).toEqual([-1, 1]);
});

test('functions have no order, and an object’s compare gets only its own sort', () => {
  expect(refusal(() => compare(Math.min, Math.max))).toMatch(/cannot order function and function/);
  class Ordered {
    compare() {
      return 1;
    }
  }
  expect(refusal(() => compare(new Ordered(), new Date()))).toMatch(
    /cannot order Ordered and Date/,
  );
});

describe('beside an override of equals', () => {
  class Entity extends Fields.id.name {
    equals(other) {
      return this.id === other.id;
    }
    hashCode() {
      return this.id;
    }
  }

  test('the order is zero for what that finds equal, in every way to ask', () => {
    const [a, b, c] = [new Entity(1, 'a'), new Entity(1, 'b'), new Entity(2, 'a')];
    expect([a.compare(b), compare(a, b), compare([a], [b]), a.lt(b), a.ge(b)]).toEqual([
      0,
      0,
      0,
      false,
      true,
    ]);
    expect([b.compare(c), compare(c, b)]).toEqual([-1, 1]);
  });

  test('super.compare goes by fields', () => {
    class Listed extends Entity {
      compare(other) {
        return super.compare(other);
      }
    }
    expect(new Listed(1, 'a').compare(new Listed(1, 'b'))).toBe(-1);
  });

  test.each([(a, b) => a.compare(b), compare])(
    'that may be written with compare, case %#',
    (order) => {
      class Ordered extends Point {
        equals(other) {
          return order(this, other) === 0;
        }
      }
      const [a, b, c] = [new Ordered(1, 2), new Ordered(1, 2), new Ordered(1, 3)];
      expect([a.equals(b), a.equals(c), a.compare(c), compare(c, a)]).toEqual([true, false, -1, 1]);
    },
  );
});

test('says so where two classes have one name', () => {
  const [a, b] = [0, 1].map(() => new (class Money extends Fields.cents {})(1));
  expect(refusal(() => a.compare(b))).toContain('cannot order two different classes named Money.');
  expect(() => new (Struct({ price: a.constructor }))({ price: b })).toThrow(
    '(got a different class named Money)',
  );
});

test.each([1, 2, 19, 20, 21, 50])('records that differ %d levels down are in order', (depth) => {
  class Link extends Fields.next.tie {}
  const nest = (inner, tie) =>
    Array.from({ length: depth }).reduce((next) => new Link(next, tie), inner);
  const sorted = [nest(1, 'b'), nest(2, 'a'), nest(2, 'b'), nest(NaN, 'a')];
  const orders = sorted.map((a) => sorted.map((b) => compare(a, b)));
  expect(orders).toEqual(sorted.map((_, row) => sorted.map((_, at) => Math.sign(row - at))));
});
