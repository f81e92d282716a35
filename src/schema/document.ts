import type { Datatype } from '../datatype/datatype.js';
import { describePart, headerFor, type Dialect } from '../datatype/dialect.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Dict } from '../value/protocol.js';
import { definitionsIn } from './definitions.js';

/** Which schema is asked for. */
export type Request = { readonly target: unknown } & Omit<Dialect, 'target' | 'share'>;

function describeInto(type: Datatype, request: Request, schemas: Dict, prefix: string): JsonSchema {
  const { share, commit } = definitionsIn(schemas, prefix);
  const schema = describePart(type, { ...request, share } as Dialect);
  commit();
  return schema;
}

/** The whole JSON Schema document for a datatype. */
export function describeData(type: Datatype, request: Request): JsonSchema {
  const header = headerFor(request.target);
  const section = request.target === 'draft-2020-12' ? '$defs' : 'definitions';
  const prefix = `#/${section}/`;
  const definitions: Record<string, JsonSchema> = {};
  const schema = describeInto(type, request, definitions, prefix);
  // Tools look for `type` and `properties` at the top, so a reference there is spelled out.
  const top = Object.entries(definitions).find(([name]) => schema.$ref === prefix + name)?.[1];
  return {
    ...header,
    ...(top ?? schema),
    ...(Object.keys(definitions).length && { [section]: definitions }),
  };
}

/** The schema for a place in an OpenAPI document, whose classes go into `components`. */
export function describeComponents(type: Datatype, request: Request, components: Dict): JsonSchema {
  headerFor(request.target);
  const dialect = { ...request, requiresTags: true, hasComponents: true };
  return describeInto(type, dialect, components, '#/components/schemas/');
}
