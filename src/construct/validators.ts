import { asyncMisuse, isAbandoned } from '../issues/misuse.js';
import { cut } from '../value/errors.js';
import { builtinKind, isObject, isPlain } from '../value/kind.js';
import type { Value } from '../value/protocol.js';
import { takingSelf, type Callback } from './callback.js';

/** A validator in its one inner form. */
export interface Rule {
  /** Gives what is wrong, or nothing. */
  judge(value: unknown, self: Value): string | undefined;
  /** Whether it declares a parameter for the record. */
  readsSelf: boolean;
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

function ruleOf(predicate: Callback, messageFor: (verdict: unknown) => string | undefined): Rule {
  const ask = takingSelf(predicate);
  return {
    readsSelf: ask.length > 1,
    judge(value, self) {
      const verdict = ask(value, self);
      if (isAbandoned(verdict)) throw asyncMisuse('validator');
      return messageFor(verdict);
    },
  };
}

function messageIn(verdict: unknown): string | undefined {
  if (verdict === false || verdict === '') return 'is not valid';
  return typeof verdict === 'string' ? cut(verdict, 200) : undefined;
}

/** Flattens a `validate` option into rules. */
export function rulesOf(validator: unknown): Rule[] {
  if (Array.isArray(validator)) return validator.flatMap(rulesOf);
  if (isRegExp(validator)) {
    // Unlike `test`, `search` carries no `lastIndex` from one value to the next.
    const matches = (value: unknown): boolean =>
      typeof value === 'string' && value.search(validator) >= 0;
    return rulesOf({ [`must match ${cut(String(validator))}`]: matches });
  }
  if (!isPlain(validator)) return [ruleOf(validator as Callback, messageIn)];
  return Object.entries(validator).map(([message, predicate]) =>
    ruleOf(predicate as Callback, (verdict) => (verdict ? undefined : message)),
  );
}
