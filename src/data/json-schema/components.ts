// OpenAPI's `components`, which hold each class once, whatever number of calls describe it.
import { defineData, type Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Datatype } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/jobs.js';
import { describeType, headerFor } from './dialect.js';
import { type Definition, definitionsIn, type SchemaRequest } from './document.js';

/** What earlier calls have put into each `components` object. */
const stored = /* @__PURE__ */ new WeakMap<Dict, Map<object, Definition[]>>();

/** The schema for a place in an OpenAPI document, whose classes go into `components`. */
export function describeComponents(
  type: Datatype,
  request: SchemaRequest,
  components: Dict,
): JsonSchema {
  headerFor(request.target);
  const isKept = ({ name }: Definition): boolean => Object.hasOwn(components, name!);
  const bySubject = new Map(
    Array.from(stored.get(components) ?? [], ([subject, all]) => [subject, all.filter(isKept)]),
  );
  const [share, added] = definitionsIn('#/components/schemas/', bySubject, components);
  const schema = describeType(type, {
    ...request,
    requiresTags: true,
    hasComponents: true,
    share,
  } as Dialect);
  // Until now nothing has changed, in case a part was refused.
  for (const [name, definition] of added) defineData(components, name, definition.schema);
  stored.set(components, bySubject);
  return schema;
}
