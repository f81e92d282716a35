import { parseIsoDate } from '../datatype/iso-date.js';
import { adopt, below, refuse, type Path, type Report } from '../datatype/report.js';
import { siteMisuse, synchronous, type Site } from '../datatype/site.js';
import { shapeOfClass } from '../record/shape.js';
import { sourceOf } from '../record/user-constructor.js';
import type { StandardSchema } from '../typing/standard-schema.js';
import { className } from '../value/errors.js';
import { builtinKind, isObject, isPlain } from '../value/kind.js';
import type { Class } from '../value/protocol.js';
import { parseRecord } from './read-record.js';

/** Whether a value is right as it is. */
export type Accepts = (value: unknown) => boolean;

/** Checks a value against a `type` option, reports what is wrong, and returns what to store. */
export interface TypeCheck {
  (value: unknown, path: Path, report: Report, site: Site): unknown;
  /** Its test alone, unless it needs a schema or a class that is not known yet. */
  accepts?: Accepts | undefined;
}

const isSchema = (type: unknown): type is StandardSchema =>
  typeof (type as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';

/** Whether a value can be a `type` option. */
export const isType = (type: unknown): boolean =>
  Array.isArray(type)
    ? type.length === 1 && isType(type[0])
    : typeof type === 'function' || isSchema(type);

// Compiled to ES5, `() => T` has a prototype too; its name, or its lack of one, gives it away.
const isThunk = (type: Class): boolean =>
  !type.prototype ||
  ((type.name === '' || type.name === 'type') &&
    !!Object.getOwnPropertyDescriptor(type, 'prototype')?.writable);

const withTest = (accepts: Accepts | undefined, check: TypeCheck): TypeCheck =>
  Object.assign(check, { accepts });

const expecting = (expected: string, accepts: Accepts): TypeCheck =>
  withTest(accepts, (value, path, report) => {
    if (!accepts(value)) refuse(report, path, `expected ${expected}`, value);
    return value;
  });

// Built-ins go by name, so that those of another realm count.
function classCheck(type: Class): TypeCheck {
  const name = className(type);
  const native = sourceOf(type).includes('[native code]') ? name : '';
  if (/^(String|Number|Boolean|BigInt|Symbol|Function)$/.test(native)) {
    const sort = name.toLowerCase();
    return expecting(`a ${sort}`, (value) => typeof value === sort && value === value);
  }
  if (native === 'Object') return expecting('an object', isObject);
  if (native === 'Array') return expecting('an array', Array.isArray);
  const isInstance = (value: unknown): boolean =>
    value instanceof type || (isObject(value) && builtinKind(value) === native);
  if (native !== 'Date') return expecting(`an instance of ${name}`, isInstance);
  const checkDate = expecting(
    'a valid Date',
    (value) => isInstance(value) && !isNaN(Number(value)),
  );
  return withTest(checkDate.accepts, (value, path, report, site) => {
    if (!report.unknown || typeof value !== 'string') return checkDate(value, path, report, site);
    const expected = 'expected a real ISO date, as in 2025-01-31 or 2025-01-31T09:30:00Z';
    return parseIsoDate(value) ?? refuse(report, path, expected, value);
  });
}

function recordCheck(type: Class): TypeCheck {
  const checkInstance = expecting(
    `an instance of ${className(type)}`,
    (value) => value instanceof type,
  );
  return withTest(checkInstance.accepts, (value, path, report, site) =>
    report.unknown && (isPlain(value) || !(value instanceof type))
      ? parseRecord(type, value, path, report)
      : checkInstance(value, path, report, site),
  );
}

function listCheck(checkItem: TypeCheck): TypeCheck {
  const { accepts } = checkItem;
  // Unlike `every`, `findIndex` visits holes.
  const acceptsAll: Accepts = (list) =>
    Array.isArray(list) && list.findIndex((item) => !accepts!(item)) < 0;
  return withTest(accepts && acceptsAll, (list, path, report, site) => {
    if (!Array.isArray(list)) return refuse(report, path, 'expected an array', list);
    let result: unknown[] = list;
    for (let index = 0; index < list.length; index++) {
      const item = checkItem(list[index], below(path, index), report, site);
      if (Object.is(item, list[index])) continue;
      if (result === list) result = [...list];
      result[index] = item;
    }
    return result;
  });
}

function schemaCheck(schema: StandardSchema): TypeCheck {
  const standard = schema['~standard'];
  return (value, path, report, site) => {
    const result = synchronous(standard.validate(value), 'schema', site);
    return result.issues ? adopt(report, path, result.issues) : result.value;
  };
}

/** Compiles a `type` option. While JSON is being read, the check revives records and dates too. */
export function typeCheck(type: unknown): TypeCheck {
  if (Array.isArray(type)) return listCheck(typeCheck(type[0]));
  if (typeof type === 'function' && shapeOfClass(type)) return recordCheck(type as Class);
  if (isSchema(type)) return schemaCheck(type);
  if (!isThunk(type as Class)) return classCheck(type as Class);
  let resolved: TypeCheck | undefined;
  return (value, path, report, site) => {
    resolved ??= typeCheck(resolveThunk(type as () => unknown, site));
    return resolved(value, path, report, site);
  };
}

function resolveThunk(thunk: () => unknown, site: Site): unknown {
  const problem = 'has a type function that gives no type. Write type: () => SomeClass.';
  let type: unknown;
  try {
    type = thunk();
  } catch (cause) {
    throw siteMisuse(site, problem, { cause });
  }
  if (!isType(type)) throw siteMisuse(site, problem);
  return type;
}
