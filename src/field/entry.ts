import type { Path, Report } from '../datatype/report.js';
import type { Fill, Shape } from '../record/shape.js';
import type { FieldInfo } from '../typing/field.js';
import type { Dict } from '../value/protocol.js';

/** On what `field()` returns, and on entries spread from it: the `Engine` for its options. */
export const ENGINE = Symbol.for('fieldchain.engine');

/** One field of a field list. */
export type Entry = FieldInfo & { readonly [ENGINE]?: Engine };

/** The code behind field options. It arrives with `field()`, so a class without any ships none. */
export interface Engine {
  /** Refuses options that mean nothing on this shape, and returns its filler if it needs one. */
  prepare(shape: Shape): Fill | undefined;
  /** Turns parsed JSON into the field's type. */
  revive(entry: Entry, value: unknown, path: Path, report: Report): unknown;
}

/** Whether a value came from `field()`, in this or another copy of the package. */
export const isFieldOptions = (value: unknown): value is Omit<Entry, 'name'> =>
  !!(value as Dict | undefined)?.[ENGINE];

/** Whether a field is in the constructor's positional list. */
export const isPositional = (entry: Entry): boolean => !entry.kwOnly && entry.init !== false;

/** A field's key in JSON. */
export const jsonKey = (entry: Entry): string => entry.alias ?? entry.name;
