// A whole JSON Schema, and its named parts: definitions, or OpenAPI's `components`.
import { defineData, type Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { alternativesOf, type Datatype } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/jobs.js';
import { describeType, headerFor, isStandard } from './dialect.js';

/** A subject in one dialect, such as a class's input. It has no name until something needs one. */
interface Definition {
  readonly wanted: string;
  readonly dialectKey: string;
  readonly isPatch: boolean;
  name?: string;
  /** Set once it is described. */
  schema?: JsonSchema;
}

// In characters. Without a limit, each level of a class that is used twice would double the document.
const MOST_REPEATED = 1500;

/** What earlier calls have put into each `components` object. */
const stored = /* @__PURE__ */ new WeakMap<Dict, Map<object, Definition[]>>();

const dialectKeyOf = ({ target, io, isPatch, omitsDefaults }: Dialect): string =>
  [target, io, !isPatch, !omitsDefaults].join();

/** The first dialect to be described gets the plain name, and a later one says what it is. */
function nameFor({ wanted, isPatch }: Definition, others: Definition[], { io }: Dialect): string {
  const first = others.find((other) => other.name && !other.isPatch)?.name;
  const suffix = isPatch ? 'Patch' : !first ? '' : io === 'input' ? 'Input' : 'Output';
  return (first ?? wanted.replace(/\W/g, '_')) + suffix;
}

interface Definitions {
  readonly share: Dialect['share'];
  /** Puts the new schemas into the object. Until then nothing has changed, in case one is refused. */
  commit(): void;
}

/** `prefix` is the pointer to `schemas`. */
function definitionsIn(schemas: Dict, prefix: string): Definitions {
  const earlier = stored.get(schemas) ?? new Map<object, Definition[]>();
  const bySubject = new Map<object, Definition[]>();
  const added = new Map<string, Definition>();
  /** The dialects in which each subject has been spelled out once, and is too large to repeat. */
  const large = new Map<object, Set<string>>();

  function definitionsOf(subject: object): Definition[] {
    const kept = earlier.get(subject)?.filter(({ name }) => Object.hasOwn(schemas, name!)) ?? [];
    return bySubject.get(subject) ?? bySubject.set(subject, kept).get(subject)!;
  }

  function reserve(definition: Definition, stem: string): string {
    let name = stem;
    for (let count = 2; added.has(name) || Object.hasOwn(schemas, name); count++)
      name = stem + count;
    added.set(name, definition);
    return (definition.name = name);
  }

  /** A schema's text, in which a reference to itself has no name. */
  const textOf = ({ name, schema }: Definition): string =>
    JSON.stringify(schema).replaceAll(`"${prefix}${name}"`, '"#"');

  function share(
    this: Dialect,
    subject: object,
    wanted: string,
    describe: () => JsonSchema,
    isNamed?: boolean,
  ): JsonSchema {
    const all = definitionsOf(subject);
    const others = all.filter((other) => other.wanted === wanted);
    const dialectKey = dialectKeyOf(this);
    const refer = (to: Definition): JsonSchema => ({
      $ref: prefix + (to.name ?? reserve(to, nameFor(to, others, this))),
    });
    const known = others.find((other) => other.dialectKey === dialectKey);
    if (known) return refer(known);

    const finished = others.filter((other) => other.schema);
    const definition: Definition = { wanted, dialectKey, isPatch: !!this.isPatch };
    all.push(definition);
    if (isNamed || large.get(subject)?.has(dialectKey)) refer(definition);
    const schema = describe();
    if (!definition.name) {
      if (JSON.stringify(schema).length > MOST_REPEATED)
        large.set(subject, (large.get(subject) ?? new Set()).add(dialectKey));
      all.splice(all.indexOf(definition), 1);
      return schema;
    }
    definition.schema = schema;
    const twin = finished.find((other) => textOf(other) === textOf(definition));
    if (twin) {
      added.delete(definition.name);
      Object.assign(definition, { name: twin.name, schema: twin.schema });
    }
    return refer(definition);
  }

  return {
    share,
    commit() {
      for (const [name, { schema }] of added) defineData(schemas, name, schema);
      stored.set(schemas, new Map([...earlier, ...bySubject]));
    },
  };
}

/** Which schema is asked for. */
type SchemaRequest = { readonly target: unknown } & Omit<Dialect, 'target' | 'share'>;

function describeInto(
  type: Datatype,
  request: SchemaRequest,
  schemas: Dict,
  prefix: string,
): JsonSchema {
  const { share, commit } = definitionsIn(schemas, prefix);
  const schema = describeType(type, { ...request, share } as Dialect);
  commit();
  return schema;
}

/** Says of a union of records that it is an object, which tools ask of a body or of a function's arguments. */
function withTopType(schema: JsonSchema, type: Datatype, request: SchemaRequest): JsonSchema {
  const isObjects = alternativesOf(type).every(({ sorts }) => sorts?.join() === 'object');
  if (schema.type || schema.$ref || !isObjects) return schema;
  // The AI SDK closes an object that does not say what its keys hold, and then no member fits.
  return { type: 'object', ...schema, ...(isStandard(request) && { additionalProperties: {} }) };
}

/** The whole JSON Schema document for a datatype. */
export function describeData(type: Datatype, request: SchemaRequest): JsonSchema {
  const header = headerFor(request.target);
  const section = request.target === 'draft-2020-12' ? '$defs' : 'definitions';
  const prefix = `#/${section}/`;
  const definitions: Record<string, JsonSchema> = {};
  const schema = describeInto(type, request, definitions, prefix);
  // Tools look for `type` and `properties` at the top, so a reference there is spelled out.
  const top = Object.entries(definitions).find(([name]) => schema.$ref === prefix + name)?.[1];
  return {
    ...header,
    ...withTopType(top ?? schema, type, request),
    ...(Object.keys(definitions).length && { [section]: definitions }),
  };
}

/** The schema for a place in an OpenAPI document, whose classes go into `components`. */
export function describeComponents(
  type: Datatype,
  request: SchemaRequest,
  components: Dict,
): JsonSchema {
  headerFor(request.target);
  const dialect = { ...request, requiresTags: true, hasComponents: true };
  return describeInto(type, dialect, components, '#/components/schemas/');
}
