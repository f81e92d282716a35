// RFC 9557's suffix of a date and time: a zone, then tags. The offset alone fixes the instant, so an
// element may be ignored, unless a `!` marks it as critical.
const ZONE_PART = /(?!\.\.?[/\]])[A-Za-z._][\w.+-]*/;
// Java names a zone by its offset, as in `GMT+08:00`.
const ZONE_OFFSET =
  /(?:GMT|UTC?)?[+-](?:[01]\d|2[0-3]):[0-5]\d|(?:GMT|UTC?)[+-](?:[01]\d|2[0-3])(?::[0-5]\d){2}/;
// A key that starts with `_` is an experiment, which others have to refuse.
const TAG = /^(!?)([a-z][a-z\d_-]*)=([A-Za-z\d]+(?:-[A-Za-z\d]+)*)]$/;

const ZONE = /* @__PURE__ */ (() =>
  new RegExp(`^(!?)(${ZONE_OFFSET.source}|${ZONE_PART.source}(?:/${ZONE_PART.source})*)]$`))();

// Far more than any zone and calendar take. It bounds the patterns' work.
const MAX_LENGTH = 1000;

/** A zone's offset at an instant, as in `+01:00`; nothing if the runtime does not know the zone. */
function offsetIn(timeZone: string, instant: number): string | undefined {
  if (timeZone.includes(':')) return timeZone.replace(/^\w+/, '');
  try {
    const text = new Date(instant).toLocaleString('en-US', {
      timeZone,
      timeZoneName: 'longOffset',
    });
    return text.split('GMT')[1]?.replace('\u2212', '-');
  } catch {
    return undefined;
  }
}

function areTagsValid(elements: string[]): boolean {
  const tags = elements.map((element) => TAG.exec(element));
  return tags.every((tag) => {
    if (!tag?.[1]) return !!tag;
    const [, , key, value] = tag;
    const isContradicted = tags.some((other) => other?.[2] === key && other![3] !== value);
    return key === 'u-ca' && (value === 'iso8601' || value === 'gregory') && !isContradicted;
  });
}

/** The offset that a suffix insists on: `''` for none, and nothing if the suffix is an error. */
export function criticalOffset(suffix: string, instant: number): string | undefined {
  if (suffix.length > MAX_LENGTH) return undefined;
  const elements = suffix.split('[').slice(1);
  const [found, isCritical, zone] = ZONE.exec(elements[0]!) ?? [];
  if (!areTagsValid(elements.slice(found ? 1 : 0))) return undefined;
  if (!isCritical) return '';
  const offset = offsetIn(zone!, instant);
  // Some runtimes write an offset of zero as GMT alone.
  return offset === '' ? '+00:00' : offset;
}
