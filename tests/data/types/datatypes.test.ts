import {
  BigInteger,
  Bytes,
  codec,
  dictOf,
  equals,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  InheritableFields,
  Integer,
  mapOf,
  mix,
  oneOf,
  setOf,
  SlotsFields,
  tag,
  Tuple,
  Unknown,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Temporal } from 'temporal-polyfill';
import * as v from 'valibot';
import { z } from 'zod';
import { faults, refusal, thrownBy } from '../../support/errors';

const one = (type, options = {}, builder = Fields) =>
  class One extends builder.a(field(type, options)) {};
const wire = (value) => JSON.parse(JSON.stringify(value));

class Cell extends FrozenFields.x(field(Integer)).y(field(Integer)) {}
class Circle extends FrozenFields.kind(tag('circle')).r(field(Number)) {}
class Square extends Fields.kind(tag('square')).side(field(Number)) {}
class Cents {
  constructor(count) {
    this.count = count;
  }
  equals(other) {
    return this.count === other.count;
  }
}
const Money = codec(BigInteger, {
  decode: (count) => new Cents(count),
  encode: (cents) => cents.count,
  is: (value) => value instanceof Cents,
});
enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
}

/** The type, a value, its JSON, and a value that is refused. */
const SAMPLES = {
  integer: [Integer, 2, 2, 1.5],
  big: [BigInteger, -(2n ** 70n), '-1180591620717411303424', 1],
  bytes: [Bytes, new Uint8Array([1, 255]), 'Af8=', [1]],
  url: [URL, new URL('http://localhost/a'), 'http://localhost/a', 'http://localhost/a'],
  day: [Temporal.PlainDate, Temporal.PlainDate.from('2025-01-31'), '2025-01-31', new Date()],
  literal: [oneOf('a', 1, null), 1, 1, 'b'],
  level: [oneOf(Level), Level.High, 1, 'High'],
  colour: [oneOf(Colour), Colour.Red, 'red', 'Red'],
  mixed: [oneOf('none', BigInteger, [Bytes], Cell), [new Uint8Array(1)], ['AA=='], true],
  shape: [
    oneOf(Circle, Square),
    new Square(1),
    { kind: 'square', side: 1 },
    { kind: 'square', side: 1 },
  ],
  dict: [dictOf(BigInteger), { a: 1n }, { a: '1' }, { a: 1 }],
  set: [setOf(Date), new Set([new Date(0)]), ['1970-01-01T00:00:00.000Z'], []],
  cells: [setOf(Cell), new ValueSet([new Cell(1, 2)]), [{ x: 1, y: 2 }], new Set([1])],
  byName: [mapOf(String, BigInteger), new Map([['a', 1n]]), { a: '1' }, new Map([[1, 1n]])],
  byCell: [
    mapOf(Cell, [Money]),
    new ValueMap([[new Cell(1, 2), [new Cents(5n)]]]),
    [[{ x: 1, y: 2 }, ['5']]],
    {},
  ],
  money: [Money, new Cents(5n), '5', 5n],
};

describe.each([
  ['Fields', (options) => Fields.a(options)],
  ['FrozenFields', (options) => FrozenFields.a(options)],
  ['SlotsFields', (options) => SlotsFields.a(options)],
  ['Tuple', (options) => Tuple.a(options)],
  ['extend', (options) => extend(class extends Fields.a {}).a(options)],
  ['mix', (options) => mix(class extends InheritableFields.a(options) {}, InheritableFields.a)],
])('on %s', (name, define) => {
  test.each(Object.keys(SAMPLES))('%s is checked, written and read', (key) => {
    const [type, value, json, bad] = SAMPLES[key];
    class One extends define(field(type)) {}
    const record = new One({ a: value });
    expect(record.a).toBe(value);
    expect(wire(record)).toEqual(name === 'Tuple' ? [json] : { a: json });
    expect(fromDict(One, wire(record)).equals(record)).toBe(true);
    expect(equals(fromDict(One, { a: value }).a, value)).toBe(true);
    expect(faults(() => new One({ a: bad }))).toHaveLength(1);
    if (!Object.isFrozen(record)) expect(faults(() => (record.a = bad))).toHaveLength(1);
    expect(record.a).toBe(value);
  });
});

test('a stored record with every type opens whole, and is what is written', () => {
  const names = Object.keys(SAMPLES);
  class All extends names.reduce((chain, key) => chain[key](field(SAMPLES[key][0])), Fields) {}
  const record = new All(...names.map((key) => SAMPLES[key][1]));
  const stored = readFileSync(join(__dirname, '../../formats/record-1-datatypes.json'), 'utf8');
  expect(JSON.stringify(record)).toBe(stored.trim());
  expect(fromDict(All, JSON.parse(stored)).equals(record)).toBe(true);
});

