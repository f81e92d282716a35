import { literal } from '../value/errors.js';

const MARK = '// Written by `fieldchain types`';

/** Whether the command wrote this text, and so may replace it. */
export const isGenerated = (text: string): boolean => text.startsWith(MARK);

const encode = (name: string): string => name.replaceAll('%', '%25').replaceAll('.', '%2E');

/** The declaration file for some chains: sorted, and the same for the same set. */
export function renderDeclarations(chains: string[][]): { text: string; count: number } {
  const paths = [...new Set(chains.map((names) => names.map(encode).join('.')))].sort();
  const augmentation = [
    '',
    '// prettier-ignore',
    "declare module 'fieldchain' {",
    '  interface Chains {',
    ...paths.map((path) => `    ${literal(path)}: true;`),
    '  }',
    '}',
  ];
  const lines = [
    `${MARK}, format 1. Do not edit.`,
    '// prettier-ignore',
    "import 'fieldchain';",
    // Linters refuse an empty interface.
    ...(paths.length ? augmentation : []),
    '',
  ];
  return { text: lines.join('\n'), count: paths.length };
}
