// The user's converters, factories and validators, each in the one way that the checks call it.
import { builtinName, isClassSyntax, isNative } from '../../core/class/class-source.js';
import { shapeOfClass } from '../../core/class/shape.js';
import {
  cut,
  fieldMisuse,
  isMisuse,
  type NamedField,
  notANumber,
  sortOf,
} from '../../core/value/errors.js';
import { builtinKind, isObject, isPlain } from '../../core/value/kind.js';
import type { Class, Dict, Value } from '../../core/value/protocol.js';
import { asyncMisuse, isAbandoned, placed, type RawIssue, typeMisuse } from '../issues/context.js';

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
    : isClassSyntax(type) || !!shapeOfClass(type);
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

/** Gives what is wrong with a value, or nothing. */
type Verify = (value: unknown, self: Value) => RawIssue | undefined;

/** A validator as it is run. */
export interface Rule {
  readonly verify: Verify;
  /** How many parameters it declares. The second is the record. */
  readonly arity: number;
}

/** Whether a value is a RegExp of any realm. */
export const isRegExp = (value: unknown): value is RegExp =>
  isObject(value) && builtinKind(value) === 'RegExp';

export const isValidator = (validator: unknown): boolean =>
  Array.isArray(validator)
    ? validator.every(isValidator)
    : isPlain(validator)
      ? !('~standard' in validator) &&
        Object.values(validator).every((predicate) => typeof predicate === 'function')
      : isRegExp(validator) || (typeof validator === 'function' && !('~standard' in validator));

/** With a `message`, the predicate fails by any falsy result. Without one, it may return its own. */
function ruleOf(predicate: Callback, message?: string, code = 'custom', params?: Dict): Rule {
  const ask = takingSelf(predicate);
  function issueFor(verdict: unknown, got: unknown): RawIssue | undefined {
    if (isAbandoned(verdict)) throw asyncMisuse('validator');
    if (message !== undefined)
      return verdict
        ? undefined
        : { message, keys: [], got, code, params: params && { ...params } };
    if (verdict === false || verdict === '')
      return { message: 'is not valid', keys: [], got, code };
    if (typeof verdict === 'string')
      return { message: verdict, keys: [], got, author: 'validator' };
    if (verdict == null) return undefined;
    throw typeMisuse(
      `has a validator that returned ${sortOf(verdict)}. Return a boolean, a message or nothing.`,
    );
  }
  return {
    arity: ask.length,
    verify(value, self) {
      const verdict = ask(value, self);
      return verdict === true ? undefined : issueFor(verdict, value);
    },
  };
}

function patternRule(given: RegExp): Rule {
  // A copy, whose `lastIndex` nobody else relies on.
  const pattern = new RegExp(given);
  function matches(value: unknown): boolean {
    pattern.lastIndex = 0;
    return typeof value === 'string' && pattern.test(value);
  }
  return ruleOf(matches, `must match ${cut(String(given))}`, 'pattern', { pattern: String(given) });
}

/** Flattens a `validate` option into rules. */
export function rulesOf(validator: unknown): Rule[] {
  if (Array.isArray(validator)) return validator.flatMap(rulesOf);
  if (isRegExp(validator)) return [patternRule(validator)];
  if (!isPlain(validator)) return [ruleOf(validator as Callback)];
  return Object.entries(validator).map(([message, predicate]) =>
    ruleOf(predicate as Callback, message),
  );
}

/** Runs rules up to the first that fails, since later ones may rely on earlier ones. */
export const firstFailureOf = (rules: Rule[]): Verify =>
  rules.length
    ? rules
        .map((rule) => rule.verify)
        .reduce((earlier, later) => (value, self) => earlier(value, self) ?? later(value, self))
    : () => undefined;