test.each([
  [
    () => field(String, 1),
    'field: got number after the type. Pass options, as in field(Number, { default: 1 }).',
  ],
  [() => field(String, { type: Number }), "field: got a type twice. Remove the 'type' option."],
  [
    () => field(String, { optional: true, default: '' }),
    "field: 'optional' and 'default' conflict. Keep one.",
  ],
  [
    () => field({ derive: String, default: 1 }),
    "field: 'derive' and 'default' conflict. Keep one.",
  ],
  [() => tag({}), 'tag: got Object. Pass a string, a number or a boolean.'],
  [() => oneOf(), 'oneOf: has no members. Pass at least one.'],
  [
    () => oneOf(['a', 'b']),
    'oneOf: got Array. Pass literals, types or an enum, each as an argument.',
  ],
  [
    () => oneOf(String, Date),
    'oneOf: data cannot tell a string from a valid Date. Put each in a record, and add a tag to those.',
  ],
  [
    () => oneOf(Circle, Cell, class Spot extends Cell {}),
    "oneOf: data cannot tell Cell from Spot. Add a tag to each, with one name and different values, as in .kind(tag('card')).",
  ],
  [() => dictOf('a'), 'dictOf: got string. Pass a type, such as String or a record class.'],
  [
    () => codec(String, { decode: Number }),
    'codec: needs functions. Pass { decode, encode }, and is if you like.',
  ],
])('refuses the definition %#', (define, message) => expect(refusal(define)).toBe(message));

test.each([
  '2025-01-31 09:30:00+00',
  '2025-01-31T10:30:00+0100',
  '2025-01-31T10:30:00+01:00[Europe/Paris]',
  '2025-01-31T09:30:00Z[UTC][u-ca=hebrew]',
  '2025-01-31t09:30:00,000z',
  '2025-01-31 09:49:32+00:19:32',
  '2025-01-30T23:30-10',
])('reads the instant %s', (text) =>
  expect(fromDict(Date, text)).toEqual(new Date('2025-01-31T09:30:00Z')),
);

test.each([
  [Date, '2025-01-31 09:30:00', ': has no zone. Add Z or an offset, as in 2025-01-31T09:30:00Z'],
  [Date, '2025-01-31T09:30Z[!x=y]', expect.stringContaining('real ISO date')],
  [Integer, 2 ** 53, ': expected a safe integer'],
  [BigInteger, 2 ** 53, ': may have lost digits as a number, so it has to be text'],
  [BigInteger, '1'.repeat(4301), ': has more than 4300 digits'],
  [BigInteger, '0x10', ': expected a whole number as decimal text'],
  [BigInteger, '', ': expected a whole number as decimal text'],
  [Bytes, 'hello', ': expected padded base64 text'],
  [URL, 'nowhere', ': expected an instance of URL, or its text'],
  [BigInt, '1', expect.stringContaining('BigInteger')],
  [Uint8Array, 'AA==', expect.stringContaining('Bytes')],
  [Map, [], expect.stringContaining('mapOf')],
  [mapOf(Integer, String), [[1]], '0: expected a pair, as in [key, value]'],
  [oneOf('a', Integer), true, ": expected 'a' or a safe integer"],
  [
    codec(String, { decode: JSON.parse, encode: JSON.stringify }),
    '{',
    expect.stringContaining('JSON'),
  ],
])('refuses the data %#', (type, data, fault) =>
  expect(faults(() => fromDict(type, data))).toEqual([fault]),
);

test('keys that are records are matched by value', () => {
  expect(
    fromDict(
      setOf(() => Cell),
      [{ x: 1, y: 2 }],
    ).has(new Cell(1, 2)),
  ).toBe(true);
  expect(
    new (one(mapOf(Cell, String)))(new Map([[new Cell(1, 2), 'a']])).a.get(new Cell(1, 2)),
  ).toBe('a');
  expect(fromDict(setOf(String), []).constructor).toBe(Set);
});

