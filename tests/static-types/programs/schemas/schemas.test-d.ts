import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { BigInteger, field, Fields, oneOf, schemaOf, Struct, tag, Unknown } from 'fieldchain';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { Temporal } from 'temporal-polyfill';
import { match } from 'ts-pattern';
import * as v from 'valibot';
import { z } from 'zod';

class Form extends Fields.age(field({ type: z.string().transform(Number) }))
  .tags(
    field({
      type: [
        v.pipe(
          v.string(),
          v.transform((text) => text.length),
        ),
      ],
    }),
  )
  .count(field({ type: type('string.numeric.parse') })) {}

const form = new Form('1', ['a'], '2');
expectTypeOf(form.age).toEqualTypeOf<number>();
expectTypeOf(form.tags).toEqualTypeOf<number[]>();
expectTypeOf(form.count).toEqualTypeOf<number>();
// @ts-expect-error the schema takes a string
new Form(1, ['a'], '2');

class Shaped extends Fields<{ age: number }>().age(field({ type: z.string().transform(Number) })) {}
expectTypeOf(new Shaped('1').age).toEqualTypeOf<number>();

expectTypeOf(Form).toExtend<StandardSchemaV1>();
new Hono().post('/', sValidator('json', Form), (context) => {
  expectTypeOf(context.req.valid('json').age).toEqualTypeOf<number>();
  return context.text('');
});

class Card extends Fields.kind(tag('card')).last4(field(String)) {}
class Cash extends Fields.kind(tag('cash')) {}
class Sale extends Fields.id(field(BigInteger))
  .madeAt(field(Date, { alias: 'made_at' }))
  .due(field(Temporal.PlainDate))
  .payment(field(oneOf(Card, Cash)))
  .token(field(String, { default: '', hidden: true })) {}
class Search extends Fields.page(field(Number, { default: 1 })) {}
declare const sale: Sale;
expectTypeOf(sale.due).toEqualTypeOf<Temporal.PlainDate>();

const payment = match(sale.payment).with({ kind: 'card' }, (card) => card.last4);
payment.with({ kind: 'cash' }, () => 'cash').exhaustive();
// @ts-expect-error cash is left
payment.exhaustive();

const _app = new Hono()
  .post('/', sValidator('json', Sale), (context) => context.json(sale, 201))
  .get('/', sValidator('query', schemaOf(Search, { coerce: true })), (c) => c.json([sale], 200));
const client = hc<typeof _app>('/');
interface OnTheWire {
  id: string;
  made_at: string;
  due: string;
  payment: { kind: 'card'; last4: string } | { kind: 'cash' };
}
declare const json: OnTheWire;
const created = await client.index.$post({ json });
if (created.status === 201) expectTypeOf(await created.json()).toEqualTypeOf<OnTheWire>();
const listed = await client.index.$get({ query: { page: '2' } });
if (listed.status === 200) expectTypeOf(await listed.json()).toEqualTypeOf<OnTheWire[]>();
// @ts-expect-error on the wire, a date is text
await client.index.$post({ json: { ...json, made_at: new Date() } });

export class Lenient extends Fields.nick(field(z.string().optional())).size(
  field(z.number().default(1)),
) {}
export const absent: StandardSchemaV1.InferInput<typeof Lenient> = {};

// A validator needs a type for each field.
class Unchecked extends Fields<{ name: string; admin: boolean }>()
  .name(field(String))
  .admin(false) {}
// @ts-expect-error 'admin' has none
sValidator('json', Unchecked);
// @ts-expect-error nor has a field with other options
sValidator('json', Struct({ name: field({ validate: /a/ }) }));
sValidator('json', Struct({ kind: tag('a'), any: Unknown, size: field({ derive: () => 1 }) }));

class Tidy extends Fields<{ name: string }>().name {
  static normalizes = true;
}
class ByKeywords extends Fields<{ name: string }>().name {
  static normalizes = 'keywords';
}
expectTypeOf([new Tidy('a').name, new ByKeywords('a').name]).toEqualTypeOf<string[]>();
