// Jest and Vitest both run this file.
const {
  BigInteger,
  field,
  Fields,
  fromDict,
  mapOf,
  setOf,
  Tuple,
  ValueMap,
  ValueSet,
} = require('fieldchain');
const { stripVTControlCharacters } = require('node:util');

class Point extends Fields.x.y {}
class Pair extends Tuple.a.b {}
class House extends Fields.floors(field({ type: Number })).rooms(new Map()) {}
class Tags extends ValueSet {}

// Bigints that share their low bits get a collection of their own class.
const colliding = (n) => [n, ...Array.from({ length: 200 }, (_, at) => `${BigInt(at + 4) << 70n}`)];

const looped = (map) => map.set(1, new Point(map, 0));

function failure(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
  throw new Error('The assertion passed.');
}

describe.each([
  ['a record', (n) => new Point(n, 0)],
  ['a spread tuple', (n) => [...new Pair(n, 0)]],
  ['a checked record', (n) => new House(n)],
])('%s', (_, make) => {
  test.each(['toEqual', 'toStrictEqual'])('%s', (matcher) => {
    expect(make(1))[matcher](make(1));
    const { message } = failure(() => expect(make(111))[matcher](make(222)));
    expect(stripVTControlCharacters(message)).toMatch(/111[^]*222|222[^]*111/);
  });
});

describe.each([
  ['a ValueSet', (n) => new ValueSet([new Point(n, 0)])],
  ['a ValueSet of tuples', (n) => new ValueSet([new Pair(n, 0)])],
  ['a subclass of ValueSet', (n) => new Tags([n])],
  ['the key of a ValueMap', (n) => new ValueMap([[new Point(n, 0), 0]])],
  ['the value of a ValueMap', (n) => new ValueMap([[new Point(0, 0), new Pair(n, 0)]])],
  ['a record beside both', (n) => new Point(n, [new ValueSet([1]), new ValueMap([[1, 2]])])],
  ['one inside the other', (n) => new Map([[0, new ValueMap([[0, new ValueSet([n])]])]])],
  ['a cycle', (n) => looped(new ValueMap([[0, n]]))],
  ['a decoded set', (n) => fromDict(setOf(BigInteger), colliding(`${n}`))],
  [
    'a decoded map',
    (n) =>
      fromDict(
        mapOf(Date, Number),
        [0, n].map((x) => [new Date(0), x]),
      ),
  ],
])('%s', (_, make) => {
  test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s', (matcher) => {
    expect({ value: make(111) })[matcher]({ value: make(111) });
    const { message, actual, expected } = failure(() =>
      expect({ value: make(111) })[matcher]({ value: make(222) }),
    );
    // Vitest adds its diff when it reports the error.
    const diff = globalThis.vi ? require('@vitest/utils/diff').diff(expected, actual) : message;
    expect(stripVTControlCharacters(diff)).toMatch(/^- .*\b222[^]*^\+ .*\b111/m);
  });
});

test('tuples', () => {
  expect(new Pair(1, 2)).toStrictEqual(new Pair(1, 2));
  // Jest cannot copy a frozen array of a class for its diff; the error then gives the mend.
  const { message } = failure(() => expect(new Pair(111, 0)).toEqual(new Pair(222, 0)));
  expect(message).toMatch(globalThis.vi ? /111.*222/ : /give it \[\.\.\.tuple] instead/);
});

test('only the strict matcher minds the class', () => {
  expect(new Point(1, 2)).toEqual({ x: 1, y: 2 });
  expect(new Point(1, 2)).not.toStrictEqual({ x: 1, y: 2 });
});

test('snapshots', () => {
  expect([new Point(1, 2), new Pair(1, 2), new House(1)]).toMatchInlineSnapshot(`
   [
     Point {
       "x": 1,
       "y": 2,
     },
     Pair [
       1,
       2,
     ],
     House {
       "floors": 1,
       "rooms": Map {},
     },
   ]
  `);
});
