// A stand-in holds a method's place on the prototype until that method is compiled.
import { supply } from '../../shape/members.js';
import { order } from '../../value/compare.js';
import { same } from '../../value/equals.js';
import { hashFields } from '../../value/hash.js';
import { STEP, type Dict, type Value } from '../../value/protocol.js';

export type Method = ((this: Value, argument?: unknown, extra?: unknown) => unknown) & Dict;

/** Stand-ins for those of the `general` methods that can be compiled. Each calls the `compiled` one. */
export function createStandIns(general: Dict, compiled: (key: string) => Method): Dict {
  const standIns: Dict = { __proto__: null };
  const generalSteps: Dict = { equals: same, compare: order, hashCode: hashFields };
  for (const key of ['equals', 'compare', 'hashCode', 'copy', 'toJSON']) {
    if (!general[key]) continue;
    const standIn = {
      [key](this: Value, argument: unknown, extra: unknown): unknown {
        return compiled(key).call(this, argument, extra);
      },
    }[key] as Method;
    standIn[STEP] = (...args: unknown[]): unknown =>
      ((compiled(key)[STEP] ?? generalSteps[key]) as (...args: unknown[]) => unknown)(...args);
    standIns[key] = standIn;
  }
  return standIns;
}

/** Puts `methods` in the place of the stand-ins that the prototype still has. */
export function replaceStandIns(prototype: Value, standIns: Dict, methods: Dict): void {
  for (const name in standIns) {
    const isInPlace = Object.getOwnPropertyDescriptor(prototype, name)?.value === standIns[name];
    // V8 would no longer take a method for a constant if it were overwritten.
    if (isInPlace && Object.isExtensible(prototype) && Reflect.deleteProperty(prototype, name))
      supply(prototype, name, methods[name]);
  }
}
