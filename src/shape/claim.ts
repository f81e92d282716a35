// The one channel through a user's constructor.
//
// `copy`, `fromDict`, `extend` and `mix` build a record by calling its class, and so the user's own
// constructor, which passes nothing on but arguments. What else they have to tell the generated
// constructor behind it is a claim. The rule: a claim lies in its shape's mailbox for the length of
// one call, and the first generated constructor that runs for the claim's target takes it out. Only
// this file writes to a mailbox. A fast path steps aside whenever its mailbox is not empty.
import type { Path, Reading } from '../issues/context.js';
import { equals } from '../value/equals.js';
import type { Class, Value } from '../value/protocol.js';

/** Turns a blank instance and its values into the finished record. */
export type Finish = (self: Value, values: unknown[]) => Value;

/** Where in some data a record's values were found. */
export interface Source {
  readonly reading: Reading;
  readonly path: Path;
  /** Each field's key in the data. */
  readonly keys: readonly PropertyKey[];
  /** How many faults came before this record's. */
  readonly known: number;
  /** Set if no record can come of it, and only its further faults are wanted. */
  readonly isLost?: boolean;
}

/** What is known of a record's values when they do not come from the user's own call. */
export interface Origin {
  /** By index, the values that have been through default, conversion and type already. */
  readonly settled: readonly unknown[];
  /** By index, whether the field's data was missing or refused. */
  readonly refused?: readonly boolean[] | undefined;
  readonly source?: Source | undefined;
}

export interface Claim {
  /** The class after `new`. */
  readonly target: Class;
  /** What the caller meant to pass. These stand in for arguments that do not arrive. */
  readonly values: readonly unknown[];
  readonly origin?: Origin | undefined;
  /** Sees the values just before they are stored, and may throw. */
  readonly inspect?: ((arrived: unknown[]) => void) | undefined;
  /** Takes the place of storing the fields. */
  readonly finish?: Finish | undefined;
  /** The prototypes of ancestors whose constructors another parent will run. */
  readonly skipped?: readonly unknown[] | undefined;
}

export interface Mailbox {
  claim: Claim | undefined;
}

export const createMailbox = (): Mailbox => ({ claim: undefined });

/** Runs `call`, which calls a constructor, with the claim in the mailbox. */
export function underClaim(mailbox: Mailbox, claim: Claim, call: () => Value): Value {
  const outer = mailbox.claim;
  mailbox.claim = claim;
  try {
    return call();
  } finally {
    mailbox.claim = outer;
  }
}

/** The claim on this construction, if there is one. */
export function takeClaim(mailbox: Mailbox, target: Class): Claim | undefined {
  const { claim } = mailbox;
  if (claim?.target !== target) return undefined;
  mailbox.claim = undefined;
  return claim;
}

/** Whether a value is to be stored as it is. A user's constructor may have replaced it. */
export const isSettled = (origin: Origin | undefined, index: number, value: unknown): boolean =>
  !!origin && index in origin.settled && equals(origin.settled[index], value);
