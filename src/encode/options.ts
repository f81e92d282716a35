// What the options of fields and sealers change in a record's data. `Fields` ships without this file.
import { jsonKey } from '../shape/entry.js';
import { shapeOf, type Encoder, type Encoding, type Shape } from '../shape/shape.js';
import type { Dict } from '../value/protocol.js';
import { mayEndEarly, withoutAbsentTail } from './tuple.js';

const encodeFields: Encoder = (record) => {
  const shape = shapeOf(record)!;
  const { fields, indexes, checks, engine, storage, options } = shape;
  const items: unknown[] = [];
  const entries: [string, unknown][] = [];
  for (let index = 0; index < fields.length; index++) {
    const entry = fields[index]!;
    if (entry.hidden) continue;
    const value = record[storage.tuple ? index : entry.name];
    const data = engine ? engine.encodeField(checks![index]!, value) : value;
    if (storage.tuple) items.push(data);
    else if (!entry.rest) entries.push([jsonKey(entry), data]);
    else for (const other of Object.entries(data as Dict)) entries.push(other);
  }
  if (storage.tuple) return withoutAbsentTail(shape, items) as unknown as Dict;
  // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
  if (!options.base) {
    for (const key of Object.keys(record)) if (!indexes.has(key)) entries.push([key, record[key]]);
  }
  return Object.fromEntries(entries);
};

export function encodingOf(shape: Shape): Encoding {
  const { fields, checks, options, storage, engine } = shape;
  const isEncoded = (index: number): boolean => !!checks?.[index]!.datatype?.encode;
  const rest = fields.find((entry) => entry.rest && !entry.hidden);
  let encoder: Encoder | undefined;
  let indexes: Map<string, number> | undefined;

  function indexAt(key: string): number | undefined {
    indexes ??= new Map(
      fields
        .filter((entry) => !entry.hidden && !entry.rest)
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
      (!!storage.tuple && mayEndEarly(shape)) ||
      fields.some((entry, index) => entry.hidden || 'alias' in entry || isEncoded(index)),
    encode: (record) => (encoder ??= engine?.encoder(shape, encodeFields) ?? encodeFields)(record),
    nameAt: (key) => (fields[indexAt(key)!] ?? rest)?.name,
    isCopy(record, key, data) {
      const index = indexAt(key);
      if (index === undefined) return !!rest && data !== ((record[rest.name] as Dict)[key] ?? data);
      if (!isEncoded(index)) return false;
      const { name, derive } = fields[index]!;
      return !!derive || data !== record[name];
    },
  };
}
