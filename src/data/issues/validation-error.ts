import { shapeOf } from '../../core/class/shape.js';
import { cut, pathText, sortOf } from '../../core/value/errors.js';
import { builtinKind, isObject, temporalTag } from '../../core/value/kind.js';
import type { Class, Value } from '../../core/value/protocol.js';
import { repr } from '../../core/value/repr.js';
import type { Issue } from '../../static-types/field-options.js';
import { publicIssues, type RawIssue, theRest, withCode } from './context.js';

const MAX_LISTED = 10;
const BRAND = Symbol.for('fieldchain.invalid');

/**
 * Thrown when a value fails its field's checks. `issues` holds each issue with its path.
 * @example
 * try {
 *   new House('Villa', 0);
 * } catch (error) {
 *   if (error instanceof ValidationError) error.issues; // [{ path: ['floors'], message: 'must be positive' }]
 * }
 */
export class ValidationError extends Error {
  readonly issues: readonly (Issue & Required<Pick<Issue, 'code' | 'params'>>)[];

  constructor(message: string, issues: readonly Issue[] = [{ path: [], message }]) {
    const caused = issues.find((issue) => 'cause' in issue);
    super(message, caused && { cause: caused.cause });
    const coded = (issue: Issue): Issue =>
      issue.code && issue.params
        ? issue
        : withCode({ ...issue }, issue.code ?? 'custom', issue.params);
    this.issues = (
      issues.every((issue) => coded(issue) === issue) ? issues : issues.map(coded)
    ) as this['issues'];
  }

  override get name(): string {
    return 'ValidationError';
  }

  // A compiler in loose mode would assign a static method, which this name does not allow.
  /** @internal `instanceof` holds for the errors of another loaded copy of the package too. */
  static override get [Symbol.hasInstance](): (this: Class, value: unknown) => boolean {
    return function (value) {
      return this === (ValidationError as unknown)
        ? BRAND in Object(value)
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    };
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }
}

/** Other objects are only named, since they may be data that has a hidden field's value. */
const isShown = (value: Value): boolean =>
  !!(shapeOf(value) ?? temporalTag(value)) || builtinKind(value) === 'Date';

function described({ message, got, code, author }: RawIssue): string {
  const isOfItsType = !!(code ?? author) || !message.startsWith('expected ');
  const isNamed = isObject(got) && !(isOfItsType && isShown(got));
  const text = cut(isNamed ? sortOf(got) : repr(typeof got === 'string' ? cut(got) : got), 80);
  return message.endsWith(`an instance of ${text}`) ? `a different class named ${text}` : text;
}

/** The one error for all issues of a class's data. */
export function invalid(owner: string, all: readonly RawIssue[]): ValidationError {
  const issues = publicIssues(all, true);
  const lines = issues.slice(0, MAX_LISTED).map(({ path, message }, index) => {
    const place = pathText(path);
    const issue = all[index]!;
    return (place && `${place}: `) + message + ('got' in issue ? ` (got ${described(issue)})` : '');
  });
  if (all.length > MAX_LISTED) lines.push(theRest(all, MAX_LISTED));
  const separator = lines.length > 1 ? '\n  ' : ' ';
  return new ValidationError(`${owner}:${separator}${lines.join(separator)}`, issues);
}
