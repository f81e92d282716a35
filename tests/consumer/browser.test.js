import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { HERE, program } from './support.js';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const records = transformSync(program('records.ts'), { loader: 'ts' }).code;
const installed = (file) => readFileSync(join(HERE, 'node_modules/fieldchain/dist', file));

const SCRIPTS = {
  // The page breaks its own policy last: once that is reported, any earlier report has come too.
  '/watch.js': () => `globalThis.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(new URL(event.sourceFile).pathname));`,
  '/last.js': () => 'try { eval("1"); violations.push("allowed"); } catch {}',
  '/index.js': () => installed('index.js'),
  '/csp.js': () => installed('csp.js'),
  '/main.js': (entry) => records.replace('"fieldchain"', `"/${entry}.js"`),
};

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const entry = searchParams.get('entry');
  if (SCRIPTS[pathname])
    return response.setHeader('content-type', 'text/javascript').end(SCRIPTS[pathname](entry));
  if (searchParams.has('strict'))
    response.setHeader('content-security-policy', "script-src 'self'");
  response.setHeader('content-type', 'text/html')
    .end(`<!doctype html><script src="/watch.js"></script>
    <script type="module" src="/main.js?entry=${entry}"></script><script type="module" src="/last.js"></script>`);
});

let browser;
before(async () => {
  assert(executablePath, 'Put chromium on the PATH, or name a browser in CHROMIUM.');
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch({ executablePath, args: QUIET });
});
after(async () => {
  server.close();
  await browser?.close();
});

async function visit(query) {
  const page = await browser.newPage();
  let printed = '';
  page.on('console', (message) => message.type() === 'log' && (printed += `${message.text()}\n`));
  page.on('pageerror', (error) => (printed += error.stack));
  await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`);
  let violations = [];
  for (let tries = 0; tries < 200 && !/last|allowed/.test(violations.at(-1)); tries++) {
    await page.waitForTimeout(25);
    violations = await page.evaluate(() => globalThis.violations);
  }
  await page.close();
  assert.equal(printed, program('records.txt'));
  return violations;
}

test('a page with no policy', async () =>
  assert.deepEqual(await visit('entry=index'), ['allowed']));

test("under script-src 'self', fieldchain/csp causes no violation", async () => {
  assert.deepEqual(await visit('entry=csp&strict'), ['/last.js']);
});

test("under script-src 'self', the default entry works after one violation", async () => {
  assert.deepEqual(await visit('entry=index&strict'), ['/index.js', '/last.js']);
});
