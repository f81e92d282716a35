// One level of a record as data, under the options of its fields and its sealer.
import { type Blueprint, jsonKey } from '../core/class/blueprint.js';
import { otherKeysOf } from '../core/class/json.js';
import type { Encoder, Encoding } from '../core/class/shape.js';
import { className, fieldMisuse } from '../core/value/errors.js';
import type { Dict, Value } from '../core/value/protocol.js';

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
  const isEncoded = (index: number): boolean => !!writers?.[index]!.encode;
  const rest = fields.find((entry) => entry.rest && !entry.hidden);

  const trim = (storage as { trimmerOf?: typeof trimmerOf }).trimmerOf?.(blueprint, writers);

  const encodeFields: Encoder = (record) => {
    const items: unknown[] = [];
    const entries: [string, unknown][] = [];
    for (let index = 0; index < fields.length; index++) {
      const entry = fields[index]!;
      if (entry.hidden) continue;
      const value = record[storage.tuple ? index : entry.name];
      const encode = writers?.[index]!.encode;
      const data = encode ? encode(value) : value;
      if (storage.tuple) items.push(data);
      else if (!entry.rest) entries.push([jsonKey(entry), data]);
      else for (const other of Object.entries(data as Dict)) entries.push(other);
    }
    if (storage.tuple) return (trim?.(items) ?? items) as unknown as Dict;
    // What a foreign parent keeps on the instance, such as an emitter's listeners, is not data.
    for (const key of options.base ? [] : otherKeysOf(record, blueprint.names))
      entries.push([key, record[key]]);
    return Object.fromEntries(entries);
  };

  const tags = storage.lock === Object.freeze ? [] : fields.filter(({ tag }) => tag !== undefined);
  function vetWithTags(record: Value): void {
    for (const { name, tag } of tags)
      if (record[name] !== tag)
        throw fieldMisuse(
          { label: className(record.constructor), name },
          'is a tag, and was changed. Build a record of the other class.',
        );
    writing?.vet?.(record);
  }

  let encoder: Encoder | undefined;
  let indexes: Map<string, number> | undefined;

  function indexAt(key: string): number | undefined {
    indexes ??= new Map(
      fields
        .filter((entry) => !entry.hidden && !entry.rest)
        .map((entry, at) => [
          storage.tuple ? `${at}` : jsonKey(entry),
          blueprint.indexes.get(entry.name)!,
        ]),
    );
    return indexes.get(key);
  }

  return {
    differs:
      !!options.base ||
      !!trim ||
      fields.some((entry, index) => entry.hidden || 'alias' in entry || isEncoded(index)),
    encode: (record) =>
      (encoder ??= writing?.fastEncoder(encodeFields, trim) ?? encodeFields)(record),
    vet: tags.length ? vetWithTags : writing?.vet,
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
