// What the options of fields and sealers change in a record's data. `Fields` ships without this file.
import { jsonKey, type Entry } from '../shape/entry.js';
import { shapeOf, type Encoder, type Encoding, type Shape } from '../shape/shape.js';
import type { Dict } from '../value/protocol.js';

/** Whether a field holds `undefined` when it is read from data that lacks it. */
function readsAsUndefined(shape: Shape, entry: Entry): boolean {
  if (!entry.required) return entry.default === undefined && !entry.factory;
  const absent = shape.checks?.[shape.indexes.get(entry.name)!]!.datatype?.whenAbsent?.();
  return !!absent && absent.value === undefined && !entry.convert;
}

/** A tuple's array ends at its last item that is not absent. */
function withoutAbsentTail(shape: Shape, items: unknown[]): unknown[] {
  const shown = shape.fields.filter((entry) => !entry.hidden);
  while (
    items.length &&
    items.at(-1) === undefined &&
    readsAsUndefined(shape, shown[items.length - 1]!)
  )
    items.pop();
  return items;
}

const encodeFields: Encoder = (record) => {
  const shape = shapeOf(record)!;
  const { fields, indexes, checks, engine, storage, options } = shape;
  const entries = fields.flatMap((entry, index) => {
    if (entry.hidden) return [];
    const value = record[entry.name];
    const data = engine ? engine.encodeField(checks![index]!, value) : value;
    return entry.rest ? Object.entries(data as Dict) : [[jsonKey(entry), data]];
  });
  if (storage.tuple)
    return withoutAbsentTail(
      shape,
      entries.map((entry) => entry[1]),
    ) as unknown as Dict;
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
  const last = storage.tuple && fields.at(-1);
  // A schema is not run until a record is written.
  const mayEndEarly =
    last &&
    (last.required ? !!checks?.at(-1)!.datatype?.whenAbsent : readsAsUndefined(shape, last));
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
      !!mayEndEarly ||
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
