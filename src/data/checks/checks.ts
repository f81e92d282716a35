import type { Entry } from '../../core/class/blueprint.js';
import { type Initializer, type Shape, shapeOf } from '../../core/class/shape.js';
import { copierOf } from '../../core/value/clone.js';
import type { NamedField } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import { hasChecks } from '../../family/option-features.js';
import { DATATYPE, type Datatype, hasHiddenField } from '../datatype/datatype.js';
import type { Accepts } from '../datatype/jobs.js';
import {
  caught,
  type Context,
  decodeContext,
  type DecodeContext,
  nest,
} from '../issues/context.js';
import { conceal, concealAmong, concealUnparsed } from '../issues/hidden.js';
import { type Bounds, boundsRule, hasBounds, lateBounds } from './bounds.js';
import {
  type Callback,
  explained,
  firstFailureOf,
  makingValues,
  rulesOf,
  takingSelf,
} from './callbacks.js';

/** In place of a value: it was refused, and the context has the issue. */
export const INVALID = /* @__PURE__ */ Symbol.for('fieldchain.invalid-value');

/** In place of a value: the field is lazy or derived, and has not been read. */
export const UNREAD = /* @__PURE__ */ Symbol.for('fieldchain.unread');

/** In place of a key: the entries of a `rest` field stand at the level of its record. */
export const NO_KEY = /* @__PURE__ */ Symbol.for('fieldchain.no-key');

/**
 * The non-enumerable property behind a record's accessors. It is an ordinary property because
 * `#private` members and WeakMaps are out of reach through a Proxy, such as Vue's `reactive`.
 */
export const STORE = /* @__PURE__ */ Symbol.for('fieldchain.store');

