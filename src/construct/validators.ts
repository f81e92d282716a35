import type { RawIssue } from '../issues/context.js';
import { asyncMisuse, isAbandoned } from '../issues/misuse.js';
import { cut } from '../value/errors.js';
import { builtinKind, isObject, isPlain } from '../value/kind.js';
import type { Value } from '../value/protocol.js';
import { takingSelf, type Callback } from './callback.js';

/** Gives what is wrong with a value, or nothing. */
type Check = (value: unknown, self: Value) => RawIssue | undefined;

/** A validator in its one inner form. */
export interface Rule {
  readonly check: Check;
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
function ruleOf(predicate: Callback, message?: string): Rule {
  const ask = takingSelf(predicate);
  function issueFor(verdict: unknown, got: unknown): RawIssue | undefined {
    if (isAbandoned(verdict)) throw asyncMisuse('validator');
    if (message !== undefined) return verdict ? undefined : { message, keys: [], got };
    if (verdict === false || verdict === '') return { message: 'is not valid', keys: [], got };
    return typeof verdict === 'string'
      ? { message: verdict, keys: [], got, author: 'validator' }
      : undefined;
  }
  return {
    arity: ask.length,
    check(value, self) {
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
  return ruleOf(matches, `must match ${cut(String(given))}`);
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
export const firstFailureOf = (rules: Rule[]): Check =>
  rules.length
    ? rules
        .map((rule) => rule.check)
        .reduce((earlier, later) => (value, self) => earlier(value, self) ?? later(value, self))
    : () => undefined;
