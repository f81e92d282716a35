import fc from 'fast-check';
import { compare, equals, Fields, hash, kw, Tuple, ValueMap } from 'fieldchain';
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
