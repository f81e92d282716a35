import { expectedOne, parseDecimal, whyNoDecimal } from './coerce.js';
import { leaf } from './datatype.js';
import { refuse, type Reading } from '../issues/context.js';

// Turning text into a bigint takes more than linear time.
const MAX_DIGITS = 4300;

let limit: bigint | undefined;

function isInRange(value: unknown): boolean {
  limit ??= BigInt(`1${'0'.repeat(MAX_DIGITS)}`);
  return typeof value === 'bigint' && value < limit && value > -limit;
}

/** Reads a whole number, or says what is wrong with the data. */
function toBigInt(data: unknown, reading: Reading): bigint | string {
  const expected = 'a whole number as decimal text';
  const tooLong = `has more than ${MAX_DIGITS} digits`;
  if (typeof data === 'bigint') return tooLong;
  if (Number.isSafeInteger(data)) return BigInt(data as number);
  if (Number.isInteger(data)) return 'may have lost digits as a number, so it has to be text';
  if (typeof data !== 'string') return expectedOne(data, reading, expected);
  const decimal = (reading.coerce || /^-?\d+$/.test(data)) && parseDecimal(data);
  if (!decimal || decimal.exponent < 0) return whyNoDecimal(decimal ? '' : data, expected);
  const { isNegative, digits, exponent } = decimal;
  if (digits.length + exponent > MAX_DIGITS) return tooLong;
  const size = BigInt(digits + '0'.repeat(exponent));
  return isNegative ? -size : size;
}

export const bigIntegerType = /* @__PURE__ */ leaf({
  expected: 'a bigint of at most 4300 digits',
  sorts: ['string'],
  accepts: isInRange,
  parse(data, path, reading) {
    const result = toBigInt(data, reading);
    // Printing a bigint that is too long would be as slow as reading one.
    const shown = typeof data === 'bigint' ? '...' : data;
    return typeof result === 'string' ? refuse(reading, path, result, shown) : result;
  },
  write: String,
  describe: () => ({ type: 'string', pattern: `^-?[0-9]{1,${MAX_DIGITS}}$` }),
});
