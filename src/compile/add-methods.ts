import { jsonOf } from '../encode/record.js';
import { defineMember, supply } from '../shape/members.js';
import { comparable, comparisonOf, copyable, printable } from '../record/methods.js';
import { SHAPE, type Shape } from '../shape/shape.js';
import { inspectRecord } from '../value/inspect.js';
import { COMPARISON, INSPECT, PRINTING, type Dict, type Value } from '../value/protocol.js';
import { fastMethods } from './fast.js';

function toJSON(this: Value, key?: string): unknown {
  return jsonOf(this, key);
}

/**
 * Makes a prototype that of a record of `shape`. `yields` tells which of the supplied methods give
 * way to one that the prototype has already.
 */
export function addMethods(
  prototype: Value,
  shape: Shape,
  yields?: (key: PropertyKey) => boolean,
): void {
  const { fields, options, storage } = shape;
  const { compared = fields, printed = fields } = shape.coverage;
  const compares = options.comparable !== false;
  const prints = options.printable !== false;
  const comparison = compares ? comparisonOf(shape, compared) : undefined;
  const shown = printed.filter((entry) => !entry.hidden && entry.repr !== false);
  const methods: Dict = {
    toJSON,
    ...(compares && comparable),
    ...(prints && printable),
    ...((compares || prints) && options.initializer !== false && copyable),
    ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
  };
  const fast = fastMethods(methods, prototype, shape, comparison, compared);
  for (const key of Reflect.ownKeys(methods)) {
    if (!yields?.(key)) supply(prototype, key, fast?.[key] ?? methods[key]);
  }
  for (const [key, get] of Object.entries(shape.getters ?? {})) {
    if (!yields?.(key) && !shape.indexes.has(key))
      Object.defineProperty(prototype, key, { get, configurable: true });
  }
  defineMember(prototype, SHAPE, shape);
  defineMember(prototype, COMPARISON, comparison);
  defineMember(prototype, PRINTING, { curly: options.curly, fields: () => shown });
  // Lets Immer's `produce` draft a record instead of changing it in place.
  defineMember(prototype, Symbol.for('immer-draftable'), true);
  storage.decorate?.(prototype, fields, shape.label);
}
