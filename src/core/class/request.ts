// What `copy` and `fromDict` ask of a constructor, and whether they have got it.
import { equals } from '../value/equals.js';
import { className, cut, fieldMisuse } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { repr } from '../value/repr.js';
import { type Blueprint, MISSING, storedValue } from './blueprint.js';
import type { Caller } from './caller.js';
import type { Handover } from './claim.js';
import { classFieldsOf } from './class-fields.js';

/** The record that is to be built. */
export interface Request extends Handover {
  /** The values of its fields, with a hole for each that is absent. */
  readonly given: unknown[];
  /** For a copy or a PATCH: each field's new value, or `MISSING` if it has to stay as it was. */
  readonly changes?: readonly unknown[] | undefined;
}

/** The changed values, with the old one for each that is `MISSING`. An absent field leaves a hole. */
export function withChanges(
  { fields }: Blueprint,
  before: readonly unknown[] | undefined,
  changes: readonly unknown[],
): unknown[] {
  const values: unknown[] = new Array(changes.length);
  for (let at = 0; at < changes.length; at++) {
    if (changes[at] !== MISSING) values[at] = changes[at];
    else if (before && (before[at] !== undefined || fields[at]!.required)) values[at] = before[at];
  }
  return values;
}

/** A field that has another value than it was given. */
export type Change = [at: number, given: unknown, stored: unknown];

/** Whether a field was given or kept. Any other may be filled in. */
const isBinding = ({ given, changes }: Request, at: number): boolean =>
  given[at] !== undefined || changes?.[at] === MISSING;

/** The first change among the values that have reached `super()`. */
export function changeAtSuper(request: Request, values: unknown[]): Change | undefined {
  const { given } = request;
  for (let at = 0; at < given.length; at++) {
    if (
      values[at] !== given[at] &&
      at in values &&
      isBinding(request, at) &&
      !equals(given[at], values[at])
    )
      return [at, given[at], values[at]];
  }
  return undefined;
}

/** The error for a change. With an empty one, no value has reached `super()`. */
export function changeError(
  { type, shape, body }: Caller,
  [at, ...values]: Change | [],
): TypeError {
  const { name, hidden } = shape.fields[at ?? 0]!;
  const [given, stored] = values.map((value) => cut(repr(value)));
  // What is stored may have come from any other field.
  const hasSecret = shape.fields.some((entry) => entry.hidden);
  const problem = given
    ? `was given ${hidden ? 'one value' : given}, but the class stored ${hasSecret ? 'another' : stored}.`
    : 'did not reach super(), in order or in one object.';
  const fix = classFieldsOf(type).replaced.includes(name)
    ? 'A class field overwrites it, which static normalizes does not allow. Make that a default, or override copy.'
    : `Add static normalizes = true${body?.arity === 1 && shape.positional[1] ? " (or 'keywords', if the constructor takes one object)" : ''} ` +
      'only if that change is wanted in every copy and every read. Otherwise override copy, and call the constructor yourself for data.';
  return fieldMisuse({ label: className(type), name }, `${problem} ${fix}`);
}

/** Throws unless a finished record has these values, in the fields that were given or kept. */
export function requireHeld(
  caller: Caller,
  request: Request,
  record: Value,
  values = request.given,
): Value {
  if (caller.holds?.(record, values)) return record;
  const { type, shape, normalizes } = caller;
  shape.fields.forEach(({ name, derive }, at) => {
    const isExcused = normalizes && !classFieldsOf(type).replaced.includes(name);
    if (derive || isExcused || !isBinding(request, at)) return;
    const stored = storedValue(shape, record, at);
    if (!equals(values[at], stored)) throw changeError(caller, [at, values[at], stored]);
  });
  return record;
}
