import {
  below,
  caught,
  issuesOf,
  refuse,
  STOP,
  type Path,
  type Report,
} from '../datatype/report.js';
import { ENGINE, jsonKey } from '../field/entry.js';
import type { Values } from '../record/bind.js';
import { rebuild } from '../record/rebuild.js';
import { shapeOfClass, type Shape } from '../record/shape.js';
import type { StandardProps } from '../typing/standard-schema.js';
import { className, misuse, suggest } from '../value/errors.js';
import { isObject, isPlain } from '../value/kind.js';
import { MAX_DEPTH, type Class, type Dict, type Value } from '../value/protocol.js';

// A cycle is caught the same way.
function isTooDeep(value: unknown, levels: number): boolean {
  if (!Array.isArray(value) && !isPlain(value)) return false;
  return !levels || Object.values(value).some((item) => isTooDeep(item, levels - 1));
}

// A tuple's JSON is an array of the fields that are not hidden.
function keyedInput(
  shape: Shape,
  data: unknown,
): [keys: (string | number)[], data: Dict] | undefined {
  if (!Array.isArray(data)) {
    return Object.prototype.toString.call(data) === '[object Object]'
      ? [shape.fields.map(jsonKey), data as Dict]
      : undefined;
  }
  let position = 0;
  return shape.storage.tuple
    ? [shape.fields.map((entry) => (entry.hidden ? entry.name : position++)), { ...data } as Dict]
    : undefined;
}

/** Builds a record from one level of parsed JSON, or reports why not. */
export function parseRecord(type: Class, input: unknown, path: Path, report: Report): Value | void {
  const shape = shapeOfClass(type)!;
  const target = type.prototype.constructor as Class;
  const { faults } = report;
  const known = faults.length;
  if (shape.options.initializer === false) {
    throw misuse(className(target), 'has no constructor to take data. Mix it with BareFields.');
  }
  const [keys, data] = keyedInput(shape, input) ?? [];
  if (!keys || !data) {
    return refuse(report, path, `expected an ${shape.storage.tuple ? 'array' : 'object'}`, input);
  }

  const values: Values = [];
  const settled: unknown[] = (values.settled = []);
  values.reading = { report, path, known };
  const present = report.unknown === 'error' ? Object.keys(data) : [];
  let used = 0;
  keys.forEach((key, index) => {
    const entry = shape.fields[index]!;
    const given = present[used] === key || Object.prototype.propertyIsEnumerable.call(data, key);
    const before = faults.length;
    let value = given ? data[key] : undefined;
    if (given) used++;
    else if (entry.required) faults.push({ path: below(path, key), message: 'is missing' });
    // The user's constructor should see real dates and records; a converter comes first, though.
    if (value !== undefined && entry.type && !entry.convert) {
      value = entry[ENGINE]!.revive(entry, value, below(path, key, entry.hidden), report);
      settled[index] = value;
    }
    values[index] = faults.length > before ? STOP : value;
  });

  if (present.length > used) {
    const names = keys.map(String);
    const expected = new Set(names);
    for (const key of present) {
      if (expected.has(key)) continue;
      const mend = faults.length < 10 && !path?.hidden ? `. ${suggest(key, names)}` : '';
      const at = below(path, Array.isArray(input) ? +key : key);
      faults.push({ path: at, message: `is not a field${mend}` });
    }
  }

  try {
    if (faults.length === known) return rebuild(shape, target, values);
    // No record can come of this, but the other fields' faults belong in the same error.
    shape.checked?.(Object.create(target.prototype), values);
  } catch (error) {
    caught(report, path, error);
  }
}

/**
 * Reads untrusted data as a record of `type`. The report is empty exactly when there is a record.
 */
export function parse(type: Class, data: unknown, report: Report): Value | void {
  const key = isObject(data)
    ? Object.keys(data).find((at) => isTooDeep(data[at], MAX_DEPTH - 1))
    : undefined;
  if (key === undefined) return parseRecord(type, data, undefined, report);
  const path = below(undefined, key);
  report.faults.push({ path, message: `is nested more than ${MAX_DEPTH} levels deep` });
}

/** The Standard Schema properties of a record class. */
export const standardProps = (type: Class): StandardProps<unknown> => ({
  version: 1,
  vendor: 'fieldchain',
  validate(data) {
    const report: Report = { faults: [], unknown: 'error' };
    const value = data instanceof type ? data : parse(type, data, report);
    // Routers send issues to the client, so what was thrown stays behind.
    const issues = issuesOf(report.faults).map(({ path, message }) => ({ path, message }));
    return issues.length ? { issues } : { value };
  },
});
