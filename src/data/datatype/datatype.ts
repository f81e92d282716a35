import type { Blueprint, Entry } from '../../core/class/blueprint.js';
import type { Shape } from '../../core/class/shape.js';
import { type Class, type Dict, memoize, type Value } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import {
  type Context,
  decodeContext,
  type DecodeContext,
  refuse,
  type TrialNotes,
} from '../issues/context.js';
import { tooDeepAt } from '../issues/depth.js';
import { concealUnparsed } from '../issues/hidden.js';
import type { Decode, Dialect, Jobs } from './jobs.js';

/** On a type that the library supplies, such as `Integer`: its `Datatype`. */
export const DATATYPE = /* @__PURE__ */ Symbol.for('fieldchain.datatype');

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

/** A `rest` field's data without the absent keys, and its base without those that they clear. */
export type WithoutAbsent = (
  data: Dict,
  context: DecodeContext,
  base: unknown,
) => [data: Dict, base: Dict | undefined];

/** A field's place in data. A tuple's fields go by position. */
export type Key = string | number;

/** The variants that are made of no other datatype. */
type Simple =
  | { readonly variant: 'string' | 'unknown' | 'leaf' }
  | { readonly variant: 'literal'; readonly value: unknown }
  /** `fromDigits` gives the whole number that decimal digits spell, which `accepts` has yet to pass. */
  | { readonly variant: 'whole'; fromDigits(digits: string): unknown }
  /** `whenAbsent` gives the value for a missing key, if the Standard Schema has one. */
  | { readonly variant: 'schema'; whenAbsent(): { value: unknown } | undefined };

type Composite = { innerTypes(): readonly Datatype[] } & (
  | { readonly variant: 'collection' }
  /** `withTopType` gives a document's top, for a `root` that is or holds it. */
  | {
      readonly variant: 'union';
      withTopType(
        schema: JsonSchema,
        root: Datatype,
        dialect: Partial<Omit<Dialect, 'target'>>,
      ): JsonSchema;
    }
  /** `asRest` gives its datatype as a record's `rest` field, and `restProblem` what is wrong with such a field's options. */
  | {
      readonly variant: 'dict';
      readonly item: Datatype;
      asRest(entry: Entry, blueprint: Blueprint): Datatype;
      restProblem(options: Dict): string | false;
    }
  | {
      readonly variant: 'rest';
      readonly item: Datatype;
      readonly withoutAbsent: WithoutAbsent;
      /** Adds a key that is no field to the others. */
      addOther(others: Dict, key: string, data: unknown): void;
      /** `fieldsOfRecord`, where either class has a `rest` field. */
      fieldsOfRecord(record: Value, names: readonly string[], shape: Shape): Dict;
    }
  | { readonly variant: 'codec'; readonly conversion: object }
  | { readonly variant: 'later'; resolve(): Datatype }
  | {
      readonly variant: 'record';
      readonly type: Class;
      readonly shape: Shape;
    }
);

/** What one `type` option means: which variant it is, and how it does each job. */
export type Datatype = Jobs & (Simple | Composite);

export type OfVariant<Name> = Extract<Datatype, { variant: Name }>;

export type RecordType = OfVariant<'record'>;

export const innerTypesOf = (type: Datatype): readonly Datatype[] =>
  'innerTypes' in type ? type.innerTypes() : [];

/** The first of a type and those inside it that is of a variant. It does not look into records. */
export function findVariant<Name extends Datatype['variant']>(
  root: Datatype | undefined,
  variant: Name,
): OfVariant<Name> | undefined {
  const types = new Set(root && [root]);
  for (const type of types) {
    if (type.variant === variant) return type as OfVariant<Name>;
    if (type.variant !== 'record') innerTypesOf(type).forEach((inner) => types.add(inner));
  }
  return undefined;
}

/** A type, and all those inside it. */
export function reachableFrom(root: Datatype): Set<Datatype> {
  const types = new Set([root]);
  for (const type of types) for (const inner of innerTypesOf(type)) types.add(inner);
  return types;
}

/** Whether a type has a hidden field at any depth. One that is not defined yet may have. */
export function hasHiddenField(root: Datatype): boolean {
  try {
    return knowsHiddenField(root);
  } catch {
    return true;
  }
}

const knowsHiddenField = /* @__PURE__ */ memoize((root: Datatype) =>
  [...reachableFrom(root)].some(
    (type) => type.variant === 'record' && type.shape.fields.some((entry) => entry.hidden),
  ),
);

/** The datatypes that a value of `type` can have, past `() => T` and nested unions. */
export function alternativesOf(type: Datatype, seen = new Set<Datatype>()): Datatype[] {
  if (seen.has(type)) return [];
  seen.add(type);
  return type.variant === 'union' || type.variant === 'later'
    ? type.innerTypes().flatMap((inner) => alternativesOf(inner, seen))
    : [type];
}

/** Whether `alternativesOf` would call a `() => T`, which may not be ready. */
export const hasLaterMember = (type: Datatype): boolean =>
  type.variant === 'later' || (type.variant === 'union' && type.innerTypes().some(hasLaterMember));

/** What `leaf` makes a datatype from. */
export type Leaf = Omit<Jobs, 'check' | 'decode'> &
  (Simple | { variant?: never }) & {
    /** Decodes data that is not of the type yet. Without it, such data is refused. */
    readonly parse?: Decode | undefined;
  };

/** A datatype whose values hold no other datatype's. */
export function leaf({ parse, ...jobs }: Leaf): Datatype {
  const { accepts, expected } = jobs;
  const check: Jobs['check'] = (value, context) =>
    accepts(value) ? value : refuse(context, `expected ${expected}`, value);
  return {
    variant: 'leaf',
    keepsPrimitives: true,
    ...jobs,
    check,
    decode: parse
      ? (data, context, depth) => (accepts(data) ? data : parse(data, context, depth))
      : check,
  };
}

/** A datatype's `check` or `decode`, for a container to apply to each of its items. */
export type Visit<C extends Context> = (value: unknown, context: C, depth: number) => unknown;

/** The value that `null` decodes to, if the type takes it. */
export function readingOfNull(type: Datatype): { value: unknown } | undefined {
  const context = decodeContext();
  const value = type.decode(null, context, 0);
  // A schema that coerces makes something of anything.
  const isCoerced =
    type.variant === 'schema' &&
    [0, 0n, 'null', false].includes((value instanceof Date ? +value : value) as number);
  return context.issues.length || isCoerced ? undefined : { value };
}

/** A value as data. `null` and `undefined` stand for themselves, unless they are values of the type. */
export function encoded(type: Jobs | undefined, value: unknown): unknown {
  if (type?.encode) return value != null || type.accepts(value) ? type.encode(value) : value;
  if (value != null) type?.vet?.(value);
  return value;
}

/** Decodes a whole input. The result is a value exactly when the context has no issues. */
export function decodeRoot(
  type: Datatype,
  data: unknown,
  context: DecodeContext,
  base?: unknown,
): unknown {
  const value = type.decode(data, context, 0, base);
  const { issues, tooDeep } = context;
  // The place where the limit was met has a path of 1,000 keys. Its first one says as much.
  if (tooDeep) issues.splice(0, Infinity, tooDeepAt(tooDeep.keys));
  if (issues.length && hasHiddenField(type)) concealUnparsed(context, 0);
  return value;
}
