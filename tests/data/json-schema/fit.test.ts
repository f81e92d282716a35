// A schema has to compile, and what a record writes has to fit it.
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import {
  BigInteger,
  dictOf,
  field,
  Fields,
  FrozenFields,
  Integer,
  jsonSchemaOf,
  oneOf,
  schemaOf,
  Struct,
  tag,
  toDict,
} from 'fieldchain';
import { z } from 'zod';

const strictly = (schema) => new Ajv2020({ strict: true }).compile(schema);
const propertyOf = (a) => jsonSchemaOf(Struct({ a })).properties.a;

class Cat extends Struct({ kind: tag('cat'), lives: Integer }) {}
class Dog extends Struct({ kind: tag('dog') }) {}

test('a union of records is an object at the top', () => {
  const Tree = oneOf(Cat, () => Branch);
  class Branch extends Struct({ kind: tag('branch'), kids: [Tree] }) {}
  for (const type of [oneOf(Cat, Dog), Tree]) {
    const standard = schemaOf(type)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
    for (const schema of [jsonSchemaOf(type), jsonSchemaOf(type, { io: 'output' }), standard])
      expect([schema.type, strictly(schema)({ kind: 'cat', lives: 9 })]).toEqual(['object', true]);
  }
  expect(jsonSchemaOf(oneOf(Cat, Dog, null)).type).toBe(undefined);
});

test.each([
  [oneOf(String, Number), 1],
  [oneOf(String, Integer, Boolean, null), null],
  [oneOf('auto', Integer, [String]), 'auto'],
  [Struct({ a: field(oneOf(String, Number), { nullable: true }) }), { a: 'x' }],
])("Ajv's strict mode compiles a union, case %#", (type, data) => {
  for (const io of ['input', 'output', 'patch'])
    expect(strictly(jsonSchemaOf(type, { io }))(data)).toBe(true);
});

describe('a pattern appears only where it means the same', () => {
  const patternOf = (validate) => propertyOf(field(String, { validate })).pattern;

  test.each([
    /^.{2,}$/,
    /^.$/,
    /^\S\S+$/,
    /^[^a]+\D+$/,
    /^(.+){2}$/,
    /^[\x80-\uffff]+$/,
    /\B/,
    /^.+a?.+$/,
  ])('not %p', (validate) => expect(patternOf(validate)).toBe(undefined));

  test.each([/^\d{4}$/, /\S/, /^[^@]+@[^@]+\.[a-z]{2,}$/, /^.*$/, /^.{2,}$/u, /^(?=a)[a-z]+\b/])(
    'but %p',
    (validate) => expect(patternOf(validate)).toBe(validate.source),
  );

  test('for any pattern', () => {
    const parts = [
      '.',
      '\\S',
      '[^a]',
      'a',
      'b',
      '^',
      '$',
      '+',
      '+',
      '*',
      '?',
      '{2}',
      '{0,1}',
      '(',
      ')',
      '|',
      '(?!',
      '\\b',
    ];
    const texts = ['', 'a', '𠮷', '𠮷𠮷', 'a𠮷', '𠮷a', '𠮷a𠮷', 'a𠮷b', 'b𠮷a𠮷'];
    let shown = 0;
    for (const source of fc.sample(fc.array(fc.constantFrom(...parts), { maxLength: 7 }), {
      seed: 20280,
      numRuns: 20_000,
    })) {
      let validate;
      try {
        validate = new RegExp(source.join(''));
      } catch {
        continue;
      }
      if (!patternOf(validate)) continue;
      const matched = (pattern) => texts.filter((text) => pattern.test(text));
      expect([validate, matched(new RegExp(validate, 'u'))]).toEqual([validate, matched(validate)]);
      shown++;
    }
    expect(shown).toBeGreaterThan(1000);
  });
});

test('a default that JSON cannot carry whole is left out', () => {
  for (const value of [
    Infinity,
    NaN,
    [1, Infinity],
    { a: () => 1 },
    [undefined],
    new Date(NaN),
    /a/,
    new FrozenFields.a(-Infinity),
  ]) {
    expect(propertyOf(field({ default: value }))).toEqual({});
    expect(jsonSchemaOf(Fields.a(value)).properties.a).toEqual({});
  }
  expect(propertyOf(z.number().default(Infinity))).toEqual({ type: 'number' });
  expect(propertyOf(field({ default: { a: [null, new Date(0)] } })).default).toEqual({
    a: [null, '1970-01-01T00:00:00.000Z'],
  });
});

test('a record with derived fields fits the input schema', () => {
  const Type = Struct({
    a: Number,
    twice: field(BigInteger, { derive: ({ a }) => BigInt(2 * a) }),
    list: field({ derive: ({ a }) => [a] }),
    map: field(dictOf(Number), { derive: ({ a }) => ({ a }), alias: 'by_name' }),
  });
  for (const io of ['input', 'patch']) {
    const fits = strictly(jsonSchemaOf(Type, { io }));
    expect(
      [toDict(new Type({ a: 1 })), { a: 1 }, { a: 1, other: 1 }].map((data) => fits(data)),
    ).toEqual([true, true, false]);
  }
});

test('the size of a schema is linear in the levels of a class that is used twice', () => {
  const nest = (levels) =>
    Array.from({ length: levels }).reduce(
      (Inner) => Struct({ a: Inner, b: [Inner] }),
      Struct({ n: Number }),
    );
  const sizeOf = (levels) => JSON.stringify(jsonSchemaOf(nest(levels))).length;
  expect([sizeOf(12) < 10_000, sizeOf(48) < 4 * sizeOf(12)]).toEqual([true, true]);
  const dataWith = (n) => Array.from({ length: 12 }).reduce((a) => ({ a, b: [a] }), { n });
  expect([1, 'x'].map((n) => strictly(jsonSchemaOf(nest(12)))(dataWith(n)))).toEqual([true, false]);
});

test.each([{ $id: 'https://example.test/point' }, { $anchor: 'point' }, { id: 'Spot' }])(
  'a schema with %j may be used twice',
  (meta) => {
    const Point = z.object({ x: z.number() }).meta(meta);
    const fits = strictly(
      jsonSchemaOf(Struct({ a: Point, b: Point, c: z.object({ inner: Point }) })),
    );
    expect([1, 'x'].map((x) => fits({ a: { x: 1 }, b: { x }, c: { inner: { x } } }))).toEqual([
      true,
      false,
    ]);
  },
);

test('a default that is data is left out if it may have a hidden value', () => {
  const Db = Struct({ password: field(String, { hidden: true }) });
  expect(
    JSON.stringify(propertyOf(field([Db], { default: [{ password: 'secret' }] }))),
  ).not.toContain('secret');
});
