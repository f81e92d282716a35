// `() => T`. Every recursive type passes through one, so its limits are kept here.
import { isObject } from '../value/kind.js';
import { PRINTING } from '../value/protocol.js';
import { written, type Datatype } from './datatype.js';
import { refuse, type Path, type Report } from '../issues/context.js';

// Input that shares its parts can double in size with each level. Past this many visits, a part
// that holds further ones is read once, and its result is shared as the part was.
const UNSHARED_VISITS = 10_000;

/** The datatype that `find` gives on first use. */
export function laterType(find: () => Datatype): Datatype {
  let found: Datatype | undefined;
  const resolve = (): Datatype => (found ??= find());

  function visit(value: unknown, path: Path, report: Report, step: () => unknown): unknown {
    if (!isObject(value)) return step();
    const recursion = (report.recursion ??= { visits: 0, results: new Map() });
    const visits = ++recursion.visits;
    if (visits < UNSHARED_VISITS) return step();
    const known = recursion.results.get(value);
    if (known?.has(found)) return known.get(found) ?? refuse(report, path, 'is not valid', value);
    const faults = report.faults.length;
    const result = step();
    if (recursion.visits > visits) {
      const kept = report.faults.length > faults ? undefined : result;
      recursion.results.set(value, (known ?? new Map()).set(found, kept));
    }
    return result;
  }

  const type: Datatype = {
    get expected() {
      return resolve().expected;
    },
    get sorts() {
      return resolve().sorts;
    },
    get keepsBlank() {
      return resolve().keepsBlank;
    },
    resolve,
    parts: () => [resolve()],
    // It stops at a container, which only `check` can walk safely.
    accepts: (value) => (!isObject(value) || !!value[PRINTING]) && !!found?.accepts(value),
    check: (value, path, report) =>
      visit(value, path, report, () => resolve().check(value, path, report)),
    read: (data, path, reading, base) =>
      visit(data, path, reading, () => resolve().read(data, path, reading, base)),
    write: (value) => written(resolve(), value),
    describe: (dialect) =>
      resolve().record || resolve().isUnion
        ? resolve().describe(dialect)
        : dialect.share(type, 'Recursive', () => resolve().describe(dialect)),
  };
  return type;
}
