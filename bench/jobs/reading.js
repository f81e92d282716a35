// Reading lists of 100 frozen records, with each option, datatype and way of composing a class, against
// Zod with the same checks. A row gives `Item` for both, and the data of item `n`.
const strict = (shape) => `z.strictObject({ ${shape} })`;
const frozen = (fields, body = '') => `class Item extends FrozenFields${fields} { ${body} }`;

const BOTH = '.name(field(String)).price(field(Number))';
const PLAIN = {
  ours: frozen(`${BOTH}.gift(field(Boolean))`),
  zod: strict('name: z.string(), price: z.number(), gift: z.boolean()'),
  data: "{ name: 'N' + n, price: n / 4, gift: n % 2 === 0 }",
};

const VALIDATED = {
  ours: frozen(`.sku(field(String, { validate: /^S\\d+$/ }))
    .price(field(Number, { validate: (price) => price >= 0 }))
    .status(field(oneOf('open', 'paid'), { default: 'open' }))`),
  zod: strict(`sku: z.string().regex(/^S\\d+$/), price: z.number().refine((price) => price >= 0),
    status: z.enum(['open', 'paid']).default('open')`),
  data: "{ sku: 'S' + n, price: n / 4, ...(n % 2 && { status: 'paid' }) }",
};

/** A record with a name, and one field `value` to try. */
const beside = (field, zod, value, more) => ({
  ours: frozen(`.name(field(String)).value(${field})`),
  zod: strict(`name: z.string(), value: ${zod}`),
  data: `{ name: 'N' + n, ${value ? `value: ${value}` : ''} }`,
  ...more,
});

const composed = (ours) => ({ ...PLAIN, ours });
const GIFT = '.gift(field(Boolean))';
const PART = 'const Part = factory(classSealer, { inheritable: true, frozen: true });';
const POINT = 'class Point extends FrozenFields.x(field(Number)).y(field(Number)) {}';
const ZOD_POINT = strict('x: z.number(), y: z.number()');
const CENTS = `codec(Number, { decode: (euros) => Math.round(euros * 100), encode: (cents) => cents / 100, is: Number.isInteger })`;
const ZOD_DATE = 'z.iso.datetime().transform((text) => new Date(text))';
const ZOD_BIGINT = 'z.string().regex(/^-?\\d+$/).transform(BigInt)';
const A_DATE = "'2025-01-' + (10 + (n % 20)) + 'T09:30:00.000Z'";

const trimming = (zod) =>
  beside('field(String, { convert: (text) => text.trim() })', zod, "' v' + n");

const databaseRows = (id, at) => ({
  ours: frozen('.id(field(BigInteger)).count(field(Integer)).at(field(Date))'),
  zod: strict(`id: ${id}, count: z.coerce.number().int(), at: ${at}`),
  data: `{ id: '900719925474099' + n, count: '' + n, at: ${A_DATE} }`,
  options: '{ coerce: true }',
});

const checkingFirst = (...names) =>
  `constructor(${names}) { if (price < 0) throw new RangeError('negative'); super(${names}); }`;

const oneWrong = (value) => ({
  ...VALIDATED,
  list: `({ sku: 'S1', price: ${value}, status: 'paid' })`,
  work: ["Item['~standard'].validate(a).issues", "Item['~standard'].validate(a).issues"],
  answer: 'result.map((issue) => issue.path)',
  batch: 500,
});

const CSP = 'const { field, fromDict, FrozenFields, oneOf } = csp;';
const withoutJit = (row) => ({
  ...row,
  before: CSP,
  work: ['fromDict(Type, a)', 'Type.parse(a, { jitless: true })'],
});

