import type { Datatype } from '../datatype/datatype.js';
import { decodeRoot } from '../decode/root.js';
import { decodeContext } from '../issues/context.js';
import { fieldMisuse } from '../issues/misuse.js';
import { optionsIn } from '../record/options.js';
import { describeData } from '../schema/document.js';
import { resultOf, standardFrom } from '../schema/standard.js';
import type { JsonSchemaOptions, SchemaOfFunction } from '../static-types/data.js';
import type { TypeOption } from '../static-types/described.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { className } from '../value/errors.js';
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
export const schemaOf = ((type: unknown, options?: unknown): unknown => {
  const datatype = typeArgument('schemaOf', type, 'Pass a type, such as a record class.');
  const { unknown, coerce } = optionsIn('schemaOf', options, READ_OPTIONS);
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
    (data) => {
      check();
      const context = decodeContext(unknown, coerce);
      const isDone = datatype.record && datatype.accepts(data);
      return resultOf(isDone ? data : decodeRoot(datatype.decode, data, context), context);
    },
    (target, io) => describeData(datatype, target, io, unknown),
  );
  return { '~standard': standard };
}) as SchemaOfFunction;

/**
 * The JSON Schema of what a type reads (`io: 'input'`, the default) or writes (`'output'`).
 * @example
 * jsonSchemaOf(Order, { target: 'openapi-3.0', io: 'output' });
 */
export function jsonSchemaOf(type: TypeOption, options?: JsonSchemaOptions): JsonSchema {
  const datatype = typeArgument('jsonSchemaOf', type, 'Pass a type, such as a record class.');
  const { target, io } = optionsIn('jsonSchemaOf', options, {
    target: [],
    io: ['input', 'output'],
  });
  return describeData(datatype, (target ?? 'draft-2020-12') as string, io);
}
