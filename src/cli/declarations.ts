import { literal } from '../value/errors.js';

const MARK = '// Written by `fieldchain types`';

/**
 * Whether the command wrote this text, and so may replace it.
 * @example isGenerated(renderDeclarations([]).text) // true
 */
export const isGenerated = (text: string): boolean => text.startsWith(MARK);

const encode = (name: string): string => name.replaceAll('%', '%25').replaceAll('.', '%2E');

/**
 * The declaration file for some chains: sorted, and the same for the same set.
 * @example renderDeclarations([['name', 'size']]).count // 1
 */
export function renderDeclarations(chains: string[][]): { text: string; count: number } {
  const paths = [...new Set(chains.map((names) => names.map(encode).join('.')))].sort();
  const lines = [
    `${MARK}, format 1. Do not edit.`,
    '/* eslint-disable */',
    '// prettier-ignore',
    "import 'fieldchain';",
    '',
    '// prettier-ignore',
    "declare module 'fieldchain' {",
    '  interface Chains {',
    ...paths.map((path) => `    ${literal(path)}: true;`),
    '  }',
    '}',
    '',
  ];
  return { text: lines.join('\n'), count: paths.length };
}
