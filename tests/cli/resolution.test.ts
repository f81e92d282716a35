// The generator finds a builder wherever the compiler does.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createProject, printing } from '../support/project';

const BUILDER = "import { FrozenFields } from 'fieldchain'; export const Value = FrozenFields;";
const OTHER = 'export const Value = 0;';
const user = (specifier) =>
  `import { Value } from '${specifier}'; export class A extends Value.amount<number>() {}`;
const options = (more) => ({
  compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true, ...more },
  include: ['src'],
});
const bundler = (more) => options({ module: 'preserve', moduleResolution: 'bundler', ...more });
const BUILT = options({ rootDir: 'src', outDir: 'dist', declaration: true });

/** An app beside a workspace package `kit`. With `isBuilt`, the compiler builds that first, and then checks the app. */
function expectFound({
  kit = {},
  files = {},
  app = options(),
  specifier = 'kit',
  isBuilt = false,
  compiles = true,
}) {
  const project = createProject({
    'app/package.json': { name: 'app', type: 'module' },
    'app/tsconfig.json': app,
    'app/src/a.ts': user(specifier),
    'kit/package.json': { name: 'kit', type: 'module', ...kit },
    'kit/src/index.ts': BUILDER,
    ...files,
  });
  mkdirSync(project.path('app/node_modules'));
  symlinkSync(project.path('kit'), project.path('app/node_modules/kit'), 'junction');
  if (isBuilt) expect(project.tsc('typescript-7', '-p', 'kit')).toEqual(printing(''));
  expect(project.fieldchainIn('app', 'types')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('app/src/fieldchain-env.d.ts')).toContain("'amount': true");
  if (compiles) expect(project.tsc('typescript-7', '-p', 'app', '--noEmit')).toEqual(printing(''));
}

test.each([
  [
    'a manifest with a comment and a trailing comma',
    {
      files: {
        'kit/package.json': '// The kit\n{ "type": "module", "exports": "./src/index.ts", }',
      },
      compiles: false,
    },
  ],
  [
    'types in dist',
    { kit: { types: 'dist/index.d.ts' }, files: { 'kit/tsconfig.json': BUILT }, isBuilt: true },
  ],
  [
    'exports into dist',
    {
      kit: { exports: { './*': { types: './dist/*.d.ts' } } },
      specifier: 'kit/index',
      files: { 'kit/tsconfig.json': BUILT },
      isBuilt: true,
    },
  ],
  [
    'a dist that is not built yet',
    { kit: { exports: './dist/index.js' }, files: { 'kit/tsconfig.json': BUILT }, compiles: false },
  ],
  [
    'a list of targets in a dist that is not built yet',
    {
      kit: { exports: { './*': { 'types@>=5.5': ['./dist/ui/*.d.ts', './dist/*.d.ts'] } } },
      specifier: 'kit/index',
      files: { 'kit/tsconfig.json': BUILT },
      compiles: false,
    },
  ],
  [
    'a component that a package exports',
    {
      kit: { exports: './Kit.svelte' },
      files: { 'kit/Kit.svelte': `<script module>${BUILDER}</script>` },
      compiles: false,
    },
  ],
  [
    'an extension that only a bundler adds',
    { specifier: './base', files: { 'app/src/base.mts': BUILDER }, compiles: false },
  ],
  [
    "the options of the file's own project, where two share a folder",
    {
      kit: { exports: { source: './src/index.ts', default: './other.ts' } },
      app: { files: [], references: [{ path: 'first.json' }, { path: 'second.json' }] },
      files: {
        'kit/other.ts': OTHER,
        'app/src/0.ts': user('kit'),
        'app/first.json': { ...options(), exclude: ['src/a.ts'] },
        'app/second.json': { ...options({ customConditions: ['source'] }), exclude: ['src/0.ts'] },
      },
      compiles: false,
    },
  ],
  [
    "a bundler's output",
    {
      kit: { types: 'lib/esm/index.d.ts' },
      files: {
        'kit/lib/esm/index.d.ts': BUILDER.replace(' = FrozenFields', ': typeof FrozenFields'),
      },
    },
  ],
  [
    'a declaration map',
    {
      kit: { typings: 'x/main.d.ts' },
      files: { 'kit/x/main.d.ts': '', 'kit/x/main.d.ts.map': { sources: ['../src/index.ts'] } },
      compiles: false,
    },
  ],
  [
    'a declaration map that names a component',
    {
      kit: { types: 'x/main.d.ts' },
      files: {
        'kit/x/main.d.ts': '',
        'kit/x/main.d.ts.map': { sources: ['../Kit.vue'] },
        'kit/Kit.vue': `<script>${BUILDER}</script>`,
      },
      compiles: false,
    },
  ],
  [
    'typesVersions',
    { kit: { typesVersions: { '*': { '*': ['src/*'] } } }, specifier: 'kit/index', app: bundler() },
  ],
  [
    'customConditions',
    {
      kit: { exports: { source: './src/index.ts', default: './other.ts' } },
      files: { 'kit/other.ts': OTHER },
      app: options({ customConditions: ['source'] }),
    },
  ],
  [
    'the condition for imports',
    {
      kit: { exports: { require: './other.ts', import: './src/index.ts' } },
      files: { 'kit/other.ts': OTHER },
    },
  ],
  [
    'a bundler, which is not Node',
    {
      kit: { exports: { node: './other.ts', default: './src/index.ts' } },
      files: { 'kit/other.ts': OTHER },
      app: bundler(),
    },
  ],
  [
    "the package's own name",
    {
      specifier: 'app/base',
      app: BUILT,
      files: {
        'app/package.json': {
          name: 'app',
          type: 'module',
          exports: { './base': './dist/base.js' },
        },
        'app/src/base.ts': BUILDER,
      },
    },
  ],
  [
    'rootDirs',
    {
      specifier: './base.js',
      app: options({ rootDirs: ['src', 'generated'] }),
      files: { 'app/generated/base.ts': BUILDER },
    },
  ],
  [
    'moduleSuffixes',
    {
      specifier: './base',
      app: bundler({ moduleSuffixes: ['.native', ''] }),
      files: { 'app/src/base.native.ts': BUILDER, 'app/src/base.ts': OTHER },
    },
  ],
  [
    'an empty list of moduleSuffixes',
    {
      specifier: './base',
      app: bundler({ moduleSuffixes: [] }),
      files: { 'app/src/base.ts': BUILDER },
    },
  ],
])('through %s', (_, layout) => expectFound(layout));
