import type { IsPrepared } from '../shape/checks.js';
import { takeClaim, type Claim, type Finish } from '../shape/claim.js';
import type { Shape } from '../shape/shape.js';
import { clone } from '../value/clone.js';
import type { Class, Value } from '../value/protocol.js';
import { bind } from './bind.js';
import { kw } from './kw.js';

/** The value that a field without options gets: the given one, or else a copy of its default. */
export const valueFor = (shape: Shape, index: number, value: unknown): unknown =>
  value === undefined ? clone(shape.fields[index]!.default) : value;

/** Stores every field on a new instance and locks it. */
export function initialize(
  shape: Shape,
  self: Value,
  values: unknown[],
  isPrepared?: IsPrepared,
): Value {
  const { names, storage, initializer, options } = shape;
  if (initializer) initializer.initialize(self, values, isPrepared);
  else if (options.initializer !== false) {
    for (let index = 0; index < names.length; index++) {
      const value = values[index];
      self[storage.tuple ? index : names[index]!] = isPrepared?.(index, value)
        ? value
        : valueFor(shape, index, value);
    }
  }
  storage.lock?.(self);
  return self;
}

/** The values of a claimed call: those that arrived, and the claim's own for the rest. */
function receive(shape: Shape, claim: Claim, args: ArrayLike<unknown>): unknown[] {
  const values = [...claim.values];
  // Keywords are always bound anew, since they may have been changed in place.
  if (
    args.length === claim.args.length &&
    claim.args.every((_, at) => Object.is(args[at], values[shape.positional[at]!]))
  )
    return values;
  // The caller knows what a lone plain object cannot show: that it is a value.
  const isValue = args.length === 1 && shape.positional.length && values.includes(args[0]);
  return Object.assign(values, bind(shape, claim.target, isValue ? [args[0], kw({})] : args));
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
    claim?.inspect?.(all);
    return claim?.finish?.(blank, all) ?? initialize(shape, blank, all);
  };
  const instance = shape.build?.(target, values, finish, claim) ?? finish(self!, values);
  if (claim) claim.instance = instance;
  return instance;
}
