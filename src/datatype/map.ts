import { COMPARISON } from '../value/protocol.js';
import { ValueMap } from '../value/value-map.js';
import {
  checkStep,
  readStep,
  written,
  type Accepts,
  type Datatype,
  type Step,
} from './datatype.js';
import { fixedArray } from './dialect.js';
import { describeDict, readDict, writeEntries } from './dict.js';
import { isCollection, keysByValue } from './keyed.js';
import { eachItem } from './list.js';
import { stringType } from './primitive.js';
import { below, refuse, type Path, type Report } from '../issues/context.js';

type Pair = [unknown, unknown];

function pairType(key: Datatype, item: Datatype): Datatype {
  function each<R extends Report>(step: Step<R>, pair: unknown, path: Path, report: R): unknown {
    if (!Array.isArray(pair) || pair.length !== 2)
      return refuse(report, path, 'expected a pair, as in [key, value]', pair);
    const result = [key, item].map((type, at) => step(type)(pair[at], below(path, at), report));
    return result.every((value, at) => Object.is(value, pair[at])) ? pair : result;
  }
  return {
    expected: 'a pair',
    accepts: (pair) => key.accepts((pair as Pair)[0]) && item.accepts((pair as Pair)[1]),
    check: (pair, path, report) => each(checkStep, pair, path, report),
    read: (pair, path, reading) => each(readStep, pair, path, reading),
    describe: (dialect) => fixedArray([key.describe(dialect), item.describe(dialect)], 2, dialect),
  };
}

export function mapType(key: Datatype, item: Datatype): Datatype {
  const pair = pairType(key, item);
  const isAnObject = key === stringType;
  const isByValue = keysByValue(key);
  const holds: Accepts = (value) => isCollection(value, 'Map');
  const isRightKind = (value: unknown): boolean =>
    isCollection(value, 'Map') && (!isByValue() || !!value[COMPARISON]);

  function each<R extends Report>(step: Step<R>, given: unknown, path: Path, report: R): unknown {
    const known = report.faults.length;
    const listed = holds(given) ? [...(given as Map<unknown, unknown>)] : given;
    const pairs = eachItem(pair, step, listed, path, report) as Pair[];
    if (report.faults.length > known) return undefined;
    if (pairs === listed && isRightKind(given)) return given;
    return isByValue() ? new ValueMap(pairs) : new Map(pairs);
  }

  return {
    expected: 'a Map',
    sorts: [isAnObject ? 'object' : 'array'],
    parts: () => [key, item],
    holds,
    accepts: (map) => isRightKind(map) && [...(map as Map<unknown, unknown>)].every(pair.accepts),
    check: (map, path, report) =>
      holds(map) ? each(checkStep, map, path, report) : refuse(report, path, 'expected a Map', map),
    read(data, path, reading) {
      if (holds(data) || !isAnObject) return each(readStep, data, path, reading);
      const dict = readDict(item, data, path, reading);
      return dict && new Map(Object.entries(dict));
    },
    write: (map) =>
      isAnObject
        ? writeEntries(item, map as Map<string, unknown>)
        : Array.from(map as Map<unknown, unknown>, ([k, v]) => [written(key, k), written(item, v)]),
    describe: (dialect) =>
      isAnObject ? describeDict(item, dialect) : { type: 'array', items: pair.describe(dialect) },
  };
}
