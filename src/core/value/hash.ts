// A finite value hashes by all of its content. Equal cycles can differ in length, so a value that
// leads into one hashes by what lies within a few steps of it.
import { FUEL, meet, type Guard } from './guard.js';
import { fold, hashAtom, hashedKind, hashOpaque, kindForOverride } from './hash-mixing.js';
import { isObject, partsOf, type Kind } from './kind.js';
import { COMPARISON, isCustom, STEP, type Comparison, type Dict, type Value } from './protocol.js';

export const recallHash = (value: Value): number | undefined =>
  value[COMPARISON]?.memo?.recall(value);

// About how many objects count for the hash of a cyclic value, and how many items for each of those.
const NEARBY_OBJECTS = 64;
const ITEMS_EACH = 32;

/**
 * Hashes the start of a value, and tells whether that holds a cycle. An object shares its budget evenly
 * among the objects in it, so equal values stop at the same places.
 */
function hashNearby(root: Value, rootKind: Kind): [code: number, hasCycle: boolean] {
  const ancestors: Value[] = [];
  let hasCycle = false;
  function hashObject(value: Value, kind: Kind, given?: number): number {
    hasCycle ||= ancestors.includes(value);
    if (given! < 1) return 0;
    // A Set or a Map has to be listed for its parts, which a large one is spared.
    const size =
      kind === 'Set' || kind === 'Map' ? (value.size as number) : partsOf(value, kind).length;
    const budget = given ?? NEARBY_OBJECTS + size;
    if (size > budget * ITEMS_EACH) return size;
    const parts = partsOf(value, kind);
    const share = (budget - 1) / Array.prototype.filter.call(parts, isObject).length;
    ancestors.push(value);
    const code = fold(kind, parts, (part) => {
      if (!isObject(part)) return hashAtom(part);
      const inner = hashedKind(part);
      return inner ? hashObject(part, inner, share) : hashOpaque(part);
    });
    ancestors.pop();
    return code;
  }
  return [hashObject(root, rootKind), hasCycle];
}

/** `hashFinite` without recursion, and visiting each object once. */
function hashGraph(root: Value, rootKind: Kind): number | undefined {
  /** An object that is still open has `null`. */
  const done = new Map<unknown, number | null>([[root, null]]);
  const stack = [{ value: root, kind: rootKind, parts: partsOf(root, rootKind), next: 0 }];
  for (let top; (top = stack.at(-1));) {
    if (top.next < top.parts.length) {
      const value = top.parts[top.next++];
      if (done.get(value) === null) return undefined;
      if (!isObject(value) || done.has(value)) continue;
      const kind = hashedKind(value);
      const code = kind ? recallHash(value) : hashOpaque(value);
      done.set(value, code ?? null);
      if (code === undefined)
        stack.push({ value, kind: kind as Kind, parts: partsOf(value, kind as Kind), next: 0 });
    } else {
      const code = fold(top.kind, top.parts, (part) => done.get(part) ?? hashAtom(part));
      top.value[COMPARISON]?.memo?.remember(top.value, code);
      done.set(top.value, code);
      stack.pop();
    }
  }
  return done.get(root)!;
}

const LONG_LIST = 100;

/** The hash of all of a value; nothing if it leads into a cycle. It recurses, until that proves too deep or meets a repeat. */
export function hashFinite(root: Value, rootKind: Kind): number | undefined {
  const guard: Guard = { fuel: FUEL, repeats: false };
  let room = FUEL;
  /** That of the last frozen record. It keeps the long lists in such records too. */
  let holder: Comparison['memo'];
  function hashObject(value: Value, kind: Kind, comparison: Comparison | undefined): number {
    const memo = comparison
      ? (holder = comparison.memo)
      : kind === 'Array' && (value.length as number) > LONG_LIST
        ? holder
        : undefined;
    const known = memo?.recall(value);
    if (known !== undefined) return known;
    const parts = partsOf(value, kind);
    // A wide container is recorded sooner, since each time round a cycle lists it again.
    if ((guard.fuel -= 1 + (parts.length >> 3)) < 1 && !meet(guard, value, root)) return 0;
    room--;
    const code = fold(kind, parts, hashPart, comparison);
    room++;
    if (!guard.repeats) memo?.remember(value, code);
    return code;
  }
  function hashPart(value: unknown): number {
    if (!isObject(value)) return hashAtom(value);
    if ((guard.repeats ||= !room)) return 0;
    const comparison = value[COMPARISON];
    const kind = hashedKind(value, comparison);
    return kind ? hashObject(value, kind, comparison) : hashOpaque(value);
  }
  const code = hashObject(root, rootKind, root[COMPARISON]);
  if (!guard.repeats) return code;
  // A walk in depth may go a long way round, where a cycle is close by.
  return hashNearby(root, rootKind)[1] ? undefined : hashGraph(root, rootKind);
}

const hashContent = (value: Value, kind: Kind): number =>
  hashFinite(value, kind) ?? hashNearby(value, kind)[0];

/** The supplied `hashCode` method: by fields, even when it is called from an override. */
export function hashFields(record: Value): number {
  // Beside a custom `equals` alone, only a constant is sure to agree with it.
  const kind =
    hashedKind(record) ||
    (isCustom(record.hashCode) && (record[COMPARISON]!.kind ?? kindForOverride(record)));
  return kind ? hashContent(record, kind) : 0;
}

/**
 * An int32 that is the same for equal values. It is seeded per process: never store it.
 * @example
 * hash(new Point(1, 2)) === hash(new Point(1, 2)); // true
 */
export function hash(value: unknown): number {
  if (!isObject(value)) return hashAtom(value);
  const step = (value.hashCode as Dict | undefined)?.[STEP] as typeof hash | undefined;
  if (step) return step(value);
  const kind = hashedKind(value);
  return kind ? hashContent(value, kind) : hashOpaque(value);
}
