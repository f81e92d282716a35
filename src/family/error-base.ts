// A record whose parent is an error.
import type { Entry } from '../core/class/blueprint.js';
import { classBodyOf, isNative } from '../core/class/class-source.js';
import { type Build, shapeOf } from '../core/class/shape.js';
import { className, fieldMisuse } from '../core/value/errors.js';
import {
  type Class,
  defineData,
  defineMember,
  INSPECT,
  isSupplied,
  supplied,
  type Value,
} from '../core/value/protocol.js';
import { inspectorFor, watchForCrash } from './error-logging.js';
import { startStack } from './error-stack.js';
import { lineageOf, userMemberOf } from './lineage.js';

/** Whether a class descends from the `Error` of any realm. */
export const isErrorClass = (type: Class): boolean => {
  const root = lineageOf(type).at(-1);
  return root?.constructor.name === 'Error' && Object.hasOwn(root, 'message');
};

/** Makes the prototype of an error record name itself after its class and log as an error. */
export function decorateError(prototype: Value, fields: readonly Entry[], label: string): void {
  for (const { name, hidden } of fields) {
    if (hidden && /^(name|message|stack|cause|errors)$/.test(name))
      throw fieldMisuse(
        { label, name },
        'cannot be hidden, since loggers read it by name. Rename it.',
      );
  }
  const hook = prototype[INSPECT];
  if (!hook || isSupplied(hook)) defineMember(prototype, INSPECT, inspectorFor(fields));
  if (userMemberOf(prototype, 'name')?.[0].get) return;
  Object.defineProperty(prototype, 'name', {
    get: supplied(function (this: Value) {
      return className(this.constructor);
    }),
    set(value) {
      defineData(this, 'name', value);
    },
    configurable: true,
  });
}

export function errorBuilder(parent: Class): Build {
  const isBuiltin = isNative(parent);
  const maker = lineageOf(parent)
    .map((level) => level.constructor as Class)
    .find((type) => isNative(type) || classBodyOf(type).arity !== undefined);
  const args = maker?.name === 'AggregateError' ? [[]] : [];
  return (target, values, finish) => {
    const error: Value = Reflect.construct(parent, args, target);
    const shape = shapeOf(error)!;
    const endStack = startStack(error, shape, values, isBuiltin);
    // A `message` or `cause` that the parent made would not be enumerable.
    for (const name of shape.names) Reflect.deleteProperty(error, name);
    watchForCrash(error);
    const record = finish(error, values);
    endStack?.();
    return record;
  };
}