/** The rows that a user decides by, each with its target. */
const MAIN = [
  ['no options', 1.1, PLAIN],
  ['two validators and a defaulted enum', 1, VALIDATED],
  ['a converter that trims', 1, trimming('z.string().transform((text) => text.trim())')],
  ["a converter that trims, against Zod's own `trim`", 1, trimming('z.string().trim()')],
  [
    'tuples of two numbers',
    1,
    {
      ours: 'class Item extends Tuple.x(field(Number)).y(field(Number)) {}',
      zod: 'z.tuple([z.number(), z.number()]).readonly()',
      data: '[n / 4, n]',
    },
  ],
  [
    'bounds on text, a number and a list',
    1,
    {
      ours: frozen(`.name(field(String, { min: 1, max: 40 })).price(field(Number, { min: 0, max: 1000 }))
        .tags(field([String], { max: 5 }))`),
      zod: strict(
        'name: z.string().min(1).max(40), price: z.number().min(0).max(1000), tags: z.array(z.string()).max(5)',
      ),
      data: "{ name: 'N' + n, price: n / 4, tags: ['a'] }",
    },
  ],
  ['database rows with `coerce`', 1, databaseRows(ZOD_BIGINT, ZOD_DATE)],
  [
    "database rows, against Zod's own `coerce`, which checks no form",
    1,
    databaseRows('z.coerce.bigint()', 'z.coerce.date()'),
  ],
  [
    "`unknown: 'ignore'`, past three keys",
    2.5,
    {
      ours: frozen(BOTH),
      zod: 'z.object({ name: z.string(), price: z.number() })',
      data: "{ name: 'N' + n, links: { self: '/' + n }, tags: ['a', 'b'], note: 'x', price: n / 4 }",
      options: "{ unknown: 'ignore' }",
    },
  ],
  ['`fieldchain/csp` against `jitless`, no options', 1, withoutJit(PLAIN)],
  ['`fieldchain/csp` against `jitless`, validators', 1, withoutJit(VALIDATED)],
  ['one record with a wrong type, through `~standard`', 2.5, oneWrong("'free'")],
  ['one record that a validator refuses, through `~standard`', 2, oneWrong(-1)],
  [
    'a class with its own constructor',
    3,
    composed(frozen(BOTH + GIFT, checkingFirst('name', 'price', 'gift'))),
  ],
  [
    "the example's `Order`",
    1,
    {
      ours: `class Card extends FrozenFields.kind(tag('card')).last4(field(String, { validate: /^\\d{4}$/ })) {}
        class Cash extends FrozenFields.kind(tag('cash')) {}
        ${frozen(`.id(field(String, { readonly: true, validate: /^[\\w-]+$/ }))
          .customer(field(String, { validate: { 'must not be blank': (name) => name.trim() } }))
          .placedAt(field(Date, { alias: 'placed_at' }))
          .cents(field(BigInteger, { validate: { 'must not be negative': (cents) => cents >= 0n } }))
          .gift(field(Boolean, { default: false }))
          .status(field(oneOf('open', 'paid', 'sent'), { default: 'open' }))
          .payment(field(oneOf(Card, Cash), { default: null }))`)}`,
      zod: strict(`id: z.string().regex(/^[\\w-]+$/), customer: z.string().refine((name) => name.trim()),
        placed_at: ${ZOD_DATE}, cents: ${ZOD_BIGINT}.refine((cents) => cents >= 0n),
        gift: z.boolean().default(false), status: z.enum(['open', 'paid', 'sent']).default('open'),
        payment: z.discriminatedUnion('kind', [
          ${strict("kind: z.literal('card'), last4: z.string().regex(/^\\d{4}$/)")},
          ${strict("kind: z.literal('cash')")},
        ]).nullable().default(null)`),
      data: `{ id: 'A-' + n, customer: 'Ann', placed_at: ${A_DATE}, cents: '' + n * 100,
        ...[{}, { payment: { kind: 'cash' }, gift: true }, { payment: { kind: 'card', last4: '4242' }, status: 'paid' }][n % 3] }`,
    },
  ],
];

