import { placed, fieldMisuse, type NamedField } from '../issues/misuse.js';
import { builtinName, isNative } from '../value/builtin.js';
import { isMisuse, notANumber } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { isClassSyntax } from './user-constructor.js';

/** One of the user's callbacks, whose last argument is the record. */
export type Callback = (...args: unknown[]) => unknown;

/** A callback that is safe to give the record. A built-in would take it for a radix or an item. */
export const takingSelf = (callback: Callback): Callback =>
  isNative(callback) || (callback.prototype && builtinName(callback as unknown as Class))
    ? (...args) => (args.length === 2 ? callback(args[0]) : callback(...args.slice(0, -1)))
    : callback;

// These work without `new`, and so are called. `Date()` gives text.
const CALLABLE = /^(String|Number|Boolean|BigInt|Symbol|Object|Array|RegExp|Function|Date)$/;

/** `takingSelf` for a factory or a converter, which may also be a class. */
export function makingValues(callback: Callback, fieldType: unknown): Callback {
  const type = callback as unknown as Class;
  const builtin = type.prototype && builtinName(type);
  const needsNew = builtin
    ? !CALLABLE.test(builtin) || (builtin === 'Date' && type === fieldType)
    : isClassSyntax(type);
  return needsNew ? (...args) => new type(...args.slice(0, -1)) : takingSelf(callback);
}

/** An error from a callback, with its field named if it comes of taking the record for a number. */
export function explained(error: unknown, self: Value | undefined, field: NamedField): unknown {
  if (!self || !isMisuse(error) || (error as Error).message !== notANumber(self).message)
    return placed(error, field);
  return fieldMisuse(
    field,
    'has a callback that takes the record, its last argument, for a number. ' +
      'Wrap it, as in (value) => callback(value).',
    { cause: error },
  );
}
