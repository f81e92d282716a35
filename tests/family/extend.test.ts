import {
  BareFields,
  ComparableMixin,
  extend,
  field,
  Fields,
  fieldsOf,
  FrozenFields,
  hash,
  kw,
  mix,
  PrintableMixin,
  SlotsFields,
  Tuple,
} from 'fieldchain';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { faults, refusal } from '../support/errors';

describe.each([
  ['a record', Fields.a.b, Object.isExtensible],
  ['a frozen record', FrozenFields.a.b, Object.isFrozen],
  ['a slots record', SlotsFields.a.b, Object.isSealed],
  ['a tuple', Tuple.a.b, Array.isArray],
  ['a checked record', Fields.a(field({ type: Number })).b, Object.isExtensible],
  [
    'a mixed class',
    mix(BareFields.a.b, ComparableMixin.a.b, PrintableMixin.a.b),
    Object.isExtensible,
  ],
])('three levels from %s', (_, base, keepsItsKind) => {
  const log = [];
  class One extends base {
    static family = 'one';
    #sum;
    constructor(a, b) {
      super(a, b);
      this.#sum = this.a + this.b;
      log.push(new.target.name);
    }
    total() {
      return this.#sum;
    }
  }
  class Two extends extend(One).c {
    total() {
      return super.total() + this.c;
    }
  }
  class Three extends extend(Two).d(4) {}

  test('constructs once, in all three forms', () => {
    log.length = 0;
    const records = [
      new Three(1, 2, 3),
      new Three({ c: 3, b: 2, a: 1 }),
      new Three(1, kw({ b: 2, c: 3 })),
    ];
    expect(log).toEqual(['Three', 'Three', 'Three']);
    for (const record of records) {
      expect([String(record), record.total(), keepsItsKind(record)]).toEqual([
        'Three(a=1, b=2, c=3, d=4)',
        6,
        true,
      ]);
      expect([record instanceof One, record instanceof Two]).toEqual([true, true]);
    }
    expect(refusal(() => new Three(1))).toBe("Three: missing 'b', 'c'. Pass them.");
    expect(Three.family).toBe('one');
  });

  test('compares, hashes and copies by all fields', () => {
    const record = new Three(1, 2, 3);
    const changed = record.copy({ a: 5, d: 0 });
    expect([String(changed), changed.total()]).toEqual(['Three(a=5, b=2, c=3, d=0)', 10]);
    expect([
      record.equals(record.copy()),
      record.equals(record.copy({ d: 5 })),
      record.lt(record.copy({ d: 5 })),
    ]).toEqual([true, false, true]);
    expect(hash(record)).toBe(hash(record.copy()));
    expect(fieldsOf(Three).map((entry) => entry.name)).toEqual(['a', 'b', 'c', 'd']);
  });

  test('leaves the parent as it was', () => {
    expect([String(new One(1, 2)), keepsItsKind(new One(1, 2)), fieldsOf(One).length]).toEqual([
      'One(a=1, b=2)',
      true,
      2,
    ]);
  });
});

test('a field named again is replaced in place', () => {
  class Parent extends Fields.a(field({ type: Number })).b(
    field({ default: 1, convert: (n) => n * 2 }),
  ) {}
  class Child extends extend(Parent)
    .c(3)
    .a(field({ type: String }))
    .b(5) {}
  expect(String(new Child('x'))).toBe("Child(a='x', b=5, c=3)");
  expect(faults(() => new Child(1))).toEqual(['a: expected a string']);
  expect(String(new Parent(1))).toBe('Parent(a=1, b=2)');
  expect(new (extend(Fields.a(1)).a(2))().a).toBe(2);
});

test('a hidden field stays hidden when it is named again, unless the child says otherwise', () => {
  class Account extends Fields.user.token(field({ hidden: true })) {}
  const shown = (given) => JSON.stringify(new (extend(Account).token(given))('ann', 'secret'));
  expect(['none', field(String), field({ hidden: false })].map(shown)).toEqual([
    '{"user":"ann"}',
    '{"user":"ann"}',
    '{"user":"ann","token":"secret"}',
  ]);
});

test('a parent’s values are converted once, and its validators see the child’s fields', () => {
  class Parent extends Fields.a(
    field({ convert: (n) => n * 2, validate: (a, self) => a !== self.b }),
  ) {}
  class Child extends extend(Parent).b {}
  expect(new Child(1, 5).copy({ b: 6 }).a).toBe(2);
  expect(faults(() => new Child(1, 2))).toEqual(['a: is not valid']);
});

