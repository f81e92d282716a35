// How data names one of a union's records: by a tag, by a key that it has, or by a tuple's length.
// Each test narrows the members down, and no member is tried and undone.
import { className, cut, misuse, quote } from '../../core/value/errors.js';
import { type Dict, memoize } from '../../core/value/protocol.js';
import { repr } from '../../core/value/repr.js';
import { isBlank } from '../datatype/coerce.js';
import type { Datatype, Key, RecordType } from '../datatype/datatype.js';
import { type DecodeContext, nest, refuse } from '../issues/context.js';
import { spells } from '../types/primitive.js';
import { keysOf, type RecordKey } from './keys.js';

/** Finds the member for data. It reports why there is none only if it has a context. */
type PickMember = (
  data: Dict,
  context?: DecodeContext,
  ofBase?: RecordType,
) => RecordType | undefined;

export interface Choice {
  readonly members: RecordType[];
  readonly pick: PickMember;
  /** The keys that it looks at, and the choices that come after it. */
  readonly keys: Key[];
  readonly branches: Choice[];
}

export const nameOf = (type: Datatype): string =>
  type.variant === 'record' ? className(type.type) : type.expected;

export const ambiguity = (one: Datatype, other: Datatype): TypeError =>
  misuse(
    'oneOf',
    `data cannot tell ${nameOf(one)} from ${nameOf(other)}. ` +
      (one.variant === 'record' && other.variant === 'record'
        ? "Add a tag to each, with one name and different values, as in .kind(tag('card'))."
        : 'Put each in a record, and add a tag to those.'),
  );

export const fieldAt = (member: RecordType, key: Key): RecordKey | undefined =>
  keysOf(member).find((field) => field.key === key);

// A tag is always written, so a union may rely on it.
const isSure = (field: RecordKey | undefined): boolean =>
  !!field && (field.isRequired || field.tag !== undefined);

export const sureKeysOf = (member: RecordType): Key[] =>
  keysOf(member).flatMap((field) => (isSure(field) ? field.key : []));

export const hasRest = (member: RecordType): boolean =>
  member.shape.fields.some((entry) => entry.rest);

export const dataAt = (data: Dict, key: Key): unknown =>
  Object.hasOwn(data, key) ? data[key] : undefined;

const isFilled = (data: Dict, key: Key): boolean =>
  dataAt(data, key) != null && !isBlank(data[key]);

const commaList = (items: string[]): string => cut(items.join(', '), 200);

const branchOf = (branches: Choice[], member: RecordType | undefined): Choice | undefined =>
  member && branches.find(({ members }) => members.includes(member));

function groupsByTag(members: RecordType[], key: Key): Map<unknown, RecordType[]> {
  const groups = new Map<unknown, RecordType[]>();
  for (const member of members) {
    const tag = fieldAt(member, key)?.tag;
    if (!groups.get(tag)?.push(member)) groups.set(tag, [member]);
  }
  return groups.has(undefined) ? new Map() : groups;
}

const branchFor = (
  choices: Map<unknown, Choice>,
  tag: unknown,
  context?: DecodeContext,
): Choice | undefined =>
  choices.get(tag) ??
  (context?.coerce ? [...choices].find(([known]) => spells(tag, known))?.[1] : undefined);

function byTag(members: RecordType[]): Choice | undefined {
  const [best] = keysOf(members[0]!)
    .flatMap(({ key, tag }) =>
      tag === undefined ? [] : { key, groups: groupsByTag(members, key) },
    )
    .sort((a, b) => b.groups.size - a.groups.size);
  if (!best || best.groups.size < 2) return undefined;
  const { key, groups } = best;
  const choices = new Map(Array.from(groups, ([tag, group]) => [tag, choiceAmong(group)]));
  const branches = [...choices.values()];

  const pick: PickMember = (data, context, ofBase) => {
    const tag = dataAt(data, key);
    const branch =
      tag === undefined ? branchOf(branches, ofBase) : branchFor(choices, tag, context);
    if (branch) return branch.pick(data, context, ofBase);
    if (!context) return undefined;
    const tags = commaList([...choices.keys()].map((each) => repr(each)));
    const known = context.issues.length;
    if (tag !== undefined) refuse(context, `expected one of ${tags}`, tag);
    else
      context.issues.push({
        message: `is missing. Use one of ${tags}.`,
        keys: [],
        code: 'missing',
        params: { expected: tags },
      });
    return void nest(context, known, key);
  };
  return { members, pick, keys: [key], branches };
}

