// A user's project under typescript-eslint's strictest preset.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const CONFIG = `import ts from 'typescript-eslint';
  export default [
    ...ts.configs.strictTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } } },
  ];`;

const TSCONFIG = {
  compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], noEmit: true },
};

function lint(project) {
  project.write({ 'eslint.config.js': CONFIG });
  const eslint = join(ROOT, 'node_modules/eslint/bin/eslint.js');
  return JSON.parse(project.node(eslint, '--format', 'json', 'src').stdout).flatMap(
    ({ messages }) => messages.map(({ line, ruleId, message }) => `${line}: ${ruleId}: ${message}`),
  );
}

test('models in every spelling pass strictTypeChecked', () => {
  const project = createProject({}, ['typescript-eslint']);
  cpSync(join(ROOT, 'tests/static-types/programs/lint'), project.path('src'), { recursive: true });
  cpSync(join(ROOT, 'tests/static-types/programs/struct/estree'), project.path('src/estree'), {
    recursive: true,
  });
  project.tsc('typescript', '--init');
  expect(project.fieldchain('types').status).toBe(0);
  expect(project.tsc('typescript', '--noEmit')).toEqual(printing(''));
  expect(lint(project)).toEqual([]);
});

test('a type on an undeclared chain compiles, and is marked with its fix', () => {
  const project = createProject(
    {
      'tsconfig.json': TSCONFIG,
      'src/a.ts': `import { Fields } from 'fieldchain';
        export class Typed extends Fields.label<string>() {}
        export class Defaulted extends Fields.label('').size() {}`,
    },
    ['typescript-eslint'],
  );
  expect(project.tsc('typescript')).toEqual(printing(''));
  expect(lint(project)).toEqual([
    expect.stringMatching(/^2: @typescript-eslint\/no-deprecated: .*npx fieldchain types/),
  ]);
});

test("the manual's one exception: a child is not seen to be its parent's instance", () => {
  const project = createProject(
    {
      'tsconfig.json': TSCONFIG,
      'src/a.ts': `import { Struct } from 'fieldchain';
        class Parent extends Struct({ a: String }) {}
        class Child extends Struct({ b: String }, { extends: Parent }) {}
        export const parent: Parent = new Child({ a: '', b: '' });`,
    },
    ['typescript-eslint'],
  );
  expect(lint(project)).toEqual([
    expect.stringMatching(/^4: @typescript-eslint\/no-unsafe-class-instance-assignment/),
  ]);
});

test('reading a class with a field that would stay plain data compiles, and is marked with its fix', () => {
  const marked = ['Point', 'Date | null', 'Point[]', '{ at: { by: bigint } }', 'Set<string>'];
  const clean = ['string | null', 'number[]', '{ a: { b: string[] } }', 'unknown', 'Json'];
  const classes = [
    'Fields<{ a: unknown }>().a<{ a: Date }>',
    ...[...marked, ...clean].map((type) => `Fields<{ a: ${type} }>().a`),
    'Fields<{ a: Point }>().a(field(Point))',
    'Fields<{ a: Date }>().a(field({ convert: (text: string) => new Date(text) }))',
    'Struct({ a: Date, b: [Point] })',
  ];
  const project = createProject(
    {
      'tsconfig.json': TSCONFIG,
      'src/a.ts': `import { field, Fields, fromDict, Struct } from 'fieldchain';
        class Point extends Fields<{ x: number }>().x {} type Json = string | Json[];
        ${classes.map((base, at) => `class C${at} extends ${base} {} export const c${at}: C${at} = fromDict(C${at}, {});`).join('\n')}`,
    },
    ['typescript-eslint'],
  );
  expect(project.tsc('typescript')).toEqual(printing(''));
  expect(lint(project)).toEqual(
    Array.from({ length: marked.length + 1 }, (_, at) =>
      expect.stringMatching(`^${at + 3}: @typescript-eslint/no-deprecated: [^]*field\\(Point\\)`),
    ),
  );
});
