import {
  asDict,
  ComparableMixin,
  dictOf,
  extend,
  field,
  Fields,
  fromDict,
  Tuple,
  ValueSet,
} from 'fieldchain';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { faults, refusal, thrownBy } from '../support/errors';

class Position extends Tuple.lat(field({ type: Number })).lon(field({ type: Number })) {}
class Stop extends Fields.stopName(field({ type: String, alias: 'stop_name' }))
  .at(field({ type: Position }))
  .code(field({ default: '', hidden: true })) {}
class Trip extends Fields.id(field({ type: Number, validate: (id) => id > 0 }))
  .starts(field({ type: Date }))
  .stops(field({ type: [Stop], default: [] }))
  .next(field({ type: () => Trip, default: null }))
  .revision(field({ default: 0, init: false })) {}

const trip = new Trip(
  1,
  new Date(0),
  [new Stop('Quay', new Position(1, 2))],
  new Trip(2, new Date(1e15)),
);
trip.revision = 3;
const valid = { id: 1, starts: '2025-01-31' };

test('format 1 is what is written, and opens whole', () => {
  const stored = JSON.parse(readFileSync(join(__dirname, '../formats/record-1.json'), 'utf8'));
  expect(JSON.stringify(trip)).toBe(JSON.stringify(stored));
  expect(fromDict(Trip, stored).equals(trip)).toBe(true);
  expect(fromDict(Trip, stored).stops[0].at).toBeInstanceOf(Position);
});

describe('JSON.stringify', () => {
  test('leaves hidden fields out at every depth, and keeps other own properties', () => {
    const stop = Object.assign(new Stop('a', new Position(1, 2), 'secret'), { extra: 1 });
    expect(JSON.stringify({ deep: [Fields.a.b([stop], 0)] })).toBe(
      '{"deep":[{"a":[{"stop_name":"a","at":[1,2],"extra":1}],"b":0}]}',
    );
    expect(Object.keys(asDict(stop))).toEqual(['stopName', 'at']);
  });

  test.each([
    [new Map([[1, new Set([2])]]), '[[1,[2]]]'],
    [[{ deep: new Set(['a']) }], '[{"deep":["a"]}]'],
    [new ValueSet([new Position(1, 2)]), '[[1,2]]'],
    [Object.assign(new (class Holder {})(), { all: new Set([1]) }), '{"all":[1]}'],
  ])('writes a Map as pairs and a Set as an array, case %#', (value, text) => {
    const record = Fields.a.b(1, value);
    expect(JSON.stringify(record)).toBe(`{"a":1,"b":${text}}`);
    expect(record.toJSON()).toEqual({ ...record });
  });

  test('refuses a cycle through copies, and what cannot be listed', () => {
    const aliased = new (Fields.a(field({ alias: 'b' })))(1);
    aliased.a = aliased;
    const mapped = Fields.a.b(new Map(), 1);
    mapped.b = mapped;
    const inside = Fields.a.b(new Set(), 1);
    inside.a.add([inside]);
    for (const record of [aliased, mapped, inside])
      expect(refusal(() => JSON.stringify(record))).toMatch(
        /^FieldsBase: .*circular structure in field '[ab]'/,
      );
    expect(refusal(() => JSON.stringify(Fields.a.b(1, [new WeakMap()])))).toBe(
      "FieldsBase: JSON cannot carry the WeakMap in field 'b'. Hide the field, or override toJSON.",
    );
  });

  test('shows a replacer the records and the dates', () => {
    const seen = [];
    JSON.stringify(Fields.a.b([new Position(1, 2)], new Date(0)), function (key, value) {
      if (typeof this[key] === 'object') seen.push(this[key].constructor.name);
      return value;
    });
    expect(seen).toEqual(['FieldsBase', 'Array', 'Position', 'Date']);
  });

  test('leaves bigints and cycles to the runtime, and trusts a toJSON', () => {
    const cycle = [];
    cycle.push(cycle);
    expect(() => JSON.stringify(Fields.a.b(1, 1n))).toThrow('BigInt');
    expect(() => JSON.stringify(Fields.a.b(1, cycle))).toThrow('circular');
    expect(JSON.stringify(Fields.a.b(1, Object.assign(new Set(), { toJSON: () => 2 })))).toBe(
      '{"a":1,"b":2}',
    );
  });
});

