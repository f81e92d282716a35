// No field's name may break the declaration file. `skipLibCheck` would hide that, so it is off here.
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILERS, scaled } from '../support/full';
import { createProject, printing, ROOT } from '../support/project';

const TSCONFIG = {
  compilerOptions: { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: false },
};

/** A module with a class for each list of names, which compiles only if their types are exact. */
const sourceFor = (chains) =>
  [
    "import { Fields } from 'fieldchain';",
    ...chains.map((names, at) => {
      const keys = names.map((name) => `[${JSON.stringify(name)}]`);
      return `class C${at} extends Fields${keys.map((key) => `${key}<number>()`).join('')} {}
        new C${at}(${[...names.keys()]})${keys.at(-1)} satisfies number;
        // @ts-expect-error the field is a number
        new C${at}(${[...names.keys()]})${keys.at(-1)} satisfies string;`;
    }),
  ].join('\n');

function expectToCompile(chains, compilers = ['typescript-7']) {
  const project = createProject({ 'tsconfig.json': TSCONFIG, 'a.ts': sourceFor(chains) });
  expect(project.fieldchain('types')).toMatchObject({ status: 0, stderr: '' });
  for (const compiler of compilers) expect(project.tsc(compiler)).toEqual(printing(''));
  expect(project.fieldchain('types', '--check').status).toBe(0);
}

test('a field may be called as one of the types that end a chain', () =>
  expectToCompile([['start', 'end'], ['end'], ['chain'], ['end', 'chain'], ['end_']], COMPILERS));

test('names whose digests are the same get types of their own', () =>
  // The id of `name` is 6ae999552a, and a digest reads half a character as U+FFFD.
  expectToCompile([['name', 'size'], ['6ae999552asize'], ['\ud800'], ['\ud801'], ['\ufffd']]));

const RESERVED =
  /^(then|constructor|prototype|toString|toJSON|valueOf|call|apply|bind|equals|compare|hashCode|\d+|__.+__)$/;

test('any names compile, among them every word of a declaration file', () => {
  const sample = readFileSync(join(ROOT, 'tests/formats/declarations-3.d.ts'), 'utf8');
  const keywords = `arguments async await class default enum eval get infer is keyof new null of
    readonly set this typeof undefined unique void yield`;
  const words = [...new Set(`${sample} ${keywords}`.match(/\w+|[a-z]+(?=_)/gi)), 'end', 'chain'];
  const name = fc
    .oneof(fc.constantFrom(...words), fc.string({ maxLength: 4 }), fc.string({ unit: 'binary' }))
    .filter((text) => !RESERVED.test(text));
  const random = fc.sample(fc.uniqueArray(name, { minLength: 1, maxLength: 4 }), {
    seed: 20271,
    numRuns: scaled(500),
  });
  const each = words.filter((word) => !RESERVED.test(word)).map((word) => [word]);
  expectToCompile([...each, ...random]);
});
