import { decodeContext, refuse } from '../issues/context.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { isObject } from '../value/kind.js';
import { repr } from '../value/repr.js';
import { parseBoolean } from './coerce.js';
import { leaf, type Datatype } from './datatype.js';
import { nullSchema, type Dialect } from './dialect.js';
import { numberType } from './primitive.js';

export type Literal = string | number | boolean | null;

export const isLiteral = (value: unknown): value is Literal =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value);

/** Whether text, or a database's number, stands for a literal under `coerce`. */
export function spells(data: unknown, literal: unknown): boolean {
  if (isObject(data) || literal === null) return false;
  if (typeof literal === 'boolean') return parseBoolean(data) === literal;
  if (typeof literal === 'string') return typeof data === 'string' && data.trim() === literal;
  return numberType.decode(data, decodeContext({ coerce: true }), 0) === literal;
}

/** The schemas that admit just these values: one for each of their types. */
export const describeLiterals = (values: unknown[], dialect: Dialect): JsonSchema[] => [
  ...['string', 'number', 'boolean'].flatMap((type) => {
    const ofType = values.filter((value) => typeof value === type);
    return ofType.length ? { type, enum: ofType } : [];
  }),
  ...(values.includes(null) ? [nullSchema(dialect)] : []),
];

export const literalType = (value: Literal): Datatype =>
  leaf({
    expected: repr(value),
    literal: { value },
    keepsBlank: value === '',
    accepts: (given) => given === value,
    parse: (data, context) =>
      context.coerce && spells(data, value)
        ? value
        : refuse(context, `expected ${repr(value)}`, data),
    describe: (dialect) => describeLiterals([value], dialect)[0]!,
  });
