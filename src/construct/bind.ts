import { className, cut, misuse, nearest, quote, suggest } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';
import { keywordsIn, kw } from './kw.js';
import type { Shape } from '../shape/shape.js';

const list = (names: string[]): string => names.map(quote).join(', ');

/** Says why a key is not accepted as a keyword. */
export function badKeyword({ fields, names, indexes }: Shape, key: string): string {
  const entry = fields[indexes.get(key)!];
  if (!entry) return `unknown keyword ${quote(key)}. ${suggest(key, names)}`;
  return entry.init === false
    ? `${quote(key)} is not an argument. Leave it out.`
    : `${quote(key)} is positional-only. Pass it by position.`;
}

/**
 * Matches a constructor's arguments to fields, or throws one error for all that is wrong. A hole in
 * the result is an argument that was not given.
 */
export function bind(shape: Shape, owner: unknown, args: ArrayLike<unknown>): unknown[] {
  const { fields, names, positional, indexes, options } = shape;
  const values: unknown[] = new Array(fields.length);
  const problems: string[] = [];
  const lone = args.length === 1 && !options.positionalOnly && isPlain(args[0]);
  const keywords = lone ? (args[0] as Dict) : keywordsIn(args[args.length - 1]);
  const count = args.length - +!!keywords;

  for (let at = 0; at < count; at++) {
    if (keywordsIn(args[at])) {
      throw misuse(className(owner), `kw() is argument ${at + 1} of ${args.length}. Pass it last.`);
    }
    if (at < positional.length) values[positional[at]!] = args[at];
  }
  if (count > positional.length) {
    const taken = list(positional.map((index) => names[index]!));
    problems.push(
      `got ${count} positional arguments but takes ${positional.length}${taken && ` (${taken})`}. ` +
        (fields.some((entry) => entry.kwOnly) ? 'Pass the rest by keyword.' : 'Remove the rest.'),
    );
  }

  let refused: string[] | undefined;
  if (keywords) {
    for (const key of Object.keys(keywords)) {
      const index = indexes.get(key)!;
      const entry = fields[index];
      if (!entry || entry.init === false || (options.positionalOnly && !entry.kwOnly)) {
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
      const key = /^\w+$/.test(first) ? first : quote(first);
      problems.push(
        `To store the object itself, write new ${className(owner)}({ ${key}: object }).`,
      );
    }
  }
  if (missing.length)
    problems.push(`missing ${list(missing)}. Pass ${missing[1] ? 'them' : 'it'}.`);
  if (!problems.length) return values;
  // They copy an array by calling its constructor with the length.
  if (shape.storage.tuple && args.length === 1 && args[0] === names.length) {
    problems.push('If Jest or lodash made this call, give it [...tuple] instead.');
  }
  const sentences = problems.map((text, at) =>
    at ? text[0]!.toUpperCase() + text.slice(1) : text,
  );
  throw misuse(className(owner), sentences.join(' '));
}

/** The values as a keyword object: of every argument, or of the keyword-only ones. */
export const keywordsFor = ({ fields }: Shape, values: unknown[], kwOnly?: boolean): Dict =>
  Object.fromEntries(
    fields.flatMap((entry, index) =>
      (kwOnly ? entry.kwOnly : entry.init !== false) ? [[entry.name, values[index]]] : [],
    ),
  );

/** The reverse of `bind`: the arguments that give these values, by position where possible. */
export function argumentsFor(shape: Shape, values: unknown[]): unknown[] {
  const args = shape.positional.map((index) => values[index]);
  // The count settles the common case, and spares `fromDict` a search for each record.
  if (args.length === shape.names.length || !shape.fields.some((entry) => entry.kwOnly))
    return args;
  const keywords = keywordsFor(shape, values, true);
  return [...args, args.length || shape.options.positionalOnly ? kw(keywords) : keywords];
}
