import type { Dict } from '../value/protocol.js';

/** On what `kw()` returns: the keywords. */
export const KEYWORDS = Symbol.for('fieldchain.kw');

/** The public `kw`, without its checks. */
export function kw(keywords: Dict): unknown {
  // A function, so that a constructor rules out nearly every argument with one `typeof`.
  const marker = (): void => {};
  (marker as unknown as Dict)[KEYWORDS] = keywords;
  return marker;
}

/** The keywords in a `kw()` value; `undefined` for any other. */
export const keywordsIn = (value: unknown): Dict | undefined =>
  typeof value === 'function' ? ((value as unknown as Dict)[KEYWORDS] as Dict) : undefined;
