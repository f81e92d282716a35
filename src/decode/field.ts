// From one field's data to its value.
import { unknownType } from '../datatype/instance.js';
import type { Context, DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { MISSING, type Checks } from '../shape/checks.js';
import type { Value } from '../value/protocol.js';
import { absenceOf, schemaDefault, type Absence } from './absence.js';
import { conversionOf, Unconverted, type Conversion, type DecodeResult } from './converter.js';
import { reportMissing } from './keys.js';

/** The steps for one field of a plan. */
export interface FieldDecoder extends Omit<Absence, 'isNull'> {
  /** Its place in the data, or `NO_KEY`. */
  readonly key: PropertyKey;
  readonly checks: Checks;
  /** Takes data or `MISSING`, and gives a value, `Unconverted`, `MISSING` or `INVALID`. */
  decode(data: unknown, context: DecodeContext, depth: number, base?: unknown): unknown;
  /** Takes what `decode` gave, and gives what to store on the instance. */
  prepare(decoded: unknown, self: Value, context: Context): unknown;
  readonly replace: Conversion['replace'];
}

export function fieldDecoder(
  checks: Checks,
  key: PropertyKey,
  decodeResult?: DecodeResult,
): FieldDecoder {
  const { entry, datatype, skips, report, reject } = checks;
  const { required, derive, convert: hasConverter } = entry;
  const type = datatype ?? unknownType;
  const { isAbsent, isNull, cleared } = absenceOf(checks, typeof key === 'number');
  const { defer, replace, finish } = conversionOf(checks, key, decodeResult);

  function decode(data: unknown, context: DecodeContext, depth: number, base?: unknown): unknown {
    if (derive) return MISSING;
    const known = context.issues.length;
    let value: unknown;
    try {
      if (isAbsent(data, context)) {
        if (data !== MISSING && isNull(data)) return null;
        if (!required) return MISSING;
        const absent = schemaDefault(checks);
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

  return { key, checks, isAbsent, cleared, decode, prepare, replace };
}
