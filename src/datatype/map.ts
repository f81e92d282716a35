import { isHalted, nest, refuse, type Context, type DecodeContext } from '../issues/context.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Dict } from '../value/protocol.js';
import { ValueMap } from '../value/value-map.js';
import { amongOthers } from './any-of.js';
import { encoded, type Accepts, type Datatype, type Step } from './datatype.js';
import { fixedArray, type Dialect } from './dialect.js';
import { describeDict, dictIn, eachValue, encodeEntries } from './dict.js';
import { dictForm, isKeyed } from './form.js';
import { isCollection, matchingOf } from './keyed.js';
import { eachItem, encodeItems } from './list.js';
import { stringType } from './primitive.js';
import { textKeysOf, type TextKeys } from './text-keys.js';
import { BoxingMap, collide } from './wide-keys.js';

type Pair = [unknown, unknown];

function eachOfPair<C extends Context>(
  keyStep: Step<C>,
  itemStep: Step<C>,
  pair: unknown,
  context: C,
  depth: number,
): unknown {
  if (!Array.isArray(pair) || pair.length !== 2)
    return refuse(context, 'expected a pair, as in [key, value]', pair);
  const beforeKey = context.issues.length;
  const key = keyStep(pair[0], context, depth + 1);
  nest(context, beforeKey, 0);
  const beforeItem = context.issues.length;
  const item = itemStep(pair[1], context, depth + 1);
  nest(context, beforeItem, 1);
  return Object.is(key, pair[0]) && Object.is(item, pair[1]) ? pair : [key, item];
}

const pairType = (key: Datatype, item: Datatype): Datatype => ({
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
  const { isByValue, isFit } = matchingOf(key);
  const holds: Accepts = (value) => isCollection(value, 'Map');
  const isFitMap: Accepts = (value) => isCollection(value, 'Map') && isFit(value);

  function each<C extends Context>(
    step: Step<C>,
    given: unknown,
    context: C,
    depth: number,
  ): unknown {
    const known = context.issues.length;
    const listed = holds(given) ? [...(given as Map<unknown, unknown>)] : given;
    const pairs = eachItem(pair, step, listed, context, depth) as Pair[];
    if (context.issues.length > known) return undefined;
    if (pairs === listed && isFitMap(given)) return given;
    return collect(pairs);
  }

  function collect(pairs: Pair[]): Map<unknown, unknown> {
    const keys = pairs.map((each) => each[0]);
    if (collide(keys)) return new BoxingMap(pairs);
    return isByValue(keys) ? new ValueMap(pairs) : new Map(pairs);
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
    expected: 'a Map',
    sorts: [isAnObject ? 'object' : 'array'],
    parts: () => [key, item],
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
