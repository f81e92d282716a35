import type { Issue } from '../static-types/field.js';
import { cut, isMisuse, sortOf } from '../value/errors.js';
import { isObject } from '../value/kind.js';
import { repr } from '../value/repr.js';

/** Where a value sits, as a linked list, so that going one level down costs the same at any depth. */
export type Path =
  | {
      key: PropertyKey;
      parent: Path;
      depth: number;
      /** Whether it is, or lies inside, a hidden field. */
      hidden: boolean | undefined;
    }
  | undefined;

/** One thing that is wrong with the data. */
export interface Fault {
  path: Path;
  message: string;
  /** The refused value, printed. */
  got?: string | undefined;
  cause?: unknown;
}

/** The state of one construction, assignment or `fromDict` call. */
export interface Report {
  readonly faults: Fault[];
  /** The first place that lay past the limit of depth. */
  tooDeep?: Path;
  /** How many levels each container has, for those that were measured. */
  heights?: Map<object, number>;
  /** How often a `() => T` was followed, and what came of the containers that it met. */
  recursion?: { visits: number; results: Map<object, Map<unknown, unknown>> };
}

/** The report of a call that reads data, with that call's options. */
export interface Reading extends Report {
  readonly unknown: 'error' | 'ignore';
  readonly coerce: boolean;
}

const MAX_ISSUES = 1000;
const MAX_FAULTS = 10_000;

export const below = (parent: Path, key: PropertyKey, hidden?: boolean): Path => ({
  key,
  parent,
  depth: parent ? parent.depth + 1 : 1,
  hidden: hidden || parent?.hidden,
});

/** Whether a limit has been passed, so that a loop over the data should end. */
export const isHalted = (report: Report): boolean =>
  report.faults.length >= MAX_FAULTS || !!report.tooDeep;

/** Reports a refused value. Objects are only named, since they may hold a hidden field's value. */
export function refuse(report: Report, path: Path, message: string, value: unknown): undefined {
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
): undefined {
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
export function caught(report: Report, path: Path, cause: unknown): undefined {
  if (isMisuse(cause)) throw cause;
  const { name, issues, message = cause } = Object(cause);
  const nested = name === 'ValidationError' && Array.isArray(issues);
  adopt(report, path, nested ? issues : [{ message, cause }]);
}

/** The last line of a list that shows only the first faults. */
export const theRest = (faults: readonly Fault[], shown: number): string =>
  `and ${faults.length < MAX_FAULTS ? '' : 'at least '}${faults.length - shown} more`;

/** Faults as public issues: the first 1,000, then one that counts the rest. */
export function issuesOf(faults: readonly Fault[]): Issue[] {
  const issues = faults.slice(0, MAX_ISSUES).map(({ path, message, cause }): Issue => {
    const keys: PropertyKey[] = [];
    // A path ends at a hidden field, whose keys are part of its value.
    for (; path; path = path.parent) if (!path.parent?.hidden) keys.push(path.key);
    return { path: keys.reverse(), message, ...(cause !== undefined && { cause }) };
  });
  if (faults.length > MAX_ISSUES) issues.push({ path: [], message: theRest(faults, MAX_ISSUES) });
  return issues;
}
