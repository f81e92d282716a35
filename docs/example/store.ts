import { PGlite, type Transaction } from '@electric-sql/pglite';
import { fromDict } from 'fieldchain';
import { Order, type Search } from './model.js';

const database = new PGlite();
await database.exec(`create table orders (
  id text primary key, customer text, placed_at timestamptz, cents numeric,
  gift boolean, status text, payment jsonb
)`);

// An order's JSON has the table's column names, so Postgres can take it as it is.
const GIVEN = 'select * from jsonb_populate_recordset(null::orders, $1)';

async function select(from: PGlite | Transaction, sql: string, ...values: unknown[]) {
  const { rows } = await from.query(sql, values);
  return fromDict([Order], rows, { coerce: true });
}

export const list = ({ status, limit }: Search) =>
  select(
    database,
    'select * from orders where status = coalesce($1, status) order by id limit $2',
    status,
    limit,
  );

/** Stores all of the orders, or else none and gives the index of one whose id is taken. */
export const add = (orders: Order[]) =>
  database.transaction(async (transaction) => {
    for (const [index, order] of orders.entries()) {
      const sql = `insert into orders ${GIVEN} on conflict do nothing`;
      if ((await transaction.query(sql, [JSON.stringify([order])])).affectedRows) continue;
      await transaction.rollback();
      return index;
    }
    return undefined;
  });

/** Stores what `change` makes of an order, if there is one. The lock keeps two changes from undoing each other. */
export const update = (id: string, change: (order: Order) => Order) =>
  database.transaction(async (transaction) => {
    const [stored] = await select(transaction, 'select * from orders where id = $1 for update', id);
    if (!stored) return undefined;
    const order = change(stored);
    await transaction.query(
      `update orders set (id, customer, placed_at, cents, gift, status, payment) = (${GIVEN})
       where id = $2`,
      [JSON.stringify([order]), id],
    );
    return order;
  });
