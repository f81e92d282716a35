// Jest and Vitest both run this file.
const { field, Fields, Tuple } = require('fieldchain');
const { stripVTControlCharacters } = require('node:util');

class Point extends Fields.x.y {}
class Pair extends Tuple.a.b {}
class House extends Fields.floors(field({ type: Number })).rooms(new Map()) {}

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
