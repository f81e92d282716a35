import {
  BigInteger,
  field,
  Fields,
  FrozenFields,
  jsonSchemaOf,
  oneOf,
  schemaOf,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import * as v from 'valibot';
import { z } from 'zod';
import { validatorFor } from '../support/ajv';
import { refusal } from '../support/errors';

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
      note: { anyOf: [{ type: 'string' }, { type: 'null' }] },
      token: { type: 'string', writeOnly: true },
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

test.each([User, Fields.a.b([1]), Tuple.a.b(0)])(
  'a class follows Standard JSON Schema, case %#',
  (type) => {
    for (const io of ['input', 'output'])
      expect(type['~standard'].jsonSchema[io]({ target: 'draft-07' })).toEqual(
        jsonSchemaOf(type, { target: 'draft-07', io }),
      );
    expect(refusal(() => type['~standard'].jsonSchema.input({ target: 'draft-04' }))).toMatch(
      /unknown target 'draft-04'/,
    );
  },
);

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
      "Loose: field 'b' has no type, so schemaOf could not check it. Give it one, or Unknown.";
    const early = schemaOf([() => Loose]);
    class Loose extends Fields.a(field(Unknown)).b {}
    expect(refusal(() => schemaOf(Fields.all(field([Loose]))))).toBe(message);
    expect(refusal(() => early['~standard'].validate([]))).toBe(message);
  });
});
