// npm run bench -- [pattern] [--save]
// A pattern picks sections, or cases of the speed section by title. --save adds a current Node and
// Bun, and rewrites results.md, and the figures and the chart in docs/.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { bin, CURRENT_NODE } from '../tests/consumer/support.js';
import { CASES, HEADLINES } from './cases.js';
import { drawChart } from './chart.js';
import { WAYS } from './jobs/matrix.js';
import * as report from './report.js';
import { saveResults } from './results.js';
import { measureSizes } from './size.js';
import { measureCompilers, measureGenerator } from './tooling.js';

const {
  values: { save },
  positionals,
} = parseArgs({ options: { save: { type: 'boolean' } }, allowPositionals: true });
const pattern = new RegExp(positionals[0] ?? '');

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const output = (runtime, ...args) => execFileSync(runtime, args, { encoding: 'utf8' }).trim();
const figures = (...command) => JSON.parse(output(...command));
const versionOf = (name) =>
  JSON.parse(readFileSync(path(`node_modules/${name}/package.json`))).version;

const PEERS = [
  'dataclass',
  'immutable',
  'effect',
  'immutable-tuple',
  'fast-equals',
  'zod',
  'valibot',
  'arktype',
  'tinybench',
];
const COMPILERS = ['typescript', 'typescript-7'];
const CHARTED = /^(positional|keyword) construction|`equals`, (flat|nested)|hashCode`, flat/;
const others = save ? [CURRENT_NODE, bin('bun')] : [];
if (!others.every(existsSync))
  throw new Error('Run npm run test:consumer first: it installs the other runtimes.');

function runCases(runtime, titles) {
  const name = `${runtime.endsWith('bun') ? 'Bun' : 'Node'} ${output(runtime, '--version').replace('v', '')}`;
  const results = CASES.flatMap((item, at) => {
    if (!titles.test(item.title)) return [];
    console.error(`${name}: ${item.title}, ${item.size} fields`);
    return { ...item, times: figures(runtime, path('bench/worker.js'), at) };
  });
  return { name, results };
}

const runEverywhere = (titles) =>
  [process.execPath, ...others].map((runtime) => runCases(runtime, titles));

function cellsOf(way) {
  console.error(way);
  return figures(process.execPath, path('bench/matrix.js'), way);
}

function speed() {
  const runs = runEverywhere(/^(?!reading:|struct:|program:)/);
  const [{ name, results }] = runs;
  if (save) {
    const groups = results.filter(({ title, size }) => size === 10 && CHARTED.test(title));
    writeFileSync(
      path('docs/speed.svg'),
      drawChart(`Records of 10 fields on ${name}. Shorter is better.`, groups),
    );
  }
  const setup = `${cpus().length} cores of ${cpus()[0].model}, ${type()}. ${PEERS.map((peer) => `${peer} ${versionOf(peer)}`).join(', ')}.`;
  return {
    setup,
    headlines: report.ratios(runs, (rows) =>
      HEADLINES.map((name) => rows.find((row) => row.name === name)),
    ),
    ratios: report.ratios(runs, (rows) => rows.filter((row) => !HEADLINES.includes(row.name))),
    floors: report.floors(results),
    times: report.times(results),
  };
}

const SECTIONS = {
  speed,
  programs: () => ({ programs: report.programs(runEverywhere(/^program:/)) }),
  classes: () => ({ classes: report.matrix(Object.keys(WAYS).flatMap(cellsOf)) }),
  reading: () => ({ reading: report.byRuntime(runEverywhere(/^reading:/)) }),
  struct: () => ({ struct: report.byRuntime(runEverywhere(/^struct:/)) }),
  scaling: () => ({ scaling: report.scaling(figures(process.execPath, path('bench/scaling.js'))) }),
  memory: () => ({
    memory: report.memory(figures(process.execPath, '--expose-gc', path('bench/memory.js'))),
  }),
  types: () => ({ types: report.compilers(COMPILERS.map(versionOf), measureCompilers(COMPILERS)) }),
  generator: () => ({
    generator: report.generator([1000, 10_000].map((count) => [count, measureGenerator(count)])),
  }),
  size: () => ({ size: report.sizes(measureSizes()) }),
};

const chosen = Object.keys(SECTIONS).filter((name) => pattern.test(name));
for (const section of chosen) {
  const tables = SECTIONS[section]();
  for (const [name, text] of Object.entries(tables))
    console.log(await format(`## ${name}\n\n${text}`, { parser: 'markdown' }));
  if (save) await saveResults(tables);
}
if (!chosen.length) {
  const run = runCases(process.execPath, pattern);
  if (!run.results.length)
    throw new Error(
      `Nothing matches ${pattern}. Name a case, or one of ${Object.keys(SECTIONS).join(', ')}.`,
    );
  console.log(
    await format(`${report.ratios([run])}\n\n${report.times(run.results)}`, { parser: 'markdown' }),
  );
}
