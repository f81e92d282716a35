// A whole JSON Schema, and its named parts.
import type { Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { alternativesOf, type Datatype } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/jobs.js';
import { describeType, headerFor, isStandard } from './dialect.js';

/** A subject in one dialect, such as a class's input. It has no name until something needs one. */
export interface Definition {
  readonly wanted: string;
  readonly dialectKey: string;
  readonly isPatch: boolean;
  name?: string;
  /** Set once it is described. */
  schema?: JsonSchema;
}

// In characters. Without a limit, each level of a class that is used twice would double the document.
const MOST_REPEATED = 1500;

const dialectKeyOf = ({ target, io, isPatch, omitsDefaults }: Dialect): string =>
  [target, io, !isPatch, !omitsDefaults].join();

/** The first dialect to be described gets the plain name, and a later one says what it is. */
function nameFor({ wanted, isPatch }: Definition, others: Definition[], { io }: Dialect): string {
  const first = others.find((other) => other.name && !other.isPatch)?.name;
  const suffix = isPatch ? 'Patch' : !first ? '' : io === 'input' ? 'Input' : 'Output';
  return (first ?? wanted.replace(/\W/g, '_')) + suffix;
}

/** Gives `share`, and the definitions that it has added. `prefix` points to those, and `taken` has the names in use there. */
export function definitionsIn(
  prefix: string,
  bySubject = new Map<object, Definition[]>(),
  taken: Dict = {},
): [Dialect['share'], Map<string, Definition>] {
  const added = new Map<string, Definition>();
  /** The dialects in which each subject has been spelled out once, and is too large to repeat. */
  const large = new Map<object, Set<string>>();

  function reserve(definition: Definition, stem: string): string {
    let name = stem;
    for (let count = 2; added.has(name) || Object.hasOwn(taken, name); count++) name = stem + count;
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
    const all = bySubject.get(subject) ?? bySubject.set(subject, []).get(subject)!;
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

  return [share, added];
}

/** Which schema is asked for. */
export type SchemaRequest = { readonly target: unknown } & Omit<Dialect, 'target' | 'share'>;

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
  const [share, added] = definitionsIn(prefix);
  const schema = describeType(type, { ...request, share } as Dialect);
  const definitions = Array.from(added, ([name, each]) => [name, each.schema!] as const);
  // Tools look for `type` and `properties` at the top, so a reference there is spelled out.
  const top = definitions.find(([name]) => schema.$ref === prefix + name)?.[1];
  return {
    ...header,
    ...withTopType(top ?? schema, type, request),
    ...(added.size && { [section]: Object.fromEntries(definitions) }),
  };
}
