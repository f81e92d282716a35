// Unequal values that data can produce must not hash alike under every seed: two such values in each
// place of a list give as many colliding lists as anyone likes.
import {
  equals,
  field,
  Fields,
  fromDict,
  hash,
  oneOf,
  setOf,
  tag,
  Tuple,
  Unknown,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { runInNewContext } from 'node:vm';
import { Temporal } from 'temporal-polyfill';

const PLACES = 8;
const COUNT = 2 ** PLACES;

/** Every list that has one of the two values in each place. */
const listsOf = (a, b) =>
  Array.from({ length: COUNT }, (_, bits) =>
    Array.from({ length: PLACES }, (_, at) => ((bits >> at) & 1 ? a : b)),
  );

// A few may meet by chance.
const expectSpread = (values) =>
  expect(new Set(values.map(hash)).size).toBeGreaterThan(values.length * 0.9);

function double(high, low) {
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(0, high);
  view.setInt32(4, low);
  return view.getFloat64(0);
}

class Cat extends Fields.name {}
class Book extends Fields.title {}

const DAY = '2025-01-31';
const NOON = `${DAY}T12:00:00+05:30`;

test.each([
  ['an array and an object', [], {}],
  ['a Set and a Map', new Set(), new Map()],
  ['a Map and an object', new Map([['a', 1]]), { a: 1 }],
  ['an object and its pairs', { a: 1 }, [['a', 1]]],
  ['a Set and a list of lists', new Set([1]), [[1]]],
  ['a Date and its time', new Date(5), [5]],
  ['a URL and its text', new URL('a:b'), ['a:b']],
  ['bytes and numbers', Uint8Array.of(1, 2), [1, 2]],
  ['a bigint and its text', 1n, '1'],
  ['bigints with the same low bits', 2n ** 64n, 2n ** 65n],
  ['a record and its values', new Cat('Tom'), ['Tom']],
  ['records of two classes', new Cat('Tom'), new Book('Tom')],
  ['a Temporal value and its text', Temporal.PlainDate.from(DAY), DAY],
  ['two calendars', Temporal.PlainDate.from(DAY), Temporal.PlainDate.from(`${DAY}[u-ca=gregory]`)],
  [
    'a day and a month with one text',
    Temporal.PlainDate.from('2025-01-01[u-ca=gregory]'),
    Temporal.PlainYearMonth.from('2025-01-01[u-ca=gregory]'),
  ],
  [
    'two calendars in one zone',
    Temporal.ZonedDateTime.from(`${NOON}[Asia/Kolkata]`),
    Temporal.ZonedDateTime.from(`${NOON}[Asia/Kolkata][u-ca=gregory]`),
  ],
  [
    'doubles whose second word undoes the first',
    double(0x3ff80000, 0),
    double(0xbff80000, 0x80010000),
  ],
  ['integers that differ in the top bit', 1, 1 | (1 << 31)],
  ['objects with their values swapped', { a: 1, b: 2 }, { a: 2, b: 1 }],
  ['Sets with one sum', new Set([1, 4]), new Set([2, 3])],
  ['Sets that hold a value twice', new Set([[1], [1]]), new Set([[2], [2]])],
])('lists of %s hash apart', (_, a, b) => {
  expect(equals(a, b)).toBe(false);
  expectSpread(listsOf(a, b));
});

test('deep and shared parts count in full', () => {
  const deep = Array.from({ length: 450 }).reduce((inner) => [inner], 0);
  expectSpread(listsOf([deep, []], [deep, {}]));
});

test('a ValueSet from data compares next to none of its records', () => {
  let comparisons = 0;
  class Row extends Fields.cells(field(Unknown)) {
    equals(other) {
      comparisons++;
      return super.equals(other);
    }
    hashCode() {
      return super.hashCode();
    }
  }
  const data = JSON.parse(JSON.stringify(listsOf([], {}).map((cells) => ({ cells }))));
  expect(fromDict(setOf(Row), data).size).toBe(COUNT);
  expect(comparisons).toBeLessThan(COUNT / 10);
});

test('tagged records with the same values hash apart', () => {
  class Card extends Fields.kind(tag('card')).note(field(String)) {}
  class Cash extends Fields.note(field(String)).kind(tag('cash')) {}
  const data = listsOf({ kind: 'card', note: 'cash' }, { note: 'card', kind: 'cash' });
  expectSpread(fromDict([[oneOf(Card, Cash)]], data));
});

test.each([
  ['a tuple and an array', Tuple.a.b(1, 0.5), [1, 0.5]],
  ['a ValueSet and a Set', new ValueSet([1, 2]), new Set([2, 1])],
  ['a ValueMap and a Map', new ValueMap([[1, 2]]), new Map([[1, 2]])],
  ['a Buffer and bytes', Buffer.of(1), Uint8Array.of(1)],
  [
    'values of two realms',
    runInNewContext('[{}, new Set(), new Date(5)]'),
    [{}, new Set(), new Date(5)],
  ],
  [
    'two names of one zone',
    Temporal.ZonedDateTime.from(`${NOON}[Asia/Kolkata][u-ca=gregory]`),
    Temporal.ZonedDateTime.from(`${NOON}[Asia/Calcutta][u-ca=gregory]`),
  ],
])('%s still hash alike', (_, a, b) => {
  expect(equals(a, b)).toBe(true);
  expect(hash(a)).toBe(hash(b));
});

test('a record hashes the same alone and nested', () => {
  class Kitten extends Cat {}
  const records = [new Cat('Tom'), new Kitten('Tom'), new Book('Tom'), Tuple.a.b(1, 2)];
  // The general code hashes a nested record, unless a custom `hashCode` stands in for it.
  const alone = (record) => ({ __proto__: Cat.prototype, hashCode: () => record.hashCode() });
  expect(hash(records.map(alone))).toBe(hash(records));
});
