import { isObject } from '../../core/value/kind.js';
import { repr } from '../../core/value/repr.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { expectedOne, isRepeatedAnswer, numberParser, parseBoolean } from '../datatype/coerce.js';
import { type Datatype, leaf } from '../datatype/datatype.js';
import type { Accepts, Dialect } from '../datatype/jobs.js';
import { decodeContext, refuse, typeMisuse } from '../issues/context.js';
import { nullSchema } from '../json-schema/dialect.js';

const isNumber: Accepts = (value) => typeof value === 'number' && value === value;

export const stringType = /* @__PURE__ */ leaf({
  variant: 'string',
  expected: 'a string',
  measure: 'character',
  sorts: ['string'],
  keepsBlank: true,
  accepts: (value) => typeof value === 'string',
  parse: (data, context) => refuse(context, expectedOne(data, context, 'a string'), data),
  describe: () => ({ type: 'string' }),
});

export const numberType = /* @__PURE__ */ leaf({
  expected: 'a number',
  measure: 'number',
  sorts: ['number'],
  accepts: isNumber,
  parse: /* @__PURE__ */ numberParser('a number', isNumber),
  vet(value) {
    if (typeof value === 'number' && !Number.isFinite(value))
      throw typeMisuse(
        `holds ${value}, which JSON would write as null. Refuse it with max, or carry it as text with a codec.`,
      );
  },
  describe: () => ({ type: 'number' }),
});

export const booleanType = /* @__PURE__ */ leaf({
  expected: 'a boolean',
  sorts: ['boolean'],
  accepts: (value) => typeof value === 'boolean',
  parse(data, context) {
    if (!context.coerce) return refuse(context, 'expected a boolean', data);
    const expected = 'true or false, yes or no, on or off, or 1 or 0';
    const last = isRepeatedAnswer(data, context) ? data.at(-1) : data;
    return parseBoolean(last) ?? refuse(context, expectedOne(data, context, expected), data);
  },
  alsoReads: isRepeatedAnswer,
  whenUnsent: () => false,
  describe: () => ({ type: 'boolean' }),
});

export const integerType = /* @__PURE__ */ leaf({
  variant: 'whole',
  fromDigits: Number,
  expected: 'a safe integer',
  measure: 'number',
  sorts: ['number'],
  accepts: (value) => Number.isSafeInteger(value),
  parse: /* @__PURE__ */ numberParser('a safe integer', (value) => Number.isSafeInteger(value)),
  describe: () => ({
    type: 'integer',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  }),
});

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
    variant: 'literal',
    value,
    expected: repr(value),
    measure:
      typeof value === 'number' ? 'number' : typeof value === 'string' ? 'character' : undefined,
    keepsBlank: value === '',
    accepts: (given) => given === value,
    parse: (data, context) =>
      context.coerce && spells(data, value)
        ? value
        : refuse(context, `expected ${repr(value)}`, data),
    describe: (dialect) => describeLiterals([value], dialect)[0]!,
  });
