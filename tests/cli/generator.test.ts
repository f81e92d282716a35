import { createProject, printing } from '../support/project';

const IMPORT =
  "import { extend, factory, classSealer, tupleSealer, field, Fields, kw, mix, Tuple } from 'fieldchain';\n";

function run(files) {
  const project = createProject(files);
  const { status, stderr } = project.fieldchain('types', '--out', 'out.d.ts');
  const chains = [...project.read('out.d.ts').matchAll(/'(.*)': true/g)].map((match) => match[1]);
  return { status, chains, problems: stderr ? stderr.split('\n') : [] };
}

function chainsIn(files) {
  const { chains, ...rest } = run(files);
  expect(rest).toEqual({ status: 0, problems: [] });
  return chains;
}

test('every way to import a builder', () => {
  expect(
    chainsIn({
      'a.ts': "import { Fields as F } from 'fieldchain'; class A extends F.renamed {}",
      'b.tsx': "import * as fc from 'fieldchain'; class A extends fc.Tuple.spaced {} <p>{1}</p>;",
      'c.cjs': "const { Fields: F } = require('fieldchain'); class A extends F.required {}",
      'd.js': "class A extends require('fieldchain/csp').FrozenFields.direct {} <p />;",
      'e.cts': "import fc = require('fieldchain'); class A extends fc.Fields.assigned {}",
      'f.mjs': "const { Fields } = await import('fieldchain'); class A extends Fields.awaited {}",
    }),
  ).toEqual(['assigned', 'awaited', 'direct', 'renamed', 'required', 'spaced']);
});

test('every builder that the package exports', () => {
  const project = createProject();
  const script = `const all = Object.entries(require('fieldchain'));
    console.log(all.filter(([, value]) => value[Symbol.for('fieldchain.link')]).map(([name]) => name).join())`;
  const builders = project.node('-e', script).stdout.split(',').sort();
  const source = builders.map((name) => `fc.${name}.${name};`).join('');
  expect(builders).toContain('Fields');
  expect(chainsIn({ 'a.js': `import * as fc from 'fieldchain'; ${source}` })).toEqual(builders);
});

test('a chain whose class gives it a shape', () => {
  expect(
    chainsIn({
      'a.ts': `${IMPORT}
        class Box<T> extends Fields.value<{ value: T }> {}
        class Pair<A, B> extends Tuple.first.second(null)<{ first: A; second: B | null }> {}
        class Wrapped<T>
          extends Fields.wrapped<{ wrapped: T }>
          implements Iterable<T>
        {}
        class Child<T> extends extend(Box<string>).child<{ child: T }>
        {}
        class Shaped<T> extends Fields<{ shaped: unknown }>().shaped<{ shaped: T }> {}`,
    }),
  ).toEqual(['child', 'first.second', 'value', 'wrapped']);
});

test('every way to write a chain', () => {
  expect(
    chainsIn({
      'a.ts': `${IMPORT}
        class Lines extends Fields
          .one<string>() // a comment
          .two<Map<string, number>>(new Map())
          .three(field({ default: 1 })) {}
        const KEY = 'by-constant';
        class Brackets extends Fields['content-type'][\`quoted\`][KEY] {}
        const Options = factory(classSealer, { kwOnly: true });
        class Made extends Options.made {}
        class Child extends extend(Lines).child(0) {}
        class Mixed extends mix(Fields.left, Fields.left.right) {}
        Tuple.x.y(1, 2).x;
        Fields.p.q(0)(1).p;
        Fields.only(kw({ only: 1 })).only;
        new Fields.fresh(1).fresh;
        function scoped() { return class extends Fields.inner! {}; }
        class Shaped extends Fields<{ shaped: 1 }>().shaped {}`,
    }),
  ).toEqual([
    'child',
    'content-type.quoted.by-constant',
    'fresh',
    'inner',
    'left',
    'left.right',
    'made',
    'one.two.three',
    'only',
    'p.q',
    'x.y',
  ]);
});

test('chains continued from other files', () => {
  expect(
    chainsIn({
      'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "@/*": ["./lib/*"] }, }, }',
      'lib/base.ts': `${IMPORT} export const entity = Fields.id<number>(); export default Tuple.head;`,
      'lib/index.ts':
        "export * from './base.js'; export * from './index'; export { Fields as F } from 'fieldchain';",
      'lib/old.cjs': "exports.legacy = require('fieldchain').Fields.legacy;",
      'user.ts': `import { entity, F } from '@/index'; import head from './lib/base.js';
        const { legacy } = require('./lib/old.cjs');
        class A extends entity.email {} class B extends head.tail {}
        class C extends F.barrel {} class D extends legacy.more {}`,
    }),
  ).toEqual(['barrel', 'head', 'head.tail', 'id', 'id.email', 'legacy', 'legacy.more']);
});

