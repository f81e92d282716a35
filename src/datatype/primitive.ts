import { refuse } from '../issues/context.js';
import { expectedOne, numberParser, parseBoolean } from './coerce.js';
import { leaf, type Accepts } from './datatype.js';

const isNumber: Accepts = (value) => typeof value === 'number' && value === value;

export const stringType = /* @__PURE__ */ leaf({
  expected: 'a string',
  sorts: ['string'],
  keepsBlank: true,
  accepts: (value) => typeof value === 'string',
  parse: (data, context) => refuse(context, expectedOne(data, context, 'a string'), data),
  describe: () => ({ type: 'string' }),
});

export const numberType = /* @__PURE__ */ leaf({
  expected: 'a number',
  sorts: ['number'],
  accepts: isNumber,
  parse: /* @__PURE__ */ numberParser('a number', isNumber),
  describe: () => ({ type: 'number' }),
});

/** A form says "off" with a hidden input, and then "on" with a checkbox of the same name. */
const isRepeated = (data: unknown): data is string[] =>
  Array.isArray(data) &&
  data.length > 1 &&
  data.every((each) => typeof each === 'string' && parseBoolean(each) !== undefined);

export const booleanType = /* @__PURE__ */ leaf({
  expected: 'a boolean',
  sorts: ['boolean'],
  accepts: (value) => typeof value === 'boolean',
  parse(data, context) {
    if (!context.coerce) return refuse(context, 'expected a boolean', data);
    const expected = 'true or false, yes or no, on or off, or 1 or 0';
    const last = isRepeated(data) ? data.at(-1) : data;
    return parseBoolean(last) ?? refuse(context, expectedOne(data, context, expected), data);
  },
  alsoReads: (data, context) => context.coerce && isRepeated(data),
  whenUnsent: () => false,
  describe: () => ({ type: 'boolean' }),
});
