import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bin, HERE, output, program, save } from './support.js';

function results(...args) {
  const { numPassedTests, numFailedTests } = JSON.parse(output(process.execPath, ...args));
  return { numPassedTests, numFailedTests };
}

const ALL_PASS = { numPassedTests: 39, numFailedTests: 0 };

test("Jest's matchers and snapshots", () => {
  const config = {
    rootDir: HERE,
    roots: ['programs'],
    testRegex: 'matchers\\.cjs$',
    transform: {},
  };
  assert.deepEqual(
    results(bin('jest'), '--ci', '--json', '--config', JSON.stringify(config)),
    ALL_PASS,
  );
});

test("Vitest's fake timers", () => {
  save('timers.spec.js', program('timers.js'));
  assert.deepEqual(results(bin('vitest'), 'run', '--reporter=json', 'timers.spec'), {
    numPassedTests: 1,
    numFailedTests: 0,
  });
});

test("Vitest's matchers and snapshots", () => {
  save('matchers.spec.cjs', program('matchers.cjs'));
  assert.deepEqual(
    results(bin('vitest'), 'run', '--globals', '--reporter=json', 'matchers.spec'),
    ALL_PASS,
  );
});
