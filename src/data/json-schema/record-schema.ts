// A record in JSON Schema.
import { type Blueprint, type Entry, jsonKey } from '../../core/class/blueprint.js';
import { isWritable } from '../../core/class/json-containers.js';
import { SHAPE, shapeOf } from '../../core/class/shape.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import type { Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Dialect } from '../datatype/jobs.js';
import { fixedArray, orNull } from './dialect.js';

/** A replacer that throws for a value of which JSON would lose a part, or that it would turn into another. */
function refuseLoss(this: Dict, key: string, value: unknown): unknown {
  const isWhole = isObject(value)
    ? Array.isArray(value) || isPlain(value) || value[SHAPE]
    : value === null
      ? this[key] === null
      : value === undefined
        ? !Array.isArray(this)
        : /^(string|boolean)$/.test(typeof value) || Number.isFinite(value);
  if (!isWhole || shapeOf(this[key])?.fields.some((entry) => entry.hidden)) throw new TypeError();
  return value;
}

/** The keywords for a field's default, and whether data has to have the field. */
export function describeEntry(
  { hidden, required, default: value }: Entry,
  io: Dialect['io'],
  defaultData: () => unknown,
): [JsonSchema, boolean] {
  const keywords: JsonSchema = {};
  if (hidden) keywords.writeOnly = true;
  else if (io === 'input') {
    try {
      const data = defaultData();
      if (isWritable(data)) keywords.default = JSON.parse(JSON.stringify(data, refuseLoss));
    } catch {
      // There is no default, or none that JSON can carry.
    }
  }
  return [keywords, required || (io === 'output' && value !== undefined)];
}

export type DescribeField = (entry: Entry) => [schema: JsonSchema, isRequired: boolean];

export function describeRecord(
  { fields, storage }: Pick<Blueprint, 'fields' | 'storage'>,
  dialect: Dialect,
  describeField: DescribeField,
): JsonSchema {
  const { describe } = storage as { describe?: typeof describeTuple };
  if (describe) return describe(fields, describeField, dialect);
  const described = fields
    .filter((entry) => dialect.io === 'input' || !entry.hidden)
    .map((entry) => [jsonKey(entry), ...describeField(entry)] as const);
  const required = described.flatMap(([key, , isRequired]) => (isRequired ? [key] : []));
  // What is written has the instance's other properties too.
  const isClosed = dialect.io === 'input' && dialect.unknown !== 'ignore';
  return {
    type: 'object',
    properties: Object.fromEntries(described),
    ...(required.length && { required }),
    ...(isClosed && { additionalProperties: false }),
  };
}

export function describeTuple(
  fields: readonly Entry[],
  describeField: DescribeField,
  dialect: Dialect,
): JsonSchema {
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
}
