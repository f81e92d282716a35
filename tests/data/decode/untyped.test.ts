// A class with no field options has a short decoder of its own, for its Standard Schema.
import fc from 'fast-check';
import { BareFields, extend, factory, classSealer, Fields, fromDict, Tuple } from 'fieldchain';
import { scaled } from '../../support/full';

class Checking extends Fields.a.b(0) {
  constructor(a, b) {
    if (a === 1) throw new Error('is one');
    super(a, b);
  }
}

const value = fc.jsonValue({ maxDepth: 1 }).chain((json) => fc.constantFrom(json, 1, '', null));
const data = fc.oneof(
  { weight: 4, arbitrary: fc.dictionary(fc.constantFrom('a', 'b', '_b', 'c'), value) },
  fc.record({ a: value }),
  fc.array(value, { maxLength: 3 }),
  value,
);
const options = fc.record({
  coerce: fc.boolean(),
  unknown: fc.constantFrom('error', 'ignore'),
});

test.each([
  ['a chain', Fields.a.b([])],
  ['a bare class', BareFields.a.b(0)],
  ['a tuple', Tuple.a.b(0)],
  ['a child', extend(Fields.a).b(0)],
  ['a class with a hidden field', factory(classSealer, { publicOnly: true }).a._b(0)],
  ['a class with a constructor', Checking],
])('for %s, it reads JSON as fromDict does', (_, Type) => {
  const results = new Set();
  fc.assert(
    fc.property(data, options, (given, libraryOptions) => {
      const short = Type['~standard'].validate(given, { libraryOptions });
      let general;
      try {
        general = { value: fromDict(Type, given, libraryOptions) };
      } catch ({ issues }) {
        general = { issues: issues.map(({ path, message }) => ({ path, message })) };
      }
      expect(short).toEqual(general);
      results.add(!short.issues);
    }),
    { seed: 20272, numRuns: scaled(2000) },
  );
  expect(results.size).toBe(2);
});

test('a chain whose sealer writes its own class says that it cannot take data', () => {
  const { host } = factory(() => class Own {});
  const { validate, jsonSchema } = host['~standard'];
  const uses = [
    () => validate({}),
    () => fromDict(host, {}),
    () => jsonSchema.input({ target: 'draft-07' }),
  ];
  for (const use of uses) expect(use).toThrow(/^Own: has no constructor to take data/);
});
