// A query string or a form as plain data. Its keys are paths, such as `home.city` or `lines[0][n]`,
// and the type at each step decides what the next part of a key means.
import { isObject } from '../../core/value/kind.js';
import type { Dict } from '../../core/value/protocol.js';
import { isBlank } from '../datatype/coerce.js';
import type { Decode, ForForms, FormEntry, ReadForm } from '../datatype/jobs.js';
import type { DecodeContext } from '../issues/context.js';

/** A quick test that passes what `JSON.parse` makes. `isPlain` has the whole rule. */
export const isJsonObject = (data: unknown): data is Dict =>
  (data as object | undefined)?.constructor === Object;

/** Whether data is an object with keys, and not a Date, a Map or the like. */
export const isKeyed = (data: unknown): boolean =>
  / (Object|URLSearchParams|FormData)]/.test(Object.prototype.toString.call(data));

export function isForm(input: unknown): input is Iterable<[string, unknown]> {
  const tag = isObject(input) && input[Symbol.toStringTag];
  return tag === 'URLSearchParams' || tag === 'FormData';
}

/** The entries of a URLSearchParams or a FormData; nothing for any other input. */
export function formEntries(input: unknown): FormEntry[] | undefined {
  if (!isForm(input)) return undefined;
  return Array.from(input, ([key, value]) => ({ key, path: `.${key}`, value, isAtTop: true }));
}

/** Whether a key is one that a browser or React's server actions add to a form. */
export const isBookkeeping = ({ key, isAtTop }: FormEntry): boolean =>
  !!isAtTop && /^(\$ACTION_|_charset_$)/.test(key);

/** Whether an entry is that of a file input with nothing chosen. */
export const isEmptyFile = ({ value }: FormEntry): boolean => isObject(value) && isBlank(value);

/** Reports a key that cannot be followed. No container has added to the path yet, so it is given whole. */
export const refuseKey = (context: DecodeContext, { key }: FormEntry, message: string): undefined =>
  void context.issues.push({ message, keys: [key] });

/** The next name in a path, and the path after it. */
export type Split = [name: string, path: string];

const MAX_PARTS = 100;
const NEXT_NAME = /^\[([^\]]*)](?=$|[.[])|^\.([^.[]*)/;
const INDEX = /^\d+$/;

/** All of a path as one name. */
export const wholeName = (path: string): string => path.replace(/^\.|^\[([^\]]*)]/, '$1');

function splitPath(path: string): Split {
  const found = NEXT_NAME.exec(path);
  return found ? [found[1] ?? found[2]!, path.slice(found[0].length)] : [wholeName(path), ''];
}

/** The entries under each name, with that name taken off their paths. */
export function groupEntries(
  entries: FormEntry[],
  split: (entry: FormEntry) => Split,
  context: DecodeContext,
): Map<string, FormEntry[]> {
  const groups = new Map<string, FormEntry[]>();
  context.isForm = true;
  for (const entry of entries) {
    if (!entry.path) {
      refuseKey(context, entry, 'has a value, and also keys below it. Send one or the other');
      continue;
    }
    const [name, path] = split(entry);
    const inner = { key: entry.key, path, value: entry.value };
    if (!groups.get(name)?.push(inner)) groups.set(name, [inner]);
  }
  return groups;
}

/** The data for a value of some type. A repeated key is a list. */
export function formValue(
  type: ForForms,
  entries: FormEntry[],
  context: DecodeContext,
  depth: number,
  base?: unknown,
): unknown {
  const deeper = entries.find(({ path }) => path);
  if (!deeper && entries.length > 1 && Array.isArray(type.whenUnsent?.()) && type.readForm)
    return type.readForm(entries, context, depth);
  if (!deeper) return entries.length > 1 ? entries.map(({ value }) => value) : entries[0]!.value;
  if (!type.readForm) return refuseKey(context, deeper, 'goes on below a single value. Shorten it');
  if (depth > MAX_PARTS) return refuseKey(context, deeper, `has more than ${MAX_PARTS} parts`);
  // A blank, hidden input often stands beside a group of inputs, so that its key is always sent.
  const given = entries.filter(({ path, value }) => path || !isBlank(value));
  return type.readForm(given, context, depth, base);
}

const isAppended = ({ path }: FormEntry): boolean => !path || path === '[]';

export const isIndexed = ({ path }: FormEntry): boolean => INDEX.test(splitPath(path)[0]);

/** Whether entries spell the items of a list. */
export const isListed = (entries: FormEntry[]): boolean =>
  entries.every((entry) => !entry.path || entry.path.startsWith('[]') || isIndexed(entry));

/** Whether an input was left blank, and the type has no value for that. */
function isNoItem({ decode }: ListItem, data: unknown, context: DecodeContext): boolean {
  if (!isBlank(data)) return false;
  if (isObject(data)) return true;
  const trial = { ...context, issues: [] };
  if (context.coerce) decode?.(data, trial, 0);
  return trial.issues.length > 0;
}

type ListItem = ForForms & { decode?: Decode };

/** Items with an index come first, in its order and with no gaps, so a large one allocates nothing. */
export const listForm =
  (item: ListItem): ReadForm =>
  (entries, context, depth) => {
    const stray = entries.find((entry) => !isAppended(entry) && !isIndexed(entry));
    if (stray) return refuseKey(context, stray, "needs each item's index, as in lines[0][name]");
    const groups = groupEntries(entries.filter(isIndexed), ({ path }) => splitPath(path), context);
    return [
      ...[...groups]
        .sort(([a], [b]) => Number(a) - Number(b))
        .map(([, group]) => formValue(item, group, context, depth + 1)),
      ...entries.filter(isAppended).map(({ value }) => value),
    ].filter((data) => !isNoItem(item, data, context));
  };

/** A dictionary's keys may have dots and brackets of their own. They are split only where that is needed. */
export function splitForDict(item: ForForms, { path, isAtTop }: FormEntry): Split {
  const needsKeys = item.sorts?.every((sort) => sort === 'object' || sort === 'null');
  const isSplit = item.readForm && (!isAtTop || needsKeys);
  if (isSplit) return splitPath(path);
  const isItem = item.readForm && path.length > 3 && path.endsWith('[]');
  return isItem ? [wholeName(path.slice(0, -2)), '[]'] : [wholeName(path), ''];
}

export const dictForm =
  (item: ForForms): ReadForm =>
  (entries, context, depth) =>
    Object.fromEntries(
      Array.from(
        groupEntries(
          entries.filter((entry) => !isBookkeeping(entry)),
          (entry) => splitForDict(item, entry),
          context,
        ),
        ([name, group]) => [name, formValue(item, group, context, depth + 1)],
      ),
    );

/** For a type that does not say what it holds. Numbers are indexes only if they count up from 0. */
export const plainForm: ReadForm = (entries, context, depth) => {
  const indexes = new Set(entries.filter(isIndexed).map(({ path }) => Number(splitPath(path)[0])));
  const isList = isListed(entries) && [...indexes].every((index) => index < indexes.size);
  return (isList ? listForm : dictForm)({ readForm: plainForm })(entries, context, depth);
};

/** Splits a path at one of these names. One that has a dot or a bracket of its own wins. */
export function splitAmong(names: readonly string[]): (path: string) => Split {
  const compound = names.filter((name) => /[.[]/.test(name)).sort((a, b) => b.length - a.length);
  return (path) => {
    const name = compound.find(
      (each) => path.startsWith(`.${each}`) && '.['.includes(path.charAt(each.length + 1)),
    );
    return name === undefined ? splitPath(path) : [name, path.slice(name.length + 1)];
  };
}
