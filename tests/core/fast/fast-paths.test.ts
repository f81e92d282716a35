// Each entry's fast paths against a copy of the library that has none.
import { scaled } from '../../support/full';
import fc from 'fast-check';
import * as library from 'fieldchain';
import { loadGeneral } from '../../support/general';
import { fieldNames } from '../../support/names';

const general = loadGeneral();

class Hashed {
  constructor(code) {
    this.hashCode = () => code;
  }
}

const outcomeOf = (action) => {
  try {
    const result = action();
    return typeof result === 'object'
      ? [String(result), Object.keys(result), Object.isExtensible(result)]
      : result;
  } catch (error) {
    return `${error}`;
  }
};

/** A call is a list of `{ plain }` and `{ keywords, marked }`; keywords are `[index, value]` pairs. */
function outcomes(api, link, { keys, first, second, changes }) {
  class Made extends link {}
  const object = (pairs) =>
    Object.fromEntries(pairs.map(([index, item]) => [keys[index] ?? 'stray', item]));
  const argument = (arg) =>
    'plain' in arg ? arg.plain : arg.marked ? api.kw(object(arg.keywords)) : object(arg.keywords);
  const make = (args, Class = Made) => new Class(...args.map(argument));
  const copy = () => make(first).copy(object(changes));
  return [
    () => make(first),
    () => make(second),
    copy,
    () => make(first).equals(make(first)),
    () => make(first).equals(make(second)),
    () => make(first).equals(make(first, class Twin extends link {})),
    () => make(first).equals(copy()),
    () => make(first).compare(make(second)),
    () => make(first).compare(copy()),
    // The general code hashes a record in a list.
    () => api.hash([make(first)]) === api.hash([new Hashed(make(first).hashCode())]),
    () => api.compare(make(first), make(second)),
    () => api.equals([make(first)], [copy()]),
  ].map(outcomeOf);
}

/** `define(api, plan)` gives the chain. Enough plans must give a record, and enough an error. */
function expectAgreement(plans, cases, define) {
  const numRuns = scaled(cases);
  let built = 0;
  fc.assert(
    fc.property(plans, (plan) => {
      const expected = outcomes(general, define(general, plan), plan);
      expect(outcomes(library, define(library, plan), plan)).toEqual(expected);
      if (Array.isArray(expected[0])) built++;
    }),
    { seed: 20261, numRuns },
  );
  expect(built / numRuns).toBeGreaterThan(0.1);
  expect(built / numRuns).toBeLessThan(0.9);
}

function calls(value, most) {
  const keywords = fc.array(fc.tuple(fc.nat(most), value), { maxLength: most });
  const argument = fc.oneof(
    { weight: 5, arbitrary: value.map((plain) => ({ plain })) },
    fc.record({ keywords, marked: fc.boolean() }),
  );
  const call = fc.oneof(
    { weight: 3, arbitrary: fc.array(argument, { maxLength: most + 1 }) },
    fc
      .array(value, { maxLength: most })
      .map((values) => [{ keywords: [...values.entries()], marked: false }]),
  );
  return { first: call, second: call, changes: keywords };
}

const builder = fc.constantFrom('Fields', 'Tuple', 'FrozenFields', 'SlotsFields');
const anyValue = fc.constantFrom(undefined, null, 1, NaN, 'a', 'b', [1], {}, String);

test('the copy has no fast paths, and the library has', () => {
  const sources = [general, library].map((api) => {
    const record = api.Fields.a.b(1, 2);
    // The methods are compiled at the first call of one.
    record.hashCode();
    return `${record.equals}`;
  });
  expect(sources.map((source) => source.includes('COMPARISON'))).toEqual([false, true]);
});

test('they agree on any names, with defaults and extend', () => {
  const plans = fc.record({
    // A field that shadows `copy` gives the engine's own error, which quotes this file's source.
    keys: fieldNames.filter((keys) => !keys.includes('copy')),
    builder,
    required: fc.nat(4),
    split: fc.nat(4),
    ...calls(anyValue, 4),
  });
  expectAgreement(plans, 1500, (api, { keys, builder, required, split }) =>
    keys.reduce((link, key, index) => {
      if (index && index === split) link = api.extend(class Parent extends link {});
      return index < required ? link[key] : link[key](index % 2 ? [index] : []);
    }, api[builder]),
  );
});

test('they agree on fields that are keyword-only, or no argument', () => {
  const option = fc.constantFrom(
    { kwOnly: true },
    { kwOnly: true, default: [] },
    { init: false, default: 7 },
    { default: 8 },
  );
  const plans = fc.record({
    keys: fc.constant(['a', 'b', 'c']),
    builder,
    lead: fc.oneof(fc.constant({}), option),
    options: fc.array(option, { maxLength: 2 }),
    ...calls(anyValue, 2),
  });
  expectAgreement(plans, 1500, (api, { keys, builder, lead, options }) =>
    [lead, ...options].reduce((link, given, at) => link[keys[at]](api.field(given)), api[builder]),
  );
});

test('they agree on typed fields', () => {
  class Touchy {
    static [Symbol.hasInstance](value) {
      return value.length > 0;
    }
  }
  const values = [
    undefined,
    null,
    1,
    NaN,
    'a',
    [],
    [1],
    ['a'],
    new Array(1),
    new Date(0),
    new Date(NaN),
  ];
  const option = fc.record(
    {
      type: fc.constantFrom(Number, String, Object, Date, [Number], Touchy),
      nullable: fc.constant(true),
      default: fc.constantFrom(1, 'a', []),
    },
    { requiredKeys: [] },
  );
  const plans = fc.record({
    keys: fc.constant(['a', 'b']),
    builder,
    options: fc.array(option, { minLength: 1, maxLength: 2 }),
    ...calls(fc.constantFrom(...values), 1),
  });
  expectAgreement(plans, 3000, (api, { keys, builder, options }) =>
    options
      .toSorted((a, b) => ('default' in a) - ('default' in b))
      .reduce((link, given, at) => link[keys[at]](api.field({ ...given })), api[builder]),
  );
});

test.each([21, 41, 130])('they agree on %i fields', (count) => {
  const keys = Array.from({ length: count }, (_, at) => `f${at}`);
  const pairs = keys.map((_, at) => [at, at]);
  const edit = fc.tuple(fc.nat(count), anyValue);
  const call = fc
    .tuple(
      fc.oneof(fc.constant(pairs), fc.shuffledSubarray(pairs, { minLength: count - 1 })),
      fc.array(edit, { maxLength: 1 }),
      fc.boolean(),
    )
    .map(([given, edits, byPosition]) => {
      const keywords = [...new Map([...given, ...edits])];
      return byPosition ? keywords.map(([, plain]) => ({ plain })) : [{ keywords }];
    });
  const plans = fc.record({
    keys: fc.constant(keys),
    builder,
    optional: fc.nat(1),
    first: call,
    second: call,
    changes: fc.array(edit, { maxLength: 2 }),
  });
  expectAgreement(plans, 100, (api, { builder, optional }) => {
    const link = keys.reduce((chain, key) => chain[key], api[builder]);
    return optional ? link(0) : link;
  });
});
