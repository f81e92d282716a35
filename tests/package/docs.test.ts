import { transformSync } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```([jt]s)\n([^]*?)^```/gm)].map(([, language, code], at) => ({
    page,
    number: at + 1,
    language,
    code,
  })),
);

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

test('the TypeScript examples compile under the settings of tsc --init', () => {
  const typed = EXAMPLES.filter(({ language }) => language === 'ts');
  const { tsc, fieldchain } = createProject(
    Object.fromEntries(typed.map(({ code }, at) => [`example${at}.ts`, complete(code)])),
  );
  tsc('typescript-7', '--init');
  expect(fieldchain('types').status).toBe(0);
  expect(tsc('typescript-7', '--noEmit')).toEqual(printing(''));
});

test.each(['typescript-5', 'typescript', 'typescript-7'])(
  "the README's first example compiles and runs after tsc --init alone, on %s",
  (compiler) => {
    const [{ code, language }] = EXAMPLES;
    const { node, tsc } = createProject({ [`main.${language}`]: code });
    tsc(compiler, '--init');
    expect(tsc(compiler)).toEqual(printing(''));
    expect([language, node('main.js')]).toEqual(['ts', promised(code)]);
  },
);

test("the README's one-line form works as CommonJS and as strict TypeScript", () => {
  const [, { code }] = EXAMPLES;
  const { node, tsc, fieldchain } = createProject({
    'main.cjs': code.replace(/import (.*) from (.*);/, 'const $1 = require($2);'),
    'main.ts': code,
  });
  expect(node('main.cjs')).toEqual(promised(code));
  expect(tsc('typescript-7', '--strict', '--module', 'nodenext', 'main.ts')).toEqual(printing(''));
  expect(node('main.js')).toEqual(promised(code));

  tsc('typescript-7', '--init');
  expect(tsc('typescript-7', '--noEmit').stdout).toContain("possibly 'undefined'");
  fieldchain('types');
  expect(tsc('typescript-7', '--noEmit')).toEqual(printing(''));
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
