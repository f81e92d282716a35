// A record in JSON Schema.
import { fixedArray, headerFor, orNull, type Dialect } from '../datatype/dialect.js';
import { isWritable } from '../encode/containers.js';
import { jsonKey, type Entry } from '../shape/entry.js';
import { shapeOfClass, type Shape, type Storage } from '../shape/shape.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Class } from '../value/protocol.js';

/** The keywords for a field's default, and whether data has to have the field. */
export function describeEntry(
  { hidden, required, default: value }: Entry,
  io: Dialect['io'],
  defaultData = (): unknown => value,
): [JsonSchema, boolean] {
  const keywords: JsonSchema = {};
  if (hidden) keywords.writeOnly = true;
  else if (io === 'input') {
    try {
      const data = defaultData();
      if (isWritable(data)) keywords.default = JSON.parse(JSON.stringify(data));
    } catch {
      // There is no default, or none that JSON can carry.
    }
  }
  return [keywords, required || (io === 'output' && value !== undefined)];
}

type DescribeField = (entry: Entry) => [schema: JsonSchema, isRequired: boolean];

function describeObject(
  described: (readonly [key: string, ...ReturnType<DescribeField>])[],
  { io, unknown }: Dialect,
): JsonSchema {
  const required = described.flatMap(([key, , isRequired]) => (isRequired ? [key] : []));
  return {
    type: 'object',
    properties: Object.fromEntries(described),
    ...(required.length && { required }),
    // What is written has the instance's other properties too.
    ...(io === 'input' && unknown === 'error' && { additionalProperties: false }),
  };
}

export function describeRecord(
  { fields, storage }: Shape,
  dialect: Dialect,
  describeField: DescribeField = (entry) => describeEntry(entry, dialect.io),
): JsonSchema {
  if (storage.describe) return storage.describe(fields, describeField, dialect);
  const described = fields
    .filter((entry) => !(dialect.io === 'input' ? entry.derive : entry.hidden))
    .map((entry) => [jsonKey(entry), ...describeField(entry)] as const);
  return describeObject(described, dialect);
}

/** The document for a class whose fields have no options. */
export function describeUntyped(type: Class, target: string, io: Dialect['io']): JsonSchema {
  const { fields, describe } = shapeOfClass(type)!;
  // With no types there is nothing to refer to, so it needs no definitions.
  const dialect = { target, io, unknown: 'error' } as Dialect;
  return {
    ...headerFor(target),
    ...(describe?.(dialect) ??
      describeObject(
        fields.map((entry) => [entry.name, ...describeEntry(entry, io)]),
        dialect,
      )),
  };
}

/** A tuple's `Storage.describe`. */
export const describeTuple: NonNullable<Storage['describe']> = (fields, describeField, dialect) => {
  const described = fields.filter((entry) => !entry.hidden).map(describeField);
  const isInput = dialect.io === 'input';
  const needed = isInput
    ? described.findLastIndex(([, isRequired]) => isRequired) + 1
    : described.length;
  // In an array, `JSON.stringify` writes `undefined` as `null`.
  const items = described.map(([schema, isRequired]) =>
    isInput || isRequired ? schema : orNull(schema, dialect),
  );
  return fixedArray(items, needed, dialect);
};
