import { DATATYPE } from '../datatype/datatype.js';
import { isLiteral, literalType } from '../datatype/literal.js';
import { optionsIn } from '../record/options.js';
import type { TagFunction } from '../static-types/field.js';
import { misuse, sortOf } from '../value/errors.js';
import { checkOptions } from './field.js';

/**
 * Declares a constant field that names its class in a `oneOf`. The field is not an argument and is not
 * printed, but is written to JSON, under its `alias` if it has one.
 * @example
 * class Card extends FrozenFields.kind(tag('card')).last4(field(String)) {}
 * new Card('4242').kind; // 'card'
 */
export const tag = ((value: unknown, given?: unknown, ...extra: unknown[]): unknown => {
  if (!isLiteral(value) || value === null)
    throw misuse('tag', `got ${sortOf(value)}. Pass a string, a number or a boolean.`);
  const { alias } = optionsIn('tag', given, { alias: [] }, extra);
  if (alias !== undefined && typeof alias !== 'string')
    throw misuse('tag', `'alias' must be a string; got ${sortOf(alias)}.`);
  const type = { [DATATYPE]: literalType(value) };
  const options = checkOptions({
    type,
    alias,
    default: value,
    init: false,
    readonly: true,
    repr: false,
  });
  return Object.freeze({ ...options, tag: value });
}) as TagFunction;
