// A dictionary as the `rest` field of a record.
import { type Blueprint, type Entry, jsonKey } from '../../core/class/blueprint.js';
import { type Shape, shapeOf } from '../../core/class/shape.js';
import { fieldMisuse, quote } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import { defineData, type Dict, type Value } from '../../core/value/protocol.js';
import { isBlank } from '../datatype/coerce.js';
import { type Datatype, encoded, readingOfNull, type WithoutAbsent } from '../datatype/datatype.js';
import type { Jobs } from '../datatype/jobs.js';
import { type Context, type DecodeContext, isHalted, nest, typeMisuse } from '../issues/context.js';
import { describeType, orNull } from '../json-schema/dialect.js';

export function restProblem(options: Dict): string | false {
  if (options.alias !== undefined) return "a 'rest' field has no key of its own. Remove 'alias'.";
  const other = ['derive', 'optional', 'nullable'].find((key) => options[key]);
  if (other) return `'rest' and '${other}' conflict. Keep one.`;
  return (
    'default' in options &&
    options.default == null &&
    "a 'rest' field is empty by default. Remove 'default'."
  );
}

/** The keys of the other fields. It throws where a class can have no `rest` field. */
function keysBeside(entry: Entry, { fields, storage, label }: Blueprint): Set<string> {
  const first = fields.find((each) => each.rest)!;
  const problem = storage.tuple
    ? 'cannot be rest in an array, which has no keys. Use FrozenFields.'
    : entry !== first && `is a second rest field, after ${quote(first.name)}. Keep one.`;
  if (problem) throw fieldMisuse({ label, name: entry.name }, problem);
  return new Set(fields.filter((other) => other !== entry).map(jsonKey));
}

/** Adds a key that is not a field to those for a `rest` field. */
export function addOther(others: Dict, key: string, data: unknown): void {
  if (key === '__proto__') defineData(others, key, data);
  else others[key] = data;
}

function fieldsOfRecord(record: Value, names: readonly string[], { fields, indexes }: Shape): Dict {
  const source = shapeOf(record)!;
  const rest = fields.find((entry) => entry.rest);
  const isField = ([key]: [string, unknown]): boolean =>
    fields.some((entry) => entry !== rest && jsonKey(entry) === key);
  const named: [string, unknown][] = [];
  let others: [string, unknown][] = [];
  for (const name of names) {
    const from = source.fields[source.indexes.get(name)!];
    const entry = fields[indexes.get(name)!];
    // A field of the same name takes the dictionary whole.
    if (from?.rest && (!entry || entry.rest)) {
      others = Object.entries(record[name] as Dict);
      if (from.hidden && !rest?.hidden) others = others.filter(isField);
      continue;
    }
    const pair: [string, unknown] = [entry ? jsonKey(entry) : name, record[name]];
    // Nobody has asked for a hidden value to be written among the rest.
    if (!from?.hidden || !rest || rest.hidden || isField(pair)) named.push(pair);
  }
  // A field comes last, so that no key among the rest can take its place.
  return Object.fromEntries([...others, ...named]);
}

/** Its entries stand at the level of its record. */
export function restType(dict: Jobs, item: Datatype, entry: Entry, blueprint: Blueprint): Datatype {
  const taken = keysBeside(entry, blueprint);
  const { keepsPrimitives, accepts } = item;
  const takenIn = (value: unknown): string[] =>
    isPlain(value) ? Object.keys(value).filter((key) => taken.has(key)) : [];

  const refuseTaken = (context: Context, key: string): void =>
    void context.issues.push({ message: 'is the key of another field', keys: [key] });

  // This is worked out on first use, since a `() => T` may not be ready before.
  let takesNull: boolean | undefined;

  /** Each key is read as an `optional` field is. */
  function isAbsent(data: unknown, context: DecodeContext, isPatch: boolean): boolean {
    if (data === null) return (isPatch || context.coerce) && !(takesNull ??= !!readingOfNull(item));
    return data === undefined || (context.coerce && isBlank(data) && !item.keepsBlank);
  }

  const withoutAbsent: WithoutAbsent = (data, context, base) => {
    let [present, kept] = [data, base as Dict | undefined];
    for (const key in data) {
      const given = data[key];
      if (taken.has(key) || !isAbsent(given, context, !!base)) continue;
      if (present === data) present = { ...data };
      delete present[key];
      const clears = given === null || (typeof given === 'string' && !context.isHidden);
      if (!kept || !Object.hasOwn(kept, key) || !clears) continue;
      if (kept === base) kept = { ...kept };
      delete kept[key];
    }
    return [present, kept];
  };

  /** The data over the old entries. `keys` gets those that are left to decode. */
  function merged(given: Dict, base: unknown, context: DecodeContext, keys: string[]): Dict {
    const [data, kept] = withoutAbsent(given, context, base);
    for (const key of Object.keys(data)) {
      const value = data[key];
      if (taken.has(key)) refuseTaken(context, key);
      else if (!(keepsPrimitives && typeof value !== 'object' && accepts(value))) keys.push(key);
    }
    // A copy has each key as its own, so even `__proto__` can be assigned.
    return kept ? { ...kept, ...data } : keys.length ? { ...data } : data;
  }

  // This function is kept small, since deep data has its frame on the stack once for each level.
  function decode(data: unknown, context: DecodeContext, depth: number, base?: unknown): unknown {
    if (!isPlain(data)) return dict.check(data, context, depth);
    const keys: string[] = [];
    const result = merged(data, base, context, keys);
    for (let at = 0; at < keys.length && !isHalted(context); at++) {
      const known = context.issues.length;
      const key = keys[at]!;
      result[key] = item.decode(result[key], context, depth, (base as Dict | undefined)?.[key]);
      if (context.issues.length > known) nest(context, known, key);
    }
    return result;
  }

  return {
    ...dict,
    variant: 'rest',
    item,
    innerTypes: () => [item],
    accepts: (value) => dict.accepts(value) && !takenIn(value).length,
    check(value, context, depth) {
      for (const key of takenIn(value)) refuseTaken(context, key);
      return dict.check(value, context, depth - 1);
    },
    decode,
    withoutAbsent,
    addOther,
    fieldsOfRecord,
    encode(value) {
      // The dictionary can be changed after its check.
      for (const key in value as Dict)
        if (taken.has(key)) throw typeMisuse(`has ${quote(key)}, another field's key. Remove it.`);
      return encoded(dict, value);
    },
    merges: true,
    describe(dialect) {
      const schema = describeType(item, dialect);
      return { additionalProperties: dialect.isPatch ? orNull(schema, dialect) : schema };
    },
  };
}
