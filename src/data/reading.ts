// The functions that read and describe data, as users call them.
import { shapeOf } from '../core/class/shape.js';
import { optionsIn } from '../core/value/argument-checks.js';
import { className, misuse, quote, sortOf } from '../core/value/errors.js';
import { isObject, isPlain } from '../core/value/kind.js';
import type { Value } from '../core/value/protocol.js';
import { isRecord } from '../family/introspect.js';
import type { FromDict, JsonSchemaOptions, SchemaOfFunction } from '../static-types/data.js';
import type { TypeOption } from '../static-types/described.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { JsonOf } from '../static-types/wire.js';
import { fieldLackedBy, isBaseFor } from './datatype/base.js';
import { alternativesOf, type Datatype, decodeRoot } from './datatype/datatype.js';
import { isForm } from './form/entries.js';
import { type Context, decodeContext } from './issues/context.js';
import { invalid } from './issues/validation-error.js';
import { describeComponents, variants } from './json-schema/components.js';
import { withTypeList } from './json-schema/dialect.js';
import { describeData } from './json-schema/document.js';
import { typeArgument } from './types/datatype-of.js';
import { validatorFor } from './validator.js';

/** The options of the functions that read data. */
const READ_OPTIONS = { unknown: ['error', 'ignore'], coerce: [false, true] } as const;

interface Settings {
  unknown: 'error' | 'ignore';
  coerce: boolean;
  base: unknown;
}

const chosen = (options: unknown): Settings =>
  optionsIn('fromDict', options, { ...READ_OPTIONS, base: [] });

let defaults: Settings | undefined;

/**
 * Builds a value of any type from parsed JSON, a query string, a form or a database row. All issues
 * come as one `ValidationError`.
 * @example
 * const user = fromDict(User, JSON.parse(body));
 * const users = fromDict([User], rows, { coerce: true, unknown: 'ignore' });
 * const patched = fromDict(User, { name: 'Ann' }, { base: user });
 */
export const fromDict = ((type: unknown, data: unknown, options?: unknown): unknown => {
  const datatype = typeArgument(
    'fromDict',
    type,
    'Pass a record class or another type, then the data.',
  );
  const settings = options === undefined ? (defaults ??= chosen({})) : chosen(options);
  const { base } = settings;
  const hasBase = isObject(options) && 'base' in options;
  if (hasBase) requireBase(datatype, options.base);
  const context = decodeContext(settings);
  if (base && shapeOf(data)) context.isFromRecord = true;
  const value = decodeRoot(datatype, data, context, base);
  if (!context.issues.length) return value;
  if (!context.coerce && isForm(data)) suggestCoerce(context);
  throw invalid(datatype.variant === 'record' ? className(type) : 'fromDict', context.issues);
}) as FromDict;

/**
 * A record as deep plain data that shares nothing with it: what `JSON.parse(JSON.stringify(record))` gives,
 * and what `fromDict` reads. Use it for YAML, a database or a framework that wants no classes.
 * @example
 * toDict(order); // { id: '7', placed_at: '2025-01-31T09:30:00.000Z' }
 */
export function toDict<Self extends object>(record: Self): JsonOf<Self>;
export function toDict(record: unknown, options?: unknown): unknown {
  if (!isRecord(record)) throw misuse('toDict', `got ${sortOf(record)}. Pass a record.`);
  // `map` passes an index here.
  if (isObject(options))
    throw misuse('toDict', 'takes no options. For the values by name, use asDict.');
  const text: string | undefined = JSON.stringify(record);
  return text && JSON.parse(text);
}

function suggestCoerce({ issues }: Context): void {
  const issue = issues.find(({ got, author }) => typeof got === 'string' && !author);
  if (issue) issue.hint ??= 'A form needs the option coerce.';
}

function requireBase(type: Datatype, base: unknown): void {
  const [datatype, other] = alternativesOf(type);
  const target = !other && datatype!.variant === 'record' && datatype!.type;
  const context: Context = { issues: [] };
  type.check(base, context, 0);
  if (isRecord(base) && (!context.issues.length || (target && isBaseFor(target, base)))) return;
  const lacked = target && shapeOf(base) && fieldLackedBy(base as Value, target);
  const reason = lacked ? ` It needs the field ${quote(lacked.name)} of ${className(target)}.` : '';
  throw misuse(
    'fromDict',
    `got ${sortOf(base)} as base. Pass the record that is to be changed.${reason}`,
  );
}

/**
 * A Standard Schema that reads any type as `fromDict` does, with that function's options. It is for a client's data, and
 * so refuses `init: false` fields, unless that data is `stored`.
 * @example
 * app.get('/', sValidator('query', schemaOf(Search, { coerce: true })), handler);
 */
export const schemaOf = ((type: unknown, options?: unknown): unknown => {
  const datatype = typeArgument('schemaOf', type, 'Pass a type, such as a record class.');
  const settings = optionsIn('schemaOf', options, { ...READ_OPTIONS, stored: [false, true] });
  return { '~standard': validatorFor(datatype, settings) };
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
export function jsonSchemaOf(type: unknown, options?: unknown): JsonSchema {
  const datatype = typeArgument('jsonSchemaOf', type, 'Pass a type, such as a record class.');
  const choices = { target: [], io: ['input', 'output', 'patch'], components: [] } as const;
  const { target = 'draft-2020-12', io, components } = optionsIn('jsonSchemaOf', options, choices);
  const isPatch = io === 'patch';
  const request = { target, io: isPatch ? 'input' : io, isPatch, withTypeList, variants } as const;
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
