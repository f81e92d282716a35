// A form as the data for a record.
import { type Blueprint, jsonKey } from '../../core/class/blueprint.js';
import type { Dict } from '../../core/value/protocol.js';
import { isRequired, type Checks } from '../checks/checks.js';
import { isBlank, isRepeatedAnswer } from '../datatype/coerce.js';
import type { OfVariant } from '../datatype/datatype.js';
import type { ForForms, FormEntry, ReadForm } from '../datatype/jobs.js';
import type { DecodeContext } from '../issues/context.js';
import {
  formValue,
  groupEntries,
  isBookkeeping,
  isIndexed,
  isListed,
  listForm,
  plainForm,
  refuseKey,
  type Split,
  splitAmong,
  splitForDict,
  wholeName,
} from './entries.js';

export interface RecordForm {
  readonly readForm: ReadForm;
  whenUnsent(): unknown;
}

// A converter may make its type of anything.
const readerOf = ({ datatype, entry }: Checks): ForForms =>
  datatype && (datatype.readForm || !entry.convert) ? datatype : { readForm: plainForm };

/** The data for a required field that browsers leave out; `undefined` for any other field. */
function unsentData(checks: Checks): unknown {
  const { entry, datatype } = checks;
  if (!entry.required) return undefined;
  // A group of radio buttons with none selected.
  const holdsNull = entry.nullable || (datatype?.variant === 'union' && datatype.accepts(null));
  return datatype?.whenUnsent?.() ?? (holdsNull && isRequired(checks) ? null : undefined);
}

/** The data for a field whose inputs are all blank, where that is not what they spell one by one. */
function blankData(checks: Checks, entries: FormEntry[], base: Dict | undefined): unknown {
  const { entry, datatype, skips, name } = checks;
  if (!entries.every(({ value }) => isBlank(value)) || !datatype || datatype.keepsBlank)
    return undefined;
  if (skips(undefined) || skips(null)) {
    // A section that was left blank is one blank value, unless it changes a record that is there.
    const isMerged = datatype.merges && base?.[name] != null && !Array.isArray(base[name]);
    return !isMerged && datatype.readForm ? '' : undefined;
  }
  // A hidden, blank input is the only way for a form to empty a list.
  const empty = entries.length === 1 && !entries[0]!.path && datatype.whenUnsent?.();
  return Array.isArray(empty) && (base || entry.required) ? empty : undefined;
}

function fieldData(
  checks: Checks,
  entries: FormEntry[],
  context: DecodeContext,
  depth: number,
  base: Dict | undefined,
): unknown {
  const { entry, datatype, name } = checks;
  const blank = context.coerce ? blankData(checks, entries, base) : undefined;
  if (blank !== undefined) return blank;
  // An issue quotes the key, whose rest is a part of the hidden value.
  const shown = entry.hidden
    ? entries.map((each) => ({
        ...each,
        key: each.key.slice(0, each.key.length - each.path.length),
      }))
    : entries;
  const data = formValue(readerOf(checks), shown, context, depth, base?.[name]);
  // A converter gets one answer of a checkbox, as the type would.
  const isRepeated = entry.convert && isRepeatedAnswer(data, context);
  return isRepeated && datatype?.whenUnsent?.() === false ? (data as unknown[]).at(-1) : data;
}

/** A tuple's indexes are positions, so its gaps stay. */
export const itemsForm =
  (all: readonly Checks[], readKeys: ReadForm): ReadForm =>
  (entries, context, depth, base) => {
    if (!entries.length || !isListed(entries)) return readKeys(entries, context, depth, base);
    if (!entries.every(isIndexed))
      return listForm({ readForm: plainForm })(entries, context, depth);
    const fields = all.filter(({ entry }) => !entry.hidden);
    const items: unknown[] = [];
    for (const [index, group] of groupEntries(
      entries,
      ({ path }) => splitAmong([])(path),
      context,
    )) {
      const field = fields[Number(index)];
      if (field) items[Number(index)] = fieldData(field, group, context, depth + 1, undefined);
      else refuseKey(context, group[0]!, `is past the last of ${fields.length} items`);
    }
    fields.forEach((checks, at) => {
      const data = at in items ? undefined : unsentData(checks);
      if (data !== undefined) items[at] = data;
    });
    return items;
  };

/** The entries that change a base; nothing if that is no base for the class. */
export type ChangesIn = (
  entries: FormEntry[],
  base: unknown,
  fieldOf: (entry: FormEntry) => Checks | undefined,
) => FormEntry[] | undefined;

export function recordForm(
  shape: Blueprint,
  all: readonly Checks[],
  changesIn: ChangesIn,
): RecordForm {
  const restField = all.find(({ entry }) => entry.rest);
  const rest = (restField?.datatype as OfVariant<'rest'> | undefined)?.item;
  const byKey = new Map(
    all.filter(({ entry }) => !entry.rest).map((checks) => [jsonKey(checks.entry), checks]),
  );
  const splitAtField = splitAmong([...byKey.keys()]);

  /** A key that leads into no field stays whole, as an unknown key or one for the `rest` field. */
  function split(entry: FormEntry, valued: Set<string>): Split {
    const [key, path] = splitAtField(entry.path);
    const field = byKey.get(key);
    if (!field) return rest ? splitForDict(rest, entry) : [wholeName(entry.path), ''];
    // Beside `q=shoes`, the key `q.op` is another one, but `q[]` is one more item.
    const goesOn = readerOf(field).readForm && (!valued.has(key) || isListed([{ ...entry, path }]));
    return !path || goesOn ? [key, path] : [wholeName(entry.path), ''];
  }

  const unsentEntries = (): [string, unknown][] =>
    [...byKey].flatMap(([key, checks]) => {
      const data = unsentData(checks);
      return data === undefined ? [] : [[key, data]];
    });

  const readKeys: ReadForm = (sentEntries, context, depth, given) => {
    const fieldOf = ({ path }: FormEntry): Checks | undefined => byKey.get(splitAtField(path)[0]);
    const named = sentEntries.filter((entry) => !isBookkeeping(entry) || fieldOf(entry));
    const changes = changesIn(named, given, fieldOf);
    const [entries, base] = changes ? [changes, given as Dict] : [named];
    const valued = new Set(
      entries.flatMap(({ path, value }) => (isBlank(value) ? [] : wholeName(path))),
    );
    const groups = groupEntries(entries, (entry) => split(entry, valued), context);
    const others = restField && (base?.[restField.name] as Dict | undefined);
    const sent = Array.from(groups, ([key, group]) => [
      key,
      byKey.has(key)
        ? fieldData(byKey.get(key)!, group, context, depth + 1, base)
        : formValue(rest ?? {}, group, context, depth + 1, others?.[key]),
    ]);
    return Object.fromEntries([...(base ? [] : unsentEntries()), ...sent]);
  };

  // A class may require a field of its own type.
  let isAsked = false;

  return {
    readForm:
      (shape.storage as { itemsForm?: typeof itemsForm }).itemsForm?.(all, readKeys) ?? readKeys,
    whenUnsent() {
      if (isAsked) return undefined;
      isAsked = true;
      try {
        const entries = unsentEntries();
        const isWhole = entries.length && entries.length === all.filter(isRequired).length;
        return isWhole ? Object.fromEntries(entries) : undefined;
      } finally {
        isAsked = false;
      }
    },
  };
}
