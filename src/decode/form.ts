// A form as the data for a record.
import { isBlank } from '../datatype/coerce.js';
import type { Datatype } from '../datatype/datatype.js';
import {
  dictStep,
  formValue,
  groupEntries,
  isIndexed,
  isListed,
  listForm,
  plainForm,
  refuseKey,
  wholeName,
  type FormEntry,
  type ReadForm,
  type Step,
} from '../datatype/form.js';
import { stepAmong } from '../datatype/record-keys.js';
import type { Checks } from '../shape/checks.js';
import { jsonKey } from '../shape/entry.js';
import type { Shape } from '../shape/shape.js';
import type { Class, Dict } from '../value/protocol.js';
import { isRequired } from './absence.js';
import { checksOf } from './plan.js';

export interface RecordForm {
  readonly readForm: ReadForm;
  whenUnsent(): unknown;
}

// A converter may make its type of anything.
const readerOf = ({ datatype, entry }: Checks): Pick<Datatype, 'readForm'> =>
  datatype && (datatype.readForm || !entry.convert) ? datatype : { readForm: plainForm };

/** The data for a required field that browsers leave out; `undefined` for any other field. */
const unsentData = ({ entry, datatype }: Checks): unknown =>
  entry.required ? datatype?.whenUnsent?.() : undefined;

/** The data for a field whose inputs are all blank, where that is not what they spell one by one. */
function blankData(checks: Checks, entries: FormEntry[], base: Dict | undefined): unknown {
  const { entry, datatype, skips, name } = checks;
  const isText = entries.every(({ value }) => typeof value === 'string' && isBlank(value));
  if (!isText || !datatype || datatype.keepsBlank) return undefined;
  if (skips(undefined) || skips(null)) {
    // A section that was left blank is one blank value, unless it changes a record that is there.
    const isMerged = datatype.merges && base?.[name] != null && !Array.isArray(base[name]);
    return !isMerged && datatype.readForm ? '' : undefined;
  }
  // A hidden, blank input is the only way for a form to empty a list.
  const empty = entries.length === 1 && !entries[0]!.path && datatype.whenUnsent?.();
  return Array.isArray(empty) && (base || entry.required) ? empty : undefined;
}

export function recordForm(target: Class, shape: Shape): RecordForm {
  const all = checksOf(shape);
  const restField = all.find(({ entry }) => entry.rest);
  const rest = restField?.datatype!.dictItem;
  const byKey = new Map(
    all.filter(({ entry }) => !entry.rest).map((checks) => [jsonKey(checks.entry), checks]),
  );
  const fieldStep = stepAmong([...byKey.keys()]);

  /** A key that leads into no field stays whole, as an unknown key or one for the `rest` field. */
  function stepOf(entry: FormEntry): Step {
    const step = fieldStep(entry.path);
    const field = byKey.get(step[0]);
    if (field && (!step[1] || readerOf(field).readForm)) return step;
    return rest && !field ? dictStep(rest, entry) : [wholeName(entry.path), ''];
  }

  const unsentEntries = (): [string, unknown][] =>
    [...byKey].flatMap(([key, checks]) => {
      const data = unsentData(checks);
      return data === undefined ? [] : [[key, data]];
    });

  const readKeys: ReadForm = (entries, context, depth, given) => {
    const base = given instanceof target ? (given as Dict) : undefined;
    const sent = Array.from(groupEntries(entries, stepOf, context), ([key, group]) => {
      const field = byKey.get(key);
      const blank = field && context.coerce ? blankData(field, group, base) : undefined;
      if (blank !== undefined) return [key, blank];
      const reader = field ? readerOf(field) : (rest ?? {});
      const before = field
        ? base?.[field.name]
        : restField && (base?.[restField.name] as Dict | undefined)?.[key];
      return [key, formValue(reader, group, context, depth + 1, before)];
    });
    return Object.fromEntries([...(base ? [] : unsentEntries()), ...sent]);
  };

  /** A tuple's indexes are positions, so its gaps stay. */
  const readItems: ReadForm = (entries, context, depth) => {
    if (!entries.every(isIndexed))
      return listForm({ readForm: plainForm })(entries, context, depth);
    const fields = all.filter(({ entry }) => !entry.hidden);
    const items: unknown[] = [];
    for (const [index, group] of groupEntries(entries, ({ path }) => fieldStep(path), context)) {
      const field = fields[Number(index)];
      if (field) items[Number(index)] = formValue(readerOf(field), group, context, depth + 1);
      else refuseKey(context, group[0]!, `is past the last of ${fields.length} items`);
    }
    fields.forEach((checks, at) => {
      const data = at in items ? undefined : unsentData(checks);
      if (data !== undefined) items[at] = data;
    });
    return items;
  };

  // A class may require a field of its own type.
  let isAsked = false;

  return {
    readForm: (entries, ...more) =>
      shape.storage.tuple && entries.length && isListed(entries)
        ? readItems(entries, ...more)
        : readKeys(entries, ...more),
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
