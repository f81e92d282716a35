import type { Issue } from '../typing/field.js';
import { cut, isMisuse, sortOf } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { repr } from '../value/repr.js';

/** Where a value sits, as a linked list, so that going one level down costs the same at any depth. */
export type Path = { key: PropertyKey; parent: Path; hidden: boolean | undefined } | undefined;

/** One thing that is wrong with the data. */
export interface Fault {
  path: Path;
  message: string;
  /** The refused value, printed. */
  got?: string | undefined;
  cause?: unknown;
}

/** The faults of one construction, assignment or `fromDict` call. */
export interface Report {
  faults: Fault[];
  /** Set while reading JSON: what to do with a key that is not a field. */
  unknown?: 'error' | 'ignore';
}

/** Thrown to abandon a step whose fault is known already. It never reaches the caller. */
export const STOP = Symbol.for('fieldchain.stop');

const MAX_ISSUES = 1000;

/** The path one level down. It ends at a hidden field, whose keys are part of its value. */
export const below = (parent: Path, key: PropertyKey, hidden?: boolean): Path =>
  parent?.hidden ? parent : { key, parent, hidden };

/** Reports a refused value. Objects are only named, since they may hold a hidden field's value. */
export function refuse(report: Report, path: Path, message: string, value: unknown): void {
  const shown = isObject(value)
    ? sortOf(value)
    : repr(typeof value === 'string' ? cut(value) : value);
  report.faults.push({ path, message, got: path?.hidden ? undefined : cut(shown, 80) });
}

/** Reports the issues of a schema or of a nested ValidationError, below `path`. */
export function adopt(
  report: Report,
  path: Path,
  issues: readonly { message: string; path?: readonly unknown[] | undefined; cause?: unknown }[],
): void {
  // Text from elsewhere may quote the value.
  if (path?.hidden || !issues.length) report.faults.push({ path, message: 'is not valid' });
  else {
    for (const { message, path: keys = [], cause } of issues) {
      let at: Path = path;
      for (const key of keys) at = below(at, (isObject(key) ? key.key : key) as PropertyKey);
      report.faults.push({ path: at, message: cut(String(message), 200), cause });
    }
  }
}

/** Reports what the user's code threw. A mistake in the program itself is thrown on. */
export function caught(report: Report, path: Path, cause: unknown): void {
  if (cause === STOP) return;
  if (isMisuse(cause)) throw cause;
  const { name, issues, message = cause } = Object(cause);
  const nested = name === 'ValidationError' && Array.isArray(issues);
  adopt(report, path, nested ? issues : [{ message, cause }]);
}

/** Faults as public issues: the first 1,000, then one that counts the rest. */
export function issuesOf(faults: readonly Fault[]): Issue[] {
  const issues = faults.slice(0, MAX_ISSUES).map(({ path, message, cause }): Issue => {
    const keys: PropertyKey[] = [];
    for (; path; path = path.parent) keys.push(path.key);
    return { path: keys.reverse(), message, ...(cause !== undefined && { cause }) };
  });
  const more = faults.length - MAX_ISSUES;
  return more > 0 ? [...issues, { path: [], message: `and ${more} more` }] : issues;
}
