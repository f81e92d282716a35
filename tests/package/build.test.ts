// Jest runs tests in a realm of its own, so these run the built package under plain Node.
import { buildSync } from 'esbuild';
import { createProject, printing } from '../support/project';

const project = createProject();

function run(source, ...flags) {
  project.write({ 'main.js': `import assert from 'node:assert/strict';\n${source}` });
  return project.node(...flags, 'main.js');
}

const PIZZA = `class Pizza extends Fields.name.size('large') {}
  const pizza = new Pizza({ name: 'Pepperoni' });
  console.log(pizza, pizza.equals(pizza.copy()), Tuple.a.b(1, 2));`;
const PRINTED = printing("Pizza(name='Pepperoni', size='large') true TupleBase(a=1, b=2)");

test('it loads as ESM and as CommonJS, from both entries', () => {
  for (const entry of ['fieldchain', 'fieldchain/csp']) {
    expect(run(`import { Fields, Tuple } from '${entry}'; ${PIZZA}`)).toEqual(PRINTED);
    expect(project.node('-e', `const { Fields, Tuple } = require('${entry}'); ${PIZZA}`)).toEqual(
      PRINTED,
    );
  }
});

test('it works where code generation is refused', () => {
  expect(
    run(
      `import { Fields, Tuple } from 'fieldchain'; ${PIZZA}`,
      '--disallow-code-generation-from-strings',
    ),
  ).toEqual(PRINTED);
});

test('fieldchain/csp holds no code generation', () => {
  const generates = (file) =>
    /\b(Function|eval)\s*\(/.test(project.read(`node_modules/fieldchain/dist/${file}`));
  expect(['index.js', 'index.cjs', 'csp.js', 'csp.cjs'].filter(generates)).toEqual([
    'index.js',
    'index.cjs',
  ]);
});

test.each(['workerd', 'edge-light'])('the %s condition selects fieldchain/csp', (condition) => {
  const source = `import { createRequire } from 'node:module';
    const files = [import.meta.resolve('fieldchain'), createRequire(import.meta.url).resolve('fieldchain')];
    console.log(files.map((file) => file.match(/[\\w.]+$/)).join());`;
  expect(run(source, `--conditions=${condition}`)).toEqual(printing('csp.js,csp.cjs'));
});

test('an ESM and a CommonJS copy understand each other', () => {
  expect(
    run(`import { createRequire } from 'node:module';
      import * as esm from 'fieldchain';
      const cjs = createRequire(import.meta.url)('fieldchain');
      assert.notEqual(esm.Fields, cjs.Fields);
      for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
        class Point extends one.Fields.x.y(other.field({ default: 0, type: Number })) {}
        class Point3 extends other.extend(Point).z(0) {}
        const point = new Point(1, other.kw({ y: 2 }));
        assert(other.isRecord(point));
        assert(other.equals([point], [other.fromDict(Point, { x: 1, y: 2 })]));
        assert.equal(other.hash([point, Point]), one.hash([point.copy(), Point]));
        assert.equal(other.compare(point, new Point(1, 3)), -1);
        assert.deepEqual(other.asDict(point), { x: 1, y: 2 });
        assert.throws(() => new Point(1, '2'), one.ValidationError);
        const misused = other.field({ validate: () => one.kw(1) });
        assert.throws(() => other.fromDict(other.Fields.a(misused), { a: 1 }), TypeError);
        console.log(other.repr(new Point3(1, 2, 3).copy({ x: 0 })));
      }`),
  ).toEqual(printing('Point3(x=0, y=2, z=3)\nPoint3(x=0, y=2, z=3)'));
});

test('the hash is seeded per process', () => {
  const hashes = [1, 2, 3].map(
    () => run("import { hash } from 'fieldchain'; console.log(hash('a'))").stdout,
  );
  expect(new Set(hashes).size).toBeGreaterThan(1);
});

test('throw-away chains are collected, and one with a living record is not', () => {
  expect(
    run(
      `import { Fields } from 'fieldchain';
      const kept = Fields.kept.alive(1, 2);
      const classes = Array.from({ length: 200 }, (_, n) => new WeakRef(Fields['name' + n].b(1, 2).constructor));
      Fields.last;
      const living = () => classes.filter((type) => type.deref()).length;
      for (let round = 0; round < 50 && living() > 5; round++) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        gc();
      }
      console.log(living() <= 5, kept.equals(Fields.kept.alive(1, 2)));`,
      '--expose-gc',
    ),
  ).toEqual(printing('true true'));
});

test('intern gives one instance across the two copies, and holds it weakly', () => {
  expect(
    run(
      `import { createRequire } from 'node:module';
      import { FrozenFields, intern } from 'fieldchain';
      const cjs = createRequire(import.meta.url)('fieldchain');
      class Cell extends FrozenFields.x.y {}
      const kept = intern(new Cell(-1, 0));
      const dropped = Array.from({ length: 200 }, (_, n) => new WeakRef(intern(new Cell(n, 0))));
      const living = () => dropped.filter((cell) => cell.deref()).length;
      for (let round = 0; round < 50 && living() > 5; round++) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        gc();
      }
      const again = cjs.intern(new Cell(7, 0));
      console.log(living() <= 5, cjs.intern(new Cell(-1, 0)) === kept, intern(new Cell(7, 0)) === again);`,
      '--expose-gc',
    ),
  ).toEqual(printing('true true true'));
});

/** Which of some texts a minified bundle of these exports holds. */
function bundled(names, marks) {
  const stdin = { contents: `export ${names} from 'fieldchain'`, resolveDir: project.path() };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return marks.filter((mark) => text.includes(mark));
}

const DATATYPE_MARKS = {
  Integer: 'a safe integer',
  BigInteger: 'a whole number as decimal text',
  Bytes: 'base64',
  oneOf: 'data cannot tell',
  dictOf: '"dictOf"',
  setOf: 'expected a Set',
  mapOf: 'expected a Map',
  codec: 'needs functions',
  intern: 'cannot be interned',
};

test.each(Object.entries(DATATYPE_MARKS))('%s is bundled only where it is used', (name, mark) => {
  const marks = Object.values(DATATYPE_MARKS);
  expect(bundled(`{ Fields, field, fromDict, ${name} }`, marks)).toEqual([mark]);
});

test('an import of Fields alone pulls in nothing of the family or of field options', () => {
  const marks = [
    'FrozenFields',
    'slots is not',
    'RegexValidate',
    'make their own',
    'autoclass',
    'to continue',
    'Namespace',
    'changed tuple',
    'unknown option',
    'fieldchain.invalid',
    'getOrInsert',
    'isSubsetOf',
  ];
  expect(bundled('*', marks)).toEqual(marks);
  expect(bundled('{ Fields }', marks)).toEqual([]);
});

test('tag brings no datatypes, checks or plans, and its class says that it is no validator', () => {
  const marks = ['a real ISO date', 'unknown option', 'is read by its own', 'cannot be changed"'];
  expect(bundled('{ FrozenFields, field }', marks)).toEqual(marks);
  expect(bundled('{ FrozenFields, tag }', marks)).toEqual([]);
  const contents = `import { FrozenFields, tag } from 'fieldchain';
    try { FrozenFields.kind(tag('a')).size['~standard'].validate({ kind: 'a', size: 1 }); }
    catch (error) { console.log(error.message); }`;
  const stdin = { contents, resolveDir: project.path() };
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  expect(run(text).stdout).toMatch(/field 'size' has no type.* field\(T\)/);
});
