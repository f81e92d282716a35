import { isEqualByAsking } from './foreign.js';
import { FUEL, meet, type Guard } from './guard.js';
import { hashedKind } from './hash-mixing.js';
import { hash, hashFinite } from './hash.js';
import { isObject, isUnordered, keysOf, kindOf, partsOf, type Kind } from './kind.js';
import { matchGraphs } from './match-graphs.js';
import { COMPARISON, STEP, type Dict, type Value } from './protocol.js';

/** One comparison in progress. It queues each pair that it records, which bounds the stack too. */
interface Walk extends Guard {
  queue?: [Value, Value, Kind][];
  /** The entries of Sets and Maps that a walk cannot pair off. They are matched together at its end. */
  tangled?: [object, object][];
  /** Set for a walk that tries one entry against another, and must stay short. */
  isTrial?: boolean;
}

/**
 * One step of a walk, which may recurse `room` levels further.
 * A `true` is final only once `settle` has passed the pairs that the walk has put off.
 */
type Step = (a: unknown, b: unknown, walk: Walk, room: number) => boolean;

/** Compares two values as one step of a walk. */
export function same(a: unknown, b: unknown, walk: Walk, room: number, asSuper?: boolean): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
  const kind = kindOf(a, asSuper);
  const otherKind = kindOf(b, asSuper);
  if (!kind || !otherKind) return !asSuper && isEqualByAsking(a, b);
  if (kind !== otherKind) return false;
  if (--walk.fuel > 0 && room) return sameParts(a, b, kind, walk, room - 1);
  if (meet(walk, a, b)) (walk.queue ??= []).push([a, b, kind]);
  return true;
}

// A record's `equals` carries the step that is fastest for its class.
const step: Step = (a, b, walk, room) =>
  a === b ||
  (((isObject(a) && (a.equals as Dict | undefined)?.[STEP]) || same) as Step)(a, b, walk, room);

function sameParts(a: Value, b: Value, kind: Kind, walk: Walk, room: number): boolean {
  if (kind === 'Object' && !a[COMPARISON] && !b[COMPARISON]) {
    const keys = keysOf(a);
    return (
      keys.length === keysOf(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && step(a[key], b[key], walk, room))
    );
  }
  const left = partsOf(a, kind);
  const right = partsOf(b, kind);
  if (left.length !== right.length) return false;
  if (left.length > 1 && isUnordered(kind)) {
    const verdict = pairOff(left as unknown[][], right as unknown[][], walk, room);
    if (verdict === undefined)
      (walk.tangled ??= []).push([new Set(left as unknown[]), new Set(right as unknown[])]);
    return verdict ?? true;
  }
  for (let index = 0; index < left.length; index++) {
    if (!step(left[index], right[index], walk, room)) return false;
  }
  return true;
}

const TRIAL_DEPTH = 16;

/** The hash of an entry's key. A cyclic key has none, and once a walk has met one it looks for no more. */
function hashKey([key]: unknown[], walk: Walk): number | undefined {
  const kind = isObject(key) && hashedKind(key);
  return !kind ? hash(key) : walk.tangled ? undefined : hashFinite(key as Value, kind);
}

/** Finds each entry's partner by the hash of its key. It gives no verdict if that is not enough. */
function pairOff(
  left: unknown[][],
  right: unknown[][],
  walk: Walk,
  room: number,
): boolean | undefined {
  const buckets = new Map<number, unknown[][]>();
  for (const entry of right) {
    const code = hashKey(entry, walk);
    if (code === undefined) return undefined;
    if (!buckets.get(code)?.push(entry)) buckets.set(code, [entry]);
  }
  for (const entry of left) {
    const code = hashKey(entry, walk);
    if (code === undefined) return undefined;
    const bucket = buckets.get(code) ?? [];
    let trial: Walk | undefined;
    const mayMatch = (other: unknown[]): boolean =>
      same(entry, other, (trial = { fuel: FUEL, isTrial: true }), TRIAL_DEPTH);
    if (bucket.length > 1 && walk.isTrial) return undefined;
    const found = bucket.length === 1 ? 0 : bucket.findIndex(mayMatch);
    if (found < 0) return false;
    const [partner] = bucket.splice(found, 1);
    // A trial that has put something off proves nothing. Its entry will do only if no other may.
    if (trial && !trial.queue && !trial.tangled) continue;
    if (bucket.slice(found).some(mayMatch)) return undefined;
    if (!same(entry, partner, walk, room)) return false;
  }
  return true;
}

/** Compares the pairs that a walk has put off. */
export function settle(walk: Walk): boolean {
  for (let next; (next = walk.queue?.pop());) {
    if (!sameParts(...next, walk, FUEL)) return false;
  }
  return !walk.tangled || matchGraphs(walk.tangled);
}

/**
 * Whether two values are equal: records by class and fields, built-in containers by content,
 * primitives by SameValueZero, and other objects by their `equals` method or else by identity.
 * @example
 * equals([new Point(1, 2)], [new Point(1, 2)]); // true
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const walk = { fuel: FUEL };
  return step(a, b, walk, FUEL) && settle(walk);
}

/** The supplied `equals` method: by fields, even when it is called from an override. */
export function equalFields(record: Value, other: unknown): boolean {
  const walk = { fuel: FUEL };
  return same(record, other, walk, FUEL, true) && settle(walk);
}
