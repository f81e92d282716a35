// Bundles the built package as an application would, and fails if it has outgrown its budget.
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

// The budgets stand just above the present sizes.
const BUNDLES = [
  {
    name: '`Fields` alone',
    source: "export { Fields } from 'fieldchain'",
    target: 10000,
    budget: 15650,
  },
  {
    name: '`Fields` from `fieldchain/csp`',
    source: "export { Fields } from 'fieldchain/csp'",
    budget: 13200,
  },
  {
    name: '`equals`, `compare`, `hash` and `repr`, with no class',
    source: "export { equals, compare, hash, repr } from 'fieldchain'",
    budget: 4400,
  },
  {
    name: '`FrozenFields`, `field` and `fromDict`',
    source: "export { FrozenFields, field, fromDict } from 'fieldchain'",
    target: 28000,
    budget: 39000,
  },
  {
    name: 'those three from `fieldchain/csp`',
    source: "export { FrozenFields, field, fromDict } from 'fieldchain/csp'",
    budget: 34000,
  },
  {
    name: '`Struct`, `field` and `fromDict`',
    source: "export { Struct, field, fromDict } from 'fieldchain'",
    budget: 39600,
  },
  { name: 'the whole library', source: "export * from 'fieldchain'", target: 12000, budget: 57800 },
];

/** The minified code of an application that consists of `source`. */
const bundle = (source) =>
  buildSync({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

export const measureSizes = () =>
  BUNDLES.map((entry) => ({
    ...entry,
    bytes: gzipSync(bundle(entry.source), { level: 9 }).length,
  }));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, bytes, budget } of measureSizes()) {
    console.log(`${name}: ${bytes} bytes minified and gzipped, budget ${budget}`);
    if (bytes > budget) process.exitCode = 1;
  }
}
