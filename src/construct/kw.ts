import type { KwFunction } from '../static-types/arguments.js';
import { misuse, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';

/** On what `kw()` returns: the keywords. */
export const KEYWORDS = Symbol.for('fieldchain.kw');

/**
 * Passes keywords after positional arguments. It has to come last.
 * @example
 * new Node(1, kw({ right: new Node(2) }));
 */
export const kw = ((keywords: unknown): unknown => {
  if (!isPlain(keywords)) {
    throw misuse('kw', `got ${sortOf(keywords)}. Pass a plain object, as in kw({ size: 1 }).`);
  }
  // A function, so that a constructor rules out nearly every argument with one `typeof`.
  const marker = (): void => {};
  (marker as unknown as Dict)[KEYWORDS] = keywords;
  return marker;
}) as KwFunction;

/** The keywords in a `kw()` value; `undefined` for any other. */
export const keywordsIn = (value: unknown): Dict | undefined =>
  typeof value === 'function' ? ((value as unknown as Dict)[KEYWORDS] as Dict) : undefined;
