// A Standard Schema from another library, as a datatype.
import type { JsonSchema, StandardProps, StandardSchema } from '../static-types/standard-schema.js';
import type { Datatype } from './datatype.js';
import { fitsDepth } from '../issues/depth.js';
import type { Dialect } from './dialect.js';
import { adopt, caught, type Path, type Report } from '../issues/context.js';
import { asyncMisuse, isAbandoned, typeMisuse } from '../issues/misuse.js';

export const isSchema = (type: unknown): type is StandardSchema =>
  typeof (type as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';

// Zod answers with a promise both when a check is async and when one throws. Its own `safeParse`
// tells the two apart, and gives what was thrown.
function explainPromise(schema: StandardSchema, value: unknown): Error {
  const { safeParse } = schema as { safeParse?: (value: unknown) => unknown };
  if (typeof safeParse !== 'function') return asyncMisuse('schema, or one that threw');
  try {
    safeParse.call(schema, value);
  } catch (cause) {
    const { message = cause } = Object(cause);
    if (!/\bPromise\b/.test(message)) return new Error(`its schema threw: ${message}`, { cause });
  }
  return asyncMisuse('schema');
}

/** A copy of a schema, whose references to its own parts hold once it stands at `pointer`. */
const moved = (schema: JsonSchema, pointer: string): JsonSchema =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === '$ref' && typeof value === 'string' && value[0] === '#'
      ? pointer + value.slice(1)
      : value,
  );

function describeSchema(schema: StandardSchema, dialect: Dialect): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Partial<StandardProps<unknown>>;
  if (!jsonSchema) {
    throw typeMisuse(
      "has a schema that offers no JSON Schema. Wrap it in its library's Standard JSON Schema adapter.",
    );
  }
  let described: JsonSchema;
  try {
    described = { ...jsonSchema[dialect.io]({ target: dialect.target }) };
  } catch (cause) {
    const problem = `has a schema with no JSON Schema for its ${dialect.io}. Use a codec for the conversion.`;
    throw typeMisuse(problem, { cause });
  }
  delete described.$schema;
  return JSON.stringify(described).includes('"$ref":"#')
    ? dialect.define('Schema', (pointer) => moved(described, pointer))
    : described;
}

export function schemaType(schema: StandardSchema): Datatype {
  const standard = schema['~standard'];
  function check(value: unknown, path: Path, report: Report): unknown {
    try {
      const result = standard.validate(value);
      if (isAbandoned(result)) throw explainPromise(schema, value);
      return result.issues ? adopt(report, path, result.issues) : result.value;
    } catch (error) {
      return caught(report, path, error);
    }
  }
  return {
    expected: 'a value that fits its schema',
    takesAbsent: true,
    accepts: () => false,
    check,
    read: (data, path, reading) =>
      fitsDepth(data, path, reading) ? check(data, path, reading) : undefined,
    describe: (dialect) => describeSchema(schema, dialect),
  };
}
