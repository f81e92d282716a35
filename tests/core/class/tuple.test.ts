import { compare, equals, hash, Tuple } from 'fieldchain';
import { refusal } from '../../support/errors';

class Pair extends Tuple.a.b(0) {}

test('is a real, frozen array with getters', () => {
  const pair = new Pair({ a: 1, b: 2 });
  const [a, b] = pair;
  expect([a, b, pair.a, pair.b, pair.length]).toEqual([1, 2, 1, 2, 2]);
  expect([Array.isArray(pair), Object.isFrozen(pair), pair instanceof Pair]).toEqual([
    true,
    true,
    true,
  ]);
  expect(Object.keys(pair)).toEqual(['0', '1']);
  expect(() => pair.push(3)).toThrow();
  expect(refusal(() => (pair.a = 5))).toBe(
    "Pair: field 'a' is read-only. Use copy() to get a changed tuple.",
  );
});

test('does not take a lone number for a length', () => {
  expect([...new Tuple.only(3)]).toEqual([3]);
  expect([...new Pair(3)]).toEqual([3, 0]);
});

test('compares and hashes as an array', () => {
  const pair = new Pair(1, 2);
  expect([pair.equals([1, 2]), equals([1, 2], pair), pair.equals(Tuple.x.y(1, 2))]).toEqual([
    true,
    true,
    true,
  ]);
  expect([pair.equals([1, 2, 3]), pair.equals(new Pair(1, 3))]).toEqual([false, false]);
  expect(pair.hashCode()).toBe(hash([1, 2]));
  expect([pair.compare([1, 3]), compare([1], pair), pair.compare(new Pair(0, 5))]).toEqual([
    -1, -1, 1,
  ]);
});

test('gives plain arrays from array methods', () => {
  const pair = new Pair(1, 2);
  for (const result of [
    pair.map((n) => n),
    pair.slice(),
    pair.filter(Boolean),
    pair.concat(),
    pair.flat(),
  ]) {
    expect(result).toStrictEqual([1, 2]);
  }
});

test('from and of take items', () => {
  class One extends Tuple.only {}
  expect([Pair.from([1, 2]), Pair.of(1, 2), Pair.from('12', Number)].map(String)).toEqual(
    Array(3).fill('Pair(a=1, b=2)'),
  );
  expect([One.of({ only: 1 }).only, One.from([3]).only]).toEqual([{ only: 1 }, 3]);
  expect(refusal(() => Pair.of(1, 2, 3))).toContain('takes 2');
});

test('copies, prints and becomes a JSON array', () => {
  expect(String(new Pair(1, 2).copy({ b: 3 }))).toBe('Pair(a=1, b=3)');
  expect(JSON.stringify(new Pair(1, 2))).toBe('[1,2]');
});

test('a call with its length alone says who may have made it', () => {
  expect(refusal(() => new Tuple.x.y(2))).toMatch(/If Jest or lodash made this call/);
  expect(refusal(() => new Tuple.x.y(1))).toBe("TupleBase: missing 'y'. Pass it.");
});

test('from refuses what has no items, and takes any array-like', () => {
  class Vec extends Tuple.x(0).y(0) {}
  expect(refusal(() => Vec.from({ x: 3, y: 4 }))).toBe(
    'Vec: from got Object, which has no items. Pass a list, or for fields by name use new Vec({ ... }).',
  );
  for (const source of [5, null, undefined, {}, new Date(0), Promise.resolve([1, 2])])
    expect(refusal(() => Vec.from(source))).toContain('has no items');
  const sources = [
    { length: 2, 0: 3, 1: 4 },
    new Set([3, 4]),
    [3, 4].values(),
    Uint8Array.of(3, 4),
  ];
  expect(sources.map((source) => [...Vec.from(source)])).toEqual(Array(4).fill([3, 4]));
});