test('what only looks like a chain is left out, and no code runs', () => {
  expect(
    chainsIn({
      'a.ts': `${IMPORT} process.exit(3);
        // Fields.comment
        const text = 'Fields.text';
        function shadowed(Fields) { return Fields.parameter; }
        { const Tuple = other; Tuple.local; }
        const a = b.loop, b = a.loop;
        Fields.real.toString();`,
      'b.ts': "import { Fields } from 'elsewhere'; Fields.foreign;",
    }),
  ).toEqual(['real']);
});

test('both kinds of decorator parse', () => {
  expect(
    chainsIn({
      'a.ts': `${IMPORT} export @autoclass(Fields.standard) class A { accessor x = 1 }`,
      'b.ts': `${IMPORT} @autoclass(Fields.legacy) export class A { constructor(@Inject() x) {} }`,
    }),
  ).toEqual(['legacy', 'standard']);
});

test('what would fail or mislead at run time is reported with file, line and fix', () => {
  expect(
    run({
      'a.ts': `${IMPORT}class A extends Fields.ok.then {}
        class B extends Fields.twice
          .twice {}
        class C extends factory(tupleSealer).length {}
        class Pizza extends Fields.name.size {
          size!: string;
          declare name: string;
          other = 1;
        }
        class Calzone extends extend(Pizza).folded { name = 'Calzone'; }`,
      'b.js': `${IMPORT}class Plain extends Fields.name { name; }`,
    }),
  ).toMatchObject({
    status: 1,
    problems: [
      "a.ts:2: field 'then' has a name that other code calls by protocol. Rename it.",
      "a.ts:4: field 'twice' is declared twice. Remove one.",
      "a.ts:5: field 'length' is one that a tuple needs for itself. Rename it.",
      "a.ts:7: Pizza: class field 'size' overwrites the value that super() stored. Write 'declare' before it.",
      "a.ts:11: Calzone: class field 'name' overwrites the value that super() stored. Put the default on the chain.",
      "b.js:2: Plain: class field 'name' overwrites the value that super() stored. Remove it.",
    ],
  });
});

test('a Struct needs no declaration, but its class fields are looked at', () => {
  const source = `import { extend, field, Struct } from 'fieldchain';
    class Todo extends Struct({ title: String, done: field(Boolean, { default: false }) }) {
      done = true;
    }
    class Shared extends Struct({ owner: String }, { extends: Todo }) { title!: string; }
    class Ranked extends extend(Todo).rank {}
    Struct({ size: Number }).name.length;`;
  expect(run({ 'a.ts': source })).toMatchObject({
    chains: ['rank'],
    problems: [
      "a.ts:3: Todo: class field 'done' overwrites the value that super() stored. Put the default in field({ default }).",
      "a.ts:5: Shared: class field 'title' overwrites the value that super() stored. Write 'declare' before it.",
    ],
  });
});

test('encodings, line ends and spaces in paths make no difference', () => {
  const source = `${IMPORT}class A extends Fields.größe\n.名前\n.then {}`;
  const marked = `\uFEFF${source}`;
  const expected = {
    status: 1,
    chains: ['größe.名前'],
    problems: [expect.stringMatching(/^my app.a b\.ts:4: field 'then'/)],
  };
  for (const content of [
    source,
    marked,
    source.replaceAll('\n', '\r\n'),
    Buffer.from(marked, 'utf16le'),
    Buffer.from(marked, 'utf16le').swap16(),
    Buffer.from(source, 'utf16le'),
  ]) {
    expect(run({ 'my app/a b.ts': content })).toEqual(expected);
  }
});

test('names stay data in the generated file', () => {
  const names = ["'; }} export const x = 1; //", '*/', 'line\nbreak', '\u2028', '\\', '%2E.'];
  const chain = names.map((name) => `[${JSON.stringify(name)}]<number>()`).join('');
  const project = createProject({
    'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', noEmit: true } },
    'a.ts': `${IMPORT} const made = Fields${chain}(1, 2, 3, 4, 5, 6);
      ${names.map((name) => `made[${JSON.stringify(name)}].toFixed();`).join('')}
      // @ts-expect-error the chain is exact
      made.other;`,
  });
  expect(project.fieldchain('types').status).toBe(0);
  expect(project.tsc('typescript-7')).toEqual(printing(''));
});
