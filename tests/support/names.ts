import fc from 'fast-check';
import { Fields } from 'fieldchain';

const name = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    'a0',
    'o',
    'k',
    'n',
    'shape',
    'class',
    'arguments',
    'eval',
    'copy',
    'hasOwnProperty',
    '"];throw 1;//',
    '${x}',
    '`',
    '\\',
    '\u2028',
    '*/',
  ),
);
/** One to four field names, among them some that would break out of generated source. */
export const fieldNames = fc.uniqueArray(
  name.filter(
    (text) =>
      !/^\d+$/.test(text) &&
      typeof Fields[text] === 'function' &&
      `${Fields[text]}`.startsWith('Fields'),
  ),
  { minLength: 1, maxLength: 4 },
);
