// The types that users write, beside classes, lists and schemas.
import { optionsIn } from '../core/value/argument-checks.js';
import { misuse, sortOf } from '../core/value/errors.js';
import { isPlain } from '../core/value/kind.js';
import type { Dict } from '../core/value/protocol.js';
import type { DataType, LeafSides } from '../static-types/described.js';
import type {
  CodecFunction,
  DictOfFunction,
  MapOfFunction,
  OneOfFunction,
  SetOfFunction,
} from './composed-types.js';
import { DATATYPE, type Datatype } from './datatype/datatype.js';
import { unknownType } from './decode/unknown.js';
import { bigIntegerType } from './types/big-integer.js';
import { bytesType } from './types/bytes.js';
import { codecType, type Conversions } from './types/codec.js';
import { datatypeOf, isType, typeArgument } from './types/datatype-of.js';
import { dictType } from './types/dict.js';
import { mapType } from './types/map.js';
import { integerType, isLiteral, literalType } from './types/primitive.js';
import { setType } from './types/set.js';
import { unionOf } from './union/union.js';

const asType = <T>(datatype: Datatype): T => Object.freeze({ [DATATYPE]: datatype }) as T;

const A_TYPE = 'Pass a type, such as String or a record class.';

/**
 * The type of a safe integer.
 * @example
 * class Page extends Fields.number(field(Integer)) {}
 */
export const Integer: DataType<LeafSides<number>> = /* @__PURE__ */ asType(integerType);

/**
 * The type of a bigint that is decimal text in JSON, of at most 4,300 digits.
 * @example
 * fromDict(BigInteger, '9007199254740993'); // 9007199254740993n
 */
export const BigInteger: DataType<LeafSides<bigint, string>> =
  /* @__PURE__ */ asType(bigIntegerType);

/**
 * The type of a Uint8Array that is base64 in JSON.
 * @example
 * fromDict(Bytes, 'AQI='); // Uint8Array [1, 2]
 */
export const Bytes: DataType<LeafSides<Uint8Array, string>> = /* @__PURE__ */ asType(bytesType);

/**
 * The type of any value, which is `unknown` to the compiler.
 * @example
 * class Event extends Fields.payload(field(Unknown)) {}
 */
export const Unknown: DataType<LeafSides<unknown>> = /* @__PURE__ */ asType(unknownType);

// A numeric enum also maps each value back to its name.
const enumValues = (members: Dict): unknown[] =>
  Object.entries(members)
    .filter(
      ([key, value]) =>
        typeof members[value as string] !== 'number' ||
        `${members[value as string]}` !== key ||
        typeof value !== 'string',
    )
    .map(([, value]) => value);

function membersOf(given: unknown): Datatype[] {
  if (isType(given)) return [datatypeOf(given)];
  const values = isPlain(given) ? enumValues(given) : [given];
  if (values.length && values.every(isLiteral)) return values.map(literalType);
  const fix =
    given === undefined
      ? "For a field that may be absent, set 'optional'; for a later class, write () => Class."
      : 'Pass literals, types or an enum, each as an argument.';
  throw misuse('oneOf', `got ${sortOf(given)}. ${fix}`);
}

/**
 * The type of any of these literals, types, or members of an enum. Records are told apart by a `tag`
 * or by a key that they require, and tuples by their length.
 * @example
 * class Order extends Fields
 *   .status(field(oneOf('open', 'paid')))
 *   .payment(field(oneOf(Card, Cash))) {}
 */
export const oneOf = ((...members: unknown[]): unknown => {
  if (!members.length) throw misuse('oneOf', 'has no members. Pass at least one.');
  return asType(unionOf(members.flatMap(membersOf)));
}) as OneOfFunction;

/**
 * The type of a plain object with any keys, whose values are of one type.
 * @example
 * fromDict(dictOf(Integer), { tea: 2 });
 */
export const dictOf = ((item: unknown): unknown => {
  return asType(dictType(typeArgument('dictOf', item, A_TYPE)));
}) as DictOfFunction;

/**
 * The type of a Set. Members that are not primitives match by value, in a `ValueSet`. It is an array
 * in JSON.
 * @example
 * fromDict(setOf(String), ['a', 'b']); // Set { 'a', 'b' }
 */
export const setOf = ((item: unknown): unknown => {
  return asType(setType(typeArgument('setOf', item, A_TYPE)));
}) as SetOfFunction;

/**
 * The type of a Map. Keys that are not primitives match by value, in a `ValueMap`. In JSON it is an
 * object if the keys are `String`, and else a list of pairs. For whole numbers and literals, an object
 * is read too.
 * @example
 * fromDict(mapOf(Integer, String), [[1, 'one']]); // Map { 1 => 'one' }
 */
export const mapOf = ((key: unknown, item: unknown): unknown => {
  return asType(mapType(typeArgument('mapOf', key, A_TYPE), typeArgument('mapOf', item, A_TYPE)));
}) as MapOfFunction;

/**
 * The type of a value of your own, which JSON carries as another type. `is` checks it at construction.
 * @example
 * const Money = codec(String, {
 *   decode: (text) => new Decimal(text),
 *   encode: (amount) => amount.toFixed(),
 *   is: (value) => value instanceof Decimal,
 * });
 */
export const codec = ((carrier: unknown, conversions: unknown): unknown => {
  const datatype = typeArgument('codec', carrier, A_TYPE);
  const { decode, encode, is } = optionsIn('codec', conversions, {
    decode: [],
    encode: [],
    is: [],
  });
  if ([decode, encode, is ?? decode].some((given) => typeof given !== 'function'))
    throw misuse('codec', 'needs functions. Pass { decode, encode }, and is if you like.');
  return asType(codecType(datatype, { decode, encode, is } as Conversions));
}) as CodecFunction;
