import type { JsonSchema } from '../static-types/standard-schema.js';
import { isPlain } from '../value/kind.js';
import { PRINTING, type Dict, type Value } from '../value/protocol.js';
import { isBlank } from './coerce.js';
import { checkStep, readStep, written, type Datatype, type Step } from './datatype.js';
import { hasRoom } from '../issues/depth.js';
import type { Dialect } from './dialect.js';
import { fromForm } from './form.js';
import { below, isHalted, refuse, type Path, type Reading, type Report } from '../issues/context.js';

/** Applies a step to each value of an object. It gives the object itself if no value changes. */
export function eachValue<R extends Report>(
  item: Datatype,
  step: Step<R>,
  dict: unknown,
  path: Path,
  report: R,
): Dict | undefined {
  if (!isPlain(dict)) return refuse(report, path, 'expected a plain object', dict);
  if (!hasRoom(path, report)) return undefined;
  const entries = Object.entries(dict);
  let isChanged = false;
  for (const entry of entries) {
    if (isHalted(report)) break;
    const value = step(item)(entry[1], below(path, entry[0]), report);
    isChanged ||= !Object.is(value, entry[1]);
    entry[1] = value;
  }
  // Unlike assignment, this takes `__proto__` for a key like any other.
  return isChanged ? Object.fromEntries(entries) : dict;
}

export function readDict(
  item: Datatype,
  input: unknown,
  path: Path,
  reading: Reading,
): Dict | undefined {
  let data = fromForm(input);
  // A driver's row, or `process.env`, has a class of its own.
  const isKeyed =
    Object.prototype.toString.call(data) === '[object Object]' && !(data as Value)[PRINTING];
  if (isKeyed && (reading.coerce || !isPlain(data))) {
    const isGiven = (value: unknown): boolean =>
      !reading.coerce || !isBlank(value) || !!item.keepsBlank;
    data = Object.fromEntries(Object.entries(data as Dict).filter(([, value]) => isGiven(value)));
  }
  return eachValue(item, readStep, data, path, reading);
}

export const writeEntries = (item: Datatype, entries: Iterable<[string, unknown]>): Dict =>
  Object.fromEntries(Array.from(entries, ([key, value]) => [key, written(item, value)]));

export const describeDict = (item: Datatype, dialect: Dialect): JsonSchema => ({
  type: 'object',
  additionalProperties: item.describe(dialect),
});

export const dictType = (item: Datatype): Datatype => ({
  expected: 'a plain object',
  sorts: ['object'],
  parts: () => [item],
  holds: isPlain,
  accepts: (dict) => isPlain(dict) && Object.values(dict).every((value) => item.accepts(value)),
  check: (dict, path, report) => eachValue(item, checkStep, dict, path, report),
  read: (data, path, reading) => readDict(item, data, path, reading),
  write: item.write && ((dict) => writeEntries(item, Object.entries(dict as Dict))),
  describe: (dialect) => describeDict(item, dialect),
});
