import { transformSync } from 'esbuild';
import { dictOf, field, fromDict, Integer, oneOf, Struct, Unknown } from 'fieldchain';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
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

/** The last form that was submitted, as a server gets it. */
let submitted;

async function serveForm(request, response, encoding) {
  if (request.method === 'POST') {
    const { headers } = request;
    const body = new Response(await buffer(request), { headers });
    submitted = encoding.startsWith('multipart')
      ? await body.formData()
      : new URLSearchParams(await body.text());
  }
  const page =
    request.method === 'POST' ? 'Saved' : program('form.html').replace('ENCODING', encoding);
  response.setHeader('content-type', 'text/html; charset=utf-8').end(page);
}

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const entry = searchParams.get('entry');
  if (pathname === '/form') return serveForm(request, response, searchParams.get('encoding'));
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

class Profile extends Struct({
  name: String,
  bio: String,
  email: field(String, { optional: true }),
  password: field(Integer, { hidden: true, optional: true }),
  age: field(Integer, { nullable: true }),
  volume: Number,
  born: Date,
  alarm: String,
  colour: String,
  home: Struct({ city: String, site: field(URL, { optional: true }) }),
  news: Boolean,
  size: field(oneOf('s', 'm'), { nullable: true }),
  plan: oneOf('free', 'paid'),
  roles: [oneOf('read', 'write')],
  ids: [Integer],
  photos: [File],
  locked: field(String, { default: 'kept' }),
  more: field(dictOf(Unknown), { rest: true }),
}) {}

const stored = fromDict(Profile, {
  ...{ name: 'Zoë', bio: 'a\nb', email: 'z@example.com', password: 1234, age: null, volume: 0.5 },
  ...{ born: '2000-01-31', alarm: '07:30', colour: '#ff0000', home: { city: 'Oslo' }, news: true },
  ...{ size: null, plan: 'free', roles: ['read'], ids: [1], photos: [new File(['x'], 'old.txt')] },
  ...{ tags: ['red'], 'name.dir': 'ltr' },
});

async function submit(encoding, change) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/form?encoding=${encoding}`);
  await change?.(page);
  await page.click('button');
  await page.getByText('Saved').waitFor();
  await page.close();
  return submitted;
}

for (const encoding of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
  test(`a form that is sent unchanged as ${encoding} changes nothing`, async () => {
    const form = await submit(encoding);
    assert.deepEqual(fromDict(Profile, form, { coerce: true, base: stored }), stored);
    const fresh = stored.copy({ bio: 'a\r\nb', password: undefined, photos: [] });
    assert.deepEqual(fromDict(Profile, form, { coerce: true }), fresh);
  });

  test(`a form that is changed and sent as ${encoding} changes just that`, async () => {
    const isMultipart = encoding.startsWith('multipart');
    const form = await submit(encoding, async (page) => {
      const named = (name) => page.locator(`[name="${name}"]`).last();
      const texts = {
        name: 'A & B',
        password: '99',
        age: '7',
        volume: '1',
        born: '2001-02-03',
        'home[site]': 'http://localhost/',
      };
      for (const [name, text] of Object.entries(texts)) await named(name).fill(text);
      for (const name of ['news', 'size', 'ids[]', 'tags[]']) await named(name).click();
      await named('plan').selectOption('paid');
      await named('roles').selectOption([]);
      const upload = { name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('y') };
      if (isMultipart) await named('photos[]').setInputFiles(upload);
    });
    const changed = fromDict(Profile, form, { coerce: true, base: stored });
    assert.deepEqual(
      changed.photos.map(({ name }) => name),
      [isMultipart ? 'new.txt' : 'old.txt'],
    );
    const expected = stored.copy({
      ...{
        name: 'A & B',
        password: 99,
        age: 7,
        volume: 1,
        born: new Date('2001-02-03'),
        news: false,
      },
      ...{
        home: stored.home.copy({ site: new URL('http://localhost/') }),
        size: 'm',
        plan: 'paid',
      },
      ...{
        roles: [],
        ids: [1, 2],
        photos: changed.photos,
        more: { ...stored.more, tags: ['red', 'blue'] },
      },
    });
    assert.deepEqual(changed, expected);
  });
}
