import type { Entry } from '../shape/entry.js';
import { defineMember } from '../shape/members.js';
import type { ClassSealer, SealerOptions } from '../static-types/sealer.js';
import { className, misuse } from '../value/errors.js';
import { refuseExtra } from '../value/extra-arguments.js';
import type { Class, Value } from '../value/protocol.js';
import { sealRecord } from './class-sealer.js';

function sealWithSlots(self: Value): void {
  for (let type = self.constructor; 'slots' in type; type = Object.getPrototypeOf(type)) {
    const { slots } = type;
    if (Object.hasOwn(type, 'slots')) {
      if (!Array.isArray(slots)) {
        throw misuse(className(type), "slots is not a list. Write static slots = ['cache'].");
      }
      for (const name of slots) if (!Object.hasOwn(self, name)) defineMember(self, name, undefined);
    }
  }
  Object.seal(self);
}

/**
 * The sealer behind `SlotsFields`: `classSealer`, but instances take no further properties
 * than those named in `static slots`.
 * @example
 * const StrictOptions = factory(slotsSealer, { kwOnly: true });
 */
export const slotsSealer = ((
  fields: readonly Entry[],
  options?: SealerOptions,
  ...extra: unknown[]
): Class => {
  refuseExtra('slotsSealer', extra);
  return sealRecord(fields, options, { lock: sealWithSlots });
}) as unknown as ClassSealer;
