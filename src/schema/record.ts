// A record in JSON Schema.
import { orNull } from '../datatype/any-of.js';
import { fixedArray, headerFor, type Dialect } from '../datatype/dialect.js';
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
  isClosed: boolean,
): JsonSchema {
  const required = described.flatMap(([key, , isRequired]) => (isRequired ? [key] : []));
  return {
    type: 'object',
    properties: Object.fromEntries(described),
    ...(required.length && { required }),
    ...(isClosed && { additionalProperties: false }),
  };
}

export function describeRecord(
  { fields, storage }: Shape,
  dialect: Dialect,
  describeField: DescribeField = (entry) => describeEntry(entry, dialect.io),
): JsonSchema {
  if (storage.describe) return storage.describe(fields, describeField, dialect);
  const shown = fields.filter((entry) => !(dialect.io === 'input' ? entry.derive : entry.hidden));
  const described = shown
    .filter((entry) => !entry.rest)
    .map((entry) => [jsonKey(entry), ...describeField(entry)] as const);
  const rest = shown.find((entry) => entry.rest);
  return {
    // What is written has the instance's other properties too.
    ...describeObject(described, dialect.io === 'input' && dialect.unknown !== 'ignore'),
    ...(rest && { additionalProperties: describeField(rest)[0].additionalProperties }),
  };
}

/** The document for a class whose fields have no options. */
export function describeUntyped(type: Class, target: string, io: Dialect['io']): JsonSchema {
  const { fields, describe } = shapeOfClass(type)!;
  // With no types there is nothing to refer to, so it needs no definitions.
  return {
    ...headerFor(target),
    ...(describe?.({ target, io } as Dialect) ??
      describeObject(
        fields.map((entry) => [entry.name, ...describeEntry(entry, io)]),
        io === 'input',
      )),
  };
}

/** A tuple's `Storage.describe`. */
export const describeTuple: NonNullable<Storage['describe']> = (fields, describeField, dialect) => {
  const shown = fields.filter((entry) => !entry.hidden);
  const described = shown.map(describeField);
  const needed = described.findLastIndex(([, isRequired]) => isRequired) + 1;
  // An absent item is `null` in an array, unless it is the last one that is written.
  const items = described.map(([schema, isRequired], at) =>
    (dialect.io === 'input' ? shown[at]!.optional : !isRequired && at < shown.length - 1)
      ? orNull(schema, dialect)
      : schema,
  );
  return fixedArray(items, needed, dialect);
};
