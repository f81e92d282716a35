// The generator on projects as they are laid out.
import { spawn } from 'node:child_process';
import { existsSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, printing } from '../support/project';

const OUT = 'fieldchain-env.d.ts';
const IMPORT = "import { Fields } from 'fieldchain';";
const chain = (names) => `${IMPORT} export class A extends Fields.${names} {}`;
const compilerOptions = { strict: true, module: 'nodenext', noEmit: true };

const declaredIn = (project, folder = '.') =>
  [...project.read(join(folder, OUT)).matchAll(/'(.*)': true/g)].map((match) => match[1]);

function generated(files) {
  const project = createProject(files);
  expect(project.fieldchain('types')).toMatchObject({ status: 0, stderr: '' });
  return project;
}

test("with a node config first and the app's second, the app sees the file", () => {
  const project = generated({
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
    },
    'tsconfig.node.json': { compilerOptions, include: ['vite.config.ts'] },
    'tsconfig.app.json': { compilerOptions, include: ['src'] },
    'vite.config.ts': 'export default {};',
    'src/a.ts': chain('x<number>()'),
  });
  expect(project.tsc('typescript-7', '-p', 'tsconfig.app.json')).toEqual(printing(''));
  expect(existsSync(project.path(OUT))).toBe(false);
});

test.each([
  [
    'references',
    { 'tsconfig.json': { files: [], references: [{ path: 'core' }, { path: 'web' }] } },
  ],
  ['no tsconfig at the top', {}],
  ['a tsconfig that takes in everything', { 'tsconfig.json': { compilerOptions } }],
])('each project of a monorepo with %s sees its chains', (_, top) => {
  const project = createProject({
    ...top,
    'core/package.json': { name: 'core', type: 'module', exports: './src/index.ts' },
    'core/tsconfig.json': { compilerOptions, include: ['src'] },
    'core/src/index.ts': `${chain('id<number>()')} export const entity = Fields.key<string>();`,
    'web/package.json': { name: 'web', type: 'module' },
    'web/tsconfig.json': { compilerOptions, include: ['app'] },
    'web/app/a.ts': `import { A, entity } from 'core';
      export class B extends entity.size<number>() {}
      export const size: number = new B('a', new A(1).id).size;`,
  });
  symlinkSync(project.path('core'), project.path('node_modules/core'), 'junction');
  expect(project.fieldchain('types').status).toBe(0);
  expect(declaredIn(project, 'core/src')).toEqual(['id', 'key']);
  expect(declaredIn(project, 'web/app')).toEqual(['id', 'key', 'key.size']);
  for (const folder of ['core', 'web', ...(top['tsconfig.json']?.compilerOptions ? ['.'] : [])])
    expect(project.tsc('typescript-7', '-p', folder)).toEqual(printing(''));
  expect(project.fieldchainIn('web', 'types', '--check').status).toBe(0);
});

test('the scripts of single-file components', () => {
  const project = generated({
    'a.vue': `<template><p>{{ 1 < 2 }}</p></template>
      <!-- <script>${chain('commented')}</script> -->
      <script lang="ts">${IMPORT}</script>
      <script setup lang='ts' generic="T extends Array<string>">class A extends Fields.vue<T>() {}</script>`,
    'b.svelte': `<script module>${chain('svelte')}</script>
      <svelte:head><script type="application/ld+json">{ "a": 1, "b": 2 }</script></svelte:head>`,
    'c.astro': `---\n${chain('astro<number>()')}\n---\n<p /><script>${chain('client')}</script>`,
    'd.gts': `${IMPORT} class A extends Fields.ember<number>() {\n<template>Hi</template>\n}`,
  });
  expect(declaredIn(project)).toEqual(['astro', 'client', 'ember', 'svelte', 'vue']);
});

