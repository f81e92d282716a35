import { type Shape, shapeOf, shapeOfClass } from '../../core/class/shape.js';
import { classBehind } from '../../core/class/user-code.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { className } from '../../core/value/errors.js';
import type { Class } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { type CheckedShape, type Checks, checksOf, isRequired } from '../checks/checks.js';
import { isBlank } from '../datatype/coerce.js';
import { type Datatype, leaf, readingOfNull, type RecordKey } from '../datatype/datatype.js';
import type { Decode } from '../datatype/jobs.js';
import { fieldsOfRecord } from '../decode/from-record.js';
import { fastDecoder } from '../decode/generated-decoder.js';
import { usualNotation } from '../decode/notation.js';
import { planFor, recordDecoder } from '../decode/record-decoder.js';
import { unknownType } from '../decode/untyped.js';
import { changesFor } from '../form/patch-form.js';
import { recordForm, type RecordForm } from '../form/record-form.js';
import { describeTypedRecord } from '../json-schema/field-schema.js';

function isEmptyFor(
  { entry, datatype = unknownType, skips }: Checks,
  data: unknown,
  coerce?: boolean,
): boolean {
  const isNone = data === null ? !entry.convert : !!coerce && isBlank(data) && !datatype.keepsBlank;
  return isNone && !skips(null) && !readingOfNull(datatype);
}

function keysIn(shape: Shape): RecordKey[] {
  const keys = usualNotation(shape).keysOf(shape.fields);
  return checksOf(shape).flatMap((checks, index) => {
    const { name, tag, rest, hidden } = checks.entry;
    const hasKey = !rest && !(shape.storage.tuple && hidden);
    const isEmpty: RecordKey['isEmpty'] = (data, coerce) => isEmptyFor(checks, data, coerce);
    return hasKey ? { key: keys[index]!, name, tag, isRequired: isRequired(checks), isEmpty } : [];
  });
}

/** The datatype of a record class, or of the class that a chain seals into. */
export function recordType(type: Class): Datatype {
  const target = classBehind(type);
  const shape: CheckedShape = shapeOfClass(type)!;
  const { fields, storage } = shape;
  const instances = leaf({
    expected: `an instance of ${className(type)}`,
    accepts: (value) => value instanceof target,
    describe(dialect) {
      const name = className(target);
      const describe = (): JsonSchema => describeTypedRecord(shape, dialect);
      const hasName = name !== 'FieldsBase' && name !== 'TupleBase';
      return dialect.share(target, name, describe, dialect.hasComponents && hasName);
    },
  });

  // These are made on first use, since many classes are never read from data.
  let keys: RecordKey[] | undefined;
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
    ...instances,
    keepsPrimitives: false,
    merges: !storage.tuple,
    sorts: [storage.tuple ? 'array' : 'object'],
    variant: 'record',
    type: target,
    fields,
    keys: () => (keys ??= keysIn(shape)),
    dataOf: (record) => (shapeOf(record) ? fieldsOfRecord(record, shape) : record),
    innerTypes: () => shape.checks?.flatMap((checks) => checks.datatype ?? []) ?? [],
    readForm: (...args) => form().readForm(...args),
    whenUnsent: () => form().whenUnsent(),
    decode(data, context, depth, base) {
      datatype.decode = decoder ??= createDecoder();
      return decoder(data, context, depth, base);
    },
  };
  return datatype;
}
