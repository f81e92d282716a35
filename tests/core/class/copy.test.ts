import { asDict, extend, field, Fields, FrozenFields, kw, Tuple } from 'fieldchain';
import { refusal, thrownBy } from '../../support/errors';

class Point extends Fields.x.y(0) {}

const withConstructor = (convert) =>
  class Custom extends Fields.x.y {
    constructor(a, b) {
      super(...convert(a, b));
    }
  };
const CLASH = /^Custom: field '\w+' was given .*, but the class stored .* override copy/;

test('changes some fields and leaves the original', () => {
  const point = new Point([1], 2);
  expect(point.copy({ y: 5 })).toStrictEqual(new Point([1], 5));
  expect(point.copy().x).toBe(point.x);
  expect(point.copy()).not.toBe(point);
  expect(point.y).toBe(2);
});

test('keeps an undefined that was assigned over a default', () => {
  expect(Object.assign(new Point(1), { y: undefined }).copy({ x: 2 }).y).toBeUndefined();
});

test('keeps a plain object in the only field a value', () => {
  class Box extends Fields.value {}
  class Passing extends Fields.value {
    constructor(value) {
      super(value);
    }
  }
  for (const Class of [Box, Passing]) {
    expect(new Class(1).copy({ value: { value: 2 } }).copy().value).toEqual({ value: 2 });
  }
});

test('refuses what is not a change of fields', () => {
  expect(refusal(() => new Point(1).copy({ X: 1 }))).toBe(
    "Point: unknown keyword 'X'. Did you mean 'x'?",
  );
  expect(refusal(() => new Point(1).copy(new Point(2)))).toBe(
    'Point: copy got Point. Pass a plain object of changes.',
  );
});

test('runs the user’s constructor once, with its checks and private members', () => {
  let runs = 0;
  class Checked extends Fields.n {
    #twice;
    constructor(n) {
      if (n < 0) throw new RangeError('before');
      super(n);
      if (n > 9) throw new RangeError('after');
      this.#twice = 2 * n;
      runs++;
    }
    get twice() {
      return this.#twice;
    }
  }
  expect(new Checked(1).copy({ n: 4 }).twice).toBe(8);
  expect(runs).toBe(2);
  expect(thrownBy(() => new Checked(1).copy({ n: -1 }))).toEqual(new RangeError('before'));
  expect(thrownBy(() => new Checked(1).copy({ n: 10 }))).toEqual(new RangeError('after'));
});

test('works with a constructor that tidies, or takes keywords, or leaves a field out', () => {
  const Trimmed = Object.assign(
    withConstructor((x, y) => [x.trim(), kw({ y })]),
    { normalizes: true },
  );
  expect({ ...new Trimmed('a', 1).copy({ x: ' a ' }) }).toEqual({ x: 'a', y: 1 });
  for (const convert of [(options) => [options], ({ x, y }) => [x, y]]) {
    class Keyed extends Fields.x.y {
      constructor(options) {
        super(...convert(options));
      }
    }
    expect({ ...new Keyed({ x: 1, y: 2 }).copy({ y: 3 }) }).toEqual({
      x: 1,
      y: 3,
    });
  }
  class Short extends Point {
    constructor(x) {
      super(x);
    }
  }
  expect({ ...new Short(1).copy({ y: 2 }) }).toEqual({ x: 1, y: 2 });
});

test.each([
  ['swaps', (a, b) => [b, a], [1, 2], { x: 5 }],
  ['swaps, and every field changes', (a, b) => [b, a], [1, 2], { x: 5, y: 6 }],
  ['converts again', (a, b) => [a * 2, b], [1, 2], { y: 5 }],
  ['repeats one', (a) => [a, a], [1], { x: 5 }],
])('says to override copy if the constructor %s', (_, convert, args, changes) => {
  const record = new (withConstructor(convert))(...args);
  expect(refusal(() => record.copy(changes))).toMatch(CLASH);
});

test('says so too if a change is ignored, or another field changes after super', () => {
  let serial = 0;
  class Custom extends Fields.x.y {
    constructor(x) {
      super(x, 0);
    }
  }
  expect(refusal(() => new Custom(1).copy({ y: 5 }))).toMatch(CLASH);
  class Numbered extends Fields.x.id(0) {
    static displayName = 'Custom';
    id = ++serial;
  }
  expect(refusal(() => new Numbered(1).copy({ x: 5 }))).toMatch(CLASH);
});

test('passes keyword-only fields on as keywords', () => {
  const seen = [];
  const spying = (base) =>
    class extends base {
      constructor(...args) {
        super(...args);
        seen.push(args.length);
      }
    };
  const Mixed = spying(Fields.a.b(field({ kwOnly: true })));
  expect({ ...new Mixed(1, kw({ b: 2 })).copy({ b: 3 }) }).toEqual({ a: 1, b: 3 });
  expect(seen).toEqual([2, 2]);

  class Named extends Fields.a(field({ kwOnly: true })).n(field({ default: 0, init: false })) {
    constructor(keywords) {
      super({ ...keywords });
    }
  }
  expect({ ...new Named({ a: 1 }).copy({ a: 2 }) }).toEqual({ a: 2, n: 0 });
});

describe.each([
  ['Fields', Fields],
  ['FrozenFields', FrozenFields],
  ['Tuple', Tuple],
])('behind a constructor, on %s', (_, builder) => {
  let serial = 0;
  class Price extends builder
    .cents(field({ convert: (euros) => 100 * euros }))
    .note.id(field({ init: false, factory: () => ++serial })) {
    constructor(cents, note) {
      super(cents, note);
    }
  }
  class Offer extends extend(Price).until(field({ convert: (day) => day + 1 })) {}

  test.each([() => new Price(2, undefined), () => new Offer(2, undefined, 1)])(
    'a kept value takes no step again, cold or warm, case %#',
    (build) => {
      const price = build();
      for (let round = 0; round < 5; round++) {
        expect(asDict(price.copy({ note: 'a' }))).toEqual({ ...asDict(price), note: 'a' });
        expect(asDict(price.copy({ cents: 3 }))).toEqual({ ...asDict(price), cents: 300 });
      }
    },
  );
});

test('lists at most ten unknown changes', () => {
  const changes = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`key${n}`, n]));
  expect(refusal(() => new Point(1).copy(changes)).match(/ unknown keyword/g)).toHaveLength(10);
});

test.each([
  ['its own', (Class) => Class],
  ['a parent’s', (Class) => extend(Class).z(0)],
])('earlier copies do not change the error from %s constructor', (_, derive) => {
  class Picky extends Fields.x.y {
    constructor(x, y) {
      if (x < 0) throw new RangeError('negative');
      super(x, y);
    }
  }
  class Custom extends derive(Picky) {}
  const record = new Custom(1, 2);
  const broken = Object.assign(new Custom(1, 2), { x: -1 });
  const errors = () => [() => record.copy({ x: -1 }), () => broken.copy({ y: 3 })].map(thrownBy);
  const first = errors();
  expect(first[0]).toEqual(new RangeError('negative'));
  expect(record.copy({ x: 5 }).x).toBe(5);
  expect(errors().map(String)).toEqual(first.map(String));
});
