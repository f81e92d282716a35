// The spellings that other programs give to values.
import {
  BigInteger,
  Bytes,
  dictOf,
  field,
  Fields,
  fromDict,
  Integer,
  jsonSchemaOf,
  mapOf,
  oneOf,
  Struct,
  tag,
  Tuple,
} from 'fieldchain';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { validatorFor } from '../../support/ajv';
import { faults, thrownBy } from '../../support/errors';

const coerced = (type, data) => fromDict(type, data, { coerce: true });

describe('mapOf reads an object', () => {
  test.each([
    [Integer, { 1: 10, '-2': 20 }, [1, -2]],
    [() => Integer, { 0: 10 }, [0]],
    [BigInteger, { '9007199254740993': 10 }, [9007199254740993n]],
    [oneOf('a', 'b'), { b: 10 }, ['b']],
    [oneOf(0.5, true, null), { 0.5: 10, true: 20, null: 30 }, [0.5, true, null]],
    [oneOf('1', 1, 'all', Integer), { 1: 10, 2: 20, all: 30 }, ['1', 2, 'all']],
  ])('case %#', (key, data, keys) => {
    const pairs = keys.map((each, at) => [each, 10 * (at + 1)]);
    const type = mapOf(key, Number);
    expect([...fromDict(type, data)]).toEqual(pairs);
    for (const other of [String, z.string()])
      expect([...fromDict(oneOf(type, other), data)]).toEqual(pairs);
    expect(validatorFor(jsonSchemaOf(type))(data)).toBe(true);
    expect(validatorFor(jsonSchemaOf(type))({ other: 1 })).toBe(false);
  });

  test.each(['01', '1.0', '-0', '+1', ' 1', '1e3', '', '9007199254740992'])(
    'but not the key %p',
    (key) =>
      expect(faults(() => coerced(mapOf(Integer, Number), { [key]: 1 }))).toEqual([
        `${key}: is not a valid key: expected a safe integer`,
      ]),
  );

  test('and writes pairs', () => {
    const One = Struct({ a: mapOf(Integer, Number) });
    expect(JSON.stringify(fromDict(One, { a: { 1: 10 } }))).toBe('{"a":[[1,10]]}');
    expect(faults(() => fromDict(One, { a: { 1: '' } }))).toEqual(['a.1: expected a number']);
    expect(faults(() => fromDict(mapOf(Date, Number), {}))).toEqual([': expected an array']);
  });

  test("unless a union's other member writes objects", () =>
    expect(fromDict(oneOf(mapOf(Integer, Number), dictOf(Number)), { 1: 10 })).toEqual({ 1: 10 }));
});

describe("a driver's values", () => {
  const date = new Date('2025-01-31T09:30:00.123Z');

  test.each([
    [Bytes, '\\x00fF', Uint8Array.of(0, 255)],
    [Bytes, '\\x', Uint8Array.of()],
    [Bytes, Uint8Array.of(7).buffer, Uint8Array.of(7)],
    [Temporal.Instant, date, Temporal.Instant.from(date.toISOString())],
  ])('are read under coerce alone, case %#', (type, data, value) => {
    for (const each of [type, oneOf(type, null), () => type]) {
      const result = coerced(each, data);
      expect([result.constructor, String(result)]).toEqual([value.constructor, String(value)]);
      expect(faults(() => fromDict(each, data))).toHaveLength(1);
    }
  });

  test.each([
    [Bytes, '\\x0', 'base64'],
    [Bytes, '\\x0g', 'base64'],
    [Temporal.Instant, new Date(NaN), 'Temporal.Instant'],
    [Temporal.PlainDate, date, 'does not say what zone it was read in'],
  ])('are refused, case %#', (type, data, message) =>
    expect(faults(() => coerced(type, data))).toEqual([expect.stringContaining(message)]),
  );
});

