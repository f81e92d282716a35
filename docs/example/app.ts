import { sValidator } from '@hono/standard-validator';
import { fromDict, schemaOf, ValidationError, type JsonOf } from 'fieldchain';
import { Hono } from 'hono';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { validator } from 'hono/validator';
import { readOrders } from './csv.js';
import { ID, Order, Search } from './model.js';
import { openapi } from './openapi.js';
import * as store from './store.js';

const TAKEN = 'is taken. Use another.';

// Hono reads a body of any other type as `{}`.
const onlyJson = createMiddleware(async (c, next) =>
  /^application\/([\w.-]+\+)?json *(;|$)/i.test(c.req.header('content-type') ?? '')
    ? next()
    : c.text('Send the content type application/json.', 415),
);

export const app = new Hono()
  .get('/openapi.json', (c) => c.json(openapi))
  .get('/orders', sValidator('query', schemaOf(Search, { coerce: true })), async (c) =>
    c.json(await store.list(c.req.valid('query')), 200),
  )
  .post('/orders', onlyJson, sValidator('json', Order), async (c) => {
    const order = c.req.valid('json');
    if ((await store.add([order])) === undefined) return c.json(order, 201);
    return c.json({ error: [{ path: ['id'], message: TAKEN }] }, 409);
  })
  .patch(
    '/orders/:id',
    onlyJson,
    // The fields are checked below, once the stored order is at hand.
    validator('json', (changes: Partial<JsonOf<Order>>) => changes),
    async (c) => {
      const id = c.req.param('id');
      const patch = (base: Order) => fromDict(Order, c.req.valid('json'), { base });
      const order = ID.test(id) && (await store.update(id, patch));
      if (order) return c.json(order, 200);
      return c.json({ error: [{ path: [], message: 'There is no such order.' }] }, 404);
    },
  )
  .post('/imports', async (c) => {
    if (/^multipart\//i.test(c.req.header('content-type') ?? ''))
      return c.text('Send the file itself as the body.', 415);
    const file = readOrders(new Uint8Array(await c.req.arrayBuffer()));
    if (Array.isArray(file)) return c.json({ error: file }, 400);
    const taken = await store.add(file.orders);
    if (taken === undefined) return c.json(file.orders, 201);
    return c.json({ error: [{ row: file.rows[taken], column: 'id', message: TAKEN }] }, 409);
  })
  .onError((error, c) => {
    if (error instanceof ValidationError) return c.json({ error: error.issues }, 400);
    if (error instanceof HTTPException) return error.getResponse();
    console.error(error);
    return c.text('Internal Server Error', 500);
  });
