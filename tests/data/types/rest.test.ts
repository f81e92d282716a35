import {
  asDict,
  BigInteger,
  codec,
  dictOf,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  Integer,
  jsonSchemaOf,
  mix,
  InheritableFields,
  oneOf,
  Struct,
  Tuple,
  Unknown,
} from 'fieldchain';
import { validatorFor } from '../../support/ajv';
import { faults, refusal, thrownBy } from '../../support/errors';

const rest = (type, options = {}) => field(dictOf(type), { rest: true, ...options });
const id = field(Integer, { alias: 'ID' });
const Cents = codec(Number, { decode: (euros) => euros * 100, encode: (cents) => cents / 100 });

describe.each([
  ['Struct', (more) => Struct({ id, more })],
  ['Fields', (more) => Fields.id(id).more(more)],
  ['extend', (more) => extend(Struct({ more })).id(field(Integer, { alias: 'ID', kwOnly: true }))],
  ['mix', (more) => mix(InheritableFields.id(id), InheritableFields.more(more))],
  [
    'a constructor of its own',
    (more) =>
      class extends FrozenFields.id(id).more(more) {
        constructor(...args) {
          super(...args);
        }
      },
  ],
])('on %s', (_, define) => {
  class Item extends define(rest(BigInteger)) {}

  test('holds the other keys, and writes them back', () => {
    const data = JSON.parse('{"ID":1,"id":"2","more":"3","__proto__":"4","constructor":"5"}');
    for (const unknown of ['error', 'ignore', 'error']) {
      const item = fromDict(Item, data, { unknown });
      expect(Object.entries(item.more)).toEqual([
        ['id', 2n],
        ['more', 3n],
        ['__proto__', 4n],
        ['constructor', 5n],
      ]);
      expect(Object.entries(JSON.parse(JSON.stringify(item))).sort()).toEqual(
        Object.entries(data).sort(),
      );
    }
  });

  test('is an ordinary field, empty by default', () => {
    expect(fromDict(Item, { ID: 1 }).equals(new Item({ id: 1 }))).toBe(true);
    expect(asDict(fromDict(Item, { ID: 1, a: '2' }))).toEqual({ id: 1, more: { a: 2n } });
    expect(new Item({ id: 1 }).more).not.toBe(new Item({ id: 1 }).more);
    expect(JSON.stringify(new Item({ id: 1 }))).toBe('{"ID":1}');
  });

  test("an issue's path is the data's", () =>
    expect(faults(() => fromDict([Item], [{ ID: 1, a: true }]))).toEqual([
      '0.a: expected a whole number as decimal text',
    ]));

  test("never holds another field's key", () => {
    const item = new Item({ id: 1 });
    for (const make of [
      () => new Item({ id: 1, more: { ID: 2n } }),
      () => item.copy({ more: { ID: 2n } }),
    ])
      expect(faults(make)).toEqual(['more.ID: is the key of another field']);
    item.more.ID = 2n;
    expect(refusal(() => JSON.stringify(item))).toMatch(
      "field 'more' has 'ID', another field's key. Remove it.",
    );
  });

  test('a PATCH changes the keys that it names', () => {
    const base = new Item({ id: 1, more: { a: 1n, b: 2n, c: 3n, d: 4n } });
    const patched = (data) => fromDict(Item, data, { base, coerce: true }).more;
    expect(patched({ ID: 2 })).toEqual(base.more);
    expect(patched({ a: '9', b: null, c: '', d: undefined, e: '5', f: null })).toEqual({
      a: 9n,
      d: 4n,
      e: 5n,
    });
    expect(base.more.b).toBe(2n);
  });
});

test.each([
  [() => field({ rest: true }), "'rest' needs a dictionary"],
  [() => field([String], { rest: true }), "'rest' needs a dictionary"],
  [() => rest(String, { alias: 'a' }), "has no key of its own. Remove 'alias'."],
  [() => rest(String, { optional: true }), "'rest' and 'optional' conflict"],
  [() => rest(String, { nullable: true }), "'rest' and 'nullable' conflict"],
  [() => rest(String, { derive: () => ({}) }), "'rest' and 'derive' conflict"],
  [() => rest(String, { default: null }), "is empty by default. Remove 'default'."],
  [() => Struct({ a: rest(String), b: rest(String) }), "'b' is a second rest field, after 'a'"],
  [() => Struct({ b: rest(String) }, { extends: Struct({ a: rest(String) }) }), 'a second rest'],
  [() => new (Tuple.a(rest(String)))(), "'a' cannot be rest in an array"],
])('refuses the definition %#', (define, message) => expect(refusal(define)).toContain(message));

test('its other options work', () => {
  const lowered = (dict) =>
    Object.fromEntries(Object.entries(dict).map(([key, value]) => [key.toLowerCase(), value]));
  const few = { 'has too many keys': (dict) => Object.keys(dict).length < 3 };
  const Item = Struct({ name: String, more: rest(Date, { convert: lowered, validate: few }) });
  const day = '2025-01-31';
  expect(fromDict(Item, { name: '', At: day }).more).toEqual({ at: new Date(day) });
  expect(faults(() => fromDict(Item, { name: '', NAME: day }))).toEqual([
    'name: is the key of another field',
  ]);
  expect(faults(() => fromDict(Item, { name: '', a: day, b: day, c: day }))).toEqual([
    ': has too many keys',
  ]);

  const Fixed = Struct({ more: rest(Integer, { readonly: true }) });
  const base = fromDict(Fixed, { a: 1, b: 2 });
  expect(fromDict(Fixed, { a: 1 }, { base }).equals(base)).toBe(true);
  expect(faults(() => fromDict(Fixed, { a: 2 }, { base }))).toEqual([': cannot be changed']);
});

