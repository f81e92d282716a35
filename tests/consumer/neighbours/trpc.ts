import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { expectTypeOf } from 'expect-type';
import { field, Fields, schemaOf } from 'fieldchain';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Account, Signup, WRITTEN } from './model.js';

// tRPC takes a static `create` or `parse` for another library's parser.
class Crafted extends Fields.n(field(Number)) {
  static create(): string {
    return 'unchecked';
  }
}

const t = initTRPC.create();
const router = t.router({
  greet: t.procedure.input(schemaOf(Signup)).query(({ input }) => input.greeting()),
  age: t.procedure.input(Signup).query(({ input }) => input.age),
  double: t.procedure.input(Fields.n(field(Number))).query(({ input }) => input.n * 2),
  crafted: t.procedure.input(Crafted).query(({ input }) => String(input)),
  account: t.procedure.query(() => new Account(7n, new Date(0))),
});

const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: 'http://localhost',
      fetch: (url) => fetchRequestHandler({ endpoint: '', req: new Request(url), router }),
    }),
  ],
});

test('tRPC validates with a class, a chain or a schema', async () => {
  assert.equal(await client.greet.query({ name: 'Ann', age: 30 }), 'Hello, Ann');
  assert.equal(await client.age.query({ name: 'Ann', age: 30 }), 30);
  assert.equal(await client.double.query({ n: 2 }), 4);
  assert.equal(await client.crafted.query({ n: 2 }), 'Crafted(n=2)');
  await assert.rejects(client.age.query({ name: 'Ann', age: 3 }), /must be 18 or more/);
  // @ts-expect-error not a number
  await assert.rejects(client.double.query({ n: '2' }), /expected a number/);
  // @ts-expect-error not a number
  await assert.rejects(client.crafted.query({ n: '2' }), /expected a number/);
});

test("tRPC's client sees what is on the wire", async () => {
  const account = await client.account.query();
  expectTypeOf(account).toEqualTypeOf<typeof WRITTEN>();
  assert.deepEqual(account, WRITTEN);
});
