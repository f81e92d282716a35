// A whole JSON Schema, and its named parts.
import type { Dict } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { type Datatype, findVariant } from '../datatype/datatype.js';
import type { Definition, Dialect } from '../datatype/jobs.js';
import { describeType, headerFor } from './dialect.js';

// In characters. Without a limit, each level of a class that is used twice would double the document.
const MOST_REPEATED = 1500;

const dialectKeyOf = ({ target, io, isPatch, omitsDefaults }: Dialect): string =>
  [target, io, !isPatch, !omitsDefaults].join();

export const plainName = (wanted: string): string => wanted.replace(/\W/g, '_');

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
      $ref:
        prefix +
        (to.name ?? reserve(to, this.variants?.nameFor(to, others, this) ?? plainName(wanted))),
    });
    const known = others.find((other) => other.dialectKey === dialectKey);
    if (known) return refer(known);

    const finished = others.filter((other) => other.schema);
    const definition: Definition = { wanted, dialectKey, isPatch: this.isPatch };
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
    this.variants?.dropIfTwin(definition, finished, prefix, added);
    return refer(definition);
  }

  return [share, added];
}

/** Which schema is asked for. */
export type SchemaRequest = { readonly target: unknown } & Omit<Dialect, 'target' | 'share'>;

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
    ...(findVariant(type, 'union')?.withTopType(top ?? schema, type, request) ?? top ?? schema),
    ...(added.size && { [section]: Object.fromEntries(definitions) }),
  };
}
