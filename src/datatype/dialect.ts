import { typeMisuse } from '../issues/misuse.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { misuse, quote, suggest } from '../value/errors.js';
import type { Datatype } from './datatype.js';

const TARGETS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

/** Which JSON Schema is being written. */
export interface Dialect {
  readonly target: keyof typeof TARGETS;
  readonly io: 'input' | 'output';
  readonly unknown?: 'error' | 'ignore';
  /** Set below a hidden field, whose defaults are part of its value, and by `amongOthers`. */
  readonly omitsDefaults?: boolean;
  /** Set for the input of a PATCH, down to where values are replaced. */
  readonly isPatch?: boolean;
  /** Whether a class's input has to have its tags outside a union too. */
  readonly requiresTags?: boolean;
  /** Whether each class gets a name, among OpenAPI's `components`. */
  readonly hasComponents?: boolean;
  /** The schema from `describe`; or a reference to it, if it `isNamed` or leads back to `subject`. */
  share(subject: object, name: string, describe: () => JsonSchema, isNamed?: boolean): JsonSchema;
}

/** The `$schema` member that a document of this target opens with. */
export function headerFor(target: unknown): JsonSchema | undefined {
  if (!Object.hasOwn(TARGETS, target as string)) {
    const fix = suggest(String(target), Object.keys(TARGETS));
    throw misuse('JSON Schema', `unknown target ${quote(target)}. ${fix}`);
  }
  const $schema = TARGETS[target as keyof typeof TARGETS];
  return ($schema && { $schema }) as JsonSchema | undefined;
}

/** A type's schema. Where a PATCH replaces the value, that is the schema of a whole one. */
export const describePart = (type: Datatype, dialect: Dialect): JsonSchema =>
  type.describe(dialect.isPatch && !type.merges ? { ...dialect, isPatch: false } : dialect);

/** A schema with more keywords. Before 2019, whatever stood beside `$ref` was passed over. */
export const annotated = (schema: JsonSchema, keywords: JsonSchema): JsonSchema =>
  schema.$ref && Object.keys(keywords).length
    ? { allOf: [schema], ...keywords }
    : { ...schema, ...keywords };

/** The schema of `null`, for which OpenAPI 3.0 has no type. */
export const nullSchema = ({ target }: Dialect): JsonSchema =>
  target === 'openapi-3.0' ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' };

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
