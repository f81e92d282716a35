// The schemas that each target and each reader needs spelled in its own way.
import { misuse, quote, suggest } from '../../core/value/errors.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Dialect, Jobs } from '../datatype/jobs.js';
import { typeMisuse } from '../issues/context.js';

const TARGETS: Record<Dialect['target'], string | undefined> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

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
export const describeType = (type: Jobs, dialect: Dialect): JsonSchema =>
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

// These keywords apply to values of every type, so a wider `type` would not be enough.
const OF_ALL_TYPES = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'const'];
// Each of these applies to one type. Gemini refuses `format` and `items` beside several types.
const LISTABLE = ['type', 'minimum', 'maximum', 'pattern'];

const typesOf = ({ type }: JsonSchema): unknown[] => [type].flat();

const isNull = (schema: JsonSchema): boolean =>
  schema.type === 'null' || (!!schema.nullable && JSON.stringify(schema.enum) === '[null]');

const canWiden = (schema: JsonSchema): boolean =>
  !!(schema.type ?? schema.enum) && !OF_ALL_TYPES.some((keyword) => keyword in schema);

function withNull(schema: JsonSchema, { target }: Dialect): JsonSchema {
  const values = schema.enum as unknown[] | undefined;
  return {
    ...schema,
    ...(target === 'openapi-3.0'
      ? { nullable: true }
      : !!schema.type && { type: [...new Set([...typesOf(schema), 'null'])] }),
    ...(values && { enum: [...new Set([...values, null])] }),
  };
}

/** Makes one schema of those for primitives, unless two are for the same type. */
export function withTypeList(schemas: JsonSchema[]): JsonSchema[] {
  const listed = schemas.filter(
    (schema) =>
      /^(string|number|integer|boolean)$/.test(String(schema.type)) &&
      Object.keys(schema).every((keyword) => LISTABLE.includes(keyword)),
  );
  const type = listed.map((schema) => schema.type);
  const distinct = new Set(type.map((each) => (each === 'integer' ? 'number' : each)));
  if (listed.length < 2 || distinct.size < listed.length) return schemas;
  const others = schemas.filter((schema) => !listed.includes(schema));
  return [Object.assign({}, ...listed, { type }), ...others];
}

/**
 * The schema of several alternatives. For Fastify it lists types where it can, since its validator would coerce
 * a value to the first member of an `anyOf`. Others get no such list, which Ajv's strict mode refuses.
 */
export function anyOf(given: JsonSchema[], dialect: Dialect): JsonSchema {
  const all = given.flatMap<JsonSchema>((schema) =>
    Object.keys(schema).join() === 'anyOf' ? (schema.anyOf as JsonSchema[]) : schema,
  );
  if (all.some((schema) => !Object.keys(schema).length)) return {};
  const values = all.filter((schema) => !isNull(schema));
  const schemas = (isForAjv(dialect) && dialect.withTypeList?.(values)) || values;
  if (values.length < all.length) {
    // Nothing is coerced to an object, so among several `null` goes to the first of the others.
    const at = schemas.findIndex(
      (schema) => canWiden(schema) && (schemas.length === 1 || schema.type !== 'object'),
    );
    if (at < 0) schemas.push(nullSchema(dialect));
    else schemas[at] = withNull(schemas[at]!, dialect);
  }
  return schemas.length === 1 ? schemas[0]! : { anyOf: schemas };
}

export const orNull = (schema: JsonSchema, dialect: Dialect): JsonSchema =>
  anyOf([schema, nullSchema(dialect)], dialect);

/** Whether a schema is one that Fastify would take for a body, which its Ajv may change on the way. */
export const isForAjv = ({ target, io, requiresTags }: Dialect): boolean =>
  target === 'draft-07' && io === 'input' && !requiresTags;

/** Whether a schema is asked for as a Standard JSON Schema, as the libraries for language models do. */
export const isStandard = ({
  requiresTags,
  hasComponents,
}: Pick<Dialect, 'requiresTags' | 'hasComponents'>): boolean => !!requiresTags && !hasComponents;

/** The dialect for one of several alternatives, where Fastify refuses a default. */
export const amongOthers = (dialect: Dialect): Dialect =>
  isForAjv(dialect) ? { ...dialect, omitsDefaults: true } : dialect;