describe('dates', () => {
  test.each([
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59Z'],
    ['1990-12-31T15:59:60.5-08:00', '1990-12-31T23:59:59.500Z'],
    ['2025-07-08T01:00:00+01:00[!Europe/London]', '2025-07-08T00:00Z'],
    ['2025-01-08T00:00:00+00:00[!Europe/London]', '2025-01-08T00:00Z'],
    ['2025-01-08T00:00:00-05:00[!America/New_York]', '2025-01-08T05:00Z'],
    ['2025-07-08T00:00:00Z[!Europe/London]', '2025-07-08T00:00Z'],
    ['2025-07-08T00:00:00-00:00[!Europe/London]', '2025-07-08T00:00Z'],
    ['2025-07-08T08:45:00+08:45[!+08:45]', '2025-07-08T00:00Z'],
    ['2025-07-08T01:00:00+01:00[Europe/Paris]', '2025-07-08T00:00Z'],
    ['2025-07-08T00:00:00Z[Etc/GMT+1][knort=blar-gel]', '2025-07-08T00:00Z'],
    ['2025-07-08T00:00:00Z[!u-ca=gregory]', '2025-07-08T00:00Z'],
    ['2025-07-08T00:00:00Z[u-ca=chinese][u-ca=japanese]', '2025-07-08T00:00Z'],
  ])('reads %s', (text, instant) => expect(fromDict(Date, text)).toEqual(new Date(instant)));

  test.each([
    '2025-01-31T09:30:60Z',
    '2025-01-30T23:59:60Z',
    '2016-12-31T23:59:60+01:00',
    '2025-01-31\n09:30:00Z',
    '2025-01-31\u00a009:30:00Z',
    '2025-01-31T09:30:00+0100:30',
    ...[
      '[]',
      '[',
      '[UTC',
      '[UTC]x',
      '[..]',
      '[Europe/.]',
      '[Europe//Paris]',
      '[1]',
      '[+25:00]',
      '[UTC][UTC]',
      '[u-ca=hebrew][UTC]',
      '[U-CA=hebrew]',
      '[_foo=bar]',
      '[a=b_c]',
      '[a=b-]',
      '[!!UTC]',
      '[!Mars/Olympus]',
      '[!u-ca=hebrew]',
      '[u-ca=chinese][!u-ca=gregory]',
    ].map((suffix) => `2025-01-31T09:30:00Z${suffix}`),
  ])('refuses %p', (text) =>
    expect(faults(() => fromDict(Date, text))).toEqual([expect.stringContaining('real ISO date')]),
  );

  test.each(['+00:00[!Europe/London]', '+01:00[!Europe/Paris]', '+08:00[!+08:45]'])(
    'refuses the offset and zone %s in July',
    (ending) =>
      expect(faults(() => fromDict(Date, `2025-07-08T00:14:07${ending}`))).toEqual([
        ': has an offset that its zone does not have at that time',
      ]),
  );
});

test('the list of fields comes once, however many keys are unknown', () => {
  const data = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`key${n}`, n]));
  const type = Fields.width(field(Number, { default: 0 })).height(field(Number, { default: 0 }));
  for (const issues of [
    thrownBy(() => fromDict(type, data)).issues,
    thrownBy(() => fromDict([type], [{ one: 1 }, data])).issues,
    type['~standard'].validate(data).issues,
  ])
    expect(JSON.stringify(issues).split("'width', 'height'")).toHaveLength(2);
});

test('a stored record with rest, an untagged union, an aliased tag and a short tuple opens whole', () => {
  class Place extends Tuple.x(field(Number))
    .y(field(Number))
    .z(field(Number, { optional: true })) {}
  class Done extends Struct({ result: Integer }) {}
  class Failed extends Struct({ error: String }) {}
  class Stored extends Struct({
    kind: tag('cat', { alias: 'pet_type' }),
    places: [Place],
    replies: [oneOf(Done, Failed)],
    more: field(dictOf(BigInteger), { rest: true }),
  }) {}
  const record = new Stored({
    places: [new Place(1, 2), new Place(1, 2, 3)],
    replies: [new Done({ result: 1 }), new Failed({ error: 'no' })],
    more: { 'x-id': 9007199254740993n },
  });
  const stored = readFileSync(join(__dirname, '../../formats/record-1-foreign.json'), 'utf8');
  expect(JSON.stringify(record)).toBe(stored.trim());
  expect(fromDict(Stored, JSON.parse(stored)).equals(record)).toBe(true);
});
