import { jsonOf } from '../encode/record.js';
import { plainBehaviour } from '../record/methods.js';
import { defineMember, supply } from '../shape/members.js';
import { SHAPE, type Shape } from '../shape/shape.js';
import { COMPARISON, PRINTING, type Dict, type Value } from '../value/protocol.js';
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
  const behaviour = shape.behaviour ?? plainBehaviour(shape);
  const methods: Dict = { toJSON, ...behaviour.methods };
  const fast = fastMethods(methods, prototype, shape, behaviour);
  for (const key of Reflect.ownKeys(methods)) {
    if (!yields?.(key)) supply(prototype, key, fast?.[key] ?? methods[key]);
  }
  shape.addGetters?.(prototype, yields);
  defineMember(prototype, SHAPE, shape);
  defineMember(prototype, COMPARISON, behaviour.comparison);
  defineMember(prototype, PRINTING, behaviour.printing);
  // Lets Immer's `produce` draft a record instead of changing it in place.
  defineMember(prototype, Symbol.for('immer-draftable'), true);
  shape.storage.decorate?.(prototype, shape.fields, shape.label);
}
