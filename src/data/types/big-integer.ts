import { expectedOne, parseDecimal, whyNoDecimal } from '../datatype/coerce.js';
import { leaf } from '../datatype/datatype.js';
import { refuse, type DecodeContext } from '../issues/context.js';

// Turning text into a bigint takes more than linear time.
const MAX_DIGITS = 4300;

// An exponent may add as many zeros as any JavaScript number has. More would let short text take long.
const MAX_ZEROS = 308;
const TOO_LONG = 'has more than 4300 digits';
const WHOLE = /^-?\d+$/;

let range: [bigint, bigint] | undefined;

function isInRange(value: unknown): boolean {
  if (typeof value !== 'bigint') return false;
  range ??= [-(10n ** BigInt(MAX_DIGITS)), 10n ** BigInt(MAX_DIGITS)];
  return value > range[0] && value < range[1];
}

/** Reads a whole number, or says what is wrong with the data. */
function toBigInt(data: unknown, context: DecodeContext): bigint | string {
  const expected = 'a whole number as decimal text';
  if (typeof data === 'bigint') return TOO_LONG;
  if (Number.isSafeInteger(data)) return BigInt(data as number);
  if (Number.isInteger(data)) return 'may have lost digits as a number, so it has to be text';
  if (typeof data !== 'string') return expectedOne(data, context, expected);
  const isWhole = WHOLE.test(data);
  if (isWhole && data.length <= MAX_DIGITS) return BigInt(data);
  const decimal = (context.coerce || isWhole) && parseDecimal(data);
  if (!decimal || decimal.exponent < 0) return whyNoDecimal(data, expected);
  const { isNegative, digits, exponent } = decimal;
  if (digits.length + exponent > MAX_DIGITS) return TOO_LONG;
  if (exponent > data.length + MAX_ZEROS) return 'has too large an exponent. Write its digits out';
  const size = BigInt(digits + '0'.repeat(exponent));
  return isNegative ? -size : size;
}

export const bigIntegerType = /* @__PURE__ */ leaf({
  variant: 'whole',
  fromDigits: (digits) => digits.length <= MAX_DIGITS + 1 && BigInt(digits),
  expected: 'a bigint of at most 4300 digits',
  measure: 'number',
  sorts: ['string'],
  accepts: isInRange,
  parse(data, context) {
    const result = toBigInt(data, context);
    // Printing a bigint that is too long would be as slow as reading one.
    const shown = typeof data === 'bigint' ? '...' : data;
    return typeof result === 'string' ? refuse(context, result, shown) : result;
  },
  encode: String,
  describe: () => ({ type: 'string', pattern: `^-?[0-9]{1,${MAX_DIGITS}}$` }),
});
