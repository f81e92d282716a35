// A record as the data for another. Its fields hold values, which must not be decoded a second time.
import { otherKeysOf } from '../../core/class/json.js';
import { type Shape, shapeOf } from '../../core/class/shape.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import type { CheckedShape } from '../checks/checks.js';
import { findVariant, innerTypesOf, type OfVariant } from '../datatype/datatype.js';
import type { ReadForm } from '../datatype/jobs.js';
import { formEntries } from '../form/entries.js';
import { type Context, type DecodeContext, nest } from '../issues/context.js';
import { conceal } from '../issues/hidden.js';
import { type CodecConversion, Unconverted } from './converter.js';
import type { FieldDecoder } from './field-decoder.js';
import type { Plan } from './plan.js';

const restIndexIn = ({ fields }: Shape): number => fields.findIndex((entry) => entry.rest);

/** A record has its fields under their names, where data for `shape` has them under their aliases. */
export function fieldsOfRecord(record: Value, shape: Shape): Dict {
  const { fields, indexes } = shape;
  const source = shapeOf(record)!;
  // A tuple of another class is an array like any other.
  if (source.storage.tuple && source.fields[0] !== fields[0]) return record;
  const names =
    source.storage.tuple || source.options.base
      ? source.names
      : [...source.names, ...otherKeysOf(record, source.names)];
  const rest = [shape, source]
    .map((each: CheckedShape) => each.checks?.[restIndexIn(each)]?.datatype)
    .find(Boolean);
  if (rest) return (rest as OfVariant<'rest'>).fieldsOfRecord(record, names, shape);
  const keyOf = (name: string): string => fields[indexes.get(name)!]?.alias ?? name;
  return Object.fromEntries(names.map((name) => [keyOf(name), record[name]]));
}

/** A form or a record as plain data for `shape`. */
export function dataIn(
  shape: Shape,
  readForm: ReadForm,
  input: unknown,
  context: DecodeContext,
  depth: number,
  base?: unknown,
): Dict {
  const entries = formEntries(input);
  if (entries) return readForm(entries, context, depth, base) as Dict;
  return shapeOf(input) ? fieldsOfRecord(input as Value, shape) : (input as Dict);
}

/** The field of `source` that gives a field its data: the one at its place, of its name, or named as its alias. */
function indexIn(source: Shape, { key, checks }: FieldDecoder): number {
  if (typeof key === 'number') return key;
  const named = source.indexes.get(checks.name) ?? source.indexes.get(key as string);
  return checks.entry.rest ? restIndexIn(source) : (named ?? restIndexIn(source));
}

/** Adapts a field's decoder to data that is a record of shape `source`, if there is one. */
export function fromRecord(field: FieldDecoder, source: CheckedShape | undefined): FieldDecoder {
  const { entry, datatype } = field.checks;
  if (!source || entry.derive) return field;
  const index = indexIn(source, field);
  const from = source.fields[index];
  // What a `rest` field of `Unknown` holds has never been decoded.
  const isRaw =
    from?.rest && innerTypesOf(source.checks![index]!.datatype!)[0]!.variant === 'unknown';
  if (!entry.rest && (!from || isRaw)) return field;
  const hasSchema = findVariant(datatype, 'schema');
  // Two classes that share a declaration have a field each, but only one conversion between them.
  const isConverted =
    from?.type === entry.type && (entry.convert ? from?.convert === entry.convert : hasSchema);
  const codec = findVariant(datatype, 'codec')?.conversion as CodecConversion | undefined;
  const givers = (entry.rest ? source.checks : source.checks?.slice(index, index + 1)) ?? [];
  return {
    ...field,
    decode(data, context, depth, base) {
      if (field.isAbsent(data, context)) return field.decode(data, context, depth, base);
      // The source may let `null` or `undefined` pass where this field does not.
      if (isConverted && (data != null || !source.checks![index]!.skips(data))) return data;
      return !codec || codec.isData(datatype!, givers, data, context, depth)
        ? field.decode(data, context, depth, base)
        : new Unconverted(data, undefined, base);
    },
  };
}

/** Keeps the values that are hidden in `source` out of the issues from index `known` on. */
export function keepSecrets(
  { fields }: Plan,
  source: Shape,
  context: Context,
  known: number,
): void {
  const { issues } = context;
  for (const field of fields) {
    if (!source.fields[indexIn(source, field)]?.hidden) continue;
    const all = issues.splice(known);
    // Far down the list an issue has no keys, but then it is only counted.
    const own = all.filter(({ keys }) => keys.at(-1) === field.key);
    issues.push(...all.filter(({ keys }) => keys.at(-1) !== field.key));
    const first = issues.length;
    issues.push(...own);
    conceal(context, first);
    nest(context, first, field.key);
  }
}
