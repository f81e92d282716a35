import {
  BigInteger,
  Bytes,
  codec,
  dictOf,
  field,
  Fields,
  fromDict,
  Integer,
  jsonSchemaOf,
  mapOf,
  mix,
  oneOf,
  setOf,
  Struct,
  toDict,
  Tuple,
  Unknown,
} from 'fieldchain';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { validatorFor } from '../../support/ajv';
import { faults, refusal } from '../../support/errors';

const { Duration, PlainDate, PlainMonthDay } = Temporal;
const day = (number) => `2025-01-0${number}`;
const items = (count) => Array.from({ length: count }, (_, at) => at);
const keyed = (count) => Object.fromEntries(items(count).map((at) => [`k${at}`, at]));

/** A type, its bounds 2 and 3, its data of each size, the start of a message, and whether JSON Schema can say it. */
describe.each([
  ['Number', Number, Number, Number, 'must be at least 2', true],
  ['Integer', Integer, BigInt, Number, 'must be at least 2', true],
  ['literals', oneOf(1, 2, 3, 4, null), Number, Number, 'must be at least 2', false],
  ['BigInteger', BigInteger, BigInt, String, 'must be at least 2', false],
  ['Date', Date, (n) => new Date(day(n)), day, 'must be at least 2025-01-02T00:00:00.000Z', false],
  [
    'PlainDate',
    PlainDate,
    (n) => PlainDate.from(day(n)),
    day,
    'must be at least 2025-01-02',
    false,
  ],
  [
    'Duration',
    Duration,
    (hours) => Duration.from({ hours }),
    (n) => `PT${n * 60}M`,
    'must be at least PT2H',
    false,
  ],
  ['String', String, Number, (n) => '𠮷'.repeat(n), 'must have at least 2 characters', true],
  ['a list', [Number], Number, items, 'must have at least 2 items', true],
  ['a later list', () => [Number], Number, items, 'must have at least 2 items', true],
  ['a set', setOf(Number), Number, items, 'must have at least 2 items', true],
  ['a dict', dictOf(Number), Number, keyed, 'must have at least 2 entries', true],
  [
    'a map',
    mapOf(Integer, Number),
    Number,
    (n) => items(n).map((at) => [at, at]),
    'must have at least 2 entries',
    true,
  ],
  ['Bytes', Bytes, Number, (n) => btoa('x'.repeat(n)), 'must have at least 2 bytes', false],
])('bounds on %s', (_, type, bound, dataOf, message, isInSchema) => {
  const options = { min: bound(2), max: bound(3), nullable: true };
  const Type = Struct({ a: field(type, options) }, { frozen: false });
  const valueOf = (size) => fromDict(type, dataOf(size));

  test('are inclusive, in every way to set a field', () => {
    const record = new Type({ a: null });
    for (const set of [
      (size) => fromDict(Type, { a: dataOf(size) }),
      (size) => fromDict(Type, { a: dataOf(size) }, { base: record }),
      (size) => new Type({ a: valueOf(size) }),
      (size) => record.copy({ a: valueOf(size) }),
      (size) => Object.assign(record, { a: valueOf(size) }),
    ]) {
      for (const size of [2, 3])
        expect(toDict(set(size))).toEqual(toDict(new (Struct({ a: type }))({ a: valueOf(size) })));
      expect(faults(() => set(1))).toEqual([`a: ${message}`]);
      expect(faults(() => set(4))).toEqual([expect.stringContaining('at most')]);
    }
  });

  test.each(['draft-2020-12', 'draft-07'])('are in %s where it can say them', (target) => {
    const fits = validatorFor(jsonSchemaOf(Type, { target, io: 'output' }));
    const written = (size) => toDict(new (Struct({ a: type }))({ a: valueOf(size) }));
    const [isLowIn, ...rest] = [1, 2, 3, 4].map((size) => fits(written(size)));
    expect([rest[0], rest[1], fits({ a: null })]).toEqual([true, true, true]);
    if (isInSchema) expect([isLowIn, rest[2]]).toEqual([false, false]);
  });
});

test('bounds come after converters and before validators, and skip an absent value', () => {
  const seen = [];
  const Type = Struct({
    a: field(String, {
      convert: (text) => text.trim(),
      max: 1,
      optional: true,
      validate: (text) => void seen.push(text),
    }),
  });
  expect([fromDict(Type, { a: ' a ' }).a, fromDict(Type, {}).a]).toEqual(['a', undefined]);
  expect([faults(() => fromDict(Type, { a: 'ab' })), seen]).toEqual([
    ['a: must have at most 1 character'],
    ['a'],
  ]);
  expect(
    ['input', 'output'].map((io) => jsonSchemaOf(Type, { io }).properties.a.maxLength),
  ).toEqual([undefined, 1]);
});

test('the bounds of all parts of a mix apply', () => {
  const Mixed = mix(
    Fields.a(field(Number, { min: 1, max: 9 })),
    Fields.a(field(Number, { min: 2, max: 10 })),
  );
  expect([1, 10].flatMap((a) => faults(() => new Mixed(a)))).toEqual([
    'a: must be at least 2',
    'a: must be at most 9',
  ]);
});

test('a bound that no number holds stays out of JSON Schema', () => {
  const { a } = jsonSchemaOf(
    Struct({ a: field(Number, { min: -Infinity, max: 2n ** 53n + 1n }) }),
  ).properties;
  expect(a).toEqual({ type: 'number' });
});

test.each([
  ...[
    Boolean,
    URL,
    Unknown,
    Object,
    PlainMonthDay,
    Tuple.a,
    z.number(),
    oneOf(String, Number),
    codec(String, { decode: Number, encode: String }),
  ].map((type) => [{ type, min: 1 }, "'min' and 'max' need a type"]),
  [{ max: 1 }, "'min' and 'max' need a type"],
  [{ type: Number, min: 2, max: 1n }, "'min' is over 'max'"],
  [{ type: Number, min: NaN }, "'min' must be a number or a bigint; got NaN."],
  [{ type: Number, max: null }, "'max' must be a number or a bigint; got null."],
  [{ type: String, max: 1.5 }, "'max' must be a whole number"],
  [{ type: Date, min: '2025-01-01' }, "'min' must be a valid Date"],
  [{ type: Number, derive: () => 1, min: 0 }, "'derive' and 'min' conflict"],
])('wrong bounds are a TypeError, case %#', (options, message) =>
  expect(refusal(() => field(options))).toContain(message),
);

test('wrong bounds on a later type are one at its first use', () => {
  const Type = Struct({ a: field(() => Boolean, { min: 1 }) });
  expect(refusal(() => new Type({ a: true }))).toContain("field 'a' has wrong bounds");
});
