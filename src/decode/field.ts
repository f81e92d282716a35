// From one field's data to its value.
import { isBlank } from '../datatype/coerce.js';
import { findPart, type Datatype } from '../datatype/datatype.js';
import { unknownType } from '../datatype/instance.js';
import type { Context, DecodeContext } from '../issues/context.js';
import { fitsDepth } from '../issues/depth.js';
import { MISSING, type Checks } from '../shape/checks.js';
import type { Key } from '../shape/data-form.js';
import type { Value } from '../value/protocol.js';
import { reportMissing } from './keys.js';

/** What has a converter to pass yet. A converter gets the record, so it has to wait for the instance. */
export class Unconverted {
  constructor(
    /** What the constructor gets. */
    readonly argument: unknown,
    /** The depth at which to decode the converter's result; unset if the argument is a value already. */
    readonly depth?: number,
    /** The value that a PATCH applies to. */
    readonly base?: unknown,
    /** What the argument decodes to as it stands, if that has been found out. */
    readonly decoded?: { value: unknown },
  ) {}
}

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
}

/** Decodes what a converter made of the `original` data. */
export type DecodeResult = (
  result: unknown,
  original: Unconverted,
  context: DecodeContext,
) => unknown;

/** A codec in a type, if it has one. */
export const codecIn = (type: Datatype | undefined): Datatype | undefined =>
  type && findPart(type, (part) => part.tryDecoding);

export function fieldDecoder(checks: Checks, key: Key, decodeResult?: DecodeResult): FieldDecoder {
  const { entry, datatype, skips, convert, report, reject } = checks;
  const { required, derive, convert: hasConverter } = entry;
  const type = datatype ?? unknownType;
  const whenAbsent = hasConverter ? undefined : type.whenAbsent;
  // An array has to write something in the place of an absent item.
  const nullIsAbsent = typeof key === 'number' && !!entry.optional && !entry.nullable;
  // Looked for on first use, past any `() => T`.
  let codec: Datatype | false | undefined;

  function isAbsent(data: unknown, context: DecodeContext): boolean {
    if (data === undefined) return !required || !!whenAbsent;
    if (data === null) return nullIsAbsent;
    return data === MISSING || (context.coerce && isBlank(data) && !type.keepsBlank);
  }

  // A converter cannot tell cents from euros, so where values look like data it gets a value, as in `new`.
  function defer(data: unknown, context: DecodeContext, depth: number, base: unknown): Unconverted {
    codec ??= codecIn(type) ?? false;
    const trial = codec ? codec.tryDecoding!(type, data, context, depth) : undefined;
    if (trial?.isLookalike) return new Unconverted(trial.value, undefined, base);
    // The converter may change an object in place.
    return new Unconverted(data, depth, base, typeof data === 'object' ? undefined : trial);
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

  function convertAndDecode(original: Unconverted, self: Value, context: DecodeContext): unknown {
    const { argument, depth, decoded } = original;
    const known = context.issues.length;
    try {
      const result = convert(argument, self);
      if (!datatype || skips(result)) return result;
      if (decoded && Object.is(result, argument)) return decoded.value;
      const value = decodeResult
        ? decodeResult(result, original, context)
        : type.decode(result, context, depth!);
      if (context.issues.length === known) return value;
    } catch (error) {
      report(error, self, context);
    }
    return reject(context, known, key);
  }

  function prepare(decoded: unknown, self: Value, context: Context): unknown {
    if (decoded === MISSING) return checks.prepare(undefined, self, context, key);
    if (typeof decoded !== 'object' || !(decoded instanceof Unconverted)) return decoded;
    return decoded.depth === undefined
      ? checks.prepare(decoded.argument, self, context, key)
      : convertAndDecode(decoded, self, context as DecodeContext);
  }

  return { key, checks, isAbsent, decode, prepare };
}
