import { fastDecoder } from '../compile/fast.js';
import { leaf, type Datatype, type Decode } from '../datatype/datatype.js';
import type { RecordKey } from '../datatype/record-keys.js';
import { isRequired } from '../decode/absence.js';
import { recordForm, type RecordForm } from '../decode/form.js';
import { fieldsOfRecord } from '../decode/from-record.js';
import { objectForm } from '../decode/keys.js';
import { checksOf } from '../decode/plan.js';
import { planFor, recordDecoder } from '../decode/record.js';
import { describeField } from '../schema/field.js';
import { describeRecord } from '../schema/record.js';
import { shapeOf, shapeOfClass, type Shape } from '../shape/shape.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { className } from '../value/errors.js';
import type { Class } from '../value/protocol.js';

function keysIn(shape: Shape): RecordKey[] {
  const { arrayForm } = shape.storage;
  const keys = (arrayForm ?? objectForm).keysOf(shape.fields);
  return checksOf(shape).flatMap((checks, index) => {
    const { name, tag, rest, hidden } = checks.entry;
    const hasKey = !rest && !(arrayForm && hidden);
    return hasKey ? { key: keys[index]!, name, tag, isRequired: isRequired(checks) } : [];
  });
}

/** The datatype of a record class, or of the class that a chain seals into. */
export function recordType(type: Class): Datatype {
  const target = type.prototype.constructor as Class;
  const shape = shapeOfClass(type)!;
  const { fields, storage, indexes } = shape;
  const instances = leaf({
    expected: `an instance of ${className(type)}`,
    accepts: (value) => value instanceof target,
    describe(dialect) {
      const all = checksOf(shape);
      const name = className(target);
      const describe = (): JsonSchema =>
        describeRecord(shape, dialect, (entry) =>
          describeField(all[indexes.get(entry.name)!]!, dialect),
        );
      const hasName = name !== 'FieldsBase' && name !== 'TupleBase';
      return dialect.share(target, name, describe, dialect.hasComponents && hasName);
    },
  });

  // These are made on first use, since many classes are never read from data.
  let keys: RecordKey[] | undefined;
  let form: RecordForm | undefined;
  let decoder: Decode | undefined;

  function createDecoder(): Decode {
    const plan = planFor(target, storage.arrayForm ?? objectForm);
    const general = recordDecoder(plan, datatype.readForm!);
    return fastDecoder(plan, general) ?? general;
  }

  const datatype: Datatype = {
    ...instances,
    keepsPrimitives: false,
    merges: !storage.tuple,
    sorts: [storage.tuple ? 'array' : 'object'],
    record: {
      type: target,
      fields,
      keys: () => (keys ??= keysIn(shape)),
      dataOf: (record) => (shapeOf(record) ? fieldsOfRecord(record, shape) : record),
    },
    parts: () => shape.checks?.flatMap((checks) => checks.datatype ?? []) ?? [],
    readForm: (...args) => (form ??= recordForm(target, shape)).readForm(...args),
    whenUnsent: () => (form ??= recordForm(target, shape)).whenUnsent(),
    decode(data, context, depth, base) {
      datatype.decode = decoder ??= createDecoder();
      return decoder(data, context, depth, base);
    },
  };
  return datatype;
}
