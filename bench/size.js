// Bundles the built package as an application would, and fails if it has outgrown its budget.
import { buildSync } from 'esbuild';
import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

// The budgets stand just above the present sizes.
const BUNDLES = [
  {
    name: '`Fields` alone',
    source: "export { Fields } from 'fieldchain'",
    target: 10000,
    budget: 19400,
  },
  {
    name: '`Fields` from `fieldchain/csp`',
    source: "export { Fields } from 'fieldchain/csp'",
    budget: 16300,
  },
  {
    name: '`equals`, `compare`, `hash` and `repr`, with no class',
    source: "export { equals, compare, hash, repr } from 'fieldchain'",
    budget: 5300,
  },
  {
    name: '`FrozenFields` alone',
    source: "export { FrozenFields } from 'fieldchain'",
    budget: 19850,
  },
  {
    name: '`FrozenFields` and `tag`',
    source: "export { FrozenFields, tag } from 'fieldchain'",
    target: 25000,
    budget: 23000,
  },
  {
    name: '`FrozenFields`, `field` and `fromDict`',
    source: "export { FrozenFields, field, fromDict } from 'fieldchain'",
    target: 28000,
    budget: 48500,
  },
  {
    name: 'those three from `fieldchain/csp`',
    source: "export { FrozenFields, field, fromDict } from 'fieldchain/csp'",
    budget: 42900,
  },
  {
    name: '`Struct`, `field` and `fromDict`',
    source: "export { Struct, field, fromDict } from 'fieldchain'",
    budget: 51800,
  },
  { name: 'the whole library', source: "export * from 'fieldchain'", target: 12000, budget: 75400 },
];

const INSTALLED_BUDGET = 2_850_000;
const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The minified code of an application that consists of `source`. */
const bundle = (source) =>
  buildSync({
    stdin: { contents: source, resolveDir: ROOT },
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

export function measureInstalled() {
  const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT });
  return Object.values(JSON.parse(listing))[0].unpackedSize;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, bytes, budget } of measureSizes()) {
    console.log(`${name}: ${bytes} bytes minified and gzipped, budget ${budget}`);
    if (bytes > budget) process.exitCode = 1;
  }
  const installed = measureInstalled();
  console.log(`the installed package: ${installed} bytes, budget ${INSTALLED_BUDGET}`);
  if (installed > INSTALLED_BUDGET) process.exitCode = 1;
}
