import type { Dict } from '../../core/value/protocol.js';
import { ValueMap } from '../../core/value/value-map.js';
import type { JsonSchema } from '../../static-types/standard-schema.js';
import { alternativesOf, type Datatype, encoded, type Visit } from '../datatype/datatype.js';
import type { Accepts, Dialect, Jobs } from '../datatype/jobs.js';
import { dictForm, isKeyed } from '../form/entries.js';
import { type Context, type DecodeContext, isHalted, nest, refuse } from '../issues/context.js';
import { amongOthers, fixedArray } from '../json-schema/dialect.js';
import { describeDict, dictIn, eachValue, encodeEntries, unsentDict } from './dict.js';
import { BoxingMap, collide, isCollection, matchingOf, RepeatingMap } from './keyed.js';
import { eachItem, encodeItems } from './list.js';
import { stringType } from './primitive.js';

// One spelling for each number, so that two keys of an object are never one key of a Map.
const WHOLE = /^(?:0|-?[1-9][0-9]*)$/;

/** The keys of a Map as the keys of an object, which are text. */
interface TextKeys {
  /** The key that text spells. If there is none, that is reported. */
  decode(text: string, context: DecodeContext): unknown;
  describe(): JsonSchema;
}

/** Nothing, unless every key of the type is a whole number or a literal. */
function textKeysOf(key: Datatype): TextKeys | undefined {
  const types = alternativesOf(key);
  const values = types.flatMap((type) => (type.variant === 'literal' ? [type.value] : []));
  const numbers = types.filter((type) => type.variant === 'whole');
  if (values.length + numbers.length < types.length) return undefined;
  // If '1' and 1 are both literals, the key is the string.
  const strings = values.filter((value) => typeof value === 'string');
  const literals = new Map([...values, ...strings].map((value) => [String(value), value]));

  return {
    decode(text, context) {
      if (literals.has(text)) return literals.get(text);
      for (const { fromDigits, accepts } of WHOLE.test(text) ? numbers : []) {
        const number = fromDigits(text);
        if (accepts(number)) return number;
      }
      const message = `is not a valid key: expected ${key.expected}`;
      return void context.issues.push({ message, keys: [] });
    },
    describe() {
      const schemas = [
        ...(numbers.length ? [{ pattern: WHOLE.source }] : []),
        ...(literals.size ? [{ enum: [...literals.keys()] }] : []),
      ];
      return schemas.length > 1 ? { anyOf: schemas } : schemas[0]!;
    },
  };
}

type Pair = [unknown, unknown];

function eachOfPair<C extends Context>(
  visitKey: Visit<C>,
  visitItem: Visit<C>,
  pair: unknown,
  context: C,
  depth: number,
): unknown {
  if (!Array.isArray(pair) || pair.length !== 2)
    return refuse(context, 'expected a pair, as in [key, value]', pair);
  const beforeKey = context.issues.length;
  const key = visitKey(pair[0], context, depth + 1);
  nest(context, beforeKey, 0);
  const beforeItem = context.issues.length;
  const item = visitItem(pair[1], context, depth + 1);
  nest(context, beforeItem, 1);
  return Object.is(key, pair[0]) && Object.is(item, pair[1]) ? pair : [key, item];
}

const pairType = (key: Datatype, item: Datatype): Jobs => ({
  expected: 'a pair',
  accepts: (pair) => key.accepts((pair as Pair)[0]) && item.accepts((pair as Pair)[1]),
  check: (pair, context, depth) => eachOfPair(key.check, item.check, pair, context, depth),
  decode: (pair, context, depth) => eachOfPair(key.decode, item.decode, pair, context, depth),
  encode: (pair) => [encoded(key, (pair as Pair)[0]), encoded(item, (pair as Pair)[1])],
  describe: (dialect) => fixedArray([key.describe(dialect), item.describe(dialect)], 2, dialect),
});

export function mapType(key: Datatype, item: Datatype): Datatype {
  const pair = pairType(key, item);
  const isAnObject = key === stringType;
  const { isByValue, isFit, keepsRepeats } = matchingOf(key);
  const holds: Accepts = (value) => isCollection(value, 'Map');
  const isFitMap: Accepts = (value) => isCollection(value, 'Map') && isFit(value);

  function each<C extends Context>(
    visit: Visit<C>,
    given: unknown,
    context: C,
    depth: number,
  ): unknown {
    const known = context.issues.length;
    const listed = holds(given) ? [...(given as Map<unknown, unknown>)] : given;
    const pairs = eachItem(pair, visit, listed, context, depth) as Pair[];
    if (context.issues.length > known) return undefined;
    if (pairs === listed && isFitMap(given)) return given;
    return collect(pairs);
  }

  function collect(pairs: Pair[]): Map<unknown, unknown> {
    const keys = pairs.map((each) => each[0]);
    if (collide(keys)) return new BoxingMap(pairs);
    if (!isByValue(keys)) return new Map(pairs);
    const map = new ValueMap(pairs);
    return map.size < pairs.length && keepsRepeats() && map.size < new Set(keys).size
      ? new RepeatingMap(pairs)
      : map;
  }

  // This is worked out on first use, since a `() => T` may not be ready before.
  let found: TextKeys | false | undefined;
  const textKeys = (): TextKeys | false => (found ??= textKeysOf(key) ?? false);
  const alsoReads = (data: unknown): boolean =>
    !Array.isArray(data) && isKeyed(data) && !!textKeys();

  /** The Map for an object whose values are decoded already. */
  function fromObject(dict: Dict, context: DecodeContext): unknown {
    if (isAnObject) {
      const map = new Map<string, unknown>();
      for (const name of Object.keys(dict)) map.set(name, dict[name]);
      return map;
    }
    const pairs: Pair[] = [];
    for (const text of Object.keys(dict)) {
      if (isHalted(context)) break;
      const known = context.issues.length;
      pairs.push([(textKeys() as TextKeys).decode(text, context), dict[text]]);
      nest(context, known, text);
    }
    return collect(pairs);
  }

  function describe(dialect: Dialect): JsonSchema {
    if (isAnObject) return describeDict(item, dialect);
    const keys = dialect.io === 'input' && textKeys();
    const inner = keys ? amongOthers(dialect) : dialect;
    const pairs = { type: 'array', items: pair.describe(inner) };
    if (!keys) return pairs;
    const names = dialect.target !== 'openapi-3.0' && { propertyNames: keys.describe() };
    return { anyOf: [pairs, { ...describeDict(item, inner), ...names }] };
  }

  return {
    variant: 'collection',
    expected: 'a Map',
    measure: 'entry',
    sorts: [isAnObject ? 'object' : 'array'],
    innerTypes: () => [key, item],
    holds,
    accepts: (map) => isFitMap(map) && [...(map as Map<unknown, unknown>)].every(pair.accepts),
    check: (map, context, depth) =>
      holds(map) ? each(pair.check, map, context, depth) : refuse(context, 'expected a Map', map),
    decode: (data, context, depth) =>
      !holds(data) && (isAnObject || alsoReads(data))
        ? fromObject(
            eachValue(item.decode, dictIn(item, data, context, depth), context, depth) ?? {},
            context,
          )
        : each(pair.decode, data, context, depth),
    alsoReads,
    whenUnsent: () => (isAnObject || textKeys() ? unsentDict(item) : undefined),
    get readForm() {
      return isAnObject || textKeys() ? dictForm(item) : undefined;
    },
    encode: (map) =>
      isAnObject
        ? encodeEntries(item, map as Map<string, unknown>)
        : encodeItems(pair, map as Map<unknown, unknown>),
    describe,
  };
}
