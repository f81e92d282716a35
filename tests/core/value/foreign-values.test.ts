import { compare, equals, field, Fields, fromDict, hash, kw, repr, ValueSet } from 'fieldchain';
import { inspect } from 'node:util';
import semver from 'semver';
import { Temporal } from 'temporal-polyfill';
import { faults, refusal } from '../../support/errors';

describe('Temporal', () => {
  const ASCENDING = {
    PlainDate: ['2025-01-31', '2025-02-01'],
    PlainDateTime: ['2025-01-31T00:00', '2025-01-31T09:30'],
    PlainTime: ['09:30', '10:00'],
    PlainYearMonth: ['2025-01', '2025-02'],
    PlainMonthDay: ['01-31', '02-01'],
    Instant: ['2025-01-31T09:30Z', '2025-01-31T09:30:00.5Z'],
    ZonedDateTime: [
      '2025-01-31T09:30+00:00[UTC]',
      '2025-01-31T10:30+01:00[Europe/Paris]',
      '2025-01-31T09:45+00:00[UTC]',
    ],
    Duration: ['PT59M', 'PT1H', 'PT60M'],
  };
  const all = () =>
    Object.entries(ASCENDING).flatMap(([name, texts]) =>
      texts.map((text) => Temporal[name].from(text)),
    );

  test('a value equals only its twin, whichever is asked, and hashes as it does', () => {
    all().forEach((a, i) => all().forEach((b, j) => expect(equals(a, b)).toBe(i === j)));
    expect(all().map(hash)).toEqual(all().map(hash));
    expect(new Set(all().map(hash)).size).toBe(all().length);
  });

  test.each(Object.entries(ASCENDING))('%s is ordered', (name, texts) => {
    const values = () => texts.map((text) => Temporal[name].from(text));
    values().forEach((a, i) =>
      values().forEach((b, j) => expect(compare([a], [b])).toBe(Math.sign(i - j))),
    );
  });

  test('what has no order is refused', () => {
    const [date, , dateTime] = all();
    expect(refusal(() => compare(date, dateTime))).toContain('cannot order');
    expect(
      refusal(() => compare(Temporal.Duration.from('P1M'), Temporal.Duration.from('P30D'))),
    ).toContain('cannot order');
  });
});

test('an object with only a compare is equal exactly where its order is zero', () => {
  const versions = () => ['1.2.3', '1.10.0'].map((text) => semver.parse(text));
  versions().forEach((a, i) =>
    versions().forEach((b, j) => expect([compare(a, b), equals(a, b)]).toEqual([i - j, i === j])),
  );
  expect(new ValueSet([...versions(), ...versions()]).size).toBe(2);
  expect(equals(new Intl.Collator(), new Intl.Collator())).toBe(false);
});

test('equality across classes is symmetric, and does not throw', () => {
  class Eager {
    equals() {
      return true;
    }
  }
  class Agreeable extends Eager {}
  class Private {
    #n = 1;
    equals(other) {
      return this.#n === other.#n;
    }
  }
  class Nosy extends Fields.a {
    equals(other) {
      return other.a.length > 0;
    }
  }
  const values = [
    new Eager(),
    new Private(),
    new Nosy('a'),
    Temporal.PlainDate.from('2025-01-31'),
    semver.parse('1.0.0'),
    {},
  ];
  for (const a of values) for (const b of values) expect(equals(a, b)).toBe(a === b);
  expect(equals(new Eager(), new Agreeable())).toBe(true);
});

test('an object that inherits nothing is a plain one, everywhere', () => {
  const empty = Object.create(null);
  const query = (values) => Object.assign(Object.create(empty), values);
  class Query extends Fields.page('1').sort('id') {}
  for (const made of [
    new Query(query({ page: '2' })),
    new Query(kw(query({ page: '2' }))),
    new Query().copy(query({ page: '2' })),
    fromDict(Query, query({ page: '2' })),
  ])
    expect(String(made)).toBe("Query(page='2', sort='id')");
  expect([equals(query({ a: 1 }), query({ a: 1 })), equals(query({ a: 1 }), { a: 1 })]).toEqual([
    true,
    true,
  ]);
  expect([hash(query({ a: 1 })), repr(query({ a: 1 }))]).toEqual([hash({ a: 1 }), '{a: 1}']);
});

describe.each([
  ['a subclass', (Real) => class ClockDate extends Real {}],
  [
    'a function',
    (Real) =>
      Object.assign(
        function (...args) {
          return new Real(...args);
        },
        { prototype: Real.prototype },
      ),
  ],
])('with %s in the place of Date', (_, wrap) => {
  const Real = Date;
  afterEach(() => (globalThis.Date = Real));

  test('dates are read, checked and compared as before', () => {
    const Early = Fields.at(field({ type: Date }));
    globalThis.Date = wrap(Real);
    for (const Event of [Early, Fields.at(field({ type: Date }))]) {
      const event = fromDict(Event, { at: '1970-01-01' });
      expect(event.equals(new Event(new Real(0)))).toBe(true);
      expect(faults(() => new Event(new Date(NaN)))).toEqual(['at: expected a valid Date']);
    }
  });
});

test('a class of the user’s is not taken for the built-in of its name', () => {
  const Type = { Symbol: class {} }.Symbol;
  expect(new (Fields.a(field({ type: Type })))(new Type()).a).toBeInstanceOf(Type);
});

test('the inspect hook works for a caller that brings no printer', () => {
  expect(Fields.a.b(1, [2])[inspect.custom](2, {})).toBe('FieldsBase(a=1, b=[2])');
});
