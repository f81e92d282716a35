// One level of a record as data, under the options of its fields and its sealer.
import { type Blueprint, type Entry, jsonKey } from '../core/class/blueprint.js';
import { otherKeysOf } from '../core/class/json.js';
import type { Encoder, Encoding } from '../core/class/shape.js';
import type { Dict } from '../core/value/protocol.js';

/** What a field's type adds to writing it. */
interface FieldWriter {
  /** Turns a value into data, where `JSON.stringify` would not do that right by itself. */
  readonly encode: ((value: unknown) => unknown) | undefined;
  /** Set for a schema: whether it reads a missing key as `undefined`. This runs the schema. */
  readonly isOptional: (() => boolean) | undefined;
}

/** Takes the absent items off the end of a tuple's data. */
export type Trim = (items: unknown[]) => unknown[];

/** What the types of a class's fields add to writing it. */
export interface TypedWriting {
  readonly writers: readonly FieldWriter[];
  readonly vet: Encoding['vet'];
  fastEncoder(general: Encoder, trim?: Trim): Encoder | undefined;
}

/** Nothing for a tuple that always has all of its items. Its storage brings this. */
export function trimmerOf(
  { fields }: Blueprint,
  writers?: TypedWriting['writers'],
): Trim | undefined {
  /** Whether a field holds `undefined` when it is read from data that lacks it. */
  function readsAsUndefined(index: number): boolean {
    const entry = fields[index]!;
    if (entry.required) return !!writers?.[index]!.isOptional?.();
    return entry.default === undefined && !entry.factory;
  }

  const trim: Trim = (items) => {
    for (let index = fields.length - 1; index >= 0; index--) {
      if (fields[index]!.hidden) continue;
      if (items[items.length - 1] !== undefined || !readsAsUndefined(index)) break;
      items.pop();
    }
    return items;
  };

  const last = fields.length - 1;
  return last >= 0 && (writers?.[last]!.isOptional ?? readsAsUndefined(last)) ? trim : undefined;
}

export function encodingOf(blueprint: Blueprint, writing?: TypedWriting): Encoding {
  const { fields, options, storage } = blueprint;
  const writers = writing?.writers;
  const isEncoded = ({ name }: Entry): boolean => !!writers?.[blueprint.indexes.get(name)!]!.encode;
  const rest = fields.find((entry) => entry.rest && !entry.hidden);

  const trim = (storage as { trimmerOf?: typeof trimmerOf }).trimmerOf?.(blueprint, writers);

  const encodeFields: Encoder = (record) => {
    const entries: [string, unknown][] = [];
    for (let index = 0; index < fields.length; index++) {
      const entry = fields[index]!;
      if (entry.hidden) continue;
      const value = record[blueprint.keys[index]!];
      const encode = writers?.[index]!.encode;
      const data = encode ? encode(value) : value;
      if (!entry.rest) entries.push([jsonKey(entry), data]);
      else for (const other of Object.entries(data as Dict)) entries.push(other);
    }
    const items = storage.tuple && entries.map(([, data]) => data);
    if (items) return (trim?.(items) ?? items) as unknown as Dict;
    // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
    for (const key of options.base ? [] : otherKeysOf(record, blueprint.names))
      entries.push([key, record[key]]);
    return Object.fromEntries(entries);
  };

  let encoder: Encoder | undefined;
  const byKey = new Map(
    fields
      .filter((entry) => !entry.hidden && !entry.rest)
      .map((entry, at) => [storage.tuple ? `${at}` : jsonKey(entry), entry]),
  );

  return {
    differs:
      !!options.base ||
      !!trim ||
      fields.some((entry) => entry.hidden || 'alias' in entry || isEncoded(entry)),
    encode: (record) =>
      (encoder ??= writing?.fastEncoder(encodeFields, trim) ?? encodeFields)(record),
    vet: writing?.vet,
    nameAt: (key) => (byKey.get(key) ?? rest)?.name,
    isCopy(record, key, data) {
      const entry = byKey.get(key);
      if (!entry) return !!rest && data !== ((record[rest.name] as Dict)[key] ?? data);
      return isEncoded(entry) && (!!entry.derive || data !== record[entry.name]);
    },
  };
}
