import { asDict, equals, Fields, hash, ValueMap, ValueSet } from 'fieldchain';
import { refusal } from '../../support/errors';

class Point extends Fields.x.y {}
class Clash extends Fields.n {
  hashCode() {
    return 1;
  }
}

test('ValueMap matches keys by value, and keeps the first key and the order', () => {
  const first = new Point(1, 2);
  const map = new ValueMap([
    [first, 'a'],
    [[1], 'b'],
  ]);
  expect(map.set(new Point(1, 2), 'c')).toBe(map);
  expect([...map]).toEqual([
    [first, 'c'],
    [[1], 'b'],
  ]);
  expect([...map.keys()][0]).toBe(first);
  expect([map.size, map.get([1]), map.has([1]), map.get([2]), map.has([2])]).toEqual([
    2,
    'b',
    true,
    undefined,
    false,
  ]);
  expect([map.delete(new Point(1, 2)), map.delete(first), map.size]).toEqual([true, false, 1]);
  expect([
    map.getOrInsert([1], 'x'),
    map.getOrInsert([2], 'y'),
    map.getOrInsertComputed([3], String),
  ]).toEqual(['b', 'y', '3']);
  map.clear();
  expect([map.size, map.has([1]), map instanceof Map]).toEqual([0, false, true]);
  expect(refusal(() => new ValueMap(['ab']))).toBe(
    'ValueMap: got string as an entry. Pass [key, value] pairs.',
  );
});

test.each([0, 1, 2])('keys whose hashes clash stay apart when key %i goes', (gone) => {
  const map = new ValueMap([0, 1, 2].map((n) => [new Clash(n), n]));
  expect(map.delete(new Clash(gone))).toBe(true);
  expect([0, 1, 2].map((n) => map.get(new Clash(n)))).toEqual(
    [0, 1, 2].map((n) => (n === gone ? undefined : n)),
  );
});

test.each([1, 7, 500])('a map grows and shrinks whole, with %i different hashes', (hashes) => {
  class Key extends Fields.n {
    hashCode() {
      return this.n % hashes;
    }
  }
  const [map, model] = [new ValueMap(), new Map()];
  const all = Array.from({ length: 211 }, (_, n) => n);
  // Each stride visits every key once, in another order.
  for (const [method, stride] of [
    ['set', 1],
    ['delete', 37],
    ['set', 101],
    ['delete', 210],
  ]) {
    for (const step of all) {
      const n = (step * stride) % all.length;
      map[method](new Key(n), step);
      model[method](n, step);
      if (step % 10) continue;
      expect(all.map((at) => map.get(new Key(at)))).toEqual(all.map((at) => model.get(at)));
      expect([...map].map(([key, value]) => [key.n, value])).toEqual([...model]);
    }
  }
});

test('thousands of keys come and go, with no value left behind', () => {
  const all = Array.from({ length: 5000 }, (_, n) => n);
  const map = new ValueMap(all.map((n) => [[n], n]));
  expect(all.map((n) => map.get([n]))).toEqual(all);
  for (const n of all) if (n % 1000) map.delete([n]);
  map.set([1], undefined);
  expect(all.filter((n) => map.has([n])).map((n) => map.get([n]))).toEqual([
    0,
    undefined,
    1000,
    2000,
    3000,
    4000,
  ]);
});

test('ValueSet matches members by value', () => {
  const set = new ValueSet([[1], [1], NaN, NaN, new Point(1, 2)]);
  expect([set.size, set.has([1]), set.has([2]), set.delete(NaN), set.delete(NaN)]).toEqual([
    3,
    true,
    false,
    true,
    false,
  ]);
  expect([...set.add([0])]).toEqual([[1], new Point(1, 2), [0]]);
  set.clear();
  expect([set.size, set.has([1]), set instanceof Set]).toEqual([0, false, true]);
});

test.each([Set, ValueSet])('set operations go by value, against a %p', (Other) => {
  const set = new ValueSet([[1], [2]]);
  const other = (...numbers) => new Other(numbers.map((n) => [n]));
  const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
    [...set[name](other(2, 3))].flat(),
  );
  expect(results).toEqual([[1, 2, 3], [2], [1], [1, 3]]);
  const relations = (that) =>
    ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].filter((name) => set[name](that));
  expect([other(1, 2, 3), other(1), other(3)].map(relations)).toEqual([
    ['isSubsetOf'],
    ['isSupersetOf'],
    ['isDisjointFrom'],
  ]);
});

describe('as ECMAScript has it', () => {
  const OPERATIONS = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ];
  const like = (members) => ({ size: 0, has() {}, keys: () => [].values(), ...members });

  test.each(OPERATIONS)('%s takes only what is like a Set', (name) => {
    const set = new ValueSet(['a']);
    for (const other of [
      ['b'],
      'b',
      null,
      like({ size: undefined }),
      like({ has: 1 }),
      like({ keys: 1 }),
    ])
      expect(refusal(() => set[name](other))).toMatch(/^ValueSet: got \w+\. Pass a Set/);
    expect(() => set[name](like({ size: -1 }))).toThrow(RangeError);
  });

  test('an intersection has the order of the smaller side', () => {
    expect([...new ValueSet([1, 2, 3]).intersection(new Set([3, 1]))]).toEqual([3, 1]);
    expect([...new ValueSet([1, 3]).intersection(new Set([3, 2, 1]))]).toEqual([1, 3]);
  });

  test('an endless set is only asked', () => {
    const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: jest.fn() };
    const set = new ValueSet([1, 2]);
    expect([
      [...set.intersection(evens)],
      [...set.difference(evens)],
      set.isSupersetOf(evens),
    ]).toEqual([[2], [1], false]);
    expect(evens.keys).not.toHaveBeenCalled();
  });

  test('getOrInsertComputed checks its callback, and stores what that returns', () => {
    const map = new ValueMap([[1, 'a']]);
    expect(refusal(() => map.getOrInsertComputed(1, 'b'))).toBe(
      'ValueMap: getOrInsertComputed got string. Pass a function.',
    );
    expect(map.getOrInsertComputed(-0, (key) => (map.set(key, 'inner'), 1 / key))).toBe(Infinity);
    expect(map.get(0)).toBe(Infinity);
  });

  test('groupBy groups by value', () => {
    const groups = ValueMap.groupBy('abc', (_, index) => new Point(index % 2, 0));
    expect([groups.size, groups.get(new Point(0, 0))]).toEqual([2, ['a', 'c']]);
    expect(refusal(() => ValueMap.groupBy([]))).toContain('Pass a function');
  });
});

test('deep asDict keeps both keyed by value', () => {
  const { x, y } = asDict(new Point(new ValueSet([new Point(1, 2)]), new ValueMap([[[1], 2]])), {
    deep: true,
  });
  expect([x.has({ x: 1, y: 2 }), y.get([1])]).toEqual([true, 2]);
});

test('both are values themselves', () => {
  expect(equals(new ValueMap([[[1], 2]]), new Map([[[1], 2]]))).toBe(true);
  expect(equals(new ValueSet([[1]]), new ValueSet([[2]]))).toBe(false);
  expect(hash(new ValueSet([1, 2]))).toBe(hash(new Set([2, 1])));
});
