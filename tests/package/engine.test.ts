// What V8 needs before it makes a class fast. These read the engine's state, and time nothing.
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const project = createProject({
  'names.js': "export { extend, field, Fields, FrozenFields, Tuple } from 'fieldchain';",
});
const [esm, cjs, csp] = ['index.js', 'index.cjs', 'csp.js'].map(
  (file) => `./node_modules/fieldchain/dist/${file}`,
);

beforeAll(() => {
  const rollup = join(ROOT, 'node_modules/rollup/dist/bin/rollup');
  expect(project.node(rollup, esm, '--file', 'rolled.js', '--silent')).toEqual(printing(''));
  buildSync({
    entryPoints: [project.path('names.js')],
    outfile: project.path('minified.js'),
    bundle: true,
    minify: true,
    format: 'esm',
  });
});

// Each in a process of its own: code that has run often can hide the problem.
function run(entry, source) {
  project.write({
    'main.js': `import { extend, field, Fields, FrozenFields, Tuple } from '${entry}'; ${source}`,
  });
  return project.node('--allow-natives-syntax', 'main.js');
}

describe.each([esm, cjs, csp, './rolled.js', './minified.js'])('from %s', (entry) => {
  test.each([
    'class Made extends Fields.a.b {}',
    'class Made extends Tuple.a.b {}',
    'class Parent extends Fields.a.b {} class Made extends Parent {}',
    'class Parent extends Fields.a {} class Made extends extend(Parent).b {}',
  ])('no class is left a slow dictionary by the first instance of %s', (classes) => {
    const source = `${classes}
      new Made(1, 2);
      const slow = [];
      for (let at = Made; at !== Function.prototype; at = Object.getPrototypeOf(at))
        if (!%HasFastProperties(at)) slow.push(at.name);
      console.log(slow);`;
    expect(run(entry, source)).toEqual(printing('[]'));
  });
});

test.each(['Tuple.a.b', 'extend(class extends Fields.a {}).b(0)'])(
  'the class of an inline %s is no slow dictionary',
  (chain) =>
    expect(run(esm, `console.log(%HasFastProperties(${chain}(1, 2).constructor));`)).toEqual(
      printing('true'),
    ),
);

test('a link that is read often is no slow dictionary', () => {
  const source = `for (let i = 0; i < 100; i++) Fields.a.b(i, i);
    console.log(%HasFastProperties(Fields), %HasFastProperties(Fields.a));`;
  expect(run(esm, source)).toEqual(printing('true true'));
});

test.each(['Fields.a.b.c', 'FrozenFields.a(field(Number)).b.c'])(
  'after its first calls were refused, %s still keeps its fields in the instance',
  (base) => {
    const source = `class Made extends ${base} {}
      for (let i = 0; i < 20; i++) try { ${base.includes('field(') ? "new Made('a', 2, 3)" : 'new Made(1)'} } catch {}
      %DebugPrint(new Made(1, 2, 3));`;
    expect(run(esm, source).stdout.match(/#[abc]: .*in-object/g)).toHaveLength(3);
  },
);

describe.each([esm, csp])('from %s', (entry) => {
  test.each([
    'Fields.a.b',
    'Tuple.a.b',
    'Fields.a(field({ type: Number })).b',
    'extend(class {}).a.b',
    'extend(class extends Fields.a {}).b',
    'extend(class extends FrozenFields.a {}).b',
    'extend(class extends Tuple.a {}).b',
  ])('instances of %s share one layout', (base) => {
    const source = `class Made extends ${base} {}
      const [first, second] = [0, 1, 2].map((n) => new Made(n, n)).slice(1);
      console.log(%HaveSameMap(first, second));`;
    expect(run(entry, source)).toEqual(printing('true'));
  });

  test.each(['Fields', 'FrozenFields'])('%s with 60 fields makes no slow dictionary', (builder) => {
    const names = Array.from({ length: 60 }, (_, at) => `f${at}`);
    const source = `class Made extends ${builder}.${names.join('.')} {}
      const records = [new Made(${[...names.keys()]}), new Made({ ${names.map((name) => `${name}: 0`)} })];
      console.log(records.every((record) => %HasFastProperties(record)));`;
    expect(run(entry, source)).toEqual(printing('true'));
  });
});
