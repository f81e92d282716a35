// The options `min` and `max`.
import type { Entry } from '../../core/class/blueprint.js';
import { clone } from '../../core/value/clone.js';
import { fieldMisuse, type NamedField, sortOf } from '../../core/value/errors.js';
import { isObject, isPlain, temporalTag } from '../../core/value/kind.js';
import type { Value } from '../../core/value/protocol.js';
import { repr } from '../../core/value/repr.js';
import { alternativesOf, type Datatype, hasLaterMember } from '../datatype/datatype.js';
import type { Measure } from '../datatype/jobs.js';
import type { RawIssue } from '../issues/context.js';
import type { Rule } from './callbacks.js';

type Limits = Pick<Entry, 'min' | 'max'>;

export interface Bounds extends Limits {
  readonly measure: Measure;
}

export const hasBounds = ({ min, max }: Limits): boolean => min !== undefined || max !== undefined;

/** Whether one number, Date or Temporal value comes before another. */
export const isBelow = (a: unknown, b: unknown): boolean =>
  isObject(a) && temporalTag(a)
    ? (a.constructor as unknown as { compare(a: unknown, b: unknown): number }).compare(a, b) < 0
    : (a as number) < (b as number);

/** Whether a value is a duration whose length depends on when it starts. */
const hasCalendarUnits = (value: unknown): boolean =>
  isObject(value) &&
  temporalTag(value) === 'Temporal.Duration' &&
  !!(value.years || value.months || value.weeks);

const NO_LENGTH = 'must be in days or less, since a longer unit has no fixed length';

/** A field's bounds, or else what is wrong with them. */
export function boundsOf({ min, max }: Limits, datatype: Datatype | undefined): Bounds | string {
  const types = (datatype ? alternativesOf(datatype) : []).filter(
    (type) => type.variant !== 'literal' || type.value !== null,
  );
  const measure = types[0]?.measure;
  if (!measure || types.some((type) => type.measure !== measure))
    return "'min' and 'max' need a type that is a number, a time, text or a collection. Use 'validate'.";
  const [expected, fits] =
    measure === 'number'
      ? [
          'a number or a bigint',
          (bound: unknown) =>
            typeof bound === 'bigint' || (typeof bound === 'number' && bound === bound),
        ]
      : measure === 'time'
        ? [types[0]!.expected, (bound: unknown) => types.every((type) => type.accepts(bound))]
        : [
            'a whole number, 0 or more',
            (bound: unknown) => Number.isSafeInteger(bound) && (bound as number) >= 0,
          ];
  for (const [option, bound] of Object.entries({ min, max })) {
    if (hasCalendarUnits(bound)) return `'${option}' ${NO_LENGTH}.`;
    if (bound !== undefined && !fits(bound))
      return `'${option}' must be ${expected}; got ${isObject(bound) ? sortOf(bound) : repr(bound)}.`;
  }
  if (min !== undefined && max !== undefined && isBelow(max, min))
    return "'min' is over 'max'. Swap them.";
  // A Date can be changed afterwards.
  return { measure, min: clone(min), max: clone(max) };
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return count;
}

const countOf = (value: Value): number =>
  (isPlain(value as unknown) ? Object.keys(value).length : (value.length ?? value.size)) as number;

function issueFor(measure: Measure, code: 'min' | 'max', bound: unknown, got: unknown): RawIssue {
  const limit = `at ${code === 'min' ? 'least' : 'most'}`;
  // A bigint goes as its JSON does, so that the issue can be sent.
  const params = { [code]: typeof bound === 'bigint' ? `${bound}` : clone(bound) };
  const issue = {
    message: `must be ${limit} ${measure === 'time' ? (bound as Date).toJSON() : bound}`,
    keys: [],
    got,
    code,
    params,
  };
  if (measure === 'number' || measure === 'time') return issue;
  const units = bound === 1 ? measure : `${measure.replace(/y$/, 'ie')}s`;
  return {
    ...issue,
    message: `must have ${limit} ${bound} ${units}`,
    params: { ...params, unit: measure },
  };
}

/** Each measure has a test of its own, which V8 inlines. */
function testFor({ measure, min, max }: Bounds): (value: unknown) => RawIssue | undefined {
  if (measure === 'time') {
    return (value) => {
      if (value === null) return undefined;
      if (hasCalendarUnits(value)) return { message: NO_LENGTH, keys: [], got: value };
      if (min && isBelow(value, min)) return issueFor(measure, 'min', min, value);
      return max && isBelow(max, value) ? issueFor(measure, 'max', max, value) : undefined;
    };
  }
  const [least, most] = [min ?? -Infinity, max ?? Infinity] as [number, number];
  function bySize(size: number, value: unknown): RawIssue | undefined {
    if (size < least) return issueFor(measure, 'min', min, value);
    return size > most ? issueFor(measure, 'max', max, value) : undefined;
  }
  if (measure === 'number')
    return (value) => (value === null ? undefined : bySize(value as number, value));
  if (measure !== 'character')
    return (value) => (value === null ? undefined : bySize(countOf(value as Value), value));
  // A code point takes one or two units, so most text needs no counting.
  return (text) =>
    typeof text !== 'string' || (text.length <= most && text.length >= 2 * least)
      ? undefined
      : bySize(countCodePoints(text), text);
}

/** A field's bounds, worked out on first use, since a `() => T` may not be ready before. */
export function lateBounds(
  field: NamedField,
  entry: Entry,
  datatype: Datatype | undefined,
): () => Bounds {
  let bounds: Bounds | string | undefined;
  return () => {
    bounds ??= boundsOf(entry, datatype);
    if (typeof bounds === 'string') throw fieldMisuse(field, `has wrong bounds: ${bounds}`);
    return bounds;
  };
}

export function boundsRule(bounds: () => Bounds, datatype: Datatype): Rule {
  if (!hasLaterMember(datatype)) return { arity: 1, verify: testFor(bounds()) };
  let verify: ReturnType<typeof testFor> | undefined;
  return { arity: 1, verify: (value) => (verify ??= testFor(bounds()))(value) };
}
