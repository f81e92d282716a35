// From one field's data to its value.
import { isStoredOnly, MISSING } from '../../core/class/blueprint.js';
import type { Value } from '../../core/value/protocol.js';
import { type Checks, isOptional, isRequired, schemaDefault } from '../checks/checks.js';
import { isBlank } from '../datatype/coerce.js';
import { readingOfNull } from '../datatype/datatype.js';
import type { Context, DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { type Conversion, conversionOf, type DecodeResult, Unconverted } from './converter.js';
import { reportMissing } from './notation.js';
import { unknownType } from './unknown.js';

/** How one field reads data that stands for no value: a missing key, `null`, or blank text. */
interface Absence {
  isAbsent(data: unknown, context: DecodeContext): boolean;
  /** Whether absent data is blank, and the field holds `null` for it. */
  isNull(data: unknown): boolean;
  /** What a PATCH stores for data that clears the field; `MISSING` for any other data. */
  cleared(data: unknown, context: DecodeContext): null | undefined | typeof MISSING;
}

/** `isItem` is set for a place in an array, which has to write `null` for an absent value. */
function absenceOf(checks: Checks, isItem: boolean): Absence {
  const { entry, datatype = unknownType, skips } = checks;
  const takesUndefined = !entry.required || (!entry.convert && datatype.variant === 'schema');
  const itemIsOptional = isItem && !!entry.optional && !entry.nullable;

  // This is worked out on first use, since a `() => T` may not be ready before.
  let facts: { isOptional: boolean; takesNull: boolean; holdsNull: boolean } | undefined;
  function known(): NonNullable<typeof facts> {
    const reading = skips(null) ? { value: null } : readingOfNull(datatype);
    return (facts = {
      isOptional: isOptional(checks),
      takesNull: !!reading,
      holdsNull: reading?.value === null,
    });
  }

  function nullIsAbsent(): boolean {
    const { isOptional, takesNull } = facts ?? known();
    return isOptional && !takesNull;
  }

  const isBlankFor = (data: unknown, context: DecodeContext): boolean =>
    context.coerce && isBlank(data) && !datatype.keepsBlank;

  return {
    isAbsent(data, context) {
      if (data === undefined) return takesUndefined;
      if (data === null) return itemIsOptional || ((isItem || context.coerce) && nullIsAbsent());
      return data === MISSING || isBlankFor(data, context);
    },
    isNull(data) {
      if (!isBlank(data)) return false;
      return (facts ?? known()).holdsNull && (skips(undefined) || isRequired(checks));
    },
    cleared(data, context) {
      if (data === null) return nullIsAbsent() ? undefined : MISSING;
      // A form never shows a hidden value, and a file input with nothing chosen leaves the old file alone.
      if (context.isHidden || typeof data !== 'string' || !isBlankFor(data, context))
        return MISSING;
      const { isOptional, holdsNull } = facts ?? known();
      return holdsNull ? null : isOptional ? undefined : MISSING;
    },
  };
}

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
  const isFixed = isStoredOnly(entry);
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
      } else if (isFixed && context.isFromClient) {
        const message = 'cannot be set. To read a stored record, use schemaOf(T, { stored: true })';
        context.issues.push({ message, keys: [], code: 'readonly' });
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
