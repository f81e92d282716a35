import { extend, field, Fields, fieldsOf, isRecord, kw, Tuple } from 'fieldchain';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { refusal } from '../../support/errors';

const names = (source) => fieldsOf(source).map((entry) => entry.name);

describe('links', () => {
  test('collect names and defaults', () => {
    expect(fieldsOf(Fields.a['content-type'].c(3))).toEqual([
      { name: 'a', required: true },
      { name: 'content-type', required: true },
      { name: 'c', required: false, default: 3 },
    ]);
  });

  test('can be saved and branched', () => {
    const base = Fields.id;
    expect([base.a, base.b, base(1), base].map(String)).toEqual([
      'Fields.id.a',
      'Fields.id.b',
      'Fields.id(1)',
      'Fields.id',
    ]);
    expect(names(base)).toEqual(['id']);
    expect(names(base.c)).toEqual(['id', 'c']);
  });

  test('take undefined and functions as defaults', () => {
    const callback = () => 1;
    expect({ ...new (Fields.a(undefined).b(callback))() }).toStrictEqual({
      a: undefined,
      b: callback,
    });
  });

  test('ignore an empty call', () => {
    expect(Fields().a().b()).toBe(Fields.a.b);
    expect(new (Fields.a()(5))().a).toBe(5);
  });

  test('cannot be changed', () => {
    const link = Fields.a;
    expect([
      Reflect.set(link, 'b', 1),
      Reflect.defineProperty(link, 'b', { value: 1 }),
      Reflect.setPrototypeOf(link, null),
    ]).toEqual([false, false, false]);
    delete link.name;
    expect([Object.isFrozen(link), String(link.name)]).toEqual([true, 'Fields.a.name']);
    expect(Reflect.ownKeys(link)).toEqual([]);
    expect(Object.hasOwn(link, 'name')).toBe(false);
    expect(String(link.b)).toBe('Fields.a.b');
  });

  test.each([
    'name',
    'length',
    'size',
    'from',
    'of',
    'type',
    'default',
    'class',
    'arguments',
    'caller',
    'größe',
    '名前',
    '__typename',
    '__v',
    'hasOwnProperty',
    'thenable',
    'recall',
    'a__b__',
    '01',
    '-1',
    '4294967295',
    'notequals',
    'equalsTo',
    '',
  ])('%j is an ordinary field', (name) => {
    class Named extends Fields[name].other {}
    expect(Object.entries(new Named(1, 2))).toEqual([
      [name, 1],
      ['other', 2],
    ]);
  });

  test.each([
    'then',
    'toJSON',
    '$$typeof',
    'asymmetricMatch',
    '_isMockFunction',
    '__esModule',
    '__proto__',
    '__wrapped__',
    '__v_raw',
    '@@__IMMUTABLE_RECORD__@@',
    Symbol.iterator,
    Symbol('x'),
  ])('%s declares no field', (key) => expect(Fields.a[key]).toBeUndefined());

  test('survive the usual probes, even when they could not be sealed', async () => {
    const link = Fields.a.a;
    expect(await link).toBe(link);
    expect(link.valueOf()).toBe(link);
    expect(link.constructor.name).toBe('Chain');
    expect(JSON.stringify({ link })).toBe('{}');
    expect('then' in link).toBe(false);
    expect(link).toBeInstanceOf(Function);
    expect(link['~standard'].vendor).toBe('fieldchain');
  });

  test('work through call, apply and bind', () => {
    expect(String(Fields.a.call(null, 1))).toBe('Fields.a(1)');
    expect(String(Fields.a.b.apply(null, [1, 2]))).toBe('FieldsBase(a=1, b=2)');
    expect(String(Fields.a.b.bind(null, 1)(2))).toBe('FieldsBase(a=1, b=2)');
    expect(Fields.a.apply(Fields)).toBe(Fields.a);
  });

  test('do not drop a reserved name silently', () => {
    expect(refusal(() => Fields.id.call(null))).toBe(
      "Fields.id: 'call' cannot be a field. Rename it.",
    );
    expect(() => class extends Fields.id.constructor {}).toThrow('not a constructor');
  });

  test.each(['call', 'apply', 'bind', 'toString', 'valueOf'])('refuse %s as a field', (name) => {
    const message = `Fields.id: '${name}' cannot be a field. Rename it.`;
    expect(refusal(() => class extends Fields.id[name] {})).toBe(message);
    expect(refusal(() => Fields.id[name].next)).toBe(message);
  });

  test('are Standard Schemas to the in operator', () =>
    expect('~standard' in Fields.unsealed).toBe(true));

  test('describe themselves', () => {
    const link = Tuple.a['b-c']('x').d(field({ default: 1 }));
    const text = "Tuple.a['b-c']('x').d(field(...))";
    expect([String(link), link.toString(), inspect(link)]).toEqual([text, text, text]);
    expect(`${Fields}`).toBe('Fields');
  });
});

