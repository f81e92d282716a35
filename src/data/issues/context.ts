// Issues are collected in a context. One starts with an empty path, and each container adds its key
// on the way out, so valid data pays for no paths.
import { cut, fieldMisuse, isMisuse, misuse, type NamedField } from '../../core/value/errors.js';
import { isObject } from '../../core/value/kind.js';
import { defineMember, type Dict } from '../../core/value/protocol.js';
import type { Issue } from '../../static-types/field-options.js';

/** An issue while it is being collected. */
export interface RawIssue {
  message: string;
  /** Its path so far, innermost key first. */
  keys: PropertyKey[];
  /** The refused value. */
  got?: unknown;
  cause?: unknown;
  /** A suggestion that follows the message. */
  hint?: string | false;
  /** Unset for the user's own message, and for one about a value's type or spelling. */
  code?: string | undefined;
  params?: Dict | undefined;
  /** Who wrote the message, if it may quote a value. */
  author?: 'validator' | 'other';
}

/** The state of one construction, assignment or `fromDict` call. */
export interface Context {
  readonly issues: RawIssue[];
  /** Where among the issues the limit of depth was first met, and the outermost key on the way there. */
  tooDeep?: { index: number; keys: PropertyKey[] };
  /** Set once the data has proved deep enough to be blamed if the stack ends. */
  isDeep?: boolean;
  /** How many levels each large container has, once it is measured. */
  heights?: Map<object, number>;
  /** How often a `() => T` was followed, and what came of the large parts that it met. */
  recursion?: { visits: number; results: Map<object, Map<unknown, unknown>> };
}

export interface TrialNotes {
  /** Whether a codec's value had the JavaScript type of its data; unset if no codec was met. */
  isLookalike?: boolean;
  /** How many records were left as data, since building one runs the user's code. */
  skipped: number;
}

/** The context of a call that decodes data, with that call's options. */
export interface DecodeContext extends Context {
  /** Anything but `'ignore'` makes each unknown key an issue. */
  readonly unknown: unknown;
  readonly coerce: boolean;
  /** Set while a field finds out whether its values look like its data. */
  readonly trial?: TrialNotes;
  /** Set by a validator, for which data may not give an `init: false` field. */
  readonly isFromClient?: boolean;
  /** Set while a record is read as a PATCH. */
  isFromRecord?: boolean;
  /** Set once the data has turned out to be a form. */
  isForm?: boolean;
  /** Set while a PATCH reads a hidden field. */
  isHidden?: boolean | undefined;
}

export const decodeContext = (options?: {
  unknown?: unknown;
  coerce?: unknown;
}): DecodeContext => ({ issues: [], unknown: options?.unknown, coerce: options?.coerce === true });

const MAX_LISTED = 1000;
const MAX_COUNTED = 10_000;
// Keys come from the data and recur in each issue below them, so both their length and their number are bounded.
const MAX_KEY_LENGTH = 100;
const MAX_KEYS = 20_000;

/** Whether a limit has been passed, so that a loop over the data should end. */
export const isHalted = (context: Context): boolean =>
  context.issues.length >= MAX_COUNTED || !!context.tooDeep;

/** Reports a refused value. */
export const refuse = (context: Context, message: string, got: unknown, code?: string): undefined =>
  void context.issues.push({ message, keys: [], got, code });

/** Puts the issues from index `first` on below a key. */
export function nest(context: Context, first: number, key: PropertyKey): void {
  const { issues, tooDeep } = context;
  if (tooDeep && tooDeep.index >= first) context.tooDeep = { index: first, keys: [key] };
  const end = Math.min(issues.length, MAX_LISTED);
  for (let at = first; at < end; at++) issues[at]!.keys.push(key);
}

/** An issue of a schema or of a nested ValidationError. */
export interface ForeignIssue {
  message: string;
  path?: readonly unknown[] | undefined;
  cause?: unknown;
  code?: string | undefined;
  params?: Dict | undefined;
}

