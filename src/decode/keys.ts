// Which part of the data is which field.
import { isHalted, refuse, type DecodeContext } from '../issues/context.js';
import { MISSING } from '../shape/checks.js';
import type { DataForm, Key, KeyTable } from '../shape/data-form.js';
import { jsonKey } from '../shape/entry.js';
import { defineData } from '../shape/members.js';
import type { Shape } from '../shape/shape.js';
import { suggest } from '../value/errors.js';
import type { Dict } from '../value/protocol.js';

const { hasOwnProperty: hasOwn, toString } = Object.prototype;

export const noValues = ({ names }: Shape): unknown[] => names.map(() => MISSING);

export const reportMissing = (context: DecodeContext): void =>
  void context.issues.push({ message: 'is missing', keys: [] });

/** Reports those of the `keys` that are not in the table. No hint is given twice. */
export function reportUnknown(
  keys: Iterable<Key>,
  table: KeyTable,
  context: DecodeContext,
  hintFor = suggest,
): void {
  for (const key of keys) {
    if (isHalted(context)) break;
    if (table.has(key)) continue;
    const hint = context.issues.length < 10 && hintFor(`${key}`, [...table.keys()].map(String));
    context.issues.push({
      message: 'is not a field',
      keys: [key],
      hint: hint && context.issues.every((issue) => issue.hint !== hint) && hint,
    });
  }
}

/** Adds a key that is not a field to those for a `rest` field. */
export function addOther(others: Dict, key: string, data: unknown): void {
  if (key === '__proto__') defineData(others, key, data);
  else others[key] = data;
}

export function othersIn(data: Dict, table: KeyTable): Dict {
  const others: Dict = {};
  for (const key of Object.keys(data)) if (!table.has(key)) addOther(others, key, data[key]);
  return others;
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
    if (context.unknown !== 'ignore') reportUnknown(Object.keys(data), table, context);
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
