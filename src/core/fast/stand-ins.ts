// A class's methods are compiled on first use, since that takes as long as all the rest of defining it.
// Until then, a stand-in holds each one's place on the prototype.
import type { Shape } from '../class/shape.js';
import { type Comparison, type Dict, supply, type Value } from '../value/protocol.js';
import { compileMethods } from './generated-methods.js';

type Method = ((this: Value, argument?: unknown) => unknown) & Dict;

/** Stand-ins for those of the `general` methods that can be compiled. Each calls the `compiled` one. */
function createStandIns(general: Dict, compiled: (key: string) => Method): Dict {
  const standIns: Dict = { __proto__: null };
  for (const key of ['equals', 'compare', 'hashCode', 'copy', 'toJSON']) {
    if (!general[key]) continue;
    standIns[key] = {
      [key](this: Value, argument: unknown): unknown {
        return compiled(key).call(this, argument);
      },
    }[key];
  }
  return standIns;
}

/** Puts `methods` in the place of the stand-ins that the prototype still has. */
function replaceStandIns(prototype: Value, standIns: Dict, methods: Dict): void {
  for (const name in standIns) {
    const isInPlace = Object.getOwnPropertyDescriptor(prototype, name)?.value === standIns[name];
    // V8 would no longer take a method for a constant if it were overwritten.
    if (isInPlace && Object.isExtensible(prototype) && Reflect.deleteProperty(prototype, name))
      supply(prototype, name, methods[name]);
  }
}

/** Calls `action` when a record's values are first asked for, unless `values` is replaced by then. */
function onFirstValues(comparison: Comparison, action: () => void): void {
  const values = comparison.values!;
  comparison.values = (record) => {
    comparison.values = values;
    action();
    return values(record);
  };
}

/** Stand-ins for the `general` methods. The first call of any compiles them all and puts them in place. */
export function fastMethods(general: Dict, prototype: Value, shape: Shape): Dict {
  const { comparison } = shape.behaviour;
  const standIns = createStandIns(general, compiled);
  // A record inside another value, or given to a free function, is asked for nothing but its values.
  if (comparison) onFirstValues(comparison, () => compiled('equals'));
  let methods: Dict | undefined;

  function compiled(key: string): Method {
    if (!methods) {
      methods = { ...general, ...compileMethods(shape) };
      replaceStandIns(prototype, standIns, methods);
    }
    return methods[key] as Method;
  }

  return standIns;
}
