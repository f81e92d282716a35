import {
  codec,
  dictOf,
  field,
  Fields,
  fromDict,
  Integer,
  mapOf,
  oneOf,
  setOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import { z } from 'zod';
import { faults } from '../../support/errors';

const wire = (value) => JSON.parse(JSON.stringify(value));

class Address extends Struct({ city: String, zip: field(Integer, { optional: true }) }) {}
class Line extends Struct({ n: Integer, gift: Boolean }) {}
class Card extends Struct({ kind: tag('card'), last4: String, save: Boolean }) {}
class Cash extends Struct({ kind: tag('cash') }) {}
class Point extends Tuple.x(field(Number))
  .y(field(Number, { default: 0 }))
  .on(field(Boolean, { default: false })) {}

function formData(text) {
  const form = new FormData();
  for (const [key, value] of new URLSearchParams(text)) form.append(key, value);
  return form;
}

describe.each([
  ['URLSearchParams', (text) => new URLSearchParams(text)],
  ['FormData', formData],
])('from %s', (_, formOf) => {
  const read = (type, text, options = {}) =>
    fromDict(type, formOf(text), { coerce: true, ...options });
  const readOne = (a, text, options = {}) => wire(read(Struct({ a }), text, options)).a;

  test.each(['error', 'ignore'])('nested keys are read under %s', (unknown) => {
    class Order extends Fields.home(field(Address))
      .lines(field([Line]))
      .ids(field([Integer])) {}
    expect(wire(read(Order, 'home.city=a&lines[0][n]=2&ids[]=4', { unknown }))).toEqual({
      home: { city: 'a' },
      lines: [{ n: 2, gift: false }],
      ids: [4],
    });
  });

  test.each([
    [Address, 'a[city]=x&a.zip=1', { city: 'x', zip: 1 }],
    [Address, 'a=&a.city=x', { city: 'x' }],
    [() => Address, 'a.city=x', { city: 'x' }],
    [[Line], 'a[0].n=1&a.0.gift=on', [{ n: 1, gift: true }]],
    [[Integer], 'a[10]=3&a[9]=2&a[]=4&a=5', [2, 3, 4, 5]],
    [[Integer], 'a[4294967294]=1&a[99999999999999999999]=2', [1, 2]],
    [[[Integer]], 'a[0][]=1&a[0][]=2&a[1]=3', [[1, 2], [3]]],
    [setOf(Integer), 'a[]=1&a[]=1', [1]],
    [dictOf(String), 'a[x.y]=1&a.z.w=2&a[7]=3', { 'x.y': '1', 'z.w': '2', 7: '3' }],
    [dictOf(Address), 'a.home.city=x', { home: { city: 'x' } }],
    [mapOf(Integer, [String]), 'a[7][]=x', [[7, ['x']]]],
    [Point, 'a[0]=1&a[2]=on', [1, 0, true]],
    [Point, 'a.x=1&a.y=2', [1, 2, false]],
    [Point, 'a[]=1&a[]=2', [1, 2, false]],
    [oneOf(Card, Cash), 'a.last4=1&a.kind=card', { kind: 'card', last4: '1', save: false }],
    [oneOf(Address, Line, [Integer]), 'a[n]=1', { n: 1, gift: false }],
    [oneOf(Address, Line, [Integer]), 'a[0]=1', [1]],
    [
      codec(Address, { decode: (a) => a.city, encode: (city) => ({ city }) }),
      'a.city=x',
      { city: 'x' },
    ],
    [z.object({ b: z.array(z.string()) }), 'a.b[]=x', { b: ['x'] }],
    [Unknown, 'a.b[0]=x&a.c[2024]=y', { b: ['x'], c: { 2024: 'y' } }],
    [field(String, { convert: ({ y, m }) => `${y}-${m}` }), 'a[y]=2025&a[m]=01', '2025-01'],
  ])('reads case %#', (type, text, json) => expect(readOne(type, text)).toEqual(json));

  test.each([
    [Address, 'a.city=x&a.town=y', "a.town: is not a field. Use 'city', 'zip'."],
    [[Line], 'a[0][n]=x', 'a.0.n: expected a safe integer'],
    [
      [Address],
      'a[0]=y&a[0].city=x',
      'a[0]: has a value, and also keys below it. Send one or the other',
    ],
    [
      field([Integer], { hidden: true }),
      'a[pin]=1',
      "a: needs each item's index, as in lines[0][name]",
    ],
    [[Line], 'a[][n]=1', "a[][n]: needs each item's index, as in lines[0][name]"],
    [[Integer], 'a[x]=1', "a[x]: needs each item's index, as in lines[0][name]"],
    [[Integer], 'a[0].x=1', 'a[0].x: goes on below a single value. Shorten it'],
    [Point, 'a[99999999]=1', 'a[99999999]: is past the last of 3 items'],
    [oneOf(Card, Cash), 'a.last4=1', "a.kind: is missing. Use one of 'card', 'cash'."],
    [field(String, { default: '' }), 'a.x=1', expect.stringMatching(/^a.x: is not a field/)],
  ])('refuses case %#', (type, text, issue) =>
    expect(faults(() => readOne(type, text))).toEqual([issue]),
  );

  test('a field whose own key has a dot or brackets wins', () => {
    const Inner = Struct({ 'b.c': String, b: field(dictOf(String), { default: {} }) });
    const Outer = Struct({
      a: Inner,
      own: field(String, { alias: 'a.x' }),
      ids: field([Integer], { alias: 'ids[]' }),
    });
    expect(wire(read(Outer, 'a.x=1&a.b.c=2&a.b.cd=3&ids[]=4'))).toEqual({
      a: { 'b.c': '2', b: { cd: '3' } },
      'a.x': '1',
      'ids[]': [4],
    });
  });

  test('a dictionary or a rest field at the top keeps its keys whole', () => {
    const flat = { 'utm.source': 'x', ids: ['1'] };
    const Query = Struct({ home: Address, more: field(dictOf(Unknown), { rest: true }) });
    expect(read(dictOf(Unknown), 'utm.source=x&ids[]=1')).toEqual(flat);
    expect(read(Query, 'utm.source=x&ids[]=1&home.city=a').more).toEqual(flat);
    expect(wire(read(dictOf(Address), 'home.city=a'))).toEqual({ home: { city: 'a' } });
  });

  test('beside a value, a longer key is another one', () =>
    expect(readOne(z.string(), 'a=shoes&a.op=and', { unknown: 'ignore' })).toBe('shoes'));

  test("a converter gets a checkbox's last answer", () =>
    expect(readOne(field(Boolean, { convert: (text) => text === '1' }), 'a=0&a=1')).toBe(true));

  test('keys stay data', () => {
    const value = read(Struct({ a: Unknown }), 'a[__proto__][x]=1&a.constructor.prototype.x=1').a;
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor']);
    expect({}.x).toBeUndefined();
  });

  test('a long key is one issue', () => {
    class Nest extends Struct({ a: field(() => Nest, { optional: true }) }) {}
    for (const type of [Nest, Struct({ a: Unknown })])
      expect(faults(() => read(type, `a${'.a'.repeat(50_000)}=1`))).toEqual([
        expect.stringContaining('has more than 100 parts'),
      ]);
  });

  test.each([
    [Boolean, false],
    [field(Boolean, { nullable: true }), false],
    [oneOf(Boolean, null), false],
    [() => Boolean, false],
    [z.coerce.boolean(), false],
    [[String], []],
    [setOf(String), []],
    [Struct({ news: Boolean, ids: [Integer] }), { news: false, ids: [] }],
    [field(Boolean, { default: true }), true],
    [field(Boolean, { optional: true }), undefined],
  ])('reads a key that browsers leave out, case %#', (type, json) =>
    expect(readOne(type, '')).toEqual(json),
  );

  test('other keys are still missing', () => {
    class Loop extends Struct({ on: Boolean, next: () => Loop }) {}
    for (const type of [String, Line, Loop, dictOf(String), oneOf(Boolean, Integer)])
      expect(faults(() => readOne(type, ''))).toEqual(['a: is missing']);
    expect(faults(() => readOne(oneOf(true), ''))).toEqual(['a: expected true']);
  });

  test('with a base, they keep their values, except in what is replaced', () => {
    const Order = Struct({ news: Boolean, first: Line, lines: [Line], pay: oneOf(Card, Cash) });
    const line = { n: 1, gift: true };
    const pay = { kind: 'card', last4: '1', save: true };
    const base = fromDict(Order, { news: true, first: line, lines: [line], pay });
    expect(read(Order, '', { base }).equals(base)).toBe(true);
    expect(wire(read(Order, 'first.n=2&lines[0].n=3&pay.last4=4', { base }))).toEqual({
      news: true,
      first: { n: 2, gift: true },
      lines: [{ n: 3, gift: false }],
      pay: { ...pay, last4: '4' },
    });
  });

  test("a tuple's indexes replace it, and its names merge", () => {
    const Pin = Struct({ at: Point });
    const base = new Pin({ at: new Point(1, 2) });
    expect(wire(read(Pin, 'at[0]=3', { base })).at).toEqual([3, 0, false]);
    expect(wire(read(Pin, 'at.x=3', { base })).at).toEqual([3, 2, false]);
    expect(wire(read(Point, '0=3', { base: base.at }))).toEqual([3, 0, false]);
  });

  test('a blank input empties a list, and stands aside for its items', () => {
    const User = Struct({ roles: field([oneOf('a', 'b')], { default: ['a'] }) });
    const base = new User();
    expect(
      ['', 'roles=', 'roles=&roles[]=b'].map((text) => read(User, text, { base }).roles),
    ).toEqual([['a'], [], ['b']]);
    expect([read(User, 'roles=').roles, readOne([Integer], 'a=')]).toEqual([['a'], []]);
  });

  test('a section that is left blank is absent, unless it changes a record', () => {
    const User = Struct({
      work: field(Address, { optional: true }),
      at: field(Point, { nullable: true }),
    });
    const text = 'work.city=&work.zip=&at[0]=&at[1]=';
    const base = fromDict(User, { work: { city: 'a', zip: 1 }, at: [1, 2] });
    expect(wire(read(User, text))).toEqual({ at: null });
    expect(wire(read(User, text, { base: new User({ at: null }) }))).toEqual({ at: null });
    expect(wire(read(User, text, { base }))).toEqual({ work: { city: '' }, at: null });
  });

  test("the blank inputs of a union's other members are passed over", () => {
    expect(readOne(oneOf(Card, Cash), 'a.kind=cash&a.last4=')).toEqual({ kind: 'cash' });
    expect(read(oneOf(Address, Line), 'city=a&n=')).toBeInstanceOf(Address);
    for (const text of ['kind=cash&last4=1', 'kind=cash&other='])
      expect(faults(() => read(oneOf(Card, Cash), text))).toEqual([
        expect.stringContaining('is not a field'),
      ]);
  });

  test('a union at the top picks its member first', () =>
    expect(read(oneOf(Card, Cash), 'kind=card&last4=1').save).toBe(false));

  test.each([Boolean, oneOf(Boolean, null), oneOf(true, false)])(
    'the last of a repeated boolean counts, case %#',
    (type) => {
      expect([readOne(type, 'a=0&a=1'), readOne(type, 'a=on&a=off')]).toEqual([true, false]);
      expect(faults(() => readOne(type, 'a=maybe&a=1'))).toHaveLength(1);
    },
  );
});

test('a row or a setting is still missing', () =>
  expect(
    faults(() => fromDict(Struct({ on: Boolean, ids: [Integer] }), {}, { coerce: true })),
  ).toEqual(['on: is missing', 'ids: is missing']));

test("a parsed query's repeated key counts too, but no list of booleans does", () => {
  expect(fromDict(Boolean, ['0', '1'], { coerce: true })).toBe(true);
  expect(faults(() => fromDict(Boolean, [false, true], { coerce: true }))).toHaveLength(1);
  expect(faults(() => fromDict(Boolean, ['0', '1']))).toHaveLength(1);
});
