// `copy` and `fromDict` through the user's constructor. Each check is repeated, since fast paths start once a class is warm.
import {
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  InheritableFields,
  mix,
  Struct,
  Tuple,
} from 'fieldchain';
import { refusal } from '../../support/errors';

const ROUNDS = 12;
const repeat = (check) => Array.from({ length: ROUNDS }, (_, round) => check(round));
const CLASH = 'but the class stored';

const KINDS = {
  Fields: (a, b) => Fields[a][b],
  FrozenFields: (a, b) => FrozenFields[a][b],
  Tuple: (a, b) => Tuple[a][b],
  checked: (a, b) => Fields[a](field({ validate: () => true }))[b],
  'a child': (a, b) => extend(FrozenFields[a])[b],
};

describe.each(Object.entries(KINDS))('on %s', (_, chain) => {
  test.each([
    ['floor', (seconds) => Math.floor(seconds / 60), 7],
    ['floor, below zero', (seconds) => Math.floor(seconds / 60), -7],
    ['ceil', (seconds) => Math.ceil(seconds / 60), 7],
    ['a shift', (bytes) => bytes >> 10, 7],
    ['days', (ms) => Math.trunc(ms / 864e5), 7],
    ['one less', (count) => Math.max(0, count - 1), 1],
    ['a bigint', (seconds) => seconds / 60n, 7n],
  ])('a constructor that scales by %s is refused', (_, scale, value) => {
    class Span extends chain('minutes', 'label') {
      constructor(seconds, label) {
        super(scale(seconds), label);
      }
    }
    for (const seconds of [0, 30, 120, 1e9]) {
      const span = new Span(typeof value === 'bigint' ? BigInt(seconds) : seconds, 'a');
      expect(refusal(() => span.copy({ minutes: value }))).toContain(CLASH);
    }
    expect(refusal(() => fromDict(Span, { minutes: value, label: 'a' }))).toContain(CLASH);
  });

  test.each([
    ['a lower limit', (n) => Math.max(0, n), -5, 0],
    ['both limits', (n) => Math.min(1, Math.max(0, n)), 5, 1],
    ['rounding down', (n) => Math.floor(n / 60) * 60, 7, 0],
    ['a sign', Math.sign, -5, -1],
    ['a percentage', (n) => (n > 1 ? n / 100 : n), 100, 1],
    ['trimming', (text) => text.trim(), ' ', ''],
  ])('one that tidies by %s may arrive at the least value', (_, tidy, given, tidied) => {
    class Level extends chain('value', 'label') {
      static normalizes = true;
      constructor(value, label) {
        super(tidy(value), label);
      }
    }
    const level = new Level(typeof given === 'string' ? 'a' : 0.5, 'a');
    expect(level.copy({ value: given }).value).toBe(tidied);
    expect(fromDict(Level, { value: given, label: 'a' }).value).toBe(tidied);
  });

  test('a copy is refused where scaling stops at a limit', () => {
    class Shade extends chain('level', 'label') {
      constructor(share, label) {
        super(Math.min(255, Math.round(share * 255)), label);
      }
    }
    expect(refusal(() => new Shade(0.5, 'a').copy({ level: 40 }))).toContain(CLASH);
  });

  test('one that tidies may know an object by identity, however deep it is', () => {
    const deep = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), {});
    const units = [{ factor: 1 }, deep];
    class Amount extends chain('name', 'unit') {
      static normalizes = true;
      constructor(name, unit) {
        if (!units.includes(unit)) throw new RangeError('unit');
        super(name.trim(), unit);
      }
    }
    for (const unit of units) {
      const copy = new Amount('a', unit).copy({ name: ' b ' });
      expect([copy.name, copy.unit === unit]).toEqual(['b', true]);
      expect(() => copy.copy({ unit: {} })).toThrow(RangeError);
    }
  });

  test('a fraction is reduced, though that moves a field that was not named', () => {
    const gcd = (a, b) => (b ? gcd(b, a % b) : a);
    class Q extends chain('n', 'd') {
      static normalizes = true;
      constructor(n, d) {
        super(n / gcd(n, d), d / gcd(n, d));
      }
    }
    repeat(() => expect(String(new Q(1, 4).copy({ n: 2 }))).toBe('Q(n=1, d=2)'));
    expect(String(fromDict(Q, { d: 6 }, { base: new Q(3, 4) }))).toBe('Q(n=1, d=2)');
  });

  test('no verdict is carried from yen to euros', () => {
    class Money extends chain('amount', 'currency') {
      constructor(amount, currency) {
        super(currency === 'JPY' ? Math.round(amount) : amount * 100, currency);
      }
    }
    const yen = new Money(5, 'JPY');
    repeat(() =>
      expect(fromDict(Money, { amount: 5, currency: 'JPY' }).copy({ amount: 2 }).amount).toBe(2),
    );
    expect(refusal(() => yen.copy({ currency: 'EUR' }))).toContain(CLASH);
    expect(refusal(() => fromDict(Money, { amount: 5, currency: 'EUR' }))).toContain(CLASH);
  });

  test('the code after super() runs once for each record, and for no other', () => {
    const built = [];
    class User extends chain('name', 'age') {
      static normalizes = true;
      constructor(name, age) {
        super(name.toLowerCase(), age);
        built.push(this);
        if (age < 0) throw new RangeError('age');
      }
    }
    const ann = new User('Ann', 1);
    repeat((round) => {
      const name = round % 7 === 6 ? 'Bob' : 'bob';
      built.length = 0;
      const records = [ann.copy({ name }), ann.copy(), fromDict(User, { name, age: 2 })];
      expect(built.map((record) => records.indexOf(record))).toEqual([0, 1, 2]);
      expect(records.map((record) => record.name)).toEqual(['bob', 'ann', 'bob']);
    });
    built.length = 0;
    expect(() => ann.copy({ age: -1 })).toThrow(RangeError);
    expect(built).toHaveLength(1);
  });

  test('a list that the constructor adds to gets the item once', () => {
    class Post extends chain('title', 'tags') {
      static normalizes = true;
      constructor(title, tags) {
        tags.push('new');
        super(title.trim(), tags);
      }
    }
    for (let round = 0; round < 40; round++) {
      const title = round % 13 ? 'a' : ' a ';
      const read = fromDict(Post, { title, tags: ['x'] });
      const copied = read.copy({ title, tags: [] });
      expect([read.title, read.tags, copied.tags]).toEqual(['a', ['x', 'new'], ['new']]);
    }
  });

  test('a constructor that returns another object runs once', () => {
    let runs = 0;
    const known = new Map();
    class Word extends chain('text', 'count') {
      constructor(text, count) {
        super(text, count);
        runs++;
        return known.get(text) ?? known.set(text, this).get(text);
      }
    }
    repeat((round) => fromDict(Word, { text: `${round}`, count: 1 }));
    expect(fromDict(Word, { text: '0', count: 1 })).toBe(known.get('0'));
    expect(runs).toBe(ROUNDS + 1);
  });
});

