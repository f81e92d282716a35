import { nest, refuse, type Context } from '../issues/context.js';
import { ValueMap } from '../value/value-map.js';
import { encoded, type Accepts, type Datatype, type Step } from './datatype.js';
import { fixedArray } from './dialect.js';
import { describeDict, dictIn, eachValue, encodeEntries } from './dict.js';
import { isCollection, matchingOf } from './keyed.js';
import { eachItem, encodeItems } from './list.js';
import { stringType } from './primitive.js';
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
    const keys = pairs.map((each) => each[0]);
    if (collide(keys)) return new BoxingMap(pairs);
    return isByValue(keys) ? new ValueMap(pairs) : new Map(pairs);
  }

  return {
    expected: 'a Map',
    sorts: [isAnObject ? 'object' : 'array'],
    parts: () => [key, item],
    holds,
    accepts: (map) => isFitMap(map) && [...(map as Map<unknown, unknown>)].every(pair.accepts),
    check: (map, context, depth) =>
      holds(map) ? each(pair.check, map, context, depth) : refuse(context, 'expected a Map', map),
    decode(data, context, depth) {
      if (holds(data) || !isAnObject) return each(pair.decode, data, context, depth);
      const dict = eachValue(item.decode, dictIn(item, data, context), context, depth);
      const map = new Map<string, unknown>();
      for (const name of Object.keys(dict ?? {})) map.set(name, dict![name]);
      return map;
    },
    encode: (map) =>
      isAnObject
        ? encodeEntries(item, map as Map<string, unknown>)
        : encodeItems(pair, map as Map<unknown, unknown>),
    describe: (dialect) =>
      isAnObject ? describeDict(item, dialect) : { type: 'array', items: pair.describe(dialect) },
  };
}
