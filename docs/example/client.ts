import { fromDict } from 'fieldchain';
import { hc } from 'hono/client';
import type { app } from './app.js';
import { Order } from './model.js';

/** Places an order, pays it and lists the paid ones. The types are those on the wire. */
export async function shop(url: string): Promise<Order[]> {
  const { orders } = hc<typeof app>(url);
  await orders.$post({
    json: { id: 'A-1', customer: 'Ann', placed_at: '2025-01-31T09:30:00Z', cents: '1250' },
  });
  await orders[':id'].$patch({
    param: { id: 'A-1' },
    json: { status: 'paid', payment: { kind: 'card', last4: '4242' } },
  });
  const response = await orders.$get({ query: { status: 'paid' } });
  return fromDict([Order], await response.json());
}
