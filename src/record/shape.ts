import type { Accepts } from '../data/datatype-of.js';
import { ENGINE, isPositional, type Entry } from '../field/entry.js';
import type { SealerOptions } from '../typing/sealer.js';
import { clone } from '../value/clone.js';
import { cut, misuse, quote } from '../value/errors.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { isSettled, type Values } from './bind.js';
import type { Build, Claim } from './construct.js';

/** On a record class's prototype: its `Shape`. */
export const SHAPE = Symbol.for('fieldchain.shape');

/** Stores values on an instance, with their defaults and checks. */
export interface Fill {
  (self: Value, values: Values): void;
  /** If values that pass a test for each field need only be stored: those tests. */
  accepts?: readonly Accepts[] | undefined;
}

/** How instances hold their fields. */
export interface Storage {
  /** By index, not by name. */
  tuple?: boolean | undefined;
  /** Runs once the fields are stored. */
  lock?: ((self: Value) => unknown) | undefined;
  /** Adds to the prototype of each class that is stored this way. */
  decorate?: ((prototype: Value, fields: readonly Entry[], label: string) => void) | undefined;
}

/** The fields that each behaviour covers, where that is not all of them. */
export interface Coverage {
  compared?: readonly Entry[] | undefined;
  printed?: readonly Entry[] | undefined;
  converted?: readonly Entry[] | undefined;
}

/** All that is known of a record class. */
export interface Shape {
  readonly fields: readonly Entry[];
  readonly names: readonly string[];
  readonly indexes: ReadonlyMap<string, number>;
  /** The index of the field for each positional argument. */
  readonly positional: readonly number[];
  readonly options: SealerOptions;
  readonly storage: Storage;
  readonly coverage: Coverage;
  /** What errors in the definition call it. */
  readonly label: string;
  /** The filler for fields with checks or factories, if there are any. */
  checked: Fill | undefined;
  parent: Class | undefined;
  /** Makes the instance. Without it, the constructor's own `this` is the instance. */
  build: Build | undefined;
  /** Set while another part of the library is calling this class's constructor. */
  claim: Claim | undefined;
  /** Set by `autoclass`: the user's constructor makes the instance and calls `assignFields`. */
  adopted?: boolean;
  /** Set by `extend`: how many leading fields an ancestor's constructor may change. */
  trusted?: number;
}

/** The shape of a record; `undefined` for any other value. */
export const shapeOf = (value: unknown): Shape | undefined =>
  (value as Dict | undefined)?.[SHAPE] as Shape | undefined;

/** The shape of a record class, or of a chain, which this seals. */
export const shapeOfClass = (type: unknown): Shape | undefined =>
  typeof type === 'function' ? shapeOf((type as Class).prototype) : undefined;

/** The shape that was sealed at exactly this prototype. */
export const ownShape = (level: Value): Shape | undefined =>
  Object.hasOwn(level, SHAPE) ? (level[SHAPE] as Shape) : undefined;

/** Names a chain in an error. Defaults are left out, since one may be a secret. */
export const labelOf = (options: SealerOptions, fields: readonly Entry[]): string =>
  cut([options.name ?? 'Fields', ...fields.map((entry) => entry.name)].join('.'), 100);

/**
 * Applies a sealer's options to a field list, and checks that a constructor can take the result.
 */
export function createShape(
  given: readonly Entry[],
  options: SealerOptions,
  storage: Storage,
  coverage: Coverage = {},
): Shape {
  const label = labelOf(options, given);
  const fields = given.map((entry) => {
    if (options.kwOnly && isPositional(entry)) entry = { ...entry, kwOnly: true };
    if (options.publicOnly && entry.name[0] === '_' && !entry.hidden)
      entry = { ...entry, hidden: true };
    return Object.freeze(entry);
  });
  const positional: number[] = [];
  fields.forEach((entry, index) => {
    if (!isPositional(entry)) return;
    const before = fields[positional.at(-1)!];
    if (entry.required && before && !before.required) {
      throw misuse(
        label,
        `required field ${quote(entry.name)} follows ${quote(before.name)}, which has a default. ` +
          'Move it earlier, give it a default, or make it kwOnly.',
      );
    }
    positional.push(index);
  });
  const names = fields.map((entry) => entry.name);
  const shape: Shape = {
    fields: Object.freeze(fields),
    names,
    indexes: new Map(names.map((name, index) => [name, index])),
    positional,
    options,
    storage,
    coverage,
    label,
    parent: undefined,
    checked: undefined,
    build: undefined,
    claim: undefined,
  };
  shape.checked = fields.find((entry) => entry[ENGINE])?.[ENGINE]!.prepare(shape);
  return shape;
}

/** Whether every field is positional, and also a keyword. */
export const takesAllForms = ({ options, fields, positional }: Shape): boolean =>
  !options.positionalOnly && options.initializer !== false && positional.length === fields.length;

/** The value that a field without options gets: the given one, or else a copy of its default. */
export const valueFor = (shape: Shape, values: Values, index: number): unknown =>
  values[index] === undefined && !isSettled(values, index)
    ? clone(shape.fields[index]!.default)
    : values[index];

/** Stores every field on a new instance and locks it. */
export function initialize(shape: Shape, self: Value, values: Values): Value {
  const { names, storage, checked, options } = shape;
  if (checked) checked(self, values);
  else if (options.initializer !== false) {
    for (let index = 0; index < names.length; index++) {
      self[storage.tuple ? index : names[index]!] = valueFor(shape, values, index);
    }
  }
  storage.lock?.(self);
  return self;
}

/** A record's field values, in order. */
export const valuesOf = (shape: Shape, record: Value): unknown[] =>
  shape.names.map((name) => record[name]);
