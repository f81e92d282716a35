import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createProject, printing, ROOT } from '../support/project';

const FOLDER = join(ROOT, 'docs/example');
const read = (name) => readFileSync(join(FOLDER, name), 'utf8');
const SOURCES = readdirSync(FOLDER).filter((name) => name.endsWith('.ts'));
const PACKAGES = [
  '@standard-schema',
  'hono',
  '@hono',
  '@electric-sql',
  'csv-parse',
  '@seriousme',
  '@types',
];

const project = createProject(
  Object.fromEntries(SOURCES.map((name) => [name, read(name)])),
  PACKAGES,
);

test('it compiles after tsc --init alone', () => {
  project.tsc('typescript-7', '--init');
  // The packages are linked, and its declarations have to name them as if they were installed.
  expect(project.tsc('typescript-7', '--noEmit', '--preserveSymlinks')).toEqual(printing(''));
});

test('it has no cast, and no variable is any', () => {
  const files = SOURCES.map((name) => project.path(name));
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const found = [];
  function visit(node) {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
    const isValue =
      ts.isIdentifier(node) &&
      node.parent.propertyName !== node &&
      checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (isCast || (isValue && checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any))
      found.push(node.parent.getText());
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file));
  expect(found).toEqual([]);
});

describe("started by the README's command", () => {
  let server, url;
  let printed = '';

  beforeAll(async () => {
    const [, ...args] = /^npm ci && (npm run example)\b/m
      .exec(read('../../README.md'))[1]
      .split(' ');
    const env = { ...process.env, PORT: '0' };
    server = spawn('npm', args, {
      cwd: ROOT,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    while (!(url = /Listening on (\S+)\./.exec(printed)?.[1]))
      printed += await once(server.stdout, 'data');
  });
  afterAll(() => process.kill(-server.pid));

  async function send(method, path, body, type = 'application/json') {
    const response = await fetch(url + path, {
      method,
      headers: { 'content-type': type },
      body: type === 'application/json' ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    return [response.status, /^[[{]/.test(text) ? JSON.parse(text) : text];
  }
  const importing = (file) => send('POST', '/imports', file, 'text/csv');
  const stored = async () => (await send('GET', '/orders?limit=100'))[1];
  const HEADER = 'id,customer,placed_at,cents,gift';

  test('the typed client places, pays and lists an order', () => {
    expect(printed).toContain(
      "cents=1250n, gift=false, status='paid', payment=Card(last4='4242'))",
    );
  });

  test('a bad body, query or PATCH is refused with its paths, and changes nothing', async () => {
    const before = await stored();
    const pathsOf = ([status, { error }]) => [status, ...error.map(({ path }) => path.join('.'))];
    const order = {
      ...before[0],
      id: 'A-2',
      placed_at: '2025-01-31 09:30',
      payment: { kind: 'x' },
    };
    expect(pathsOf(await send('POST', '/orders', order))).toEqual([
      400,
      'placed_at',
      'payment.kind',
    ]);
    expect(pathsOf(await send('POST', '/orders', before[0]))).toEqual([409, 'id']);
    expect(pathsOf(await send('GET', '/orders?limit=1&limit=2'))).toEqual([400, 'limit']);
    const changes = { id: 'A-3', payment: { last4: '1' } };
    expect(pathsOf(await send('PATCH', '/orders/A-1', changes))).toEqual([
      400,
      'id',
      'payment.last4',
    ]);
    expect((await send('PATCH', '/orders/none', {}))[0]).toBe(404);
    expect(await stored()).toEqual(before);
  });

  test.each([
    ['customer', 'A\0nn'],
    ['customer', 'A\ud800'],
    ['placed_at', '0000-01-01'],
    ['placed_at', '0001-01-01T00:00:00+01:00'],
    ['placed_at', '+010000-01-01'],
    ['placed_at', '-000001-01-01'],
    ['id', Array.from({ length: 3000 }, (_, at) => at).join('')],
  ])('a %s that Postgres cannot store is a 400 that names it: %#', async (key, value) => {
    const [before] = await stored();
    const refused = [400, { error: [{ path: [key] }] }];
    expect(await send('POST', '/orders', { ...before, id: 'A-2', [key]: value })).toMatchObject(
      refused,
    );
    expect(await send('PATCH', '/orders/A-1', { [key]: value })).toMatchObject(refused);
  });

  test.each(['text/plain', 'text/json', 'application/jsonl'])(
    'a body of the type %s is refused, and not read as empty',
    async (type) => {
      const refused = [415, 'Send the content type application/json.'];
      expect(await send('PATCH', '/orders/A-1', '{"gift":true}', type)).toEqual(refused);
      expect(await send('POST', '/orders', '{}', type)).toEqual(refused);
    },
  );

  test('PATCHes that overlap all count', async () => {
    const changes = [{ gift: true }, { status: 'sent' }, { customer: 'Anna' }];
    const type = 'Application/merge-patch+JSON; charset=utf-8';
    await Promise.all(
      changes.map((each) => send('PATCH', '/orders/A-1', JSON.stringify(each), type)),
    );
    expect((await stored())[0]).toMatchObject(Object.assign({}, ...changes));
  });

  test('an upload from a form is refused', async () =>
    expect((await send('POST', '/imports', '--', 'multipart/form-data; boundary=x'))[0]).toBe(415));

  test('an id that no order can have is not found', async () =>
    expect((await send('PATCH', '/orders/%00', {}))[0]).toBe(404));

  test('a PATCH changes only what it names', async () => {
    const [before] = await stored();
    await send('PATCH', '/orders/A-1', { payment: { last4: '0005' } });
    expect((await stored())[0]).toEqual({ ...before, payment: { kind: 'card', last4: '0005' } });
  });

  test.each([
    ['as it is', (text) => text],
    ['with a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['with semicolons', (text) => text.replace(/,(?! )/g, ';').replaceAll('"', '')],
    ["with Excel's hint line", (text) => `sep=,\n${text}`],
    ['with blank rows', (text) => `\n${text.replaceAll('\n', '\n,,,,,\n\n')}`],
    ['with titles for people', (text) => text.replace('placed_at,cents', 'Placed At, CENTS')],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text.replace(/,(?! )/g, '\t')}`, 'utf16le')],
  ])('the sample CSV is imported %s', async (name, saved) => {
    const prefix = name.replace(/\W/g, '');
    await importing(saved(read('orders.csv').replaceAll('B-', prefix)));
    expect((await stored()).filter(({ id }) => id.startsWith(prefix))).toMatchObject([
      { customer: 'Müller, Jörg', cents: '9007199254740993', gift: true, status: 'paid' },
      { placed_at: '2025-02-02T09:00:00.000Z', gift: false, status: 'open' },
    ]);
  });

  test.each([
    ['C-2,Bob,31/01/2025,1,TRUE', 'placed_at', /ISO date/],
    ['C-2,Bob,2025-01-31,"1,250",TRUE', 'cents', /no comma/],
    ['C-2,Bob,2025-01-31,1,WAHR', 'gift', /true or false/],
    ['C-2,,2025-01-31,1,TRUE', 'customer', /is missing/],
    ['C-2,B\0b,2025-01-31,1,TRUE', 'customer', /NUL/],
    ['C-2,Bob,2025-01-31,1,TRUE,extra', 'column 6', /not a field/],
    ['C-2,Bob,2025-01-31,12.000,TRUE', 'cents', /only its digits/],
    ['C-2,Bob,2025-01-31,1.23457E+15,TRUE', 'cents', /only its digits/],
    ['C-1,Bob,2025-01-31,1,TRUE', 'id', /in row 2 too/],
    ['A-1,Bob,2025-01-31,1,TRUE', 'id', /is taken/],
  ])('the row %s is named with its column, and nothing is stored', async (row, column, cause) => {
    const before = await stored();
    const [, { error }] = await importing(`${HEADER}\nC-1,Ann,2025-01-31,1,no\n\n${row}\n`);
    expect(error).toEqual([{ row: 4, column, message: expect.stringMatching(cause) }]);
    expect(await stored()).toEqual(before);
  });

  test.each([
    [Buffer.from(`${HEADER}\nC-1,Jörg,2025-01-31,1,no`, 'latin1'), /^line 2 is not UTF-8/],
    [Buffer.from(`${HEADER}\nC-1,Ann,2025-01-31,1,no`, 'utf16le'), /^line 1 is not UTF-8/],
    [`${HEADER}\nC-1,"Ann,2025-01-31,1,no`, /Quote Not Closed/],
    [`${HEADER},cents\nC-1,Ann,2025-01-31,1,no,2`, /occurs twice/],
    [`Orders\n\n${HEADER}\nC-1,Ann,2025-01-31,1,no`, /title above the header in row 3/],
    [
      `Orders, May\nBy Ann\n${HEADER}\nC-1,Ann,2025-01-31,1,no`.replace(/,(?! )/g, ';'),
      /title above/,
    ],
    ['id,customer\nC-1,Ann\nC-2,Bob', /lacks placed_at, cents/],
    ['Orders\nid,customer,cents\nC-1,Ann,1', /title above the header in row 2/],
    [`${HEADER},note\nC-1,Ann,2025-01-31,1,no,a\nC-2,Bob,2025-01-31,1,no,b`, /is not a field/],
    ['"Note, x";id;customer;placed_at;cents\na;C-1;Ann;2025-01-31;1', /is not a field/],
    ['PK\x03\x04\x14\0', /is a workbook/],
    ['', /has no rows/],
  ])('a file that cannot be read is refused with its cause: %#', async (file, cause) => {
    expect(await importing(file)).toMatchObject([
      400,
      { error: [{ message: expect.stringMatching(cause) }] },
    ]);
  });

  test('a validator accepts the OpenAPI document, and not a damaged one', async () => {
    const [, document] = await send('GET', '/openapi.json');
    const { patch } = document.paths['/orders/{id}'];
    const { $ref } = patch.requestBody.content['application/json'].schema;
    expect($ref).toBe('#/components/schemas/OrderPatch');
    expect(JSON.stringify(document.components.schemas.OrderPatch)).not.toMatch(/required|default/);
    project.write({
      'openapi.json': document,
      'damaged.json': { ...document, paths: { '/orders': { get: { parameters: [{}] } } } },
      'validate.js': `import { Validator } from '@seriousme/openapi-schema-validator';
        for (const file of ['openapi.json', 'damaged.json'])
          console.log((await new Validator().validate(file)).valid);`,
    });
    expect(project.node('validate.js')).toEqual(printing('true\nfalse'));
  });
});
