// Which part of the data is which field.
import { MISSING } from '../shape/checks.js';
import { isHalted, refuse, type DecodeContext } from '../issues/context.js';
import { jsonKey } from '../shape/entry.js';
import { shapeOfClass, type Shape } from '../shape/shape.js';
import { className, misuse, suggest } from '../value/errors.js';
import type { Class, Dict } from '../value/protocol.js';

export type Key = string | number;

/** The index of the field for each key that data may have. */
export type KeyTable = ReadonlyMap<Key, number>;

const { hasOwnProperty: hasOwn, toString } = Object.prototype;

/** Each field's key. A tuple's JSON is an array of the fields that are not hidden. */
export function keysOf({ fields }: Shape, isArray: boolean): Key[] {
  let position = 0;
  return fields.map((entry) =>
    !isArray ? jsonKey(entry) : entry.hidden ? entry.name : position++,
  );
}

export function requireConstructor(target: Class): void {
  if (shapeOfClass(target)!.options.initializer === false)
    throw misuse(className(target), 'has no constructor to take data. Mix it with BareFields.');
}

/** Whether data has the form of a record of this class. If not, that is reported. */
export function hasForm(target: Class, data: unknown, context: DecodeContext): data is Dict {
  const { storage } = shapeOfClass(target)!;
  if (Array.isArray(data) ? storage.tuple : toString.call(data) === '[object Object]') return true;
  return !!refuse(context, `expected an ${storage.tuple ? 'array' : 'object'}`, data);
}

/** Puts each field's data into `values`, and tells whether the data has other keys too. */
export function pickFields(data: Dict, table: KeyTable, values: unknown[]): boolean {
  let hasOthers = false;
  if (Array.isArray(data)) {
    for (let at = 0; at < data.length; at++) {
      if (!table.has(at)) return true;
      if (at in data) values[table.get(at)!] = data[at];
    }
    return false;
  }
  for (const key in data) {
    if (!hasOwn.call(data, key)) continue;
    const index = table.get(key);
    if (index === undefined) hasOthers = true;
    else values[index] = data[key];
  }
  return hasOthers;
}

export const noValues = ({ names }: Shape): unknown[] => names.map(() => MISSING);

export const reportMissing = (context: DecodeContext, ...keys: Key[]): void =>
  void context.issues.push({ message: 'is missing', keys });

/** Reports the keys that are not fields, unless they are to be ignored. */
export function reportOthers(data: Dict, table: KeyTable, context: DecodeContext): void {
  const isArray = Array.isArray(data);
  if (context.unknown === 'ignore' && !isArray) return;
  const keys = [...table.keys()];
  // An array that has a hidden item too has the later ones in the wrong places.
  const mayBeShifted = isArray && keys.some((key, at) => typeof key === 'number' && key !== at);
  if (context.unknown === 'ignore' && !mayBeShifted) return;
  for (const key of isArray ? data.keys() : Object.keys(data)) {
    if (isHalted(context)) break;
    if (table.has(key)) continue;
    const hint = mayBeShifted
      ? 'An array has no hidden items. To give those, pass an object.'
      : context.issues.length < 10 && suggest(`${key}`, keys.map(String));
    context.issues.push({ message: 'is not a field', keys: [key], hint });
  }
}
