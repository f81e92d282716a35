import { clone } from '../value/clone.js';
import type { Class, Value } from '../value/protocol.js';
import { bind } from './bind.js';
import { isSettled, takeClaim, type Claim, type Finish, type Origin } from '../shape/claim.js';
import { kw } from './kw.js';
import type { Shape } from '../shape/shape.js';

/** The value that a field without options gets: the given one, or else a copy of its default. */
export const valueFor = (shape: Shape, index: number, value: unknown, origin?: Origin): unknown =>
  value === undefined && !isSettled(origin, index, value)
    ? clone(shape.fields[index]!.default)
    : value;

/** Stores every field on a new instance and locks it. */
export function initialize(shape: Shape, self: Value, values: unknown[], origin?: Origin): Value {
  const { names, storage, filler, options } = shape;
  if (filler) filler.fill(self, values, origin);
  else if (options.initializer !== false) {
    for (let index = 0; index < names.length; index++) {
      self[storage.tuple ? index : names[index]!] = valueFor(shape, index, values[index], origin);
    }
  }
  storage.lock?.(self);
  return self;
}

/** The values of a claimed call: those that arrived, and the claim's own for the rest. */
function receive(shape: Shape, claim: Claim, args: ArrayLike<unknown>): unknown[] {
  // The caller knows what a lone plain object cannot show: that it is a value.
  const isValue = args.length === 1 && shape.positional.length && claim.values.includes(args[0]);
  const arrived = bind(shape, claim.target, isValue ? [args[0], kw({})] : args);
  return Object.assign([...claim.values], arrived);
}

/** The one general constructor, which every fast path falls through to. */
export function construct(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  args: ArrayLike<unknown>,
): Value {
  const claim = takeClaim(shape.mailbox, target);
  if (!claim) shape.screen?.(target, args);
  const values =
    shape.options.initializer === false
      ? Array.from(args)
      : claim
        ? receive(shape, claim, args)
        : bind(shape, target, args);
  const finish: Finish = (blank, all) => {
    claim?.inspect?.(all);
    return claim?.finish?.(blank, all) ?? initialize(shape, blank, all, claim?.origin);
  };
  // If the parent is skipped, the claimant has the instance from elsewhere.
  return !shape.build || claim?.skipped?.includes(shape.parent?.prototype)
    ? finish(self!, values)
    : shape.build(target, values, finish, claim);
}
