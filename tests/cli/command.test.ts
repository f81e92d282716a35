import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const chain = (names) =>
  `import { Fields } from 'fieldchain'; export class A extends Fields.${names} {}`;
const failing = (status, stderr) => ({ status, stdout: '', stderr });
const OUT = 'fieldchain-env.d.ts';

test('it writes one stable file, and --check tells when it is stale', () => {
  const { fieldchain, write, read, path } = createProject({
    'b.ts': chain('x.y'),
    'a.ts': chain('z'),
    'c.ts': chain('x.y'),
  });
  expect(fieldchain('types', '--check')).toEqual(
    failing(1, `${OUT} is missing. Run this command without --check.`),
  );
  expect(existsSync(path(OUT))).toBe(false);
  expect(fieldchain('types')).toEqual(printing(`Wrote ${OUT}: 2 chains from 3 files.`));
  const written = read(OUT);
  expect(written).toContain("    'x.y': true;\n    'z': true;\n");
  expect(fieldchain('types', '--check')).toEqual(
    printing(`${OUT} is up to date: 2 chains from 3 files.`),
  );
  write({ [OUT]: written.replaceAll('\n', '\r\n') });
  expect(fieldchain('types', '--check').status).toBe(0);
  write({ [OUT]: written, 'a.ts': chain('w') });
  expect(fieldchain('types', '--check')).toEqual(
    failing(1, `${OUT} is stale. Run this command without --check.`),
  );
  expect(read(OUT)).toBe(written);
});

test('dependencies and build output are left out, unless they are named', () => {
  const skipped = ['node_modules/x', 'dist', 'compiled', 'ignored', '.cache'];
  const { fieldchain } = createProject({
    'tsconfig.json': { compilerOptions: { outDir: 'compiled' } },
    '.gitignore': '/ignored\n',
    'src/build/a.ts': chain('kept'),
    ...Object.fromEntries(skipped.map((folder) => [`${folder}/a.js`, chain('skipped')])),
  });
  expect(fieldchain('types').stdout).toMatch(/: 1 chain from 1 file\.$/);
  expect(fieldchain('types', 'src', 'dist/a.js').stdout).toMatch(/: 2 chains from 2 files\.$/);
});

test.each([
  [{}, 'src'],
  [{ include: ['app/**/*.ts'] }, 'app'],
  [{ extends: './base' }, 'app'],
  [{ files: [], references: [{ path: './base.json' }] }, 'app'],
  [{ compilerOptions: { rootDir: 'app' } }, 'app'],
])('the file goes where the tsconfig %j sees it', (config, folder) => {
  const { fieldchain } = createProject({
    'tsconfig.json': config,
    'base.json': { include: ['app'] },
    'app/a.ts': chain('x'),
    'src/a.ts': '',
  });
  expect(fieldchain('types')).toEqual(
    printing(`Wrote ${join(folder, OUT)}: 1 chain from 2 files.`),
  );
});

test('it says so when the compiler will not see the file', () => {
  const { fieldchain } = createProject({
    'tsconfig.json': { files: ['a.ts'] },
    'a.ts': chain('x'),
  });
  expect(fieldchain('types').stdout).toContain(`Add ${OUT} to "include" in tsconfig.json`);
});

test('it never overwrites a file that it did not write', () => {
  const { fieldchain, read } = createProject({ [OUT]: '// mine', 'a.ts': chain('x') });
  const refusal = (name) =>
    failing(
      2,
      `${name} was not written by this command, so it stays. Move it, or name another file with --out.`,
    );
  expect(fieldchain('types')).toEqual(refusal(OUT));
  expect(fieldchain('types', '--out', 'a.ts')).toEqual(refusal('a.ts'));
  expect([read(OUT), read('a.ts')]).toEqual(['// mine', chain('x')]);
});

test('a file that does not parse is named, and the previous output stays', () => {
  const { fieldchain, write, read } = createProject({ 'a.ts': chain('x') });
  fieldchain('types');
  const written = read(OUT);
  write({ 'a.ts': chain('y'), 'b.ts': 'let a;\nlet = = 1;' });
  expect(fieldchain('types')).toEqual(
    failing(2, expect.stringMatching(/^b\.ts:2: does not parse: .+\. Nothing was written\.$/)),
  );
  expect(read(OUT)).toBe(written);
});

