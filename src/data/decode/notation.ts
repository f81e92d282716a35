// Which part of the data is which field.
import {
  type Blueprint,
  type Entry,
  jsonKey,
  MISSING,
  type Storage,
} from '../../core/class/blueprint.js';
import { type Shape, shapeOfClass } from '../../core/class/shape.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { js, type Term } from '../../core/fast/source.js';
import { className, misuse, suggest } from '../../core/value/errors.js';
import type { Class, Dict } from '../../core/value/protocol.js';
import type { Key } from '../datatype/datatype.js';
import { type DecodeContext, isHalted, refuse } from '../issues/context.js';

/** The index of the field for each key that data may have. */
export type KeyTable = ReadonlyMap<Key, number>;

/** How data holds a record: by key in an object, or by position in a tuple's array. */
export interface Notation {
  keysOf(fields: readonly Entry[]): Key[];
  /** Puts each field's data into `values`, and tells whether the data has other keys too. */
  pick(data: Dict, table: KeyTable, values: unknown[]): boolean;
  /** Reports the keys that are not fields, unless they are to be ignored. */
  reportOthers(data: Dict, table: KeyTable, context: DecodeContext): void;
  /** For an array: `pick` as source, which runs `otherwise` for unusual data. */
  pickSource?(terms: Term[], otherwise: string): string;
}

export const noValues = ({ names }: Blueprint): unknown[] => names.map(() => MISSING);

export const reportMissing = (context: DecodeContext): void =>
  void context.issues.push({ message: 'is missing', keys: [], code: 'missing' });

/** Reports those of the `keys` that are not in the table. No hint is given twice. */
function reportUnknown(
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
      code: 'unknown',
      keys: [key],
      hint: hint && context.issues.every((issue) => issue.hint !== hint) && hint,
    });
  }
}

export const objectNotation: Notation = {
  keysOf: (fields) => fields.map(jsonKey),
  pick(data, table, values) {
    let hasOthers = false;
    for (const key in data) {
      if (!Object.prototype.hasOwnProperty.call(data, key)) continue;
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

/** A tuple's JSON: an array of the fields that are not hidden. */
export const arrayNotation: Notation = {
  pickSource(terms, otherwise) {
    const items = terms.filter(({ entry }) => !entry.hidden);
    return !GENERATES_CODE
      ? ''
      : js`
      if (!Array.isArray(data) || data[SHAPE]) ${otherwise}
      hasOthers = data.length > ${items.length};
      ${items.map(({ value }, index) => js`if (data.length > ${index} && (${value} = data[${index}]) === undefined) ${otherwise}`)}`;
  },
  keysOf(fields) {
    let position = 0;
    return fields.map((entry) => (entry.hidden ? entry.name : position++));
  },
  pick(data, table, values) {
    for (let at = 0; at < (data.length as number); at++) {
      if (!table.has(at)) return true;
      if (at in data) values[table.get(at)!] = data[at];
    }
    return false;
  },
  reportOthers(data, table, context) {
    const positions = (data as unknown as unknown[]).keys();
    // An array that has a hidden item too has the later ones in the wrong places.
    if ([...table.keys()].some((key, at) => typeof key === 'number' && key !== at)) {
      const hint = 'An array has no hidden items. To give those, pass an object.';
      reportUnknown(positions, table, context, () => hint);
    } else if (context.unknown !== 'ignore') reportUnknown(positions, table, context);
  },
};

/** The notation that a class is written in. A tuple's storage brings its own. */
export const usualNotation = ({ storage }: Blueprint): Notation =>
  (storage as Storage & { notation?: Notation }).notation ?? objectNotation;

/** The notation in which data holds a record. If it has none, that is reported. */
export function notationOf(
  shape: Blueprint,
  data: unknown,
  context: DecodeContext,
): Notation | undefined {
  const { tuple } = shape.storage;
  return (
    (Array.isArray(data)
      ? tuple && usualNotation(shape)
      : Object.prototype.toString.call(data) === '[object Object]' && objectNotation) ||
    refuse(context, `expected an ${tuple ? 'array' : 'object'}`, data)
  );
}

/** The shape of a class that data can be read into. A custom sealer's class may have none. */
export function readableShapeOf(type: Class): Shape {
  const shape = shapeOfClass(type);
  if (shape && !shape.passOn) return shape;
  throw misuse(className(type), 'has no constructor to take data. Mix it with BareFields.');
}
