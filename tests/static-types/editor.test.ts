import { join } from 'node:path';
import ts from 'typescript';
import { createEditor } from '../support/editor';
import { createProject, ROOT } from '../support/project';

const PRELUDE = `import { Fields, Tuple } from 'fieldchain';
declare module 'fieldchain' { interface Chains { 'name.size': true; 'name.price': true } }
interface Point { x: number; y: number; z: number }
`;

const { service, file, ...editor } = createEditor(createProject(), ['edited.ts']);

/** Opens `source` in the editor, with the cursor at its `|`. */
const open = (source) => editor.open(PRELUDE + source.replace('|', '¦'));

const offered = (source) =>
  service
    .getCompletionsAtPosition(file, open(source), {})
    .entries.filter(
      ({ kindModifiers, kind }) => kind === 'property' && !kindModifiers.includes('declare'),
    )
    .map(({ name }) => name);

const hover = (source) =>
  ts
    .displayPartsToString(service.getQuickInfoAtPosition(file, open(source)).displayParts)
    .replace(/\s+/g, ' ');

function errors(source) {
  open(source);
  return service
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test('after a dot, the editor offers the names that are left', () => {
  expect(offered('Fields<Point>().|')).toEqual(['x', 'y', 'z']);
  expect(offered('Fields<Point>().y.|')).toEqual(['x', 'z']);
  expect(offered('Tuple<Point>().y.x(0).|')).toEqual(['z']);
  expect(offered('Fields.name<string>().|')).toEqual(['price', 'size']);
});

test('hovering shows fields, not machinery', () => {
  expect(hover('const |point = Fields<Point>().x.y.z(1, 2, 3);')).toBe(
    'const point: RecordOf<{ x: number; y: number; z: number; }, ["x", "y", "z"]>',
  );
  expect(hover("const |pair = Tuple.name<string>().size<number>()('a', 1);")).toBe(
    'const pair: TupleOf<{ readonly name: string; readonly size: number; }, ["name", "size"]>',
  );
  const pizza =
    "class Pizza extends Fields.name<string>().size(0) {} const pizza = new Pizza('a');";
  expect(hover(`${pizza} |pizza`)).toBe('const pizza: Pizza');
  expect(hover(`${pizza} pizza.|size`)).toBe('(property) size: number');
});

test.each([
  ["('a')", 'Pizza<AsDeclared>(name: string, size?: number | undefined): Pizza'],
  ["('a', 1)", 'Pizza<AsDeclared>(name: string, size?: number | undefined): Pizza'],
  ["({ name: 'a' })", 'Pizza<AsDeclared>(keywords: { name: string; size?: number | undefined;'],
])('hovering new Pizza%s shows its parameters', (call, shown) => {
  const project = createProject({ 'a.ts': `${PRELUDE}Fields.name.size;` });
  project.fieldchain('types');
  const { service, file, open } = createEditor(project, ['a.ts', 'fieldchain-env.d.ts']);
  const at = open(`import { Fields } from 'fieldchain';
    class Pizza extends Fields.name<string>().size(0) {} new ¦Pizza${call}`);
  const { displayParts } = service.getQuickInfoAtPosition(file, at);
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, ' ')).toContain(shown);
});

test.each([
  ['outside the shape', 'x.w', /^Property 'w' does not exist on type 'FieldsLeftToName<"y" \| "z"/],
  ['named twice', 'x.x', /^Property 'x' does not exist on type 'FieldsLeftToName<"y" \| "z"/],
  ['forgotten', 'x.y', /^Type 'FieldsLeftToName<"z",.* is not a constructor/],
  [
    'required after a default',
    'x.y(0).z',
    /^Type 'Mistake<"required field 'z' follows a default: move it earlier/,
  ],
])('a field %s is a readable error', (_, chain, message) => {
  expect(errors(`class Wrong extends Fields<Point>().${chain} {}`)).toEqual([
    expect.stringMatching(message),
  ]);
});

test("typescript-eslint's no-base-to-string passes a record, and not a class that cannot print", () => {
  const project = createProject(
    {
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext' } },
      'eslint.config.js': `import ts from 'typescript-eslint';
        export default [ts.configs.base, {
          files: ['*.ts'],
          languageOptions: { parserOptions: { projectService: true } },
          rules: { '@typescript-eslint/no-base-to-string': 'error' },
        }];`,
      'a.ts': `import { BareFields, Fields, Tuple } from 'fieldchain';
        class Cake extends Fields<{ a: number }>().a {} String(new Cake(1));
        class Pair extends Tuple<{ a: object }>().a {} String(Pair.prototype);
        class Bare extends BareFields<{ a: number }>().a {} String(new Bare(1));`,
    },
    ['typescript-eslint'],
  );
  const eslint = join(ROOT, 'node_modules/eslint/bin/eslint.js');
  const [{ messages }] = JSON.parse(project.node(eslint, '--format', 'json', 'a.ts').stdout);
  expect(messages.map(({ line }) => line)).toEqual([4]);
});

test('a misspelt keyword is named', () => {
  const source =
    "class Pizza extends Fields.name<string>().size(0) {} new Pizza({ name: 'a', sise: 1 });";
  expect(errors(source)).toEqual([
    expect.stringMatching(/'sise' does not exist in type '\{ name: string; size\?/),
  ]);
});
