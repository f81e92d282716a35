import { kw as markKeywords } from '../construct/kw.js';
import type { KwFunction } from '../static-types/arguments.js';
import { misuse, sortOf } from '../value/errors.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import { isPlain } from '../value/kind.js';

/**
 * Passes keywords after positional arguments. It has to come last.
 * @example
 * new Node(1, kw({ right: new Node(2) }));
 */
export const kw = ((keywords: unknown, ...extra: unknown[]): unknown => {
  if (extra.length) refuseExtraUnlessMapped('kw', extra, 'Spread them into one object.');
  if (!isPlain(keywords)) {
    throw misuse('kw', `got ${sortOf(keywords)}. Pass a plain object, as in kw({ size: 1 }).`);
  }
  return markKeywords(keywords);
}) as KwFunction;