describe('a stored file', () => {
  const sample = (format) =>
    readFileSync(join(ROOT, `tests/formats/declarations-${format}.d.ts`), 'utf8');
  const projectWith = (format) =>
    createProject({
      [OUT]: sample(format),
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', noEmit: true } },
      'a.ts': `${chain('name<string>().size(0)')}
      // @ts-expect-error the name is a string
      new A(1);
      // @ts-expect-error the last is a number
      Fields['a.b']["it's"]['100%']<number>()(1, 2, '3');
      // @ts-expect-error an inline record has the types of its arguments
      Fields.name.size('a', 1).size = 'large';`,
    });

  test('of format 3 gives exact types, and is up to date', () => {
    const { fieldchain, tsc } = projectWith(3);
    expect(tsc('typescript-7')).toEqual(printing(''));
    expect(fieldchain('types', '--check').status).toBe(0);
  });

  test.each([1, 2])('of format %d is stale, and is replaced', (format) => {
    const { fieldchain, read } = projectWith(format);
    expect(fieldchain('types', '--check')).toEqual(
      failing(1, `${OUT} is stale. Run this command without --check.`),
    );
    expect(read(OUT)).toBe(sample(format));
    expect(fieldchain('types')).toEqual(printing(`Wrote ${OUT}: 2 chains from 1 file.`));
    expect(read(OUT)).toBe(sample(3));
  });
});

test('help, version and wrong arguments', () => {
  const { fieldchain, read } = createProject({ 'notes.txt': '' });
  expect(fieldchain('--help')).toEqual(printing(expect.stringMatching(/^Usage: fieldchain types/)));
  expect(fieldchain()).toEqual(failing(2, expect.stringMatching(/^Usage:/)));
  expect(fieldchain('--version')).toEqual(
    printing(JSON.parse(read('node_modules/fieldchain/package.json')).version),
  );
  for (const [args, message] of [
    ['type', "Unknown command 'type'. Did you mean 'types'?"],
    ['types --chek', "Unknown option '--chek'. Did you mean '--check'?"],
    ['types --check --watch', '--check and --watch conflict. Keep one.'],
    ['types nowhere', 'nowhere does not exist. Name a file or a folder.'],
    ['types nowhere --watch', 'nowhere does not exist. Name a file or a folder.'],
    [
      'types notes.txt',
      'notes.txt is not TypeScript or JavaScript. Name a source file or a folder.',
    ],
    ['types --out a.ts', 'a.ts is not a declaration file. Give --out a name that ends in .d.ts.'],
  ]) {
    expect(fieldchain(...args.split(' '))).toEqual(failing(2, message));
  }
});

test('--watch follows edits and new folders, and outlasts a syntax error', async () => {
  const { path, write, read } = createProject({ 'a.ts': chain('x') });
  const child = spawn(
    process.execPath,
    [path('node_modules/fieldchain/dist/cli.js'), 'types', '--watch'],
    { cwd: path() },
  );
  const said = (stream, text) =>
    new Promise((resolve) => stream.on('data', (data) => String(data).includes(text) && resolve()));
  try {
    await said(child.stdout, '1 chain from 1 file');
    write({ 'a.ts': 'class {' });
    await said(child.stderr, 'a.ts:1: does not parse');
    write({ 'a.ts': chain('y'), 'new/b.ts': chain('z') });
    await said(child.stdout, '2 chains from 2 files');
    write({ 'new/c.ts': chain('w') });
    await said(child.stdout, '3 chains from 3 files');
    expect(read(OUT)).toContain("'w': true;\n    'y': true;\n    'z': true;");
  } finally {
    child.kill();
  }
});

test('a file in a legacy code page is refused, with the fix', () => {
  const { fieldchain } = createProject({ 'a.ts': Buffer.from(chain('größe'), 'latin1') });
  expect(fieldchain('types')).toEqual(
    failing(2, expect.stringMatching(/^a\.ts:1: .* Save it as UTF-8\./)),
  );
});
