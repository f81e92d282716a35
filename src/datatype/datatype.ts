import {
  decodeContext,
  refuse,
  type Context,
  type DecodeContext,
  type TrialNotes,
} from '../issues/context.js';
import type { FieldInfo } from '../static-types/field.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import type { Dialect } from './dialect.js';
import type { ReadForm } from './form.js';
import type { RecordKey } from './record-keys.js';

/** On a type that the library supplies, such as `Integer`: its `Datatype`. */
export const DATATYPE = /* @__PURE__ */ Symbol.for('fieldchain.datatype');

/** The sorts of JSON value, by which a union tells its members apart. */
export type Sort = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object';

/** Whether a value is right as it is. A `false` only means that `check` has to decide. */
export type Accepts = (value: unknown) => boolean;

/** Turns data into a value. `base` is the value that a PATCH applies to. */
export type Decode = (
  data: unknown,
  context: DecodeContext,
  depth: number,
  base?: unknown,
) => unknown;

/** What decoding on trial has shown. */
export interface Trial extends TrialNotes {
  /** The result, unless records were skipped. */
  readonly value: unknown;
}

/** Decodes data on trial. It gives nothing if that fails. */
export type TryDecoding = (
  type: Datatype,
  data: unknown,
  context: DecodeContext,
  depth: number,
) => Trial | undefined;

/**
 * What one kind of `type` option means. Its methods report bad data to the context, and do not throw
 * for it. A result counts only if no issue was added.
 */
export interface Datatype {
  /** Follows "expected" in a message. */
  readonly expected: string;
  /** The sorts of data that it decodes; none if JSON cannot carry it. Unset if that is not known. */
  readonly sorts?: readonly Sort[] | undefined;
  readonly accepts: Accepts;
  /** Checks a value from the program, and returns what to store. */
  check(value: unknown, context: Context, depth: number): unknown;
  decode: Decode;
  /** Turns a value into data, where `JSON.stringify` would not do that right by itself. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
  describe(dialect: Dialect): JsonSchema;

  /** For a container: whether a value is one of its kind, whatever is in it. */
  readonly holds?: Accepts | undefined;
  /** Whether `decode` gives back every primitive that `accepts` passes. */
  readonly keepsPrimitives?: boolean | undefined;
  /** Whether blank text is a value, and not the lack of one, under `coerce`. */
  readonly keepsBlank?: boolean | undefined;
  /** Whether it decodes an object that is not of its `sorts`, such as a driver's Date. */
  readonly alsoReads?: ((data: object, context: DecodeContext) => boolean) | undefined;
  /** Whether a PATCH merges into its values, and does not replace them. */
  readonly merges?: boolean | undefined;
  /** Set where a form's key may go on into a value, as in `home.city`. */
  readonly readForm?: ReadForm | undefined;
  /** The data that a form means by leaving a key out, as it does for an unticked checkbox. */
  readonly whenUnsent?: (() => unknown) | undefined;
  /** Set on whole numbers: the one that decimal digits spell, which `accepts` has yet to pass. */
  readonly fromDigits?: ((digits: string) => unknown) | undefined;
  /** The datatypes that it is made of. */
  readonly parts?: (() => readonly Datatype[]) | undefined;
  /** Set on a Standard Schema: the value for a missing key, if the schema has one. */
  readonly whenAbsent?: (() => { value: unknown } | undefined) | undefined;
  /** Set on a codec, for any type that has it as a part. */
  readonly tryDecoding?: TryDecoding | undefined;
  /** Set on `() => T`: the datatype that it stands for. */
  readonly resolve?: (() => Datatype) | undefined;
  /** Set on a union, whose parts are its members. */
  readonly isUnion?: boolean | undefined;
  /** Set on a datatype of one value. */
  readonly literal?: { readonly value: unknown } | undefined;
  /** Set on `dictOf`: the type of its values. */
  readonly dictItem?: Datatype | undefined;
  /** Set on `dictOf`: its datatype as the `rest` field of a record with these keys. */
  readonly asRest?: ((taken: ReadonlySet<string>) => Datatype) | undefined;
  /** Set on a `rest` field's: its data without the absent keys, and its base without those that they clear. */
  readonly withoutAbsent?: WithoutAbsent | undefined;
  /** Set on a record class's datatype. */
  readonly record?: RecordFacts | undefined;
}

export type WithoutAbsent = (
  data: Dict,
  context: DecodeContext,
  base: unknown,
) => [data: Dict, base: Dict | undefined];

interface RecordFacts {
  readonly type: Class;
  readonly fields: readonly FieldInfo[];
  keys(): readonly RecordKey[];
  /** Any record, with its fields under this class's keys. */
  dataOf(record: Value): Dict;
}

/** What `leaf` makes a datatype from. */
export interface Leaf extends Omit<Datatype, 'check' | 'decode'> {
  /** Decodes data that is not of the type yet. Without it, such data is refused. */
  readonly parse?: Decode | undefined;
}

/** A datatype whose values hold no other datatype's. */
export function leaf({ parse, ...traits }: Leaf): Datatype {
  const { accepts, expected } = traits;
  const check: Datatype['check'] = (value, context) =>
    accepts(value) ? value : refuse(context, `expected ${expected}`, value);
  return {
    keepsPrimitives: true,
    ...traits,
    check,
    decode: parse
      ? (data, context, depth) => (accepts(data) ? data : parse(data, context, depth))
      : check,
  };
}

/** A datatype's `check` or `decode`, for a container to apply to each of its items. */
export type Step<C extends Context> = (value: unknown, context: C, depth: number) => unknown;

/** The first part of a type, or the type itself, that passes a test. It does not look into records. */
export function findPart(type: Datatype, test: (part: Datatype) => unknown): Datatype | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    if (test(part)) return part;
    if (!part.record) part.parts?.().forEach((inner) => parts.add(inner));
  }
  return undefined;
}

/** The value that `null` decodes to, if the type takes it. */
export function readingOfNull(type: Datatype): { value: unknown } | undefined {
  const context = decodeContext();
  const value = type.decode(null, context, 0);
  // A schema that coerces makes something of anything.
  const isCoerced =
    type.whenAbsent &&
    [0, 0n, 'null', false].includes((value instanceof Date ? +value : value) as number);
  return context.issues.length || isCoerced ? undefined : { value };
}

/** A value as data. `null` and `undefined` stand for themselves, unless they are values of the type. */
export const encoded = (type: Datatype | undefined, value: unknown): unknown =>
  type?.encode && (value != null || type.accepts(value)) ? type.encode(value) : value;
