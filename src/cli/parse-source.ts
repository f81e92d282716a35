import { parse, parseExpression, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { relative } from 'node:path';
import { CommandError, readText } from './text.js';

function unparsable(file: string, error: unknown): CommandError {
  const { loc, message } = error as { loc?: { line: number }; message: string };
  const reason = message.replace(/\.? \(\d+:\d+\)$/, '');
  const mend = reason.includes('\uFFFD') ? ' Save it as UTF-8.' : '';
  return new CommandError(
    `${relative('', file)}:${loc?.line ?? 1}: does not parse: ${reason}.${mend} Nothing was written.`,
  );
}

/** Parses a TypeScript or JavaScript file, with either kind of decorator. */
export function parseSource(file: string): Program {
  const text = readText(file);
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : file.endsWith('.tsx')
      ? ['typescript', 'jsx']
      : ['jsx'];
  const errors: { pos: number }[] = [];
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        plugins: [
          ...language,
          decorators,
          'decoratorAutoAccessors',
          'deprecatedImportAssert',
          'deferredImportEvaluation',
        ],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
      }).program;
    } catch (error) {
      errors.push(error as { pos: number });
    }
  }
  // The attempt that came furthest had the right kind of decorator.
  throw unparsable(file, errors.sort((a, b) => b.pos - a.pos)[0]);
}

function valueOf(node: Node | null): unknown {
  if (node?.type === 'ArrayExpression') return node.elements.map(valueOf);
  if (node?.type !== 'ObjectExpression') return node && 'value' in node ? node.value : undefined;
  return Object.fromEntries(
    node.properties.flatMap((item) =>
      item.type === 'ObjectProperty' ? [[valueOf(item.key), valueOf(item.value)]] : [],
    ),
  );
}

/** Reads JSON that may have comments and trailing commas, as a tsconfig does. */
export function parseJsonc(file: string): unknown {
  const text = readText(file);
  try {
    return text.trim() ? valueOf(parseExpression(text)) : {};
  } catch (error) {
    throw unparsable(file, error);
  }
}