/** A step that sees a stored value. It reports its issues below `key`. */
type Inspection = (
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
  /** Set if it has `min` or `max`. */
  readonly bounds: (() => Bounds) | undefined;
  /** Whether any of its callbacks may look at the record. */
  readonly readsSelf: boolean;
  /** Whether a value passes by conversion and checks. */
  skips(value: unknown): boolean;
  /** Runs the converters, which may throw. */
  convert(value: unknown, self: Value): unknown;
  /** Runs the factory or `derive`, which may throw. */
  compute(self: Value): unknown;
  /** Converts a value and checks its type. It gives what to store, or `INVALID`. */
  admit(
    value: unknown,
    self: Value,
    context: Context,
    key: PropertyKey,
    isDefault?: boolean,
  ): unknown;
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
export interface ValueSource {
  /** Each field's key in an issue's path. */
  readonly keys: readonly PropertyKey[];
  readonly prepare: Prepare;
  /** Runs after the fields' own validators. */
  readonly checkMore?:
    ((self: Value, values: unknown[], context: Context, known: number) => void) | undefined;
}

/** Stores checked fields in the documented order, for a constructor or for a decoder. */
export interface CheckedInitializer extends Initializer {
  /** For each field, its accessor if it needs one. */
  readonly accessors: readonly (PropertyDescriptor | undefined)[];
  /** Whether instances have the array behind those accessors. */
  readonly hasStore: boolean;
  readonly all: readonly Checks[];
  /** Throws the error for the issues of a construction, which follow the `known` ones. */
  refuse(self: Value, context: Context, known?: number): never;
  /** Makes a refused field cut short any callback that reads it. */
  block(self: Value, index: number): void;
  /** Prepares, stores and validates. The record is valid if the context has only `known` issues then. */
  fill(self: Value, values: unknown[], source: ValueSource, context: Context, known: number): void;
}

/** The shape of a class with field options has their checks. */
export interface CheckedShape extends Shape {
  readonly checks?: readonly Checks[];
}

export const isGuarded = (entry: Entry): boolean => entry.tag === undefined && hasChecks(entry);

/** What reading a refused field throws. It cuts a callback short, and adds no second issue. */
export class FieldRefused extends Error {}

/** A callback gets the record, and so may quote another field that is hidden. */
function concealFrom(self: Value | undefined, context: Context, first: number): void {
  const shape = shapeOf(self);
  if (!shape) return;
  const stored = (key: PropertyKey, at: number): unknown =>
    Object.getOwnPropertyDescriptor(self, key)?.value ??
    (self![STORE] as unknown[] | undefined)?.[at];
  concealAmong(context, first, shape.fields, () => shape.keys.map(stored));
}

const inTurn =
  (first: Callback, second: Callback): Callback =>
  (value, self) =>
    second(first(value, self), self);

/** The steps are closures over constants, which V8 inlines into generated code. */
export function createChecks(label: string, entry: Entry, datatype?: Datatype): Checks {
  const { name, required, nullable, optional, hidden, lazy, derive, factory, convert } = entry;
  const make = factory ? makingValues(factory, entry.type) : derive && takingSelf(derive);
  const converters = ([convert ?? []].flat() as Callback[]).map((each) =>
    makingValues(each, entry.type),
  );
  const converter = converters.length ? converters.reduce(inTurn) : undefined;
  const bounds = hasBounds(entry) ? lateBounds({ label, name }, entry, datatype) : undefined;
  const rules = [
    ...(bounds ? [boundsRule(bounds, datatype!)] : []),
    ...rulesOf(entry.validate ?? []),
  ];
  const copyDefault = copierOf(entry.default);
  const defaultsToUndefined = !required && !make && entry.default === undefined;
  const isOfType = datatype?.accepts ?? ((): boolean => true);

  const skips = (value: unknown): boolean =>
    value === null ? !!nullable : value === undefined && !!optional;

  function report(error: unknown, self: Value | undefined, context: Context): void {
    const known = context.issues.length;
    if (!(error instanceof FieldRefused)) caught(context, explained(error, self, checks));
    concealFrom(self, context, known);
  }

  function reject(context: Context, first: number, key: PropertyKey): typeof INVALID {
    if (hidden) conceal(context, first);
    else if (!('coerce' in context) && datatype && hasHiddenField(datatype))
      concealUnparsed(context, first);
    if (key !== NO_KEY) nest(context, first, key);
    return INVALID;
  }

  /** A default that is no value of its type is read as data. */
  function checkOrDecode(value: unknown, context: Context): unknown {
    const { issues } = context;
    const known = issues.length;
    const checked = datatype!.check(value, context, 1);
    const asValue = issues.splice(known);
    if (!asValue.length) return checked;
    const reading = 'coerce' in context ? context : { ...decodeContext(), issues };
    const decoded = datatype!.decode(value, reading as DecodeContext, 1);
    if (issues.length > known && !isPlain(value)) issues.splice(known, Infinity, ...asValue);
    return decoded;
  }

  function admit(
    given: unknown,
    self: Value,
    context: Context,
    key: PropertyKey,
    isDefault?: boolean,
  ): unknown {
    if (skips(given)) return given;
    const known = context.issues.length;
    try {
      const value = converter ? converter(given, self) : given;
      if (skips(value) || isOfType(value)) return value;
      const checked =
        isDefault && value != null
          ? checkOrDecode(value, context)
          : datatype!.check(value, context, 1);
      if (context.issues.length === known) return checked;
    } catch (error) {
      report(error, self, context);
    }
    if (given !== undefined || !defaultsToUndefined) return reject(context, known, key);
    // A converter or a schema may turn such a default into a value, but may not refuse it.
    context.issues.length = known;
    return undefined;
  }

  function prepare(argument: unknown, self: Value, context: Context, key: PropertyKey): unknown {
    if (derive || (lazy && argument === undefined)) return UNREAD;
    let value = entry.tag ?? argument;
    if (value === undefined && !required) {
      try {
        value = make ? make(self) : copyDefault();
      } catch (error) {
        const known = context.issues.length;
        report(error, self, context);
        return reject(context, known, key);
      }
    }
    return admit(value, self, context, key, argument === undefined);
  }

  function validator(): Inspection {
    const ofValue = firstFailureOf(rules);
    // Only a rule across fields has a reason to refuse the field's own default.
    const mayRefuseDefault = !datatype || datatype.variant === 'schema';
    const ofDefault = firstFailureOf(rules.filter((rule) => mayRefuseDefault && rule.arity > 1));
    return (value, self, context, key) => {
      if (skips(value)) return;
      const known = context.issues.length;
      try {
        const issue =
          defaultsToUndefined && value === undefined
            ? ofDefault(value, self)
            : ofValue(value, self);
        if (!issue) return;
        context.issues.push(issue);
        if (issue.author) concealFrom(self, context, known);
      } catch (error) {
        report(error, self, context);
      }
      reject(context, known, key);
    };
  }

  const notifier =
    (onSet: Callback): Inspection =>
    (value, self, context, key, previous) => {
      try {
        onSet(value, previous, self);
      } catch (error) {
        const known = context.issues.length;
        report(error, self, context);
        reject(context, known, key);
      }
    };

  const acceptsAsGiven = converter ? (): boolean => false : isOfType;
  // The test for a number or for text cannot throw. Without a wrapper, V8 inlines more of them.
  const isBare = !nullable && !optional && /number|character/.test(`${datatype?.measure}`);
  function accepts(value: unknown): boolean {
    try {
      return skips(value) || acceptsAsGiven(value);
    } catch {
      // `admit` reports the error as an issue.
      return false;
    }
  }
  const checks: Checks = {
    label,
    ...{ name, entry, datatype, bounds, skips, admit, prepare, report, reject },
    accepts: isBare ? acceptsAsGiven : accepts,
    readsSelf: !!(make ?? converter) || rules.some((rule) => rule.arity !== 1),
    convert: converter ?? ((value) => value),
    compute(self) {
      try {
        return make!(self);
      } catch (error) {
        throw explained(error, self, checks);
      }
    },
    validate: entry.validate || bounds ? validator() : undefined,
    onSet: entry.onSet && notifier(takingSelf(entry.onSet as Callback)),
  };
  return checks;
}

export const tagTypeOf = ({ tag, type }: Entry): Datatype | undefined =>
  tag === undefined ? undefined : ((type as unknown as Dict)[DATATYPE] as Datatype);

/** The checks of each field, also for a class that has no options, or only tags. */
export const checksOf = ({ checks, fields, label }: CheckedShape): readonly Checks[] =>
  checks ?? fields.map((entry) => createChecks(label, entry, tagTypeOf(entry)));

/** What a field's schema gives for a missing key. Behind a converter, it is not asked. */
export const schemaDefault = ({ entry, datatype }: Checks): { value: unknown } | undefined =>
  !entry.convert && datatype?.variant === 'schema' ? datatype.whenAbsent() : undefined;

export const isRequired = (checks: Checks): boolean =>
  checks.entry.required && !schemaDefault(checks);

/** Whether a field is `optional`, or has a schema that is. */
export function isOptional(checks: Checks): boolean {
  const absent = checks.entry.required && schemaDefault(checks);
  return checks.skips(undefined) || (!!absent && absent.value === undefined);
}
