// Objects that decide their own equality or order: other libraries' values, and overrides.
import { isPlain, kindOf, temporalTag } from './kind.js';
import { COMPARISON, isCustom, type Value } from './protocol.js';

const temporalOrder = (a: Value, b: Value): number => {
  const [left, right] = [String(a), String(b)];
  const { compare } = a.constructor as { compare?: (a: unknown, b: unknown) => number };
  // Temporal's `compare` ignores the zone and the calendar, which count for equality.
  return compare?.(a, right) || (isEqualByAsking(a, b) ? 0 : left < right ? -1 : 1);
};

/** Whether an object has no `equals` but a `compare`, as a semver version does. */
const isOnlyOrdered = (value: Value): boolean =>
  !value.equals && typeof value.compare === 'function' && value.compare.length === 1;

/** Whether an object can equal one that is not itself. */
export const hasOwnEquality = (value: Value): boolean =>
  isCustom(value.equals) || isOnlyOrdered(value);

// An override on a record may be asked about anything. Other libraries' methods often throw on a
// stranger, so they get only objects that have such a method too.
const mayAsk = (value: Value, other: Value): boolean =>
  !kindOf(value) &&
  hasOwnEquality(value) &&
  (!!value[COMPARISON] || (!kindOf(other) && hasOwnEquality(other)));

const ask = (value: Value, other: Value): boolean =>
  value.equals ? !!value.equals(other) : value.compare!(other) === 0;

/** Equality where at least one side is not compared by content. */
export function isEqualByAsking(a: Value, b: Value): boolean {
  const [tag, otherTag] = [temporalTag(a), temporalTag(b)];
  // As text, a polyfill's value is understood by the native class, and the other way round.
  if (tag && otherTag)
    return tag === otherTag && (a.equals ? !!a.equals(String(b)) : String(a) === String(b));
  if (a.equals && Object.getPrototypeOf(a) === Object.getPrototypeOf(b))
    return mayAsk(a, b) && ask(a, b);
  // Of two classes, each that has a say must agree.
  const [mine, theirs] = [mayAsk(a, b), mayAsk(b, a)];
  try {
    return (mine || theirs) && (!mine || ask(a, b)) && (!theirs || ask(b, a));
  } catch {
    return false;
  }
}

/** The order that two objects give themselves, if they do. */
export function ownOrder(a: Value, b: Value): number | undefined {
  const ordersItself: boolean = isCustom(a.compare) && !isPlain(a);
  if (ordersItself && typeof b.compare === 'function') return a.compare!(b) || 0;
  const across = b[COMPARISON] && a[COMPARISON]?.orderAcross?.(a, b);
  if (across !== undefined) return across;
  const tag = temporalTag(a);
  try {
    return tag && tag === temporalTag(b) ? temporalOrder(a, b) : undefined;
  } catch {
    // A duration in months has no length until it is given a date.
    return undefined;
  }
}
