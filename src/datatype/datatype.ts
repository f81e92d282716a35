import type { FieldInfo } from '../static-types/field.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Class } from '../value/protocol.js';
import type { Dialect } from './dialect.js';
import { refuse, type Path, type Reading, type Report } from '../issues/context.js';

/** On a type that the library supplies, such as `Integer`: its `Datatype`. */
export const DATATYPE = /* @__PURE__ */ Symbol.for('fieldchain.datatype');

/** The sorts of JSON value, by which a union tells its members apart. */
export type Sort = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object';

/** Whether a value is right as it is. A `false` only means that `check` has to decide. */
export type Accepts = (value: unknown) => boolean;

/** What one kind of `type` option means. Its methods report bad data, and do not throw for it. */
export interface Datatype {
  /** Follows "expected" in a message. */
  readonly expected: string;
  /** The sorts of data that it reads; none if JSON cannot carry it. Unset if that is not known. */
  readonly sorts?: readonly Sort[] | undefined;
  readonly accepts: Accepts;
  /** Checks a value from the program, and returns what to store. */
  check(value: unknown, path: Path, report: Report): unknown;
  /** Turns data into a value. `base` is the value that a PATCH applies to. */
  read(data: unknown, path: Path, reading: Reading, base?: unknown): unknown;
  /** Turns a value into data, where `JSON.stringify` would not do that right by itself. */
  readonly write?: ((value: unknown) => unknown) | undefined;
  describe(dialect: Dialect): JsonSchema;

  /** For a container: whether a value is one of its kind, whatever is in it. */
  readonly holds?: Accepts | undefined;
  /** Whether `read` gives back every primitive that `accepts` passes. */
  readonly isPrimitive?: boolean | undefined;
  /** Whether blank text is a value, and not the lack of one, under `coerce`. */
  readonly keepsBlank?: boolean | undefined;
  /** Whether it decides for itself what a missing key means. */
  readonly takesAbsent?: boolean | undefined;
  /** The datatypes that it is made of. */
  readonly parts?: (() => readonly Datatype[]) | undefined;
  /** Set on `() => T`: the datatype that it stands for. */
  readonly resolve?: (() => Datatype) | undefined;
  /** Set on a union, whose parts are its members. */
  readonly isUnion?: boolean | undefined;
  /** Set on a datatype of one value. */
  readonly literal?: { readonly value: unknown } | undefined;
  /** Set on a record class's datatype. */
  readonly record?: { readonly type: Class; readonly fields: readonly FieldInfo[] } | undefined;
}

/** What `leaf` makes a datatype from. */
export interface Leaf extends Omit<Datatype, 'check' | 'read'> {
  /** Reads data that is not of the type yet. Without it, such data is refused. */
  readonly parse?: Datatype['read'] | undefined;
}

/** A datatype whose values hold no other datatype's. */
export function leaf({ parse, ...traits }: Leaf): Datatype {
  const { accepts, expected } = traits;
  const check: Datatype['check'] = (value, path, report) =>
    accepts(value) ? value : refuse(report, path, `expected ${expected}`, value);
  return {
    isPrimitive: true,
    ...traits,
    check,
    read: (data, path, reading) =>
      parse && !accepts(data) ? parse(data, path, reading) : check(data, path, reading),
  };
}

/** Picks `check` or `read` of a datatype, for a container to apply to each of its items. */
export type Step<R extends Report> = (
  type: Datatype,
) => (value: unknown, path: Path, report: R) => unknown;

export const checkStep: Step<Report> = (type) => type.check;

export const readStep: Step<Reading> = (type) => type.read;

/** A value as data. */
export const written = (type: Datatype | undefined, value: unknown): unknown =>
  type?.write && value != null ? type.write(value) : value;
