// Calls of the user's constructor that stop at `super()`, to learn what it does with its arguments.
// They get copies of any lists and objects, unless the constructor turns out to know those by identity.
import { clone } from '../value/clone.js';
import { equals } from '../value/equals.js';
import { type Class, memoize, type Value } from '../value/protocol.js';
import { valuesOf } from './blueprint.js';
import { type Claim, type Mailbox, underClaim } from './claim.js';
import type { Shape } from './shape.js';
import { undoFor } from './undo.js';

/** One way to call the constructor of `target`. */
export interface Signature {
  readonly shape: Shape;
  readonly target: Class;
  readonly argumentsFor: (shape: Shape, values: unknown[]) => unknown[];
}

/** Ends a call that must not get as far as storing. An Error would take far longer to make. */
export function stop(): never {
  throw 'fieldchain stopped this call, to try other arguments';
}

export const callTarget = ({ target, args }: Claim): Value => new target(...args);

/** Lets the first `count` records of a class go by. */
export const passingOver = ({ prototype }: Class, count: number): Claim['passesOver'] =>
  count ? (type) => type.prototype === prototype && count-- > 0 : undefined;

/** Whether a field that was left out has got an argument that was meant for another. */
export const borrows = (
  given: unknown[],
  arrived: unknown[],
  args: readonly unknown[] = given,
): boolean =>
  arrived.some((value, at) => given[at] === undefined && value != null && args.includes(value));

/** Whether each value that was given has arrived, and in no other field's place. */
export const arrivesUnchanged = (given: unknown[], arrived: unknown[], args: unknown[]): boolean =>
  given.every((value, at) => value === undefined || equals(value, arrived[at])) &&
  !borrows(given, arrived, args);

function copiesOf(values: unknown[]): unknown[] {
  try {
    return clone(values) as unknown[];
  } catch {
    // They are too deep to copy.
    return values.slice();
  }
}

function tryCall(mailbox: Mailbox, claim: Claim, call: (claim: Claim) => Value): Value | undefined {
  try {
    return underClaim(mailbox, claim, call);
  } catch {
    // The call was stopped. If it failed instead, the real call will report that.
    return undefined;
  }
}

/** A subclass for `new.target`, which builds the class itself if the constructor calls it. */
const standInFor = /* @__PURE__ */ memoize((type: Class): Class => {
  const subclass = class extends type {};
  const standIn = new Proxy(subclass, { construct: (_, args) => new type(...args) });
  return (subclass.prototype.constructor = standIn);
});

/**
 * How many records of its own class the constructor builds before `super()`. Only `new.target` tells
 * the outer call from those, so it runs once for a subclass that stands in for the class.
 */
export function countNested({ shape, target, argumentsFor }: Signature, given: unknown[]): number {
  const type = target.prototype.constructor as Class;
  const values = copiesOf(given);
  const args = argumentsFor(shape, values);
  let count = 0;
  const passesOver = (other: Class): boolean => other.prototype === type.prototype && !!++count;
  const claim = { target: standInFor(type), values, args, inspect: stop, passesOver };
  tryCall(shape.mailbox, claim, () => Reflect.construct(type, args, claim.target));
  return count;
}

export interface Arrival {
  readonly arrived: unknown[];
  readonly isUnchanged: boolean;
}

/** What reaches the generated constructor for some values; nothing if the call does not come that far. */
export function trial(
  signature: Signature,
  given: unknown[],
  isReentrant: boolean,
  keepsIdentity?: boolean,
): Arrival | undefined {
  const { shape, target, argumentsFor } = signature;
  const values = keepsIdentity ? given : copiesOf(given);
  const undo = keepsIdentity && undoFor(values);
  const args = argumentsFor(shape, values);
  let arrived: unknown[] | undefined;
  const inspect = (all: unknown[]): never => {
    arrived = all;
    return stop();
  };
  const passesOver = passingOver(target, isReentrant ? countNested(signature, given) : 0);
  const record = tryCall(shape.mailbox, { target, values, args, inspect, passesOver }, callTarget);
  // A class that assigns its own fields never reaches the generated constructor.
  arrived ??= record && valuesOf(shape, record);
  const isUnchanged = !!arrived && arrivesUnchanged(values, arrived, args);
  if (undo) undo();
  return arrived && { arrived, isUnchanged };
}
