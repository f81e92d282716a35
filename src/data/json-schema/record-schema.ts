// A record and its fields in JSON Schema.
import { type Entry, isStoredOnly, jsonKey } from '../../core/class/blueprint.js';
import type { Shape } from '../../core/class/shape.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { isRegExp } from '../checks/callbacks.js';
import { type Checks, checksOf, isOptional, schemaDefault } from '../checks/checks.js';
import type { Dialect } from '../datatype/jobs.js';
import { placed } from '../issues/context.js';
import { withBounds } from './bounds-schema.js';
import { defaultData } from './default-data.js';
import { annotated, describeType, isStandard, orNull } from './dialect.js';
import { isPortable } from './pattern.js';
import type { DescribeField, describeTuple } from './tuple-schema.js';

/** The first RegExp in a `validate` option that JSON Schema can state. */
const patternOf = (validate: unknown): string | undefined =>
  [validate].flat(Infinity).filter(isRegExp).find(isPortable)?.source;

function describeValue(checks: Checks, dialect: Dialect): JsonSchema {
  const { entry, datatype } = checks;
  // A validator sees what a converter or a codec has made of the data.
  const isChecked = !(entry.convert && dialect.io === 'input');
  const pattern =
    isChecked && (!datatype || datatype.variant === 'string') && patternOf(entry.validate);
  let schema: JsonSchema = pattern
    ? { type: 'string', pattern }
    : datatype
      ? describeType(datatype, entry.hidden ? { ...dialect, omitsDefaults: true } : dialect)
      : {};
  if (isChecked && checks.bounds) schema = withBounds(schema, checks.bounds());
  if (dialect.isPatch) delete schema.default;
  const takesNull = entry.nullable || (dialect.isPatch && isOptional(checks));
  return takesNull ? orNull(schema, dialect) : schema;
}

/** A field's schema, and whether data has to have the field. */
function describeField(checks: Checks, dialect: Dialect): [JsonSchema, boolean] {
  const { entry } = checks;
  const { io, omitsDefaults, isPatch, requiresTags } = dialect;
  const { doc, derive, factory, hidden, required, convert, tag } = entry;
  const isOutput = io === 'output';
  const showsDefault =
    !(required || factory || derive || convert || hidden || omitsDefaults || isPatch || isOutput) &&
    tag === undefined;
  const isRequired =
    required ||
    (isOutput && (entry.default !== undefined || (!entry.optional && !!(factory ?? derive)))) ||
    (requiresTags && tag !== undefined);
  try {
    const schema = annotated(describeValue(checks, dialect), {
      ...(doc && { description: doc }),
      ...(hidden ? { writeOnly: true } : derive && { readOnly: true }),
      ...(showsDefault && defaultData(checks)),
    });
    if (!isRequired || isPatch) return [schema, false];
    const absent = schemaDefault(checks);
    return [schema, !absent || (isOutput && absent.value !== undefined)];
  } catch (error) {
    throw placed(error, checks);
  }
}

/**
 * A derived field in the input, which has to pass what was written. A language model may have to fill in every
 * key, with a type or `null`, so its schema has the field only where that type is simple.
 */
function describeIgnored({ entry, datatype }: Checks, dialect: Dialect): JsonSchema | undefined {
  const [type, other] = new Set(datatype?.sorts?.filter((sort) => sort !== 'null'));
  if (entry.hidden) return undefined;
  if (type && !other && type !== 'array' && type !== 'object')
    return orNull({ type, readOnly: true }, dialect);
  return isStandard(dialect) ? undefined : { readOnly: true };
}

export function describeRecord(shape: Shape, dialect: Dialect): JsonSchema {
  const { fields, storage, indexes } = shape;
  const all = checksOf(shape);
  const isInput = dialect.io === 'input';
  const isIgnored = ({ derive }: Entry): boolean => isInput && !!derive && !storage.tuple;
  const checksFor = ({ name }: Entry): Checks => all[indexes.get(name)!]!;
  const describe: DescribeField = (entry) =>
    isIgnored(entry)
      ? [describeIgnored(checksFor(entry), dialect)!, false]
      : describeField(checksFor(entry), dialect);
  // An array cannot skip an item.
  const isRefused = (entry: Entry, at: number): boolean =>
    !!dialect.isFromClient &&
    (storage.tuple ? fields.slice(0, at + 1) : [entry]).some(isStoredOnly);
  const keyed = fields.filter(
    (entry, at) =>
      !entry.rest &&
      !isRefused(entry, at) &&
      !(isIgnored(entry) && !describeIgnored(checksFor(entry), dialect)),
  );
  const { describe: asTuple } = storage as { describe?: typeof describeTuple };
  if (asTuple) return asTuple(keyed, describe, dialect);
  const described = keyed
    .filter((entry) => isInput || !entry.hidden)
    .map((entry) => [jsonKey(entry), ...describe(entry)] as const);
  const required = described.flatMap(([key, , isRequired]) => (isRequired ? [key] : []));
  const rest = fields.find((entry) => entry.rest && (isInput || !entry.hidden));
  return {
    type: 'object',
    properties: Object.fromEntries(described),
    ...(required.length && { required }),
    // What is written has the instance's other properties too.
    ...(isInput && dialect.unknown !== 'ignore' && { additionalProperties: false }),
    ...(rest && { additionalProperties: describe(rest)[0].additionalProperties }),
  };
}
