import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bin, CURRENT_NODE, output, program, save } from './support.js';

const RUNTIMES = {
  'this Node': [process.execPath],
  'a current Node': [CURRENT_NODE],
  Bun: [bin('bun'), '--no-install'],
  Deno: [bin('deno'), 'run', '--cached-only', '--no-lock'],
};

const records = transformSync(program('records.ts'), { loader: 'ts' }).code;

// Deno runs this, because not every build of Node has Temporal.
test('native Temporal and both polyfills are values and types', () =>
  assert.equal(output(...RUNTIMES.Deno, 'programs/temporal.js'), 'all three agree\n'));

// A Stage 3 proposal, under which a frozen object takes no new `#private` field.
for (const entry of ['fieldchain', 'fieldchain/csp']) {
  const run = (source) =>
    output(
      CURRENT_NODE,
      '--js-nonextensible-applies-to-private',
      save('locked.js', source.replace(/(?<=from ['"])fieldchain/, entry)),
    );
  test(`${entry} adds no #private field to a frozen record`, () =>
    assert.equal(run(records), program('records.txt')));
  test(`a frozen record of ${entry} takes a getter or a WeakMap, but no #private field`, () =>
    assert.equal(run(program('frozen-state.js')), program('frozen-state.txt')));
}

test('Bun keeps all fields of a subclass in the instance', () => {
  const source = `import { describe } from 'bun:jsc';
    import { Fields } from 'fieldchain';
    class Wide extends Fields.a.b.c.d.e.f.g.h {}
    console.log(describe(new Wide(1, 2, 3, 4, 5, 6, 7, 8)));`;
  // Slots used and allotted: in the instance, then outside it.
  assert.match(output(...RUNTIMES.Bun, save('layout.js', source)), /\(8\/\d+, 0\/0\)/);
});

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  for (const entry of ['fieldchain', 'fieldchain/csp']) {
    const run = (source) =>
      output(...command, save('runtime.js', source.replace(/(?<=from ['"])fieldchain/, entry)));
    test(`${runtime} runs ${entry}`, () => assert.equal(run(records), program('records.txt')));
    test(`${runtime} logs the records of ${entry}`, () =>
      assert.equal(run(program('logging.js')), program('logging.txt')));
  }
  if (runtime !== 'this Node') {
    test(`${runtime} runs TypeScript as it is`, () =>
      assert.equal(output(...command, 'programs/records.ts'), program('records.txt')));
  }
}
