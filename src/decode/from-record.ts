// A record as the data for another. Its fields hold values, which must not be decoded a second time.
import { findPart } from '../datatype/datatype.js';
import { jsonKey } from '../shape/entry.js';
import { shapeOf, type Shape } from '../shape/shape.js';
import type { Dict, Value } from '../value/protocol.js';
import { codecIn, Unconverted, type FieldDecoder } from './field.js';

/** A record has its fields under their names, where data for `shape` has them under their aliases. */
export function fieldsOfRecord(record: Value, { fields, indexes }: Shape): Dict {
  const source = shapeOf(record)!;
  // A tuple of another class is an array like any other.
  if (source.storage.tuple && source.fields[0] !== fields[0]) return record;
  return Object.fromEntries(
    (source.storage.tuple || source.options.base ? source.names : Object.keys(record)).map(
      (name) => {
        const entry = fields[indexes.get(name)!];
        return [entry ? jsonKey(entry) : name, record[name]];
      },
    ),
  );
}

/** Adapts a field's decoder to data that is a record of shape `source`, if there is one. */
export function fromRecord(field: FieldDecoder, source: Shape | undefined): FieldDecoder {
  const { entry, datatype } = field.checks;
  const index = typeof field.key === 'number' ? field.key : source?.indexes.get(entry.name);
  const from = source?.fields[index!];
  if (!from || entry.derive) return field;
  const hasSchema = datatype && findPart(datatype, (part) => part.whenAbsent);
  const isConverted = entry.convert ? from === entry : hasSchema && from.type === entry.type;
  const codec = codecIn(datatype);
  const isFromCodec = codecIn(source.checks?.[index!]!.datatype);
  return {
    ...field,
    decode(data, context, depth, base) {
      if (field.isAbsent(data, context)) return field.decode(data, context, depth, base);
      if (isConverted) return data;
      // For a codec, only what cannot be one of its values is taken for data.
      const isData =
        !codec ||
        (!isFromCodec &&
          codec.tryDecoding!(datatype!, data, context, depth)?.isLookalike === false);
      return isData
        ? field.decode(data, context, depth, base)
        : new Unconverted(data, undefined, base);
    },
  };
}
