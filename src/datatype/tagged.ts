// Records of one union, told apart by their tag.
import type { FieldInfo } from '../static-types/field.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { cut } from '../value/errors.js';
import { PRINTING, type Dict, type Value } from '../value/protocol.js';
import { repr } from '../value/repr.js';
import { leaf, type Datatype } from './datatype.js';
import { annotated } from './dialect.js';
import { fromForm } from './form.js';
import { spells } from './literal.js';
import { below, refuse, type Path, type Reading } from '../issues/context.js';

/** A quick test that passes what `JSON.parse` makes. `isPlain` has the whole rule. */
export const isJsonObject = (data: unknown): data is Dict =>
  (data as object | undefined)?.constructor === Object;

const tagsOf = ({ record }: Datatype): FieldInfo[] =>
  record!.fields.filter((entry) => entry.tag !== undefined);

// A tuple's JSON is an array of the fields that are not hidden.
const keyOf = (member: Datatype, entry: FieldInfo): string | number =>
  member.sorts![0] === 'array'
    ? member.record!.fields.filter((other) => !other.hidden).indexOf(entry)
    : entry.name;

function tagAt(member: Datatype, key: string | number): unknown {
  return tagsOf(member).find((entry) => keyOf(member, entry) === key)?.tag;
}

/** The key under which each member has a tag of its own, if there is one. */
export const sharedTagKey = (members: Datatype[]): string | number | undefined =>
  tagsOf(members[0]!)
    .map((entry) => keyOf(members[0]!, entry))
    .find((key) => {
      const tags = members.map((member) => tagAt(member, key));
      return !tags.includes(undefined) && new Set(tags).size === members.length;
    });

/** A member's schema in a union, where data must have the tag. */
function requiringTag(schema: JsonSchema, key: string | number): JsonSchema {
  const { required = [], minItems = 0 } = schema as { required?: string[]; minItems?: number };
  return typeof key === 'number'
    ? annotated(schema, { type: 'array', minItems: Math.max(minItems, key + 1) })
    : annotated(schema, { type: 'object', required: [...new Set([key, ...required])] });
}

export function taggedUnion(members: Datatype[], key: string | number): Datatype {
  const byTag = new Map(members.map((member) => [tagAt(member, key), member]));
  const tags = cut([...byTag.keys()].map(repr).join(', '), 200);
  const memberOf = (value: unknown): Datatype | undefined =>
    members.find((member) => member.accepts(value));

  function read(input: unknown, path: Path, reading: Reading, base: unknown): unknown {
    const usual = isJsonObject(input) && Object.hasOwn(input, key) && byTag.get(input[key]);
    if (usual) return usual.read(input, path, reading, base);
    const isInstance = !!(input as Value)[PRINTING];
    if (isInstance && !base && memberOf(input)) return input;
    const data = fromForm(input) as Dict;
    const tag = Object.hasOwn(data, key) ? data[key] : undefined;
    const member =
      tag === undefined
        ? memberOf(base)
        : (byTag.get(tag) ??
          (reading.coerce && [...byTag].find(([known]) => spells(tag, known))?.[1]));
    if (member) return member.read(data, path, reading, base);
    const at = below(path, key);
    if (tag !== undefined) return refuse(reading, at, `expected one of ${tags}`, tag);
    reading.faults.push({ path: at, message: `is missing. Use one of ${tags}.` });
    return undefined;
  }

  return {
    ...leaf({
      expected: members.map((member) => member.expected).join(' or '),
      sorts: members[0]!.sorts,
      accepts: (value) => !!memberOf(value),
      describe: (dialect) => ({
        type: members[0]!.sorts![0],
        anyOf: members.map((member) => requiringTag(member.describe(dialect), key)),
      }),
    }),
    read,
  };
}