test.each([
  [Cents, (n) => n * 2, 200],
  [Integer, Number, 1],
])('behind a converter, a PATCH still merges and clears, case %#', (type, each, added) => {
  const convert = (dict) =>
    Object.fromEntries(Object.entries(dict).map(([key, n]) => [key, each(n)]));
  const Item = Struct({ more: rest(type, { convert }) });
  const base = fromDict(Item, { a: 1, b: 1, c: 1, d: null }, { coerce: true });
  expect(fromDict(Item, { b: null, c: '', e: 1 }, { base, coerce: true }).more).toEqual({
    a: added,
    e: added,
  });
  const Fixed = Struct({ more: rest(type, { convert, readonly: true }) });
  expect(faults(() => fromDict(Fixed, { a: null }, { base: fromDict(Fixed, { a: 1 }) }))).toEqual([
    ': cannot be changed',
  ]);
});

test("as data for another class, its keys are data if they are Unknown, and take no field's place", () => {
  const open = fromDict(Struct({ id, more: rest(Unknown) }), { ID: 1, id: 999, tea: 2.5 });
  const Menu = Struct({ id: Integer, tea: Cents });
  for (const type of [Menu, oneOf(Struct({ id: Integer }), Menu)])
    expect(asDict(fromDict(type, open))).toEqual({ id: 1, tea: 250 });
  const secret = fromDict(Struct({ more: rest(Unknown, { hidden: true }) }), { id: 1, pin: 2 });
  expect(faults(() => fromDict(Menu, secret))).toEqual(['tea: is missing']);
});

test('a hidden one is read, and shows nowhere', () => {
  const Item = Struct({ more: rest(Integer, { hidden: true }) });
  expect(JSON.stringify(fromDict(Item, { pin: 1234 }))).toBe('{}');
  expect(fromDict(Item, { pin: 1234 }).more).toEqual({ pin: 1234 });
  expect(thrownBy(() => fromDict(Item, { pin: '1234' })).message).not.toMatch(/pin|1234/);
  expect(jsonSchemaOf(Item, { io: 'output' })).not.toHaveProperty('additionalProperties');
});

test('derived and hidden fields keep their keys', () => {
  const Item = Struct({
    size: field(Integer, { derive: () => 1 }),
    pin: field(Integer, { hidden: true }),
    more: rest(Unknown),
  });
  expect(JSON.stringify(fromDict(Item, { size: 2, pin: 3, a: null }))).toBe('{"size":1,"a":null}');
});

test("a PATCH cannot reach a child's field through its parent's rest", () => {
  class Profile extends Struct({ more: rest(Unknown) }) {}
  class Account extends Struct({ admin: Boolean }, { extends: Profile }) {}
  const base = new Account({ admin: false });
  expect(faults(() => fromDict(Profile, { admin: true }, { base }))).toEqual([
    'admin: is the key of another field',
  ]);
});

test('a record as data gives values, and no hidden ones', () => {
  const Prices = Struct({ more: rest(Cents) });
  const Menu = Struct({ tea: Cents, others: rest(Cents) });
  const Secret = Struct({ tea: Cents, cost: field(Cents, { hidden: true }) });
  const prices = fromDict(Prices, { tea: 2, milk: 1 });
  expect(asDict(fromDict(Menu, prices))).toEqual({ tea: 200, others: { milk: 100 } });
  expect(fromDict(Prices, prices).equals(prices)).toBe(true);
  expect(fromDict(Prices, new Secret({ tea: 200, cost: 50 })).more).toEqual({ tea: 200 });
});

test('records and Sets in it are written, and a cycle is found', () => {
  class Node extends Struct({ more: rest(Unknown) }) {}
  class Tree extends Struct({ more: rest([() => Tree]) }) {}
  const node = new Node({ more: { set: new Set([1]), inner: new Node({ more: { a: 1 } }) } });
  expect(JSON.stringify(node)).toBe('{"set":[1],"inner":{"a":1}}');
  node.more.self = node;
  const tree = fromDict(Tree, { kids: [{}] });
  tree.more.kids.push(tree);
  for (const cyclic of [node, tree]) expect(refusal(() => JSON.stringify(cyclic))).toMatch(/circ/);
});

test('in JSON Schema it is additionalProperties', () => {
  const Item = Struct({ id, more: rest(String) });
  for (const io of ['input', 'output']) {
    const schema = jsonSchemaOf(Item, { io });
    expect(Object.keys(schema.properties)).toEqual(['ID']);
    expect([schema.required, schema.additionalProperties]).toEqual([['ID'], { type: 'string' }]);
  }
  expect(validatorFor(jsonSchemaOf(Item, { io: 'patch' }))({ a: null, b: '' })).toBe(true);
});
