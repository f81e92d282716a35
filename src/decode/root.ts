import type { Datatype } from '../datatype/datatype.js';
import { fitsDepth } from '../issues/depth.js';
import { below, type Reading, type Report } from '../issues/context.js';

/** Reads data as a datatype. The reading has no faults exactly when the result is a value. */
export function readData(type: Datatype, data: unknown, reading: Reading, base?: unknown): unknown {
  const value = type.read(data, undefined, reading, base);
  if (reading.tooDeep) {
    // The place where the limit was met has a path of 200 keys. Its first one says as much.
    const probe: Report = { faults: [] };
    const entries = Array.isArray(data) ? [...data.entries()] : Object.entries(data as object);
    entries.every(([key, item]) => fitsDepth(item, below(undefined, key), probe));
    const fault = probe.faults[0] ?? reading.faults.find(({ path }) => path === reading.tooDeep)!;
    reading.faults.splice(0, Infinity, fault);
  }
  return value;
}
