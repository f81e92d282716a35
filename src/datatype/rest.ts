// A dictionary as a `rest` field, whose entries stand at the level of its record.
import { isHalted, nest, type Context, type DecodeContext } from '../issues/context.js';
import { typeMisuse } from '../issues/misuse.js';
import { quote } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';
import { orNull } from './any-of.js';
import { isBlank } from './coerce.js';
import { encoded, readingOfNull, type Datatype, type WithoutAbsent } from './datatype.js';
import { describePart } from './dialect.js';

/** `taken` has the keys of the record's other fields. */
export function restType(dict: Datatype, taken: ReadonlySet<string>): Datatype {
  const item = dict.dictItem!;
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
      if (!kept || !Object.hasOwn(kept, key) || (given !== null && typeof given !== 'string'))
        continue;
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
      const schema = describePart(item, dialect);
      return { additionalProperties: dialect.isPatch ? orNull(schema, dialect) : schema };
    },
  };
}
