// From one field's data to its value.
import { isBlank } from '../datatype/coerce.js';
import { unknownType } from '../datatype/instance.js';
import type { Context, DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { MISSING, type Checks } from '../shape/checks.js';
import type { Key } from '../shape/data-form.js';
import type { Value } from '../value/protocol.js';
import { conversionOf, Unconverted, type Conversion, type DecodeResult } from './converter.js';
import { reportMissing } from './keys.js';

/** The steps for one field of a plan. */
export interface FieldDecoder {
  readonly key: Key;
  readonly checks: Checks;
  /** Whether data stands for no value. */
  isAbsent(data: unknown, context: DecodeContext): boolean;
  /** Takes data or `MISSING`, and gives a value, `Unconverted`, `MISSING` or `INVALID`. */
  decode(data: unknown, context: DecodeContext, depth: number, base?: unknown): unknown;
  /** Takes what `decode` gave, and gives what to store on the instance. */
  prepare(decoded: unknown, self: Value, context: Context): unknown;
  readonly replace: Conversion['replace'];
}

export function fieldDecoder(checks: Checks, key: Key, decodeResult?: DecodeResult): FieldDecoder {
  const { entry, datatype, skips, report, reject } = checks;
  const { required, derive, convert: hasConverter } = entry;
  const type = datatype ?? unknownType;
  const whenAbsent = hasConverter ? undefined : type.whenAbsent;
  // An array has to write something in the place of an absent item.
  const nullIsAbsent = typeof key === 'number' && !!entry.optional && !entry.nullable;
  const { defer, replace, finish } = conversionOf(checks, key, decodeResult);

  function isAbsent(data: unknown, context: DecodeContext): boolean {
    if (data === undefined) return !required || !!whenAbsent;
    if (data === null) return nullIsAbsent;
    return data === MISSING || (context.coerce && isBlank(data) && !type.keepsBlank);
  }

  function decode(data: unknown, context: DecodeContext, depth: number, base?: unknown): unknown {
    if (derive) return MISSING;
    const known = context.issues.length;
    let value: unknown;
    try {
      if (isAbsent(data, context)) {
        if (!required) return MISSING;
        const absent = whenAbsent?.();
        if (absent) return absent.value;
        reportMissing(context);
      } else if (skips(data)) return data;
      else if (!hasConverter) value = type.decode(data, context, depth, base);
      else if (datatype || fitsDepth(data, context, depth))
        value = defer(data, context, depth, base);
    } catch (error) {
      report(error, undefined, context);
    }
    return context.issues.length > known ? reject(context, known, key) : value;
  }

  function prepare(decoded: unknown, self: Value, context: Context): unknown {
    if (decoded === MISSING) return checks.prepare(undefined, self, context, key);
    if (typeof decoded !== 'object' || !(decoded instanceof Unconverted)) return decoded;
    return finish(decoded, self, context as DecodeContext);
  }

  return { key, checks, isAbsent, decode, prepare, replace };
}
