import { transformSync } from 'esbuild';
import ts from 'typescript';

const byTsc = (compilerOptions) => (source) =>
  ts.transpileModule(source, { compilerOptions }).outputText;

/** The ways in which a class field reaches the engine. */
export const COMPILERS = [
  ['nothing', (source) => source],
  ['tsc for ES2020', byTsc({ target: 'es2020' })],
  ['tsc with define semantics', byTsc({ target: 'es2020', useDefineForClassFields: true })],
  ['esbuild', (source) => transformSync(source, { target: 'es2020' }).code],
  ['esbuild, minified', (source) => transformSync(source, { target: 'es2020', minify: true }).code],
];
