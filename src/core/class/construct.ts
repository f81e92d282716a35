import { clone } from '../value/clone.js';
import { misuseIn } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { bind } from './bind.js';
import type { Blueprint } from './blueprint.js';
import type { Handover } from './claim.js';
import { accessorOver, CLEARED, requireNoReset } from './class-fields.js';
import type { Shape } from './shape.js';

export const loneGetter = (self: Value, name: string): TypeError =>
  misuseIn(self.constructor, name, 'has a getter and no setter. Add one, or rename the getter.');

/** What engines and compilers say of a `#private` member that does not exist yet. */
const NO_PRIVATE_MEMBER = /^TypeError.*(private [efmn]|Receiver must)/i;

/** The error to throw for one that came of storing these fields. The engine's own names no class and no fix. */
export function storingError(names: readonly string[], self: Value, cause: unknown): unknown {
  for (const name of names) {
    const accessor = accessorOver(Object.getPrototypeOf(self), name);
    if (accessor && !accessor.set) return loneGetter(self, name);
    if (accessor && NO_PRIVATE_MEMBER.test(String(cause))) {
      return misuseIn(
        self.constructor,
        name,
        'has a setter that needs a #private member before that exists. Use convert or onSet.',
        { cause },
      );
    }
  }
  return cause;
}

/** Stores fields that have no checks, from `first` on. One with no value gets a copy of its default, unless it is `kept` so. */
export function storeFields(
  blueprint: Blueprint,
  self: Value,
  values: unknown[],
  kept?: unknown[],
  first = 0,
): void {
  const { fields, names, keys } = blueprint;
  try {
    for (let index = first; index < names.length; index++) {
      const { tag, default: fallback } = fields[index]!;
      if (
        tag !== undefined ||
        (values[index] === undefined && (!kept || kept[index] !== undefined))
      )
        values[index] = clone(fallback);
      self[keys[index]!] = values[index];
    }
  } catch (error) {
    throw storingError(names, self, error);
  }
}

/** Stores every field on a new instance and locks it. */
export function initialize(shape: Shape, self: Value, values: unknown[], kept?: unknown[]): Value {
  if (shape.initializer) shape.initializer.initialize(self, values, kept);
  else if (!shape.passOn) storeFields(shape, self, values, kept);
  shape.storage.lock?.(self);
  return self;
}

/** Makes the instance of `target` that has these values. `self` is unset where a parent has to make it. */
export function assemble(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  values: unknown[],
  handover?: Handover,
): Value {
  const record = !self
    ? shape.inheritance!.build(
        target,
        values,
        handover?.finish ?? initialize.bind(undefined, shape),
        handover,
      )
    : (handover?.finish?.(self, values) ?? initialize(shape, self, values));
  if ((target as unknown as Value)[CLEARED] !== target) requireNoReset(shape, target, record);
  return record;
}

/** The one general constructor, which every fast path falls through to. */
export function construct(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  args: ArrayLike<unknown>,
): Value {
  const { claim } = shape.mailbox;
  const isClaimed = claim && claim.target.prototype === target.prototype;
  const isValue = isClaimed && shape.positional.length && claim.given.includes(args[0]);
  const values = shape.passOn?.(target, args, isClaimed) ?? bind(shape, target, args, isValue);
  return isClaimed ? claim.takeOver(target, self, values) : assemble(shape, target, self, values);
}
