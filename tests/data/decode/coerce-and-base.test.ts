import {
  BigInteger,
  dictOf,
  field,
  Fields,
  fromDict,
  FrozenFields,
  Integer,
  oneOf,
  schemaOf,
  setOf,
  tag,
} from 'fieldchain';
import { faults, refusal } from '../../support/errors';

const coerced = (type, data) => fromDict(type, data, { coerce: true });

describe('coerce', () => {
  class Search extends FrozenFields.page(field(Integer, { default: 1 }))
    .open(field(Boolean, { default: false }))
    .ids(field([Integer], { default: [] }))
    .text(field(String, { optional: true })) {}

  test('reads a query string and a form', () => {
    expect({ ...coerced(Search, new URLSearchParams('page=&open=on&ids=4&text=')) }).toEqual({
      page: 1,
      open: true,
      ids: [4],
      text: '',
    });
    const form = new FormData();
    for (const id of ['1', '2']) form.append('ids', id);
    expect(coerced(Search, form).ids).toEqual([1, 2]);
    expect(faults(() => coerced(Search, new URLSearchParams('page=1&page=2')))).toEqual([
      'page: expected a safe integer, but it is given as a list of 2',
    ]);
    expect(schemaOf(Search, { coerce: true })['~standard'].validate({ page: '2' }).value.page).toBe(
      2,
    );
  });

  test.each([
    [Number, ' -1.50 ', -1.5],
    [Number, '+.5', 0.5],
    [Number, '1e3', 1000],
    [Number, '\u22122', -2],
    [Number, 5n, 5],
    [Integer, '007.0', 7],
    [BigInteger, ' 9007199254740993.00', 9007199254740993n],
    [BigInteger, '0', 0n],
    [Boolean, 'TRUE', true],
    [Boolean, 'n', false],
    [Boolean, 0, false],
    [Boolean, 1n, true],
    [oneOf(1, 2), '2', 2],
    [oneOf('auto', Integer), '5', 5],
    [oneOf(Date, Integer), '5', 5],
    [oneOf(String, Integer), '5', '5'],
    [oneOf(Boolean, [Integer]), '5', [5]],
    [setOf(Integer), '5', new Set([5])],
    [Number, '2.3333333333333333', 7 / 3],
    [Number, '-0.1234567890123456789', -0.12345678901234568],
    [dictOf(Integer), { a: '1', b: ' ' }, { a: 1 }],
  ])('reads case %#', (type, data, value) => expect(coerced(type, data)).toEqual(value));

  test.each([
    [Number, '1,234', 'ambiguous'],
    [Number, '1.234,5', 'ambiguous'],
    [Number, '0x10', 'expected a number'],
    [Number, 'Infinity', 'expected a number'],
    [Number, '1e999', 'more digits'],
    [Number, '9007199254740993', 'more digits'],
    [Number, '9007199254740993.5', 'more digits'],
    [Number, '1e-400', 'more digits'],
    [Integer, '1.00000000000000000001', 'more digits'],
    [Integer, '9007199254740993', 'more digits'],
    [Integer, '1.5', 'expected a safe integer'],
    [BigInteger, '1e99999', 'more than 4300 digits'],
    [BigInteger, '1.5', 'whole number'],
    [Boolean, 2, 'true or false'],
    [String, 1, 'expected a string'],
    [oneOf(Boolean, Integer), '1', 'is ambiguous: it may be boolean or number'],
  ])('refuses case %#', (type, data, cause) =>
    expect(faults(() => coerced(type, data))).toEqual([expect.stringContaining(cause)]),
  );

  test('nothing is coerced unless asked', () =>
    expect(faults(() => fromDict(Search, { page: '1', open: 1, ids: 4 }))).toHaveLength(3));
});

describe('base', () => {
  class Address extends Fields.city(field(String)).zip(field(String, { default: '' })) {}
  class Card extends Fields.kind(tag('card')).last4(field(String)).name(field(String)) {}
  class Cash extends Fields.kind(tag('cash')) {}
  class User extends Fields.id(field(Integer, { readonly: true }))
    .home(field(Address))
    .pays(field(oneOf(Card, Cash)))
    .cents(field({ convert: (n) => n * 100 }))
    .tags(field([String], { default: [] }))
    .role(field(String, { default: 'guest', nullable: true }))
    .revision(field({ default: 0, init: false })) {}
  const user = Object.assign(
    new User(1, new Address('Oslo', '0150'), new Card('4242', 'Ann'), 2, ['a'], 'admin'),
    { revision: 3 },
  );
  const patched = (data) => fromDict(User, data, { base: user });

  test('changes only what the data has, and merges records', () => {
    const result = patched({ home: { zip: '0151' }, role: undefined });
    expect(result).toStrictEqual(user.copy({ home: new Address('Oslo', '0151') }));
    expect(user.home.zip).toBe('0150');
    expect({ ...patched({ tags: ['b'], role: null, cents: 3 }) }).toMatchObject({
      tags: ['b'],
      role: null,
      cents: 300,
    });
  });

  test('merges into a union’s member, unless the tag changes', () => {
    expect(patched({ pays: { name: 'Bo' } }).pays).toStrictEqual(new Card('4242', 'Bo'));
    expect(patched({ pays: { kind: 'cash' } }).pays).toStrictEqual(new Cash());
  });

  test('may repeat a fixed field, but not change it', () => {
    expect(patched({ id: 1, revision: 3 }).equals(user)).toBe(true);
    expect(faults(() => patched({ id: 2, revision: 4 }))).toEqual([
      'id: cannot be changed',
      'revision: cannot be changed',
    ]);
  });

  test('checks the whole result', () => {
    class Range extends Fields.low.high(field({ validate: (high, self) => high >= self.low })) {}
    expect(faults(() => fromDict(Range, { low: 9 }, { base: new Range(1, 5) }))).toEqual([
      'high: is not valid',
    ]);
  });

  test.each([undefined, {}, new Cash()])('refuses the base %p', (base) =>
    expect(refusal(() => fromDict(User, {}, { base }))).toMatch(/as base\. Pass the record/),
  );
});
