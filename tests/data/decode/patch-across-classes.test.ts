// A PATCH by one class, of a record of another.
import {
  codec,
  dictOf,
  field,
  fromDict,
  Integer,
  oneOf,
  Struct,
  tag,
  toDict,
  Unknown,
} from 'fieldchain';
import { z } from 'zod';
import { faults, refusal, thrownBy } from '../../support/errors';

const optional = (type, options) => field(type, { optional: true, ...options });

describe('the checks of the class that was asked for', () => {
  class Address extends Struct({ city: String, zip: optional(String) }) {}
  class Update extends Struct({
    name: optional(String, { convert: (text) => text.trim(), validate: /^\w+$/ }),
    age: optional(Integer, {
      min: 18,
      onSet: (age) => {
        if (age === 99) throw new Error('is a placeholder');
      },
    }),
    home: optional(Struct({ city: optional(String, { max: 4 }) })),
  }) {}
  const spec = { id: Integer, name: String, age: Integer, home: Address };

  describe.each([
    ['a child', Struct(spec, { extends: Update })],
    ['another class', Struct(spec)],
    [
      'a class with a constructor',
      class extends Struct(spec) {
        constructor(given) {
          super(given);
        }
      },
    ],
  ])('on %s', (_, Stored) => {
    const base = fromDict(Stored, {
      id: 1,
      name: 'not a word',
      age: 1,
      home: { city: 'Bergen', zip: '1' },
    });
    const patch = (data) => fromDict(Update, data, { base, coerce: true });

    test('apply to what the data names, and to nothing else', () => {
      expect(faults(() => patch({ name: '!', age: 2 }))).toEqual([
        'name: must match /^\\w+$/',
        'age: must be at least 18',
      ]);
      expect(faults(() => patch({ home: { city: 'Tromsø' } }))).toEqual([
        'home.city: must have at most 4 characters',
      ]);
      expect(faults(() => patch({ age: 99 }))).toEqual(['age: is a placeholder']);
      expect(patch({}).equals(base)).toBe(true);
    });

    test("leave a record of the base's class", () => {
      const expected = base.copy({ name: 'Ann', home: base.home.copy({ city: 'Oslo' }) });
      for (const data of [
        { name: ' Ann ', home: { city: 'Oslo' } },
        new URLSearchParams('name=Ann&home.city=Oslo'),
      ])
        expect(patch(data).equals(expected)).toBe(true);
      expect(faults(() => patch({ id: 2 }))).toEqual([
        expect.stringMatching(/^id: is not a field/),
      ]);
      expect(faults(() => patch({ age: null }))).toEqual([expect.stringMatching(/^age: expected/)]);
    });
  });

  test('run once where both classes have them', () => {
    const validate = jest.fn(() => true);
    const [A, B] = [0, 1].map(() => Struct({ a: field(Number, { validate }) }));
    fromDict(A, { a: 2 }, { base: new B({ a: 1 }) });
    expect(validate).toHaveBeenCalledTimes(2);
  });

  test('need a base with all its fields and its tags', () => {
    const [Cat, Dog] = ['cat', 'dog'].map((kind) => Struct({ kind: tag(kind) }));
    expect(refusal(() => fromDict(Update, {}, { base: new Address({ city: '' }) }))).toContain(
      "It needs the field 'name' of Update.",
    );
    expect(refusal(() => fromDict(Cat, {}, { base: new Dog({}) }))).toContain("the field 'kind'");
  });
});

