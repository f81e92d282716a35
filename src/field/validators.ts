import { synchronous, type Site } from '../datatype/site.js';
import { cut } from '../value/errors.js';
import { builtinKind, isObject, isPlain } from '../value/kind.js';
import type { Value } from '../value/protocol.js';

/** A validator in its one inner form: it returns what is wrong, or nothing. */
export type Rule = (value: unknown, self: Value, site: Site) => string | undefined;

type Predicate = (value: unknown, self: Value) => unknown;

/** Whether a value is a RegExp of any realm. */
export const isRegExp = (value: unknown): value is RegExp =>
  isObject(value) && builtinKind(value) === 'RegExp';

/** Whether a value can be a `validate` option. */
export const isValidator = (validator: unknown): boolean =>
  Array.isArray(validator)
    ? validator.every(isValidator)
    : isPlain(validator)
      ? !('~standard' in validator) &&
        Object.values(validator).every((predicate) => typeof predicate === 'function')
      : isRegExp(validator) || (typeof validator === 'function' && !('~standard' in validator));

/** Flattens a `validate` option into rules. */
export function rulesOf(validator: unknown): Rule[] {
  if (Array.isArray(validator)) return validator.flatMap(rulesOf);
  if (isRegExp(validator)) {
    const message = `must match ${cut(String(validator))}`;
    // Unlike `test`, `search` carries no `lastIndex` from one value to the next.
    return [
      (value) => (typeof value === 'string' && value.search(validator) >= 0 ? undefined : message),
    ];
  }
  if (isPlain(validator)) {
    return Object.entries(validator as Record<string, Predicate>).map(
      ([message, predicate]) =>
        (value, self, site) =>
          synchronous(predicate(value, self), 'validator', site) ? undefined : message,
    );
  }
  return [
    (value, self, site) => {
      const verdict = synchronous((validator as Predicate)(value, self), 'validator', site);
      if (verdict === false || verdict === '') return 'is not valid';
      return typeof verdict === 'string' ? cut(verdict, 200) : undefined;
    },
  ];
}
