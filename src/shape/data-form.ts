import type { DecodeContext } from '../issues/context.js';
import type { Dict } from '../value/protocol.js';
import type { Entry } from './entry.js';

export type Key = string | number;

/** The index of the field for each key that data may have. */
export type KeyTable = ReadonlyMap<Key, number>;

/** Which part of the data is which field: by key in an object, or by position in a tuple's array. */
export interface DataForm {
  keysOf(fields: readonly Entry[]): Key[];
  /** Puts each field's data into `values`, and tells whether the data has other keys too. */
  pick(data: Dict, table: KeyTable, values: unknown[]): boolean;
  /** Reports the keys that are not fields, unless they are to be ignored. */
  reportOthers(data: Dict, table: KeyTable, context: DecodeContext): void;
}
