import { equals } from './equals.js';
import { className, misuse, quote, sortOf } from './errors.js';
import { ownOrder } from './foreign.js';
import { FUEL, meet } from './guard.js';
import { builtinKind, isObject, kindOf, partsOf } from './kind.js';
import { COMPARISON, type Dict, isCustom, STEP, type Value } from './protocol.js';

interface Frame {
  owner: Value;
  left: ArrayLike<unknown>;
  right: ArrayLike<unknown>;
  next: number;
}

const rank = (value: unknown): number => (value === undefined ? 0 : value === null ? 1 : 2);

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint';

const asked: Value[] = [];

/** Whether an override of `equals` passes two values. It may itself be written with `compare`. */
function isEqualByOverride(a: Value, b: Value): boolean {
  if (!isCustom(a.equals) || asked.at(-1) === a) return false;
  asked.push(a);
  try {
    return equals(a, b);
  } finally {
    asked.pop();
  }
}

// Two objects are ordered part by part if they are records of one class, arrays, binary data or dates.
function open(a: Value, b: Value): Frame | undefined {
  const prototype: object = Object.getPrototypeOf(a);
  const kind = kindOf(a, true);
  const as =
    typeof kind === 'string' && /Array|Date/.test(kind)
      ? kind === kindOf(b, true) && kind
      : a[COMPARISON]?.values && prototype === Object.getPrototypeOf(b) && prototype;
  return as ? { owner: a, left: partsOf(a, as), right: partsOf(b, as), next: 0 } : undefined;
}

function orderAtoms(a: unknown, b: unknown, stack: Frame[]): number {
  if (a == null || b == null) return rank(a) - rank(b);
  const isAlike = typeof a === typeof b;
  if (isAlike ? Object(a) !== a && typeof a !== 'symbol' : isNumeric(a) && isNumeric(b)) {
    if (a < b) return -1;
    if (a > b) return 1;
    // A number is not equal to the same bigint, and comes before it.
    return +(a !== a) - +(b !== b) || +(typeof a === 'bigint') - +(typeof b === 'bigint');
  }
  if (equals(a, b)) return 0;
  const frame = stack.findLast(({ owner }) => owner[COMPARISON]?.names);
  const field = frame && ` in field ${quote(frame.owner[COMPARISON]!.names![frame.next - 1])}`;
  const fix =
    frame && !frame.owner[COMPARISON]!.kind ? "set the field's compare option" : 'override compare';
  const isNamesake = sortOf(a) === sortOf(b) && a.constructor !== b.constructor && !builtinKind(a);
  const pair = isNamesake
    ? `two different classes named ${sortOf(a)}`
    : `${sortOf(a)} and ${sortOf(b)}`;
  throw misuse(
    frame ? className(frame.owner.constructor) : 'compare',
    `cannot order ${pair}${field ?? ''}. Use one ordered type, or ${fix}.`,
  );
}

/**
 * `compare`. With `asSuper` it is the supplied method, which an override of `compare` calls to go by the fields.
 */
export function order(left: unknown, right: unknown, isSuper?: boolean, repeats?: boolean): number {
  const stack: Frame[] = [];
  const guard = { fuel: FUEL, repeats };
  for (let a = left, b = right, asSuper = isSuper; ; asSuper = false) {
    let result: number | undefined = 0;
    if (a === b) {
      // Nothing to look into.
    } else if (!isObject(a) || !isObject(b)) {
      result = orderAtoms(a, b, stack);
    } else if (!asSuper && (result = ownOrder(a, b)) !== undefined) {
      // The values' own method has decided the order.
    } else if ((asSuper && isCustom(a.compare)) || !isEqualByOverride(a, b)) {
      const frame = open(a, b);
      if (!frame) result = a[COMPARISON]?.orderByTags?.(a, b) || orderAtoms(a, b, stack);
      else if (--guard.fuel > 0 || meet(guard, a, b)) stack.push(frame);
      // Where a cycle is cut can decide the order, so that must not depend on the samples.
      else if (!repeats) return order(left, right, isSuper, true);
    }
    for (let top; !result; stack.pop()) {
      if (!(top = stack.at(-1))) return 0;
      if (top.next < top.left.length && top.next < top.right.length) {
        a = top.left[top.next];
        b = top.right[top.next++];
        break;
      }
      result = top.left.length - top.right.length;
    }
    if (result) return Math.sign(result);
  }
}

/**
 * Orders two values as -1, 0 or 1; it is 0 exactly when they are equal. Records go field by field.
 * `undefined` and `null` come first. A pair that has no order throws a TypeError.
 * @example
 * [new Point(2, 0), new Point(1, 5)].sort(compare); // Point(x=1, y=5) comes first
 */
export function compare(a: unknown, b: unknown): number {
  const step = ((a as Value | undefined)?.compare as Dict | undefined)?.[STEP] ?? order;
  return (step as (...args: unknown[]) => number)(a, b, false, 0);
}