describe('a union of records', () => {
  const Shape = oneOf(Circle, Square);

  test('reports only the issues of the member that the tag names', () => {
    expect(
      faults(() => fromDict([Shape], [{ kind: 'circle', r: 'x' }, { kind: 'oval' }, { r: 1 }])),
    ).toEqual([
      '0.r: expected a number',
      "1.kind: expected one of 'circle', 'square'",
      "2.kind: is missing. Use one of 'circle', 'square'.",
    ]);
  });

  test('looks no tag up on a prototype', () => {
    for (const data of [
      { kind: 'constructor' },
      { kind: '__proto__' },
      Object.create({ kind: 'circle', r: 1 }),
    ])
      expect(faults(() => fromDict(Shape, data))).toEqual([expect.stringMatching(/^kind: /)]);
  });

  test('a tag is no argument and is not printed; alone, data may lack it but not contradict it', () => {
    expect([String(new Circle(1)), new Circle(1).kind, fromDict(Circle, { r: 1 }).kind]).toEqual([
      'Circle(r=1)',
      'circle',
      'circle',
    ]);
    expect(faults(() => fromDict(Circle, { kind: 'square', r: 1 }))).toEqual([
      "kind: expected 'circle'",
    ]);
    expect(
      refusal(() => JSON.stringify(Object.assign(new Square(1), { kind: 'circle' }))),
    ).toContain('is a tag, and was changed');
    expect(refusal(() => new Circle(1).copy({ kind: 'square' }))).toContain('not an argument');
  });

  test('may be recursive, and may be of tuples', () => {
    const Tree = oneOf(
      () => Leaf,
      () => Branch,
    );
    class Leaf extends Tuple.kind(tag(0)).value(field(BigInteger)) {}
    class Branch extends Tuple.kind(tag(1)).kids(field([Tree])) {}
    const tree = new Branch([new Leaf(1n), new Branch([])]);
    expect(wire(tree)).toEqual([
      1,
      [
        [0, '1'],
        [1, []],
      ],
    ]);
    expect(String(fromDict(Tree, wire(tree)))).toBe(String(tree));
  });
});

test('a key of a dictionary is only data', () => {
  const data = JSON.parse('{"__proto__":"1","constructor":"2"}');
  const { a } = fromDict(one(dictOf(BigInteger)), { a: data });
  expect([Object.entries(a), Object.getPrototypeOf(a)]).toEqual([
    [
      ['__proto__', 1n],
      ['constructor', 2n],
    ],
    Object.prototype,
  ]);
  expect(JSON.stringify(new (one(Unknown, { alias: '__proto__' }))(1))).toBe('{"__proto__":1}');
});

describe.each([Fields, FrozenFields, Tuple])('on %s', (builder) => {
  test('an optional field may be absent, but not null', () => {
    const One = one(
      String,
      { optional: true, convert: (text) => text.trim(), validate: /a/ },
      builder,
    );
    expect([new One().a, fromDict(One, wire(new One())).a, new One(' a').a]).toEqual([
      undefined,
      undefined,
      'a',
    ]);
    expect(JSON.stringify(new One())).toBe(builder === Tuple ? '[]' : '{}');
    expect(faults(() => fromDict(One, { a: null }))).toHaveLength(1);
  });

  test('a derived field is never stale, is written, and is ignored when read', () => {
    class Cart extends builder
      .prices(field([Number]))
      .total(field(BigInteger, { derive: (self) => BigInt(self.prices.length) })) {}
    const cart = new Cart([5]);
    cart.prices.push(6);
    expect([cart.total, cart.copy({ prices: [] }).total]).toEqual([2n, 0n]);
    expect(wire(cart)).toEqual(builder === Tuple ? [[5, 6], '2'] : { prices: [5, 6], total: '2' });
    expect(fromDict(Cart, { prices: [], total: 'junk' }).total).toBe(0n);
    expect(refusal(() => (cart.total = 1n))).toMatch(/derived|read-only/);
    expect(refusal(() => new Cart([], 1n))).toContain('takes 1');
  });
});

test('a schema decides what a missing key means', () => {
  class Form extends Fields.a(field(z.string().optional()))
    .b(field(v.optional(v.number(), 3)))
    .c(field(z.string())) {}
  expect({ ...fromDict(Form, { c: '' }) }).toEqual({ a: undefined, b: 3, c: '' });
  expect(faults(() => fromDict(Form, {}))).toEqual(['c: is missing']);
});

test('a hidden value never shows, at any depth', () => {
  for (const type of [
    dictOf(Integer),
    mapOf(String, URL),
    oneOf(Circle, Square),
    codec(Unknown, { decode: (data) => BigInt(data.secret), encode: String }),
  ]) {
    const error = thrownBy(() =>
      fromDict(one(type, { hidden: true }), { a: { secret: 'secret', kind: 'secret' } }),
    );
    expect([error.name, JSON.stringify([error.message, error.issues])]).toEqual([
      'ValidationError',
      expect.not.stringContaining('secret'),
    ]);
  }
});

test('reading stops at its limits', () => {
  let reads = 0;
  const endless = new Proxy(Array(1e6).fill('x'), { get: (list, key) => (reads++, list[key]) });
  expect(thrownBy(() => fromDict([Integer], endless)).issues.at(-1).message).toBe(
    'and at least 9000 more',
  );
  expect(reads).toBeLessThan(50_000);

  const Json = oneOf(
    Number,
    [() => Json],
    dictOf(() => Json),
  );
  const cycle = { a: [] };
  cycle.a.push(cycle, cycle);
  expect(faults(() => fromDict(Json, cycle))).toEqual(['a: is nested more than 1000 levels deep']);
  expect(faults(() => new (one(Json))({ a: cycle }))).toEqual([
    expect.stringContaining('1000 levels'),
  ]);
});
