// The JSON Schema of a union's records.
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { RecordType } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/jobs.js';
import { amongOthers, annotated, describeType } from '../json-schema/dialect.js';
import { type Choice, fieldAt, hasRest, sureKeysOf, tagsOnWay } from './choice.js';
import { keysOf } from './keys.js';

/** A member's schema in a union, where data must have the tag. */
function requiringTag(schema: JsonSchema, key: string | number): JsonSchema {
  const { required = [], minItems = 0 } = schema as { required?: string[]; minItems?: number };
  return typeof key === 'number'
    ? annotated(schema, { type: 'array', minItems: Math.max(minItems, key + 1) })
    : annotated(schema, { type: 'object', required: [...new Set([key, ...required])] });
}

/** Whether the data of another member may have all that this one requires, and more than it takes. */
const mayStrip = (member: RecordType, other: RecordType, { isPatch }: Dialect): boolean =>
  !hasRest(member) &&
  (hasRest(other) ||
    ((isPatch || sureKeysOf(member).every((key) => fieldAt(other, key))) &&
      keysOf(other).some(({ key }) => !fieldAt(member, key))));

function guarded(schema: JsonSchema, member: RecordType): JsonSchema {
  const keys = keysOf(member).map(({ key }) => key);
  const guard = { type: 'object', propertyNames: keys.length ? { enum: keys } : false };
  return schema.properties ? { ...schema, ...guard } : { allOf: [guard, schema] };
}

/**
 * For a validator. Under `removeAdditional`, which Fastify sets, Ajv deletes the keys that a member
 * lacks before it looks at the tag. Only `required` and `propertyNames` can stop it sooner.
 */
function describeForValidator(choice: Choice, dialect: Dialect): JsonSchema[] {
  const members = [...choice.members].sort((a, b) => sureKeysOf(b).length - sureKeysOf(a).length);
  return members.map((member, at) => {
    const tags = dialect.isPatch && member.merges ? [] : tagsOnWay(choice, member);
    const schema = tags.reduce(requiringTag, describeType(member, dialect));
    const needsGuard =
      member.sorts![0] === 'object' &&
      dialect.target !== 'openapi-3.0' &&
      members.slice(at + 1).some((later) => mayStrip(member, later, dialect));
    return needsGuard ? guarded(schema, member) : schema;
  });
}

/** OpenAPI's `discriminator`, which needs a named schema and a tag of text for each member. */
function discriminatorOf({ members, keys }: Choice, schemas: JsonSchema[]): JsonSchema | undefined {
  const [key] = keys;
  const tags = new Set(members.map((member) => fieldAt(member, key!)?.tag));
  const mapping = [...tags].map((tag, at) => [tag, schemas[at]!.$ref]);
  const isFit = [key, ...mapping.flat()].every((part) => typeof part === 'string');
  return isFit && tags.size === members.length
    ? { propertyName: key, mapping: Object.fromEntries(mapping) }
    : undefined;
}

// The schema has no `type` beside its members, but at the top of a document.
export function describeChoice(choice: Choice, dialect: Dialect): JsonSchema {
  const { io, requiresTags, hasComponents, isPatch } = dialect;
  if (io === 'input' && !requiresTags)
    return { anyOf: describeForValidator(choice, amongOthers(dialect)) };
  const schemas = choice.members.map((member) => describeType(member, dialect));
  const discriminator = hasComponents && !isPatch && discriminatorOf(choice, schemas);
  return discriminator ? { oneOf: schemas, discriminator } : { anyOf: schemas };
}
