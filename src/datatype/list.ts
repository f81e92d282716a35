import { checkStep, readStep, written, type Datatype, type Step } from './datatype.js';
import { hasRoom } from '../issues/depth.js';
import { below, isHalted, refuse, type Path, type Reading, type Report } from '../issues/context.js';

/** Applies a step to each item. It gives the list itself if no item changes. */
export function eachItem<R extends Report>(
  item: Datatype,
  step: Step<R>,
  list: unknown,
  path: Path,
  report: R,
): unknown[] | undefined {
  if (!Array.isArray(list)) return refuse(report, path, 'expected an array', list);
  if (!hasRoom(path, report)) return undefined;
  const known = report.faults.length;
  const { isPrimitive, accepts } = item;
  const apply = step(item);
  let result: unknown[] = list;
  for (let index = 0; index < list.length && !isHalted(report); index++) {
    const given = list[index];
    if (isPrimitive && typeof given !== 'object' && accepts(given)) continue;
    const value = apply(given, below(path, index), report);
    if (report.faults.length > known) continue;
    if (result === list) {
      if (Object.is(value, given)) continue;
      result = [...list];
    }
    result[index] = value;
  }
  return result;
}

/** Under `coerce`, one value is a list of one. */
export const asList = (data: unknown, reading: Reading): unknown =>
  reading.coerce && data != null && !Array.isArray(data) ? [data] : data;

export function listOf(item: Datatype): Datatype {
  const { accepts } = item;
  return {
    expected: 'an array',
    sorts: ['array'],
    parts: () => [item],
    holds: Array.isArray,
    accepts(list) {
      if (!Array.isArray(list)) return false;
      // Unlike `every`, this visits holes.
      for (let index = 0; index < list.length; index++) if (!accepts(list[index])) return false;
      return true;
    },
    check: (list, path, report) => eachItem(item, checkStep, list, path, report),
    read: (data, path, reading) => eachItem(item, readStep, asList(data, reading), path, reading),
    write: item.write && ((list) => (list as unknown[]).map((value) => written(item, value))),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
