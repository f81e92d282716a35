import type { DecodeContext } from '../issues/context.js';
import { typeMisuse } from '../issues/misuse.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { misuse, quote, suggest } from '../value/errors.js';

const TARGETS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

/** Which JSON Schema is being encoded. */
export interface Dialect {
  readonly target: keyof typeof TARGETS;
  readonly io: 'input' | 'output';
  readonly unknown: DecodeContext['unknown'];
  /** Set below a hidden field, whose defaults are part of its value. */
  readonly isHidden?: boolean;
  /** The schema from `describe`; or a reference to it, if that leads back to `subject`. */
  share(subject: object, name: string, describe: () => JsonSchema): JsonSchema;
  /** Stores a schema under a new name. `describe` gets the pointer to it. */
  define(name: string, describe: (pointer: string) => JsonSchema): JsonSchema;
}

/** The `$schema` member that a document of this target opens with. */
export function headerFor(target: unknown): JsonSchema {
  if (!Object.hasOwn(TARGETS, target as string)) {
    const fix = suggest(String(target), Object.keys(TARGETS));
    throw misuse('JSON Schema', `unknown target ${quote(target)}. ${fix}`);
  }
  const $schema = TARGETS[target as keyof typeof TARGETS];
  return $schema ? { $schema } : {};
}

/** A schema with more keywords. Before 2019, whatever stood beside `$ref` was passed over. */
export const annotated = (schema: JsonSchema, keywords: JsonSchema): JsonSchema =>
  schema.$ref && Object.keys(keywords).length
    ? { allOf: [schema], ...keywords }
    : { ...schema, ...keywords };

/** The schema of `null`, for which OpenAPI 3.0 has no type. */
export const nullSchema = ({ target }: Dialect): JsonSchema =>
  target === 'openapi-3.0' ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' };

export const orNull = (schema: JsonSchema, dialect: Dialect): JsonSchema =>
  dialect.target === 'openapi-3.0' && schema.type && !schema.enum
    ? { ...schema, nullable: true }
    : { anyOf: [schema, nullSchema(dialect)] };

/** The schema of an array with a schema for each position, of which the first `minItems` are needed. */
export function fixedArray(
  items: JsonSchema[],
  minItems: number,
  { target }: Pick<Dialect, 'target'>,
): JsonSchema {
  const positions = {
    'draft-2020-12': { prefixItems: items },
    'draft-07': { items },
    'openapi-3.0': { items: { anyOf: items } },
  }[target];
  return { type: 'array', ...(items.length && positions), minItems, maxItems: items.length };
}

/** The `describe` of a type that JSON cannot carry. */
export const undescribable = (what: string, fix: string) => (): never => {
  throw typeMisuse(`holds ${what}, which has no JSON Schema. ${fix}`);
};
