const DAY = /(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)/;
const TIME = /([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?/;
// Postgres leaves out the minutes, and has seconds in the offsets of old dates.
const OFFSET = /Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?/;
// RFC 9557: a zone's name, then tags. The offset alone fixes the instant.
const SUFFIX = /(?:\[!?[\w+/:.-]+])?(?:\[(?:[a-z_][\w-]*=[\w-]+|!u-ca=(?:iso8601|gregory))])*/;

const DATE_TIME = /* @__PURE__ */ (() =>
  new RegExp(
    `^${DAY.source}(?:[T\\s]${TIME.source}(?:(${OFFSET.source})${SUFFIX.source})?)?$`,
    'i',
  ))();

const NOT_A_DATE = 'expected a real ISO date, as in 2025-01-31 or 2025-01-31T09:30:00Z';
// Each machine would read it as its own local time.
const NO_ZONE = 'has no zone. Add Z or an offset, as in 2025-01-31T09:30:00Z';

/** Reads a date, or a date and time with its zone; or else says what is wrong with the text. */
export function parseIsoDate(text: string): Date | string {
  const parts = DATE_TIME.exec(text);
  if (!parts || parts[1] === '-000000') return NOT_A_DATE;
  const [, year, month, day, hour, minute = 0, second = 0, fraction = '', zone, sign] = parts;
  const [zoneHours = 0, zoneMinutes = 0, zoneSeconds = 0] = parts.slice(10);
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // `Date` rolls 30 February over into March, and a 13th month into January.
  if (date.getUTCMonth() !== Number(month) - 1) return NOT_A_DATE;
  if (hour === undefined) return date;
  if (!zone) return NO_ZONE;
  const offset = (+zoneHours * 3600 + +zoneMinutes * 60 + +zoneSeconds) * (sign === '-' ? -1 : 1);
  // A Date has no leap second, and nothing finer than a millisecond.
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const time = date.setUTCHours(+hour, +minute, Math.min(+second, 59) - offset, milliseconds);
  return isNaN(time) ? NOT_A_DATE : date;
}
