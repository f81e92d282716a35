// The one channel through a user's constructor.
//
// `copy`, `fromDict`, `extend` and `mix` build a record by calling its class, and so the user's own
// constructor, which passes nothing on but arguments. What else they have to tell the generated
// constructor behind it is a claim. The rule: a claim lies in its shape's mailbox for the length of
// one call, and takes over when a generated constructor runs for the claim's target. A fast path steps
// aside whenever its mailbox is not empty.
import type { Class, Value } from '../value/protocol.js';

/** Turns a blank instance and its values into the finished record. */
export type Finish = (self: Value, values: unknown[]) => Value;

/** What a claim changes in making an instance. */
export interface Handover {
  /** Takes the place of storing the fields. */
  readonly finish?: Finish | undefined;
  /** The prototypes of ancestors whose constructors another parent will run. */
  readonly skipped?: readonly unknown[] | undefined;
}

export interface Claim {
  /** The class after `new`. A wrapper around a class, such as a Proxy, may put the class in its own place. */
  readonly target: Class;
  /** The values that were passed. Unlike the constructor, the caller knows that a lone plain object is one. */
  readonly given: readonly unknown[];
  /** Takes the place of the generated constructor, once that has bound its arguments. */
  takeOver(target: Class, self: Value | undefined, values: unknown[]): Value;
}

export interface Mailbox {
  claim: Claim | undefined;
}

/** A claim on no class, which only holds the fast paths off. */
export const BUSY = { target: {}, given: [] } as unknown as Claim;
