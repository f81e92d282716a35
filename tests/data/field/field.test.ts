import {
  asDict,
  asTuple,
  BareFields,
  compare,
  ComparableMixin,
  field,
  Fields,
  fieldsOf,
  FrozenFields,
  hash,
  kw,
  SlotsFields,
  Tuple,
  ValidationError,
} from 'fieldchain';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { computed, reactive } from 'vue';
import { faults, refusal, thrownBy } from '../../support/errors';

const one = (options, builder = Fields) => class One extends builder.a(field(options)) {};
const positive = { 'must be positive': (n) => n > 0 };

describe('field()', () => {
  test.each([
    [1, 'got number. Pass a type or options, as in field(String) or field({ default: 1 }).'],
    [{ defualt: 1 }, "unknown option 'defualt'. Did you mean 'default'?"],
    [{ default: 1, factory: Array }, "'factory' and 'default' conflict. Keep one."],
    [{ lazy: true }, "'lazy' needs a 'factory'. Add one."],
    [
      { init: false },
      "'init: false' leaves the field without a value. Add a 'default' or a 'factory'.",
    ],
    [{ init: false, kwOnly: true, default: 1 }, "'kwOnly' and 'init: false' conflict. Keep one."],
    [
      { default: null, nullable: false },
      "a null 'default' needs 'nullable'. Remove 'nullable: false'.",
    ],
    [{ hidden: true, repr: String }, "a 'hidden' field is never printed. Remove 'repr'."],
    [{ factory: [] }, "'factory' must be a function; got Array."],
    [{ readonly: 'yes' }, "'readonly' must be true or false; got string."],
    [
      { type: undefined },
      "'type' must be a class, a type such as Integer, [T], () => T or a Standard Schema; got undefined.",
    ],
    [
      { type: [String, Number] },
      "'type' must be a class, a type such as Integer, [T], () => T or a Standard Schema; got Array.",
    ],
    [{ convert: [Number, 1] }, "'convert' must be a function or a list of them; got Array."],
  ])('refuses %j', (options, message) =>
    expect(refusal(() => field(options))).toBe(`field: ${message}`),
  );

  test('shows in fieldsOf', () => {
    expect(fieldsOf(one({ doc: 'text', metadata: { unit: 'm' }, default: 1 }))[0]).toMatchObject({
      name: 'a',
      required: false,
      default: 1,
      doc: 'text',
      metadata: { unit: 'm' },
    });
  });

  test.each([
    [
      () => one({ factory: Array, lazy: true }, Tuple),
      "Tuple.a: field 'a' cannot be lazy in a frozen array. Use FrozenFields.",
    ],
    [
      () => one({ compare: false }, Tuple),
      "Tuple.a: field 'a' cannot set compare: it compares as a plain array. Use Fields.",
    ],
    [
      () => one({ type: String }, ComparableMixin),
      "ComparableMixin.a: field 'a' has options that need a constructor. Put them on the chain that has one.",
    ],
    [
      () => new (Fields.a.b(field({ alias: 'a' })))(),
      "Fields.a.b: field 'b' shares the JSON key 'a' with another. Change the alias.",
    ],
  ])('is refused where it means nothing, case %#', (define, message) =>
    expect(refusal(define)).toBe(message),
  );
});

