// The steps of reading a record that need no field options.
import { fitsDepth, hasRoom } from '../issues/depth.js';
import { below, caught, isHalted, refuse, type Path, type Reading } from '../issues/context.js';
import { jsonKey } from '../shape/entry.js';
import type { Origin, Source } from '../shape/claim.js';
import { rebuild } from '../construct/rebuild.js';
import { shapeOfClass, type Shape } from '../shape/shape.js';
import { className, isMisuse, misuse, suggest } from '../value/errors.js';
import type { Class, Dict, Value } from '../value/protocol.js';

/** Takes one field's data. `isGiven` tells a missing key from an `undefined`. */
type Take = (index: number, data: unknown, isGiven: boolean, path: Path) => void;

// A tuple's JSON is an array of the fields that are not hidden.
function keysIn(shape: Shape, input: unknown): (string | number)[] | false {
  let position = 0;
  return Array.isArray(input)
    ? !!shape.storage.tuple && shape.fields.map((entry) => (entry.hidden ? entry.name : position++))
    : Object.prototype.toString.call(input) === '[object Object]' && shape.fields.map(jsonKey);
}

/** Hands each field's data to `take`, and reports the keys that are left. It gives the fields' keys. */
export function readKeys(
  target: Class,
  input: unknown,
  path: Path,
  reading: Reading,
  take: Take,
): PropertyKey[] | undefined {
  const shape = shapeOfClass(target)!;
  if (shape.options.initializer === false) {
    throw misuse(className(target), 'has no constructor to take data. Mix it with BareFields.');
  }
  const keys = keysIn(shape, input);
  if (!keys)
    return refuse(reading, path, `expected an ${shape.storage.tuple ? 'array' : 'object'}`, input);
  if (!hasRoom(path, reading)) return undefined;

  const data = input as Dict;
  let used = 0;
  keys.forEach((key, index) => {
    const isGiven = Object.prototype.propertyIsEnumerable.call(data, key);
    if (isGiven) used++;
    if (!reading.tooDeep)
      take(
        index,
        isGiven ? data[key] : undefined,
        isGiven,
        below(path, key, shape.fields[index]!.hidden),
      );
  });

  const present = Object.keys(data);
  if (present.length === used) return keys;
  const names = keys.map(String);
  const expected = new Set(names);
  for (const key of present) {
    if (isHalted(reading)) break;
    if (expected.has(key)) continue;
    const at = below(path, Array.isArray(input) ? +key : key);
    if (reading.unknown === 'ignore') fitsDepth(data[key], at, reading);
    else {
      const mend = reading.faults.length < 10 && !path?.hidden ? `. ${suggest(key, names)}` : '';
      reading.faults.push({ path: at, message: `is not a field${mend}` });
    }
  }
  return keys;
}

export const reportMissing = (reading: Reading, path: Path): void =>
  void reading.faults.push({ path, message: 'is missing' });

/** Builds the record from the values that were read, or reports why not. */
export function finishRecord(
  target: Class,
  values: unknown[],
  origin: Origin & { source: Source },
  before?: unknown[],
  kept?: boolean[],
): Value | undefined {
  const shape = shapeOfClass(target)!;
  const { source } = origin;
  const { reading, path, known } = source;
  try {
    if (reading.faults.length === known)
      return rebuild(shape, target, values, origin, before, kept);
    if (isHalted(reading)) return undefined;
    // No record can come of this, but the other fields' faults belong in the same error.
    const lost = { ...origin, source: { ...source, isLost: true } };
    shape.filler?.fill(Object.create(target.prototype), values, lost);
  } catch (error) {
    // What the fields' own checks threw is in the report already.
    if (reading.faults.length === known || isMisuse(error)) caught(reading, path, error);
  }
  return undefined;
}

/** Reads a record whose fields have no options. */
export function readUntyped(type: Class, input: unknown, reading: Reading): Value | undefined {
  const target = type.prototype.constructor as Class;
  const { fields } = shapeOfClass(type)!;
  const values: unknown[] = [];
  const keys = readKeys(target, input, undefined, reading, (index, data, isGiven, path) => {
    if (!isGiven && fields[index]!.required) reportMissing(reading, path);
    fitsDepth((values[index] = data), path, reading);
  });
  const source = keys && { reading, path: undefined, keys, known: 0 };
  return source && finishRecord(target, values, { settled: [], source });
}