test('null leaves an optional field out where there is nothing to merge into', () => {
  const Geo = Struct({ lat: optional(Number), more: field(dictOf(String), { rest: true }) });
  const Home = Struct({
    kind: tag('home'),
    city: String,
    zip: optional(String),
    geo: optional(Geo),
  });
  const Boat = Struct({ kind: tag('boat') });
  const User = Struct({
    home: optional(() => Home),
    place: oneOf(Home, Boat),
    all: optional([Home]),
  });
  const base = new User({ place: new Boat({}) });
  const home = { kind: 'home', city: 'O', zip: null, geo: { lat: null, note: null } };
  const read = { kind: 'home', city: 'O', geo: {} };
  expect(toDict(fromDict(User, { home, place: home }, { base }))).toEqual({
    home: read,
    place: read,
  });
  expect(faults(() => fromDict(User, { home: { city: null } }, { base }))).toEqual([
    'home.city: expected a string',
  ]);
  expect(faults(() => fromDict(User, { all: [{ city: 'O', zip: null }] }, { base }))).toEqual([
    'all.0.zip: expected a string',
  ]);
});

test('blank text leaves a hidden value, which no form shows, and null clears it', () => {
  const Keys = Struct({ pin: optional(Integer), more: field(dictOf(Integer), { rest: true }) });
  class User extends Struct({
    pw: optional(z.string().min(4), { hidden: true }),
    code: field(Integer, { hidden: true, nullable: true }),
    keys: field(Keys, { hidden: true }),
    age: optional(Integer),
  }) {}
  const base = fromDict(User, { pw: 'secret', code: 1, keys: { pin: 2, puk: 3 }, age: 4 });
  const form = new URLSearchParams('pw=&code=&keys.pin=&keys.puk=&age=');
  expect(fromDict(User, form, { base, coerce: true }).equals(base.copy({ age: undefined }))).toBe(
    true,
  );
  expect(fromDict(User, { pw: null }, { base }).pw).toBe(undefined);
});

test('a rule over two fields refuses what the data breaks, but not what was stored so', () => {
  const Update = Struct({
    low: Integer,
    high: field(Integer, { validate: (high, { low }) => high >= low || 'is too low' }),
  });
  const Row = Struct({ low: Integer, high: Integer });
  expect(
    faults(() => fromDict(Update, { low: 9 }, { base: new Row({ low: 1, high: 5 }) })),
  ).toEqual(['high: is too low']);
  expect(fromDict(Update, { low: 8 }, { base: new Row({ low: 9, high: 5 }) }).low).toBe(8);
});

test('the class that was asked for says whether null removes a key of a rest field', () => {
  const [Update, Row] = [String, Unknown].map((type) =>
    Struct({ more: field(dictOf(type), { rest: true }) }),
  );
  const base = new Row({ more: { a: 'x', b: 1 } });
  expect(fromDict(Update, { a: null }, { base }).more).toEqual({ b: 1 });
});

describe('where the two classes declare a field in their own ways', () => {
  const patch = (asked, own, before, a) =>
    fromDict(Struct({ a: asked }), { a }, { base: new (Struct({ a: own }))({ a: before }) }).a;

  test("a rule sees the data as its own class reads it, and not the other's result", () => {
    const [pin, hashed] = [
      field(String, { validate: /^\d{4}$/ }),
      field(String, { convert: (text) => `#${text}` }),
    ];
    expect([
      patch(pin, hashed, '', '1234'),
      faults(() => patch(pin, hashed, '', '1')).length,
    ]).toEqual(['#1234', 1]);
  });

  test('a codec or a schema of the class that was asked for reads the data', () => {
    const seconds = codec(Number, {
      decode: (count) => new Date(count * 1000),
      encode: (date) => date / 1000,
    });
    expect([
      patch(seconds, Date, new Date(0), 2),
      patch(z.string().trim(), String, '', ' a '),
    ]).toEqual([new Date(2000), 'a']);
  });

  test('a value that either hides is in no error', () => {
    const [hidden, checked] = [field(String, { hidden: true }), field(String, { validate: /^x/ })];
    for (const [asked, own] of [
      [hidden, checked],
      [checked, hidden],
    ])
      expect(thrownBy(() => patch(asked, own, 'x', 'secret')).message).toBe(
        'FieldsBase: a: must match /^x/',
      );
  });
});
