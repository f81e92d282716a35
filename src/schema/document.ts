import type { Datatype } from '../datatype/datatype.js';
import { headerFor, type Dialect } from '../datatype/dialect.js';
import type { JsonSchema } from '../static-types/standard-schema.js';

/** The whole JSON Schema document for a datatype. */
export function describeData(
  type: Datatype,
  target: string,
  io: Dialect['io'],
  unknown: Dialect['unknown'] = 'error',
): JsonSchema {
  const header = headerFor(target);
  const section = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const definitions = new Map<string, JsonSchema>();
  /** The name of each subject that is being described, or was found to refer to itself. */
  const names = new Map<object, string | undefined>();

  function reserve(wanted: string): string {
    const stem = wanted.replace(/\W/g, '_');
    let name = stem;
    for (let count = 2; definitions.has(name); count++) name = stem + count;
    definitions.set(name, {});
    return name;
  }

  const pointerTo = (name: string): string => `#/${section}/${name}`;

  const dialect: Dialect = {
    target: target as Dialect['target'],
    io,
    unknown,
    share(subject, wanted, describe) {
      if (names.has(subject)) {
        names.set(subject, names.get(subject) ?? reserve(wanted));
        return { $ref: pointerTo(names.get(subject)!) };
      }
      names.set(subject, undefined);
      const schema = describe();
      const name = names.get(subject);
      if (name === undefined) {
        names.delete(subject);
        return schema;
      }
      definitions.set(name, schema);
      return { $ref: pointerTo(name) };
    },
    define(wanted, describe) {
      const name = reserve(wanted);
      definitions.set(name, describe(pointerTo(name)));
      return { $ref: pointerTo(name) };
    },
  };

  const schema = type.describe(dialect);
  // Tools look for `type` and `properties` at the top, so a reference there is spelled out.
  const top = [...definitions].find(([name]) => schema.$ref === pointerTo(name))?.[1] ?? schema;
  return {
    ...header,
    ...top,
    ...(definitions.size && { [section]: Object.fromEntries(definitions) }),
  };
}
