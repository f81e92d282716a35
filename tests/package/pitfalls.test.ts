// What Pitfalls and the guide say of the language and of Node: each problem, and its fix.
import { createProject, printing } from '../support/project';

const project = createProject();

function run(body, ...flags) {
  project.write({
    'main.js': `import { field, Fields, fromDict, FrozenFields, intern, Struct, tag, toDict } from 'fieldchain';
      const problem = (action) => { try { action(); } catch ({ message }) { return message; } };
      ${body}`,
  });
  return project.node(...flags, 'main.js').stdout;
}

test('a class field on a frozen record is not extensible; a tag, a getter and a #private field work', () => {
  const printed =
    run(`console.log(problem(() => new (class extends FrozenFields.a { kind = 'add'; })(1)));
    class Add extends FrozenFields.kind(tag('add')).a { #b = 2; get b() { return this.#b; } }
    console.log(new Add(1).kind, new Add(1).b);`);
  expect(printed).toMatch(/object is not extensible\nadd 2$/);
});

test('a field named then cannot be read through; an alias keeps its key', () => {
  const printed = run(`console.log(problem(() => Fields.cond.then.else));
    console.log(JSON.stringify(Fields.cond.yes(field({ alias: 'then' })).else(1, 2, 3)));`);
  expect(printed).toMatch(/^Cannot read properties of undefined.*\n\{"cond":1,"then":2,"else":3}$/);
});

test('fromDict passes by an overridden copy; a check in the constructor holds', () => {
  const printed = run(`class Loose extends Fields.n { copy() { throw new Error('no'); } }
    class Strict extends Fields.n { constructor(n) { if (n < 0) throw new Error('negative'); super(n); } }
    const patched = (Type) => fromDict(Type, { n: -1 }, { base: new Type(1) });
    console.log(patched(Loose).n, problem(() => patched(Strict)), problem(() => new Strict(1).copy({ n: -1 })));`);
  expect(printed).toBe('-1 Strict: negative negative');
});

test.each([
  'console.table([value])',
  'console.dir(value)',
  'console.log(problem(() => deepStrictEqual(value, {})))',
])('%s does not show a hidden field', (show) => {
  const printed = (value) =>
    run(`import { deepStrictEqual } from 'node:assert';
        const login = new (Struct({ user: String, pw: field(String, { hidden: true }) }))({ user: 'ann', pw: 'secret' });
        const value = ${value}; ${show};`);
  for (const value of ['login', '{ ...login }', 'toDict(login)']) {
    expect(printed(value)).toMatch(/^(?![^]*secret)[^]*ann/);
  }
});

test('what intern holds fills the heap in one job, and not across jobs', () => {
  const loop = (pause) =>
    run(
      `for (let at = 0; at < 400; at++) {
        intern(new FrozenFields.at.big(at, new (class { items = Array(100_000).fill(at); })()));
        ${pause}
      }
      console.log('done');`,
      '--max-old-space-size=64',
    );
  expect([loop(''), loop('await new Promise(setImmediate);')]).toEqual(['', 'done']);
});

test('inline records from import and require differ; those of one chain are equal', () => {
  project.write({ 'other.cjs': "exports.Range = require('fieldchain').Fields.min.max;" });
  const printed = run(`import { Range } from './other.cjs';
    console.log(Fields.min.max(1, 2).equals(Range(1, 2)), Range(1, 2).equals(Range(1, 2)));`);
  expect(printed).toBe('false true');
});

test('a tuple cannot be spread into parameters, but asTuple of it can; as const keeps a literal', () => {
  const typed = createProject();
  const check = (body) => {
    typed.write({
      'main.ts': `import { asTuple, Fields, Tuple } from 'fieldchain';
        class Point extends Tuple.x<number>().y<number>() {}
        declare function move(x: number, y: number): void;
        declare function setView(at: [number, number]): void;
        ${body}`,
    });
    typed.fieldchain('types');
    return typed.tsc(
      'typescript-7',
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      'main.ts',
      'fieldchain-env.d.ts',
    );
  };
  expect(check('move(...new Point(1, 2));').stdout).toContain(
    'TS2556: A spread argument must either have a tuple type',
  );
  const fixed = `move(...asTuple(new Point(1, 2))); setView(asTuple(new Point(1, 2)));
    export const state: 'open' = Fields.state.count('open' as const, 1).state;`;
  expect(check(fixed)).toEqual(printing(''));
});
