// `min` and `max` in JSON Schema.
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { type Bounds, isBelow } from '../checks/bounds.js';
import type { Measure } from '../datatype/jobs.js';

/** For each measure, the keywords of each type of data that has as much of it as the value. */
const KEYWORDS: Partial<Record<Measure, Record<string, [min: string, max: string]>>> = {
  number: { number: ['minimum', 'maximum'], integer: ['minimum', 'maximum'] },
  character: { string: ['minLength', 'maxLength'] },
  item: { array: ['minItems', 'maxItems'] },
  entry: { array: ['minItems', 'maxItems'], object: ['minProperties', 'maxProperties'] },
};

/** A schema with a field's bounds, as far as JSON Schema can say them. */
export function withBounds(schema: JsonSchema, bounds: Bounds): JsonSchema {
  if (schema.anyOf)
    return {
      ...schema,
      anyOf: (schema.anyOf as JsonSchema[]).map((each) => withBounds(each, bounds)),
    };
  const type = [schema.type].flat().find((each) => each !== 'null') as string;
  const [least, most] = KEYWORDS[bounds.measure]?.[type] ?? [];
  const bounded = { ...schema };
  for (const [keyword, bound, tighter] of [
    [least, bounds.min, Math.max],
    [most, bounds.max, Math.min],
  ] as const) {
    const number = keyword ? Number(bound ?? NaN) : NaN;
    // A bigint that no number holds would be rounded.
    if (!keyword || !Number.isFinite(number) || isBelow(number, bound) || isBelow(bound, number))
      continue;
    bounded[keyword] = tighter(number, (schema[keyword] as number | undefined) ?? number);
  }
  return bounded;
}
