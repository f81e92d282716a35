// Reading and writing two payloads: an order of `size` lines, and a list of `size` tagged events.
import { withAccessors } from './floors.js';

export const ORDER = {
  data: (size) => `JSON.parse(JSON.stringify({
    id: i, placedAt: '2025-01-31T09:30:00.000Z', status: 'paid',
    customer: { name: 'Ann', email: 'ann@example.com' },
    lines: Array.from({ length: ${size} }, (_, n) => ({ sku: 'S' + n, quantity: n, price: n / 4, gift: n % 2 === 0 })),
  }))`,
  typed: (builder) => `
    class Customer extends ${builder}.name(field(String)).email(field(String)) {}
    class Line extends ${builder}.sku(field(String)).quantity(field(Integer)).price(field(Number)).gift(field(Boolean)) {}
    class Type extends ${builder}.id(field(Integer)).placedAt(field(Date)).status(field(oneOf('open', 'paid')))
      .customer(field(Customer)).lines(field([Line])) {}`,
  classes: {
    Customer: ['name', 'email'],
    Line: ['sku', 'quantity', 'price', 'gift'],
    Order: ['id', 'placedAt', 'status', 'customer', 'lines'],
  },
  build: (make) =>
    make(
      'Order',
      `{ id: a.id, placedAt: new Date(a.placedAt), status: a.status,
         customer: ${make('Customer', 'a.customer')}, lines: a.lines.map((line) => ${make('Line', 'line')}) }`,
    ),
  Zod: `z.strictObject({
    id: z.int(), placedAt: z.iso.datetime().transform((text) => new Date(text)), status: z.enum(['open', 'paid']),
    customer: z.strictObject({ name: z.string(), email: z.string() }),
    lines: z.array(z.strictObject({ sku: z.string(), quantity: z.int(), price: z.number(), gift: z.boolean() })),
  })`,
  Valibot: `v.strictObject({
    id: v.pipe(v.number(), v.safeInteger()), placedAt: v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
    status: v.picklist(['open', 'paid']), customer: v.strictObject({ name: v.string(), email: v.string() }),
    lines: v.array(v.strictObject({ sku: v.string(), quantity: v.pipe(v.number(), v.safeInteger()), price: v.number(), gift: v.boolean() })),
  })`,
  ArkType: `ark({
    id: 'number.integer', placedAt: 'string.date.iso.parse', status: "'open' | 'paid'",
    customer: { name: 'string', email: 'string' },
    lines: ark({ sku: 'string', quantity: 'number.integer', price: 'number', gift: 'boolean' }).array(),
  }).onDeepUndeclaredKey('reject')`,
  Effect: `Schema.Class('Order')({
    id: Schema.Int, placedAt: Schema.DateFromString, status: Schema.Literals(['open', 'paid']),
    customer: Schema.Class('Customer')({ name: Schema.String, email: Schema.String }),
    lines: Schema.Array(Schema.Class('Line')({ sku: Schema.String, quantity: Schema.Int, price: Schema.Number, gift: Schema.Boolean })),
  })`,
};

