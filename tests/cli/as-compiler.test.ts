// Wherever the compiler finds a module, the generator finds the same one. Each file exports a chain with a
// name of its own, so the declared chains tell which file an import led to.
import fc from 'fast-check';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import typescript6 from 'typescript';
import typescript5 from 'typescript-5';
import { scaled } from '../support/full';
import { createProject, ROOT } from '../support/project';

const SYNTAXES = {
  static: (specifier) => `import { Value } from '${specifier}';`,
  dynamic: (specifier) => `const { Value } = await import('${specifier}');`,
  require: (specifier) => `import kit = require('${specifier}'); const { Value } = kit;`,
};

/** A workspace package `kit`, and a file that imports from it: in an app, or with `isInside` in `kit` itself. */
const USUAL = {
  kit: {},
  files: ['src/a.ts', 'lib/a.ts'],
  specifier: 'kit',
  options: { module: 'nodenext' },
  type: 'module',
  syntax: 'static',
  extension: 'ts',
  isInside: false,
};

function addLayout(project, layout, at, nameOf) {
  const { kit, files, specifier, options, type, syntax, extension, isInside } = layout;
  const path = (...parts) => project.path(`case${at}`, ...parts);
  const write = (name, content) => project.write({ [`case${at}/${name}`]: content });
  const home = isInside ? 'kit' : 'app';
  write('app/package.json', { type });
  write('kit/package.json', { name: 'kit', type, ...kit });
  write(`${home}/tsconfig.json`, { compilerOptions: options });
  write(`${home}/user.${extension}`, `${SYNTAXES[syntax](specifier)} Value.case${at};`);
  for (const file of files) {
    const name = nameOf(path('kit', file));
    const source = file.includes('.d.') ? `${name}.ts` : file;
    write(`kit/${source}`, `export const Value = require('fieldchain').Fields.${name};`);
    if (source === file) continue;
    write(`kit/${file}`, '');
    write(`kit/${file}.map`, { sources: [relative(dirname(file), source)] });
  }
  mkdirSync(path('node_modules'));
  symlinkSync(path('kit'), path('node_modules/kit'), 'junction');
  return path(home, `user.${extension}`);
}

function compilerAnswer(ts, file) {
  const config = join(dirname(file), 'tsconfig.json');
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
  const impliedNodeFormat = ts.getImpliedNodeFormatForFile(file, undefined, ts.sys, options);
  const settings = { languageVersion: ts.ScriptTarget.Latest, impliedNodeFormat };
  const tree = ts.createSourceFile(file, ts.sys.readFile(file), settings, true);
  const literalIn = (node) => (ts.isStringLiteral(node) ? node : node.forEachChild(literalIn));
  const literal = literalIn(tree);
  const mode = ts.getModeForUsageLocation(tree, literal, options);
  return ts.resolveModuleName(literal.text, file, options, ts.sys, undefined, undefined, mode)
    .resolvedModule?.resolvedFileName;
}

/** The file that each of the two finds, for the layouts where the compiler finds one. */
function answersFor(compiler, layouts) {
  const project = createProject();
  symlinkSync(
    join(ROOT, 'node_modules', compiler),
    project.path('node_modules/typescript'),
    'junction',
  );
  const files = [];
  const users = layouts.map((layout, at) =>
    addLayout(project, { ...USUAL, ...layout }, at, (file) => `file${files.push(file) - 1}`),
  );
  expect(project.fieldchain('types', ...users, '--out', 'out.d.ts')).toMatchObject({
    status: 0,
    stderr: '',
  });
  const declared = project.read('out.d.ts');
  const short = (file) => file && relative(project.path(), file);
  return layouts.flatMap((layout, at) => {
    const expected = compilerAnswer(
      compiler === 'typescript' ? typescript6 : typescript5,
      users[at],
    );
    const found = files[new RegExp(`'file(\\d+)\\.case${at}'`).exec(declared)?.[1]];
    return expected
      ? { layout: JSON.stringify(layout), expected: short(expected), found: short(found) }
      : [];
  });
}

const differing = (answers) => answers.filter(({ expected, found }) => expected !== found);

const [RIGHT, WRONG] = ['./src/a.ts', './lib/a.ts'];
const BY_FORMAT = { exports: { import: './src/a.ts', require: './lib/a.ts' } };

test('in layouts that Node would read otherwise', () => {
  const layouts = [
    { kit: { exports: { './*': ['./src/*.tsx', './src/*.ts'] } }, specifier: 'kit/a' },
    { kit: { exports: { types: './missing.d.ts', default: RIGHT } } },
    { kit: { exports: { import: './lib/b.js', types: RIGHT } }, files: ['lib/b.js', RIGHT] },
    { kit: { exports: { 'types@<5': WRONG, 'types@>=5.5': RIGHT, default: WRONG } } },
    { kit: { exports: { 'types@>=99': WRONG, default: RIGHT } } },
    {
      kit: { typesVersions: { '>=99': { a: [WRONG] }, '<99': { a: [RIGHT] } } },
      specifier: 'kit/a',
    },
    {
      kit: { imports: { '#*': ['./src/*.tsx', 'kit/src/*.js'] } },
      specifier: '#a',
      isInside: true,
    },
    { kit: BY_FORMAT, options: { module: 'commonjs' } },
    { kit: BY_FORMAT, options: { module: 'esnext' } },
    { kit: BY_FORMAT, syntax: 'require' },
    { kit: BY_FORMAT, syntax: 'dynamic', type: 'commonjs' },
  ];
  const answers = answersFor('typescript', layouts);
  expect(answers).toHaveLength(layouts.length);
  expect(differing(answers)).toEqual([]);
});

