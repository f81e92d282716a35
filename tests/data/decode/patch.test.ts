// What a PATCH may change.
import {
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  InheritableFields,
  mix,
  oneOf,
  setOf,
  tag,
  Tuple,
} from 'fieldchain';
import { faults } from '../../support/errors';

const patched = (type, base, data, options) => fromDict(type, data, { base, ...options });

describe('it takes the keys of the class that was asked for', () => {
  class Profile extends InheritableFields.name(field(String)) {}
  class Rights extends InheritableFields.admin(field(Boolean, { default: false })) {}
  const NOT_A_FIELD = "is not a field. Use 'name'.";

  test.each([
    ['extend', class extends extend(Profile).admin(field(Boolean, { default: false })) {}],
    ['mix', class extends mix(Profile, Rights) {}],
    [
      'a constructor',
      class extends extend(Profile).admin(false) {
        constructor(name, admin) {
          super(name, admin);
        }
      },
    ],
  ])('of a base that is made with %s', (_, Account) => {
    const account = new Account('Ann');
    expect(faults(() => patched(Profile, account, { admin: true }))).toEqual([
      `admin: ${NOT_A_FIELD}`,
    ]);
    expect(faults(() => patched(Profile, account, new Account('Bo', true)))).toEqual([
      `admin: ${NOT_A_FIELD}`,
    ]);
    expect(patched(Profile, account, { admin: true }, { unknown: 'ignore' })).toStrictEqual(
      account,
    );
    expect(patched(Profile, new Account('Ann', true), { name: 'Bo' })).toStrictEqual(
      new Account('Bo', true),
    );
    expect(patched(Account, account, { admin: true }).admin).toBe(true);
  });

  class Account extends extend(Profile).admin(false) {}
  class Post extends Fields.author(field(Profile)) {}
  class Notice extends extend(Post).author(field(Account)) {}

  test('at every level, also where a child has narrowed the field', () => {
    for (const Class of [Post, Notice]) {
      const post = new Class(new Account('Ann'));
      expect(faults(() => patched(Post, post, { author: { admin: true } }))).toEqual([
        `author.admin: ${NOT_A_FIELD}`,
      ]);
      expect(patched(Post, post, { author: { name: 'Bo' } })).toStrictEqual(
        new Class(new Account('Bo')),
      );
    }
  });

  test('while the base’s own checks still apply', () => {
    class Strict extends extend(Profile).name(field(String, { alias: 'nick', validate: /^A/ })) {}
    class Locked extends extend(Profile).name(field(String, { readonly: true })) {}
    expect(patched(Profile, new Strict('Ann'), { name: 'Al' }).name).toBe('Al');
    expect(faults(() => patched(Profile, new Strict('Ann'), { name: 'Bo' }))).toEqual([
      'name: must match /^A/',
    ]);
    expect(faults(() => patched(Profile, new Locked('Ann'), { name: 'Bo' }))).toEqual([
      'name: cannot be changed',
    ]);
  });
});

describe('it merges past a converter', () => {
  class Spot extends FrozenFields.lat(0).lon(0) {}
  class Home extends FrozenFields.city(field(String, { default: '' }))
    .zip(field(String, { default: '' }))
    .spot(field(Spot, { default: new Spot() })) {}
  const tidy = (home) => ({ ...home, ...(home.city && { city: home.city.trim() }) });
  test.each([
    ['gives data', tidy],
    ['builds the record', (home) => fromDict(Home, tidy(home))],
  ])('that %s', (_, convert) => {
    class User extends FrozenFields.home(
      field(Home, { convert: (home) => (home instanceof Home ? home : convert(home)) }),
    ) {}
    const user = new User(new Home('a', '0150', new Spot(1, 2)));
    expect(patched(User, user, { home: { city: ' b' } }).home).toEqual(
      new Home('b', '0150', new Spot(1, 2)),
    );
    expect(patched(User, user, { home: { spot: { lon: 3 } } }).home).toEqual(
      new Home('a', '0150', new Spot(1, 3)),
    );
  });
});