test("a component's errors have their line in the file", () => {
  const { fieldchain } = createProject({
    'a.vue': `<template>\n</template>\n<script>\n${chain('then')}\n</script>`,
    'b.vue': '<p />\n<script>let = = 1</script>',
  });
  expect(fieldchain('types').stderr.split('\n')).toEqual([
    expect.stringMatching(/^b\.vue:2: does not parse: .* Its chains are left out\.$/),
    expect.stringMatching(/^a\.vue:4: field 'then'/),
  ]);
});

test.each([
  ['package imports', '#lib/base', { 'package.json': { imports: { '#lib/*': './src/lib/*.js' } } }],
  [
    'package imports that name the built file',
    '#lib/base',
    {
      'package.json': { imports: { '#lib/*': { import: './dist/lib/*.js' } } },
      'tsconfig.json': { compilerOptions: { rootDir: 'src', outDir: 'dist' } },
    },
  ],
  [
    'paths with ${configDir}',
    '~/base',
    {
      'tsconfig.json': { extends: './config/base.json' },
      'config/base.json': { compilerOptions: { paths: { '~/*': ['${configDir}/src/lib/*'] } } },
    },
  ],
  [
    "a tsconfig that extends a package's export",
    '~/base',
    {
      'tsconfig.json': { extends: '@acme/config/strict' },
      'node_modules/@acme/config/package.json': { exports: { './strict': './files/one.json' } },
      'node_modules/@acme/config/files/one.json': {
        compilerOptions: { paths: { '~/*': ['${configDir}/src/lib/*'] } },
      },
    },
  ],
  ...[
    ['@acme/config', 'tsconfig.json', {}],
    ['@acme/config', 'files/one.json', { tsconfig: 'files/one.json', main: 'index.js' }],
    ['@acme/config/strict', 'strict.json', {}],
    ['@acme/config/strict', 'strict/tsconfig.json', {}],
  ].map(([base, file, manifest]) => [
    `a tsconfig that extends a package's ${file}`,
    '~/base',
    {
      'tsconfig.json': { extends: base },
      'node_modules/@acme/config/package.json': manifest,
      [`node_modules/@acme/config/${file}`]: {
        compilerOptions: { paths: { '~/*': ['${configDir}/src/lib/*'] } },
      },
    },
  ]),
  [
    'the last of several bases, which share one of their own',
    '~/base',
    {
      'tsconfig.json': { extends: ['./config/first', './config/last.json'] },
      'config/first.json': { extends: './shared', compilerOptions: { paths: { '~/*': ['no/*'] } } },
      'config/last.json': { extends: './shared' },
      'config/shared.json': { compilerOptions: { paths: { '~/*': ['../src/lib/*'] } } },
    },
  ],
  [
    'a base in a package whose manifest has a byte-order mark, beside a malformed base',
    '~/base',
    {
      'tsconfig.json': { extends: ['.config/tsconfig.json', '.\\bad.json'] },
      'bad.json': { include: 'src' },
      'node_modules/.config/package.json': '\uFEFF{ "name": "config" }',
      'node_modules/.config/tsconfig.json': {
        compilerOptions: { paths: { '~/*': ['${configDir}/src/lib/*'] } },
      },
    },
  ],
  ['baseUrl', 'lib/base.js', { 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } } }],
  [
    'a tsconfig in UTF-16, whose bases are missing or circular',
    '~/base',
    {
      'tsconfig.json': Buffer.from(
        '\uFEFF{ "extends": ["./.nuxt/tsconfig.json", "./loop"], "compilerOptions": { "paths": { "~/*": ["./src/lib/*"] } } }',
        'utf16le',
      ),
      'loop.json': { extends: './tsconfig.json' },
    },
  ],
])('a builder is followed through %s', (_, specifier, files) => {
  const project = generated({
    ...files,
    'src/lib/base.ts': "export { Fields as Base } from 'fieldchain';",
    'src/a.ts': `import { Base } from '${specifier}'; class A extends Base.found {}`,
  });
  expect(declaredIn(project, 'src')).toEqual(['found']);
});

