import { isObject } from '../../core/value/kind.js';
import { expectedOne } from '../datatype/coerce.js';
import { leaf } from '../datatype/datatype.js';
import { refuse, typeMisuse } from '../issues/context.js';
import { criticalOffset } from './date-suffix.js';

const DAY = /(?:\d{4}|(?!-000000)[+-]\d{6})-(?:0[1-9]|1[0-2])-\d\d/;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?/;
// Postgres leaves out the minutes, and has seconds in the offsets of old dates.
const OFFSET = /Z|[+-](?:[01]\d|2[0-3])(?::[0-5]\d(?::[0-5]\d)?|[0-5]\d)?/;

const DATE_TIME = /* @__PURE__ */ (() =>
  new RegExp(`^${DAY.source}(?:[T ]${TIME.source}(?:(?:${OFFSET.source})(?:\\[.*])?)?)?$`, 'i'))();

const NOT_A_DATE = 'expected a real ISO date, as in 2025-01-31 or 2025-01-31T09:30:00Z';
// Each machine would read it as its own local time.
const NO_ZONE = 'has no zone. Add Z or an offset, as in 2025-01-31T09:30:00Z';
const WRONG_OFFSET = 'has an offset that its zone does not have at that time';

const LAST_INSTANT = 8.64e15;

const digitAt = (text: string, at: number): number => text.charCodeAt(at) - 48;

const isDigitAt = (text: string, at: number): boolean =>
  at < text.length && digitAt(text, at) >= 0 && digitAt(text, at) <= 9;

const twoDigitsAt = (text: string, at: number): number =>
  digitAt(text, at) * 10 + digitAt(text, at + 1);

/** The days from 1970 to the start of a month. Years are counted from March, so that a leap day ends one. */
function daysBefore(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) - 719_468;
}

/** The milliseconds of an offset such as `+01:30`, or of `Z`. */
function offsetAt(text: string, start: number): number {
  let offset = 0;
  for (let at = start + 1, unit = 3_600_000; isDigitAt(text, at); unit /= 60) {
    offset += twoDigitsAt(text, at) * unit;
    at += text[at + 2] === ':' ? 3 : 2;
  }
  return text[start] === '-' ? -offset : offset;
}

/** The milliseconds from midnight UTC to a time, or NaN if it has no zone. */
function timeAt(text: string, start: number): number {
  let time = (twoDigitsAt(text, start) * 60 + twoDigitsAt(text, start + 3)) * 60_000;
  let at = start + 5;
  // A Date has no leap second, and nothing finer than a millisecond.
  if (text[at] === ':') {
    time += Math.min(twoDigitsAt(text, at + 1), 59) * 1000;
    at += 3;
  }
  if (text[at] === '.' || text[at] === ',') {
    for (let unit = 100; isDigitAt(text, ++at); unit = (unit / 10) | 0)
      time += digitAt(text, at) * unit;
  }
  return at < text.length ? time - offsetAt(text, at) : NaN;
}

/** Whether an instant is in the last second of a month in UTC, which alone a leap second can follow. */
const endsMonth = (instant: number): boolean =>
  new Date(instant).getUTCMonth() !== new Date(instant + 1000).getUTCMonth();

function suffixProblem(text: string, instant: number): string | false {
  const suffixAt = text.indexOf('[');
  const critical = criticalOffset(text.slice(suffixAt), instant);
  if (critical === undefined) return NOT_A_DATE;
  const own = /(?:Z|[+-][\d:]+)$/i.exec(text.slice(0, suffixAt))![0];
  // These two say that the local offset is not known.
  if (!critical || /^(Z|-00:00)$/i.test(own)) return false;
  // An old zone's offset has seconds, which RFC 3339 rounds away.
  return Math.abs(offsetAt(own, 0) - offsetAt(critical, 0)) >= 60_000 && WRONG_OFFSET;
}

/**
 * Reads a date, or a date and time with its zone; or else says what is wrong with the text. The
 * pattern only checks the syntax: its captures, and the setters of `Date`, would be most of the time.
 */
function parseIsoDate(text: string): Date | string {
  if (!DATE_TIME.test(text)) return NOT_A_DATE;
  const yearLength = isDigitAt(text, 0) ? 4 : 7;
  const year =
    yearLength > 4 ? +text.slice(0, 7) : twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, yearLength + 1);
  const day = twoDigitsAt(text, yearLength + 4);
  const days = daysBefore(year, month) + day - 1;
  if (!day || (day > 28 && days >= daysBefore(year, month + 1))) return NOT_A_DATE;
  const time = text.length > yearLength + 6 ? timeAt(text, yearLength + 7) : 0;
  if (isNaN(time)) return NO_ZONE;
  const instant = days * 86_400_000 + time;
  if (Math.abs(instant) > LAST_INSTANT) return NOT_A_DATE;
  if (text[yearLength + 12] === ':' && text[yearLength + 13] === '6' && !endsMonth(instant))
    return NOT_A_DATE;
  return (text[text.length - 1] === ']' && suffixProblem(text, instant)) || new Date(instant);
}

export const dateType = /* @__PURE__ */ leaf({
  expected: 'a valid Date',
  measure: 'time',
  sorts: ['string'],
  // The tag is checked too, since fake timers and other realms each have a `Date` of their own.
  accepts: (value) =>
    isObject(value) &&
    (value instanceof Date || Object.prototype.toString.call(value) === '[object Date]') &&
    !isNaN((value as unknown as Date).getTime?.()),
  parse(data, context) {
    const date =
      typeof data === 'string'
        ? parseIsoDate(context.coerce ? data.trim() : data)
        : expectedOne(data, context, 'a valid Date');
    return typeof date === 'string' ? refuse(context, date, data) : date;
  },
  vet(date) {
    if (isNaN((date as Date).getTime()))
      throw typeMisuse('holds an invalid Date, which JSON would write as null. Replace it.');
  },
  describe: () => ({ type: 'string', format: 'date-time' }),
});
