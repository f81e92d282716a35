import type { Comparable } from '../../static-types/instance.js';
import { className, misuse, pathText, sortOf } from '../value/errors.js';
import { FUEL, type Guard, meet } from '../value/guard.js';
import { fixedKeysOf } from '../value/hash-memo.js';
import { hash, recallHash } from '../value/hash.js';
import { builtinKind, isObject, isPlain } from '../value/kind.js';
import { COMPARISON, globalState, isCustom, isSupplied, type Value } from '../value/protocol.js';
import { shapeOf } from './shape.js';

interface Trail {
  key: PropertyKey;
  parent: Trail | undefined;
  hidden: boolean | undefined;
}

function keysAlong(path: Trail | undefined): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (; path; path = path.parent) keys.push(path.key);
  return keys.reverse();
}

/** `fixedKeysOf`, for the values that only `intern` takes as well. */
function comparedKeysOf(value: Value): readonly PropertyKey[] | false {
  if (/^(RegExp|Number|String|Boolean|BigInt|Symbol)$/.test(builtinKind(value) ?? '')) return [];
  const keys = fixedKeysOf(value);
  if (!keys) return false;
  // An override of `equals` may look at any field.
  const names = (isCustom(value.equals) ? shapeOf(value) : value[COMPARISON])?.names;
  return names ?? (Array.isArray(value) ? [...value.keys()] : keys);
}

function fixFor(value: Value): string {
  const isRecord = shapeOf(value);
  if (!isRecord && !Array.isArray(value) && !isPlain(value))
    return 'Store a primitive in its place.';
  if (!Object.isFrozen(value))
    return isRecord ? 'Use FrozenFields or Tuple.' : 'Freeze it, or use a tuple.';
  return 'It compares by a getter or a compare function. Store that value, with convert or a factory, or set compare: false.';
}

/** Throws, with the path, if anything that a record's equality rests on could change. */
function requireUnchanging(record: Value): void {
  const paths = new Map<Value, Trail | undefined>([[record, undefined]]);
  for (const [value, path] of paths) {
    const keys = comparedKeysOf(value);
    if (!keys) {
      const place = path ? `the ${sortOf(value)} at ${pathText(keysAlong(path))}` : 'it';
      throw misuse(
        className(record.constructor),
        `cannot be interned, since ${place} could change. ${fixFor(value)}`,
      );
    }
    const { fields, indexes } = shapeOf(value) ?? {};
    for (const key of keys) {
      const item = value[key];
      const hidden = fields?.[indexes!.get(key as string)!]?.hidden;
      // A path ends at a hidden field, whose keys are part of its value.
      // A value whose hash is remembered has passed a stricter test.
      if (isObject(item) && !paths.has(item) && recallHash(item) === undefined)
        paths.set(item, path?.hidden ? path : { key, parent: path, hidden });
    }
  }
}

const classOf = (value: Value): unknown => builtinKind(value) ?? Object.getPrototypeOf(value);

/** Whether two equal values have the same class in each place. Tuples of two classes can be equal. */
function haveSameClasses(known: Value, record: Value): boolean {
  const guard: Guard = { fuel: FUEL };
  const pairs = [[known, record] as const];
  for (const [a, b] of pairs) {
    if (classOf(a) !== classOf(b)) return false;
    if (--guard.fuel < 1 && !meet(guard, a, b)) continue;
    for (const key of comparedKeysOf(a) || []) {
      const [left, right] = [a[key], b[key]];
      if (left !== right && isObject(left) && isObject(right)) pairs.push([left, right]);
    }
  }
  return true;
}

/** One shared instance. Those with the same hash make a list. */
interface Interned {
  readonly ref: { deref(): Value | undefined };
  readonly prototype: unknown;
  /** Whether every record that equals it, and is of its class, is sure never to change. */
  readonly isFlat: boolean;
  /** The instance itself until the current job ends. A WeakRef holds it as long, but is slow to ask. */
  held: Value | undefined;
  next: Interned | undefined;
}

interface InternTable {
  readonly byHash: Map<number, Interned>;
  /** Takes out an entry once its instance is gone. */
  readonly registry: Pick<FinalizationRegistry<[number, Interned]>, 'register'>;
  readonly held: Interned[];
}

let table: InternTable | undefined;

/** For a runtime with no FinalizationRegistry. It looks for entries to forget each time that their number has doubled. */
function sweepingRegistry(forget: (entry: [number, Interned]) => void): InternTable['registry'] {
  let entries: [number, Interned][] = [];
  let limit = 1000;
  return {
    register(_, entry) {
      if (entries.push(entry) < limit) return;
      entries = entries.filter((each) => each[1].ref.deref() ?? forget(each));
      limit = 2 * entries.length + 1000;
    },
  };
}

function createTable(): InternTable {
  const byHash = new Map<number, Interned>();
  function forget([code, gone]: [number, Interned]): void {
    let at = byHash.get(code)!;
    if (at === gone) return void (gone.next ? byHash.set(code, gone.next) : byHash.delete(code));
    while (at.next !== gone) at = at.next!;
    at.next = gone.next;
  }
  const registry =
    typeof FinalizationRegistry === 'undefined'
      ? sweepingRegistry(forget)
      : new FinalizationRegistry(forget);
  return { byHash, registry, held: [] };
}

const weakly = (record: Value): Interned['ref'] =>
  typeof WeakRef === 'undefined' ? { deref: () => record } : new WeakRef(record);

function hold({ held }: InternTable, entry: Interned): Value | undefined {
  entry.held = entry.ref.deref();
  if (held.push(entry) === 1) {
    void Promise.resolve().then(() => {
      for (const each of held.splice(0)) each.held = undefined;
    });
  }
  return entry.held;
}

/**
 * The one shared instance that equals a frozen record or tuple, so that `===`, `includes` and the
 * native Map and Set go by value. It is held weakly. A value that could change is a TypeError.
 * @example
 * const visited = new Set([intern(new Cell(1, 2))]);
 * visited.has(intern(new Cell(1, 2))); // true
 */
export function intern<T extends Pick<Comparable, 'equals' | 'hashCode'>>(value: T): T;
export function intern(value: unknown): unknown {
  const record = value as Value;
  if (!isObject(record) || !record[COMPARISON]?.names)
    throw misuse('intern', `got ${sortOf(record)}. Pass a frozen record or a tuple.`);
  // Both copies of the package, ESM and CommonJS, have to give the same instance.
  table ??= globalState('fieldchain.intern', createTable);
  // Any engine stores 30 bits without a box.
  const code = hash(record) & 0x3fffffff;
  const first = table.byHash.get(code);
  const prototype: unknown = Object.getPrototypeOf(record);
  for (let entry = first; entry; entry = entry.next) {
    const known = entry.prototype === prototype && (entry.held ?? hold(table, entry));
    if (!known || !known.equals!(record)) continue;
    if (entry.isFlat) return known;
    requireUnchanging(record);
    if (haveSameClasses(known, record)) return known;
  }
  const isFlat = isFlatAndFrozen(record);
  if (!isFlat) requireUnchanging(record);
  const entry: Interned = {
    ref: weakly(record),
    prototype,
    isFlat,
    held: undefined,
    next: first,
  };
  table.byHash.set(code, entry);
  table.registry.register(record, [code, entry]);
  return value;
}

function isFlatAndFrozen(record: Value): boolean {
  const keys = isSupplied(record.equals) && fixedKeysOf(record);
  return (
    !!keys &&
    shapeOf(record)!.storage.lock === Object.freeze &&
    keys.every((key) => !isObject(record[key]))
  );
}
