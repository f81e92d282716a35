// A field with a converter. The converter gets the data, and its result is decoded. But it cannot tell
// cents from euros, so where a codec's values look like its data it works on values, as in `new`.
import type { Dict, Value } from '../../core/value/protocol.js';
import type { Checks } from '../checks/checks.js';
import { type Datatype, findVariant, type Trial, type TryDecoding } from '../datatype/datatype.js';
import type { DecodeContext } from '../issues/context.js';

/** What has a converter to pass yet. A converter gets the record, so it has to wait for the instance. */
export class Unconverted {
  constructor(
    /** What the constructor gets. */
    readonly argument: unknown,
    /** The depth at which to decode the converter's result; unset if the argument is a value already. */
    readonly depth?: number,
    /** The value that a PATCH applies to. */
    readonly base?: unknown,
    /** What came of decoding the argument as it stands, if it has a codec and is valid. */
    readonly trial?: Trial,
  ) {}
}

/** Decodes what a converter made of the `original` data. */
export type DecodeResult = (
  result: unknown,
  original: Unconverted,
  context: DecodeContext,
) => unknown;

export interface Conversion {
  defer(data: unknown, context: DecodeContext, depth: number, base: unknown): Unconverted;
  /** Takes the argument that the user's constructor passed on in place of the `original` one. */
  replace(original: Unconverted, argument: unknown, context: DecodeContext): unknown;
  /** Gives the value to store, or `INVALID`. */
  finish(original: Unconverted, self: Value, context: DecodeContext): unknown;
}

/** What a codec changes in that. It brings this itself, so that other bundles ship without it. */
export interface CodecConversion {
  /** Whether a record's field, which has one of these checks, is data. Only what cannot be a value is taken for that. */
  isData(
    type: Datatype,
    givers: readonly Checks[],
    data: unknown,
    context: DecodeContext,
    depth: number,
  ): unknown;
  defer(type: Datatype, original: Unconverted, context: DecodeContext): Unconverted;
  /** Whether the argument that a constructor has passed on is a value. It reports if its units are unknown. */
  isValue(
    type: Datatype,
    original: Unconverted,
    argument: unknown,
    context: DecodeContext,
  ): boolean;
  /** The value for a converter's result, unless that has to be decoded. */
  valueOf(
    type: Datatype,
    original: Unconverted,
    result: unknown,
    context: DecodeContext,
  ): [unknown] | undefined;
}

export const codecConversion = (tryDecoding: TryDecoding): CodecConversion => ({
  isData(type, givers, data, context, depth) {
    if (givers.some(({ datatype }) => findVariant(datatype, 'codec'))) return false;
    const trial = tryDecoding(type, data, context, depth);
    return trial && !trial.skipped && !trial.isLookalike;
  },
  defer(type, { argument, depth, base }, context) {
    const trial = tryDecoding(type, argument, context, depth!);
    if (!trial?.isLookalike) return new Unconverted(argument, depth, base, trial);
    const value = trial.skipped ? type.decode(argument, context, depth!, base) : trial.value;
    return new Unconverted(value, undefined, base);
  },
  isValue(type, { argument: data, depth, trial }, argument, context) {
    if (!tryDecoding(type, argument, context, depth!)?.isLookalike) return false;
    if (!trial && data != null) type.decode(data, context, depth!);
    return true;
  },
  valueOf(type, { argument, depth, trial }, result, context) {
    // Only a primitive is sure to be the same, since a converter may change an object in place.
    const isSame = typeof argument !== 'object' && Object.is(result, argument);
    if (isSame && trial && !trial.skipped) return [trial.value];
    // Data that met no codec, such as `[]` or `null`, was a value as well. Then the result has to tell.
    const wasValue = trial ? trial.isLookalike === undefined : argument == null;
    const isValue = wasValue && tryDecoding(type, result, context, depth!)?.isLookalike;
    return isValue ? [type.check(result, context, depth!)] : undefined;
  },
});

export function conversionOf(
  checks: Checks,
  key: PropertyKey,
  decodeResult?: DecodeResult,
): Conversion {
  const { datatype, skips, convert, report, reject } = checks;
  const type = datatype!;
  // This is worked out on first use, since a `() => T` may not be ready before.
  let codec: CodecConversion | undefined | null;

  function defer(data: unknown, context: DecodeContext, depth: number, base: unknown): Unconverted {
    if (codec === undefined)
      codec = (findVariant(datatype, 'codec')?.conversion as CodecConversion) ?? null;
    if (datatype?.variant === 'rest')
      [data, base] = datatype.withoutAbsent(data as Dict, context, base);
    const original = new Unconverted(data, depth, base);
    return codec ? codec.defer(type, original, context) : original;
  }

  function replace(original: Unconverted, argument: unknown, context: DecodeContext): unknown {
    const { depth, base } = original;
    const known = context.issues.length;
    const isValue = depth === undefined || codec?.isValue(type, original, argument, context);
    return context.issues.length > known
      ? reject(context, known, key)
      : new Unconverted(argument, isValue ? undefined : depth, base);
  }

  function valueOf(result: unknown, original: Unconverted, context: DecodeContext): unknown {
    const found = codec?.valueOf(type, original, result, context);
    if (found) return found[0];
    return decodeResult
      ? decodeResult(result, original, context)
      : type.decode(result, context, original.depth!);
  }

  function finish(original: Unconverted, self: Value, context: DecodeContext): unknown {
    if (original.depth === undefined) return checks.prepare(original.argument, self, context, key);
    const known = context.issues.length;
    try {
      const result = convert(original.argument, self);
      const value = !datatype || skips(result) ? result : valueOf(result, original, context);
      if (context.issues.length === known) return value;
    } catch (error) {
      report(error, self, context);
    }
    return reject(context, known, key);
  }

  return { defer, replace, finish };
}
