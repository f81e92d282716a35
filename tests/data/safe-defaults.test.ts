// What a plain program must not leak, lose or let through.
import {
  assignFields,
  autoclass,
  BigInteger,
  classSealer,
  dictOf,
  extend,
  factory,
  field,
  Fields,
  fromDict,
  FrozenFields,
  jsonSchemaOf,
  mapOf,
  mix,
  oneOf,
  repr,
  schemaOf,
  setOf,
  SlotsFields,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import { inspect } from 'node:util';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { faults, refusal, thrownBy } from '../support/errors';

const hidden = field(String, { hidden: true });
const thrice = (make) => [make(), make(), make()];
const issuesOf = (type, data) =>
  type['~standard'].validate(data).issues?.map(({ path, code }) => [path.join('.'), code]);

describe.each([
  ['a chain', Fields.host.pw(hidden)],
  ['a chain with no checks', Fields.host.pw(field({ hidden: true }))],
  ['a frozen chain', FrozenFields.host.pw(hidden)],
  ['slots', SlotsFields.host.pw(hidden)],
  ['a Struct', Struct({ host: String, pw: hidden })],
  ['a child that hides it', extend(Fields.host.pw).pw(hidden)],
  [
    'a child',
    extend(
      class extends Fields.host.pw(hidden) {
        #own;
        own() {
          return this.#own;
        }
      },
    ).port(1),
  ],
  ['a mix', mix(Fields.host.pw(hidden), class {})],
  ['an error', extend(Error).host.pw(hidden)],
  [
    "a parent's property",
    extend(
      class {
        pw = '';
      },
    ).host.pw(field({ hidden: true })),
  ],
  ['a lazy field', FrozenFields.host.pw(field({ hidden: true, lazy: true, factory: () => '' }))],
  [
    'autoclass',
    autoclass(Fields.host.pw(field({ hidden: true })))(
      class {
        pw;
        constructor(...args) {
          assignFields(this, args);
        }
      },
    ),
  ],
  [
    'a setter',
    class extends Fields.host.pw(hidden) {
      get pw() {
        return this._pw.text;
      }
      set pw(text) {
        this._pw = { text };
      }
    },
  ],
])('a hidden field of %s', (_, Db) => {
  const given = { host: 'h', pw: 'secret' };

  test('is not enumerable, however the record is made', () => {
    const records = thrice(() => [
      new Db(given),
      fromDict(Db, given),
      new Db(given).copy({ host: 'h' }),
    ]).flat();
    for (const db of records) {
      expect([db.pw, db.equals(records[0]), db.equals(db.copy({ pw: 'other' }))]).toEqual([
        'secret',
        true,
        false,
      ]);
      expect(
        inspect([db, { ...db }], { customInspect: false, getters: true, depth: 9 }),
      ).not.toContain('secret');
      expect(fromDict(Db, db, { unknown: 'ignore' }).pw).toBe('secret');
    }
  });
});

test('a copy that has lost a hidden field says so, and takes a new value', () => {
  class Db extends Fields.host.pw(field({ hidden: true })) {}
  const lost = Object.assign(Object.create(Db.prototype), new Db('h', 'secret'));
  expect(refusal(() => lost.pw)).toMatch(/^Db: field 'pw' is hidden, and so was lost .* copy\(\)/);
  lost.pw = 'new';
  expect([lost.pw, Object.keys(lost)]).toEqual(['new', ['host']]);
});

test('publicOnly hides so too, and a child may show a field again', () => {
  const Private = factory(classSealer, { publicOnly: true }).host._pw;
  const Shown = extend(FrozenFields.host.pw(hidden)).pw(field({ hidden: false }));
  expect(thrice(() => [new Private('h', 's'), new Shown('h', 's')].map(Object.keys))).toEqual(
    thrice(() => [['host'], ['host', 'pw']]),
  );
});

test('a class field cannot show a hidden field', () => {
  class Db extends Fields.pw(hidden) {
    pw = this.pw;
  }
  expect(refusal(() => new Db('a'))).toContain("field 'pw' is shown by a class field");
});

test('a body that was not parsed is not quoted', () => {
  const Login = Struct({ pw: hidden });
  const Deep = Struct({ logins: [() => Login] });
  const body = '{"pw":"s3"}';
  for (const read of [
    () => fromDict(Login, body),
    () => fromDict(Deep, body),
    () => fromDict(Deep, { logins: body }),
    () => fromDict(Deep, { logins: `[${body}]` }, { coerce: true }),
    () => fromDict([Login], [body]),
    () => fromDict(dictOf(Login), body),
    () => fromDict(oneOf(Login, null), body),
    () => fromDict(Login, new URLSearchParams(body)),
    () => new Deep({ logins: [body] }),
    () => fromDict(Struct({ a: field(Login, { convert: JSON.parse }) }), { a: '{"pw":s3}' }),
  ]) {
    const { message, issues } = thrownBy(read);
    expect(message + JSON.stringify(issues)).not.toContain('s3');
  }
  expect(thrownBy(() => fromDict(Struct({ a: String }), 'text')).message).toContain("'text'");
});

describe('a typed field writes only what it can read', () => {
  class Profile extends Struct({ name: String }, { frozen: false }) {}
  class Account extends Struct({ password: String }, { extends: Profile }) {}
  class Cached extends Profile {
    password = 'secret';
  }
  const account = new Account({ name: 'a', password: 'secret' });
  const HOLDERS = [
    ['alone', (type) => type, (value) => value],
    ['in a list', (type) => [type], (value) => [value]],
    ['in a dictionary', dictOf, (value) => ({ key: value })],
    ['in a Set', setOf, (value) => new Set([value])],
    ['in a Map', (type) => mapOf(String, type), (value) => new Map([['key', value]])],
    ['in a union', (type) => oneOf(type, String, Struct({ other: Date })), (value) => value],
    ['defined later', (type) => () => type, (value) => value],
  ];

  describe.each(HOLDERS)('%s', (_, typeOf, valueOf) => {
    const write = (type, value, builder = FrozenFields) =>
      JSON.stringify(
        new (builder.held(field(typeOf(type), { nullable: true })))({ held: valueOf(value) }),
      );

    test.each([account, new Cached({ name: 'a' })])(
      'a subclass with more keys is refused',
      (value) => {
        for (const builder of [Fields, Tuple])
          expect(refusal(() => write(Profile, value, builder))).toMatch(
            /field 'held' holds an instance of \w+, whose 'password' .* oneOf.* narrow/,
          );
      },
    );

    test('one with no more keys is written', () => {
      class Quiet extends Struct({ token: hidden }, { extends: Profile }) {}
      expect(write(Profile, new Quiet({ name: 'a', token: 't' }))).toContain('{"name":"a"}');
    });

    test.each([Infinity, -Infinity])('%p is refused', (value) =>
      expect(refusal(() => write(Number, value))).toMatch(/field 'held' holds -?Infinity.* codec/),
    );
  });

  test('a union that names the subclass writes it', () => {
    const Post = Struct({ by: oneOf(Profile, Account) });
    const post = new Post({ by: account });
    expect(fromDict(Post, JSON.parse(JSON.stringify(post)))).toStrictEqual(post);
  });

  test('a subclass cannot show what its type hides', () => {
    const Login = Struct({ pw: hidden });
    const Shown = Struct({ pw: field(String, { hidden: false }) }, { extends: Login });
    const holder = new (Struct({ login: Login }))({ login: new Shown({ pw: 'secret' }) });
    expect(refusal(() => JSON.stringify(holder))).toContain("whose 'pw'");
  });

  test('a longer tuple and another tag are refused', () => {
    const Flat = Tuple.x(field(Number));
    const Card = FrozenFields.kind(tag('card'));
    for (const [type, value] of [
      [Flat, extend(Flat).y(1, 2)],
      [Card, new (extend(Card).kind(tag('gift')))()],
    ])
      expect(refusal(() => JSON.stringify(new (Struct({ value: type }))({ value })))).toContain(
        'could not read',
      );
  });

  test('a Date that was made invalid is refused', () => {
    const visit = new (Struct({ at: field(Date, { nullable: true }) }))({ at: new Date(0) });
    visit.at.setTime(NaN);
    expect(refusal(() => JSON.stringify(visit))).toContain("field 'at' holds");
  });
});

describe('a validator', () => {
  class User extends Fields.name.admin(false) {}

  test.each([User, Tuple.name, FrozenFields.kind(tag('a')).name, Struct({ user: User })])(
    'needs a type for each field, case %#',
    (type) => {
      const { validate, jsonSchema } = type['~standard'];
      for (const use of [
        () => validate({ name: { $ne: 1 } }),
        () => jsonSchema.input({ target: 'draft-07' }),
      ])
        expect(refusal(use)).toMatch(/field 'name' has no type.* field\(T\)/);
    },
  );

  test('may have Unknown, and fromDict needs none', () => {
    expect(issuesOf(Fields.name(field(Unknown)), { name: 1 })).toBeUndefined();
    expect(fromDict(User, { name: 1 }).name).toBe(1);
  });

  const spec = {
    kind: tag('member'),
    name: field(String, { optional: true }),
    size: field(Number, { derive: () => 1 }),
    admin: field(Boolean, { init: false, default: false }),
  };
  const Member = Struct(spec);
  const sent = { kind: 'member', size: 1, admin: true };

  test.each([
    Member,
    class extends Member {
      constructor(given) {
        super(given);
      }
    },
  ])('takes no init: false key, case %#', (Type) => {
    for (const type of [Type, schemaOf(Type), schemaOf(Type, { unknown: 'ignore' })])
      expect(thrice(() => issuesOf(type, sent))).toEqual(thrice(() => [['admin', 'readonly']]));
    expect(issuesOf(Struct({ all: [Type] }), { all: [sent] })).toEqual([
      ['all.0.admin', 'readonly'],
    ]);
    expect(issuesOf(Type, { kind: 'member', size: 1 })).toBeUndefined();
    expect(Type['~standard'].validate(sent).issues[0].message).toContain('{ stored: true }');
    expect(schemaOf(Type, { stored: true })['~standard'].validate(sent).value.admin).toBe(true);
    expect(fromDict(Type, sent).admin).toBe(true);
  });

  test('does not offer that key in its JSON Schema', () => {
    const input = (type) => type['~standard'].jsonSchema.input({ target: 'draft-07' });
    const schemas = [
      input(Member),
      input(schemaOf(Member, { stored: true })),
      jsonSchemaOf(Member),
    ];
    expect(schemas.map(({ properties }) => 'admin' in properties)).toEqual([false, true, true]);
  });
});

test.each([
  [(text) => text.match(/a/), 'Array'],
  [(text) => text.length - 1, 'number'],
  [() => new Error('no'), 'Error'],
  [(text) => z.email().safeParse(text), 'Object'],
])('a validate function that gives no verdict is refused, case %#', (validate, sort) => {
  const Word = Fields.text(field(String, { validate }));
  for (const build of [() => new Word('a'), () => fromDict(Word, { text: 'a' })])
    expect(refusal(build)).toContain(`field 'text' has a validator that returned ${sort}.`);
  expect(new (Fields.text(field({ validate: { 'is wrong': () => [] } })))('a').text).toBe('a');
});

describe('a default', () => {
  class Vec extends Fields.x.y {}
  class Path extends FrozenFields.points {}

  test.each([
    new Vec(0, 0),
    [new Vec(0, 0)],
    { at: new Map([[1, new Vec(0, 0)]]) },
    new Path([]),
    new Path(new Path(new Date(0))),
    Tuple.a.b(1, []),
    Object.freeze({ list: [] }),
  ])('that could change is refused when the class is defined, case %#', (value) => {
    for (const define of [
      () => class extends Fields.at(value) {},
      () => Struct({ at: field({ default: value }) }),
    ])
      expect(refusal(define)).toMatch(/field 'at' has a default whose \w+ .* factory/);
  });

  test('that cannot change is shared', () => {
    const red = new Path(Object.freeze([new Path(1)]));
    expect(new (Fields.at([red]))().at[0]).toBe(red);
  });

  test.each([
    [new Uint8Array([1]), (bytes) => bytes[0]++],
    [Buffer.from([1]), (bytes) => bytes[0]++],
    [new ArrayBuffer(1), (buffer) => new Uint8Array(buffer)[0]++],
    [new URL('http://localhost/'), (url) => (url.hash = 'a')],
    [new URLSearchParams('a=1'), (query) => query.delete('a')],
    [Object.freeze(new Set([1])), (set) => set.clear()],
  ])('is copied, case %#', (value, change) => {
    const Holder = Fields.at(value);
    const [first, second] = thrice(() => new Holder());
    expect(first.equals(second) && first.at.constructor === value.constructor).toBe(true);
    change(first.at);
    expect([first.equals(second), second.equals(new Holder())]).toEqual([false, true]);
  });
});

test.each([
  'guest',
  null,
  field({ factory: () => 'guest' }),
  field(String, { default: 'guest' }),
  field(z.string().default('guest')),
])('copy puts no default in the place of undefined, case %#', (role) => {
  const admin = new (FrozenFields.role(role))('admin');
  for (const message of thrice(() => refusal(() => admin.copy({ role: undefined }))))
    expect(message).toContain("copy got undefined for 'role'");
});

test('copy clears an optional field, though its schema has a default', () => {
  const Page = Struct({ size: field(z.number().default(3), { optional: true }) });
  expect(new Page({ size: 1 }).copy({ size: undefined }).size).toBeUndefined();
});

test("copy clears an optional field, but not to a constructor's default", () => {
  class User extends FrozenFields.id.role(field(String, { optional: true })) {}
  class Guest extends User {
    constructor(id, role = 'guest') {
      super(id, role);
    }
  }
  expect(new User(1, 'admin').copy({ role: undefined }).role).toBeUndefined();
  expect(refusal(() => new Guest(1, 'admin').copy({ role: undefined }))).toContain(
    "stored 'guest'",
  );
});

describe('a record as a PATCH', () => {
  const optional = field(String, { optional: true });
  const Prefs = Struct({ theme: field(String, { default: 'light' }), lang: optional });
  const Home = Struct({ city: optional, zip: optional });
  const patch = (type, stored, body) =>
    fromDict(type, type['~standard'].validate(body).value, { base: fromDict(type, stored) });

  test('is refused if it has a default, at any depth', () => {
    const message = /field 'theme' has a default.* raw data/;
    expect(refusal(() => patch(Prefs, { theme: 'dark' }, { lang: 'nl' }))).toMatch(message);
    expect(refusal(() => patch(Struct({ a: Prefs }), { a: { theme: 'dark' } }, { a: {} }))).toMatch(
      message,
    );
  });

  test('otherwise merges as its data would', () => {
    const { home } = patch(
      Struct({ home: Home }),
      { home: { city: 'Oslo' } },
      { home: { zip: '1' } },
    );
    expect({ ...home }).toEqual({ city: 'Oslo', zip: '1' });
  });
});

test.each([
  ['a plain field', { type: String, iban: field(String, { optional: true }) }],
  ['a rest field', { more: field(dictOf(String), { rest: true }) }],
])('another unknown tag in %s replaces the member', (_, spec) => {
  const Payment = oneOf(Struct({ type: tag('card'), last4: String }), Struct(spec));
  const base = fromDict(Payment, { type: 'bank', iban: 'X' });
  const patched = (data) => JSON.stringify(fromDict(Payment, data, { base }));
  expect([{ type: 'cash' }, { type: 'bank' }].map(patched)).toEqual([
    '{"type":"cash"}',
    '{"type":"bank","iban":"X"}',
  ]);
});

test("a form's blank section names no member", () => {
  const Payment = oneOf(
    Struct({ card: Struct({ a: Number, b: Number }) }),
    Struct({ bank: Struct({ c: String, d: Number }) }),
  );
  const form = new URLSearchParams('bank.c=&bank.d=&card.a=1&card.b=2');
  expect(JSON.stringify(fromDict(Payment, form, { coerce: true }))).toBe('{"card":{"a":1,"b":2}}');
});

test('a form with no box ticked has an empty dictionary', () => {
  const read = (boxes) =>
    fromDict(Struct({ boxes }), new URLSearchParams(), { coerce: true }).boxes;
  expect([dictOf(Boolean), dictOf([String]), mapOf(String, Boolean)].map(read)).toEqual([
    {},
    {},
    new Map(),
  ]);
  expect(faults(() => read(dictOf(String)))).toEqual(['boxes: is missing']);
});

test('JSON Schema leaves out a default with a hidden part', () => {
  const Login = Struct({ user: String, pw: hidden });
  const login = new Login({ user: 'a', pw: 'b' });
  const schemaFor = (type, value) =>
    jsonSchemaOf(Struct({ a: field(type, { default: value }) })).properties.a;
  expect(
    [schemaFor(Login, login), schemaFor([Login], [login]), schemaFor([Login], [])].map(
      (each) => each.default,
    ),
  ).toEqual([undefined, undefined, []]);
});

test('a duration in weeks has no place in a bound', () => {
  const upTo = (text) => field(Temporal.Duration, { max: Temporal.Duration.from(text) });
  expect(faults(() => fromDict(Struct({ a: upTo('P30D') }), { a: 'P1W' }))).toEqual([
    'a: must be in days or less, since a longer unit has no fixed length',
  ]);
  expect(refusal(() => upTo('P1M'))).toContain("'max' must be in days or less");
});

test.each([field(BigInteger, { min: 5n }), z.coerce.bigint().min(5n)])(
  'a bound on a bigint can be sent, case %#',
  (a) => {
    const [{ params }] = Struct({ a })['~standard'].validate({ a: '1' }).issues;
    expect(JSON.stringify(params)).toContain('"5"');
  },
);

test('an error shows a refused Date or record, and names any other object', () => {
  const Login = FrozenFields.user.pw(hidden);
  const got = (value) =>
    /\(got (.*)\)$/.exec(
      thrownBy(() => new (Fields.a(field({ validate: () => false })))({ a: value })).message,
    )[1];
  expect([new Date(0), new Login('a', 'secret'), { pw: 'secret' }].map(got)).toEqual([
    'Date(1970-01-01T00:00:00.000Z)',
    "FieldsBase(user='a')",
    'Object',
  ]);
  expect(got(new Login('a'.repeat(500), '')).length).toBeLessThan(100);
});

test.each(
  [
    Buffer.alloc(1e6),
    Array(262_144).fill(1),
    'a'.repeat(1e6),
    Array(1000).fill('a'.repeat(1000)),
    new Set(Array(200_000).keys()),
  ].map((value) => [value]),
)('printing counts items and characters, case %#', (value) => {
  const text = String(new Fields.a({ a: value }));
  expect([text.length < 700_000, text.slice(-6)]).toEqual([true, expect.stringContaining('...')]);
  expect(repr('a')).toBe("'a'");
});

test('an AggregateError can be a parent', () => {
  for (const Parent of [AggregateError, class extends AggregateError {}]) {
    expect(new (extend(Parent).message)('all failed').errors).toEqual([]);
    expect(extend(Parent).errors.message([1], 'one').copy().errors).toEqual([1]);
  }
});
