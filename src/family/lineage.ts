import { argumentsOf } from '../core/class/bind.js';
import { callerOf, standIn, underClaim } from '../core/class/caller.js';
import type { Claim, Handover } from '../core/class/claim.js';
import { isNative } from '../core/class/class-source.js';
import { assemble } from '../core/class/construct.js';
import { constructFor } from '../core/class/es5.js';
import type { Yields } from '../core/class/shape.js';
import { classBehind } from '../core/class/user-code.js';
import { misuse, sortOf } from '../core/value/errors.js';
import { type Class, type Dict, isSupplied, ownerOf, type Value } from '../core/value/protocol.js';

/** The class behind an argument; for a chain, the class that it seals into. */
export function classFrom(caller: string, source: unknown): Class {
  if (typeof source !== 'function' || !source.prototype)
    throw misuse(caller, `got ${sortOf(source)}. Pass a class or a chain.`);
  return classBehind(source as Class);
}

/** What a child has to tell the generated constructor of its parent. */
export interface ParentCall extends Handover {
  /** The values of the parent's fields. For a mixin, these are its arguments. */
  readonly given: unknown[];
  /** Whether the constructor may drop a value that it has a parameter for, as one that normalizes may. */
  readonly mayDrop?: boolean;
  /** Sees the values that arrive, and may throw. */
  readonly inspect?: ((arrived: unknown[]) => void) | undefined;
}

/** Calls the constructor of a record class on behalf of `target`. */
export function constructParent(parent: Class, target: Class, call: ParentCall): Value {
  const { shape, normalizes, takesAll } = callerOf(parent);
  const { given } = call;
  const takeOver: Claim['takeOver'] = (_, self, values) => {
    shape.mailbox.claim = undefined;
    if (!shape.passOn) standIn(shape, given, values, (normalizes && takesAll) || call.mayDrop);
    call.inspect?.(values);
    return assemble(shape, target, self, values, call);
  };
  const args = shape.passOn ? given : argumentsOf(shape, given, normalizes === 'keywords');
  return underClaim(shape, { target, given, takeOver }, () => constructFor(parent, args, target));
}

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

/** Whether a prototype is that of one of the runtime's classes. Node writes some of its own in JavaScript. */
export function isBuiltinLevel(level: Value): boolean {
  const type = level.constructor;
  if (type?.prototype !== level) return false;
  const global = Object.getOwnPropertyDescriptor(globalThis, type.name);
  return (
    isNative(type) || (!!global && !global.enumerable && (globalThis as Dict)[type.name] === type)
  );
}

/** The member that a prototype has from a class of the user's, and that class's prototype. */
export function userMemberOf(
  prototype: Value,
  key: PropertyKey,
): [PropertyDescriptor, Value] | undefined {
  const level = ownerOf(prototype, key);
  const member = level && Object.getOwnPropertyDescriptor(level, key);
  return member && !isSupplied(member.value ?? member.get) && !isBuiltinLevel(level)
    ? [member, level]
    : undefined;
}

/** Tells which members of a record class or a mix win over a child's supplied methods. */
export const overridesOf =
  (parent: Class): Yields =>
  (key) => {
    const member = memberOf(parent, key);
    return !!member && !isSupplied(member.value);
  };

/** The same for an ordinary class, of which those that it has from a built-in do not win. */
export const userMembersOf =
  ({ prototype }: Class): Yields =>
  (key) =>
    !!userMemberOf(prototype, key);
