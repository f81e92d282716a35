import type { Datatype } from '../datatype/datatype.js';
import { decodeRoot } from '../decode/root.js';
import { decodeContext } from '../issues/context.js';
import { fieldMisuse } from '../issues/misuse.js';
import { optionsIn } from '../record/options.js';
import { describeComponents, describeData } from '../schema/document.js';
import { resultOf, standardFrom } from '../schema/standard.js';
import type { JsonSchemaOptions, SchemaOfFunction } from '../static-types/data.js';
import type { TypeOption } from '../static-types/described.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { className, misuse, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import { READ_OPTIONS, typeArgument } from './from-dict.js';

/** Refuses a type with a field that would be read and never checked. */
function requireTyped(root: Datatype): void {
  const reachable = new Set([root]);
  for (const { record, parts } of reachable) {
    const untyped = record?.fields.find((entry) => !entry.type && !entry.derive);
    if (untyped) {
      const field = { label: className(record!.type), name: untyped.name };
      throw fieldMisuse(
        field,
        'has no type, so schemaOf could not check it. Give it one, or Unknown.',
      );
    }
    for (const part of parts?.() ?? []) reachable.add(part);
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
      const isDone = datatype.record && datatype.accepts(data);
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
