import { sValidator } from '@hono/standard-validator';
import { fromDict, schemaOf, ValidationError, type JsonOf } from 'fieldchain';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { validator } from 'hono/validator';
import { readOrders } from './csv.js';
import { ID, Order, Search } from './model.js';
import { openapi } from './openapi.js';
import * as store from './store.js';

const TAKEN = 'is taken. Use another.';

export const app = new Hono()
  .get('/openapi.json', (c) => c.json(openapi))
  .get('/orders', sValidator('query', schemaOf(Search, { coerce: true })), async (c) =>
    c.json(await store.list(c.req.valid('query')), 200),
  )
  .post('/orders', sValidator('json', Order), async (c) => {
    const order = c.req.valid('json');
    if ((await store.add([order])) === undefined) return c.json(order, 201);
    return c.json({ error: [{ path: ['id'], message: TAKEN }] }, 409);
  })
  .patch(
    '/orders/:id',
    // The fields are checked below, once the stored order is at hand.
    validator('json', (changes: Partial<JsonOf<Order>>, c) =>
      c.req.header('content-type')?.includes('json') ? changes : c.text('Send JSON.', 415),
    ),
    async (c) => {
      const id = c.req.param('id');
      const base = ID.test(id) && (await store.find(id));
      if (!base) return c.json({ error: [{ path: [], message: 'There is no such order.' }] }, 404);
      const order = fromDict(Order, c.req.valid('json'), { base });
      await store.update(order);
      return c.json(order, 200);
    },
  )
  .post('/imports', async (c) => {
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
