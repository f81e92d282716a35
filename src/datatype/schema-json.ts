// The JSON Schema of another library's schema, as a part of ours.
import { typeMisuse } from '../issues/misuse.js';
import type { JsonSchema, StandardProps, StandardSchema } from '../static-types/standard-schema.js';
import { isObject } from '../value/kind.js';
import type { Dialect } from './dialect.js';

// Their keys are the user's names, of which one may be 'default'.
const SCHEMA_MAPS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

function withoutDefaults(node: unknown, isMap?: boolean): unknown {
  if (Array.isArray(node)) return node.map((item) => withoutDefaults(item));
  if (!isObject(node)) return node;
  return Object.fromEntries(
    Object.entries(node)
      .filter(([key]) => isMap || key !== 'default')
      .map(([key, item]) => [key, withoutDefaults(item, !isMap && SCHEMA_MAPS.test(key))]),
  );
}

function documentOf(schema: StandardSchema, { io, target, omitsDefaults }: Dialect): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Partial<StandardProps<unknown>>;
  if (!jsonSchema) {
    throw typeMisuse(
      "has a schema that offers no JSON Schema. Wrap it in its library's Standard JSON Schema adapter.",
    );
  }
  let document: JsonSchema;
  try {
    document = jsonSchema[io]({ target });
  } catch (cause) {
    const problem = `has a schema with no JSON Schema for its ${io}. Use a codec for the conversion.`;
    throw typeMisuse(problem, { cause });
  }
  return omitsDefaults ? (withoutDefaults(document) as JsonSchema) : document;
}

const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Each part that it refers to becomes a definition beside ours, since tools look for those nowhere else. */
export function describeSchema(schema: StandardSchema, dialect: Dialect): JsonSchema {
  const document = documentOf(schema, dialect);
  const root = { ...document, $schema: undefined, $defs: undefined, definitions: undefined };

  function referTo(pointer: string): JsonSchema {
    const steps = stepsOf(pointer);
    const part = steps.reduce<JsonSchema>(
      (node, step) => (node[step] ?? node[decodeURIComponent(step)]) as JsonSchema,
      steps.length ? document : root,
    );
    const name =
      steps.length === 2 && steps[0] !== 'properties' ? steps[1]! : ['Schema', ...steps].join('_');
    return dialect.share(schema, name, () => moved(part), true);
  }

  const moved = (part: JsonSchema): JsonSchema =>
    JSON.parse(JSON.stringify(part), (key, value) =>
      key === '$ref' && typeof value === 'string' && /^#($|\/)/.test(value)
        ? referTo(value).$ref
        : value,
    );

  return JSON.stringify(document).includes('"$ref":"#"') ? referTo('#') : moved(root);
}