describe('a readonly field', () => {
  class Owner extends FrozenFields.name(
    field(String, { compare: (name) => name.toLowerCase() }),
  ).role(field(String, { compare: false })) {}
  const owner = new Owner('Ann', 'guest');
  test.each([
    [Owner, owner, (data) => data],
    [[Owner], [owner], (data) => [data]],
    [setOf(Owner), new Set([owner]), (data) => [data]],
  ])('cannot be changed where equality does not look, case %#', (type, value, wrap) => {
    class Doc extends FrozenFields.owner(field(type, { readonly: true })) {}
    const doc = new Doc(value);
    for (const change of [{ role: 'admin' }, { name: 'ANN' }]) {
      expect(faults(() => patched(Doc, doc, { owner: wrap({ ...owner, ...change }) }))).toEqual([
        'owner: cannot be changed',
      ]);
    }
    expect(patched(Doc, doc, { owner: wrap({ ...owner }) }).owner).toBe(doc.owner);
  });

  test('may be repeated through a converter', () => {
    const convert = (at) => (typeof at === 'string' ? at.trim() : at);
    class Doc extends FrozenFields.at(field(Date, { readonly: true, convert })) {}
    const doc = new Doc(new Date(0));
    expect(patched(Doc, doc, { at: ' 1970-01-01' }).at).toBe(doc.at);
    expect(faults(() => patched(Doc, doc, { at: '1970-01-02' }))).toEqual([
      'at: cannot be changed',
    ]);
  });
});

describe('in a union of a parent and its child', () => {
  class Parent extends FrozenFields.kind(tag('parent')).name(field(String)) {}
  class Child extends extend(Parent).kind(tag('child')).age(field(Number)) {}
  test.each([oneOf(Parent, Child), oneOf(Child, Parent)])('the tag decides, case %#', (Either) => {
    const child = new Child('Ann', 3);
    expect(patched(Either, child, { kind: 'parent', name: 'Bo' })).toStrictEqual(new Parent('Bo'));
    expect(patched(Either, new Parent('Bo'), { kind: 'child', name: 'Ann', age: 3 })).toStrictEqual(
      child,
    );
    for (const data of [{ age: 4 }, { kind: 'child', age: 4 }])
      expect(patched(Either, child, data)).toStrictEqual(new Child('Ann', 4));
  });
});

test('an undefined that was assigned over a default stays', () => {
  class Point extends Fields.x.y(0) {}
  expect(patched(Point, Object.assign(new Point(1), { y: undefined }), { x: 2 }).y).toBeUndefined();
});

test('what a converter fills in around the data changes nothing', () => {
  class Point extends FrozenFields.x(field(Number, { alias: 'left' })).y(field(Number)) {}
  const convert = (given) => (given instanceof Point ? given : { y: 0, ...given });
  class Pin extends FrozenFields.at(field(Point, { convert })) {}
  const base = new Pin(new Point(5, 6));
  expect(fromDict(Pin, { at: { left: 2 } }, { base }).at).toEqual(new Point(2, 6));
  expect(faults(() => fromDict(Pin, { at: { z: 2 } }, { base }))).toEqual([
    expect.stringContaining('at.z: is not a field'),
  ]);
});

test('the values are those of the class that was asked for, too', () => {
  class User extends FrozenFields.role(field(oneOf('reader', 'writer'))) {}
  class Staff extends extend(User).role(field(oneOf('writer', 'admin'), { nullable: true })) {}
  class Loose extends extend(User).role('reader') {}
  const patch = (base, role) => fromDict(User, { role }, { base });
  expect(patch(new Staff('admin'), 'writer')).toEqual(new Staff('writer'));
  for (const base of [new Staff('writer'), new Loose()]) {
    for (const role of ['admin', null])
      expect(faults(() => patch(base, role))).toEqual(["role: expected 'reader' or 'writer'"]);
  }
  expect(faults(() => patch(new Staff('admin'), 'reader'))).toEqual([
    "role: expected 'writer' or 'admin'",
  ]);
});

test('an array cannot change a readonly item of a tuple', () => {
  class Row extends Tuple.id(field(Number, { readonly: true })).name {}
  const base = new Row(1, 'a');
  expect(fromDict(Row, [1, 'b'], { base })).toEqual(new Row(1, 'b'));
  expect(faults(() => fromDict(Row, [2, 'b'], { base }))).toEqual(['0: cannot be changed']);
});

test('a base of null is named', () =>
  expect(() => fromDict(Fields.a, {}, { base: null })).toThrow('got null as base'));
