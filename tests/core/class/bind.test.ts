import { Fields, kw, ValueMap } from 'fieldchain';
import { runInNewContext } from 'node:vm';
import { refusal } from '../../support/errors';

class Pizza extends Fields.name.size {}
class Box extends Fields.value {}
class Node extends Fields.value.left(null).right(null) {}

test('takes positions, keywords, or both', () => {
  for (const pizza of [
    new Pizza('a', 'b'),
    new Pizza({ size: 'b', name: 'a' }),
    new Pizza('a', kw({ size: 'b' })),
    new Pizza(kw({ name: 'a', size: 'b' })),
  ]) {
    expect(Object.entries(pizza)).toEqual([
      ['name', 'a'],
      ['size', 'b'],
    ]);
  }
});

test('reads a plain object among several arguments as a value', () => {
  expect(new Pizza({ size: 1 }, { name: 2 }).name).toEqual({ size: 1 });
  expect(new Node({ left: 1 }, kw({})).value).toEqual({ left: 1 });
});

test('reads any lone plain object as keywords, and nothing else', () => {
  expect(new Box(runInNewContext('({ value: 1 })')).value).toBe(1);
  expect(new Box(Object.assign(Object.create(null), { value: 1 })).value).toBe(1);
  for (const value of [
    [1],
    new Date(),
    new Box(1),
    () => {},
    Object.create({ value: 1 }),
    Object.create(Object.assign(Object.create(null), { value: 1 })),
  ]) {
    expect(new Box(value).value).toBe(value);
  }
});

test.each([
  [() => new Pizza(), "Pizza: missing 'name', 'size'. Pass them."],
  [() => new Pizza('a'), "Pizza: missing 'size'. Pass it."],
  [() => new Pizza({ size: 1 }), "Pizza: missing 'name'. Pass it."],
  [
    () => new Pizza(1, 2, 3),
    "Pizza: got 3 positional arguments but takes 2 ('name', 'size'). Remove the rest.",
  ],
  [() => new Pizza({ name: 1, sise: 2 }), "Pizza: unknown keyword 'sise'. Did you mean 'size'?"],
  [
    () => new Pizza({ NAME: 1, szie: 2 }),
    "Pizza: unknown keyword 'NAME'. Did you mean 'name'? Unknown keyword 'szie'. Did you mean 'size'?",
  ],
  [
    () => new Pizza({ name: 1, crust: 2 }),
    "Pizza: unknown keyword 'crust'. Use 'name', 'size'. Missing 'size'. Pass it.",
  ],
  [
    () => new Pizza(1, kw({ name: 1, size: 2 })),
    "Pizza: 'name' is given both by position and by keyword. Remove one.",
  ],
  [() => new Pizza(kw({ size: 1 }), 2), 'Pizza: kw() is argument 1 of 2. Pass it last.'],
  [
    () => new Box({ a: 1 }),
    "Box: unknown keyword 'a'. Use 'value'. To store the object itself, write new Box({ value: object }). Missing 'value'. Pass it.",
  ],
  [() => new Box({}), "Box: missing 'value'. Pass it."],
  [() => kw([1]), 'kw: got Array. Pass a plain object, as in kw({ size: 1 }).'],
  [() => kw(null), 'kw: got null. Pass a plain object, as in kw({ size: 1 }).'],
])('refuses case %#', (build, message) => expect(refusal(build)).toBe(message));

test.each([
  ['siz', true],
  ['sizes', true],
  ['s_i_z_e', true],
  ['sz', false],
  ['wide', false],
  ['tsizet', true],
  ['ttsizet', false],
])('whether %s is near size: %s', (typed, isNear) =>
  expect(refusal(() => new Pizza(1, 2, kw({ [typed]: 1 }))).includes("mean 'size'")).toBe(isNear),
);

test('keeps the error short for a flood of keywords', () => {
  const flood = Object.fromEntries(
    Array.from({ length: 5000 }, (_, index) => [`key${index}`.repeat(99), 1]),
  );
  const message = refusal(() => new Pizza(flood));
  expect(message).toContain('Also unknown');
  expect(message.length).toBeLessThan(1500);
});

test('reads only own keys', () => {
  Object.prototype.right = 'polluted';
  try {
    expect(new Node({ value: 1 }).right).toBeNull();
    expect(new Node(1).copy({ value: 2 }).right).toBeNull();
  } finally {
    delete Object.prototype.right;
  }
  expect(refusal(() => new Node(JSON.parse('{"value":1,"__proto__":{}}')))).toContain(
    "'__proto__'",
  );
});

test('undefined takes a default; otherwise it is a value, as null always is', () => {
  class Sized extends Fields.name.size('large') {}
  expect({ ...new Sized(undefined, undefined) }).toStrictEqual({ name: undefined, size: 'large' });
  expect({ ...new Sized({ name: undefined, size: undefined }) }).toStrictEqual({
    name: undefined,
    size: 'large',
  });
  expect(new Sized(1, null).size).toBeNull();
});

describe('a default', () => {
  test('is copied deeply if it is a mutable container', () => {
    const model = {
      list: [[1]],
      empty: [],
      map: new Map([['k', [1]]]),
      set: new Set([[1]]),
      date: new Date(5),
      keyed: new ValueMap([[[1], 2]]),
      bare: Object.create(null),
    };
    model.self = model;
    const { value } = new (Fields.value(model))();
    expect(value).toEqual(model);
    for (const key of Object.keys(model)) expect(value[key]).not.toBe(model[key]);
    expect(value.list[0]).not.toBe(model.list[0]);
    expect(value.map.get('k')).not.toBe(model.map.get('k'));
    expect(value.keyed.get([1])).toBe(2);
    expect(value.self).toBe(value);
    expect(Object.getPrototypeOf(value.bare)).toBeNull();
  });

  test('is shared otherwise', () => {
    for (const model of [
      Object.freeze([1]),
      Object.freeze(new Box(1)),
      new (class Logger {})(),
      /a/,
    ]) {
      expect(new (Fields.value(model))().value).toBe(model);
    }
  });
});

test('shows only its data', () => {
  const node = new Node({ right: 2, value: 1 });
  const keys = [];
  for (const key in node) keys.push(key);
  expect(keys).toEqual(['value', 'left', 'right']);
  expect(Reflect.ownKeys(node)).toEqual(keys);
  expect(JSON.stringify(node)).toBe('{"value":1,"left":null,"right":2}');
  expect(structuredClone(node)).toEqual({ value: 1, left: null, right: 2 });
});

test('lets any constructor call super in any form', () => {
  const forms = [(n) => [n, n], (n) => [{ name: n, size: n }], (n) => [n, kw({ size: n })]];
  for (const form of forms) {
    class Square extends Fields.name.size {
      constructor(side) {
        super(...form(side));
      }
    }
    expect(String(new Square(2))).toBe('Square(name=2, size=2)');
  }
});

test('the fix for a lone object quotes a name that needs it', () => {
  expect(refusal(() => new Fields['content-type']({ a: 1 }))).toContain(
    "{ 'content-type': object }",
  );
});

test('a swap of two letters is a near miss; other pairs are not', () => {
  const hint = (key) => refusal(() => new Fields.name.size(1, kw({ [key]: 1 })));
  expect(hint('szie')).toContain("Did you mean 'size'?");
  expect(hint('sxie')).not.toContain('Did you mean');
  expect(hint('szxe')).not.toContain('Did you mean');
});

test('a default’s getters stay getters', () => {
  const { a } = new (Fields.a({
    n: 1,
    get twice() {
      return this.n * 2;
    },
  }))();
  a.n = 2;
  expect(a.twice).toBe(4);
});
