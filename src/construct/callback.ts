import { placed, siteMisuse, type Site } from '../issues/misuse.js';
import { builtinName, isNative } from '../value/builtin.js';
import { isMisuse, notANumber } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';

/** One of the user's callbacks, whose last argument is the record. */
export type Callback = (...args: unknown[]) => unknown;

/** A callback that is safe to give the record. A built-in would take it for a radix or an item. */
export const takingSelf = (callback: Callback): Callback =>
  isNative(callback) || (callback.prototype && builtinName(callback as unknown as Class))
    ? (...args) => callback(...args.slice(0, -1))
    : callback;

/** An error from a callback, with its field named if it comes of taking the record for a number. */
export function explained(error: unknown, self: Value | undefined, site: Site): unknown {
  if (!self || !isMisuse(error) || (error as Error).message !== notANumber(self).message)
    return placed(error, site);
  return siteMisuse(
    site,
    'has a callback that takes the record, its last argument, for a number. ' +
      'Wrap it, as in (value) => callback(value).',
    { cause: error },
  );
}