describe('inline records', () => {
  test('come from new, or from a call that cannot be a default', () => {
    expect(String(new Fields.name.size('Pepperoni', 'large'))).toBe(
      "FieldsBase(name='Pepperoni', size='large')",
    );
    expect(String(Tuple.x.y(1, 2))).toBe('TupleBase(x=1, y=2)');
    expect(String(Fields.x.y(0)(1))).toBe('FieldsBase(x=1, y=0)');
    expect(String(Fields.x(kw({ x: 1 })))).toBe('FieldsBase(x=1)');
    expect(isRecord(Fields.x.y(1))).toBe(false);
  });

  test('share a class by builder and names', () => {
    const first = Fields.x.y(1, 2);
    void Fields.other.x;
    expect(first.equals(Fields.x.y(1, 2))).toBe(true);
    expect(first instanceof Fields.x.y).toBe(true);
    expect(first instanceof Tuple.x.y).toBe(false);
    expect(first.equals(Fields.y.x(2, 1))).toBe(false);
  });

  test('share a class by primitive defaults too', () => {
    const defaults = [0, -0, NaN, '0', 0n, null, undefined, false, Symbol.iterator];
    const classes = () => defaults.map((value) => Fields.x.y(value).z(1)(5).constructor);
    const first = classes();
    classes().forEach((Class, at) => expect(Class).toBe(first[at]));
    expect(new Set(first).size).toBe(defaults.length);
    expect(Fields.x([])).not.toBe(Fields.x([]));
  });

  test('keep every rule once their names are hot', () => {
    class Parent extends Fields.hot {}
    for (let n = 0; n < 100; n++)
      expect(String(Fields.hot.name(n, 0))).toBe(`FieldsBase(hot=${n}, name=0)`);
    for (let n = 0; n < 100; n++) expect(Fields.hot.size(0)(n).size).toBe(0);
    expect([Parent.size, Parent.name, Reflect.ownKeys(Fields.hot)]).toEqual([
      undefined,
      'Parent',
      [],
    ]);
    Parent.size = 1;
    expect(() => (Fields.hot.size = 1)).toThrow(TypeError);
    expect([Parent.size, String(Fields.hot.size)]).toEqual([1, 'Fields.hot.size']);
  });

  test('refuse a second field()', () => {
    expect(refusal(() => Fields.a(1)(field({})))).toBe(
      "Fields.a: field 'a' takes one field() and nothing else. Merge them.",
    );
  });
});