test('a parent’s overrides are kept, and their super covers the child’s fields', () => {
  class Parent extends Fields.a {
    equals(other) {
      return super.equals(other);
    }
    toString() {
      return `<${super.toString()}>`;
    }
  }
  class Child extends extend(Parent).b {}
  expect([String(new Child(1, 2)), new Child(1, 2).equals(new Child(1, 3))]).toEqual([
    '<Child(a=1, b=2)>',
    false,
  ]);
});

test('a mixin’s choice of fields is kept', () => {
  class Child extends extend(mix(BareFields.id.note, ComparableMixin.id)).version {}
  expect([
    new Child(1, 'a', 1).equals(new Child(1, 'b', 1)),
    new Child(1, 'a', 1).equals(new Child(1, 'a', 2)),
  ]).toEqual([true, false]);
});

test('a plain object for the parent’s only field stays a value', () => {
  class Parent extends Fields.a {
    constructor(a) {
      super(a);
    }
  }
  expect(new (extend(Parent).b)({ a: 1 }, 2).a).toEqual({ a: 1 });
});

test('a parent’s constructor may tidy a field, and build other records', () => {
  class Parent extends Fields.a {
    constructor(a) {
      const sample = a === 'sample' ? null : new Parent('sample');
      super(a.trim());
      if (sample) expect(String(sample)).toBe("Parent(a='sample')");
    }
  }
  for (const chain of [extend(Parent).b, extend(Parent).b(field({ type: Number }))]) {
    expect({ ...new chain(' x ', 1) }).toEqual({ a: 'x', b: 1 });
  }
});

test('a field that the parent’s constructor does not take is never lost silently', () => {
  class Square extends Fields.width.height {
    constructor(side) {
      super(side, side);
    }
  }
  class Tile extends extend(Square).colour {}
  expect(refusal(() => new Tile(1, 2, 'red'))).toBe(
    "Tile: the constructor of Square does not pass 'height' on. Let it take its fields in order.",
  );
  class Short extends Fields.a.b(0) {
    constructor(a) {
      super(a);
    }
  }
  expect({ ...new (extend(Short).c(0))(1, 2) }).toEqual({ a: 1, b: 2, c: 0 });
});

test('the same names give the same class', () => {
  class Parent extends Fields.a {}
  expect(extend(Parent).b(1, 2).equals(extend(Parent).b(1, 2))).toBe(true);
});

test.each([
  [() => extend(1), 'extend: got number. Pass a class or a chain.'],
  [
    () => extend(Array),
    'extend(Array): array methods would call the constructor with a length. Use Tuple.',
  ],
  [
    () => extend(ComparableMixin.a),
    'extend(FieldsBase): a mixin has no constructor to continue. Use mix.',
  ],
  [
    () => new (extend(Map).size)(),
    "extend(Map).size: field 'size' is a getter of Map. Rename the field.",
  ],
  [
    () => new (extend(Tuple.a).length)(),
    "extend(TupleBase).a.length: field 'length' is one that a tuple needs for itself. Rename it.",
  ],
  [
    () => new (extend(Fields.a(1)).b)(),
    "extend(FieldsBase).a.b: required field 'b' follows 'a', which has a default. Move it earlier, give it a default, or make it kwOnly.",
  ],
])('refuses case %#', (define, message) => expect(refusal(define)).toBe(message));

describe('from another class', () => {
  test('EventEmitter', () => {
    class Job extends extend(EventEmitter).id {}
    const listener = jest.fn();
    const job = new Job(1).on('done', listener);
    job.emit('done', 5);
    expect(listener.mock.calls).toEqual([[5]]);
    expect([String(job), JSON.stringify(job), job.equals(new Job(1))]).toEqual([
      'Job(id=1)',
      '{"id":1}',
      true,
    ]);
  });

  test('Error', () => {
    class HttpError extends extend(Error).code.message('failed') {}
    class NotFound extends extend(HttpError).url('') {}
    const thrower = () => new NotFound(404, 'gone');
    const error = thrower();
    expect([error instanceof Error, error.name, Object.keys(error)]).toEqual([
      true,
      'NotFound',
      ['code', 'message', 'url'],
    ]);
    expect(error.stack).toMatch(/^NotFound: gone\n +at thrower /);
    expect(inspect(error)).toMatch(/^NotFound: gone\n +at [^]*code: 404/);
    expect(new HttpError(500).copy({ code: 1 }).stack).toMatch(/^HttpError: failed\n/);
    expect(JSON.stringify(error)).toBe('{"code":404,"message":"gone","url":""}');
    expect(new (extend(RangeError).name)('Custom').stack).toMatch(/^Custom\n/);
  });

  test('an error logs without its hidden fields', () => {
    class Denied extends extend(Error).user.token(field({ hidden: true })) {}
    const logged = inspect(new Denied('ann', 'secret'));
    expect(logged).toMatch(/^Denied\n +at [^]*user: 'ann'/);
    expect(logged).not.toContain('secret');
  });
});
