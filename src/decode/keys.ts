// Which part of the data is which field.
import { isHalted, refuse, type DecodeContext } from '../issues/context.js';
import { MISSING } from '../shape/checks.js';
import type { DataForm, Key, KeyTable } from '../shape/data-form.js';
import { jsonKey } from '../shape/entry.js';
import type { Shape } from '../shape/shape.js';
import { suggest } from '../value/errors.js';

const { hasOwnProperty: hasOwn, toString } = Object.prototype;

export const noValues = ({ names }: Shape): unknown[] => names.map(() => MISSING);

export const reportMissing = (context: DecodeContext): void =>
  void context.issues.push({ message: 'is missing', keys: [] });

/** Reports those of the `keys` that are not in the table. */
export function reportUnknown(
  keys: Iterable<Key>,
  table: KeyTable,
  context: DecodeContext,
  hint?: string,
): void {
  for (const key of keys) {
    if (isHalted(context)) break;
    if (table.has(key)) continue;
    context.issues.push({
      message: 'is not a field',
      keys: [key],
      hint:
        hint ?? (context.issues.length < 10 && suggest(`${key}`, [...table.keys()].map(String))),
    });
  }
}

export const objectForm: DataForm = {
  keysOf: (fields) => fields.map(jsonKey),
  pick(data, table, values) {
    let hasOthers = false;
    for (const key in data) {
      if (!hasOwn.call(data, key)) continue;
      const index = table.get(key);
      if (index === undefined) hasOthers = true;
      else values[index] = data[key];
    }
    return hasOthers;
  },
  reportOthers(data, table, context) {
    if (context.unknown === 'error') reportUnknown(Object.keys(data), table, context);
  },
};

/** The form in which data holds a record. If it has none, that is reported. */
export const formOf = (
  { storage: { arrayForm } }: Shape,
  data: unknown,
  context: DecodeContext,
): DataForm | undefined =>
  (Array.isArray(data) ? arrayForm : toString.call(data) === '[object Object]' && objectForm) ||
  refuse(context, `expected an ${arrayForm ? 'array' : 'object'}`, data);