describe('fromDict', () => {
  test('reports all issues at once, by the input’s keys', () => {
    const data = {
      id: 0,
      stopz: 1,
      stops: [{ stop_name: 5, at: [1, 'x', 3] }, null],
      next: { starts: 1 },
    };
    expect(faults(() => fromDict(Trip, data)).sort()).toEqual([
      'id: is not valid',
      'next.id: is missing',
      'next.starts: expected a valid Date',
      'starts: is missing',
      'stops.0.at.1: expected a number',
      "stops.0.at.2: is not a field. Use '0', '1'.",
      'stops.0.stop_name: expected a string',
      'stops.1: expected an object',
      "stopz: is not a field. Did you mean 'stops'?",
    ]);
    expect(thrownBy(() => fromDict(Trip, { ...valid, stops: [{ at: [1, 2] }] })).message).toBe(
      'Trip: stops[0].stop_name: is missing',
    );
  });

  test('can ignore unknown keys, at every depth', () => {
    expect(
      fromDict(Trip, { ...valid, a: 1, next: { ...valid, b: 1 } }, { unknown: 'ignore' }).next.id,
    ).toBe(1);
    expect(refusal(() => fromDict(Trip, valid, { unknown: 'skip' }))).toBe(
      "fromDict: its options are not understood. Pass { unknown: 'error' } or { unknown: 'ignore' }.",
    );
    expect(refusal(() => fromDict({}, Trip))).toBe(
      'fromDict: got Object. Pass a record class or another type, then the data.',
    );
  });

  test('takes a database row, with real dates and any prototype', () => {
    const row = Object.assign(new (class Row {})(), { id: 1, starts: new Date(5), next: trip });
    expect(fromDict(Trip, row).next).toBe(trip);
    expect([...fromDict(Position, { lon: 2, lat: 1 })]).toEqual([1, 2]);
  });

  test('takes a record by its names, and converts nothing twice', () => {
    class Job extends Fields.cents(field({ convert: (n) => n * 100 })).maxTries(
      field({ alias: 'max_tries', default: 1 }),
    ) {}
    const job = new Job(2, 5);
    for (const unknown of ['ignore', 'error']) {
      expect(fromDict(Job, job, { unknown })).toStrictEqual(job);
      expect(fromDict(Job, job, { unknown })).not.toBe(job);
    }
    expect(fromDict(Job, Fields.cents.maxTries(2, 5))).toStrictEqual(job);
    class Login extends Tuple.key(field({ hidden: true })).user {}
    expect([...fromDict(Login, new Login('secret', 'ann'))]).toEqual(['secret', 'ann']);
  });

  test('takes hidden fields in, and leaves the input alone', () => {
    const data = { ...valid, stops: [{ stop_name: 'a', at: [1, 2], code: 'c' }] };
    const before = JSON.stringify(data);
    expect(fromDict(Trip, data).stops[0].code).toBe('c');
    expect([JSON.stringify(data), Object.getPrototypeOf(data.stops[0])]).toEqual([
      before,
      Object.prototype,
    ]);
  });

  test('converts once, then revives; and works through extend and on a chain', () => {
    class Parent extends Fields.at(field({ convert: (text) => text.trim(), type: Date })) {}
    class Child extends extend(Parent).n(field({ convert: (n) => n + 1, type: Number })) {}
    expect({ ...fromDict(Child, { at: ' 1970-01-01 ', n: 1 }) }).toEqual({ at: new Date(0), n: 2 });
    expect(faults(() => fromDict(Child, { at: 'x', n: 'x' })).length).toBe(2);
    expect(fromDict(Fields.value, { value: { value: 1 } }).value).toEqual({ value: 1 });
  });

  test('runs the user’s constructor on revived values, and reports what it throws', () => {
    class Recent extends Fields.at(field({ type: Date })) {
      constructor(at) {
        if (at.getUTCFullYear() < 2000) throw new RangeError('too old');
        super(at);
      }
    }
    expect(fromDict(Recent, { at: '2001-01-01' })).toBeInstanceOf(Recent);
    expect(
      faults(() =>
        fromDict(Fields.list(field({ type: [Recent] })), { list: [{ at: '1999-01-01' }] }),
      ),
    ).toEqual(['list.0: too old']);
    class Swapped extends Fields.a.b {
      constructor(b, a) {
        super(a, b);
      }
    }
    expect(refusal(() => fromDict(Swapped, { a: 1, b: 2 }))).toMatch(
      /^Swapped: field 'a' was given 1, but the class stored 2\. .* call the constructor yourself for data\.$/,
    );
  });
});

