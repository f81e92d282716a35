// `null`, blank text and missing items.
import {
  extend,
  field,
  Fields,
  fromDict,
  Integer,
  jsonSchemaOf,
  oneOf,
  Struct,
  Tuple,
  Unknown,
} from 'fieldchain';
import { z } from 'zod';
import { validatorFor } from '../../support/ajv';
import { faults } from '../../support/errors';

const optional = (type, more = {}) => field(type, { optional: true, ...more });
const nullable = (type, more = {}) => field(type, { nullable: true, ...more });
const REFUSED = Symbol('refused');

describe.each([
  ['Struct', (a) => Struct({ a })],
  ['Fields', (a) => Fields.a(a)],
  [
    'a constructor of its own',
    (a) =>
      class extends Fields.a(a) {
        constructor(value) {
          super(value);
        }
      },
  ],
])('on %s', (_, define) => {
  function outcomes(options, old, data) {
    class One extends define(options) {}
    const base = fromDict(One, { a: old });
    return [{}, { coerce: true }, { base }, { base, coerce: true }].map((settings) => {
      try {
        return fromDict(One, { a: data }, settings).a;
      } catch (error) {
        if (error.name !== 'ValidationError') throw error;
        return REFUSED;
      }
    });
  }
  const none = undefined;

  // The outcomes are with no options, with `coerce`, with `base`, and with both.
  test.each([
    [optional(Integer), 7, null, [REFUSED, none, none, none]],
    [optional(String), 'a', null, [REFUSED, none, none, none]],
    [optional(String, { convert: (text) => text.trim() }), 'a', null, [REFUSED, none, none, none]],
    [field(z.string().optional()), 'a', null, [REFUSED, none, none, none]],
    [optional(Integer, { nullable: true }), 7, null, [null, null, null, null]],
    [optional(oneOf(Integer, null)), 7, null, [null, null, null, null]],
    [optional(z.coerce.number()), 7, null, [0, none, none, none]],
    [
      optional(
        z
          .string()
          .nullable()
          .transform((text) => text ?? '-'),
      ),
      'a',
      null,
      ['-', '-', '-', '-'],
    ],
    [field(z.number().nullish()), 7, '', [REFUSED, none, REFUSED, null]],
    [optional(Unknown), 7, null, [null, null, null, null]],
    [field(Integer, { default: 1 }), 7, null, [REFUSED, REFUSED, REFUSED, REFUSED]],
    [optional(Integer, { readonly: true }), 7, null, [REFUSED, none, REFUSED, REFUSED]],
    [nullable(Integer), 7, '', [REFUSED, null, REFUSED, null]],
    [nullable(Date), '2025-01-31', ' ', [REFUSED, null, REFUSED, null]],
    [field(oneOf(Integer, null)), 7, '', [REFUSED, null, REFUSED, null]],
    [field(z.number().nullable()), 7, '', [REFUSED, null, REFUSED, null]],
    [optional(Integer, { nullable: true }), 7, '', [REFUSED, null, REFUSED, null]],
    [nullable(Integer, { default: 1 }), 7, '', [REFUSED, 1, REFUSED, null]],
    [optional(Integer), 7, '', [REFUSED, none, REFUSED, none]],
    [field(Integer), 7, '', [REFUSED, REFUSED, REFUSED, 7]],
    [field(Integer, { default: 1 }), 7, '', [REFUSED, 1, REFUSED, 7]],
    [nullable(String), 'a', '', ['', '', '', '']],
    [optional(String), 'a', '', ['', '', '', '']],
    [nullable(Integer), 7, new File([], ''), [REFUSED, null, REFUSED, 7]],
  ])('case %#', (options, old, data, expected) =>
    expect(outcomes(options, old, data)).toEqual(expected),
  );
});

test('a PATCH clears only what the class that was asked for lets it', () => {
  class Strict extends Fields.a(field(Integer)) {}
  class Loose extends extend(Strict).a(optional(Integer)) {}
  const options = { base: new Loose(1), coerce: true };
  expect(faults(() => fromDict(Strict, { a: null }, options))).toHaveLength(1);
  expect(fromDict(Strict, { a: '' }, options).a).toBe(1);
  expect(fromDict(Loose, { a: null }, options).a).toBeUndefined();
});

describe("a tuple's array", () => {
  test.each([
    optional(Number),
    field(Number, { default: undefined }),
    field(z.number().optional()),
  ])('ends at its last item that is not absent, case %#', (last) => {
    class Place extends Tuple.x(field(Number)).z(last) {}
    expect(JSON.stringify([new Place(1, undefined), new Place(1, 0)])).toBe('[[1],[1,0]]');
    expect(fromDict(Place, [1]).equals(new Place(1, undefined))).toBe(true);
    expect(validatorFor(jsonSchemaOf(Place, { io: 'output' }))([1])).toBe(true);
  });

  class Place extends Tuple.x(field(Number)).z(optional(Number)).m(optional(Number)) {}

  test('has null for an absent item before that, which both schemas take', () => {
    expect(JSON.stringify(new Place(1, undefined, 3))).toBe('[1,null,3]');
    for (const io of ['input', 'output'])
      expect(validatorFor(jsonSchemaOf(Place, { io }))([1, null, 3])).toBe(true);
  });

  test('opens with null at its end too', () =>
    expect(fromDict(Place, [1, null, null]).equals(new Place(1))).toBe(true));

  test('keeps a null that is a value, and an item that has to be there', () => {
    class Pair extends Tuple.a.b(optional(Number, { nullable: true })) {}
    expect(JSON.stringify([new Pair(1, null), new Pair(undefined)])).toBe('[[1,null],[null]]');
  });
});
