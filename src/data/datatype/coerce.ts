// How text and database values are read under `coerce`.
import { isObject } from '../../core/value/kind.js';
import { refuse, type DecodeContext } from '../issues/context.js';
import type { Accepts, Decode } from './jobs.js';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
// A number holds any 15 digits.
const SHORT_DECIMAL = /^-?(?:\d{1,15}|\d{1,9}\.\d{1,6})$/;

/** What all spellings of a number share. */
interface Decimal {
  isNegative: boolean;
  /** Without zeros at either end. */
  digits: string;
  exponent: number;
}

/** Text without the space around it, and with a typographic minus made plain. */
const tidy = (text: string): string => text.trim().replace(/^\u2212/, '-');

export function parseDecimal(text: string): Decimal | undefined {
  const [found, sign, whole = '', fraction = '', power = 0] = DECIMAL.exec(tidy(text)) ?? [];
  if (!found) return undefined;
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const exponent = end && Number(power) - fraction.length + all.length - end;
  return { isNegative: sign === '-', digits: all.slice(0, end), exponent };
}

/** Why text is not a decimal number. */
export const whyNoDecimal = (text: string, expected: string): string =>
  /\d[,.'’\s]\d/.test(text) && /^[+-]?[\d,.'’\s]+$/.test(tidy(text)) && !parseDecimal(text)
    ? `expected ${expected} with no comma, space or other grouping of digits, since that is ambiguous`
    : `expected ${expected}`;

/** The message for data that is no single value of the type. */
export const expectedOne = (data: unknown, context: DecodeContext, expected: string): string =>
  context.coerce && Array.isArray(data)
    ? `expected ${expected}, but it is given as a list of ${data.length}`
    : `expected ${expected}`;

const TOO_PRECISE = 'has more digits than a number can hold, so it needs BigInteger or String';

/** The `parse` of a number type. */
export const numberParser =
  (expected: string, accepts: Accepts): Decode =>
  (data, context) => {
    if (!context.coerce || (typeof data !== 'string' && typeof data !== 'bigint'))
      return refuse(context, expectedOne(data, context, expected), data);
    const text = String(data);
    if (SHORT_DECIMAL.test(text) && accepts(+text)) return +text;
    const given = parseDecimal(text);
    if (!given) return refuse(context, whyNoDecimal(text, expected), data);
    const number = Number(tidy(text));
    const kept = parseDecimal(String(number));
    // A fraction may be rounded, as in JSON, but a whole number may not.
    const mayRound = given.exponent < 0 && !!number && Math.abs(number) < 1e15 && accepts(0.5);
    if (!mayRound && (kept?.digits !== given.digits || kept.exponent !== given.exponent))
      return refuse(context, TOO_PRECISE, data);
    return accepts(number) ? number : refuse(context, `expected ${expected}`, data);
  };

const TRUE = ['true', 't', 'yes', 'y', 'on', '1'];
const FALSE = ['false', 'f', 'no', 'n', 'off', '0'];

/** The boolean that text or a number stands for, if any. */
export function parseBoolean(data: unknown): boolean | undefined {
  const text = isObject(data) ? '' : String(data).trim().toLowerCase();
  return TRUE.includes(text) || (FALSE.includes(text) ? false : undefined);
}

const startsVisibly = (text: string): boolean =>
  text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127;

/** Whether data stands for no value: blank text, or a form's file input with nothing chosen. */
export const isBlank = (data: unknown): boolean =>
  typeof data === 'string'
    ? !startsVisibly(data) && !data.trim()
    : isObject(data) && data[Symbol.toStringTag] === 'File' && !data.name && !data.size;

/** A form says "off" with a hidden input, and then "on" with a checkbox of the same name. */
export const isRepeatedAnswer = (data: unknown, { coerce }: DecodeContext): data is string[] =>
  coerce &&
  Array.isArray(data) &&
  data.length > 1 &&
  data.every((each) => typeof each === 'string' && parseBoolean(each) !== undefined);
