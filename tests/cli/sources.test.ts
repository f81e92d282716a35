import { createProject, printing } from '../support/project';

test('it reads what TypeScript 7 accepts', () => {
  const sources = [
    "import type { A } from './types.js'; const A = 1; export { A };",
    'export function f(a: 1): void; export function f(a: 1): void {} export namespace f { export const b = 1; }',
    'export abstract class A { abstract get a(): 1; accessor b = 1; declare static c: 1; constructor(); constructor(private readonly d?: 1) {} }',
    'export const a = <const T,>(b: T) => b satisfies unknown; await using c = null; export enum E { a } export enum E { b = 1 }',
    "import defer * as types from './types.js'; export type * as all from './types.js'; void types;",
    'export interface A<in out T> { get a(): T; set a(b: T) } export default interface B {} export default function B() {}',
    'declare const a: 1; export { a }; declare global { var b: 1 } export const c = /[\\p{L}--a]/v;',
  ];
  const project = createProject({
    'tsconfig.json': {
      compilerOptions: {
        module: 'esnext',
        target: 'esnext',
        moduleResolution: 'bundler',
        allowArbitraryExtensions: true,
        types: [],
      },
    },
    's.d.css.ts': 'export const root: string;',
    'types.ts': "import { root } from './s.css'; export type A = typeof root;",
    ...Object.fromEntries(
      sources.map((source, at) => [
        `s${at}.ts`,
        `import { Fields } from 'fieldchain'; ${source} export class Z extends Fields.f${at} {}`,
      ]),
    ),
  });
  expect(project.fieldchain('types')).toEqual(
    printing('Wrote fieldchain-env.d.ts: 7 chains from 8 files.'),
  );
  expect(project.tsc('typescript-7', '--noEmit')).toEqual(printing(''));
});

describe('a class field on a frozen record', () => {
  const run = (bases, body) =>
    createProject({
      'a.ts': `import { classSealer, extend, factory, Fields, FrozenFields, mix, Struct, Tuple } from 'fieldchain';
        declare const options: {};
        class Parent extends FrozenFields.a {}
        ${bases.map((base, at) => `class C${at} extends ${base} { ${body} }`).join('\n')}`,
    }).fieldchain('types');

  test.each(["readonly kind = 'add';", 'constructor(readonly kind: string) { super(1); }'])(
    'is reported: %s',
    (body) => {
      const bases = [
        'FrozenFields.a',
        'Tuple.a',
        'Parent',
        'extend(Parent).b',
        'mix(Fields.a, Parent)',
        'Struct({})',
        'Struct({}, { extends: Parent })',
        'Struct({}, { extends: Error, frozen: true })',
        'factory(classSealer, { frozen: true }).a',
      ];
      const { status, stderr } = run(bases, body);
      expect(status).toBe(1);
      expect(stderr.split('\n')).toEqual(
        bases.map((_, at) =>
          expect.stringMatching(`^a.ts:${at + 4}: C${at}: class field 'kind' .* tag\\(value\\)`),
        ),
      );
    },
  );

  test('is only a warning if it has no value, since the compiler may leave it out', () =>
    expect(run(['Parent'], 'kind!: string;')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("warning: C0: class field 'kind'"),
    }));

  test("is only a warning if it is Svelte's $state, which fails on a server alone", () =>
    expect(run(['Parent'], 'b = $derived(1); c = $derived.by(f); d = $state(0);')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.*warning: C0: class field 'd'.*$/),
    }));

  test('is not reported where it works, or may', () => {
    const bases = [
      'Fields.a',
      'Struct({}, { frozen: false })',
      'Struct({}, { extends: Error })',
      'Struct({}, { ...options })',
      'Struct({}, options)',
      'factory(classSealer).a',
    ];
    expect(run(bases, "kind = 'add';")).toMatchObject({ status: 0, stderr: '' });
    expect(run(['Parent'], 'static a = 1; #b = 1; declare c: 1; accessor d = 1;')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});
