import { COMPARISON } from '../value/protocol.js';
import { ValueSet } from '../value/value-set.js';
import {
  checkStep,
  readStep,
  written,
  type Accepts,
  type Datatype,
  type Step,
} from './datatype.js';
import { isCollection, keysByValue } from './keyed.js';
import { asList, eachItem } from './list.js';
import { refuse, type Path, type Report } from '../issues/context.js';

export function setType(item: Datatype): Datatype {
  const isByValue = keysByValue(item);
  const holds: Accepts = (value) => isCollection(value, 'Set');
  const isRightKind = (value: unknown): boolean =>
    isCollection(value, 'Set') && (!isByValue() || !!value[COMPARISON]);

  function each<R extends Report>(step: Step<R>, given: unknown, path: Path, report: R): unknown {
    const known = report.faults.length;
    const listed = holds(given) ? [...(given as Set<unknown>)] : given;
    const members = eachItem(item, step, listed, path, report);
    if (report.faults.length > known) return undefined;
    if (members === listed && isRightKind(given)) return given;
    return isByValue() ? new ValueSet(members) : new Set(members);
  }

  return {
    expected: 'a Set',
    sorts: ['array'],
    parts: () => [item],
    holds,
    accepts: (set) =>
      isRightKind(set) && [...(set as Set<unknown>)].every((member) => item.accepts(member)),
    check: (set, path, report) =>
      holds(set) ? each(checkStep, set, path, report) : refuse(report, path, 'expected a Set', set),
    read: (data, path, reading) =>
      each(readStep, holds(data) ? data : asList(data, reading), path, reading),
    write: (set) => Array.from(set as Set<unknown>, (member) => written(item, member)),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
