// The records of one union, as one datatype.
import type { DecodeContext } from '../issues/context.js';
import { PRINTING, type Dict, type Value } from '../value/protocol.js';
import { choiceAmong, dataAt, fieldAt, recordKeysOf, tagsOnWay } from './choice.js';
import { isBlank } from './coerce.js';
import { leaf, type Datatype } from './datatype.js';
import { formEntries, groupEntries, type FormEntry, type ReadForm } from './form.js';
import { stepAmong } from './record-keys.js';
import { describeChoice } from './record-union-json.js';

export interface RecordUnion extends Datatype {
  /** The member for a JSON object, if picking one needs no coercion and reports no issue. */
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

  /** The member that a value is an instance of. A child is its parent's instance too, and comes first. */
  function memberOf(value: unknown): Datatype | undefined {
    const all = value ? members.filter((member) => member.accepts(value)) : [];
    const isParent = ({ record }: Datatype): boolean =>
      all.some((other) => other.record!.type.prototype instanceof record!.type);
    return all.find((member) => !isParent(member));
  }

  /** The base, unless the data names another member or another tag, which replaces it. */
  function baseFor(member: Datatype, data: Dict, base: unknown): unknown {
    if (isTuple ? !member.accepts(base) : member !== memberOf(base)) return undefined;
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

  const readForm: ReadForm = (entries, context, depth, base) => {
    const data = outlineOf(entries, context);
    const member = pick(data, { ...context, issues: [] }, memberOf(base));
    // With no member, decoding will say why.
    if (!member) return data;
    // A browser sends the blank inputs of the other members too.
    const isOthers = ({ path, value }: FormEntry): boolean => {
      const [key] = stepOf(path);
      return isBlank(value) && !fieldAt(member, key) && fields.some((field) => field.key === key);
    };
    const own = entries.filter((entry) => !isOthers(entry));
    return member.readForm!(own, context, depth, base && baseFor(member, data, base));
  };

  /** A record has its fields under their names, and not under the members' aliases. */
  const outlineOfRecord = (record: Value): Dict =>
    Object.fromEntries(members.flatMap((member) => Object.entries(member.record!.dataOf(record))));

  return {
    ...leaf({
      expected: members.map((member) => member.expected).join(' or '),
      sorts,
      accepts,
      describe: (dialect) => describeChoice(choice, dialect),
    }),
    merges: !isTuple,
    decode(given, context, depth, base) {
      const isRecord = !!(given as Value)[PRINTING];
      if (isRecord && !base && accepts(given)) return given;
      const entries = formEntries(given);
      const known = context.issues.length;
      const input = (entries ? readForm(entries, context, depth, base) : given) as Dict;
      if (context.issues.length > known) return undefined;
      const data = isRecord && !isTuple ? outlineOfRecord(input as Value) : input;
      const member = (isRecord && memberOf(input)) || pick(data, context, memberOf(base));
      return member?.decode(input, context, depth, base && baseFor(member, data, base));
    },
    readForm,
    memberFor: pick,
  };
}
