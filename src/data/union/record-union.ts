// The records of one union, as one datatype.
import { shapeOf } from '../../core/class/shape.js';
import { type Dict, memoize, PRINTING, type Value } from '../../core/value/protocol.js';
import { NO_BASE } from '../datatype/base.js';
import { isBlank } from '../datatype/coerce.js';
import { type Datatype, leaf, type RecordType } from '../datatype/datatype.js';
import type { FormEntry, ReadForm } from '../datatype/jobs.js';
import { fieldsOfRecord } from '../decode/from-record.js';
import { formEntries, groupEntries, splitAmong } from '../form/entries.js';
import type { DecodeContext } from '../issues/context.js';
import { spells } from '../types/primitive.js';
import { addOther } from '../types/rest.js';
import { describeChoice } from './choice-schema.js';
import { choiceAmong, dataAt, fieldAt, hasRest, tagsOnWay } from './choice.js';
import { keysOf } from './keys.js';

export interface RecordUnion {
  /** The member for a JSON object, if picking one needs no coercion and reports no issue, and no value is empty. */
  memberFor(data: Dict, context: DecodeContext): RecordType | undefined;
}

const isEmpty = (data: unknown, { coerce }: DecodeContext): boolean =>
  data === null || (coerce && isBlank(data));

export function recordUnion(members: RecordType[]): Datatype & RecordUnion {
  const choice = choiceAmong(members);
  const { pick } = choice;
  const { sorts } = members[0]!;
  const isTuple = sorts![0] === 'array';
  const fields = members.flatMap((member) => keysOf(member));
  const split = splitAmong([...new Set(fields.map(({ key }) => `${key}`))]);
  const prototypes = new Set<unknown>(members.map(({ type }) => type.prototype));
  const tagKeys = fields.flatMap(({ key, tag }) => (tag === undefined ? [] : key));
  const accepts = (value: unknown): boolean => members.some((member) => member.accepts(value));

  /** The member that a value is an instance of. A child is its parent's instance too, and comes first. */
  function memberOf(value: unknown): RecordType | undefined {
    if (!value) return undefined;
    const all = members.filter((member) => member.accepts(value));
    const isParent = ({ type }: RecordType): boolean =>
      all.some((other) => other.type.prototype instanceof type);
    return all.find((member) => !isParent(member));
  }

  /** The base, unless the data names another member or another tag, which replaces it. */
  function baseFor(member: RecordType, data: Dict, base: unknown): unknown {
    if (isTuple ? !member.accepts(base) : member !== memberOf(base)) return undefined;
    const keepsTags = tagsOnWay(choice, member).every((key) => {
      const { name, tag } = fieldAt(member, key)!;
      return dataAt(data, key) === undefined || (base as Dict)[name] === tag;
    });
    // A member for unknown tags has a plain field in a tag's place, or keeps the tag among the rest.
    const keepsOpenTags = tagKeys.every((key) => {
      const [given, field] = [dataAt(data, key), fieldAt(member, key)];
      const rest = member.shape.fields.find((entry) => entry.rest);
      const held = field
        ? (base as Dict)[field.name]
        : rest && ((base as Dict)[rest.name] as Dict)[key];
      const isOpen = field?.tag === undefined && held !== undefined;
      return !isOpen || given === undefined || given === held || spells(given, held);
    });
    return keepsTags && keepsOpenTags ? base : undefined;
  }

  /** One level of a form, which is enough to pick a member. */
  function outlineOf(entries: FormEntry[], context: DecodeContext): Dict {
    const groups = groupEntries(entries, ({ path }) => split(path), { ...context, issues: [] });
    const outline = Object.fromEntries(
      Array.from(groups, ([key, group]) => [
        key,
        group.length > 1 && !group.every(({ value }) => isBlank(value))
          ? group.map(({ value }) => value)
          : group[0]!.value,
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
      const [key] = split(path);
      return isBlank(value) && !fieldAt(member, key) && fields.some((field) => field.key === key);
    };
    const own = entries.filter((entry) => !isOthers(entry));
    return member.readForm!(own, context, depth, base && baseFor(member, data, base));
  };

  // A `rest` field keeps them.
  const othersKeysOf = memoize(
    (member: RecordType) =>
      new Set(fields.flatMap(({ key }) => (hasRest(member) || fieldAt(member, key) ? [] : key))),
  );

  /** A row has a NULL in the columns of the other members, and a form has blank text. */
  function withoutOthers(member: RecordType, data: Dict, context: DecodeContext): Dict {
    const others = othersKeysOf(member);
    const own: Dict = {};
    let isWhole = true;
    for (const key of Object.keys(data)) {
      if (isEmpty(data[key], context) && others.has(key)) isWhole = false;
      else addOther(own, key, data[key]);
    }
    return isWhole ? data : own;
  }

  /** A record has its fields under their names, and not under the members' aliases. */
  const outlineOfRecord = (record: Value): Dict =>
    Object.fromEntries(
      members.flatMap((member) =>
        Object.entries(shapeOf(record) ? fieldsOfRecord(record, member.shape) : record),
      ),
    );

  return {
    ...leaf({
      expected: members.map((member) => member.expected).join(' or '),
      sorts,
      accepts,
      describe: (dialect) => describeChoice(choice, dialect),
    }),
    merges: !isTuple,
    vet: (value) => prototypes.has(Object.getPrototypeOf(value)) || memberOf(value)?.vet!(value),
    decode(given, context, depth, base) {
      const isRecord = !!(given as Value)[PRINTING];
      if (isRecord && !base && accepts(given)) return given;
      const entries = formEntries(given);
      const known = context.issues.length;
      const input = (entries ? readForm(entries, context, depth, base) : given) as Dict;
      if (context.issues.length > known) return undefined;
      const data = isRecord && !isTuple ? outlineOfRecord(input as Value) : input;
      const member = (isRecord && memberOf(input)) || pick(data, context, memberOf(base));
      const own = member && !isRecord && !isTuple ? withoutOthers(member, input, context) : input;
      return member?.decode(own, context, depth, base && (baseFor(member, data, base) ?? NO_BASE));
    },
    readForm,
    memberFor(data, context) {
      for (const key in data) if (isEmpty(data[key], context)) return undefined;
      // Text may spell a tag, where an unknown one has a member of its own.
      return pick(
        data,
        context.coerce ? { issues: [], unknown: undefined, coerce: true } : undefined,
      );
    },
  };
}
