import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { field, Fields } from 'fieldchain';
import { Hono } from 'hono';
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
