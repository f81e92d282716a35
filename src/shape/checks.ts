import type { Accepts, Datatype } from '../datatype/datatype.js';
import type { Context } from '../issues/context.js';
import type { NamedField } from '../issues/misuse.js';
import type { Class, Value } from '../value/protocol.js';
import type { Entry } from './entry.js';

/** In place of a value: none was given. */
export const MISSING = /* @__PURE__ */ Symbol.for('fieldchain.missing');

/** In place of a value: it was refused, and the context has the issue. */
export const INVALID = /* @__PURE__ */ Symbol.for('fieldchain.invalid-value');

/** In place of a value: the field is lazy or derived, and has not been read. */
export const UNREAD = /* @__PURE__ */ Symbol.for('fieldchain.unread');

/** In place of a key: the entries of a `rest` field stand at the level of its record. */
export const NO_KEY = /* @__PURE__ */ Symbol.for('fieldchain.no-key');

/** A step that sees a stored value. It reports its issues below `key`. */
export type Inspection = (
  value: unknown,
  self: Value,
  context: Context,
  key: PropertyKey,
  previous?: unknown,
) => void;

/** One field's options as the steps of construction. They report bad values, and do not throw for them. */
export interface Checks extends NamedField {
  readonly entry: Entry;
  readonly datatype: Datatype | undefined;
  /** Whether a value needs no conversion and is of the type. Validators come after. */
  readonly accepts: Accepts;
  /** Whether any of its callbacks may look at the record. */
  readonly readsSelf: boolean;
  /** Whether a value passes by conversion and checks. */
  skips(value: unknown): boolean;
  /** Runs the converters, which may throw. */
  convert(value: unknown, self: Value): unknown;
  /** Runs the factory or `derive`, which may throw. */
  compute(self: Value): unknown;
  /** Converts a value and checks its type. It gives what to store, or `INVALID`. */
  admit(value: unknown, self: Value, context: Context, key: PropertyKey): unknown;
  /** `admit` for a constructor's argument, for which `undefined` means the default. */
  prepare(argument: unknown, self: Value, context: Context, key: PropertyKey): unknown;
  readonly validate: Inspection | undefined;
  readonly onSet: Inspection | undefined;
  /** Reports what one of the field's callbacks threw. */
  report(error: unknown, self: Value | undefined, context: Context): void;
  /** Makes the issues from index `first` on this field's, and gives `INVALID`. */
  reject(context: Context, first: number, key: PropertyKey): typeof INVALID;
}

/** Gives the value to store for the field at `index`, or `INVALID`, or `UNREAD`. */
export type Prepare = (index: number, given: unknown, self: Value, context: Context) => unknown;

/** Where a record's values come from. */
export interface Inputs {
  /** Each field's key in an issue's path. */
  readonly keys: readonly PropertyKey[];
  readonly prepare: Prepare;
}

/** Stores the fields of a class with checks or factories, in the documented order. */
export interface Initializer {
  /** For each field, its accessor if it needs one. */
  readonly accessors: readonly (PropertyDescriptor | undefined)[];
  /** Makes a refused field cut short any callback that reads it. */
  block(self: Value, index: number): void;
  /** What callbacks get as the record, where none can come of the values. */
  standIn(target: Class): Value;
  /** Prepares, stores and validates. The record is valid if the context has only `known` issues then. */
  fill(self: Value, values: unknown[], inputs: Inputs, context: Context, known: number): void;
  /** `fill` for a constructor: it throws a ValidationError. */
  initialize(self: Value, values: unknown[], isPrepared?: IsPrepared): void;
  /** The end of `initialize`, for values that are stored already; unset if no field has anything to do there. */
  readonly validate: ((self: Value, values: unknown[]) => void) | undefined;
}

/** Whether a value has been through default, conversion and type already, as one of a copied record has. */
export type IsPrepared = (index: number, value: unknown) => boolean;
