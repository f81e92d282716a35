// Classes that write themselves as text, and can be made from it.
import { builtinKind, isObject } from '../../core/value/kind.js';
import type { Class } from '../../core/value/protocol.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { expectedOne } from '../datatype/coerce.js';
import { leaf, type Datatype, type Leaf } from '../datatype/datatype.js';
import type { Accepts } from '../datatype/jobs.js';
import { refuse, type DecodeContext } from '../issues/context.js';
import { dateType } from './date.js';

function textual(
  expected: string,
  accepts: Accepts,
  fromText: (text: string) => unknown,
  keywords: JsonSchema | undefined,
): Leaf {
  return {
    expected,
    sorts: ['string'],
    accepts,
    parse(data, context) {
      try {
        if (typeof data === 'string') return fromText(context.coerce ? data.trim() : data);
      } catch {
        // The runtime's own message would quote the text, which may be hidden.
      }
      return refuse(context, expectedOne(data, context, `${expected}, or its text`), data);
    },
    describe: () => ({ type: 'string', ...keywords }),
  };
}

export const urlType = (type: Class): Datatype =>
  leaf(
    textual(
      'an instance of URL',
      (value) => value instanceof type || (isObject(value) && builtinKind(value) === 'URL'),
      (text) => new type(text),
      // The format `uri` refuses much that a URL keeps as it is, such as brackets in its query.
      { pattern: '^[A-Za-z][A-Za-z0-9+.-]*:' },
    ),
  );

// The formats `time` and `date-time` need an offset, and `duration` has no sign and no fraction.
function temporalKeywords(tag: string): JsonSchema | undefined {
  const year = '(?:\\d{4}|[+-]\\d{6})';
  const month = '(?:0[1-9]|1[0-2])';
  const day = '(?:0[1-9]|[12]\\d|3[01])';
  const date = `${year}-${month}-${day}`;
  const fraction = '(?:\\.\\d{1,9})?';
  const time = `(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d${fraction})?`;
  const calendar = '(?:\\[u-ca=[a-z0-9-]+\\])?';
  const units = (letters: string, part = ''): string => letters.replace(/./g, `(?:\\d+${part}$&)?`);
  const matching = (pattern: string): JsonSchema => ({ pattern: `^${pattern}$` });
  return {
    Instant: { format: 'date-time' },
    PlainDate: { format: 'date' },
    PlainTime: matching(time),
    PlainDateTime: matching(`${date}(?:[T ]${time})?${calendar}`),
    ZonedDateTime: matching(`${date}[T ]${time}(?:Z|[+-][0-9:]+)?\\[[^\\]]+\\]${calendar}`),
    PlainYearMonth: matching(`${year}-${month}(?:-${day}${calendar})?`),
    PlainMonthDay: matching(`(?:${month}-${day}|${date}${calendar})`),
    Duration: matching(`[+-]?P${units('YMWD')}(?:T${units('HMS', fraction)})?`),
  }[tag.slice('Temporal.'.length)];
}

interface TemporalClass extends Class {
  from(text: string): unknown;
}

const isDriversDate = (data: unknown, { coerce }: DecodeContext): data is Date =>
  coerce && dateType.accepts(data);

// For a day, some drivers give local midnight and others midnight in UTC.
const NOT_AN_INSTANT = 'is a Date, which does not say what zone it was read in. Select it as text';

/** A Temporal class, native or polyfilled. */
export function temporalType(type: Class, tag: string): Datatype {
  const fromText = (text: string): unknown => (type as TemporalClass).from(text);
  const accepts: Accepts = (value) => value instanceof type;
  const { parse, ...jobs } = textual(
    `an instance of ${tag}`,
    accepts,
    fromText,
    temporalKeywords(tag),
  );
  return leaf({
    ...jobs,
    measure: 'compare' in type ? 'time' : undefined,
    alsoReads: isDriversDate,
    parse(data, context, depth) {
      if (!isDriversDate(data, context)) return parse!(data, context, depth);
      return tag === 'Temporal.Instant'
        ? fromText(data.toISOString())
        : refuse(context, NOT_AN_INSTANT, data);
    },
  });
}
