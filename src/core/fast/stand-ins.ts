// A class's methods are compiled on first use, since that takes as long as all the rest of defining it.
// Until then, a stand-in holds each one's place on the prototype.
import type { Shape } from '../class/shape.js';
import { type Dict, supply, type Value } from '../value/protocol.js';
import { compileMethods } from './generated-methods.js';

type Method = ((this: Value, argument?: unknown) => unknown) & Dict;

/** Stand-ins for the `general` methods. The first call of any compiles them all and puts them in place. */
export function fastMethods(general: Dict, prototype: Value, shape: Shape): Dict {
  const standIns: Dict = { __proto__: null };
  let methods: Dict | undefined;

  function compiled(): Dict {
    if (methods) return methods;
    methods = { ...general, ...compileMethods(shape) };
    for (const key in standIns) {
      const isInPlace = Object.getOwnPropertyDescriptor(prototype, key)?.value === standIns[key];
      // V8 would no longer take a method for a constant if it were overwritten.
      if (isInPlace && Object.isExtensible(prototype) && Reflect.deleteProperty(prototype, key))
        supply(prototype, key, methods[key]);
    }
    return methods;
  }

  for (const key of ['equals', 'compare', 'hashCode', 'copy', 'toJSON']) {
    standIns[key] = {
      [key](this: Value, argument: unknown): unknown {
        return (compiled()[key] as Method).call(this, argument);
      },
    }[key];
  }
  // A record inside another value, or given to a free function, is asked for nothing but its values.
  const { comparison = {} } = shape.behaviour;
  const { values } = comparison;
  comparison.values = (record) => {
    comparison.values = values!;
    compiled();
    return values!(record);
  };
  return standIns;
}
