import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync } from 'esbuild';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

rmSync('dist', { recursive: true, force: true });

// Bundlers keep an unused class that has a computed key, unless it is made by a call marked pure.
const pureClasses =
  ({ factory }) =>
  (file) => {
    const wrap = (node) => {
      if (
        !ts.isClassDeclaration(node) ||
        !node.members.some(({ name }) => name && ts.isComputedPropertyName(name))
      )
        return node;
      const type = factory.createClassExpression(
        [],
        node.name,
        undefined,
        node.heritageClauses,
        node.members,
      );
      // Babel puts the `#private` methods of `() => class {}` where they cannot see its fields.
      const body = factory.createBlock([factory.createReturnStatement(type)]);
      const call = factory.createCallExpression(
        factory.createArrowFunction([], [], [], undefined, undefined, body),
        [],
        [],
      );
      ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, ' @__PURE__ ');
      const binding = factory.createVariableDeclaration(node.name, undefined, undefined, call);
      return factory.createVariableStatement(
        node.modifiers,
        factory.createVariableDeclarationList([binding], ts.NodeFlags.Const),
      );
    };
    return factory.updateSourceFile(file, file.statements.map(wrap));
  };

/** Source text with no comments, and no white space but single spaces between words. */
const squeeze = (text, isFirst, isLast) =>
  text
    .replace(/(^|\s)\/\/ .*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\w$ ]) ?/g, '$1')
    .replace(isFirst ? /^ / : /^(?!)/, '')
    .replace(isLast ? / $/ : /^(?!)/, '');

// Generated code is laid out for its readers, which the bundle need not pay for.
const squeezedTemplates = (context) => (file) => {
  const { factory } = context;
  const visit = (node) => {
    node = ts.visitEachChild(node, visit, context);
    if (!ts.isTaggedTemplateExpression(node) || node.tag.text !== 'js') return node;
    const { text, head, templateSpans } = node.template;
    const span = ({ expression, literal }) =>
      factory.createTemplateSpan(
        expression,
        ts.isTemplateTail(literal)
          ? factory.createTemplateTail(squeeze(literal.text, false, true))
          : factory.createTemplateMiddle(squeeze(literal.text)),
      );
    const template = head
      ? factory.createTemplateExpression(
          factory.createTemplateHead(squeeze(head.text, true)),
          templateSpans.map(span),
        )
      : factory.createNoSubstitutionTemplateLiteral(squeeze(text, true, true));
    return factory.updateTaggedTemplateExpression(node, node.tag, undefined, template);
  };
  return visit(file);
};

/** Strips types file by file; `npm run typecheck` is what checks them. */
const typescript = (swaps = {}) => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
    const swapped = source.replace(/[^/]+$/, (name) => swaps[name] ?? name);
    const file = resolve(dirname(importer), swapped.replace(/\.js$/, '.ts'));
    return existsSync(file) ? file : null;
  },
  transform(code, fileName) {
    if (!fileName.endsWith('.ts')) return null;
    const compilerOptions = { target: 'es2022', module: 'preserve' };
    const { outputText } = ts.transpileModule(code, {
      fileName,
      compilerOptions,
      transformers: { after: [pureClasses, squeezedTemplates] },
    });
    return outputText;
  },
});

// It has no source maps: the output keeps the source's names and comments, and maps would double the package.
const library = (name, swaps) => ({
  input: 'src/index.ts',
  plugins: [typescript(swaps)],
  output: [
    // React Native's preset makes a module a script, and does not keep it strict.
    { file: `dist/${name}.js`, format: 'es', banner: "'use strict';" },
    { file: `dist/${name}.cjs`, format: 'cjs' },
  ],
});

// Every entry shares one set of declarations, so that `Chains` is one interface for ESM and CJS.
const esmDeclarations = {
  name: 'esm-declarations',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'index.d.ts',
      source: "export * from './index.cjs';\n",
    });
  },
};

// The command's own code stays readable. The packages in it are most of its size.
const minifiedPackages = {
  name: 'minified-packages',
  transform: (code, id) =>
    /^[^\0]*node_modules.*\.[cm]?js$/.test(id)
      ? transformSync(code, { minifyWhitespace: true, legalComments: 'none' }).code
      : null,
};

/** The licence of each package that a chunk includes. */
function licences({ moduleIds }) {
  const folders = moduleIds.flatMap(
    (id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(resolve(folder, file), 'utf8');
    return `/* This file includes ${folder.split('node_modules/').at(-1)}.\n\n${text}*/`;
  });
}

export default [
  library('index'),
  library('csp', { 'paths.js': 'loops.js' }),
  {
    input: 'src/index.ts',
    plugins: [dts(), esmDeclarations],
    output: { file: 'dist/index.d.cts', format: 'es' },
  },
  {
    input: 'src/cli/main.ts',
    external: [/^node:/],
    plugins: [typescript(), minifiedPackages, nodeResolve({ preferBuiltins: true }), commonjs()],
    treeshake: { moduleSideEffects: (id) => id.includes('node_modules') },

    output: {
      file: 'dist/cli.js',
      format: 'es',
      banner: (chunk) => ['#!/usr/bin/env node', ...licences(chunk)].join('\n'),
    },
  },
];
