// The declaration file. It has a key for each chain, and the names as real properties, which is what
// gives the editor parameter names, doc comments and something to rename.
import { basename, dirname, relative } from 'node:path';
import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import { literal } from '../core/value/errors.js';
import { digestOf, pathsOf, treeOf, type Branch } from './chain-tree.js';
import { withSlashes } from './files.js';
import type { Name } from './find-chains.js';

const MARK = '// Written by `fieldchain types`';

/** Whether the command wrote this text, and so may replace it. */
export const isGenerated = (text: string): boolean => text.startsWith(MARK);

const HEADING = `${MARK}, format 3. Do not edit.`;
const IMPORT = ['// prettier-ignore', "import 'fieldchain';"];

// Other letters are left out of identifiers, since which ones a compiler takes depends on its target.
const PLAIN_NAME = /^[A-Za-z_$À-ÖØ-öø-ž][\w$À-ÖØ-öø-ž]*$/;
const KEYWORD =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

function labelOf(name: string): string {
  if (PLAIN_NAME.test(name)) return KEYWORD.test(name) ? `${name}_` : name;
  return name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
}

const keyFor = (name: string): string => (PLAIN_NAME.test(name) ? name : literal(name));

/** A branch where a chain ends also has the types `end_<id>` and `chain_<id>`, which keep their names. */
function typeNameOf({ places, id, chains }: Branch): string {
  const label = labelOf(places[0]!.text);
  return chains.length && /^(end|chain)$/.test(label) ? `${label}_field_${id}` : `${label}_${id}`;
}

const inOrder = ({ next }: Branch): Branch[] =>
  [...next.keys()].sort().map((name) => next.get(name)!);

/** The doc comment of a name, unless the places that share it disagree. */
function docLines(places: Name[], indent: string): string[] {
  const docs = new Set(
    places.flatMap(({ doc }) => doc?.replace(/\s*[\n\u2028\u2029]\s*/g, '\n ') ?? []),
  );
  if (docs.size !== 1) return [];
  return `/*${[...docs][0]}*/`.split('\n').map((line) => indent + line);
}

/** The text of the declaration file, and the map from its names to the source. */
export function renderDeclarations(
  chains: Name[][],
  output: string,
  packageName: string | undefined,
): { text: string; map: string | undefined } {
  if (!chains.length) return { text: [HEADING, ...IMPORT, ''].join('\n'), map: undefined };
  const lines = [HEADING, '/* eslint-disable */', ...IMPORT];
  const map = new GenMapping({ file: basename(output) });
  const sources = new Map<string, string>();

  function property(before: string, places: Name[], type: string): void {
    const { text, file, at } = places.find(({ doc }) => doc) ?? places[0]!;
    if (!sources.has(file)) sources.set(file, withSlashes(relative(dirname(output), file)));
    const key = keyFor(text);
    for (const offset of [0, key.length])
      addSegment(
        map,
        lines.length,
        before.length + offset,
        sources.get(file)!,
        at.line - 1,
        at.column + offset,
      );
    lines.push(`${before}${key}: ${type}`);
  }

  function writeBranch(node: Branch, above: string[]): void {
    const line = [...above, typeNameOf(node)];
    const children = inOrder(node);
    const end = node.chains.length ? [`end_${node.id}`] : [];
    const next = [...children.map(typeNameOf), ...end].join(' & ');
    const docs = docLines(node.places, '    ');
    const start = `  type ${typeNameOf(node)} = {`;
    if (docs.length) lines.push(start, ...docs);
    property(docs.length ? '    ' : `${start} `, node.places, `${next} };`);
    if (end.length) {
      // TypeScript 7 can write this out in a library's declarations only if it has a name of its own.
      lines.push(`  type end_${node.id} = End<chain_${node.id}>;`);
      lines.push(`  interface chain_${node.id} extends Any<${line.join(' & ')}> {`);
      for (const at of line.keys()) {
        const places = node.chains.map((names) => names[at]!);
        lines.push(...docLines(places, '    '));
        property('    ', places, `[${labelOf(places[0]!.text)}: any];`);
      }
      lines.push('  }');
    }
    for (const child of children) writeBranch(child, line);
  }

  const paths = pathsOf(chains);
  const first = inOrder(treeOf(chains));
  // Two files in one program must not share it.
  const key = packageName ?? digestOf(paths.join());
  lines.push('export {};', '', '// prettier-ignore', "declare module 'fieldchain' {");
  lines.push('  interface Chains extends generated.Paths {}', '  interface ChainTrees {');
  lines.push(`    ${literal(key)}: { names: generated.First; paths: keyof generated.Paths };`);
  lines.push('  }', '}', '', '// prettier-ignore', 'declare namespace generated {');
  lines.push('  interface Paths {');
  for (const path of paths) lines.push(`    ${literal(path)}: true;`);
  lines.push('  }', '', '  interface First extends');
  for (const node of first)
    lines.push(`    ${typeNameOf(node)}${node === first.at(-1) ? ' {}' : ','}`);
  lines.push('', '  type Any<Node> = { [Name in keyof Node]: any };');
  lines.push('  type End<Chain> = { 0(format?: 3): { [Name in keyof Chain]: Chain[Name] } };');
  for (const node of first) {
    lines.push('');
    writeBranch(node, []);
  }
  lines.push('}', '');
  return { text: lines.join('\n'), map: JSON.stringify(toEncodedMap(map)) };
}