export function adopt(context: Context, issues: readonly ForeignIssue[]): undefined {
  if (!issues.length) context.issues.push({ message: 'is not valid', keys: [], code: 'custom' });
  for (const { message, path = [], cause, code, params } of issues) {
    // ArkType's paths are a subclass of Array, which `map` would construct wrongly.
    const keys = Array.from(
      path,
      (key) => (isObject(key) ? key.key : key) as PropertyKey,
    ).reverse();
    context.issues.push({ message: String(message), keys, cause, author: 'other', code, params });
  }
}

/** Reports what the user's code threw. A mistake in the program itself is thrown on. */
export function caught(context: Context, cause: unknown): undefined {
  if (isMisuse(cause)) throw cause;
  const { name, issues, message = cause } = Object(cause);
  // With many frames for each level, deep data can end the stack before it meets the limit.
  if (context.isDeep && /call stack|too much recursion/.test(String(message)))
    context.tooDeep ??= { index: context.issues.length, keys: [] };
  const isNested = name === 'ValidationError' && Array.isArray(issues);
  adopt(context, isNested ? issues : [{ message, cause }]);
}

/** The last line of a list that shows only the first issues. */
export const theRest = (issues: readonly RawIssue[], shown: number): string =>
  `and ${issues.length < MAX_COUNTED ? '' : 'at least '}${issues.length - shown} more`;

const shortened = (key: PropertyKey): PropertyKey =>
  typeof key === 'string' ? cut(key, MAX_KEY_LENGTH) : key;

/** Adds the members that an issue does not compare or serialise by. */
export function withCode(issue: Issue, code: string, params: Dict = {}): Issue {
  defineMember(issue, 'code', code);
  defineMember(issue, 'params', params);
  return issue;
}

/** The public issues: as many as the limits allow, then one that counts the rest. */
export function publicIssues(all: readonly RawIssue[], withCauses?: boolean): Issue[] {
  const issues: Issue[] = [];
  let keysLeft = MAX_KEYS;
  for (const { message, keys, cause, hint, author, code, params } of all) {
    if (issues.length === MAX_LISTED || keysLeft < 0) {
      const rest = { path: [], message: theRest(all, issues.length) };
      issues.push(withCode(rest, 'more', { count: all.length - issues.length }));
      break;
    }
    keysLeft -= keys.length;
    const shown = {
      path: keys.map(shortened).reverse(),
      message: hint ? `${message}. ${hint}` : author ? cut(message, 200) : message,
    };
    const issue = withCauses && cause !== undefined ? { ...shown, cause } : shown;
    const end = message.indexOf(', but ');
    issues.push(
      code || author || !message.startsWith('expected ')
        ? withCode(issue, code ?? (author ? 'custom' : 'value'), params)
        : withCode(issue, 'type', {
            expected: message.slice('expected '.length, end < 0 ? undefined : end),
          }),
    );
  }
  return issues;
}

const PROBLEM = /* @__PURE__ */ Symbol.for('fieldchain.problem');

/** `fieldMisuse` for a datatype, which does not know its field. `placed` adds that on the way out. */
export const typeMisuse = (problem: string, options?: ErrorOptions): TypeError =>
  Object.defineProperty(misuse('type', problem, options), PROBLEM, { value: [problem, options] });

/** Gives an error from `typeMisuse` its field, and leaves any other as it is. */
export function placed(error: unknown, field: NamedField): unknown {
  const details = (error as Dict | undefined)?.[PROBLEM] as [string, ErrorOptions] | undefined;
  return details ? fieldMisuse(field, ...details) : error;
}

/** Whether a result is a promise. Nobody will await it, so its rejection is silenced. */
export function isAbandoned(result: unknown): result is Promise<unknown> {
  if (typeof (result as Dict | undefined)?.then !== 'function') return false;
  (result as Promise<unknown>).then(undefined, () => {});
  return true;
}

/** The error for an async check: a constructor cannot wait, and a promise would pass for success. */
export const asyncMisuse = (what: string): TypeError =>
  typeMisuse(`has an async ${what}. Await that check first, then build the record.`);
