// A hidden field is an own property that is not enumerable, since loggers print all others.
import { shapeOf } from '../core/class/shape.js';
import { misuseIn } from '../core/value/errors.js';
import { defineData, defineMember, supplied, type Value } from '../core/value/protocol.js';

/** Gives a class an accessor for a hidden field, which only a copy that has lost the field ever reaches. */
export function guardHidden(prototype: Value, name: string): void {
  function get(this: Value): undefined {
    if (Object.hasOwn(this, 'constructor')) return undefined;
    throw misuseIn(
      this.constructor,
      name,
      'is hidden, and so was lost in a copy such as Immer or lodash makes. Use copy().',
    );
  }
  function set(this: Value, value: unknown): void {
    const { fields, indexes } = shapeOf(this)!;
    (fields[indexes.get(name)!]?.hidden === false ? defineData : defineMember)(this, name, value);
  }
  if (!(name in prototype))
    Object.defineProperty(prototype, name, { get: supplied(get), set, configurable: true });
}
