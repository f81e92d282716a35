// Records of one union, told apart by their tag.
import { nest, refuse, type DecodeContext } from '../issues/context.js';
import type { FieldInfo } from '../static-types/field.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { cut } from '../value/errors.js';
import { PRINTING, type Dict, type Value } from '../value/protocol.js';
import { repr } from '../value/repr.js';
import { leaf, type Datatype } from './datatype.js';
import { annotated } from './dialect.js';
import { fromForm } from './form.js';
import { spells } from './literal.js';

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

export interface TaggedUnion extends Datatype {
  /** The member that the tag in a JSON object names, as it stands. */
  memberFor(data: Dict): Datatype | undefined;
}

export function taggedUnion(members: Datatype[], key: string | number): TaggedUnion {
  const byTag = new Map(members.map((member) => [tagAt(member, key), member]));
  const tags = cut([...byTag.keys()].map(repr).join(', '), 200);
  const memberOf = (value: unknown): Datatype | undefined =>
    members.find((member) => member.accepts(value));

  /** The member that a PATCH merges into. A child is its parent's instance too, so the tag comes first. */
  const memberOfBase = (base: unknown): Datatype | undefined => {
    const member = byTag.get((base as Dict | undefined)?.[key]);
    return member?.accepts(base) ? member : memberOf(base);
  };

  function decode(input: unknown, context: DecodeContext, depth: number, base: unknown): unknown {
    const isInstance = !!(input as Value)[PRINTING];
    if (isInstance && !base && memberOf(input)) return input;
    const data = fromForm(input) as Dict;
    const tag = Object.hasOwn(data, key) ? data[key] : undefined;
    const member =
      tag === undefined
        ? memberOfBase(base)
        : (byTag.get(tag) ??
          (context.coerce && [...byTag].find(([known]) => spells(tag, known))?.[1]));
    if (member) {
      const keepsTag = !!base && (tag === undefined || (base as Dict)[key] === tagAt(member, key));
      return member.decode(data, context, depth, keepsTag ? base : undefined);
    }
    const known = context.issues.length;
    if (tag !== undefined) refuse(context, `expected one of ${tags}`, tag);
    else context.issues.push({ message: `is missing. Use one of ${tags}.`, keys: [] });
    return void nest(context, known, key);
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
    decode,
    memberFor: (data) => (Object.hasOwn(data, key) ? byTag.get(data[key]) : undefined),
  };
}
