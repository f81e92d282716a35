// From the values of fields to a call of the user's constructor.
import { className, misuse } from '../value/errors.js';
import { type Class, memoize, type Value } from '../value/protocol.js';
import { type Blueprint, isStoredOnly } from './blueprint.js';
import type { Claim } from './claim.js';
import { classFieldsOf } from './class-fields.js';
import { classBodyOf } from './class-source.js';
import { type Shape, shapeOfClass } from './shape.js';
import { countOfArguments, type Signature, signatureOf, takesAllFields } from './user-code.js';

/** How to call one class. */
export interface Caller extends Pick<Signature, 'normalizes'> {
  readonly type: Class;
  readonly shape: Shape;
  /** How the fields go in. With `'either'` they go in order first, and then as one object of keywords. */
  readonly way: 'order' | 'keywords' | 'either';
  /** Whether the constructor has a parameter for each field. */
  readonly takesAll: boolean;
  /** Whether one value is enough for a record. */
  readonly takesOne: boolean;
  /** Whether the arguments can say all that a claim would. */
  readonly needsNoClaim: boolean;
}

export const callerOf = /* @__PURE__ */ memoize((type: Class): Caller => {
  const shape = shapeOfClass(type)!;
  const { fields, positional, initializer } = shape;
  const { normalizes, body } = signatureOf(type);
  const { arity = Infinity, destructures } = body ?? {};
  const takesOne = fields.filter((entry) => entry.required).length < 2;
  const mayTakeObject = arity < 2 && positional.length > 0;
  const takesObject = mayTakeObject && positional.length > 1 && destructures;
  if (normalizes && normalizes !== 'keywords' && (takesObject || (mayTakeObject && !takesOne)))
    throw misuse(
      className(type),
      "its one parameter is not the fields in order. Write normalizes = 'keywords'.",
    );
  const takesKeywords = normalizes === 'keywords';
  const takesAll = takesKeywords || arity >= countOfArguments(shape);
  const getsAll = normalizes
    ? takesAll && !classFieldsOf(type).replaced.length
    : takesAllFields(type, (level) => classBodyOf(level).passesOn);
  // Where no constructor looks at them, keywords alone are quicker than positions and `kw()`.
  const mayMerge =
    normalizes === undefined && shape.keywordRules?.pack && !shape.options.positionalOnly;
  const way =
    takesKeywords || takesObject || mayMerge
      ? 'keywords'
      : mayTakeObject && !normalizes && !getsAll
        ? 'either'
        : 'order';
  const needsNoClaim =
    getsAll && (!initializer || initializer.isRepeatable()) && !fields.some(isStoredOnly);
  return { type, shape, normalizes, way, takesAll, takesOne, needsNoClaim };
});

/** Runs `call`, which calls a constructor, with the claim in the mailbox. */
export function underClaim<Args extends unknown[]>(
  { mailbox }: Blueprint,
  claim: Claim | undefined,
  call: (...args: Args) => Value,
  ...args: Args
): Value {
  const outer = mailbox.claim;
  mailbox.claim = claim;
  try {
    return call(...args);
  } finally {
    mailbox.claim = outer;
  }
}

/** Adds the `given` values for which no argument has arrived. If the constructor `mayDrop` those, only the others that it never got. */
export function standIn(
  { fields }: Shape,
  given: unknown[],
  values: unknown[],
  mayDrop: unknown,
): unknown[] {
  for (let at = 0; at < given.length; at++) {
    if (!(at in values) && at in given && (!mayDrop || fields[at]!.init === false))
      values[at] = given[at];
  }
  return values;
}
