import { shapeOfClass } from '../../core/class/shape.js';
import { classBehind } from '../../core/class/user-code.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { className } from '../../core/value/errors.js';
import type { Class, Value } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { type CheckedShape, checksOf } from '../checks/checks.js';
import { type Datatype, leaf } from '../datatype/datatype.js';
import type { Decode } from '../datatype/jobs.js';
import { fastDecoder } from '../decode/generated-decoder.js';
import { usualNotation } from '../decode/notation.js';
import { planFor, recordDecoder } from '../decode/record-decoder.js';
import { vetSubclass } from '../encode/subclass.js';
import { changesFor } from '../form/patch-form.js';
import { recordForm, type RecordForm } from '../form/record-form.js';
import { describeRecord } from '../json-schema/record-schema.js';

/** The datatype of a record class, or of the class that a chain seals into. */
export function recordType(type: Class): Datatype {
  const target = classBehind(type);
  const shape: CheckedShape = shapeOfClass(type)!;
  const { storage } = shape;
  const { prototype } = target;
  const instances = leaf({
    expected: `an instance of ${className(type)}`,
    accepts: (value) => value instanceof target,
    describe(dialect) {
      const name = className(target);
      const describe = (): JsonSchema => describeRecord(shape, dialect);
      const hasName = name !== 'FieldsBase' && name !== 'TupleBase';
      return dialect.share(target, name, describe, dialect.hasComponents && hasName);
    },
  });

  // These are made on first use, since many classes are never read from data.
  let formReader: RecordForm | undefined;
  let decoder: Decode | undefined;

  const form = (): RecordForm =>
    (formReader ??= recordForm(shape, checksOf(shape), changesFor(target)));

  function createDecoder(): Decode {
    const plan = planFor(target, usualNotation(shape));
    const general = recordDecoder(plan, datatype.readForm!);
    return (GENERATES_CODE && fastDecoder(plan, general)) || general;
  }

  const datatype: Datatype = {
    type: target,
    ...instances,
    keepsPrimitives: false,
    merges: !storage.tuple,
    sorts: [storage.tuple ? 'array' : 'object'],
    variant: 'record',
    shape,
    innerTypes: () => shape.checks?.flatMap((checks) => checks.datatype ?? []) ?? [],
    readForm: (...args) => form().readForm(...args),
    whenUnsent: () => form().whenUnsent(),
    vet(value) {
      if (Object.getPrototypeOf(value) !== prototype) vetSubclass(target, shape, value as Value);
    },
    decode(data, context, depth, base) {
      datatype.decode = decoder ??= createDecoder();
      return decoder(data, context, depth, base);
    },
  };
  return datatype;
}
