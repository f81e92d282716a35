import type { FieldInfo } from '../static-types/field.js';
import type { Dict } from '../value/protocol.js';

/** On what `field()` returns, and on entries spread from it: the code behind the options. */
export const ENGINE = Symbol.for('fieldchain.engine');

/** One field of a field list. */
export type Entry = FieldInfo & { readonly [ENGINE]?: unknown };

/** Whether a value came from `field()`, in this or another copy of the package. */
export const isFieldOptions = (value: unknown): value is Omit<Entry, 'name'> =>
  !!(value as Dict | undefined)?.[ENGINE];

/** Whether a field is in the constructor's positional list. */
export const isPositional = (entry: Entry): boolean => !entry.kwOnly && entry.init !== false;

export const jsonKey = (entry: Entry): string => entry.alias ?? entry.name;

/** The options that act on assignment too. */
const GUARDS = ['convert', 'type', 'validate', 'onSet', 'readonly', 'lazy', 'derive'] as const;

export const isGuarded = (entry: Entry): boolean => GUARDS.some((option) => entry[option]);
