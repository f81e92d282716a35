import { sortOf } from '../../core/value/errors.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import { type Datatype, encoded, leaf, type TryDecoding } from '../datatype/datatype.js';
import { codecConversion } from '../decode/converter.js';
import { asyncMisuse, caught, isAbandoned, refuse } from '../issues/context.js';

/** How the user's own value is carried as another type. */
export interface Conversions {
  decode(data: unknown): unknown;
  encode(value: unknown): unknown;
  is?: ((value: unknown) => unknown) | undefined;
}

// Only decoding shows whether a codec's values have the JavaScript type of its data.
const tryDecoding: TryDecoding = (type, data, { unknown, coerce, isForm = false }, depth) => {
  const context = { issues: [], unknown, coerce, isForm, trial: { skipped: 0 } };
  const value = type.decode(data, context, depth);
  return context.issues.length ? undefined : { value, ...context.trial };
};

export function codecType(carrier: Datatype, { decode, encode, is }: Conversions): Datatype {
  /** With no `is`, any value passes. `null` is then the codec's own only if it comes back from its data. */
  function carriesNull(): boolean {
    try {
      return decode(encode(null)) === null;
    } catch {
      return false;
    }
  }
  const values = leaf({
    expected: 'a value of its codec',
    accepts: is ? (value) => !!is(value) : (value) => value !== undefined,
    encode: (value) =>
      value === null && !is && !carriesNull() ? null : encoded(carrier, encode(value)),
    describe: (dialect) => carrier.describe(dialect),
  });
  return {
    ...values,
    variant: 'codec',
    keepsPrimitives: false,
    get sorts() {
      return carrier.sorts;
    },
    get readForm() {
      return carrier.readForm;
    },
    alsoReads: carrier.alsoReads,
    whenUnsent: carrier.whenUnsent,
    innerTypes: () => [carrier],
    conversion: codecConversion(tryDecoding),
    decode(data, context, depth) {
      const { issues, trial } = context;
      const known = issues.length;
      const skipped = trial?.skipped;
      try {
        // JSON is always decoded, since a value may look just like its own data.
        const isJson = !isObject(data)
          ? typeof data !== 'bigint'
          : isPlain(data) || Array.isArray(data);
        if (!isJson && is?.(data)) return data;
        const carried = carrier.decode(data, context, depth);
        if (issues.length > known || trial?.skipped !== skipped) return undefined;
        const value = decode(carried);
        if (isAbandoned(value)) throw asyncMisuse('decode');
        if (trial) trial.isLookalike ||= sortOf(value) === sortOf(carried);
        return values.accepts(value) ? value : refuse(context, 'is not valid', data, 'custom');
      } catch (error) {
        return caught(context, error);
      }
    },
  };
}
