import type { Class, Dict, Value } from '../value/protocol.js';
import { supply } from './members.js';
import { ownShape } from './shape.js';

/**
 * Lets a subclass compiled to ES5 call its base with `call` or `apply`, which a class would refuse.
 * A static method of either name on a parent is left in force.
 */
export function makeCallable(type: Class): void {
  for (const key of ['call', 'apply'] as const) {
    // Only the built-in method, of whatever realm, has itself under its own name.
    const inherited = (type as unknown as Dict)[key] as Dict | undefined;
    if (!inherited || inherited[key] !== inherited) continue;
    supply(type, key, function (this: Class, self: Value, ...rest: unknown[]): unknown {
      const args = (key === 'call' ? rest : (rest[0] ?? [])) as unknown[];
      return ownShape(this.prototype)
        ? Reflect.construct(this, args, self.constructor)
        : Reflect.apply(this, self, args);
    });
  }
}
