// From the arguments of a call to the values of fields, and back.
import type { KwFunction } from '../../static-types/arguments.js';
import { className, cut, misuse, nearest, quote, sortOf, suggest } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';
import { keyText } from '../value/repr.js';
import type { Shape } from './shape.js';

/** On what `kw()` returns: the keywords. */
const KEYWORDS = Symbol.for('fieldchain.kw');

/** `kw`, without its checks. */
export function markKeywords(keywords: Dict): unknown {
  // A function, so that a constructor rules out nearly every argument with one `typeof`.
  const marker = (): void => {};
  (marker as unknown as Dict)[KEYWORDS] = keywords;
  return marker;
}

/** The keywords in a `kw()` value; `undefined` for any other. */
export const keywordsIn = (value: unknown): Dict | undefined =>
  typeof value === 'function' ? ((value as unknown as Dict)[KEYWORDS] as Dict) : undefined;

/**
 * Passes keywords after positional arguments. It has to come last.
 * @example
 * new Node(1, kw({ right: new Node(2) }));
 */
export const kw = ((keywords: unknown): unknown => {
  if (!isPlain(keywords)) {
    throw misuse('kw', `got ${sortOf(keywords)}. Pass a plain object, as in kw({ size: 1 }).`);
  }
  return markKeywords(keywords);
}) as KwFunction;

const list = (names: string[]): string => names.map(quote).join(', ');

/** Says why a key is not accepted as a keyword. */
export function badKeyword({ fields, names, indexes, keywordRules }: Shape, key: string): string {
  const entry = fields[indexes.get(key)!];
  const fix = keywordRules?.fixFor(key) ?? suggest(key, names);
  return (entry && keywordRules!.problemWith(entry)) || `unknown keyword ${quote(key)}. ${fix}`;
}

/**
 * Matches a constructor's arguments to fields, or throws one error for all that is wrong. A hole in
 * the result is an argument that was not given. With `isValue`, even a lone plain object is no keywords.
 */
export function bind(
  shape: Shape,
  owner: unknown,
  args: ArrayLike<unknown>,
  isValue?: unknown,
): unknown[] {
  const { fields, names, positional, indexes, options, keywordRules } = shape;
  const values: unknown[] = new Array(fields.length);
  const problems: string[] = [];
  const lone = !isValue && args.length === 1 && !options.positionalOnly && isPlain(args[0]);
  // A generated constructor sees one argument past its fields, and only counts any others.
  const seen = Math.min(args.length, positional.length + 1);
  const keywords = lone ? (args[0] as Dict) : seen === args.length && keywordsIn(args[seen - 1]);
  const count = args.length - +!!keywords;

  for (let at = 0; at < count && at < seen; at++) {
    if (keywordsIn(args[at])) {
      throw misuse(className(owner), `kw() is argument ${at + 1} of ${args.length}. Pass it last.`);
    }
    if (at < positional.length) values[positional[at]!] = args[at];
  }
  if (count > positional.length) {
    const taken = list(positional.map((index) => names[index]!));
    problems.push(
      `got ${count} positional arguments but takes ${positional.length}${taken && ` (${taken})`}. ` +
        (keywordRules?.fixForExtra ?? 'Remove the rest.'),
    );
  }

  let refused: string[] | undefined;
  if (keywords) {
    for (const key of Object.keys(keywords)) {
      const index = indexes.get(key)!;
      if (!fields[index] || keywordRules?.problemWith(fields[index])) {
        (refused ??= []).push(key);
      } else if (count && index in values) {
        problems.push(`${quote(key)} is given both by position and by keyword. Remove one.`);
      } else values[index] = keywords[key];
    }
  }

  let missing: string[] = [];
  for (let index = 0; index < fields.length; index++) {
    if (values[index] === undefined && fields[index]!.required && !(index in values)) {
      missing.push(names[index]!);
    }
  }
  if (refused) {
    const shown = refused.splice(0, 10);
    problems.push(...shown.map((key) => badKeyword(shape, key)));
    if (refused.length) problems.push(`Also unknown: ${cut(list(refused), 200)}.`);
    const meant = shown.map((key) => nearest(key, names));
    missing = missing.filter((name) => !meant.includes(name));
    const first = names[positional[0]!];
    if (lone && first !== undefined && !fields[positional[1]!]?.required) {
      problems.push(
        `To store the object itself, write new ${className(owner)}({ ${keyText(first)}: object }).`,
      );
    }
  }
  if (missing.length)
    problems.push(`missing ${list(missing)}. Pass ${missing[1] ? 'them' : 'it'}.`);
  if (!problems.length) return values;
  const hint = shape.storage.hintFor?.(args, fields);
  if (hint) problems.push(hint);
  const sentences = problems.map((text, at) =>
    at ? text[0]!.toUpperCase() + text.slice(1) : text,
  );
  throw misuse(className(owner), sentences.join(' '));
}

/** The reverse of `bind`: the arguments that give these values. A hole is left out, as a caller would leave it. */
export function argumentsOf(shape: Shape, values: unknown[], byKeywords: boolean): unknown[] {
  const keywords: Dict = {};
  values.forEach((value, index) => {
    const { name, kwOnly, init } = shape.fields[index]!;
    if (byKeywords ? init !== false : kwOnly) keywords[name] = value;
  });
  if (byKeywords) return [keywords];
  const args = shape.positional.map((index) => values[index]);
  const pack = shape.keywordRules?.pack;
  return pack ? [...args, pack(keywords)] : args;
}
