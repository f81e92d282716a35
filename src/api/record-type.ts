import { leaf, type Datatype } from '../datatype/datatype.js';
import { orNull, type Dialect } from '../datatype/dialect.js';
import type { Reading } from '../issues/context.js';
import { placed } from '../issues/misuse.js';
import type { Checks } from '../construct/checks.js';
import { shapeOfClass } from '../shape/shape.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { className } from '../value/errors.js';
import type { Class } from '../value/protocol.js';
import { describeEntry, describeRecord } from '../schema/record.js';
import { checksOf, readTyped } from '../decode/record.js';

function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  const { entry, datatype } = checks;
  try {
    const schema = datatype?.describe(dialect) ?? {};
    const withNull = entry.nullable && datatype ? orNull(schema, dialect) : schema;
    const [described, isRequired] = describeEntry(entry, withNull, dialect, datatype);
    if (!isRequired || !datatype?.takesAbsent || entry.convert) return [described, isRequired];
    const trial: Reading = { faults: [], unknown: 'error', coerce: false };
    const absent = checks.read(undefined, undefined, trial);
    return [described, !!trial.faults.length || (dialect.io === 'output' && absent !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}

/** The datatype of a record class, or of the class that a chain seals into. */
export function recordType(type: Class): Datatype {
  const target = type.prototype.constructor as Class;
  const shape = shapeOfClass(type)!;
  const { fields, storage, indexes } = shape;
  const instances = leaf({
    expected: `an instance of ${className(type)}`,
    accepts: (value) => value instanceof target,
    describe: (dialect) =>
      dialect.share(target, className(target), () =>
        describeRecord(
          shape,
          (entry) => describeField(checksOf(shape)[indexes.get(entry.name)!]!, dialect),
          dialect,
        ),
      ),
  });

  const general: Datatype['read'] = (data, path, reading, base) => {
    // At the top, the caller has asked for a new record.
    if (path && data instanceof target) return data;
    // A PATCH merges into a record, and keeps its class; an array replaces a tuple.
    return base instanceof target && !Array.isArray(data)
      ? readTyped(base.constructor as Class, data, path, reading, base)
      : readTyped(target, data, path, reading);
  };

  let reader: Datatype['read'] | undefined;
  const datatype: Datatype = {
    ...instances,
    isPrimitive: false,
    sorts: [storage.tuple ? 'array' : 'object'],
    record: { type: target, fields },
    parts: () => checksOf(shape).flatMap((checks) => checks.datatype ?? []),
    read(...args) {
      datatype.read = reader ??= shape.engine?.reader(target, general) ?? general;
      return reader(...args);
    },
  };
  return datatype;
}
