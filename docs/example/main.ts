import { serve } from '@hono/node-server';
import { field, fromDict, Integer, Struct } from 'fieldchain';
import { env } from 'node:process';
import { app } from './app.js';
import { shop } from './client.js';

class Settings extends Struct({ port: field(Integer, { alias: 'PORT', default: 3000 }) }) {}

const { port } = fromDict(Settings, env, { coerce: true, unknown: 'ignore' });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, async (address) => {
  const url = `http://127.0.0.1:${address.port}`;
  console.log(String(await shop(url)));
  console.log(`Listening on ${url}. Try /orders and /openapi.json.`);
});
