import {
  BigInteger,
  Bytes,
  codec,
  dictOf,
  field,
  Fields,
  fromDict,
  FrozenFields,
  Integer,
  jsonSchemaOf,
  oneOf,
  schemaOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import { Temporal } from 'temporal-polyfill';
import * as v from 'valibot';
import { z } from 'zod';
import { validatorFor } from '../../support/ajv';
import { refusal } from '../../support/errors';

class User extends FrozenFields.userId(field(BigInteger, { alias: 'user_id', doc: 'The key' }))
  .role(field(oneOf('admin', 'guest'), { default: 'guest' }))
  .note(field(String, { optional: true, nullable: true }))
  .token(field(String, { hidden: true, default: 'secret' }))
  .label(field(String, { derive: (self) => self.role })) {}

const user_id = { type: 'string', pattern: '^-?[0-9]{1,4300}$', description: 'The key' };
const role = { type: 'string', enum: ['admin', 'guest'] };

test('the input schema says what is read, with no hidden value', () => {
  expect(jsonSchemaOf(User)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      user_id,
      role: { ...role, default: 'guest' },
      note: { type: ['string', 'null'] },
      token: { type: 'string', writeOnly: true },
      label: { type: ['string', 'null'], readOnly: true },
    },
    required: ['user_id'],
    additionalProperties: false,
  });
});

test('the output schema says what is written', () => {
  expect(jsonSchemaOf(User, { target: 'openapi-3.0', io: 'output' })).toEqual({
    type: 'object',
    properties: {
      user_id,
      role,
      note: { type: 'string', nullable: true },
      label: { type: 'string', readOnly: true },
    },
    required: ['user_id', 'role', 'label'],
  });
});

test.each([
  User,
  Fields.a(field(Unknown)).b(field([Number], { default: [1] })),
  Tuple.a(field(Unknown)),
])('a class follows Standard JSON Schema, case %#', (type) => {
  for (const io of ['input', 'output'])
    expect(type['~standard'].jsonSchema[io]({ target: 'draft-07' })).toEqual(
      jsonSchemaOf(type, { target: 'draft-07', io }),
    );
  expect(refusal(() => type['~standard'].jsonSchema.input({ target: 'draft-04' }))).toMatch(
    /unknown target 'draft-04'/,
  );
});

test.each(['draft-2020-12', 'draft-07'])(
  'recursion, and a nested schema’s own, hold in %s',
  (target) => {
    const Nest = z
      .object({
        get nest() {
          return Nest.optional();
        },
      })
      .strict();
    class Leaf extends Fields.kind(tag('leaf')).nest(field(Nest)) {}
    class Branch extends Fields.kind(tag('branch')).kids(field([oneOf(Leaf, () => Branch)])) {}
    const schema = jsonSchemaOf(Branch, { target });
    const fits = validatorFor(schema);
    const holding = (kid) => ({ kids: [{ kind: 'branch', kids: [kid] }] });
    expect(schema.type).toBe('object');
    expect(
      [
        { kind: 'leaf', nest: { nest: {} } },
        { kind: 'leaf', nest: { nest: { kids: [] } } },
        { kids: [] },
      ].map((kid) => fits(holding(kid))),
    ).toEqual([true, false, false]);
  },
);

test.each([
  [BigInt, 'holds a bigint, which has no JSON Schema. Declare it as BigInteger.'],
  [
    v.string(),
    "has a schema that offers no JSON Schema. Wrap it in its library's Standard JSON Schema adapter.",
  ],
])('a type with no JSON Schema is named, case %#', (type, problem) =>
  expect(refusal(() => jsonSchemaOf(Fields.a(field([type]))))).toBe(
    `Fields.a: field 'a' ${problem}`,
  ),
);

describe("io: 'patch'", () => {
  class Address extends Struct({ city: String, zip: field(String, { default: '' }) }) {}
  class Card extends Struct({ kind: tag('card'), last4: String, name: String }) {}
  class Person extends Struct({
    home: Address,
    earlier: field([Address], { default: [] }),
    byName: field(dictOf(Address), { default: {} }),
    boss: field(() => Person, { default: null }),
    staff: field([() => Person], { default: [] }),
    pays: oneOf(Card, Struct({ kind: tag('cash') })),
    note: field(String, { optional: true }),
    size: z.number().default(1),
  }) {}
  const data = { home: { city: 'Oslo' }, pays: { kind: 'card', last4: '1', name: 'Ann' } };
  const base = fromDict(Person, { ...data, boss: data });
  const schema = jsonSchemaOf(Person, { io: 'patch' });

  test.each([
    [{}, true],
    [{ home: { zip: '1' }, boss: { home: {} }, pays: { name: 'Bo' }, note: null }, true],
    [{ pays: { kind: 'cash' }, staff: [data], boss: null }, true],
    [{ earlier: [{ zip: '1' }] }, false],
    [{ byName: { a: {} } }, false],
    [{ staff: [{}] }, false],
    [{ home: null }, false],
    [{ other: 1 }, false],
  ])('admits what base reads, case %#', (patch, isRead) => {
    expect(validatorFor(schema)(patch)).toBe(isRead);
    const read = expect(() => fromDict(Person, patch, { base }));
    (isRead ? read.not : read).toThrow();
  });

  test('has defaults only in what is replaced', () => {
    const { home, earlier, size } = schema.properties;
    expect([home.properties.zip, earlier, size].filter((each) => 'default' in each)).toEqual([]);
    expect(earlier.items.properties.zip.default).toBe('');
  });
});

