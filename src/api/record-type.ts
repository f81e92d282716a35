import { fastDecoder } from '../compile/fast.js';
import { leaf, type Datatype, type Decode } from '../datatype/datatype.js';
import { objectForm } from '../decode/keys.js';
import { checksOf } from '../decode/plan.js';
import { planFor, recordDecoder } from '../decode/record.js';
import { describeField } from '../schema/field.js';
import { describeRecord } from '../schema/record.js';
import { shapeOfClass } from '../shape/shape.js';
import { className } from '../value/errors.js';
import type { Class } from '../value/protocol.js';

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
      return dialect.share(target, className(target), () =>
        describeRecord(shape, dialect, (entry) =>
          describeField(all[indexes.get(entry.name)!]!, dialect),
        ),
      );
    },
  });

  function createDecoder(): Decode {
    const plan = planFor(target, storage.arrayForm ?? objectForm);
    const general = recordDecoder(plan);
    return fastDecoder(plan, general) ?? general;
  }

  let decoder: Decode | undefined;
  const datatype: Datatype = {
    ...instances,
    keepsPrimitives: false,
    sorts: [storage.tuple ? 'array' : 'object'],
    record: { type: target, fields },
    parts: () => shape.checks?.flatMap((checks) => checks.datatype ?? []) ?? [],
    // Made on first use, since many classes are never read from data.
    decode(data, context, depth, base) {
      datatype.decode = decoder ??= createDecoder();
      return decoder(data, context, depth, base);
    },
  };
  return datatype;
}
