// What the fast paths change as a class or a chain is used must not show.
import { compare, equals, extend, field, Fields, hash, kw, repr } from 'fieldchain';

let serial = 0;
const fresh = () => Fields[`first${serial++}`].second;

test.each([
  ['equals', (a, b) => equals(a, b), false],
  ['equals in a list', (a) => equals([a], [a.copy()]), true],
  ['compare', (a, b) => compare(a, b), -1],
  ['hash', (a) => hash(a) === a.copy().hashCode(), true],
  ['JSON', (a) => JSON.parse(JSON.stringify(a)).second, 2],
])('%s is right as the first use of a class, frozen or not', (_, use, expected) => {
  for (const prepare of [Object, Object.freeze, Object.preventExtensions]) {
    const Type = fresh();
    prepare(Type.prototype);
    const [a, b] = [Type(1, 2), Type(1, 3)];
    expect([use(a, b), use(a, b)]).toEqual([expected, expected]);
  }
});

test('a method that was taken or replaced before the first use stays so', () => {
  const Type = fresh();
  const { equals: taken } = Type.prototype;
  const spy = jest.spyOn(Type.prototype, 'hashCode').mockReturnValue(7);
  expect(taken.call(Type(1, 2), Type(1, 2))).toBe(true);
  expect(taken.call(Type(1, 2), Type(1, 3))).toBe(false);
  expect(Type(1, 2).hashCode()).toBe(7);
  spy.mockRestore();
  expect(Type(1, 2).hashCode()).toBe(hash(Type(1, 2)));
});

test('classes on one chain each equal only their own', () => {
  const chain = fresh();
  const classes = [0, 1, 2].map(() => class extends chain {});
  classes.push(class extends classes[1] {});
  const made = (Type, last = 2) => new Type([1], last);
  for (const A of classes) {
    expect(classes.map((B) => made(A).equals(made(B)))).toEqual(classes.map((B) => A === B));
    expect(new A(1, 2).equals(new A(1, 2))).toBe(true);
    expect(made(A).equals(made(A, 3))).toBe(false);
    expect(Object.getOwnPropertyNames(A.prototype)).toEqual(['constructor']);
  }
  class Child extends extend(classes[1]).third {}
  expect(new Child(1, 2, 3).equals(new Child(1, 2, 4))).toBe(false);
});

test('a misplaced kw() is refused at any place in a child', () => {
  class Child extends extend(Fields.a.b.c.d).e.f(0) {}
  for (let at = 0; at < 5; at++) {
    const args = [1, 2, 3, 4, 5, 6].with(at, kw({}));
    expect(() => new Child(...args)).toThrow(/^Child: .*kw\(\)/);
  }
  expect(new Child(1, 2, kw({ c: 3, d: 4, e: 5 })).e).toBe(5);
});

test('refused calls leave no trace on later records', () => {
  class Checked extends Fields.size(field(Number)) {}
  expect(() => new Checked()).toThrow('size');
  expect(() => new Checked('a')).toThrow('size');
  expect(Object.getOwnPropertyNames(new Checked(1))).toEqual(['size']);
});

test('a flat record prints alone as it does inside another value', () => {
  for (const value of ['plain', "it's", 'a\\b', 'é\n', '', -0, 1n, null, Symbol('s'), String]) {
    const record = Fields['two words'].b(value, 1);
    expect(`[${record}]`).toBe(repr([record]));
  }
});
