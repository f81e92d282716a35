import type { Datatype } from '../datatype/datatype.js';
import { isForm } from '../datatype/form.js';
import { decodeRoot } from '../decode/root.js';
import { decodeContext, type Context } from '../issues/context.js';
import { invalid } from '../issues/validation-error.js';
import { isRecord } from '../record/introspect.js';
import { optionsIn } from '../record/options.js';
import type { FromDict } from '../static-types/data.js';
import { className, misuse, sortOf } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { datatypeOf, isType } from './datatype-of.js';

/** The datatype of a function's first argument. */
export function typeArgument(caller: string, type: unknown, fix: string): Datatype {
  if (!isType(type)) throw misuse(caller, `got ${sortOf(type)}. ${fix}`);
  return datatypeOf(type);
}

/** The options of the functions that read data. */
export const READ_OPTIONS = { unknown: ['error', 'ignore'], coerce: [false, true] } as const;

interface Options {
  unknown: 'error' | 'ignore';
  coerce: boolean;
  base: unknown;
}

const chosen = (options: unknown, extra?: unknown[]): Options =>
  optionsIn('fromDict', options, { ...READ_OPTIONS, base: [] }, extra);

let defaults: Options | undefined;

/**
 * Builds a value of any type from parsed JSON, a query string, a form or a database row. All issues
 * come as one `ValidationError`.
 * @example
 * const user = fromDict(User, JSON.parse(body));
 * const users = fromDict([User], rows, { coerce: true, unknown: 'ignore' });
 * const patched = fromDict(User, { name: 'Ann' }, { base: user });
 */
export const fromDict = ((
  type: unknown,
  data: unknown,
  options?: unknown,
  ...extra: unknown[]
): unknown => {
  const datatype = typeArgument(
    'fromDict',
    type,
    'Pass a record class or another type, then the data.',
  );
  const settings =
    options === undefined && !extra.length ? (defaults ??= chosen({})) : chosen(options, extra);
  const { base } = settings;
  const hasBase = isObject(options) && 'base' in options;
  if (hasBase && !(isRecord(base) && isOfType(datatype, base))) {
    throw misuse(
      'fromDict',
      `got ${sortOf(options.base)} as base. Pass the record that is to be changed.`,
    );
  }
  const context = decodeContext(settings);
  const value = decodeRoot(datatype.decode, data, context, base);
  if (!context.issues.length) return value;
  if (!context.coerce && isForm(data)) suggestCoerce(context);
  throw invalid(datatype.record ? className(type) : 'fromDict', context.issues);
}) as FromDict;

function suggestCoerce({ issues }: Context): void {
  const issue = issues.find(({ got, author }) => typeof got === 'string' && !author);
  if (issue) issue.hint ??= 'A form needs the option coerce.';
}

function isOfType(datatype: Datatype, value: unknown): boolean {
  const context: Context = { issues: [] };
  datatype.check(value, context, 0);
  return !context.issues.length;
}
