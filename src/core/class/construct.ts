import { clone } from '../value/clone.js';
import { className, fieldMisuse } from '../value/errors.js';
import { type Class, ownerOf, type Value } from '../value/protocol.js';
import { bind, markKeywords } from './bind.js';
import type { Blueprint } from './blueprint.js';
import { type Claim, type Finish, showValues, takeClaim } from './claim.js';
import type { IsPrepared, Shape } from './shape.js';

export const loneGetter = (self: Value, name: string): TypeError =>
  fieldMisuse(
    { label: className(self.constructor), name },
    'has a getter and no setter. Add one, or rename the getter.',
  );

/** The error to throw for one that came of storing fields. The engine's own names no class and no fix. */
export function storingError({ names }: Blueprint, self: Value, error: unknown): unknown {
  for (const name of names) {
    const level = ownerOf(Object.getPrototypeOf(self), name);
    const member = level && Object.getOwnPropertyDescriptor(level, name);
    if (member?.get && !member.set) return loneGetter(self, name);
  }
  return error;
}

/** Stores fields that have no checks, from `first` to before `end`. One with no value gets a copy of its default. */
export function storeFields(
  blueprint: Blueprint,
  self: Value,
  values: unknown[],
  isPrepared?: IsPrepared,
  first = 0,
  end = blueprint.names.length,
): void {
  const { fields, names, storage } = blueprint;
  try {
    for (let index = first; index < end; index++) {
      const value = values[index];
      self[storage.tuple ? index : names[index]!] =
        value !== undefined || isPrepared?.(index, value) ? value : clone(fields[index]!.default);
    }
  } catch (error) {
    throw storingError(blueprint, self, error);
  }
}

/** Stores every field on a new instance and locks it. */
export function initialize(
  shape: Shape,
  self: Value,
  values: unknown[],
  isPrepared?: IsPrepared,
): Value {
  if (shape.initializer) shape.initializer.initialize(self, values, isPrepared);
  else if (!shape.passOn) storeFields(shape, self, values, isPrepared);
  shape.storage.lock?.(self);
  return self;
}

/** The values of a claimed call: those that arrived, and the claim's own for the rest. */
function receive(shape: Shape, claim: Claim, args: ArrayLike<unknown>): unknown[] {
  const values = claim.values.slice();
  // Keywords are always bound anew, since they may have been changed in place.
  if (
    args.length === claim.args.length &&
    claim.args.every((_, at) => Object.is(args[at], values[shape.positional[at]!]))
  )
    return values;
  // The caller knows what a lone plain object cannot show: that it is a value.
  const isValue = args.length === 1 && shape.positional.length && values.includes(args[0]);
  return Object.assign(
    values,
    bind(shape, claim.target, isValue ? [args[0], markKeywords({})] : args),
  );
}

/** The one general constructor, which every fast path falls through to. */
export function construct(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  args: ArrayLike<unknown>,
): Value {
  const claim = takeClaim(shape.mailbox, target);
  if (claim?.shortcut) return claim.shortcut(self, args);
  const values =
    shape.passOn?.(target, args, claim) ??
    (claim ? receive(shape, claim, args) : bind(shape, target, args));
  const finish: Finish = (blank, all) => {
    showValues(claim, all);
    return claim?.finish?.(blank, all) ?? initialize(shape, blank, all);
  };
  const instance = shape.inheritance?.build(target, values, finish, claim) ?? finish(self!, values);
  if (claim) claim.instance = instance;
  return instance;
}