describe.each([Fields, FrozenFields, SlotsFields, Tuple])('on %s', (builder) => {
  test('the steps run in the documented order', () => {
    const log = [];
    const traced = (name) =>
      field({
        factory: () => log.push(`default ${name}`),
        convert: (value) => (log.push(`convert ${name}`), value),
        type: { '~standard': { validate: (value) => (log.push(`type ${name}`), { value }) } },
        validate: (_, self) => void log.push(`validate ${name} ${self.b}`),
        onSet: (value, previous) => log.push(`onSet ${name} ${value} ${previous}`),
      });
    new (builder.a(traced('a')).b(traced('b')))();
    expect(log).toEqual([
      'default a',
      'convert a',
      'type a',
      'default b',
      'convert b',
      'type b',
      'validate a 4',
      'validate b 4',
      'onSet a 1 undefined',
      'onSet b 4 undefined',
    ]);
  });

  test('factories see earlier fields, and copy neither converts nor makes again', () => {
    let serial = 0;
    class Item extends builder
      .cents(field({ convert: [Number, (n) => n * 100] }))
      .label(field({ factory: (self) => `${self.cents}c` }))
      .id(field({ factory: () => ++serial, init: false }))
      .tags(field({ default: [], kwOnly: true })) {}
    const item = new Item('2');
    expect(asTuple(item.copy({ tags: [1] }))).toEqual([200, '200c', 1, [1]]);
    expect(item.copy({ cents: 200 }).cents).toBe(20000);
    expect(item.tags).not.toBe(new Item(1).tags);
    expect(refusal(() => new Item(1, kw({ id: 1 })))).toBe(
      "Item: 'id' is not an argument. Leave it out.",
    );
    expect(refusal(() => item.copy({ id: 1 }))).toBe(
      "Item: 'id' is not an argument. Leave it out.",
    );
    expect(refusal(() => new Item(1, 'a', []))).toContain('Pass the rest by keyword.');
  });

  test('one error reports every failing field', () => {
    class House extends builder
      .name(field({ type: String }))
      .floors(field({ default: 0, validate: positive })) {}
    const error = thrownBy(() => new House(5));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues).toEqual([
      { path: ['name'], message: 'expected a string' },
      { path: ['floors'], message: 'must be positive' },
    ]);
    expect(error.message).toBe(
      'House:\n  name: expected a string (got 5)\n  floors: must be positive (got 0)',
    );
    expect(thrownBy(() => new House('a', 1).copy({ floors: -1 })).message).toBe(
      'House: floors: must be positive (got -1)',
    );
  });
});

describe('type', () => {
  class Engine {}
  test.each([
    [String, 'a', Object('a'), 'a: expected a string'],
    [Number, 1, NaN, 'a: expected a number'],
    [Boolean, false, 0, 'a: expected a boolean'],
    [BigInt, 1n, 1, 'a: expected a bigint'],
    [Symbol, Symbol.iterator, 'a', 'a: expected a symbol'],
    [Function, String, {}, 'a: expected a function'],
    [Object, [], null, 'a: expected an object'],
    [Array, runInNewContext('[]'), {}, 'a: expected an array'],
    [Date, runInNewContext('new Date()'), new Date(NaN), 'a: expected a valid Date'],
    [Date, new Date(), '2025-01-01', 'a: expected a valid Date'],
    [Map, runInNewContext('new Map()'), new Set(), 'a: expected an instance of Map'],
    [Engine, new Engine(), {}, 'a: expected an instance of Engine'],
    [() => Engine, new Engine(), undefined, 'a: expected an instance of Engine'],
    [Tuple.x.y, Tuple.x.y(1, 2), [1, 2], 'a: expected an instance of TupleBase'],
    [[Number], [1], 1, 'a: expected an array'],
    [[[Number]], [[1]], [[], [1, 'x']], 'a.1.1: expected a number'],
  ])('case %#', (type, good, bad, fault) => {
    const One = one({ type });
    expect(new One({ a: good }).a).toBe(good);
    expect(faults(() => new One({ a: bad }))).toEqual([fault]);
  });

  test('a function that gives no type is the program’s mistake', () => {
    expect(refusal(() => new (one({ type: (value) => value > 0 }))(1))).toBe(
      "Fields.a: field 'a' has a type function that gives no type. Write type: () => SomeClass.",
    );
  });

  test('null skips conversion and checks only where it is allowed', () => {
    const checks = { type: String, convert: (text) => text.trim(), validate: /a/ };
    expect([
      new (one({ ...checks, nullable: true }))(null).a,
      new (one({ ...checks, default: null }))().a,
    ]).toEqual([null, null]);
    expect(faults(() => new (one({ type: String }))(null))).toEqual(['a: expected a string']);
  });
});

