// The functions that read and describe data, as users call them.
import { optionsIn } from '../core/value/argument-checks.js';
import { className, fieldMisuse, misuse, sortOf } from '../core/value/errors.js';
import { isObject, isPlain } from '../core/value/kind.js';
import { isRecord } from '../family/introspect.js';
import type { FromDict, JsonSchemaOptions, SchemaOfFunction } from '../static-types/data.js';
import type { TypeOption } from '../static-types/described.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { decodeRoot, innerTypesOf, type Datatype } from './datatype/datatype.js';
import { isForm } from './form/entries.js';
import { decodeContext, type Context } from './issues/context.js';
import { invalid } from './issues/validation-error.js';
import { describeComponents, describeData } from './json-schema/document.js';
import { resultOf, standardFrom } from './standard.js';
import { typeArgument } from './types/datatype-of.js';

/** The options of the functions that read data. */
const READ_OPTIONS = { unknown: ['error', 'ignore'], coerce: [false, true] } as const;

interface Settings {
  unknown: 'error' | 'ignore';
  coerce: boolean;
  base: unknown;
}

const chosen = (options: unknown, extra?: unknown[]): Settings =>
  optionsIn('fromDict', options, { ...READ_OPTIONS, base: [] }, extra);

let defaults: Settings | undefined;

/**
 * Builds a value of any type from parsed JSON, a query string, a form or a database row. All issues
 * come as one `ValidationError`.
 * @example
 * const user = fromDict(User, JSON.parse(body));
 * const users = fromDict([User], rows, { coerce: true, unknown: 'ignore' });
 * const patched = fromDict(User, { name: 'Ann' }, { base: user });
 */
export const fromDict = ((
  type: unknown,
  data: unknown,
  options?: unknown,
  ...extra: unknown[]
): unknown => {
  const datatype = typeArgument(
    'fromDict',
    type,
    'Pass a record class or another type, then the data.',
  );
  const settings =
    options === undefined && !extra.length ? (defaults ??= chosen({})) : chosen(options, extra);
  const { base } = settings;
  const hasBase = isObject(options) && 'base' in options;
  if (hasBase && !(isRecord(base) && isOfType(datatype, base))) {
    throw misuse(
      'fromDict',
      `got ${sortOf(options.base)} as base. Pass the record that is to be changed.`,
    );
  }
  const context = decodeContext(settings);
  const value = decodeRoot(datatype.decode, data, context, base);
  if (!context.issues.length) return value;
  if (!context.coerce && isForm(data)) suggestCoerce(context);
  throw invalid(datatype.variant === 'record' ? className(type) : 'fromDict', context.issues);
}) as FromDict;

function suggestCoerce({ issues }: Context): void {
  const issue = issues.find(({ got, author }) => typeof got === 'string' && !author);
  if (issue) issue.hint ??= 'A form needs the option coerce.';
}

function isOfType(datatype: Datatype, value: unknown): boolean {
  const context: Context = { issues: [] };
  datatype.check(value, context, 0);
  return !context.issues.length;
}

/** Refuses a type with a field that would be read and never checked. */
function requireTyped(root: Datatype): void {
  const reachable = new Set([root]);
  for (const datatype of reachable) {
    const untyped =
      datatype.variant === 'record' &&
      datatype.fields.find((entry) => !entry.type && !entry.derive);
    if (untyped) {
      throw fieldMisuse(
        { label: className(datatype.type), name: untyped.name },
        'has no type, so schemaOf could not check it. Give it one, or Unknown.',
      );
    }
    for (const inner of innerTypesOf(datatype)) reachable.add(inner);
  }
}

/**
 * A Standard Schema that reads any type as `fromDict` does, with that function's options.
 * @example
 * app.get('/', sValidator('query', schemaOf(Search, { coerce: true })), handler);
 */
export const schemaOf = ((type: unknown, options?: unknown, ...extra: unknown[]): unknown => {
  const datatype = typeArgument('schemaOf', type, 'Pass a type, such as a record class.');
  const { unknown, coerce } = optionsIn('schemaOf', options, READ_OPTIONS, extra);
  let isChecked = false;
  function check(): void {
    if (!isChecked) requireTyped(datatype);
    isChecked = true;
  }
  try {
    check();
  } catch (error) {
    // A `() => T` threw: its class is not defined yet, so the check waits for the first use.
    if (!(error as Error).cause) throw error;
  }
  const standard = standardFrom(
    (data, options) => {
      check();
      const given = options?.libraryOptions;
      const context = decodeContext({
        unknown: given?.unknown ?? unknown,
        coerce: given?.coerce ?? coerce,
      });
      const isDone = datatype.variant === 'record' && datatype.accepts(data);
      return resultOf(isDone ? data : decodeRoot(datatype.decode, data, context), context);
    },
    (target, io) => describeData(datatype, { target, io, unknown, requiresTags: true }),
  );
  return { '~standard': standard };
}) as SchemaOfFunction;

/**
 * The JSON Schema of what a type reads (`io: 'input'`, the default), writes (`'output'`), or reads with
 * a `base` (`'patch'`). With `components`, each class goes into that object, and the result refers to it.
 * @example
 * const schemas = {};
 * jsonSchemaOf([Order], { io: 'output', components: schemas });
 * // { type: 'array', items: { $ref: '#/components/schemas/Order' } }
 */
export function jsonSchemaOf(type: TypeOption, options?: JsonSchemaOptions): JsonSchema;
export function jsonSchemaOf(type: unknown, options?: unknown, ...extra: unknown[]): JsonSchema {
  const datatype = typeArgument('jsonSchemaOf', type, 'Pass a type, such as a record class.');
  const choices = { target: [], io: ['input', 'output', 'patch'], components: [] } as const;
  const {
    target = 'draft-2020-12',
    io,
    components,
  } = optionsIn('jsonSchemaOf', options, choices, extra);
  const isPatch = io === 'patch';
  const request = { target, io: isPatch ? 'input' : io, isPatch } as const;
  if (components === undefined) return describeData(datatype, request);
  if (!isPlain(components) || Object.hasOwn(components, 'schemas')) {
    const given = isPlain(components) ? "an object with 'schemas'" : sortOf(components);
    throw misuse(
      'jsonSchemaOf',
      `got ${given} as components. Pass your document's components.schemas.`,
    );
  }
  return describeComponents(datatype, request, components);
}
