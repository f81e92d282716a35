import {
  BigInteger,
  dictOf,
  equals,
  field,
  Fields,
  fromDict,
  Integer,
  mapOf,
  setOf,
  Unknown,
} from 'fieldchain';
import { faults, thrownBy } from '../../support/errors';

const nest = (levels, wrap, leaf) => Array.from({ length: levels }).reduce(wrap, leaf);

test('keys in paths are cut at 100 characters', () => {
  const { issues } = thrownBy(() =>
    fromDict(dictOf([Integer]), { ['k'.repeat(1e5)]: Array(1000).fill('x') }),
  );
  expect(issues).toHaveLength(1000);
  expect(issues[999].path).toEqual([`${'k'.repeat(100)}...`, 999]);
});

test('issues with long paths are listed up to 20,000 keys', () => {
  const Nested = dictOf(() => Nested);
  const wrong = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [at, 1]));
  const { issues } = thrownBy(() =>
    fromDict(
      Nested,
      nest(499, (inner) => ({ inner }), wrong),
    ),
  );
  expect(issues).toHaveLength(42);
  expect(issues.at(-1)).toEqual({ path: [], message: 'and 959 more' });
});

test('an exponent adds at most as many zeros as a number can have', () => {
  const read = (text) => fromDict(BigInteger, text, { coerce: true });
  expect([read('1e308'), read(` 1${'0'.repeat(4299)}`)]).toEqual([10n ** 308n, 10n ** 4299n]);
  expect(faults(() => read('1e4299'))).toEqual([
    ': has too large an exponent. Write its digits out',
  ]);
});

test.each([Unknown, Object, Array])(
  'data with no type of its own is limited at the root too, case %#',
  (type) => {
    const lists = (levels) => nest(levels - 1, (inner) => [inner], []);
    expect(fromDict(type, lists(1000))).toHaveLength(1);
    for (const levels of [1001, 100_000])
      expect(faults(() => fromDict(type, lists(levels)))).toEqual([
        expect.stringMatching(/is nested more than 1000 levels deep$/),
      ]);
  },
);

describe('bigints that the engine hashes alike', () => {
  const keys = Array.from({ length: 500 }, (_, at) => BigInt(at) << 64n);
  const data = [...keys, ...keys].map(String);

  test('make a set that the engine sees none of', () => {
    const set = fromDict(setOf(BigInteger), data);
    expect([...Set.prototype.values.call(set)].filter((key) => typeof key === 'bigint')).toEqual(
      [],
    );
    expect([[...set], [...set.keys()], [...set.entries()]]).toEqual([
      keys,
      keys,
      keys.map((key) => [key, key]),
    ]);
    const visited = [];
    set.forEach((key) => visited.push(key));
    expect([visited, equals(set, new Set(keys))]).toEqual([keys, true]);
    expect([
      set.has(keys[9]),
      set.delete(keys[9]),
      set.has(keys[9]),
      set.add(1n).has(1n),
      set.size,
    ]).toEqual([true, true, false, true, 500]);
  });

  test('make such a map, which is written as it was read', () => {
    class One extends Fields.a(field(mapOf(BigInteger, Integer))) {}
    const pairs = keys.map((key, at) => [`${key}`, at]);
    const one = fromDict(One, { a: pairs });
    expect([...Map.prototype.keys.call(one.a)].filter((key) => typeof key === 'bigint')).toEqual(
      [],
    );
    expect([one.a.get(keys[9]), [...one.a.keys()], JSON.stringify(one)]).toEqual([
      9,
      keys,
      JSON.stringify({ a: pairs }),
    ]);
  });
});