describe('validate', () => {
  test.each([
    [(n) => n > 1, 'is not valid'],
    [(n) => n > 1 || 'too small', 'too small'],
    [{ first: () => true, second: (n) => n - 1 }, 'second'],
    [[() => {}, (n) => n > 1 || 'first', (n) => n > 1 || 'later'], 'first'],
  ])('case %#', (validate, message) => {
    expect(new (one({ validate }))(2).a).toBe(2);
    expect(faults(() => new (one({ validate }))(1))).toEqual([`a: ${message}`]);
  });

  test('keeps what was thrown', () => {
    const cause = new RangeError('no');
    const raise = () => {
      throw cause;
    };
    for (const option of ['validate', 'convert', 'factory', 'onSet']) {
      const error = thrownBy(() => new (one({ [option]: raise }))(undefined));
      expect([error.issues, error.cause]).toEqual([[{ path: ['a'], message: 'no', cause }], cause]);
    }
  });

  test('takes in the issues of a nested record', () => {
    const Inner = one({ type: String });
    expect(faults(() => new (one({ convert: (value) => new Inner(value) }))(1))).toEqual([
      'a.a: expected a string',
    ]);
  });

  test('adds no issue for reading a field that has failed', () => {
    class Range extends Fields.low(field({ type: Number })).high(
      field({ validate: (high, self) => high >= self.low }),
    ) {}
    expect(faults(() => new Range('x', 1))).toEqual(['low: expected a number']);
  });

  test('refuses a promise', () => {
    expect(refusal(() => new (one({ validate: () => Promise.reject(new Error()) }))(1))).toBe(
      "Fields.a: field 'a' has an async validator. Await that check first, then build the record.",
    );
  });
});

describe('assignment', () => {
  test('converts, checks, and keeps the old value if it is refused', () => {
    const onSet = jest.fn((value) => {
      if (value === 13) throw new Error('unlucky');
    });
    const record = new (one({ convert: Number, validate: positive, onSet }))(1);
    record.a = '2';
    expect(onSet).toHaveBeenLastCalledWith(2, 1, record);
    expect(faults(() => (record.a = 0))).toEqual(['a: must be positive']);
    expect(faults(() => (record.a = 13))).toEqual(['a: unlucky']);
    expect(record.a).toBe(2);
  });

  test('throws on a readonly field, or a record that was frozen later', () => {
    const message = "One: field 'a' is read-only. Use copy() to get a changed record.";
    expect(refusal(() => (new (one({ readonly: true }))(1).a = 2))).toBe(message);
    expect(refusal(() => (Object.freeze(new (one({ type: Number }))(1)).a = 2))).toBe(message);
    expect(Object.assign(new (one({ type: Number }, SlotsFields))(1), { a: 2 }).a).toBe(2);
  });

  test('is a plain store where no option acts on it', () => {
    expect(Object.getOwnPropertyDescriptors(new (one({ factory: () => 1, alias: 'b' }))())).toEqual(
      { a: { value: 1, writable: true, enumerable: true, configurable: true } },
    );
  });
});

describe('lazy', () => {
  test.each([Fields, FrozenFields])(
    'runs once, on the first read, with the checks (%s)',
    (builder) => {
      const factory = jest.fn(() => '5');
      const One = one({ factory, lazy: true, convert: Number }, builder);
      const record = new One();
      expect([new One(1).a, factory.mock.calls.length]).toEqual([1, 0]);
      expect([record.a, record.a, factory.mock.calls.length]).toEqual([5, 5, 1]);
    },
  );

  test('is not read to compare records of two classes', () => {
    const factory = jest.fn();
    class Parent extends Fields.a(field({ factory, lazy: true })) {}
    class Child extends Parent {}
    expect([new Parent().equals(new Child()), factory.mock.calls.length]).toEqual([false, 0]);
  });

  test('tries again after a failure, and refuses to read itself', () => {
    let next = 0;
    const record = new (one({ factory: () => next++, lazy: true, validate: positive }))();
    expect(faults(() => record.a)).toEqual(['a: must be positive']);
    expect(record.a).toBe(1);
    expect(refusal(() => new (one({ factory: (self) => self.a, lazy: true }))().a)).toBe(
      "One: field 'a' is read by its own factory. Break the loop.",
    );
  });
});

