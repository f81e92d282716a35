import { Fields, repr, Tuple, ValueMap } from 'fieldchain';
import { inspect } from 'node:util';
import { doubling, list, Node, ring } from '../../support/graphs';

class Box extends Fields.value {}
class Other {
  a = 1;
}

test.each([
  ['it\'s "a"\n\\\u2028\x7f\x00', String.raw`'it\'s "a"\n\\\u2028\u007f\u0000'`],
  [
    [1, -0, 1n, NaN, null, undefined, true, Symbol('s')],
    '[1, -0, 1n, NaN, null, undefined, true, Symbol(s)]',
  ],
  [{ a: 1, 'b-c': {}, [Symbol('s')]: [] }, "{a: 1, 'b-c': {}, Symbol(s): []}"],
  [[new Date(0), new Date(NaN), /a/g], '[Date(1970-01-01T00:00:00.000Z), Date(NaN), /a/g]'],
  [
    [new Map([['a', 1]]), new Set([1, 2]), new ValueMap([[1, 2]])],
    "[Map('a' => 1), Set(1, 2), ValueMap(1 => 2)]",
  ],
  [
    [new Uint8Array([1, 2]), new URL('http://localhost')],
    "[Uint8Array(1, 2), URL('http://localhost/')]",
  ],
  [[new Other(), new RangeError('a\nb')], String.raw`[Other {a: 1}, RangeError('a\nb')]`],
  [[Other, () => {}], '[[Function Other], [Function (anonymous)]]'],
  [Tuple.a['b\n'](1, 2), String.raw`TupleBase(a=1, 'b\n'=2)`],
  [
    new Node(1, null, new Node(2)),
    'Node(value=1, left=null, right=Node(value=2, left=null, right=null))',
  ],
])('prints case %#', (value, text) => expect(repr(value)).toBe(text));

test('marks cycles, but not shared references', () => {
  expect(String(ring(1))).toBe('Node(value=1, left=[Circular], right=null)');
  expect(inspect(ring(1), { depth: null })).toBe('Node(value=1, left=[Circular], right=null)');
  const shared = [];
  expect(repr([shared, shared])).toBe('[[], []]');
});

test('stops at 200 levels and at 100,000 objects', () => {
  const text = String(list(100_000));
  expect(text.split('Node(').length - 1).toBe(200);
  expect(text).toContain('left=..., right');
  expect(String(doubling(100)).split('Node(').length - 1).toBe(100_000);
  expect(String(new Box(1))).toBe('Box(value=1)');
});

test('uses a class’s own displayName, or the nearest name', () => {
  class a extends Fields.x {
    static displayName = 'Point';
  }
  class Child extends a {}
  expect([new a(1), new Child(1), new (class extends a {})(1)].map(String)).toEqual([
    'Point(x=1)',
    'Child(x=1)',
    'Point(x=1)',
  ]);
  expect(() => new a()).toThrow('Point: missing');
});

test('honours an override when nested', () => {
  class Loud extends Fields.inner {
    toString() {
      return `<${super.toString()}>`;
    }
  }
  const loud = new Loud(null);
  loud.inner = loud;
  expect(String(new Box(loud))).toBe('Box(value=<Loud(inner=<[Circular]>)>)');
  expect(inspect(new Loud(1))).toBe('<Loud(inner=1)>');
});

describe('console.log', () => {
  test('shows the same form', () => {
    expect(inspect(new Node('a', Tuple.x.y(1, 2)))).toBe(
      "Node(value='a', left=TupleBase(x=1, y=2), right=null)",
    );
  });

  test('keeps the runtime’s colours and depth', () => {
    expect(inspect(new Box(1), { colors: true, breakLength: 12 })).toBe(
      'Box(value=\x1b[33m1\x1b[39m)',
    );
    expect(inspect(new Box(new Box(new Box(1))), { depth: 1 })).toBe('Box(value=Box(value=[Box]))');
    expect(inspect(list(5), { depth: null, breakLength: Infinity })).toBe(String(list(5)));
  });

  test('wraps', () => {
    expect(inspect(new Node(new Node(1), 2), { breakLength: 20 })).toBe(
      'Node(\n  value=Node(\n    value=1,\n    left=null,\n    right=null\n  ),\n  left=2,\n  right=null\n)',
    );
    expect(inspect(new Box(1), { compact: false })).toBe('Box(\n  value=1\n)');
  });
});

test('an object prints by its own toString, but a plain one by its keys', () => {
  expect(repr({ toString: () => 'text' })).toBe('{toString: [Function toString]}');
  expect(repr(Object.create(Object.create(null)))).toBe('{}');
});
