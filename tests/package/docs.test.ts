import { COMPILERS } from '../support/full';
import { transformSync } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```([jt]s)\n([^]*?)^```/gm)].map(
    ({ 1: language, 2: code, index }, at) => ({
      page,
      before: read(page).slice(0, index),
      number: at + 1,
      language,
      code,
    }),
  ),
);

const TYPED = EXAMPLES.filter(({ language }) => language === 'ts');

const installedIn = (text) =>
  [...text.matchAll(/`npm install (?:-D )?(.*?)`/g)].flatMap(([, list]) => list.split(' '));
const packagesIn = (code) =>
  [...code.matchAll(/from '(?!fieldchain)(.*?)'/g)].map(([, name]) => name);

const project = createProject({}, ['zod', 'hono', '@hono', 'fastify']);
const names = project.node('-p', "Object.keys(require('fieldchain')).join()").stdout;

const complete = (code) =>
  /^import \{.*'fieldchain'/m.test(code) ? code : `import { ${names} } from 'fieldchain';\n${code}`;
const promised = (code) =>
  printing([...code.matchAll(/\/\/ (?:=> |(?=throws ))(.*)/g)].map((match) => match[1]).join('\n'));
const catching = (code) =>
  code.replace(
    /^(.*;)\s\/\/ throws .*/gm,
    "try { $1 } catch (error) { console.log('throws ' + error); }",
  );

test.each(EXAMPLES)('$page, example $number, prints what it says', ({ language, code }) => {
  // A line that is meant not to compile need not run.
  const runnable = catching(complete(code)).replace(/\/\/ @ts-expect-error.*\n.*/g, '');
  project.write({
    'example.js': transformSync(runnable, { loader: language, target: 'es2022' }).code,
  });
  expect(project.node('example.js')).toEqual(promised(code));
});

// A reader has taken only the steps that the page has named so far, and copies a block as it stands.
test.each([...new Set(TYPED.map(({ page }) => page))])(
  'the TypeScript in %s compiles after tsc --init',
  (page) => {
    for (const isGenerated of [false, true]) {
      const blocks = TYPED.filter(
        (block) =>
          block.page === page && block.before.includes('npx fieldchain types') === isGenerated,
      );
      if (!blocks.length) continue;
      for (const { code, before } of blocks)
        expect(packagesIn(code).filter((name) => !installedIn(before).includes(name))).toEqual([]);
      const { tsc, fieldchain } = createProject(
        Object.fromEntries(blocks.map(({ code, number }) => [`example${number}.ts`, code])),
        new Set(installedIn(blocks.at(-1).before).map((name) => name.split('/')[0])),
      );
      tsc('typescript-7', '--init');
      if (isGenerated) expect(fieldchain('types').status).toBe(0);
      expect(tsc('typescript-7', '--noEmit')).toEqual(printing(''));
    }
  },
);

test.each(COMPILERS)(
  "the README's first TypeScript compiles and runs after tsc --init alone, on %s",
  (compiler) => {
    const [{ code, language }] = TYPED;
    const { node, tsc } = createProject({ [`main.${language}`]: code });
    tsc(compiler, '--init');
    expect(tsc(compiler)).toEqual(printing(''));
    expect([language, node('main.js')]).toEqual(['ts', promised(code)]);
  },
);

test("the README's one-line form works as CommonJS and as strict TypeScript", () => {
  const [{ code }] = EXAMPLES;
  const { node, tsc, fieldchain } = createProject({
    'main.cjs': code.replace(/import (.*) from (.*);/, 'const $1 = require($2);'),
    'main.ts': code,
  });
  expect(node('main.cjs')).toEqual(promised(code));
  expect(tsc('typescript-7', '--strict', '--module', 'nodenext', 'main.ts')).toEqual(printing(''));
  expect(node('main.js')).toEqual(promised(code));

  tsc('typescript-7', '--init');
  const error = "Cannot invoke an object which is possibly 'undefined'";
  expect(tsc('typescript-7', '--noEmit').stdout).toContain(error);
  expect(read('docs/pitfalls.md')).toContain(error);
  fieldchain('types');
  expect(tsc('typescript-7', '--noEmit')).toEqual(printing(''));
});

test.each([
  ['headlines', /^\| (positional construction|`equals`, flat) /, 5, 'compared in # times'],
  ['programs', /^\| vector arithmetic /, 2, 'arithmetic takes # times'],
  ['programs', /^\| a game/, 2, 'a game # times'],
  ['programs', /^\| a type checker/, 2, 'type checker # times'],
  ['programs', /memo table/, 2, 'trees # times'],
  ['programs', /^\| what `extends`/, 2, 'time by #,'],
  ['programs', /^\| what freezing/, 2, 'freezing by #.'],
  ['reading', /^\| no options/, 3, 'no options takes # times'],
  ['reading', /^\| `lazy`/, 3, 'worst case, at # times'],
])("the README has the benchmark's figures for %s, %s", (name, work, column, sentence) => {
  const [table] = new RegExp(`<!-- ${name} -->[^]*?<!-- end -->`).exec(read('bench/results.md'));
  const ratios = table
    .split('\n')
    .filter((row) => work.test(row))
    .map((row) => row.split('|')[column])
    .flatMap((cell) => cell.match(/[\d.]+/g).map(Number));
  const ends = [Math.min(...ratios), Math.max(...ratios)].map((end) =>
    end.toFixed(end < 10 ? 1 : 0),
  );
  expect(read('README.md').replace(/\s+/g, ' ')).toContain(
    sentence.replace('#', [...new Set(ends)].join(' to ')),
  );
});

test('the README has the median and the worst of the kinds of class', () => {
  const results = read('bench/results.md');
  const [, median] = /and the median is ([\d.]+)\./.exec(results);
  const ofNewAndCopy = /^\| all .*/m.exec(results)[0].split('|').slice(2, 5);
  const worst = Math.max(...ofNewAndCopy.join().match(/[\d.]+/g));
  expect(read('README.md')).toContain(`${median} times at the median, and ${worst} at worst`);
});

test('the tour runs', () => {
  project.write({ 'tour.js': read('docs/tour.js') });
  expect(project.node('tour.js')).toEqual(
    printing(expect.stringMatching(/Pizza\(name=[^]*FieldsBase\(x=1[^]*Pair\(a=2/)),
  );
});

test('every link leads to a page and a heading, and the README lists every page', () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/]\(([^#)]*)#?(.*?)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the manual, without the recipes, has fewer than 13,000 words', () => {
  const text = PAGES.filter((page) => !/recipes|CHANGELOG/.test(page))
    .map(read)
    .join(' ');
  expect(text.split(/\s+/).length).toBeLessThan(13_000);
});
