// A time needs a zone: without one, each machine would read it as its own local time.
const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(T([01]\d|2[0-3]):\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d))?$/;

/**
 * Reads an ISO 8601 date, or a date and time with its zone. An impossible one gives `undefined`.
 */
export function parseIsoDate(text: string): Date | undefined {
  const [, year, month, day] = ISO.exec(text) ?? [];
  // `Date` rolls 30 February over into March. The calendar repeats every 400 years.
  const calendar = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)));
  if (calendar.getUTCDate() !== Number(day)) return undefined;
  const date = new Date(text);
  return isNaN(+date) ? undefined : date;
}
