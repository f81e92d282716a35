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

export const booleanType = /* @__PURE__ */ leaf({
  expected: 'a boolean',
  sorts: ['boolean'],
  accepts: (value) => typeof value === 'boolean',
  parse(data, context) {
    if (!context.coerce) return refuse(context, 'expected a boolean', data);
    const expected = 'true or false, yes or no, on or off, or 1 or 0';
    return parseBoolean(data) ?? refuse(context, expectedOne(data, context, expected), data);
  },
  describe: () => ({ type: 'boolean' }),
});
