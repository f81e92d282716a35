import { isHalted, nest, refuse, type Context, type DecodeContext } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';
import { encoded, type Datatype, type Step } from './datatype.js';

/** Applies a step to each item. It gives the list itself if no item changes. */
export function eachItem<C extends Context>(
  { keepsPrimitives, accepts }: Datatype,
  step: Step<C>,
  list: unknown,
  context: C,
  depth: number,
): unknown[] | undefined {
  if (!Array.isArray(list)) return refuse(context, 'expected an array', list);
  if (!hasRoom(context, depth)) return undefined;
  const { issues } = context;
  let result: unknown[] = list;
  for (let index = 0; index < list.length; index++) {
    const given = list[index];
    if (keepsPrimitives && typeof given !== 'object' && accepts(given)) continue;
    const known = issues.length;
    const value = step(given, context, depth + 1);
    if (issues.length > known) {
      nest(context, known, index);
      if (isHalted(context)) break;
    } else if (result !== list || !Object.is(value, given)) {
      if (result === list) result = [...list];
      result[index] = value;
    }
  }
  return result;
}

/** Under `coerce`, one value is a list of one. */
export const asList = (data: unknown, context: DecodeContext): unknown =>
  context.coerce && data != null && !Array.isArray(data) ? [data] : data;

// A replacer may know a list by its identity, so one with nothing to encode is passed on itself.
function encodeItems(item: Datatype, list: unknown[]): unknown[] {
  const items = list.map((value) => encoded(item, value));
  return items.every((data, index) => data === list[index]) ? list : items;
}

export function listOf(item: Datatype): Datatype {
  const { accepts } = item;
  return {
    expected: 'an array',
    sorts: ['array'],
    parts: () => [item],
    holds: Array.isArray,
    accepts(list) {
      if (!Array.isArray(list)) return false;
      // Unlike `every`, this visits holes.
      for (let index = 0; index < list.length; index++) if (!accepts(list[index])) return false;
      return true;
    },
    check: (list, context, depth) => eachItem(item, item.check, list, context, depth),
    decode: (data, context, depth) =>
      eachItem(item, item.decode, asList(data, context), context, depth),
    encode: item.encode && ((list) => encodeItems(item, list as unknown[])),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
