// What a sealer is asked for: fields, options and a way to store them. A shape is worked out from it.
import type { FieldInfo } from '../../static-types/field-options.js';
import type { SealerOptions } from '../../static-types/sealer.js';
import { cut, misuse, quote } from '../value/errors.js';
import type { Dict, Value } from '../value/protocol.js';
import type { Mailbox } from './claim.js';

/** On what `field()` returns, and on entries spread from it: the `Plugin` behind the options. */
// Under another key, a `field()` from an older copy of the package would pass for a default.
export const PLUGIN = Symbol.for('fieldchain.engine');

/** In place of a value: none was given. */
export const MISSING = /* @__PURE__ */ Symbol.for('fieldchain.missing');

/** One field of a field list. */
export type Entry = FieldInfo & { readonly [PLUGIN]?: unknown };

/** Whether a value came from `field()`, in this or another copy of the package. */
export const isFieldOptions = (value: unknown): value is Omit<Entry, 'name'> =>
  !!(value as Dict | undefined)?.[PLUGIN];

/** Whether a field is in the constructor's positional list. */
export const isPositional = (entry: Entry): boolean => !entry.kwOnly && entry.init !== false;

/** Whether a field has a value of its own that is no argument, such as a generated id. */
export const isStoredOnly = ({ init, tag, derive }: Entry): boolean =>
  init === false && tag === undefined && !derive;

export const jsonKey = (entry: Entry): string => entry.alias ?? entry.name;

/** How instances hold their fields. */
export interface Storage {
  /** Set if instances hold their fields by index, and not by name. */
  readonly tuple?: boolean;
  /** What to add to the error for a call with these arguments. */
  readonly hintFor?: (args: ArrayLike<unknown>, fields: readonly Entry[]) => string | false;
  /** Runs once the fields are stored. */
  readonly lock?: ((self: Value) => unknown) | undefined;
  /** Adds to the prototype of each class that is stored this way. */
  readonly decorate?: (prototype: Value, fields: readonly Entry[], label: string) => void;
}

/** The fields that each behaviour covers, where that is not all of them. */
export interface Coverage {
  compared?: readonly Entry[] | undefined;
  printed?: readonly Entry[] | undefined;
  converted?: readonly Entry[] | undefined;
}

export interface Blueprint {
  readonly fields: readonly Entry[];
  readonly names: readonly string[];
  /** The property of each field: its name, or in a tuple its index. */
  readonly keys: readonly (string | number)[];
  readonly indexes: ReadonlyMap<string, number>;
  /** The index of the field for each positional argument. */
  readonly positional: readonly number[];
  readonly options: SealerOptions;
  readonly storage: Storage;
  readonly coverage: Coverage;
  /** What errors in the definition call it. */
  readonly label: string;
  readonly mailbox: Mailbox;
  /** As a constructor's argument, it asks for an instance whose fields the caller will store. */
  readonly blank: object;
}

/** Names a chain in an error. Defaults are left out, since one may be a secret. */
export const labelOf = (options: SealerOptions, fields: readonly Entry[]): string =>
  cut([options.name ?? 'Fields', ...fields.map((entry) => entry.name)].join('.'), 100);

/** The blueprint of exactly these fields, once it is sure that a constructor can take them. */
export function blueprintOf(
  fields: readonly Entry[],
  options: SealerOptions = {},
  storage: Storage = {},
  coverage: Coverage = {},
): Blueprint {
  const label = labelOf(options, fields);
  // In loose mode, a spread takes any iterable for one item.
  if ([...new Set()].length)
    throw misuse(label, 'fieldchain was compiled to ES5 in loose mode. Exclude the package.');
  const positional: number[] = [];
  fields.forEach((entry, index) => {
    if (!isPositional(entry)) return;
    const before = fields[positional.at(-1)!];
    if (entry.required && before && !before.required) {
      throw misuse(
        label,
        `required field ${quote(entry.name)} follows ${quote(before.name)}, which has a default. Move it earlier, give it a default, or make it kwOnly.`,
      );
    }
    positional.push(index);
  });
  return {
    fields,
    names: fields.map((entry) => entry.name),
    keys: fields.map((entry, index) => (storage.tuple ? index : entry.name)),
    indexes: new Map(fields.map((entry, index) => [entry.name, index])),
    positional,
    options,
    storage,
    coverage,
    label,
    mailbox: { claim: undefined },
    blank: {},
  };
}

/** Whether every field is positional, and also a keyword. */
export const takesAnyCall = ({ options, fields, positional }: Blueprint): boolean =>
  !options.positionalOnly && options.initializer !== false && positional.length === fields.length;
