// Metro puts every file through React Native's preset, the packages too.
import babel from '@babel/core';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { HERE, output, program, save } from './support.js';

const PROFILES = {
  'the default profile': { unstable_transformProfile: 'default', dev: false },
  'the Hermes profile': { unstable_transformProfile: 'hermes-stable', dev: false },
  'the Hermes profile, in development': { unstable_transformProfile: 'hermes-stable', dev: true },
};

// The preset alone refuses `declare`. Pitfalls gives this fix.
const DECLARE_FIELDS = {
  test: /\.ts$/,
  plugins: [['@babel/plugin-transform-typescript', { allowDeclareFields: true }]],
};

const compile = (source, filename, options, overrides = [DECLARE_FIELDS]) =>
  babel.transformSync(source, {
    filename,
    cwd: HERE,
    configFile: false,
    presets: [['module:@react-native/babel-preset', options]],
    overrides,
  }).code;

test('the preset needs a plugin for declare', () =>
  assert.throws(() => compile(program('records.ts'), 'records.ts', {}, []), /allowDeclareFields/));

for (const [profile, options] of Object.entries(PROFILES)) {
  for (const build of ['index.js', 'index.cjs', 'csp.js', 'csp.cjs']) {
    describe(`${build} under ${profile}`, () => {
      const path = join(HERE, 'node_modules/fieldchain/dist', build);
      let library;
      function run(name) {
        library ??= save(
          `native-${options.unstable_transformProfile}-${options.dev}-${build}.cjs`,
          compile(readFileSync(path, 'utf8'), path, options),
        );
        const source = program(name).replace("'fieldchain'", JSON.stringify(library));
        return output(process.execPath, save('native.cjs', compile(source, name, options)));
      }

      test('runs each feature', () => assert.equal(run('records.ts'), program('records.txt')));
      test('keeps its own classes whole, and stays strict', () =>
        assert.equal(run('lowered.js'), 'all hold\n'));
      test('lets a frozen record have a getter or a WeakMap, but no #private field', () =>
        assert.equal(run('frozen-state.js'), program('frozen-state.txt')));
    });
  }
}