export const EVENTS = {
  data: (size) => `JSON.parse(JSON.stringify(Array.from({ length: ${size} }, (_, n) => [
    { kind: 'click', x: n, y: i }, { kind: 'view', path: '/page/' + n }, { kind: 'buy', sku: 'S' + n, amount: n / 4 },
  ][n % 3])))`,
  typed: (builder) => `
    class Click extends ${builder}.kind(tag('click')).x(field(Number)).y(field(Number)) {}
    class View extends ${builder}.kind(tag('view')).path(field(String)) {}
    class Buy extends ${builder}.kind(tag('buy')).sku(field(String)).amount(field(Number)) {}
    const Type = [oneOf(Click, View, Buy)];`,
  classes: { Click: ['kind', 'x', 'y'], View: ['kind', 'path'], Buy: ['kind', 'sku', 'amount'] },
  build: (make) => `a.map((event) => event.kind === 'click' ? ${make('Click', 'event')}
    : event.kind === 'view' ? ${make('View', 'event')} : ${make('Buy', 'event')})`,
  Zod: `z.array(z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('click'), x: z.number(), y: z.number() }),
    z.strictObject({ kind: z.literal('view'), path: z.string() }),
    z.strictObject({ kind: z.literal('buy'), sku: z.string(), amount: z.number() }),
  ]))`,
  Valibot: `v.array(v.variant('kind', [
    v.strictObject({ kind: v.literal('click'), x: v.number(), y: v.number() }),
    v.strictObject({ kind: v.literal('view'), path: v.string() }),
    v.strictObject({ kind: v.literal('buy'), sku: v.string(), amount: v.number() }),
  ]))`,
  ArkType: `ark({ kind: "'click'", x: 'number', y: 'number' }).or({ kind: "'view'", path: 'string' })
    .or({ kind: "'buy'", sku: 'string', amount: 'number' }).array().onDeepUndeclaredKey('reject')`,
  Effect: `Schema.Array(Schema.Union([
    Schema.Class('Click')({ kind: Schema.Literal('click'), x: Schema.Number, y: Schema.Number }),
    Schema.Class('View')({ kind: Schema.Literal('view'), path: Schema.String }),
    Schema.Class('Buy')({ kind: Schema.Literal('buy'), sku: Schema.String, amount: Schema.Number }),
  ]))`,
};

const declare = ({ classes }, template) =>
  Object.entries(classes)
    .map(([name, names]) => template(name, names))
    .join('\n');

const constructed = (name, data) => `new ${name}(${data})`;

const reader = (payload, size) => (setup, work) => ({
  setup,
  a: payload.data(size),
  work,
  answer: 'JSON.parse(JSON.stringify(result))',
});

const handWritten = (rest) => (name, names) => `class ${name} {
  constructor(a) { ${names.map((key) => `this.${key} = a.${key};`).join('')} ${rest}
}`;

export const readingFrozen = (payload) => (size) => {
  const job = reader(payload, size);
  return {
    fieldchain: job(payload.typed('FrozenFields'), 'fromDict(Type, a)'),
    Zod: job(`const Type = ${payload.Zod}`, 'Type.parse(a)'),
    Valibot: job(`const Type = ${payload.Valibot}`, 'v.parse(Type, a)'),
    ArkType: job(`const Type = ${payload.ArkType}`, 'Type.assert(a)'),
    Effect: job(
      `const decode = Schema.decodeUnknownSync(${payload.Effect}, { onExcessProperty: 'error' })`,
      'decode(a)',
    ),
    'freezing alone': job(
      declare(payload, handWritten('Object.freeze(this); }')),
      payload.build(constructed),
    ),
  };
};

export const readingMutable = (payload) => (size) => {
  const job = reader(payload, size);
  return {
    fieldchain: job(payload.typed('Fields'), 'fromDict(Type, a)'),
    'accessors alone': job(declare(payload, withAccessors), payload.build(constructed)),
  };
};

export const writing = (payload) => (size) => {
  const job = (setup, made) => ({
    setup,
    a: `((a) => (${made}))(${payload.data(size)})`,
    work: 'JSON.stringify(a)',
  });
  const chains = declare(
    payload,
    (name, names) => `class ${name} extends Fields.${names.join('.')} {}`,
  );
  const hooks = declare(payload, handWritten('} toJSON() { return this; }'));
  return {
    typed: job(payload.typed('FrozenFields'), 'fromDict(Type, a)'),
    untyped: job(chains, payload.build(constructed)),
    'typed, mutable': job(payload.typed('Fields'), 'fromDict(Type, a)'),
    'plain object': job(
      '',
      payload.build((_, data) => `(${data})`),
    ),
    'an empty toJSON': job(hooks, payload.build(constructed)),
  };
};