test('class fields run once for a copy, also where they change a field', () => {
  let runs = 0;
  class Name extends Fields.text.note(null) {
    text = (runs++, this.text.trim());
  }
  const name = Object.assign(new Name('a'), { note: undefined });
  runs = 0;
  expect({ ...name.copy({ text: 'b' }) }).toStrictEqual({ text: 'b', note: undefined });
  expect(refusal(() => name.copy({ text: ' c ', note: 1 }))).toContain(CLASH);
  expect(runs).toBe(2);
});

test("a parent's constructor runs once for a child, whatever it passes on", () => {
  for (const pass of [(a) => [a], (a, b) => [a, [...b]]]) {
    let runs = 0;
    class Parent extends Fields.a.b([]) {
      constructor(...args) {
        super(...pass(...args));
        runs++;
      }
    }
    class Child extends extend(Parent).c(0) {}
    repeat(() => expect({ ...new Child(1, [2], 3) }).toEqual({ a: 1, b: [2], c: 3 }));
    expect(runs).toBe(ROUNDS);
  }
});

test('a record that was changed by hand can still be copied with a value to tidy', () => {
  class Tag extends Fields.name.rank {
    static normalizes = true;
    constructor(name, rank) {
      super(name.trim(), Math.max(0, rank));
    }
  }
  const changed = Object.assign(new Tag('a', 1), { name: ' b ', rank: -3 });
  expect(String(changed.copy({ name: ' c ', rank: -5 }))).toBe("Tag(name='c', rank=0)");
  expect(String(changed.copy({ rank: 1 }))).toBe("Tag(name='b', rank=1)");
});