const OTHERS = {
  '`default`': beside('field([Number], { default: [] })', 'z.array(z.number()).default([])'),
  '`factory`': beside('field(Number, { factory: () => 7 })', 'z.number().default(() => 7)'),
  '`lazy`': beside(
    'field(Number, { factory: () => 7, lazy: true })',
    'z.number().default(() => 7)',
  ),
  '`derive`': beside('field({ derive: (self) => self.name.length })', '', '', {
    zod: `${strict('name: z.string()')}.transform(({ name }) => ({ name, value: name.length }))`,
  }),
  '`optional`': beside(
    'field(Number, { optional: true })',
    'z.number().optional()',
    'n % 2 ? n : undefined',
  ),
  '`nullable`': beside(
    'field(Number, { nullable: true })',
    'z.number().nullable()',
    'n % 2 ? n : null',
  ),
  '`onSet`': beside('field(Number, { onSet: () => {} })', 'z.number().check(() => {})', 'n'),
  '`kwOnly`, `readonly` and `alias`': {
    ...beside('', 'z.number()', 'n'),
    ours: frozen(
      ".name(field(String)).other(field(Number, { kwOnly: true, readonly: true, alias: 'value' }))",
    ),
  },
  '`hidden` and `init: false`': beside(
    'field(Number, { hidden: true, init: false, default: 0 })',
    'z.number().default(0)',
    'n',
    { answer: 'result.map((item) => item.value)' },
  ),
  'fields with no type': {
    ...PLAIN,
    ours: frozen('.name.price.gift'),
    zod: strict('name: z.unknown(), price: z.unknown(), gift: z.unknown()'),
  },
  '`Integer`': beside('field(Integer)', 'z.int()', 'n'),
  '`BigInteger`': beside('field(BigInteger)', ZOD_BIGINT, "'900719925474099' + n"),
  '`Date`': beside('field(Date)', ZOD_DATE, A_DATE),
  '`URL`': beside(
    'field(URL)',
    'z.string().transform((text) => new URL(text))',
    "'http://localhost/' + n",
  ),
  'a Temporal class': beside(
    'field(Temporal.PlainDate)',
    'z.string().transform((text) => Temporal.PlainDate.from(text))',
    "'2025-01-' + (10 + (n % 20))",
  ),
  '`Bytes`': beside(
    'field(Bytes)',
    'z.base64().transform(z.util.base64ToUint8Array)',
    "btoa('some bytes of item ' + n)",
    { answer: 'result.map((item) => [...item.value])' },
  ),
  'a nested record': beside('field(Point)', ZOD_POINT, '{ x: n, y: 1 }', { before: POINT }),
  '`[T]`': beside('field([String])', 'z.array(z.string())', "['a', 'b', 'c' + n]"),
  '`dictOf`': beside(
    'field(dictOf(Number))',
    'z.record(z.string(), z.number())',
    '{ a: n, b: 2, c: 3 }',
  ),
  '`setOf`': beside(
    'field(setOf(String))',
    'z.array(z.string()).transform((items) => new Set(items))',
    "['a', 'b', 'c' + n]",
  ),
  '`mapOf`': beside(
    'field(mapOf(Integer, String))',
    'z.array(z.tuple([z.int(), z.string()])).transform((pairs) => new Map(pairs))',
    "[[n, 'a'], [-1, 'b']]",
  ),
  '`mapOf` from an object': beside(
    'field(mapOf(Integer, String))',
    'z.record(z.string().regex(/^-?\\d+$/), z.string()).transform((dict) => new Map(Object.entries(dict).map(([key, value]) => [+key, value])))',
    "{ 1: 'a' + n, 20: 'b' }",
  ),
  '`rest`, with three keys': {
    ours: frozen(`${BOTH}.more(field(dictOf(String), { rest: true }))`),
    zod: 'z.object({ name: z.string(), price: z.number() }).catchall(z.string())',
    data: "{ name: 'N' + n, price: n / 4, a: 'x', b: 'y', c: 'z' + n }",
  },
  '`oneOf` of records with no tag': {
    ours: `class Done extends FrozenFields.id(field(Number)).result(field(String)) {}
      class Failed extends FrozenFields.id(field(Number)).error(field(String)) {}
      const Item = oneOf(Done, Failed)`,
    zod: `z.union([${strict('id: z.number(), result: z.string()')}, ${strict('id: z.number(), error: z.string()')}])`,
    data: "n % 10 ? { id: n, result: 'R' + n } : { id: n, error: 'E' + n }",
  },
  '`oneOf` of tuples, by length': {
    ours: `class Flat extends Tuple.x(field(Number)).y(field(Number)) {}
      class Deep extends Tuple.x(field(Number)).y(field(Number)).z(field(Number)) {}
      const Item = oneOf(Flat, Deep)`,
    zod: 'z.union([z.tuple([z.number(), z.number()]), z.tuple([z.number(), z.number(), z.number()])]).readonly()',
    data: 'n % 10 ? [n / 4, n] : [n / 4, n, 1]',
  },
  '`optional`, with NULL under `coerce`': beside(
    'field(Number, { optional: true })',
    'z.number().nullish().transform((value) => value ?? undefined)',
    'n % 2 ? n : null',
    { options: '{ coerce: true }' },
  ),
  '`oneOf` of types': beside(
    "field(oneOf('auto', Number, [Number]))",
    "z.union([z.literal('auto'), z.number(), z.array(z.number())])",
    "['auto', n, [n]][n % 3]",
  ),
  '`codec`': beside(
    `field(${CENTS})`,
    'z.number().transform((euros) => Math.round(euros * 100))',
    'n / 4',
    { answer: 'result.map((item) => item.value)' },
  ),
  '`codec` with a converter': beside(
    `field(${CENTS}, { convert: (cents) => Math.abs(cents) })`,
    'z.number().transform((euros) => Math.round(euros * 100)).transform((cents) => Math.abs(cents))',
    'n / 4',
    { answer: 'result.map((item) => item.value)' },
  ),
  '`() => T`': beside('field(() => Point)', 'z.lazy(() => ZodPoint)', '{ x: n, y: 1 }', {
    before: `${POINT}; const ZodPoint = ${ZOD_POINT}`,
  }),
  'a Zod schema as a type': beside('field(z.email())', 'z.email()', "'ann' + n + '@example.com'"),
  '`Unknown`, holding a small object': beside(
    'field(Unknown)',
    'z.unknown()',
    '{ a: n, b: [1, 2] }',
  ),
  '`coerce` for `Number` and `Boolean`': {
    ...PLAIN,
    zod: strict('name: z.string(), price: z.coerce.number(), gift: z.stringbool()'),
    data: "{ name: 'N' + n, price: '' + n / 4, gift: n % 2 ? 'yes' : 'false' }",
    options: '{ coerce: true }',
  },
  'a class with methods': composed(
    frozen(BOTH + GIFT, 'total(count) { return this.price * count; }'),
  ),
  'a class with a `#private` field': composed(frozen(BOTH + GIFT, '#cache = null;')),
  '`SlotsFields`, with no types': {
    ...PLAIN,
    ours: 'class Item extends SlotsFields.name.price.gift {}',
    zod: strict('name: z.unknown(), price: z.unknown(), gift: z.unknown()'),
  },
  '`extend`': composed(
    `class Parent extends FrozenFields${BOTH} {} class Item extends extend(Parent)${GIFT} {}`,
  ),
  '`mix` of chains': composed(
    `class Item extends mix(FrozenFields${BOTH}${GIFT}, PrintableMixin.name) {}`,
  ),
  '`mix` of classes': composed(`${PART}
    class Priced extends Part${BOTH} { total(count) { return this.price * count; } }
    class Wrapped extends Part${GIFT} {}
    class Item extends mix(Priced, Wrapped) {}`),
  '`autoclass`': composed(`const Item = autoclass(FrozenFields${BOTH}${GIFT})(
    class { constructor(...args) { assignFields(this, args); } })`),
};

