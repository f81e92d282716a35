// Only what came from the data is decoded, and once.
import {
  asTuple,
  assignFields,
  autoclass,
  BigInteger,
  codec,
  dictOf,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  InheritableFields,
  Integer,
  jsonSchemaOf,
  mapOf,
  mix,
  oneOf,
  setOf,
  Struct,
  Tuple,
  Unknown,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { faults } from '../../support/errors';

const wire = (value) => JSON.parse(JSON.stringify(value));
const one = (type, options = {}, builder = FrozenFields) =>
  class One extends builder.a(field(type, options)) {};
const Cents = codec(Number, {
  decode: (euros) => Math.round(euros * 100),
  encode: (cents) => cents / 100,
  is: Number.isInteger,
});

/** The first calls of a class take other ways than later ones, so this reads often and gives each distinct result. */
const readings = (type, data, pick = (record) => record.a) => [
  ...new Set(Array.from({ length: 120 }, () => pick(fromDict(type, data)))),
];

describe.each([Fields, FrozenFields, Tuple])('on %s', (builder) => {
  test.each([{}, { convert: Math.round }])(
    'what a constructor passes on is a value: %j',
    (options) => {
      class Capped extends builder.a(field(Cents, options)) {
        static normalizes = true;
        constructor(cents) {
          super(Math.min(cents, 10000));
        }
      }
      for (const type of [Capped, extend(Capped).b(0)]) {
        expect(readings(type, { a: 2.5 })).toEqual([250]);
        expect(readings(type, { a: 500 })).toEqual([10000]);
      }
    },
  );

  test('a constructor’s own default is a value', () => {
    class Priced extends builder.a(field(Cents, { default: 1 })) {
      constructor(cents = 250) {
        super(cents);
      }
    }
    expect(readings(Priced, {})).toEqual([250]);
  });

  test.each([
    [() => Cents, { default: 250, validate: () => true }, 250],
    [Cents, { default: 250, convert: Math.abs }, 250],
    [[() => Cents], { default: [250] }, [250]],
    [dictOf(() => Cents), { factory: () => ({ k: 250 }) }, { k: 250 }],
  ])('a default is a value, case %#', (type, options, value) => {
    const One = one(type, options, builder);
    expect([fromDict(One, {}).a, fromDict(One, {}).a]).toEqual([value, value]);
  });

  test('a record that is given as data holds values', () => {
    const decode = jest.fn((euros) => euros * 100);
    const Spied = codec(Number, { decode, encode: (cents) => cents / 100 });
    const [Price, Other] = [one([Spied], {}, builder), one([Spied], {}, builder)];
    for (const source of [new Price([250]), new Other([250])])
      expect(fromDict(Price, source).a).toEqual([250]);
    expect(decode).not.toHaveBeenCalled();
    expect(fromDict(one(Cents, {}, builder), new Fields.a(250)).a).toBe(250);
    const Lengths = one([z.string().transform((text) => text.length)], {}, builder);
    expect(fromDict(Lengths, new Lengths(['abc'])).a).toEqual([3]);
  });

  test.each([
    [Cents, Math.round, 250],
    [() => Cents, Math.round, 250],
    [oneOf(Cents, 'free'), Math.round, 250],
    [[Cents], (list) => list.map(Math.round), [250]],
  ])(
    'a converter gets the value of a codec that looks like its data, case %#',
    (type, convert, value) => {
      const One = one(type, { convert }, builder);
      expect(fromDict(One, wire(new One(value))).a).toEqual(value);
    },
  );

  test('any other converter gets the data and the record, and its result is decoded', () => {
    const Length = codec(String, { decode: (text) => text.length, encode: (n) => 'x'.repeat(n) });
    expect(
      fromDict(one(Length, { convert: (text) => text.trim() }, builder), { a: ' ab ' }).a,
    ).toBe(2);
    expect(fromDict(one(Cents, { convert: Number }, builder), { a: '2.5' }).a).toBe(250);
    const seen = [];
    class Dated extends builder.year(field({ factory: () => 2025 })).a(
      field(Date, {
        kwOnly: true,
        convert: (day, self) => (seen.push(self), `${self.year}-${day}`),
      }),
    ) {}
    const dated = fromDict(Dated, { a: '01-31' });
    expect(dated.a).toEqual(new Date('2025-01-31'));
    expect(seen).toHaveLength(1);
    expect(seen[0]).toBe(dated);
  });
});

describe('what a converter adds to data that met no codec is a value', () => {
  class Note extends FrozenFields.text(field(String)) {}
  test.each([
    [Cents, null, (cents) => cents ?? 500, 500],
    [oneOf(Cents, null), null, (cents) => cents ?? 500, 500],
    [oneOf(Cents, 'free'), 'free', (cents) => (cents === 'free' ? 500 : cents), 500],
    [[Cents], [], (list) => (list.length ? list : [500]), [500]],
    [dictOf(Cents), {}, (dict) => ({ fee: 500, ...dict }), { fee: 500 }],
    [dictOf(Cents), { a: 1 }, (dict) => ({ fee: 500, ...dict }), { fee: 500, a: 100 }],
    [
      [oneOf(Cents, Note)],
      [{ text: 'a' }, 2.5],
      (list) => list.map((item) => (item instanceof Note ? item : Math.round(item))),
      [new Note('a'), 250],
    ],
  ])('case %#', (type, a, convert, value) =>
    expect(fromDict(one(type, { convert }), { a }).a).toEqual(value),
  );

  test('unless it can only be data', () => {
    const Length = codec(String, { decode: (text) => text.length, encode: String });
    expect(fromDict(one(Length, { convert: (text) => text ?? 'abc' }), { a: null }).a).toBe(3);
  });

  test('and a record beside a codec is built once', () => {
    const validate = jest.fn();
    const Inner = one(Number, { validate });
    const Unwrapped = codec(Inner, { decode: ({ a }) => a, encode: (a) => new Inner(a) });
    const convert = (data) => data;
    expect(fromDict(one(Unwrapped, { convert }), { a: { a: 1 } }).a).toBe(1);
    fromDict(one([oneOf(Cents, Inner)], { convert }), { a: [1, { a: 2 }] });
    expect(validate.mock.calls.map(([value]) => value)).toEqual([1, 2]);
    expect(faults(() => fromDict(one(Unwrapped, { convert }), { a: 1 }))).toEqual([
      'a: expected an object',
    ]);
  });
});

describe('a constructor in front of a converter', () => {
  test('may hand its data on to a field of the same type', () => {
    const Text = codec(String, { decode: Number, encode: String });
    const convert = (text) => text.trim();
    class Range extends FrozenFields.a(field(Text, { convert })).b(field(Text, { default: 0 })) {
      constructor(a, b = a) {
        super(a, b);
      }
    }
    expect(readings(Range, { a: '2' }, String)).toEqual(['Range(a=2, b=2)']);
  });

  test('never has a value that it passes on decoded', () => {
    class Capped extends FrozenFields.a(field(Cents, { convert: Number })) {
      static normalizes = true;
      constructor(cents) {
        super(Math.min(cents ?? 250, 1000));
      }
    }
    expect(readings(Capped, { a: 2500 })).toEqual([1000]);
    expect(readings(Capped, { a: null })).toEqual([250]);
    expect(faults(() => fromDict(Capped, { a: '2500' }))).toEqual(['a: expected a number']);
  });

  test('that assigns its own fields still gets them decoded and checked', () => {
    const Day = autoclass(Fields.a(field(Date, { convert: (text) => text.trim() })))(
      class {
        constructor(a) {
          this.a = a;
        }
      },
    );
    expect(fromDict(Day, { a: ' 1970-01-01 ' }).a).toEqual(new Date(0));
    expect(() => fromDict(Day, { a: 'junk' })).toThrow('a: expected a real ISO date');
  });
});

test('a record’s field that is named as an alias holds a value too', () => {
  class Aliased extends FrozenFields.cents(field(Cents, { alias: 'a' })) {}
  expect(fromDict(Aliased, new (one(Cents))(250)).cents).toBe(250);
});

test('a schema in a union keeps its values beside a codec with no is, and beside a Map', () => {
  const Vague = codec(Number, { decode: (euros) => euros * 100, encode: (cents) => cents / 100 });
  for (const [type, value, data] of [
    [oneOf(Vague, z.string()), '500', '500'],
    [oneOf(Vague, z.string()), 500, 5],
    [oneOf(Vague, z.boolean()), true, true],
    [oneOf(Vague, z.any()), 500, 5],
    [oneOf(mapOf(String, Integer), z.object({ b: z.string() })), { b: 'x' }, { b: 'x' }],
  ]) {
    const One = one(type);
    expect(wire(new One({ a: value }))).toEqual({ a: data });
    expect(fromDict(One, { a: data }).a).toEqual(value);
  }
});

test('text under coerce reaches a converter as a codec’s value too', () =>
  expect(fromDict(one(Cents, { convert: Math.round }), { a: '2.5' }, { coerce: true }).a).toBe(
    250,
  ));

test('a record’s field that can only be data is decoded', () => {
  const Length = codec(String, { decode: (text) => text.length, encode: String });
  expect(fromDict(one(Length), new Fields.a('abc')).a).toBe(3);
  expect(fromDict(one(Date), new Fields.a('1970-01-01')).a).toEqual(new Date(0));
});

describe('a constructor that builds children of its own class before super()', () => {
  const spellings = {
    new: (Class, depth) => new Class(depth),
    'new.target': (_, depth, target) => new target(depth),
    fromDict: (Class, depth) => fromDict(Class, { depth }),
  };
  describe.each(Object.entries(spellings))('through %s', (_, make) => {
    test.each([
      ['no types', Fields.depth.kids([])],
      ['types', FrozenFields.depth(field(Integer)).kids(field(Array, { default: [] }))],
      ['a tuple', Tuple.depth.kids([])],
      ['extend', extend(class extends Fields.depth {}).kids([])],
    ])('works with %s', (_, base) => {
      class Tree extends base {
        constructor(depth, kids) {
          super(depth, kids ?? (depth ? [make(Tree, depth - 1, new.target)] : []));
        }
      }
      const text = 'Tree(depth=2, kids=[Tree(depth=1, kids=[Tree(depth=0, kids=[])])])';
      expect(readings(Tree, { depth: 2 }, String)).toEqual([text]);
      expect(String(new Tree(2).copy())).toBe(text);
    });
  });

  test('leaves the child its own values', () => {
    let serial = 0;
    class Node extends FrozenFields.name(field({ convert: (name) => `${name}!` }))
      .kids([])
      .id(field({ init: false, factory: () => ++serial })) {
      constructor(name, kids) {
        const helper = kids?.length === 0 ? undefined : new Node(name, []);
        super(name, helper ? [helper] : kids);
      }
    }
    const node = fromDict(Node, { name: 'a', id: 99 });
    expect([node.name, node.id, node.kids[0].name]).toEqual(['a!', 99, 'a!']);
    expect(node.kids[0].id).not.toBe(99);
  });

  test('works in a parent, and under autoclass', () => {
    class Parent extends Fields.depth.kid(null) {
      constructor(depth, kid) {
        super(depth, kid ?? (depth ? new new.target(depth - 1) : null));
      }
    }
    class Child extends extend(Parent).label('none') {}
    expect(String(fromDict(Child, { depth: 1, label: 'top' }))).toBe(
      "Child(depth=1, kid=Child(depth=0, kid=null, label='none'), label='top')",
    );
    const Adopted = autoclass(Fields.depth.kid(null))(
      class Adopted {
        constructor(depth, kid) {
          assignFields(this, [depth, kid ?? (depth ? new Adopted(depth - 1) : null)]);
        }
      },
    );
    expect(readings(Adopted, { depth: 1 }, String)).toEqual([
      'Adopted(depth=1, kid=Adopted(depth=0, kid=null))',
    ]);
  });
});

test('keywords that a constructor changes in place count', () => {
  class Tidy extends FrozenFields.a(field(String, { kwOnly: true })) {
    static normalizes = true;
    constructor(keywords) {
      keywords.a = keywords.a.trim();
      super(keywords);
    }
  }
  expect(readings(Tidy, { a: 'x' })).toEqual(['x']);
  expect(readings(Tidy, { a: ' y ' })).toEqual(['y']);
  expect(new Tidy({ a: 'x' }).copy({ a: ' z ' }).a).toBe('z');
});

test('a constructor on either side of extend may change a value', () => {
  class Parent extends FrozenFields.a(field(Cents)) {
    static normalizes = true;
    constructor(a) {
      super(Math.min(a, 10000));
    }
  }
  class Child extends extend(Parent).b(field(Cents)) {
    static normalizes = true;
    constructor(a, b) {
      super(a, Math.max(b, 0));
    }
  }
  const read = (data) => readings(Child, data, String);
  expect(read({ a: 1, b: 2 })).toEqual(['Child(a=100, b=200)']);
  expect(read({ a: 500, b: 2 })).toEqual(['Child(a=10000, b=200)']);
  expect(read({ a: 1, b: 2 })).toEqual(['Child(a=100, b=200)']);
  expect(read({ a: 1, b: -2 })).toEqual(['Child(a=100, b=0)']);
});

describe('the user’s code in a class runs once for each record', () => {
  let runs;
  const count = () => ++runs;
  const base = () => Fields.a(field(Number, { validate: (n) => n > 0 }));
  const part = () => InheritableFields.a(field(Number, { validate: (n) => n > 0 }));
  // As text, since a formatter would even out just what these try.
  const define = (body, parent) =>
    new Function('Base', 'count', `return class extends Base {${body}}`)(parent, count);
  test.each([
    'constructor(a) { super(a); count(); }',
    '"constructor"(a) { super(a); count(); }',
    'constructor(a) { super(a); count(); return new Proxy(this, {}); }',
    'b = count()',
    '#b = count()',
    'static c = 1; b = count()',
    'static c = 1\n b = count()',
    'm() { return /["{]/ } b = count(); n() { return /[}"]/ }',
    'm() { return `${`{`}` } ["b"] = count()',
    'm() { return "//" } get = count()',
    "m() { return `${0 ? `it's` : ``}` } b = count(); n() { return 'c' }",
    'm(n){return n++/2}b=count();n(n){return n/2}',
  ])('%s', (body) => {
    for (const type of [
      define(body, base()),
      extend(define(body, base())).z(0),
      mix(define(body, part()), InheritableFields.z(0)),
    ]) {
      runs = 0;
      expect(readings(type, { a: 1 })).toEqual([1]);
      expect(faults(() => fromDict(type, { a: 0 }))).toEqual(['a: is not valid']);
      expect(runs).toBe(120);
    }
  });
});

describe('a missing key', () => {
  test.each([
    z.coerce.string(),
    z.coerce.boolean(),
    z.coerce.string().nullable(),
    z3.coerce.string(),
    z3.coerce.boolean(),
    v.pipe(v.unknown(), v.transform(Boolean)),
    { '~standard': { validate: (value) => ({ value: String(value) }) } },
  ])('is missing for a schema that would coerce it, case %#', (schema) => {
    for (const data of [{}, { a: undefined }])
      expect(faults(() => fromDict(one(schema), data))).toEqual(['a: is missing']);
  });

  test.each([
    [z.coerce.string().optional(), undefined],
    [z.coerce.boolean().default(false), false],
    [z.string().default('undefined'), 'undefined'],
    [z.number().catch(1), 1],
    [z3.coerce.string().default('x'), 'x'],
    [v.optional(v.pipe(v.unknown(), v.transform(Number)), '4'), 4],
  ])('is the schema’s to decide if that is optional or has a default, case %#', (schema, value) =>
    expect(fromDict(one(schema), {}).a).toBe(value),
  );

  test('is described as it is read', () =>
    expect(jsonSchemaOf(one(z.coerce.string())).required).toEqual(['a']));
});

describe('whatever is not a primitive goes by value', () => {
  const day = '2025-01-31';
  test.each([
    [Date, day],
    [URL, 'http://localhost/'],
    [[Number], [1]],
    [dictOf(Number), { k: 1 }],
    [setOf(Number), [1]],
    [oneOf(Number, Date), day],
    [codec(String, { decode: (text) => [text], encode: String }), 'a'],
    [z.object({ k: z.number() }), { k: 1 }],
    [Unknown, { k: 1 }],
  ])('in a set and as a key, case %#', (type, data) => {
    const set = fromDict(setOf(type), wire([data, data]));
    const map = fromDict(
      mapOf(type, Number),
      wire([
        [data, 1],
        [data, 2],
      ]),
    );
    const key = fromDict(type, wire(data));
    expect([set.size, set.has(key), map.size, map.get(key)]).toEqual([1, true, 2, 2]);
  });

  test('in an empty collection too, and at construction', () => {
    expect(fromDict(setOf(Date), [])).toBeInstanceOf(ValueSet);
    expect(fromDict(mapOf(Date, Number), [])).toBeInstanceOf(ValueMap);
    expect(new (one(setOf(Date)))(new Set([new Date(0), new Date(0)])).a.size).toBe(1);
    for (const [type, data] of [
      [BigInteger, '1'],
      [Cents, 1],
      [oneOf('a', Integer), 1],
    ])
      expect(fromDict(setOf(type), [data]).constructor).toBe(Set);
  });
});

describe('a value reads back as the member of a union that wrote it', () => {
  class Point extends FrozenFields.x(field(Number)) {}
  const Big = codec(BigInteger, { decode: (n) => [n], encode: ([n]) => n, is: Array.isArray });
  test.each([
    [oneOf(BigInteger, z.number()), [5, 5n]],
    [oneOf(BigInteger, Number), [5, 5n]],
    [oneOf(Big, z.number()), [5, [5n]]],
    [oneOf(Date, z.string()), ['soon', new Date(0)]],
    [oneOf(Point, z.object({ name: z.string() })), [{ name: 'a' }, new Point(1)]],
  ])('case %#', (type, values) => {
    const One = one(type);
    for (const a of values) expect(fromDict(One, wire(new One({ a }))).a).toStrictEqual(a);
  });

  test('what no member writes may still be read', () => {
    expect(fromDict(oneOf(BigInteger, z.boolean()), 5)).toBe(5n);
    expect(fromDict(oneOf(Integer, z.string()), '5', { coerce: true })).toBe(5);
    expect(faults(() => fromDict(oneOf(Point, z.string()), {}))).toEqual(['x: is missing']);
  });
});

test('an array that has a hidden item in the middle is refused, not shifted', () => {
  class Login extends Tuple.user.key(field({ hidden: true, default: '' })).role('') {}
  const items = asTuple(new Login('ann', 'secret', 'admin'));
  for (const unknown of ['ignore', 'error']) {
    expect(faults(() => fromDict(Login, items, { unknown }))).toEqual([
      '2: is not a field. An array has no hidden items. To give those, pass an object.',
    ]);
  }
  expect([...fromDict(Login, ['ann', 'admin'])]).toEqual(['ann', '', 'admin']);
  class Last extends Tuple.user.key(field({ hidden: true, default: '' })) {}
  expect([...fromDict(Last, ['ann', 1], { unknown: 'ignore' })]).toEqual(['ann', '']);
});

test('keys that are ignored are not visited', () => {
  const get = jest.fn();
  const data = Object.defineProperty({ a: 1 }, 'other', { get, enumerable: true });
  expect(fromDict(one(Number), data, { unknown: 'ignore' }).a).toBe(1);
  expect(get).not.toHaveBeenCalled();
});

test('a class is a factory, or a converter', () => {
  class Bag {
    constructor(...args) {
      this.args = args;
    }
  }
  for (const factory of [Set, Map, WeakMap, ValueSet, URLSearchParams, Bag]) {
    const One = class extends Fields.a(field({ factory })) {};
    expect([new One().a, fromDict(One, {}).a]).toEqual([expect.any(factory), expect.any(factory)]);
    expect(new One().a).not.toBe(new One().a);
  }
  expect(new (Fields.a(field(Date, { factory: Date })))().a).toBeInstanceOf(Date);
  const converted = (convert, value) => new (Fields.a(field({ convert })))(value).a;
  expect([converted(Set, [1]), converted(Bag, 1).args]).toEqual([new Set([1]), [1]]);
  expect([converted(String, 1), converted(BigInt, 1)]).toEqual(['1', 1n]);
});

describe('a record as the data for a class with the same declaration', () => {
  const hashed = (text) => `#${text}`;
  const label = field(String, { convert: hashed });
  class Post extends Struct({ id: Integer, label }) {}
  const read = (type, record) => fromDict(type, record, { unknown: 'ignore' });
  const post = new Post({ id: 1, label: 'a' });

  test.each([
    ['the same field', Struct({ label }), '#a'],
    ['the same field in a chain', Fields.label(label), '#a'],
    ['the same converter', Struct({ label: field(String, { convert: hashed, alias: 'l' }) }), '#a'],
    ['another converter', Struct({ label: field(String, { convert: (s) => `${s}!` }) }), '#a!'],
  ])('is converted once by %s', (_kind, type, expected) => {
    expect(read(type, post).label).toBe(expected);
    expect(read([type], [post])[0].label).toBe(expected);
  });

  test('is still validated', () => {
    const Short = Struct({ label: field(String, { convert: hashed, validate: /^.$/ }) });
    expect(faults(() => read(Short, post))).toEqual(['label: must match /^.$/']);
  });

  test('cannot pass on a null that only its own field allows', () => {
    const convert = (value) => value;
    const Lax = Struct({ label: field(String, { convert, nullable: true }) });
    const Strict = Struct({ label: field(String, { convert }) });
    expect(faults(() => read(Strict, new Lax({ label: null })))).toEqual([
      'label: expected a string',
    ]);
  });
});
