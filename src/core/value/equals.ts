import { isEqualByAsking } from './foreign.js';
import { FUEL, meet, type Guard } from './guard.js';
import { hash } from './hash.js';
import { isObject, isUnordered, keysOf, kindOf, partsOf, type Kind } from './kind.js';
import { COMPARISON, STEP, type Dict, type Value } from './protocol.js';

/** One comparison in progress. It queues each pair that it records, which bounds the stack too. */
interface Walk extends Guard {
  queue?: [Value, Value, Kind][];
  /** The pairs in `met`, oldest first, so that a failed trial can take its own back. */
  trail?: [Value, Value][];
}

/**
 * One step of a walk, which may recurse `room` levels further.
 * A `true` is final only once `settle` has passed the pairs left in the walk's queue.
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
  if (meet(walk, a, b)) {
    (walk.queue ??= []).push([a, b, kind]);
    (walk.trail ??= []).push([a, b]);
  }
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
    return sameEntries(left as unknown[][], right as unknown[][], walk, room);
  }
  for (let index = 0; index < left.length; index++) {
    if (!step(left[index], right[index], walk, room)) return false;
  }
  return true;
}

function sameEntries(left: unknown[][], right: unknown[][], walk: Walk, room: number): boolean {
  const buckets = new Map<number, unknown[][]>();
  for (const entry of right) {
    const code = hash(entry[0]);
    if (!buckets.get(code)?.push(entry)) buckets.set(code, [entry]);
  }
  return left.every((entry) => {
    const bucket = buckets.get(hash(entry[0])) ?? [];
    if (bucket.length === 1) return same(entry, bucket.pop(), walk, room);
    const found = bucket.findIndex((candidate) => trial(entry, candidate, walk));
    return found >= 0 && bucket.splice(found, 1);
  });
}

// Unlike a step, a trial may fail without failing the walk, so it must leave no assumption behind.
function trial(a: unknown, b: unknown, walk: Walk): boolean {
  const met = (walk.met ??= new Map());
  const trail = (walk.trail ??= []);
  const mark = trail.length;
  const inner = { fuel: 0, repeats: true, met, trail };
  if (same(a, b, inner, 0) && settle(inner)) return true;
  for (const [left, right] of trail.splice(mark)) met.get(left)!.delete(right);
  return false;
}

/** Compares the pairs that a walk has put off. */
export function settle(walk: Walk): boolean {
  for (let next; (next = walk.queue?.pop());) {
    if (!sameParts(...next, walk, FUEL)) return false;
  }
  return true;
}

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
