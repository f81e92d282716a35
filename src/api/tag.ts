import { DATATYPE } from '../datatype/datatype.js';
import { isLiteral, literalType } from '../datatype/literal.js';
import type { TagFunction } from '../static-types/field.js';
import { misuse, sortOf } from '../value/errors.js';
import { checkOptions } from './field.js';

/**
 * In place of `field()`: a constant that names the class in a `oneOf`. It is no argument and is not
 * printed, but is written to JSON.
 * @example
 * class Card extends FrozenFields.kind(tag('card')).last4(field(String)) {}
 * new Card('4242').kind; // 'card'
 */
export const tag = ((value: unknown): unknown => {
  if (!isLiteral(value) || value === null)
    throw misuse('tag', `got ${sortOf(value)}. Pass a string, a number or a boolean.`);
  const type = { [DATATYPE]: literalType(value) };
  const options = checkOptions({ type, default: value, init: false, readonly: true, repr: false });
  return Object.freeze({ ...options, tag: value });
}) as TagFunction;
