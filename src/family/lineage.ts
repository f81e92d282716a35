import { underClaim, type Claim } from '../core/class/claim.js';
import { constructFor } from '../core/class/es5.js';
import { shapeOfClass, type Yields } from '../core/class/shape.js';
import { misuse, sortOf } from '../core/value/errors.js';
import { isSupplied, type Class, type Value } from '../core/value/protocol.js';

/** The class behind an argument; for a chain, the class that it seals into. */
export function classFrom(caller: string, source: unknown): Class {
  const prototype = typeof source === 'function' && source.prototype;
  if (!prototype) throw misuse(caller, `got ${sortOf(source)}. Pass a class or a chain.`);
  return prototype.constructor?.prototype === prototype ? prototype.constructor : (source as Class);
}

/** Calls the constructor of a record class on behalf of the claim's target. */
export const constructParent = (parent: Class, claim: Claim): Value =>
  underClaim(shapeOfClass(parent)!.mailbox, claim, () =>
    constructFor(parent, claim.args, claim.target),
  );

/** The prototypes of a class and its ancestors, nearest first, without `Object.prototype`. */
export function lineageOf(type: Class): Value[] {
  const levels: Value[] = [];
  for (let at = type.prototype; Object.getPrototypeOf(at); at = Object.getPrototypeOf(at))
    levels.push(at);
  return levels;
}

/** An instance member of a class, found without running a getter. */
export function memberOf(type: Class, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = lineageOf(type).find((level) => Object.hasOwn(level, key));
  return owner && Object.getOwnPropertyDescriptor(owner, key);
}

/** Tells which members of a parent are the user's, and so win over a child's supplied methods. */
export const overridesOf =
  (parent: Class): Yields =>
  (key) => {
    const member = memberOf(parent, key);
    return !!member && !isSupplied(member.value);
  };