describe('fromDict on untrusted data', () => {
  test.each([null, undefined, 1, 'a', [], new Map()])('refuses %p', (data) =>
    expect(faults(() => fromDict(Trip, data))).toEqual([': expected an object']),
  );

  test('pollutes nothing', () => {
    const data = JSON.parse('{"a":1,"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}');
    expect(faults(() => fromDict(Fields.a, data)).map((fault) => fault.split(':')[0])).toEqual([
      '__proto__',
      'constructor',
    ]);
    expect([fromDict(Fields.a, data, { unknown: 'ignore' }).bad, {}.bad]).toEqual([
      undefined,
      undefined,
    ]);
    expect(faults(() => fromDict(Fields.a(field({ alias: 'constructor' })), {}))).toEqual([
      'constructor: is missing',
    ]);
  });

  test.each([
    '2025-02-29',
    '2025-04-31',
    '2025-13-01',
    '2025-00-10',
    '2025-01-01T24:00:00Z',
    '2025-01-01T10:60Z',
    '0001-13-01',
    '0001-00-01',
    '0012-02-30',
    '2025-01-00',
    '-000000-01-01',
    '+275761-01-01',
    '2025-01-01T10:00+24:00',
    '01/02/2025',
    'May 1, 2025',
    '2025',
    '',
    '1900-02-29',
  ])('refuses the date %j', (starts) =>
    expect(faults(() => fromDict(Trip, { id: 1, starts }))).toEqual([
      'starts: expected a real ISO date, as in 2025-01-31 or 2025-01-31T09:30:00Z',
    ]),
  );

  test.each([
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0004-02-29', '0004-02-29T00:00:00.000Z'],
    ['2025-01-01T00:30+01:00', '2024-12-31T23:30:00.000Z'],
    ['2025-01-01T10:00:00.123456Z', '2025-01-01T10:00:00.123Z'],
  ])('reads the date %s', (starts, iso) =>
    expect(fromDict(Trip, { id: 1, starts }).starts.toISOString()).toBe(iso),
  );

  test('stops at 1000 levels, with or without types', () => {
    const nest = (levels) =>
      Array.from({ length: levels }).reduce((next) => ({ ...valid, next }), null);
    const fault = ['next: is nested more than 1000 levels deep'];
    expect(fromDict(Trip, nest(1000))).toBeInstanceOf(Trip);
    expect(faults(() => fromDict(Trip, nest(1001)))).toEqual(fault);
    expect(faults(() => fromDict(Fields.id.starts.next, nest(100_000)))).toEqual(fault);
    const cycle = { ...valid };
    Object.assign(cycle, { next: cycle, stops: [cycle] });
    expect(faults(() => fromDict(Trip, cycle))).toEqual(fault);
  });

  test('names the field that is too deep, and no key inside a hidden one', () => {
    const secret = Array.from({ length: 1001 }).reduce((inner) => ({ s3cr3t: inner }), null);
    const Nested = dictOf(() => Nested);
    class Vault extends Fields.keys(field(Nested, { hidden: true })).size {}
    expect(faults(() => fromDict(Vault, { keys: secret }))).toEqual([
      'keys: is nested more than 1000 levels deep',
    ]);
    expect(Fields.keys(field(Object))['~standard'].validate({ keys: secret }).issues).toEqual([
      { path: ['keys'], message: 'is nested more than 1000 levels deep' },
    ]);
  });

  test('reads a shared part a bounded number of times', () => {
    class Tree extends Fields.kids(field({ type: [() => Tree] })) {}
    const Nested = [() => Nested];
    for (const [type, wrap] of [
      [Fields.kids, (kid) => [kid, kid]],
      [Fields.kids(field({ type: Nested })), (kid) => [kid, kid]],
      [Tree, (kid) => [{ kids: kid }, { kids: kid }]],
    ]) {
      let reads = 0;
      const leaf = new Proxy([], { get: (list, key) => (reads++, list[key]) });
      const kids = Array.from({ length: 60 }).reduce(wrap, leaf);
      expect(fromDict(type, { kids }).kids).toHaveLength(2);
      expect(reads).toBeLessThan(100_000);
    }
  });

  test('cuts long values short and caps the issues', () => {
    const long = 'x'.repeat(100_000);
    expect(
      thrownBy(() => fromDict(Trip, { ...valid, id: long, [long]: 1 })).message.length,
    ).toBeLessThan(400);
    const error = thrownBy(() => fromDict(Trip, { ...valid, stops: Array(5000).fill(1) }));
    expect(error.message.split('\n').slice(10)).toEqual([
      '  stops[9]: expected an object (got 1)',
      '  and 4990 more',
    ]);
    expect(error.issues.slice(1000)).toEqual([{ path: [], message: 'and 4000 more' }]);
  });
});

test('a snapshot shows the class and its visible fields', () => {
  class Login extends Fields.user.key(field({ hidden: true })) {}
  class Point extends Fields.x.y {}
  expect(new Point(1, new Login('ann', 'secret'))).toMatchInlineSnapshot(`
    Point {
      "x": 1,
      "y": Login {
        "user": "ann",
      },
    }
  `);
});

test('fromDict says what it needs', () => {
  expect(faults(() => fromDict(Position, 1))).toEqual([': expected an array']);
  expect(refusal(() => fromDict(ComparableMixin.a, { a: 1 }))).toBe(
    'FieldsBase: has no constructor to take data. Mix it with BareFields.',
  );
});

test('fromDict suggests keys for the first ten issues only', () => {
  const others = Array.from({ length: 9 }, (_, n) => [`key${n}`, n]);
  const data = { size: 1, name: 1, ...Object.fromEntries(others), sise: 1, nane: 1 };
  expect(faults(() => fromDict(Fields.size.name, data)).slice(9, 11)).toEqual([
    "sise: is not a field. Did you mean 'size'?",
    'nane: is not a field',
  ]);
});

test('an alias may be any key', () => {
  const record = new (Fields.a(field({ alias: 'constructor' })))(1);
  expect(Object.entries(record.toJSON())).toEqual([['constructor', 1]]);
});
