import { createProject } from '../support/project';

const PRELUDE = `import { field, Fields, kw, Tuple } from 'fieldchain';
class Cake extends Fields<{ flavour: string; layers: number; iced: boolean }>().flavour.layers.iced(false) {}
class Pie extends Fields.flavour<string>().layers<number>().iced(false) {}
const Slice = Tuple.flavour<string>().layers<number>().iced(false);
const unseen = () => Fields;`;

const COUNT = 'it takes 2 to 3 by position, or keywords';
const WRONG_TYPE = /[Tt]ype 'string' is not assignable to (parameter of )?type 'number'\.$/;
const GENERATE = 'run npx fieldchain types';

const CALLS = [
  ["({ flavour: 'a', layres: 1 })", "'layres' does not exist"],
  ["({ flavour: 'a' })", "Property 'layers' is missing"],
  ["({ flavour: 'a', layers: '1' })", WRONG_TYPE],
  ["('a', '1')", WRONG_TYPE],
  ["('a')", COUNT],
  ["('a', 1, true, 4)", COUNT],
  ['()', COUNT],
];

const KW_CALLS = [
  ["('a', kw({ layres: 1 }))", "'layres' is not a keyword here"],
  ["('a', kw({ layers: '1' }))", WRONG_TYPE],
  ["('a', kw({ iced: true }))", "Property 'layers' is missing"],
  ["('a', 1).copy({ layres: 1 })", "Did you mean to write 'layers'?"],
];

const called = (callee, calls) => calls.map(([call, message]) => [callee + call, message]);

const MISTAKES = [
  ...called('new Cake', [...CALLS, ...KW_CALLS]),
  ...called('new Pie', [...CALLS, ...KW_CALLS]),
  ...called('Slice', CALLS),
  ['field(String, { default: 3 })', "a value of the field's type"],
  ["field(String, { defualt: '' })", "Did you mean to write 'default'?"],
  ['Fields<{ a: string }>().a(3)', "'number' is not assignable to parameter of type 'string"],
  ['(class extends unseen().label<string>() {})', GENERATE],
  ['(class extends unseen().flavour<string>().crust<string>() {})', GENERATE],
  ['(class extends unseen().flavour<string>() {})', GENERATE],
  ['(class extends unseen().flavour<string>().layers<number>().iced(false).hot(1) {})', GENERATE],
];

const COMPILERS = process.env.ALL_COMPILERS
  ? ['typescript-5', 'typescript', 'typescript-7']
  : ['typescript-7'];

describe.each(COMPILERS)('%s', (compiler) => {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', noEmit: true } },
    'a.ts': [PRELUDE, ...MISTAKES.map(([code]) => `${code};`)].join('\n'),
  });
  project.fieldchain('types');
  const errors = project.tsc(compiler).stdout.split(/\n(?=a\.ts)/);
  const firstLine = PRELUDE.split('\n').length + 1;

  test.each(MISTAKES.map((mistake, at) => [...mistake, at]))('%s says %s', (_, message, at) => {
    const said = errors
      .filter((error) => error.startsWith(`a.ts(${firstLine + at},`))
      .map((error) => error.replace(/^.*?TS\d+: /, '').replace(/\s+/g, ' '));
    expect(said).toEqual([expect.stringMatching(asPattern(message))]);
    expect(said[0].length).toBeLessThan(500);
  });
});

function asPattern(message) {
  return typeof message === 'string' ? message.replace(/[.?]/g, '\\$&') : message;
}
