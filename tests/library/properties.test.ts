import fc from 'fast-check';
import * as library from 'fieldchain';
import * as general from '../../dist/csp.cjs';

const { compare, equals, Fields, hash, kw, Tuple, ValueMap } = library;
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

const name = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    'a0',
    'o',
    'k',
    'n',
    'shape',
    'class',
    'arguments',
    'eval',
    'copy',
    'hasOwnProperty',
    '"];throw 1;//',
    '${x}',
    '`',
    '\\',
    '\u2028',
    '*/',
  ),
);
const names = fc.uniqueArray(
  name.filter(
    (text) =>
      !/^\d+$/.test(text) &&
      typeof Fields[text] === 'function' &&
      `${Fields[text]}`.startsWith('Fields'),
  ),
  { minLength: 1, maxLength: 4 },
);

test('the three call forms agree', () => {
  check(names, samples, fc.nat(4), (keys, values, split) => {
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

test('generated and general code agree on results and errors', () => {
  const value = fc.constantFrom(undefined, null, 1, NaN, 'a', 'b', [1], {}, String);
  const keywords = fc.array(fc.tuple(fc.nat(5), value), { maxLength: 4 });
  const argument = fc.oneof(
    { weight: 5, arbitrary: value.map((plain) => ({ plain })) },
    fc.record({ keywords, marked: fc.boolean() }),
  );
  const call = fc.array(argument, { maxLength: 5 });
  const builder = fc.constantFrom('Fields', 'Tuple', 'FrozenFields', 'SlotsFields');
  const plan = fc.record({
    keys: names,
    builder,
    required: fc.nat(4),
    split: fc.nat(4),
    first: call,
    second: call,
    changes: keywords,
  });

  function outcomes(api, { keys, builder, required, split, first, second, changes }) {
    const attempt = (action) => {
      try {
        const result = action();
        return typeof result === 'object'
          ? [String(result), Object.keys(result), Object.isExtensible(result)]
          : result;
      } catch (error) {
        return `${error}`;
      }
    };
    let link = api[builder];
    keys.forEach((key, index) => {
      if (index && index === split) link = api.extend(class Parent extends link {});
      link = index < required ? link[key] : link[key]([index]);
    });
    class Made extends link {}
    const object = (pairs) =>
      Object.fromEntries(pairs.map(([index, item]) => [keys[index] ?? 'stray', item]));
    const make = (args) =>
      new Made(
        ...args.map((arg) =>
          'plain' in arg
            ? arg.plain
            : arg.marked
              ? api.kw(object(arg.keywords))
              : object(arg.keywords),
        ),
      );
    const copy = () => make(first).copy(object(changes));
    return [
      () => make(first),
      copy,
      () => make(first).equals(make(second)),
      () => make(first).equals(copy()),
      () => make(first).compare(make(second)),
      () => make(first).compare(copy()),
      () => make(first).hashCode(),
      () => api.compare(make(first), make(second)),
      () => api.equals([make(first)], [copy()]),
    ].map(attempt);
  }

  fc.assert(
    fc.property(plan, (given) => {
      // A field that shadows `copy` gives the engine's own error, which quotes this file's source.
      fc.pre(!given.keys.includes('copy'));
      expect(outcomes(library, given)).toEqual(outcomes(general, given));
    }),
    { seed: 20261, numRuns: 1500 },
  );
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
