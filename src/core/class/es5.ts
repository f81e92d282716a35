// A class that was compiled to ES5 has no `super()`. It calls its base with `call` or `apply`, which
// a real class refuses, and uses what that returns.
import { supply, type Class, type Dict, type Value } from '../value/protocol.js';
import { isClassSyntax } from './class-source.js';
import { ownShape, shapeOfClass } from './shape.js';

/** Takes a call that came through `call` or `apply`. */
type Receiver = (callee: Class, self: Value, args: unknown[]) => unknown;

export const callOrApply = (key: string, receive: Receiver) =>
  function (this: Class, self: Value, ...rest: unknown[]): unknown {
    return receive(this, self, key === 'call' ? rest : Array.from((rest[0] ?? []) as unknown[]));
  };

/** What `super(...args)` would have done. */
export const superCall: Receiver = (base, self, args) =>
  Reflect.construct(base, args, self.constructor);

/** Lets such a class extend a sealed one. A parent's static `call` or `apply` is left in force. */
export function makeCallable(type: Class): void {
  for (const key of ['call', 'apply']) {
    // Only the built-in method, of whatever realm, has itself under its own name.
    const inherited = (type as unknown as Dict)[key] as Dict | undefined;
    if (!inherited || inherited[key] !== inherited) continue;
    const method = callOrApply(key, (callee, self, args) =>
      ownShape(callee.prototype)
        ? superCall(callee, self, args)
        : Reflect.apply(callee, self, args),
    );
    supply(type, key, method);
  }
}

/**
 * Runs the constructor of `type` for `target`, which in a `mix` need not descend from it. Babel's
 * ES5 classes refuse such a `this`, but pass only its class on to their parent: a stand-in will do.
 */
export function constructFor(type: Class, args: readonly unknown[], target: Class): Value {
  const isRelated =
    type === target || Object.prototype.isPrototypeOf.call(type.prototype, target.prototype);
  if (isRelated || isClassSyntax(type) || shapeOfClass(type)!.isAdopted)
    return Reflect.construct(type, args, target);
  const prototype = Object.create(type.prototype, { constructor: { value: target } });
  return Reflect.apply(type, Object.create(prototype), args);
}