/** The members that have each key, for the keys that those members require and the others lack. */
function decidingKeys(members: RecordType[]): [Key, RecordType[]][] {
  const holders = new Map<Key, RecordType[]>();
  for (const member of members)
    for (const { key } of keysOf(member))
      if (!holders.get(key)?.push(member)) holders.set(key, [member]);
  const deciding = [...holders].filter(
    ([key, group]) =>
      group.length < members.length && group.every((member) => isSure(fieldAt(member, key))),
  );
  // A member's own key says most about what the data is meant to be.
  const own = deciding.filter(([, group]) => group.length === 1);
  return own.length ? own : deciding.slice(0, 1);
}

function byKey(members: RecordType[]): Choice | undefined {
  const deciding = decidingKeys(members);
  if (!deciding.length) return undefined;
  const keyed: Choice[] = [];
  const choices = new Map<Key, Choice>();
  for (const [key, group] of deciding) {
    if (!branchOf(keyed, group[0])) keyed.push(choiceAmong(group));
    choices.set(key, branchOf(keyed, group[0])!);
  }
  const left = members.filter((member) => !branchOf(keyed, member));
  const otherwise = left.length ? choiceAmong(left) : undefined;
  const keysFor = memoize((branch: Choice): Key[] =>
    [...choices.keys()].filter((key) => choices.get(key) === branch),
  );

  /** Among several, the only one whose keys have values: a row or a form has the others' too. */
  function settle(data: Dict, context: DecodeContext | undefined): Choice | undefined {
    const filled = keyed.filter((branch) => keysFor(branch).some((key) => isFilled(data, key)));
    const whole = filled.filter((branch) => keysFor(branch).every((key) => isFilled(data, key)));
    if (filled.length === 1) return filled[0];
    // A `rest` field keeps the other members' values.
    if (whole.length === 1 && whole[0]!.members.every(hasRest)) return whole[0];
    const found = keyed.flatMap((branch) => {
      const key = keysFor(branch).find((each) => dataAt(data, each) !== undefined);
      return key === undefined ? [] : `${quote(key)} of ${nameOf(branch.members[0]!)}`;
    });
    const message = `has the keys of several members: ${commaList(found)}. Keep those of one`;
    return void context?.issues.push({ message, keys: [], code: 'ambiguous' });
  }

  /** Whether data has a value that only the members with no key of their own take, and none of these. */
  const suitsOtherwise = (data: Dict, members: RecordType[]): boolean =>
    left.some((other) =>
      keysOf(other).some(
        ({ key }) => isFilled(data, key) && !members.some((member) => fieldAt(member, key)),
      ),
    );

  /** A PATCH stays with its base's member, unless it has a value that only another one takes. */
  function withoutKey(data: Dict, ofBase: RecordType | undefined): Choice | undefined {
    const own = branchOf(keyed, ofBase);
    return own && !suitsOtherwise(data, [ofBase!]) ? own : otherwise;
  }

  const pick: PickMember = (data, context, ofBase) => {
    let found: Choice | undefined;
    let empty: Choice | undefined;
    for (const key in data) {
      const branch = choices.get(key);
      if (!branch || branch === found) continue;
      const given = dataAt(data, key);
      if (given === undefined) continue;
      if (
        (given === null || (context?.coerce && isBlank(given))) &&
        branch.members.every((member) => fieldAt(member, key)!.isEmpty(given, context?.coerce))
      )
        empty ??= branch;
      else if (found) return settle(data, context)?.pick(data, context, ofBase);
      else found = branch;
    }
    // Blank text is a value of a `String`, but says less than a value under another member's key.
    if (found && (empty ?? otherwise) && !keysFor(found).some((key) => isFilled(data, key))) {
      if (!found.members.some(hasRest) && suitsOtherwise(data, found.members)) found = otherwise;
      else if (empty)
        return (branchOf(keyed, ofBase) ?? settle(data, context))?.pick(data, context, ofBase);
    }
    found ??= withoutKey(data, ofBase) ?? empty;
    if (found) return found.pick(data, context, ofBase);
    if (!context) return undefined;
    const expected = commaList(keyed.map((each) => quote(keysFor(each)[0])));
    const message = `needs one of the keys ${expected}`;
    return void context.issues.push({ message, keys: [], code: 'missing', params: { expected } });
  };
  return {
    members,
    pick,
    keys: [...choices.keys()],
    branches: otherwise ? [...keyed, otherwise] : keyed,
  };
}

