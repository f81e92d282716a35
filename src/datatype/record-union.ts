// The records of one union, as one datatype.
import type { DecodeContext } from '../issues/context.js';
import { PRINTING, type Dict, type Value } from '../value/protocol.js';
import { choiceAmong, dataAt, fieldAt, recordKeysOf, tagsOnWay } from './choice.js';
import { leaf, type Datatype } from './datatype.js';
import { formEntries, groupEntries, type FormEntry } from './form.js';
import { stepAmong } from './record-keys.js';
import { describeChoice } from './record-union-json.js';

export interface RecordUnion extends Datatype {
  /** The member for a JSON object as it stands, if that is plain. */
  memberFor(data: Dict): Datatype | undefined;
}

export function recordUnion(members: Datatype[]): RecordUnion {
  const choice = choiceAmong(members);
  const { pick } = choice;
  const { sorts } = members[0]!;
  const isTuple = sorts![0] === 'array';
  const fields = members.flatMap(recordKeysOf);
  const stepOf = stepAmong([...new Set(fields.map(({ key }) => `${key}`))]);
  const accepts = (value: unknown): boolean => members.some((member) => member.accepts(value));

  /** The member that a PATCH merges into. A child is its parent's instance too, and comes first. */
  function memberOfBase(base: unknown): Datatype | undefined {
    const all = base ? members.filter((member) => member.accepts(base)) : [];
    const isParent = ({ record }: Datatype): boolean =>
      all.some((other) => other.record!.type.prototype instanceof record!.type);
    return all.find((member) => !isParent(member));
  }

  /** The base, unless the data names another member or another tag, which replaces it. */
  function baseFor(member: Datatype, data: Dict, base: unknown): unknown {
    if (isTuple ? !member.accepts(base) : member !== memberOfBase(base)) return undefined;
    const keepsTags = tagsOnWay(choice, member).every((key) => {
      const { name, tag } = fieldAt(member, key)!;
      return dataAt(data, key) === undefined || (base as Dict)[name] === tag;
    });
    return keepsTags ? base : undefined;
  }

  /** One level of a form, which is enough to pick a member. */
  function outlineOf(entries: FormEntry[], context: DecodeContext): Dict {
    const groups = groupEntries(entries, ({ path }) => stepOf(path), { ...context, issues: [] });
    const outline = Object.fromEntries(
      Array.from(groups, ([key, group]) => [
        key,
        group.length > 1 ? group.map(({ value }) => value) : group[0]!.value,
      ]),
    );
    if (!isTuple) return outline;
    const items = groups.has('') ? entries.map(({ value }) => value) : Object.values(outline);
    return items as unknown as Dict;
  }

  /** A record of another class has its fields under their names, and not under these aliases. */
  const outlineOfRecord = (record: Dict): Dict =>
    Object.fromEntries(
      fields
        .map(({ key, name }) => [
          key,
          Object.hasOwn(record, name) ? record[name] : dataAt(record, key),
        ])
        .filter(([, value]) => value !== undefined),
    );

  return {
    ...leaf({
      expected: members.map((member) => member.expected).join(' or '),
      sorts,
      accepts,
      describe: (dialect) => describeChoice(choice, dialect),
    }),
    merges: !isTuple,
    decode(input, context, depth, base) {
      const isInstance = !!(input as Value)[PRINTING];
      if (isInstance && !base && accepts(input)) return input;
      const entries = formEntries(input);
      let data = input as Dict;
      if (entries) data = outlineOf(entries, context);
      else if (isInstance && !isTuple) data = outlineOfRecord(data);
      const member = pick(data, context, memberOfBase(base));
      return member?.decode(input, context, depth, base && baseFor(member, data, base));
    },
    readForm(entries, context, depth, base) {
      const data = outlineOf(entries, context);
      const member = pick(data, { ...context, issues: [] }, memberOfBase(base));
      // With no member, decoding will say why.
      return member
        ? member.readForm!(entries, context, depth, base && baseFor(member, data, base))
        : data;
    },
    memberFor: pick,
  };
}
