import { COMPILERS, IS_FULL } from '../support/full';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, printing, ROOT } from '../support/project';

const RESOLUTIONS = IS_FULL ? ['nodenext', 'bundler'] : ['nodenext'];
const MATRIX = COMPILERS.flatMap((name) => RESOLUTIONS.map((resolution) => [name, resolution]));

const NEIGHBOURS = [
  'zod',
  'valibot',
  'arktype',
  'hono',
  '@hono',
  'ts-pattern',
  'temporal-polyfill',
];

describe.each(MATRIX)('%s under %s', (compiler, resolution) => {
  function suite(name, linked = []) {
    const project = createProject({}, ['expect-type', '@standard-schema', ...linked]);
    cpSync(join(ROOT, 'tests/static-types/programs', name), project.path('src'), {
      recursive: true,
      filter: (file) => name !== 'library' || !file.includes('user'),
    });
    expect(project.tsc(compiler, '--init').status).toBe(0);
    const module = resolution === 'bundler' ? 'preserve' : 'nodenext';
    const check = (...flags) =>
      project.tsc(
        compiler,
        '--module',
        module,
        '--moduleResolution',
        resolution,
        '--skipLibCheck',
        'false',
        '--rootDir',
        'src',
        ...flags,
      );
    return { ...project, check };
  }

  test('both exact spellings check everything', () => {
    const project = suite('exact');
    expect(project.fieldchain('types').stdout).toMatch(/^Wrote/);
    expect(project.check('--noEmit')).toEqual(printing(''));
  });

  test('Struct is exact with no generator, and its declarations can be written', () => {
    expect(suite('struct').check('--outDir', 'out')).toEqual(printing(''));
  });

  test('the bare chain compiles under strict', () => {
    expect(suite('loose').check('--noEmit', '--noUncheckedIndexedAccess', 'false')).toEqual(
      printing(''),
    );
  });

  test('schemas give their input and output types', () => {
    const project = suite('schemas', NEIGHBOURS);
    expect(project.fieldchain('types').status).toBe(0);
    // Their own declarations need Node's types.
    expect(project.check('--noEmit', '--skipLibCheck')).toEqual(printing(''));
  });

  test("a library's users get exact types without the generator", () => {
    const library = suite('library');
    expect(library.fieldchain('types').status).toBe(0);
    expect(library.check('--outDir', 'out')).toEqual(printing(''));

    expect(useLibrary(library.read('out/library.d.ts'))).toEqual(printing(''));
    expect(useLibrary(library.read('out/inferred.d.ts'), 'user-of-inferred')).toEqual(printing(''));
  });

  const sample = (number) => readFileSync(join(ROOT, `tests/formats/library-${number}.d.ts`));

  // Release 0.1.0 wrote the last of these.
  test.each([2, 3])('so do the users of the stored library %d', (number) =>
    expect(useLibrary(sample(number))).toEqual(printing('')),
  );

  test('a library from before 0.1.0 gives the error that the changelog names', () => {
    const error = 'requires 4 type argument(s)';
    expect(useLibrary(sample(1)).stdout).toContain(error);
    expect(readFileSync(join(ROOT, 'CHANGELOG.md'), 'utf8')).toContain(error);
  });

  function useLibrary(declarations, program = 'user') {
    const user = suite('library');
    user.write({
      'src/library.ts': 'export {};',
      'src/inferred.ts': 'export {};',
      'node_modules/library/package.json': { type: 'module', exports: './library.js' },
      'node_modules/library/library.d.ts': declarations,
    });
    cpSync(
      join(ROOT, `tests/static-types/programs/library/${program}.test-d.ts`),
      user.path('src/user.ts'),
    );
    return user.check('--noEmit');
  }
});
