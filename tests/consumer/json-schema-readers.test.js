// JSON Schema through the packages that read it. Each test judges the schema as its reader has left it.
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { Validator } from '@seriousme/openapi-schema-validator';
import { asSchema, generateText, Output } from 'ai';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import Fastify from 'fastify';
import {
  BigInteger,
  Bytes,
  codec,
  dictOf,
  field,
  fromDict,
  Integer,
  jsonSchemaOf,
  mapOf,
  oneOf,
  schemaOf,
  setOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import openapiTypes, { astToString } from 'openapi-typescript';
import { z } from 'zod';
import { bin, output, save } from './support.js';

const wire = (value) => JSON.parse(JSON.stringify(value));
const fits = (schema, data, Class = Ajv) =>
  addFormats(new Class({ strict: false })).validate(schema, data);

class Card extends Struct({ kind: tag('card'), last4: field(String, { validate: /^\d{4}$/ }) }) {}
class Cash extends Struct({ kind: tag('cash') }) {}
class Split extends Struct({ kind: tag('split'), parts: [() => Payment] }) {}
const Payment = oneOf(Card, Cash, Split);
class Done extends Struct({ id: oneOf(Integer, String), result: String }) {}
class Failed extends Struct({ id: oneOf(Integer, String, null), error: String }) {}
class Order extends Struct({
  payment: oneOf(Card, Cash),
  refund: field(oneOf(Card, Cash), { nullable: true }),
  reply: oneOf(Done, Failed),
}) {}
class Wallet extends Struct({ payment: field(Payment, { nullable: true, doc: 'How to pay' }) }) {}

const card = { kind: 'card', last4: '4242' };
const cash = { kind: 'cash' };
const ORDERS = [
  { payment: card, refund: null, reply: { id: 1, result: 'ok' } },
  { payment: cash, refund: card, reply: { id: null, error: 'no' } },
];
const wallet = { payment: { kind: 'split', parts: [card, { kind: 'split', parts: [cash] }] } };
const mixedUp = { ...ORDERS[0], payment: { kind: 'cash', last4: '4242' } };

describe('the AI SDK', () => {
  test('leaves a schema that each member fits', async () => {
    for (const [type, samples, wrong] of [
      [Order, ORDERS, mixedUp],
      [Wallet, [wallet, { payment: null }], { payment: { parts: [] } }],
      [schemaOf(Payment), [card, wallet.payment], { kind: 'card' }],
      [Struct({ any: Object }), [{ any: { a: 1 } }], { any: 1 }],
      [Struct({ more: field(dictOf(Integer), { rest: true }) }), [{ a: 1 }], { a: '1' }],
    ]) {
      const schema = await asSchema(type).jsonSchema;
      for (const sample of samples) assert(fits(schema, sample), JSON.stringify(sample));
      assert(!fits(schema, wrong));
    }
  });

  test('gives Gemini the members', async () => {
    let sent;
    const fetch = async (_url, { body }) => {
      sent = JSON.parse(body).generationConfig.responseSchema;
      const content = { role: 'model', parts: [{ text: JSON.stringify(ORDERS[1]) }] };
      return Response.json({ candidates: [{ content, finishReason: 'STOP' }] });
    };
    const model = createGoogleGenerativeAI({ apiKey: 'none', fetch })('gemini-2.5-flash');
    const answer = await generateText({
      model,
      prompt: 'Order.',
      output: Output.object({ schema: Order }),
    });
    assert(answer.output.equals(fromDict(Order, ORDERS[1])));
    // In Gemini's dialect `nullable` needs no `type` beside it.
    const standard = JSON.parse(JSON.stringify(sent), (_key, node) => {
      const { nullable, ...schema } = Object(node);
      return nullable ? { anyOf: [schema, { type: 'null' }] } : node;
    });
    for (const order of ORDERS) assert(fits(standard, order));
    assert(!fits(standard, { ...ORDERS[0], payment: { kind: 'card' } }));
    assert(!fits(standard, { ...ORDERS[0], reply: { id: 1 } }));
  });
});

describe("OpenAI's strict helper", () => {
  const Nest = z.strictObject({
    get kids() {
      return z.array(Nest);
    },
  });

  for (const [name, type, sample] of [
    ['a tagged class alone', Card, card],
    ['a tagged class in a list', Struct({ cards: [Card] }), { cards: [card] }],
    ['a recursive class', Split, wallet.payment],
    ['unions', Order, ORDERS[0]],
    ['a recursive union', Wallet, wallet],
    ['a recursive schema', Struct({ nest: Nest }), { nest: { kids: [{ kids: [] }] } }],
    ['a null default', Struct({ due: field(Date, { default: null }) }), { due: null }],
    [
      'text types',
      Struct({ id: BigInteger, home: URL, tags: setOf(String) }),
      { id: '1', home: 'http://localhost/', tags: ['a'] },
    ],
  ]) {
    test(`takes ${name}`, () => {
      const format = standardResponseFormat(type, 'answer');
      assert(fits(format.json_schema.schema, sample));
      assert(format.$parseRaw(JSON.stringify(sample)).equals(fromDict(type, sample)));
    });
  }

  test('refuses what the manual says that it does', () => {
    for (const type of [
      field(String, { optional: true }),
      field(String, { default: '' }),
      field(dictOf(String), { rest: true }),
      dictOf(String),
      mapOf(String, String),
      mapOf(Integer, String),
      Tuple.x(field(Number)).y(field(Number)),
      Bytes,
      Object,
    ])
      assert.throws(() => standardResponseFormat(Struct({ a: type }), 'answer'), /Schema|schema/);
    assert.throws(() => standardResponseFormat(schemaOf(Payment), 'answer'), /Root schema/);
  });
});

describe('Fastify', () => {
  const target = 'draft-07';

  async function echo(type, payload, options) {
    const app = Fastify().post(
      '/',
      { schema: { body: jsonSchemaOf(type, { target, ...options }) } },
      ({ body }) => JSON.stringify(body),
    );
    return (await app.inject({ method: 'POST', url: '/', payload })).json();
  }

  async function respond(type, value, prepare) {
    const app = Fastify();
    prepare?.(app);
    const response = { 200: jsonSchemaOf(type, { target, io: 'output' }) };
    return (await app.get('/', { schema: { response } }, () => value).inject('/')).body;
  }

  test("a body's null stays null, and its other values stay too", async () => {
    for (const [type, ...values] of [
      [Integer, 0],
      [Number, 0],
      [String, ''],
      [Boolean, false],
      [Date, '2025-01-31T09:30:00Z'],
      [[Integer], [0]],
      [oneOf('', 'a'), ''],
      [oneOf(0, 1), 0],
      [oneOf(Integer, String), 5, '5', ''],
      [oneOf('auto', Integer), 'auto', 0],
      [oneOf(String, false), false, 'false'],
      [oneOf(1, true), 1, true],
      [oneOf(Cash, Integer), cash, 0],
      [oneOf(Date, Integer), 0],
      [z.number(), 0],
      [Card, card],
    ]) {
      for (const a of [field(type, { nullable: true }), oneOf(type, null)]) {
        for (const value of [null, ...values])
          assert.deepEqual(await echo(Struct({ a }), { a: value }), { a: value });
      }
    }
  });

  test('a nullable record may have defaults', async () => {
    const Page = Struct({ size: field(Integer, { default: 20 }) });
    const Query = Struct({ page: field(Page, { nullable: true }) });
    assert.deepEqual(await echo(Query, { page: {} }), { page: { size: 20 } });
  });

  test("a PATCH's schema fills nothing in", async () => {
    const Address = Struct({ city: String, zip: field(String, { default: '' }) });
    const User = Struct({ role: field(String, { default: 'guest' }), home: Address });
    const base = fromDict(User, { role: 'admin', home: { city: 'Oslo', zip: '0150' } });
    const body = jsonSchemaOf(User, { target, io: 'patch' });
    const app = Fastify().patch('/', { schema: { body } }, (request) =>
      fromDict(User, request.body, { base }),
    );
    const reply = await app.inject({
      method: 'PATCH',
      url: '/',
      body: { home: { city: 'Bergen' } },
    });
    assert.deepEqual(reply.json(), { role: 'admin', home: { city: 'Bergen', zip: '0150' } });
  });

  const Cents = codec(String, {
    decode: (text) => text * 100,
    encode: (n) => (n / 100).toFixed(2),
  });
  class Owner extends Struct({ userId: field(BigInteger, { alias: 'user_id' }) }) {}
  class Price extends Tuple.amount(field(Cents)).unit(field(String)) {}
  class Gift extends Struct({ kind: tag('gift'), from: field(Owner, { alias: 'given_by' }) }) {}

  test('a response has the text of JSON.stringify', async () => {
    const Shop = Struct({
      owner: field(Owner, { nullable: true }),
      opened: field(Date, { nullable: true }),
      prices: mapOf(String, Cents),
      more: field(dictOf(Unknown), { rest: true }),
    });
    for (const data of [
      { owner: { user_id: '7' }, opened: '2025-01-31', prices: { tea: '2.50' }, other: [1] },
      { owner: null, opened: null, prices: {} },
    ]) {
      const shop = fromDict(Shop, data);
      assert.equal(await respond(Shop, shop), JSON.stringify(shop));
    }
  });

  test("the manual's recipe covers tuples and unions, whose toJSON it never calls", async () => {
    const Line = Struct({ price: Price, payment: oneOf(Gift, Cash) });
    const data = { price: ['2.50', 'kg'], payment: { kind: 'gift', given_by: { user_id: '7' } } };
    const line = fromDict(Line, data);
    assert.notEqual(await respond(Line, line), JSON.stringify(data));
    const recipe = (app) => app.addHook('preSerialization', async (_, __, value) => wire(value));
    assert.equal(await respond(Line, line, recipe), JSON.stringify(data));
  });

  test("a union's member loses no key to the members before it", async () => {
    const Paper = Struct({ kind: tag('paper'), copies: field(Integer, { optional: true }) });
    const Mail = Struct({ kind: tag('mail'), to: field(String, { optional: true }) });
    const Notice = Struct({ method: String });
    const Call = Struct({ method: String, id: Integer });
    for (const [type, a, options] of [
      [oneOf(Cash, Card), card],
      [oneOf(Paper, Mail), { kind: 'mail', to: 'a@example.com' }],
      [oneOf(Notice, Call), { method: 'ping', id: 1 }],
      [oneOf(Cash, Card), { last4: '1234' }, { io: 'patch' }],
      [Payment, { parts: [card] }, { io: 'patch' }],
      [Payment, wallet.payment],
    ])
      assert.deepEqual(await echo(Struct({ a: type }), { a }, options), { a });
  });

  test("a union's member may have defaults", async () => {
    const Paper = Struct({ kind: tag('paper'), copies: field(Integer, { default: 1 }) });
    const Receipt = Struct({ by: oneOf(Paper, Cash) });
    assert.equal(fromDict(Receipt, await echo(Receipt, { by: { kind: 'paper' } })).by.copies, 1);
  });
});

describe('OpenAPI', () => {
  const Point = z.object({ x: z.number() }).meta({ id: 'Point' });
  class Tree extends Struct({
    label: field(String, { default: '' }),
    parent: field(() => Tree, { nullable: true }),
    kids: [() => Tree],
    wallet: Wallet,
    status: field(oneOf('open', 'paid'), { nullable: true }),
    counts: mapOf(Integer, Integer),
    at: z.object({ point: Point }),
  }) {}
  const leaf = {
    parent: null,
    kids: [],
    wallet: { payment: null },
    status: null,
    counts: [[1, 2]],
    at: { point: { x: 1 } },
  };
  const tree = { ...leaf, kids: [{ ...leaf, wallet }], status: 'open' };

  function documentFor(openapi, target) {
    const schemas = {};
    const json = (io) => ({
      content: {
        'application/json': { schema: jsonSchemaOf(Tree, { target, io, components: schemas }) },
      },
    });
    const responses = { 200: { description: 'The tree', ...json('output') } };
    const [post, patch] = ['input', 'patch'].map((io) => ({ requestBody: json(io), responses }));
    const paths = { '/tree': { post, patch } };
    return { openapi, info: { title: 'Trees', version: '1' }, paths, components: { schemas } };
  }

  test('in 3.0 a nullable union takes null', () => {
    for (const type of [oneOf(Card, Cash), oneOf(Done, Failed), oneOf('a', 1), Payment]) {
      const schema = jsonSchemaOf(Struct({ a: field(type, { nullable: true }) }), {
        target: 'openapi-3.0',
      });
      assert(fits(schema, { a: null }));
      assert(!fits(schema, { a: true }));
    }
  });

  for (const [openapi, target, Class] of [
    ['3.0.3', 'openapi-3.0', Ajv],
    ['3.1.0', 'draft-2020-12', Ajv2020],
  ]) {
    test(`a ${openapi} document with a recursive class is valid, and data fits it`, async () => {
      const document = documentFor(openapi, target);
      assert.deepEqual(await new Validator().validate(wire(document)), { valid: true });
      const at = (name) => ({ ...document, $ref: `#/components/schemas/${name}` });
      assert(fits(at('Tree'), wire(fromDict(Tree, tree)), Class));
      assert(fits(at('TreeInput'), tree, Class));
      assert(fits(at('TreePatch'), { wallet: { payment: { last4: '1234' } } }, Class));
      assert(!fits(at('TreePatch'), { kids: [{}] }, Class));
    });

    test(`openapi-typescript names the classes of ${openapi}, and narrows a union`, async () => {
      const types = astToString(await openapiTypes(wire(documentFor(openapi, target))));
      const program = `${types}
        type Schemas = components['schemas'];
        export const tree: Schemas['Tree'] = ${JSON.stringify(fromDict(Tree, tree))};
        export const patch: Schemas['TreePatch'] = { wallet: { payment: null } };
        export const last4 = ({ payment }: Schemas['Wallet']): string | false =>
          payment?.kind === 'card' && payment.last4;
        // @ts-expect-error A card has its digits.
        export const wrong: Schemas['Wallet'] = { payment: { kind: 'card' } };`;
      const flags = ['--noEmit', '--strict', '--ignoreConfig', '--skipLibCheck'];
      const tsc = bin('../typescript/bin/tsc');
      assert.equal(output(process.execPath, tsc, ...flags, save('openapi.ts', program)), '');
    });
  }
});
