// OpenAPI's `components`, which hold each class once, whatever number of calls describe it.
import { defineData, type Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Datatype } from '../datatype/datatype.js';
import type { Definition, Dialect, Variants } from '../datatype/jobs.js';
import { describeType, headerFor } from './dialect.js';
import { definitionsIn, plainName, type SchemaRequest } from './document.js';

export const variants: Variants = {
  // The first dialect to be described gets the plain name, and a later one says what it is.
  nameFor({ wanted, isPatch }, others, { io }) {
    const first = others.find((other) => other.name && !other.isPatch)?.name;
    const suffix = isPatch ? 'Patch' : !first ? '' : io === 'input' ? 'Input' : 'Output';
    return (first ?? plainName(wanted)) + suffix;
  },
  dropIfTwin(definition, others, prefix, added) {
    /** A schema's text, in which a reference to itself has no name. */
    const textOf = ({ name, schema }: Definition): string =>
      JSON.stringify(schema).replaceAll(`"${prefix}${name}"`, '"#"');
    const twin = others.find((other) => textOf(other) === textOf(definition));
    if (!twin) return;
    added.delete(definition.name!);
    Object.assign(definition, { name: twin.name, schema: twin.schema });
  },
};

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
