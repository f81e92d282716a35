// The named schemas of a document, or of OpenAPI's `components`.
import type { Dialect } from '../datatype/dialect.js';
import { defineData } from '../shape/members.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Dict } from '../value/protocol.js';

/** One form of a subject, such as a class's input. It has no name until something needs one. */
interface Definition {
  readonly wanted: string;
  readonly form: string;
  readonly isPatch: boolean;
  name?: string;
  /** Set once it is described. */
  schema?: JsonSchema;
}

/** What earlier calls have put into each `components` object. */
const stored = /* @__PURE__ */ new WeakMap<Dict, Map<object, Definition[]>>();

const formKey = ({ target, io, isPatch, omitsDefaults }: Dialect): string =>
  [target, io, !isPatch, !omitsDefaults].join();

/** The first form to be described gets the plain name, and a later one says what it is. */
function nameFor({ wanted, isPatch }: Definition, others: Definition[], { io }: Dialect): string {
  const first = others.find((other) => other.name && !other.isPatch)?.name;
  const suffix = isPatch ? 'Patch' : !first ? '' : io === 'input' ? 'Input' : 'Output';
  return (first ?? wanted.replace(/\W/g, '_')) + suffix;
}

export interface Definitions {
  readonly share: Dialect['share'];
  /** Puts the new schemas into the object. Until then nothing has changed, in case one is refused. */
  commit(): void;
}

/** `prefix` is the pointer to `schemas`. */
export function definitionsIn(schemas: Dict, prefix: string): Definitions {
  const earlier = stored.get(schemas) ?? new Map<object, Definition[]>();
  const bySubject = new Map<object, Definition[]>();
  const added = new Map<string, Definition>();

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
    const form = formKey(this);
    const refer = (to: Definition): JsonSchema => ({
      $ref: prefix + (to.name ?? reserve(to, nameFor(to, others, this))),
    });
    const known = others.find((other) => other.form === form);
    if (known) return refer(known);

    const finished = others.filter((other) => other.schema);
    const definition: Definition = { wanted, form, isPatch: !!this.isPatch };
    all.push(definition);
    if (isNamed) refer(definition);
    const schema = describe();
    if (!definition.name) {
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
