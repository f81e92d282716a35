import { field, Fields, fromDict, FrozenFields } from 'fieldchain';
import { z } from 'zod';
import { faults, refusal, thrownBy } from '../../support/errors';

const one = (options, builder = Fields) => class One extends builder.a(field(options)) {};

test('built-ins do not get the record', () => {
  expect(new (one({ convert: parseInt }))('12').a).toBe(12);
  expect(new (one({ convert: [String, JSON.stringify] }))(1).a).toBe('"1"');
  expect(new (one({ convert: Array.from }))('ab').a).toEqual(['a', 'b']);
  expect(new (one({ convert: RegExp }))('a').a).toEqual(/a/);
  expect(new (one({ factory: Array }))().a).toEqual([]);
  expect(new (one({ factory: Object, lazy: true }))().a).toStrictEqual({});
});

test('a bound function does', () => {
  const convert = ((_, self) => self.constructor.name).bind(null);
  expect(new (one({ convert }))(1).a).toBe('One');
});

test.each(['convert', 'validate', 'factory', 'onSet'])(
  'a %s that trips over it is named',
  (option) => {
    const One = one({ [option]: (...args) => Math.max(...args) });
    expect(refusal(() => new One(undefined))).toMatch(
      /^Fields.a: field 'a' has a callback that takes the record.* Wrap it/,
    );
  },
);

describe('a default of undefined', () => {
  test.each([
    { type: String },
    { type: z.string() },
    { validate: /a/ },
    { convert: (text) => text.trim() },
    { type: String, validate: (text, _self) => text.length > 0 },
  ])('is not refused, case %#', (options) => {
    for (const builder of [Fields, FrozenFields]) {
      const One = one({ ...options, default: undefined }, builder);
      expect([new One().a, new One('a').copy({ a: undefined }).a, fromDict(One, {}).a]).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
      expect(faults(() => new One(1))).toHaveLength(1);
    }
  });

  test('may still be converted, or refused by a rule across fields', () => {
    expect(new (one({ default: undefined, convert: (n) => n ?? 5 }))().a).toBe(5);
    const Form = Fields.other.note(
      field({ default: undefined, validate: (note, self) => !!note || !self.other }),
    );
    expect(faults(() => new Form(true))).toEqual(['note: is not valid']);
  });
});

test('a schema that throws gives its cause', () => {
  const error = thrownBy(() => new (one({ type: z.string().transform(JSON.parse) }))('{'));
  expect([error.name, error.message]).toEqual([
    'ValidationError',
    expect.stringMatching(/^One: a: its schema threw: .*JSON/),
  ]);
  const silent = { '~standard': { validate: () => Promise.reject(new Error()) } };
  expect(refusal(() => new (one({ type: silent }))(1))).toContain(
    'an async schema, or one that threw',
  );
});

test('a clone that was made from descriptors changes alone', () => {
  class House extends Fields.floors(field({ type: Number })).doors(
    field({ lazy: true, factory: (self) => self.floors }),
  ) {}
  const cloneOf = (house) =>
    Object.create(House.prototype, Object.getOwnPropertyDescriptors(house));
  const house = new House(1);
  const [changed, untouched] = [cloneOf(house), cloneOf(house)];
  changed.floors = 2;
  expect([changed.doors, house.floors]).toEqual([2, 1]);
  house.floors = 3;
  expect([house, changed, untouched].map((each) => each.doors)).toEqual([3, 2, 1]);
});
