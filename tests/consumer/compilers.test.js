import babel from '@babel/core';
import swc from '@swc/core';
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';
import ts5 from 'typescript-5';
import { HERE, output, program, save } from './support.js';

// Each compiler turns TypeScript into CommonJS, under one choice of class fields and decorators.

const tsc =
  (compiler, target) =>
  (source, { define, legacy }) =>
    compiler.transpileModule(source, {
      compilerOptions: {
        target,
        module: 'commonjs',
        useDefineForClassFields: define,
        experimentalDecorators: legacy,
      },
    }).outputText;

const withBabel =
  (loose) =>
  (source, { define, legacy }) =>
    babel.transformSync(source, {
      filename: 'program.ts',
      cwd: HERE,
      configFile: false,
      assumptions: { setPublicClassFields: !define },
      plugins: [
        ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
        ['@babel/plugin-proposal-decorators', { version: legacy ? 'legacy' : '2023-11' }],
      ],
      presets: [['@babel/preset-env', { loose, targets: 'ie 11', modules: 'commonjs' }]],
    }).code;

const withSwc =
  (target, loose) =>
  (source, { define, legacy }) =>
    swc.transformSync(source, {
      swcrc: false,
      module: { type: 'commonjs' },
      jsc: {
        target,
        loose,
        parser: { syntax: 'typescript', decorators: true },
        transform: {
          useDefineForClassFields: define,
          ...(legacy ? { legacyDecorator: true } : { decoratorVersion: '2022-03' }),
        },
      },
    }).code;

const withEsbuild =
  (target) =>
  (source, { define, legacy }) =>
    buildSync({
      stdin: { contents: source, loader: 'ts', resolveDir: HERE },
      tsconfigRaw: {
        compilerOptions: { useDefineForClassFields: define, experimentalDecorators: legacy },
      },
      bundle: true,
      minify: true,
      format: 'cjs',
      target,
      write: false,
    }).outputFiles[0].text;

const COMPILERS = {
  'tsc 6 to ES2022': tsc(ts, 'es2022'),
  'tsc 5.9 to ES5': tsc(ts5, 'es5'),
  'Babel to ES5': withBabel(false),
  'Babel to ES5, loose': withBabel(true),
  'SWC to ES2022': withSwc('es2022', false),
  'SWC to ES5': withSwc('es5', false),
  'SWC to ES5, loose': withSwc('es5', true),
  'esbuild, bundled and minified': withEsbuild('es2022'),
  'esbuild, bundled and minified to ES2017': withEsbuild('es2017'),
};

for (const [name, compile] of Object.entries(COMPILERS)) {
  const run = (file, options) =>
    output(process.execPath, save('compiled.cjs', compile(program(file), options)));
  for (const define of [true, false]) {
    test(`${name}, useDefineForClassFields ${define}`, () => {
      assert.equal(run('records.ts', { define, legacy: false }), program('records.txt'));
    });
  }
  test(`${name}, the constructor of a part of a mix`, () => {
    assert.equal(run('parts.ts', { define: true, legacy: false }), '1 true hello 2\n');
  });
  for (const legacy of [true, false]) {
    test(`${name}, ${legacy ? 'legacy' : 'standard'} decorators`, () => {
      assert.equal(
        run('decorated.ts', { define: true, legacy }),
        'Job(id=7, retries=2) true 1 true\n',
      );
    });
  }
}

// A wide browserslist has a bundler compile the dependencies too.
for (const [name, entry, refusal] of [
  ['Babel to ES5', 'fieldchain'],
  ['SWC to ES5', 'fieldchain'],
  ['SWC to ES5', 'fieldchain/csp'],
  ['Babel to ES5', 'fieldchain/csp'],
  ['Babel to ES5, loose', 'fieldchain', /fieldchain was compiled to ES5 in loose mode/],
  ['SWC to ES5, loose', 'fieldchain', /fieldchain was compiled to ES5 in loose mode/],
]) {
  test(`${name}, ${entry} itself ${refusal ? 'says where it cannot work' : 'works'}`, () => {
    const options = { define: true, legacy: false };
    save(
      'lowered.cjs',
      COMPILERS[name](readFileSync(new URL(import.meta.resolve(entry)), 'utf8'), options),
    );
    const source = program('records.ts').replace("'fieldchain'", "'./lowered.cjs'");
    for (const compile of [COMPILERS[name], COMPILERS['SWC to ES2022']]) {
      const run = () => output(process.execPath, save('compiled.cjs', compile(source, options)));
      if (refusal)
        assert.throws(run, ({ message }) => refusal.test(/^TypeError: .*/m.exec(message)[0]));
      else assert.equal(run(), program('records.txt'));
    }
  });
}
