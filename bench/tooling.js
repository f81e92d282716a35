// What the types cost: the compiler's time, and the generator's.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './median.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const GENERATE = [join(ROOT, 'dist/cli.js'), 'types'];

function inProject(sources, work) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldchain-bench-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules/fieldchain'), 'junction');
    symlinkSync(join(ROOT, 'node_modules/effect'), join(folder, 'node_modules/effect'), 'junction');
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      noEmit: true,
      skipLibCheck: true,
      types: [],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    sources.forEach((source, at) => writeFileSync(join(folder, `file${at}.mts`), source));
    return work((args) => {
      const start = performance.now();
      const output = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      return { seconds: (performance.now() - start) / 1000, output };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const thrice = (run, args) => median([1, 2, 3].map(() => run(args).seconds));
const tsc = (compiler) => join(ROOT, 'node_modules', compiler, 'bin/tsc');
const fieldsOf = (n) =>
  Array.from({ length: 8 }, (_, at) => [`c${n}f${at}`, at % 2 ? 'String' : 'Number']);
const typed = (n) => fieldsOf(n).map(([name, type]) => `${name}: ${type.toLowerCase()}`);
const dotted = (n) =>
  fieldsOf(n)
    .map(([name]) => `.${name}`)
    .join('');
const values = (n) => fieldsOf(n).map(([, type]) => (type === 'String' ? "'a'" : 1));
const keywords = (n) => `{ ${fieldsOf(n).map(([name], at) => `${name}: ${values(n)[at]}`)} }`;
const declared = (n) =>
  `Fields${fieldsOf(n)
    .map(([name, type]) => `.${name}<${type.toLowerCase()}>()`)
    .join('')}`;

const spec = (n, typeOf) =>
  `{ ${fieldsOf(n).map(([name, type], at) => `${name}: ${typeOf(type, at)}`)} }`;
const effect = (typeOf) => ({
  imports: "import { Schema } from 'effect';",
  base: (n) => `Schema.Class<C${n}>('C${n}')(${spec(n, typeOf)})`,
  args: keywords,
});

const EFFECT = "Effect's `Schema.Class`";
const EFFECT_OPTIONAL = `${EFFECT}, half optional`;

// `limit` is the target for instantiations, as times those of the spelling that it is `against`.
const SPELLINGS = {
  '`Struct`': { base: (n) => `Struct(${spec(n, (type) => type)})`, args: keywords, limit: 1 },
  '`Struct`, half optional': {
    base: (n) =>
      `Struct(${spec(n, (type, at) => (at % 2 ? `field(${type}, { optional: true })` : type))})`,
    args: keywords,
    against: EFFECT_OPTIONAL,
    limit: 1,
  },
  'bare chain': { base: (n) => `Fields${dotted(n)}` },
  'shape first': { base: (n) => `Fields<{ ${typed(n)} }>()${dotted(n)}` },
  'declared chain': { base: declared, generated: true },
  'declared chain of `field(T)`': {
    base: (n) =>
      `Fields${fieldsOf(n)
        .map(([name, type]) => `.${name}(field(${type}))`)
        .join('')}`,
    generated: true,
  },
  [EFFECT]: effect((type) => `Schema.${type}`),
  [EFFECT_OPTIONAL]: {
    ...effect((type, at) => (at % 2 ? `Schema.optional(Schema.${type})` : `Schema.${type}`)),
    against: EFFECT_OPTIONAL,
  },
};

const IMPORT = "import { field, Fields, Struct } from 'fieldchain';";

/** Seconds for each compiler to check 300 classes of 8 fields, each built and read once. */
export const measureCompilers = (compilers) =>
  Object.entries(SPELLINGS).map(([name, spelling]) => {
    const {
      imports = IMPORT,
      base,
      args = values,
      generated,
      against = EFFECT,
      limit = 4,
    } = spelling;
    const classes = Array.from(
      { length: 300 },
      (_, n) =>
        `export class C${n} extends ${base(n)} {}\nexport const v${n}: number = new C${n}(${args(n)}).c${n}f0;`,
    );
    return inProject([[imports, ...classes].join('\n')], (run) => {
      if (generated) run(GENERATE);
      const { output } = run([tsc(compilers.at(-1)), '--extendedDiagnostics']);
      return {
        name,
        against,
        limit,
        instantiations: Number(/Instantiations:\s+(\d+)/.exec(output)[1]),
        seconds: compilers.map((compiler) => thrice(run, [tsc(compiler)])),
      };
    });
  });

const ordinaryFile = (n) =>
  [
    IMPORT,
    `export class C${n} extends ${declared(n)} {}`,
    ...Array.from(
      { length: 10 },
      (
        _,
        at,
      ) => `export function total${at}(items: { price: number; tags: string[] }[], limit = ${at}): number {
  let sum = 0;
  for (const item of items.filter((one) => one.tags.includes('sale'))) {
    sum += Math.min(item.price, limit);
  }
  return sum;
}`,
    ),
  ].join('\n');

/** Seconds for the generator to read `count` files of 72 lines, each with a chain. */
export const measureGenerator = (count) =>
  inProject(
    Array.from({ length: count }, (_, n) => ordinaryFile(n)),
    (run) => thrice(run, GENERATE),
  );
