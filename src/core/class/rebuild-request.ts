// What `copy` and `fromDict` ask of a constructor.
import type { Class } from '../value/protocol.js';
import type { Blueprint } from './blueprint.js';
import type { Finish } from './claim.js';
import type { Shape } from './shape.js';

/** In place of a value: none was given. */
export const MISSING = /* @__PURE__ */ Symbol.for('fieldchain.missing');

/** The record that is to be built. */
export interface RebuildRequest {
  readonly shape: Shape;
  readonly target: Class;
  /** Each field's value, or `MISSING` for its old value or else its default. */
  readonly changes: readonly unknown[];
  /** The old values, for a copy or a PATCH. */
  readonly before?: readonly unknown[] | undefined;
  /** Stores the values that arrive, where that is not as for any other call. */
  readonly finish?: Finish | undefined;
  /** Set when data is being read. What the user's constructor throws is then an issue of that data. */
  readonly isData?: boolean;
}

/** Whether a field is to stay as it was. */
export const isKept = ({ shape, changes, before }: RebuildRequest, at: number): boolean =>
  !!before && changes[at] === MISSING && !shape.fields[at]!.derive;

/** The changed values, with the old one for each that is `MISSING`. An absent field leaves a hole. */
export function withChanges(
  { fields }: Blueprint,
  before: RebuildRequest['before'],
  changes: RebuildRequest['changes'],
): unknown[] {
  const values: unknown[] = new Array(changes.length);
  changes.forEach((value, at) => {
    if (value !== MISSING) values[at] = value;
    else if (before && (before[at] !== undefined || fields[at]!.required)) values[at] = before[at];
  });
  return values;
}