describe('keywords leave out absent fields', () => {
  const optional = field(Number, { optional: true });
  const withRetries = (Base) =>
    class extends Base {
      constructor(options) {
        super({ retries: 3, ...options });
      }
    };
  const Options = withRetries(Struct({ url: String, retries: optional }));

  test.each([
    ['a Struct', Options],
    ['a child', Struct({ name: field(String, { optional: true }) }, { extends: Options })],
    [
      'a child with a constructor',
      class extends Struct({}, { extends: Options }) {
        constructor(options) {
          super(options);
        }
      },
    ],
    ['a mix', mix(Options, class {})],
  ])('for %s', (_, Type) => {
    repeat(() => {
      const records = [
        new Type({ url: 'a' }),
        fromDict(Type, { url: 'a' }),
        fromDict(Type, { url: 'a', retries: 0 }),
      ];
      expect(records.map(({ retries }) => retries)).toEqual([3, 3, 0]);
    });
    const cleared = new Type({ url: 'a', retries: undefined });
    expect(cleared.retries).toBeUndefined();
    expect(refusal(() => cleared.copy({ url: 'b' }))).toContain(`undefined, ${CLASH} 3`);
    expect(fromDict(Type, { retries: null }, { base: new Type({ url: 'a' }) }).retries).toBe(
      undefined,
    );
  });

  test('for a chain whose constructor takes keywords', () => {
    const Type = withRetries(InheritableFields.url.retries(optional));
    expect(fromDict(Type, { url: 'a' }).retries).toBe(3);
  });

  test('in a copy too', () => {
    const seen = new Set();
    class Seen extends Struct({ a: optional, b: Number, c: optional }) {
      constructor(keywords) {
        super(keywords);
        seen.add(Object.keys(keywords).join());
      }
    }
    repeat(() => fromDict(Seen, { b: 1 }).copy({ b: 2 }).copy({ a: 1 }));
    expect([...seen]).toEqual(['b', 'a,b']);
  });
});

test('a class field sees the fields, even if its name starts with static', () => {
  class File extends Struct({ name: String }, { frozen: false }) {
    staticUrl = `/s/${this.name}`;
  }
  repeat(() => expect(fromDict(File, { name: 'a' }).staticUrl).toBe('/s/a'));
});

describe.each([
  ['passes new.target on', Reflect.construct],
  ['drops new.target', (Type, args) => new Type(...args)],
])('a Proxy around a class, whose construct trap %s,', (_, construct) => {
  const wrap = (Type, log) =>
    new Proxy(Type, {
      construct(...args) {
        const record = construct(...args);
        log.push([args[1].length, record.x]);
        return record;
      },
    });
  const any = field(Number);
  const doubled = field(Number, { convert: (x) => x * 2 });

  test.each([
    ['a chain', class extends Fields.x(any).y(any) {}, 2, 1],
    ['a tuple', class extends Tuple.x(any).y(any) {}, 2, 1],
    ['a Struct', Struct({ x: Number, y: Number }), 1, 1],
    ['a converter', class extends FrozenFields.x(doubled).y(any) {}, 2, 2],
  ])('runs once for each record of %s', (_, Type, count, x) => {
    const log = [];
    const Wrapped = wrap(Type, log);
    const Holder = Struct({ inner: Wrapped });
    const data = { x: 1, y: 2 };
    const records = repeat(() => [
      fromDict(Wrapped, data),
      fromDict(Holder, { inner: data }).inner,
      Wrapped['~standard'].validate(data).value,
    ]).flat();
    expect(records.every((record) => record instanceof Type && record.x === x)).toBe(true);
    expect(log).toEqual(records.map(() => [count, x]));
    fromDict(Wrapped, { y: 3 }, { base: records[0] });
    expect(log).toHaveLength(records.length + 1);
  });
});

test('a Proxy around a parent sees the fields too', () => {
  const log = [];
  const construct = (...args) => (log.push(args[1]), Reflect.construct(...args));
  class Child extends (new Proxy(Struct({ x: Number }), { construct })) {}
  repeat(() => fromDict(Child, { x: 1 }).copy({ x: 2 }));
  expect(log).toEqual(repeat(() => [[{ x: 1 }], [{ x: 2 }]]).flat());
});
