// What `copy` and `fromDict` ask of a constructor, and whether they have got it.
import { equals } from '../value/equals.js';
import { cut, misuseIn } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { repr } from '../value/repr.js';
import { type Blueprint, MISSING } from './blueprint.js';
import type { Caller } from './caller.js';
import type { Handover } from './claim.js';
import { classFieldsOf } from './class-fields.js';

/** The record that is to be built. */
export interface Request extends Handover {
  /** The values of its fields, with a hole for each that is absent. */
  readonly given: unknown[];
  /** Set for a copy or a PATCH, in which no absent field may be filled in. */
  readonly isChange?: boolean | undefined;
  /** Whether nothing can change the fields once `finish` has stored them. */
  readonly isFinal?: boolean;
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

/** The first field that was given or kept, and is not stored as it has to be. Any other may be filled in, and a hole is passed over. */
export function changeIn(
  { given, isChange }: Request,
  values: unknown[],
  stored: unknown[],
): Change | undefined {
  for (let at = 0; at < given.length; at++) {
    if (values[at] === stored[at] || !(at in stored)) continue;
    const isBinding = isChange || given[at] !== undefined;
    if (isBinding && !equals(values[at], stored[at])) return [at, values[at], stored[at]];
  }
  return undefined;
}

/** The error for a change. With an empty one, no value has reached `super()`. */
export function changeError({ type, shape, way }: Caller, [at, ...values]: Change | []): TypeError {
  const { name } = shape.fields[at ?? 0]!;
  // What is stored may have come from any field.
  const hasSecret = shape.fields.some((entry) => entry.hidden);
  const [given, stored] = hasSecret
    ? ['one value', 'another']
    : values.map((value) => cut(repr(value)));
  const problem =
    at === undefined
      ? 'did not reach super().'
      : `was given ${given}, but the class stored ${stored}.`;
  const fix = classFieldsOf(type).replaced.includes(name)
    ? 'A class field overwrites it, which static normalizes does not allow. Make that a default, or override copy.'
    : `Add static normalizes = true${way !== 'order' ? " (or 'keywords', for one object)" : ''} ` +
      'only if that change is wanted in every copy and every read. Otherwise override copy, and call the constructor yourself for data.';
  return misuseIn(type, name, `${problem} ${fix}`);
}

/** Throws unless a finished record has these values, in the fields that were given or kept. */
export function requireHeld(
  caller: Caller,
  request: Request,
  record: Value,
  values = request.given,
): Value {
  const { type, shape, normalizes } = caller;
  const replaced = normalizes && classFieldsOf(type).replaced;
  const stored = shape.keys.map((key, at) => {
    const { name, derive } = shape.fields[at]!;
    return derive || (replaced && !replaced.includes(name)) ? values[at] : record[key];
  });
  const change = changeIn(request, values, stored);
  if (change) throw changeError(caller, change);
  return record;
}