test.each([
  [String, { validate: /^a\/b$/g }, '^a\\/b$'],
  [String, { validate: [() => true, /x/i, /^\p{L}$/u], nullable: true }, '^\\p{L}$'],
  [String, { validate: /a/i }, undefined],
  [String, { validate: /^a$/m }, undefined],
  [String, { validate: /a/y }, undefined],
  [String, { validate: new RegExp('[\\w-.]') }, undefined],
  [String, { validate: new RegExp('\\p{L}') }, undefined],
  [String, { validate: /^a$/, convert: (text) => text.trim() }, undefined],
  [codec(String, { decode: atob, encode: btoa }), { validate: /^a$/ }, undefined],
])('a RegExp is a pattern where it means the same, case %#', (type, options, pattern) =>
  expect(jsonSchemaOf(Struct({ a: field(type, options) })).properties.a.pattern).toBe(pattern),
);

test.each([
  [Bytes, [Buffer.alloc(4_000_000).toString('base64'), '', 'AA=='], ['AAA', 'A===', 'AA A']],
  [URL, ['http://localhost/?filter[x]=1|2^', 'mailto:a@example.com'], ['nowhere']],
  [Temporal.PlainTime, ['09:30', '23:59:59.123456789'], ['24:00', 'noon']],
  [Temporal.PlainDateTime, ['2025-01-31T09:30', '+012025-01-31T09:30[u-ca=gregory]'], ['09:30']],
  [Temporal.ZonedDateTime, ['2025-01-31T09:30+01:00[Europe/Paris]'], ['2025-01-31T09:30Z']],
  [Temporal.PlainYearMonth, ['2025-01', '2025-01-01[u-ca=gregory]'], ['2025-13']],
  [Temporal.PlainMonthDay, ['02-29', '1972-01-31[u-ca=gregory]'], ['13-01']],
  [Temporal.Duration, ['PT0S', '-P1Y2W3DT0.5S', 'PT1.5H'], ['1 hour', 'P1H']],
])('text fits its pattern, case %#', (type, samples, wrong) => {
  const One = Struct({ a: type });
  const [input, output] = ['input', 'output'].map((io) => validatorFor(jsonSchemaOf(One, { io })));
  for (const a of samples) {
    const written = JSON.parse(JSON.stringify(fromDict(One, { a })));
    expect([input({ a }), input(written), output(written)]).toEqual([true, true, true]);
  }
  expect(wrong.filter((a) => input({ a }))).toEqual([]);
});

test("a nested schema's default is data, even if it looks like a reference", () => {
  const link = z.object({ $ref: z.string() }).default({ $ref: '#/x' });
  expect(jsonSchemaOf(Struct({ link })).properties.link.default).toEqual({ $ref: '#/x' });
});

test('a lone class has to have its tag only in Standard JSON Schema', () => {
  const Card = Struct({ kind: tag('card') });
  expect(jsonSchemaOf(Card)).not.toHaveProperty('required');
  for (const type of [Card, schemaOf(Card)])
    expect(type['~standard'].jsonSchema.input({ target: 'draft-07' }).required).toEqual(['kind']);
});

test("validate takes fromDict's options as libraryOptions", () => {
  const Page = Struct({ size: Integer });
  const libraryOptions = { coerce: true, unknown: 'ignore', abortEarly: true };
  for (const type of [Page, schemaOf(Page), Fields.size(field(Unknown))]) {
    const { validate } = type['~standard'];
    expect(+validate({ size: '2', other: 1 }, { libraryOptions }).value.size).toBe(2);
    expect(validate({ size: 2, other: 1 }, {}).issues).toHaveLength(1);
  }
  const { validate } = schemaOf(Page, { coerce: true })['~standard'];
  expect(validate({ size: '2' }, { libraryOptions: { coerce: false } }).issues).toHaveLength(1);
});

describe('schemaOf', () => {
  test('reads any type, under its options', () => {
    const { validate, jsonSchema } = schemaOf([User], { unknown: 'ignore' })['~standard'];
    expect(validate([{ user_id: '1', other: 1 }])).toStrictEqual({ value: [new User(1n)] });
    expect(validate([{}])).toEqual({ issues: [{ path: [0, 'user_id'], message: 'is missing' }] });
    expect(jsonSchema.input({ target: 'draft-07' }).items).not.toHaveProperty(
      'additionalProperties',
    );
  });

  test('refuses a field with no type, at any depth', () => {
    const message =
      "Loose: field 'b' has no type, so a validator could not check it. Give it field(T), or field(Unknown).";
    const early = schemaOf([() => Loose]);
    class Loose extends Fields.a(field(Unknown)).b {}
    expect(refusal(() => schemaOf(Fields.all(field([Loose]))))).toBe(message);
    expect(refusal(() => early['~standard'].validate([]))).toBe(message);
  });
});
