import { numberParser } from './coerce.js';
import { leaf } from './datatype.js';

export const integerType = /* @__PURE__ */ leaf({
  expected: 'a safe integer',
  sorts: ['number'],
  accepts: (value) => Number.isSafeInteger(value),
  parse: /* @__PURE__ */ numberParser('a safe integer', (value) => Number.isSafeInteger(value)),
  fromDigits: Number,
  describe: () => ({
    type: 'integer',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  }),
});
