// The JSON Schema of another library's schema, as a part of ours.
import { isObject } from '../../core/value/kind.js';
import type {
  JsonSchema,
  StandardProps,
  StandardSchema,
} from '../../static-types/standard-schema.js';
import type { Dialect } from '../datatype/jobs.js';
import { typeMisuse } from '../issues/context.js';

// Under these keywords the keys are the user's names, of which one may be 'default' or '$ref'.
const SCHEMA_MAPS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;
// These keywords hold data, and not schemas.
const DATA_KEYWORDS = /^(default|const|enum|examples?)$/;

/** A copy of a schema, with `change` applied to it and to each schema in it. */
function mapSchemas(node: unknown, change: (schema: JsonSchema) => void, isMap?: boolean): unknown {
  if (Array.isArray(node)) return node.map((item) => mapSchemas(item, change));
  if (!isObject(node)) return node;
  const copy = Object.fromEntries(
    Object.entries(node).map(([key, item]) => [
      key,
      !isMap && DATA_KEYWORDS.test(key)
        ? item
        : mapSchemas(item, change, !isMap && SCHEMA_MAPS.test(key)),
    ]),
  );
  if (!isMap) change(copy);
  return copy;
}

function documentOf(schema: StandardSchema, { io, target }: Dialect): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Partial<StandardProps<unknown>>;
  if (!jsonSchema) {
    throw typeMisuse(
      "has a schema that offers no JSON Schema. Wrap it in its library's Standard JSON Schema adapter.",
    );
  }
  try {
    return JSON.parse(JSON.stringify(jsonSchema[io]({ target })));
  } catch (cause) {
    const problem = `has a schema with no JSON Schema for its ${io}. Use a codec for the conversion.`;
    throw typeMisuse(problem, { cause });
  }
}

const isPointer = (reference: unknown): boolean => /^#($|\/)/.test(String(reference));

const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Each part that it refers to becomes a definition beside ours, since tools look for those nowhere else. */
export function describeSchema(schema: StandardSchema, dialect: Dialect): JsonSchema {
  const document = documentOf(schema, dialect);
  const root = { ...document };
  for (const keyword of ['$schema', '$defs', 'definitions']) delete root[keyword];

  const references: string[] = [];
  mapSchemas(document, ({ $ref }) => typeof $ref === 'string' && references.push($ref));
  const refersById = references.some((reference) => !isPointer(reference));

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
    mapSchemas(part, (inner) => {
      // A library's own JSON makes `null` of a default such as `Infinity`.
      const isLost =
        inner.default === null &&
        /^(number|integer|string)$/.test(`${inner.type}`) &&
        !inner.nullable;
      if (dialect.omitsDefaults || isLost) delete inner.default;
      // An id may stand only once in a document, and would change what our references mean.
      if (!refersById) for (const keyword of ['$id', '$anchor', 'id']) delete inner[keyword];
      if (isPointer(inner.$ref)) inner.$ref = referTo(inner.$ref as string).$ref;
    }) as JsonSchema;

  return references.some((reference) => reference === '#') || refersById
    ? referTo('#')
    : moved(root);
}
