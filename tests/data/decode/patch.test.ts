// A PATCH by one class, of a record of another.
import { dictOf, field, fromDict, Integer, oneOf, Struct, tag, toDict } from 'fieldchain';
import { z } from 'zod';
import { faults, refusal } from '../../support/errors';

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