describe('a subclass', () => {
  test('is an ordinary class before and after its first instance', () => {
    class Pizza extends Fields.name.size {
      static count = 0;
      static make() {
        return new this('a', 'b');
      }
    }
    for (const round of [1, 2]) {
      Pizza[`late${round}`] = round;
      expect([Pizza.typo, Pizza.size, Pizza.name, Pizza.count]).toEqual([
        undefined,
        undefined,
        'Pizza',
        0,
      ]);
      expect(Object.hasOwn(Pizza, `late${round}`)).toBe(true);
      expect(['typo' in Pizza, '~standard' in Pizza]).toEqual([false, true]);
      expect(String(Pizza)).toMatch(/^class Pizza/);
      expect(inspect(Pizza)).toMatch(/^\[class Pizza/);
      expect(Fields.name.size('a', 'b') instanceof Pizza).toBe(false);
      expect(Pizza.make() instanceof Fields.name.size).toBe(true);
    }
  });

  test('loses the Proxy at its first instance, or a grandchild’s', () => {
    class Parent extends Fields.p {}
    class Child extends Parent {}
    expect(Object.getPrototypeOf(Parent) === Fields.p).toBe(true);
    expect(String(new Child(1))).toBe('Child(p=1)');
    expect(Object.getPrototypeOf(Parent)).toBe(Fields.p.prototype.constructor);
    expect(Object.getPrototypeOf(Child)).toBe(Parent);
  });

  test('works when it is frozen', () => {
    const Frozen = Object.freeze(class Frozen extends Fields.a {});
    expect([new Frozen(1), new Frozen(2)].map(String)).toEqual(['Frozen(a=1)', 'Frozen(a=2)']);
    expect(Frozen.typo).toBeUndefined();
  });

  test.each([Fields, Tuple])('may call its base with apply, as ES5 does (%s)', (builder) => {
    const base = builder.a.b;
    function Old(...args) {
      return base.apply(this, args) || this;
    }
    Old.prototype = Object.create(base.prototype, { constructor: { value: Old } });
    expect(String(new Old(1, 2).copy({ b: 3 }))).toBe('Old(a=1, b=3)');
  });

  test('may call a base whose own parent comes from another realm', () => {
    const base = extend(EventEmitter).a.prototype.constructor;
    function Old(a) {
      return base.call(this, a) || this;
    }
    Old.prototype = Object.create(base.prototype, { constructor: { value: Old } });
    expect([String(new Old(1)), new Old(1).listenerCount('x')]).toEqual(['Old(a=1)', 0]);
  });

  test.each([Object, Fields.a])('inherits a static call or apply past extend', (root) => {
    class Service extends root {
      static call = () => 'called';
      static apply = () => 'applied';
    }
    class Job extends extend(Service).id {}
    expect([Job.call(), Job.apply()]).toEqual(['called', 'applied']);
  });
});

describe('sealing', () => {
  test.each([
    [() => Fields, 'Fields: has no fields. Name at least one, as in .name.size.'],
    [() => Fields(1), 'Fields: has no field to take a default. Name one first, as in .size(1).'],
    [() => Fields.a.b.a, "Fields.a.b.a: field 'a' is declared twice. Remove one."],
    [
      () => Fields.a(1).b,
      "Fields.a.b: required field 'b' follows 'a', which has a default. Move it earlier, give it a default, or make it kwOnly.",
    ],
    [() => Fields[0], "Fields.0: field '0' is an array index. Rename it."],
    [() => Fields[120], "Fields.120: field '120' is an array index. Rename it."],
    [
      () => Fields.equals,
      "Fields.equals: field 'equals' has a name that other code calls by protocol. Rename it.",
    ],
    [
      () => Fields.compare,
      "Fields.compare: field 'compare' has a name that other code calls by protocol. Rename it.",
    ],
    [
      () => Tuple.hashCode,
      "Tuple.hashCode: field 'hashCode' has a name that other code calls by protocol. Rename it.",
    ],
    [
      () => Tuple.length,
      "Tuple.length: field 'length' is one that a tuple needs for itself. Rename it.",
    ],
  ])('refuses case %#', (chain, message) =>
    expect(refusal(() => class extends chain() {})).toBe(message),
  );

  test('takes 1,000 fields and no more', () => {
    const values = Array.from({ length: 1000 }, (_, index) => index);
    const link = values.reduce((chain, index) => chain[`f${index}`], Fields);
    expect(new link(...values).copy({ f0: 1 }).f999).toBe(999);
    expect(refusal(() => new link.extra())).toMatch(
      /\.\.\.: field 'extra' is past the limit of 1,000 fields. Split the record.$/,
    );
  });

  test('lets a field shadow any other method', () => {
    class Bounds extends Fields.gt.lt.copy {}
    expect(new Bounds(1, 2, 3).le(new Bounds(1, 3, 0))).toBe(true);
    expect(new Bounds(1, 2, 3).gt).toBe(1);
    const entries = Tuple.keys.values.map.every(1, 2, 3, 4).copy({ map: 5 });
    expect(String(entries)).toBe('TupleBase(keys=1, values=2, map=5, every=4)');
    expect(entries.equals([1, 2, 5, 4])).toBe(true);
    expect(JSON.stringify(entries)).toBe('[1,2,5,4]');
  });
});

test('a runtime without weak references still shares classes', () => {
  const { FinalizationRegistry } = globalThis;
  delete globalThis.FinalizationRegistry;
  try {
    const first = Fields.unweak;
    void Fields.between;
    expect(Fields.unweak).toBe(first);
  } finally {
    globalThis.FinalizationRegistry = FinalizationRegistry;
  }
});
