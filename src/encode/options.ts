// What the options of fields and sealers change in a record's data. `Fields` ships without this file.
import { jsonKey } from '../shape/entry.js';
import { shapeOf, type Encoder, type Encoding, type Shape } from '../shape/shape.js';
import type { Dict } from '../value/protocol.js';

const encodeFields: Encoder = (record) => {
  const { fields, indexes, checks, engine, storage, options } = shapeOf(record)!;
  const entries = fields.flatMap((entry, index) => {
    if (entry.hidden) return [];
    const value = record[entry.name];
    return [[jsonKey(entry), engine ? engine.encodeField(checks![index]!, value) : value]];
  });
  if (storage.tuple) return entries.map((entry) => entry[1]) as unknown as Dict;
  // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
  if (!options.base) {
    for (const key of Object.keys(record)) if (!indexes.has(key)) entries.push([key, record[key]]);
  }
  return Object.fromEntries(entries);
};

export function encodingOf(shape: Shape): Encoding {
  const { fields, checks, options, storage, engine } = shape;
  const isEncoded = (index: number): boolean => !!checks?.[index]!.datatype?.encode;
  let encoder: Encoder | undefined;
  let indexes: Map<string, number> | undefined;

  function indexAt(key: string): number | undefined {
    indexes ??= new Map(
      fields
        .filter((entry) => !entry.hidden)
        .map((entry, at) => [
          storage.tuple ? `${at}` : jsonKey(entry),
          shape.indexes.get(entry.name)!,
        ]),
    );
    return indexes.get(key);
  }

  return {
    differs:
      !!options.base ||
      fields.some((entry, index) => entry.hidden || 'alias' in entry || isEncoded(index)),
    encode: (record) => (encoder ??= engine?.encoder(shape, encodeFields) ?? encodeFields)(record),
    nameAt: (key) => fields[indexAt(key)!]?.name,
    isCopy(record, key, data) {
      const index = indexAt(key);
      if (index === undefined || !isEncoded(index)) return false;
      const { name, derive } = fields[index]!;
      return !!derive || data !== record[name];
    },
  };
}
