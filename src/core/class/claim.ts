// The one channel through a user's constructor.
//
// `copy`, `fromDict`, `extend` and `mix` build a record by calling its class, and so the user's own
// constructor, which passes nothing on but arguments. What else they have to tell the generated
// constructor behind it is a claim. The rule: a claim lies in its shape's mailbox for the length of
// one call, and the first generated constructor that runs for the claim's target takes it out. Only
// this file writes to a mailbox. A fast path steps aside whenever its mailbox is not empty.
import type { Class, Value } from '../value/protocol.js';

/** Turns a blank instance and its values into the finished record. */
export type Finish = (self: Value, values: unknown[]) => Value;

export interface Claim {
  /** The class after `new`. */
  readonly target: Class;
  /** What the caller meant to pass, with a hole for each absent field. These stand in for arguments that do not arrive. */
  readonly values: readonly unknown[];
  /** The arguments that it passed for them. */
  readonly args: readonly unknown[];
  /** Sees the values once no constructor can change them, and may throw. */
  inspect?: ((arrived: unknown[]) => void) | undefined;
  /** Takes the place of storing the fields. */
  readonly finish?: Finish | undefined;
  /** The prototypes of ancestors whose constructors another parent will run. */
  readonly skipped?: readonly unknown[] | undefined;
  /** Whether to let a construction go by, since the user's constructor makes that record for itself. */
  readonly passesOver?: ((target: Class) => boolean) | undefined;
  /** Takes the place of the whole generated constructor. */
  readonly shortcut?: (self: Value | undefined, args: ArrayLike<unknown>) => Value;
  /** The instance of the construction that took it. */
  instance?: Value;
}

export interface Mailbox {
  claim: Claim | undefined;
}

/** Runs `call`, which calls a constructor, with the claim in the mailbox. */
export function underClaim(mailbox: Mailbox, claim: Claim, call: (claim: Claim) => Value): Value {
  const outer = mailbox.claim;
  mailbox.claim = claim;
  try {
    return call(claim);
  } finally {
    mailbox.claim = outer;
  }
}

/** Runs `call` with the fast paths held off, and with no claim to take. */
export const whileBusy = (mailbox: Mailbox, target: Class, call: () => Value): Value =>
  mailbox.claim
    ? call()
    : underClaim(mailbox, { target, values: [], args: [], passesOver: () => true }, call);

/** The claim on this construction, if there is one. */
export function takeClaim(mailbox: Mailbox, target: Class): Claim | undefined {
  const { claim } = mailbox;
  // A wrapper around a class, such as a Proxy, may put the class in its own place.
  if (!claim || claim.passesOver?.(target) || claim.target.prototype !== target.prototype)
    return undefined;
  mailbox.claim = undefined;
  return claim;
}

/** Shows a claim its values, unless it has seen them. This comes before an ordinary parent is run, where it can. */
export function showValues(claim: Claim | undefined, values: unknown[]): void {
  const inspect = claim?.inspect;
  if (!inspect) return;
  claim.inspect = undefined;
  inspect(values);
}
