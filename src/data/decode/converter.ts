// A field with a converter. The converter gets the data, and its result is decoded. But it cannot tell
// cents from euros, so where a codec's values look like its data it works on values, as in `new`.
import type { Dict, Value } from '../../core/value/protocol.js';
import type { Checks } from '../checks/checks.js';
import { findVariant, type OfVariant, type Trial } from '../datatype/datatype.js';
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

export function conversionOf(
  checks: Checks,
  key: PropertyKey,
  decodeResult?: DecodeResult,
): Conversion {
  const { datatype, skips, convert, report, reject } = checks;
  const type = datatype!;
  // This is worked out on first use, since a `() => T` may not be ready before.
  let codec: OfVariant<'codec'> | false | undefined;

  function tryDecoding(data: unknown, context: DecodeContext, depth: number): Trial | undefined {
    codec ??= findVariant(datatype, 'codec') ?? false;
    return codec ? codec.tryDecoding(type, data, context, depth) : undefined;
  }

  function defer(data: unknown, context: DecodeContext, depth: number, base: unknown): Unconverted {
    if (datatype?.variant === 'rest')
      [data, base] = datatype.withoutAbsent(data as Dict, context, base);
    const trial = tryDecoding(data, context, depth);
    if (!trial?.isLookalike) return new Unconverted(data, depth, base, trial);
    const value = trial.skipped ? type.decode(data, context, depth, base) : trial.value;
    return new Unconverted(value, undefined, base);
  }

  function replace(original: Unconverted, argument: unknown, context: DecodeContext): unknown {
    const { depth, base, trial } = original;
    if (depth === undefined || !tryDecoding(argument, context, depth)?.isLookalike)
      return new Unconverted(argument, depth, base);
    // The constructor has passed on a value. If it made that from invalid data, the units are unknown.
    const known = context.issues.length;
    if (!trial && original.argument != null) type.decode(original.argument, context, depth);
    return context.issues.length > known
      ? reject(context, known, key)
      : new Unconverted(argument, undefined, base);
  }

  function valueOf(result: unknown, original: Unconverted, context: DecodeContext): unknown {
    const { argument, trial } = original;
    const depth = original.depth!;
    // Only a primitive is sure to be the same, since a converter may change an object in place.
    const isSame = typeof argument !== 'object' && Object.is(result, argument);
    if (isSame && trial && !trial.skipped) return trial.value;
    // Data that met no codec, such as `[]` or `null`, was a value as well. Then the result has to tell.
    const wasValue = trial ? trial.isLookalike === undefined : argument == null;
    if (wasValue && tryDecoding(result, context, depth)?.isLookalike)
      return type.check(result, context, depth);
    return decodeResult
      ? decodeResult(result, original, context)
      : type.decode(result, context, depth);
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
