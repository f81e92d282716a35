import { quote } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import { PRINTING, type Dict, type Value } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { isBlank } from '../datatype/coerce.js';
import { encoded, readingOfNull } from '../datatype/datatype.js';
import type { Datatype, Visit, WithoutAbsent } from '../datatype/datatype.js';
import type { Dialect, Jobs } from '../datatype/jobs.js';
import { dictForm, formEntries } from '../form/entries.js';
import { isHalted, nest, refuse, typeMisuse } from '../issues/context.js';
import type { Context, DecodeContext } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';
import { describeType, orNull } from '../json-schema/dialect.js';

/** Visits each value of an object. It gives the object itself if no value changes. */
export function eachValue<C extends Context>(
  visit: Visit<C>,
  dict: unknown,
  context: C,
  depth: number,
): Dict | undefined {
  if (!isPlain(dict)) return refuse(context, 'expected a plain object', dict);
  if (!hasRoom(context, depth)) return undefined;
  const { issues } = context;
  let result = dict;
  for (const key of Object.keys(dict)) {
    const given = dict[key];
    const known = issues.length;
    const value = visit(given, context, depth + 1);
    if (issues.length > known) {
      nest(context, known, key);
      if (isHalted(context)) break;
    } else if (!Object.is(value, given)) {
      // The copy has each key as its own, so even `__proto__` can be assigned.
      if (result === dict) result = { ...dict };
      result[key] = value;
    }
  }
  return result;
}

/** The entries that some input offers to a dictionary, as a plain object where it has any. */
export function dictIn(
  item: Datatype,
  input: unknown,
  context: DecodeContext,
  depth: number,
): unknown {
  const { coerce, issues } = context;
  if (!coerce && isPlain(input)) return input;
  const entries = formEntries(input);
  const known = issues.length;
  const data = entries ? dictForm(item)(entries, context, depth) : input;
  if (issues.length > known) return {};
  // A driver's row, or `process.env`, has a class of its own.
  const isKeyed =
    Object.prototype.toString.call(data) === '[object Object]' && !(data as Value)[PRINTING];
  if (!isKeyed) return data;
  const dropsBlank = coerce && !item.keepsBlank;
  return Object.fromEntries(
    Object.entries(data as Dict).filter(([, value]) => !(dropsBlank && isBlank(value))),
  );
}

export function encodeEntries(item: Datatype, given: Iterable<[string, unknown]>): Dict {
  const entries = [...given];
  for (let at = 0; at < entries.length; at++) entries[at]![1] = encoded(item, entries[at]![1]);
  return Object.fromEntries(entries);
}

export const describeDict = (item: Datatype, dialect: Dialect): JsonSchema => ({
  type: 'object',
  additionalProperties: item.describe(dialect),
});

/** A dictionary whose entries stand at the level of its record. `taken` has the other fields' keys. */
function restType(dict: Jobs, item: Datatype, taken: Set<string>): Datatype {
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

export function dictType(item: Datatype): Datatype {
  const type: Datatype = {
    variant: 'dict',
    expected: 'a plain object',
    measure: 'entry',
    sorts: ['object'],
    innerTypes: () => [item],
    item,
    asRest: (taken) => restType(type, item, taken),
    holds: isPlain,
    readForm: dictForm(item),
    accepts: (dict) => isPlain(dict) && Object.values(dict).every((value) => item.accepts(value)),
    check: (dict, context, depth) => eachValue(item.check, dict, context, depth),
    decode: (data, context, depth) =>
      eachValue(item.decode, dictIn(item, data, context, depth), context, depth),
    encode: item.encode && ((dict) => encodeEntries(item, Object.entries(dict as Dict))),
    describe: (dialect) => describeDict(item, dialect),
  };
  return type;
}
