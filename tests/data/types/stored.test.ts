// Data as databases, other languages and earlier programs hold it.
import {
  asDict,
  BigInteger,
  codec,
  field,
  Fields,
  fromDict,
  Integer,
  jsonSchemaOf,
  mapOf,
  oneOf,
  setOf,
  Struct,
  toDict,
  Tuple,
  ValueMap,
} from 'fieldchain';
import { faults, refusal } from '../../support/errors';

test('a Map that was written with equal keys opens whole, and is written back the same', () => {
  class Log extends Struct({ byTime: mapOf(Date, String) }) {}
  const [first, second] = [0, 1].map((time) => new Date(time).toJSON());
  const data = {
    byTime: [
      [first, 'a'],
      [second, 'b'],
      [first, 'c'],
    ],
  };
  const log = fromDict(Log, data);
  const native = new Map(data.byTime.map(([time, text]) => [new Date(time), text]));
  for (const record of [
    log,
    log.copy(),
    new Log({ byTime: native }),
    new Log(asDict(log, { deep: true })),
  ]) {
    expect([toDict(record), record.equals(log)]).toEqual([data, true]);
    expect([record.byTime instanceof ValueMap, record.byTime.get(new Date(0))]).toEqual([
      true,
      'c',
    ]);
  }
  expect([log.byTime.delete(new Date(0)), [...log.byTime.values()]]).toEqual([true, ['b']]);
});

test('null is written as null, unless it is a value of the codec', () => {
  const written = (type) =>
    toDict(new (Struct({ a: type, list: [type] }))({ a: null, list: [null] }));
  const euros = { decode: (amount) => amount * 100, encode: (cents) => cents / 100 };
  const blank = { decode: (text) => text || null, encode: (text) => text ?? '' };
  expect(written(codec(Number, euros))).toEqual({ a: null, list: [null] });
  expect(written(codec(Number, { ...euros, is: () => true }))).toEqual({ a: 0, list: [0] });
  expect(written(codec(String, blank))).toEqual({ a: '', list: [''] });
});

describe('a default that is no value of its type', () => {
  class Db extends Struct({ host: field(String, { default: 'localhost' }) }) {}
  const Cents = codec(Number, { decode: (euros) => euros * 100, encode: (cents) => cents / 100 });
  class App extends Struct({
    db: field(Db, { default: {} }),
    spares: field([Db], { factory: () => [{ host: 'b' }] }),
    late: field(Db, { lazy: true, factory: () => ({}) }),
    id: field(BigInteger, { default: '7' }),
    price: field(Cents, { default: 250 }),
  }) {}

  test('is read as data, and one that is a value is not', () => {
    for (const app of [fromDict(App, {}), new App({})])
      expect([app.db, app.spares[0], app.late, app.id, app.price].join()).toBe(
        "Db(host='localhost'),Db(host='b'),Db(host='localhost'),7,250",
      );
    const { db, id, price } = jsonSchemaOf(App).properties;
    expect([db.default, id.default, price.default]).toEqual([{}, '7', 2.5]);
  });

  test('is checked as data, and an argument is still no data', () => {
    expect(faults(() => fromDict(Struct({ db: field(Db, { default: { host: 1 } }) }), {}))).toEqual(
      ['db.host: expected a string'],
    );
    expect(faults(() => new App({ db: {} }))).toEqual(['db: expected an instance of Db']);
  });
});

test('a Date reads the zones that Java names by an offset', () => {
  for (const zone of ['GMT+08:00', 'UTC+08:00', 'UT+08:00', '!GMT+08:00', 'GMT+08:00:30'])
    expect(fromDict(Date, `2025-01-31T17:30:05+08:00[${zone}]`).toJSON()).toBe(
      '2025-01-31T09:30:05.000Z',
    );
  expect(faults(() => fromDict(Date, '2025-01-31T17:30:05+08:00[!GMT+07:00]'))).toEqual([
    expect.stringContaining('has an offset'),
  ]);
});

describe("a database's text for a whole list", () => {
  const read = (a, data) => fromDict(Struct({ a }), data, { coerce: true }).a;

  test.each([
    '{admin,user}',
    '{}',
    '{"a b","c\\"d",NULL}',
    '{{1,2},{3,4}}',
    '[0:1]={a,b}',
    '["a","b"]',
    '[]',
  ])('%s is an issue, but for a form or a converter', (text) => {
    for (const type of [[String], setOf(String), [Integer], oneOf([String], null)])
      expect(faults(() => read(type, { a: text }))).toEqual([
        expect.stringMatching(/^a: is the text of a whole list.*converter/),
      ]);
    expect(read([String], new URLSearchParams({ a: text }))).toEqual([text]);
    expect(read(field([String], { convert: (given) => [given] }), { a: text })).toEqual([text]);
  });

  test.each(['admin', '[draft]', '{"a":1}', '{a} b'])('%s is one value', (text) =>
    expect(read([String], { a: text })).toEqual([text]),
  );
});

describe('toDict', () => {
  class Login extends Struct({ user: String, pw: field(String, { hidden: true }) }) {}
  class Visit extends Fields.login.at.tags.more(field({ alias: 'extra' })) {}

  test('gives deep plain data that shares nothing, and has no hidden field', () => {
    const more = { list: [Tuple.a.b(1, undefined)] };
    const visit = new Visit(new Login({ user: 'a', pw: 'b' }), new Date(0), new Set(['x']), more);
    const data = toDict(visit);
    expect(data).toEqual({
      login: { user: 'a' },
      at: '1970-01-01T00:00:00.000Z',
      tags: ['x'],
      extra: { list: [[1, null]] },
    });
    expect([
      data.extra === more,
      Object.isFrozen(data.extra.list[0]),
      data.login instanceof Login,
    ]).toEqual([false, false, false]);
  });

  test('takes only a record', () =>
    expect(refusal(() => toDict({}))).toBe('toDict: got Object. Pass a record.'));
});
