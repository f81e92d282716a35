import { shapeOf } from '../shape/shape.js';
import type { Comparable } from '../static-types/instance.js';
import { misuse, sortOf } from '../value/errors.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import { globalState } from '../value/global-state.js';
import { isObject } from '../value/kind.js';
import { COMPARISON, isSupplied, type Value } from '../value/protocol.js';
import { requireUnchanging } from './unchanging.js';

/** One shared instance. Those with the same hash make a list. */
interface Interned {
  readonly ref: WeakRef<Value>;
  readonly prototype: unknown;
  /** Whether every record that equals it, and is of its class, is sure never to change. */
  readonly isFlat: boolean;
  /** The instance itself until the current job ends. A WeakRef holds it as long, but is slow to ask. */
  held: Value | undefined;
  next: Interned | undefined;
}

interface Table {
  readonly byHash: Map<number, Interned>;
  readonly registry: FinalizationRegistry<[number, Interned]>;
  readonly held: Interned[];
}

let table: Table | undefined;

function createTable(): Table {
  const byHash = new Map<number, Interned>();
  const registry = new FinalizationRegistry(([code, gone]: [number, Interned]) => {
    let at = byHash.get(code)!;
    if (at === gone) return void (gone.next ? byHash.set(code, gone.next) : byHash.delete(code));
    while (at.next !== gone) at = at.next!;
    at.next = gone.next;
  });
  return { byHash, registry, held: [] };
}

function hold({ held }: Table, entry: Interned): Value | undefined {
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
export function intern(value: unknown, ...extra: unknown[]): unknown {
  if (extra.length) refuseExtraUnlessMapped('intern', extra, 'Pass one record at a time.');
  const record = value as Value;
  if (!isObject(record) || !record[COMPARISON]?.names)
    throw misuse('intern', `got ${sortOf(record)}. Pass a frozen record or a tuple.`);
  // Both copies of the package, ESM and CommonJS, have to give the same instance.
  table ??= globalState('fieldchain.intern', createTable);
  // Any engine stores 30 bits without a box.
  const code = record.hashCode!() & 0x3fffffff;
  const first = table.byHash.get(code);
  const prototype: unknown = Object.getPrototypeOf(record);
  for (let entry = first; entry; entry = entry.next) {
    const known = entry.prototype === prototype && (entry.held ?? hold(table, entry));
    if (!known || !known.equals!(record)) continue;
    if (!entry.isFlat) requireUnchanging(record);
    return known;
  }
  const isFlat = isFlatAndFrozen(record);
  if (!isFlat) requireUnchanging(record);
  const entry: Interned = {
    ref: new WeakRef(record),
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
  const { storage, engine, fields } = shapeOf(record)!;
  return (
    storage.lock === Object.freeze &&
    Object.isFrozen(record) &&
    isSupplied(record.equals) &&
    !(engine && fields.some((entry) => typeof entry.compare === 'function')) &&
    record[COMPARISON]!.names!.every((name) => !isObject(record[name]))
  );
}