function byLength(members: RecordType[]): Choice | undefined {
  const leastOf = (member: RecordType): number => keysOf(member).findLastIndex(isSure) + 1;
  const ranges: { least: number; most: number; group: RecordType[] }[] = [];
  for (const member of [...members].sort((a, b) => leastOf(a) - leastOf(b))) {
    const [least, most, last] = [leastOf(member), keysOf(member).length, ranges.at(-1)];
    if (last && least <= last.most) {
      last.most = Math.max(last.most, most);
      last.group.push(member);
    } else ranges.push({ least, most, group: [member] });
  }
  if (ranges.length < 2) return undefined;
  const branches = ranges.map(({ group }) => choiceAmong(group));

  const pick: PickMember = (data, context, ofBase) => {
    const length = data.length as number;
    for (let at = 0; at < ranges.length && ranges[at]!.least <= length; at++)
      if (length <= ranges[at]!.most) return branches[at]!.pick(data, context, ofBase);
    if (!context) return undefined;
    const lengths = ranges.map(({ least, most }) => (least < most ? `${least} to ${most}` : least));
    const message = `expected ${lengths.join(' or ')} items, but it has ${length}`;
    return void context.issues.push({ message, keys: [] });
  };
  // The choice relies on every tag, since each counts toward a length.
  return { members, pick, keys: members.flatMap(sureKeysOf), branches };
}

/**
 * For members of which only some have a tag. A known tag names its member, unless the data has a key that only
 * an untagged one requires. An unknown tag goes to those, and data with none is left to the `usual` choice.
 */
function byOpenTag(members: RecordType[], usual: Choice | undefined): Choice | undefined {
  const key = members.flatMap((member) => keysOf(member)).find(({ tag }) => tag !== undefined)?.key;
  if (key === undefined) return undefined;
  const others = members.filter((member) => fieldAt(member, key)?.tag === undefined);
  const tagged = members.filter((member) => !others.includes(member));
  const isOpen = others.some((member) => fieldAt(member, key) ?? hasRest(member));
  if (!others.length || (!usual && !others.every((member) => fieldAt(member, key))))
    return undefined;
  const choices = new Map(
    Array.from(groupsByTag(tagged, key), ([tag, group]) => [tag, choiceAmong(group)]),
  );
  const untagged = choiceAmong(others);
  const otherKeys = others.flatMap(sureKeysOf);

  const pick: PickMember = (data, context, ofBase) => {
    const tag = dataAt(data, key);
    const named = branchFor(choices, tag, context);
    const isOthers = (other: Key): boolean =>
      dataAt(data, other) != null && !named!.members.some((member) => fieldAt(member, other));
    if (named && !(usual && otherKeys.some(isOthers))) return named.pick(data, context, ofBase);
    // With no tag, a PATCH gives any key to a base that has a `rest` field.
    if (tag === undefined && ofBase && others.includes(ofBase) && hasRest(ofBase)) return ofBase;
    if (tag !== undefined && !named && isOpen) return untagged.pick(data, context, ofBase);
    return (usual ?? branchOf([...choices.values()], ofBase) ?? untagged).pick(
      data,
      context,
      ofBase,
    );
  };
  return { members, keys: [key], branches: [...choices.values(), untagged], ...usual, pick };
}

function narrowing(members: RecordType[]): Choice | undefined {
  const tagged = byTag(members);
  if (tagged) return tagged;
  const usual = (members[0]!.sorts![0] === 'array' ? byLength : byKey)(members);
  return byOpenTag(members, usual) ?? usual;
}

/** For records that are all objects in data, or all arrays. It throws if data cannot tell them apart. */
export function choiceAmong(members: RecordType[]): Choice {
  const [first, second] = members as [RecordType, RecordType?];
  if (!second) return { members, pick: () => first, keys: [], branches: [] };
  const choice = narrowing(members);
  if (choice) return choice;
  for (const [at, member] of members.entries()) {
    const other = members.slice(0, at).find((earlier) => !narrowing([earlier, member]));
    if (other) throw ambiguity(other, member);
  }
  throw ambiguity(first, second);
}

/** The keys of a member's tags that a choice looks at on its way there. */
export function tagsOnWay({ keys, branches }: Choice, member: RecordType): Key[] {
  const next = branchOf(branches, member);
  const tags = keys.filter((key) => fieldAt(member, key)?.tag !== undefined);
  return [...new Set([...tags, ...(next ? tagsOnWay(next, member) : [])])];
}
