import { encoded, type Datatype, type Visit } from '../datatype/datatype.js';
import type { Jobs } from '../datatype/jobs.js';
import { listForm } from '../form/entries.js';
import { isHalted, nest, refuse, type Context, type DecodeContext } from '../issues/context.js';
import { hasRoom } from '../issues/depth.js';

/** Visits each item. It gives the list itself if no item changes. */
export function eachItem<C extends Context>(
  { keepsPrimitives, accepts }: Jobs,
  visit: Visit<C>,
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
    const value = visit(given, context, depth + 1);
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

// Its bounds, if they do not start at 1, and then its items, with each quoted one cut out.
const POSTGRES_ARRAY = /^(\[[-\d:[\]]+]=)?\{[^"]*}$/;

/** Whether text is a whole list, as a database writes it. */
function spellsList(text: string): boolean {
  if (/^\s*\[[^]*]\s*$/.test(text)) {
    try {
      return Array.isArray(JSON.parse(text));
    } catch {
      return false;
    }
  }
  if (!/^[[{]/.test(text)) return false;
  const unquoted = text.replace(/\\[^]/g, '').replace(/([{,])"[^"]*"(?=[,}])/g, '$1');
  return POSTGRES_ARRAY.test(unquoted);
}

const A_LIST_AS_TEXT =
  'is the text of a whole list. Have the driver parse the column, select it with to_json(), or add a converter';

/** Under `coerce`, one value is a list of one. Only in a form may that look like a list itself. */
export function asList(data: unknown, context: DecodeContext): unknown {
  if (!context.coerce || data == null || Array.isArray(data)) return data;
  if (typeof data !== 'string' || context.isForm || !spellsList(data)) return [data];
  return refuse(context, A_LIST_AS_TEXT, data) ?? [];
}

// A loop, since `map` would take two more frames of the stack for each level of a deep value.
export function encodeItems(item: Jobs, values: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const value of values) items.push(encoded(item, value));
  return items;
}

export function vetItems({ vet }: Jobs, values: unknown[]): void {
  for (let at = 0; at < values.length; at++) if (values[at] != null) vet!(values[at]);
}

export function listOf(item: Datatype): Datatype {
  const { accepts } = item;
  return {
    variant: 'collection',
    expected: 'an array',
    measure: 'item',
    sorts: ['array'],
    innerTypes: () => [item],
    holds: Array.isArray,
    readForm: listForm(item),
    whenUnsent: () => [],
    accepts(list) {
      if (!Array.isArray(list)) return false;
      // Unlike `every`, this visits holes.
      for (let index = 0; index < list.length; index++) if (!accepts(list[index])) return false;
      return true;
    },
    check: (list, context, depth) => eachItem(item, item.check, list, context, depth),
    decode: (data, context, depth) =>
      eachItem(item, item.decode, asList(data, context), context, depth),
    encode:
      item.encode &&
      ((given) => {
        const list = given as unknown[];
        const items = encodeItems(item, list);
        // A replacer may know a list by its identity, so one with nothing to encode is passed on itself.
        return items.every((data, index) => data === list[index]) ? list : items;
      }),
    vet: item.vet && ((list) => vetItems(item, list as unknown[])),
    describe: (dialect) => ({ type: 'array', items: item.describe(dialect) }),
  };
}