test('compare and repr', () => {
  class Word extends Fields.text(
    field({ compare: (text) => text.toLowerCase(), repr: (text) => `<${text}>`, nullable: true }),
  ).seen(field({ compare: false, repr: false })) {}
  const [a, b] = [new Word('A', 1), new Word('a', 2)];
  expect([
    a.equals(b),
    compare(a, b),
    hash(a) === hash(b),
    a.lt(new Word('B', 0)),
    a.equals(new Word(null, 1)),
  ]).toEqual([true, 0, true, true, false]);
  expect([String(a), inspect(a)]).toEqual(['Word(text=<A>)', 'Word(text=<A>)']);
  expect(new (one({ compare: false }))(1).equals({})).toBe(false);
});

describe('hidden', () => {
  test.each([Fields, BareFields, Tuple])(
    'is left out of printing, asDict and JSON on %s',
    (builder) => {
      const record = builder.user.key(field({ hidden: true }))('ann', 'secret');
      expect(inspect(record)).toMatch(/Base\(user='ann'\)$/);
      expect(asDict(record)).toEqual({ user: 'ann' });
      expect(JSON.stringify([record])).toBe(builder === Tuple ? '[["ann"]]' : '[{"user":"ann"}]');
      expect(record.key).toBe('secret');
    },
  );

  test.each([
    { type: Number },
    { validate: (value) => `bad: ${value}` },
    { convert: (value) => JSON.parse(value) },
    {
      type: {
        '~standard': { validate: (value) => ({ issues: [{ message: value, path: [value] }] }) },
      },
    },
  ])('never appears in an error, case %#', (options) => {
    const error = thrownBy(() => new (one({ ...options, hidden: true }))('secret'));
    expect(error.issues[0].path).toEqual(['a']);
    expect(inspect(error, { depth: null })).not.toMatch(/secret/);
  });
});

describe('a checked or lazy field', () => {
  class House extends Fields.name
    .floors(field({ validate: positive }))
    .rooms(field({ lazy: true, factory: (self) => [self.floors] })) {}
  const data = { name: 'a', floors: 2, rooms: [2] };

  test('looks like plain data', () => {
    const house = () => new House('a', 2);
    expect({ ...house() }).toStrictEqual(data);
    expect(Object.keys(house())).toEqual(Object.keys(data));
    expect(JSON.stringify(house())).toBe(JSON.stringify(data));
    expect(structuredClone(house())).toEqual(data);
    expect(house()).toEqual(data);
    expect(house()).not.toEqual(new House('a', 3));
  });

  test('works inside Vue’s reactive', () => {
    const house = reactive(new House('a', 2));
    const text = computed(() => String(house));
    expect(text.value).toBe("House(name='a', floors=2, rooms=[2])");
    house.floors = 3;
    expect(text.value).toBe("House(name='a', floors=3, rooms=[2])");
    expect(faults(() => (house.floors = 0))).toEqual(['floors: must be positive']);
    expect(house.copy().equals(new House('a', 3, [2]))).toBe(true);
  });
});

test('ValidationError can be thrown and subclassed by users', () => {
  class Special extends ValidationError {}
  expect(new ValidationError('no').issues).toEqual([{ path: [], message: 'no' }]);
  expect([
    new Special('a') instanceof ValidationError,
    new ValidationError('a') instanceof Special,
    new Error() instanceof ValidationError,
  ]).toEqual([true, false, false]);
});
