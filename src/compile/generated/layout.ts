import type { Shape } from '../../shape/shape.js';
import type { Value } from '../../value/protocol.js';

/**
 * Runs a step of construction that may throw. V8 fixes the size of a class's instances by its first
 * few, so if those were refused while still empty, all later ones would keep their fields in a second
 * object and take three times as long to build. A refused instance is therefore filled with blanks.
 */
export function keepingRoom<T>(shape: Shape, self: Value | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (self) shape.fields.forEach((_, at) => Reflect.defineProperty(self, `blank${at}`, {}));
    throw error;
  }
}
