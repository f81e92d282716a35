// Classes that write themselves as text, and can be made from it.
import { refuse } from '../issues/context.js';
import { builtinKind, isObject } from '../value/kind.js';
import type { Class } from '../value/protocol.js';
import { expectedOne } from './coerce.js';
import { leaf, type Accepts, type Datatype } from './datatype.js';

function textualType(
  expected: string,
  accepts: Accepts,
  fromText: (text: string) => unknown,
  format?: string,
): Datatype {
  return leaf({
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
    describe: () => ({ type: 'string', ...(format && { format }) }),
  });
}

export const urlType = (type: Class): Datatype =>
  textualType(
    'an instance of URL',
    (value) => value instanceof type || (isObject(value) && builtinKind(value) === 'URL'),
    (text) => new type(text),
    'uri',
  );

const TEMPORAL_FORMATS = /* @__PURE__ */ new Map([
  ['Temporal.Instant', 'date-time'],
  ['Temporal.PlainDate', 'date'],
]);

/** A Temporal class, native or polyfilled. */
export const temporalType = (type: Class, tag: string): Datatype =>
  textualType(
    `an instance of ${tag}`,
    (value) => value instanceof type,
    (text) => (type as unknown as { from(text: string): unknown }).from(text),
    TEMPORAL_FORMATS.get(tag),
  );