const among = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const mapOf = (key, value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3 });

const FILES = ['index', 'a', 'src/a', 'src/index', 'lib/a', 'lib/a/index'].flatMap((stem) =>
  ['.ts', '.tsx', '.d.ts', '.js', '.mts', '.cjs'].map((extension) => stem + extension),
);
const ENDING = among('.ts', '.tsx', '.d.ts', '.js', '.js', '.jsx', '.mjs', '.cjs', '');
const VERSION = among('*', '>=5.5', '<6', '>=6.0 <7', '^5', '>=99');
const CONDITION = fc.oneof(
  {
    weight: 5,
    arbitrary: among('types', 'import', 'require', 'node', 'source', 'browser', 'default'),
  },
  joined(among('types@'), VERSION),
);
const pathTo = (name) => joined(among('./', './src/', './lib/', './missing/'), among(name), ENDING);
const nested = (inner) =>
  fc.oneof(inner, fc.array(inner, { minLength: 2, maxLength: 3 }), mapOf(CONDITION, inner));
const targetTo = (name) => nested(nested(pathTo(name)));
const subpaths = (start) =>
  fc.record(
    { [`${start}*`]: targetTo('*'), [`${start}*.js`]: targetTo('*'), [`${start}a`]: targetTo('a') },
    { requiredKeys: [`${start}*`] },
  );
const MAIN = fc.oneof(
  joined(among('./', './src/', 'lib/'), among('a', 'missing'), ENDING),
  among('src', 'lib/a'),
);
// No list leads to a folder or to nothing. The compiler may give up on those, where the generator looks on.
const ALIASES = mapOf(
  among('*', 'a', 'src/*'),
  fc.subarray(['src/*', 'src/a']).map((targets) => [...targets, 'lib/last.ts']),
);
// In a package of ES modules, the compiler may refuse a main file with no extension. The generator takes it.
const WITHOUT_EXPORTS = fc.record(
  {
    type: among('commonjs'),
    main: MAIN,
    types: MAIN,
    typings: MAIN,
    typesVersions: mapOf(VERSION, ALIASES),
  },
  { requiredKeys: ['type'] },
);

const ROUTES = [
  [fc.record({ exports: targetTo('a'), main: MAIN }), among('kit'), fc.boolean()],
  [fc.record({ exports: subpaths('./') }), among('kit/a', 'kit/a.js', 'kit/index'), fc.boolean()],
  [fc.record({ imports: subpaths('#') }), among('#a', '#a.js', '#index'), among(true)],
  [WITHOUT_EXPORTS, among('kit', 'kit', 'kit/a', 'kit/a.js', 'kit/src', 'kit/lib/a'), among(false)],
  [
    WITHOUT_EXPORTS,
    among('../kit', '../kit/lib/a', '../kit/lib/a/', '../kit/a.js', '~/a', '~/a.js'),
    among(false),
  ],
];

const OPTIONS = fc
  .tuple(
    among(
      { module: 'nodenext' },
      { module: 'Node16' },
      { module: 'preserve' },
      { module: 'commonjs' },
      { module: 'esnext', moduleResolution: 'bundler' },
      { module: 'commonjs', moduleResolution: 'node' },
    ),
    among({}, { customConditions: ['source'] }),
  )
  .map(([mode, more]) => ({
    ...mode,
    ...more,
    paths: { '~/*': ['../kit/src/*', '../kit/lib/*'] },
  }));

const LAYOUT = fc.oneof(
  ...ROUTES.map(([kit, specifier, isInside]) =>
    fc.record({
      kit,
      specifier,
      isInside,
      files: fc
        .subarray(FILES, { minLength: 8, maxLength: 20 })
        .map((files) => [...files, 'src/last.ts', 'lib/last.ts']),
      options: OPTIONS,
      type: among('module', 'commonjs'),
      syntax: among('static', 'static', 'dynamic', 'require'),
      extension: among('ts', 'ts', 'mts', 'cts'),
    }),
  ),
);

test.each(['typescript', 'typescript-5'])('in random layouts, with %s installed', (compiler) => {
  const numRuns = scaled(1000);
  const answers = answersFor(compiler, fc.sample(LAYOUT, { seed: 20272, numRuns }));
  expect(answers.length).toBeGreaterThan(numRuns / 3);
  expect(differing(answers)).toEqual([]);
});
