import { refuse } from '../issues/context.js';
import { isObject } from '../value/kind.js';
import { expectedOne } from './coerce.js';
import { leaf } from './datatype.js';
import { parseIsoDate } from './iso-date.js';

export const dateType = /* @__PURE__ */ leaf({
  expected: 'a valid Date',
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
  describe: () => ({ type: 'string', format: 'date-time' }),
});