test('a tsconfig that does not parse is named', () => {
  const { fieldchain } = createProject({
    'tsconfig.json': { extends: './b' },
    'b.json': '{\n"a" 1 }',
  });
  expect(fieldchain('types')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^b\.json:2: does not parse/),
  });
});

test('a file that tsconfig leaves out gives its chains, and need not parse', () => {
  const project = generated({
    'tsconfig.json': { include: ['src'], exclude: ['**/*.test.ts', 'src/fixtures'] },
    'src/a.test.ts': chain('tested'),
    'src/fixtures/broken.ts': 'class {',
    'templates/blank.ts': 'class <%= name %> {}',
  });
  expect(declaredIn(project, 'src')).toEqual(['tested']);
  expect(project.fieldchain('types', 'templates/blank.ts').status).toBe(2);
});

test("git's patterns leave files out, unless a source imports them", () => {
  const project = generated({
    '.gitignore': 'tmp*/\n*.local.ts\n!kept.local.ts\ngenerated\n',
    'lib/.gitignore': '/cache\n',
    'lib/cache/a.ts': chain('no'),
    'lib/deep/tmp-1/a.ts': chain('no'),
    'lib/a.local.ts': chain('no'),
    'lib/kept.local.ts': chain('negated'),
    'lib/deep/cache/a.ts': chain('unanchored'),
    'lib/generated/api.ts': chain('imported'),
    'lib/a.ts': "export * from './generated/api.js';",
  });
  expect(declaredIn(project)).toEqual(['imported', 'negated', 'unanchored']);
});

test('a type where a default goes is a warning', () => {
  const { fieldchain } = createProject({
    'a.ts': `import { field, Fields, Integer, oneOf } from 'fieldchain';
      class A extends Fields.name(String).age(Number) {}
      class B extends Fields.tags([String]).n(Integer).size(oneOf('s', 'm')) {}
      class C extends Fields.name(field(String)).text(String(1)).now(Date.now) {}
      function shadowed(Date) { return Fields.day(Date); }`,
  });
  const warning = (line, name, type) =>
    `a.ts:${line}: warning: field '${name}' gets ${type} as its default, not its type. Write field(${type}).`;
  const { status, stderr } = fieldchain('types');
  expect(status).toBe(0);
  expect(stderr.split('\n')).toEqual([
    warning(2, 'name', 'String'),
    warning(2, 'age', 'Number'),
    warning(3, 'tags', '[String]'),
    warning(3, 'n', 'Integer'),
    warning(3, 'size', 'oneOf(...)'),
  ]);
});

test('--watch sees new folders, renames and a changed tsconfig', async () => {
  const project = createProject({
    'tsconfig.json': { extends: './.config/base.json' },
    '.config/base.json': {},
    'lib/base.ts': "export { Fields as Base } from 'fieldchain';",
    'a.ts': `import { Base } from '~/base'; Base.aliased; ${chain('first')}`,
  });
  const cli = project.path('node_modules/fieldchain/dist/cli.js');
  const child = spawn(process.execPath, [cli, 'types', '--watch'], { cwd: project.path() });
  async function declares(...chains) {
    while (!existsSync(project.path(OUT)) || `${declaredIn(project)}` !== `${chains}`)
      await new Promise((resolve) => setTimeout(resolve, 20));
    expect(child.exitCode).toBe(null);
  }
  try {
    await declares('first');
    project.write({ 'one/two/three/b.ts': chain('nested') });
    await declares('first', 'nested');
    renameSync(project.path('one'), project.path('uno'));
    project.write({ 'uno/two/three/b.ts': chain('moved') });
    await declares('first', 'moved');
    renameSync(project.path('uno/two/three/b.ts'), project.path('uno/two/three/b.txt'));
    await declares('first');
    project.write({ '.config/base.json': { compilerOptions: { paths: { '~/*': ['../lib/*'] } } } });
    await declares('aliased', 'first');
  } finally {
    child.kill();
  }
});
