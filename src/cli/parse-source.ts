import { relative } from 'node:path';
import { parse, parseExpression, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { COMPONENT, parseComponent } from './component.js';
import { CommandError, readText } from './files.js';

/** A file with a syntax error. `detail` names the place and the reason. */
export class Unparsable extends CommandError {
  constructor(readonly detail: string) {
    super(`${detail} Nothing was written.`);
  }
}

function unparsable(file: string, error: unknown): Unparsable {
  const { loc, message } = error as { loc?: { line: number }; message: string };
  const reason = message.replace(/\.? \(\d+:\d+\)$/, '');
  const fix = reason.includes('\uFFFD') ? ' Save it as UTF-8.' : '';
  return new Unparsable(
    `${relative('', file)}:${loc?.line ?? 1}: does not parse: ${reason}.${fix}`,
  );
}

export type Script = { tree: File; text: string };

/** Parses a TypeScript or JavaScript file, or each script of a component. */
export function parseSource(file: string): Script[] {
  const text = readText(file);
  return COMPONENT.test(file)
    ? parseComponent(file, text, (code, language) => parseScript(file, code, language))
    : [parseScript(file, text, file)];
}

// Babel applies more rules than the compiler does, as against a type and a value of one name. It still gives
// a whole tree then, so only these mistakes in the grammar count.
const MALFORMED =
  /^(MissingSemicolon|Unterminated|UnexpectedToken|InvalidLhs|InvalidEscape|DeclarationMissingInitializer)/;

function parseScript(file: string, text: string, language: string): Script {
  const syntax: ParserPlugin[] = /tsx?$/.test(language) ? ['typescript'] : [];
  if (!language.endsWith('ts')) syntax.push('jsx');
  const errors: { pos: number }[] = [];
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    try {
      const tree = parse(text, {
        errorRecovery: true,
        sourceType: 'unambiguous',
        plugins: [
          ...syntax,
          decorators,
          'decoratorAutoAccessors',
          'deprecatedImportAssert',
          'deferredImportEvaluation',
          'sourcePhaseImports',
        ],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
      });
      const malformed = tree.errors?.find(({ reasonCode }) => MALFORMED.test(reasonCode));
      if (malformed) throw malformed;
      return { tree: tree as File, text };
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
    // In a list, a file of comments alone parses too.
    return (valueOf(parseExpression(`[${text}\n]`)) as unknown[])[0] ?? {};
  } catch (error) {
    throw unparsable(file, error);
  }
}
