import type { Class, Value } from '../value/protocol.js';
import { bind, type Values } from './bind.js';
import { kw } from './kw.js';
import { initialize, type Shape } from './shape.js';
import { isClassSyntax } from './user-constructor.js';

/** Turns a blank instance and its values into the finished record. */
export type Finish = (self: Value, values: Values) => Value;

/** Makes an instance for `target`, the class after `new`. */
export type Build = (target: Class, values: Values, finish: Finish, claim?: Claim) => Value;

/**
 * How `copy`, `fromDict`, `extend` and `mix` reach a generated constructor through the user's own
 * constructor, which passes on nothing but arguments.
 */
export interface Claim {
  /** Only a construction for this class takes the claim. */
  target: Class;
  /** What the caller meant to pass. These stand in for arguments that do not arrive. */
  values: Values;
  /** Sees what did arrive, or nothing if it could not be bound, and may throw. */
  inspect?: ((arrived?: Values) => void) | undefined;
  /** Takes the place of storing the fields. */
  finish?: Finish | undefined;
  /** The prototypes of ancestors whose constructors another parent will run. */
  skipped?: readonly unknown[] | undefined;
}

function receive(shape: Shape, claim: Claim, args: ArrayLike<unknown>): Values {
  // The caller knows what a lone plain object cannot show: that it is a value.
  const isValue = args.length === 1 && shape.positional.length && claim.values.includes(args[0]);
  const values: Values = claim.values.slice();
  values.settled = claim.values.settled;
  values.reading = claim.values.reading;
  try {
    bind(shape, claim.target, isValue ? [args[0], kw({})] : args).forEach(
      (value, at) => (values[at] = value),
    );
  } catch (error) {
    claim.inspect?.();
    throw error;
  }
  claim.inspect?.(values);
  return values;
}

/** The one general constructor, which every fast path falls through to. */
export function construct(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  args: ArrayLike<unknown>,
): Value {
  const claim = shape.claim?.target === target ? shape.claim : undefined;
  if (claim) shape.claim = undefined;
  const values =
    shape.options.initializer === false
      ? Array.from(args)
      : claim
        ? receive(shape, claim, args)
        : bind(shape, target, args);
  const finish: Finish = claim?.finish ?? ((blank, all) => initialize(shape, blank, all));
  if (!shape.build) return finish(self!, values);
  // The claimant has the instance from elsewhere then.
  if (claim?.skipped?.includes(shape.parent!.prototype)) return finish(undefined!, values);
  return shape.build(target, values, finish, claim);
}

// A class that Babel compiled to ES5 refuses a `this` that does not descend from it, as in a `mix`.
// It only passes the class of `this` on to its parent, so a stand-in will do.
const isStrangerTo = (type: Class, target: Class): boolean =>
  type !== target &&
  !Object.prototype.isPrototypeOf.call(type.prototype, target.prototype) &&
  !isClassSyntax(type);

/** Calls the constructor of `type`, a class of `shape`, under a claim. */
export function constructWith(shape: Shape, type: Class, args: unknown[], claim: Claim): Value {
  const outer = shape.claim;
  shape.claim = claim;
  try {
    const { target } = claim;
    if (shape.adopted || !isStrangerTo(type, target)) return Reflect.construct(type, args, target);
    const prototype = Object.create(type.prototype, { constructor: { value: target } });
    return Reflect.apply(type, Object.create(prototype), args);
  } finally {
    shape.claim = outer;
  }
}
