// From the values of fields to a call of the user's constructor, and from what reaches `super()` back to values.
import { type Class, memoize, type Value } from '../value/protocol.js';
import { argumentsFor, keywordsFor } from './bind.js';
import type { Entry } from './blueprint.js';
import type { Claim, Mailbox } from './claim.js';
import { classFieldsOf } from './class-fields.js';
import { classBodyOf } from './class-source.js';
import { constructFor } from './es5.js';
import { type Shape, shapeOfClass } from './shape.js';
import {
  countOfArguments,
  type Signature,
  signatureOf,
  takesAllFields,
  userClassesOf,
} from './user-code.js';

/** How to call one class. In each list of values, a hole is an absent field. */
export interface Caller extends Signature {
  readonly type: Class;
  readonly prototype: unknown;
  readonly shape: Shape;
  readonly mailbox: Mailbox;
  /** Whether the fields go in as one object. With `mayTakeKeywords` that is tried second. */
  readonly takesKeywords: boolean;
  readonly mayTakeKeywords: boolean;
  /** Whether one value is enough for a record. */
  readonly takesOne: boolean;
  readonly hasParents: boolean;
  /** Whether the arguments can say all that a claim would. */
  readonly needsNoClaim: boolean;
  /** Calls the constructor as the generated one is called, for an instance of `target`. */
  inOrder(values: unknown[], target: Class): Value;
  /** Set by a fast path: whether a record has exactly these values. */
  holds?(record: Value, values: unknown[]): boolean;
}

export const callerOf = /* @__PURE__ */ memoize((type: Class): Caller => {
  const shape = shapeOfClass(type)!;
  const { fields, positional, mailbox, inheritance, isAdopted } = shape;
  const { normalizes, body } = signatureOf(type);
  const { arity = Infinity, destructures } = body ?? {};
  const passesOn = (level: Class): number => classBodyOf(level).passesOn;
  const takesOne = fields.filter((entry) => entry.required).length < 2;
  const isUnsure = !normalizes && arity < 2 && positional.length > 0;
  const takesKeywords =
    normalizes === 'keywords' || (isUnsure && !!destructures && positional.length > 1);
  const takesValue = takesOne && !isAdopted && userClassesOf(type).every(passesOn);
  const getsAll = normalizes
    ? !takesKeywords && arity >= countOfArguments(shape) && !classFieldsOf(type).replaced.length
    : takesAllFields(type, passesOn);
  return {
    ...{
      type,
      prototype: type.prototype,
      shape,
      mailbox,
      normalizes,
      body,
      takesOne,
      takesKeywords,
    },
    mayTakeKeywords: isUnsure && !takesKeywords && !takesValue,
    hasParents: !!inheritance?.records?.length,
    needsNoClaim:
      getsAll && (shape.initializer?.isRepeatable?.() ?? true) && fields.every(isArgument),
    inOrder: (values, target) => constructFor(type, argumentsFor(shape, values), target),
  };
});

const isArgument = ({ init, tag, derive }: Entry): boolean =>
  init !== false || tag !== undefined || !!derive;

/** The one object that gives these values as keywords. */
export const asKeywords = (shape: Shape, values: unknown[]): object =>
  keywordsFor(shape, values, (entry) => entry.init !== false);

/** Calls the constructor with a claim in the mailbox. It gets the values in order, or else the `args`. */
export function callUnder(
  { type, mailbox, inOrder }: Caller,
  claim: Claim,
  values: unknown[],
  target: Class,
  args: readonly unknown[] | false,
): Value {
  const outer = mailbox.claim;
  mailbox.claim = claim;
  try {
    return args ? constructFor(type, args, target) : inOrder(values, target);
  } finally {
    mailbox.claim = outer;
  }
}

/** Adds the `given` values for which no argument has arrived. One that `normalizes` may drop those that it takes. */
export function standIn(
  caller: Caller,
  given: unknown[],
  values: unknown[],
  normalizes?: Signature['normalizes'],
): unknown[] {
  for (let at = 0; at < given.length; at++) {
    if (values[at] !== undefined || at in values || !(at in given)) continue;
    const { fields, positional } = caller.shape;
    const place = fields[at]!.kwOnly ? positional.length : positional.indexOf(at);
    const isTaken =
      place >= 0 && (caller.takesKeywords || place < (caller.body?.arity ?? Infinity));
    if (!(normalizes && isTaken)) values[at] = given[at];
  }
  return values;
}