const WITH_CONSTRUCTORS = {
  '`extend` of a class with its own constructor': composed(
    `class Parent extends FrozenFields${BOTH} { ${checkingFirst('name', 'price')} }
    class Item extends extend(Parent)${GIFT} {}`,
  ),
  'a constructor and a `kwOnly` field': composed(
    frozen(
      `${BOTH}.gift(field(Boolean, { kwOnly: true }))`,
      checkingFirst('name', 'price', 'rest'),
    ),
  ),
  'constructors on both sides of `extend`': composed(
    `class Parent extends FrozenFields${BOTH} { ${checkingFirst('name', 'price')} }
    class Item extends extend(Parent)${GIFT} { ${checkingFirst('name', 'price', 'gift')} }`,
  ),
  '`mix` of a class with its own constructor': composed(`${PART}
    class Priced extends Part${BOTH} { ${checkingFirst('name', 'price')} }
    class Item extends mix(Priced, Part${GIFT}) {}`),
  'a constructor and a converter': {
    ...PLAIN,
    ours: frozen(
      `.name(field(String, { convert: (name) => name.trim() })).price(field(Number))${GIFT}`,
      checkingFirst('name', 'price', 'gift'),
    ),
    zod: strict('name: z.string().trim(), price: z.number(), gift: z.boolean()'),
  },
  'a `Struct` with its own constructor': composed(
    `class Item extends Struct({ name: String, price: Number, gift: Boolean }) {
      constructor(fields) { if (fields.price < 0) throw new RangeError('negative'); super(fields); }
    }`,
  ),
  'a constructor that changes a value of each record': {
    ...PLAIN,
    ours: frozen(
      BOTH + GIFT,
      'static normalizes = true; constructor(name, price, gift) { super(name.toLowerCase(), price, gift); }',
    ),
    zod: strict('name: z.string().toLowerCase(), price: z.number(), gift: z.boolean()'),
  },
};

// Zod leaves bigints, Sets and Maps as they are, where a record writes them as JSON.
const AS_JSON = `JSON.parse(JSON.stringify(result, (key, value) =>
  typeof value === 'bigint' ? String(value) : value instanceof Set || value instanceof Map ? [...value] : value))`;

function caseOf(name, target, row) {
  const { before = '', options, answer = AS_JSON, batch = 5 } = row;
  const { list = `Array.from({ length: 100 }, (_, n) => (${row.data}))` } = row;
  const [ours, theirs] = row.work ?? [`fromDict(Type, a, ${options})`, 'Type.parse(a)'];
  // In a block, so that a row can put its own names in front of the library's.
  const job = (setup, work) => ({
    setup: `const run = (() => { ${before}; ${setup}; return (a) => ${work}; })()`,
    a: `JSON.parse(JSON.stringify(${list}))`,
    work: 'run(a)',
    answer,
  });
  return {
    title: `reading: ${name}`,
    target,
    sizes: [100],
    batch,
    against: ['Zod'],
    jobs: () => ({
      fieldchain: job(`${row.ours}; const Type = [Item]`, ours),
      Zod: job(`const Item = ${row.zod}, Type = z.array(Item)`, theirs),
    }),
  };
}

export const READING = [
  ...MAIN.map((row) => caseOf(...row)),
  ...Object.entries(OTHERS).map(([name, row]) => caseOf(name, 2, row)),
  ...Object.entries(WITH_CONSTRUCTORS).map(([name, row]) => caseOf(name, 3, row)),
];
