// A tuple in JSON Schema. Its storage brings this, so that other bundles ship without it.
import type { Entry } from '../../core/class/blueprint.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Dialect } from '../datatype/jobs.js';
import { fixedArray, orNull } from './dialect.js';

export type DescribeField = (entry: Entry) => [schema: JsonSchema, isRequired: boolean];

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
