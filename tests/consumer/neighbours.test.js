import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bin, HERE, output } from './support.js';

for (const compiler of ['typescript-5', 'typescript', '../../../node_modules/typescript-7']) {
  test(`the neighbours' types fit, on ${compiler.split('/').at(-1)}`, () => {
    const generate = ['types', 'neighbours', '--out', 'out/neighbours-env.d.ts'];
    output(process.execPath, bin('fieldchain'), ...generate);
    const tsc = join(HERE, 'node_modules', compiler, 'bin/tsc');
    assert.equal(output(process.execPath, tsc, '-p', 'neighbours'), '');
  });
}

const sources = readdirSync(join(HERE, 'neighbours')).filter((name) => name.endsWith('.ts'));
buildSync({
  entryPoints: sources.map((name) => join(HERE, 'neighbours', name)),
  outdir: join(HERE, 'out/neighbours'),
});
for (const name of sources) await import(`./out/neighbours/${name.replace(/ts$/, 'js')}`);
