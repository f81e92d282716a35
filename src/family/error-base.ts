import type { Entry } from '../core/class/blueprint.js';
import { shapeOf, type Build } from '../core/class/shape.js';
import { className } from '../core/value/errors.js';
import { defineData, defineMember, INSPECT, isSupplied } from '../core/value/protocol.js';
import type { Class, Value } from '../core/value/protocol.js';
import { lineageOf } from './lineage.js';

/** Whether a class descends from the `Error` of any realm. */
export const isErrorClass = (type: Class): boolean => {
  const root = lineageOf(type).at(-1);
  return root?.constructor.name === 'Error' && Object.hasOwn(root, 'message');
};

// The runtime prints an error best, but would show hidden fields; so it gets a stand-in without.
function inspectError(this: Value): unknown {
  const standIn: Value = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(this));
  const { fields, indexes } = shapeOf(this)!;
  defineMember(standIn, INSPECT, undefined);
  for (const key of Object.getOwnPropertyNames(this)) {
    const entry = fields[indexes.get(key)!];
    if (entry?.hidden || entry?.repr === false) continue;
    const enumerable = Object.prototype.propertyIsEnumerable.call(this, key);
    Object.defineProperty(standIn, key, { value: this[key], enumerable, configurable: true });
  }
  return standIn;
}

/** Makes the prototype of an error record name itself after its class and log as an error. */
export function decorateError(prototype: Value, fields: readonly Entry[]): void {
  const hook = prototype[INSPECT];
  if (!hook || isSupplied(hook)) {
    const hides = fields.some((entry) => entry.hidden || entry.repr === false);
    defineMember(prototype, INSPECT, hides ? inspectError : undefined);
  }
  Object.defineProperty(prototype, 'name', {
    get() {
      return className(this.constructor);
    },
    set(value) {
      defineData(this, 'name', value);
    },
    configurable: true,
  });
}

const headline = (error: Value): string => Error.prototype.toString.call(error);

/** Builds an error record whose stack starts with its final name and message. */
export const errorBuilder =
  (parent: Class): Build =>
  (target, values, finish) => {
    const error: Value = Reflect.construct(parent, [], target);
    const stack = String(error.stack);
    const before = headline(error);
    const { fields, indexes } = shapeOf(error)!;
    // A `message` or `cause` that the parent made would not be enumerable.
    for (const { name } of fields) Reflect.deleteProperty(error, name);
    const record = finish(error, values);
    const isFree = !indexes.has('stack') && !fields[indexes.get('message')!]?.hidden;
    // Bun starts every stack with a plain 'Error'. Firefox and Safari have no headline at all.
    const head = [before, 'Error'].find(
      (text) => stack.startsWith(text) && /^(:|\n|$)/.test(stack.slice(text.length)),
    );
    if (isFree && head !== undefined) {
      // Source-map tools write the colon even before an empty message.
      Reflect.set(error, 'stack', headline(error) + stack.slice(head.length).replace(/^: /, ''));
    }
    return record;
  };
