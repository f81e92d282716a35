// What makes a chain quick once it is in use: cached links, and the Proxy taken out of the way.
import { shapeOfClass } from '../class/shape.js';
import { fastSubclassEquals } from '../fast/paths.js';
import type { Class, Dict } from '../value/protocol.js';
import { chainMisuse, useAsPrototype, type LinkState, type WeakCache } from './seal.js';

let registry: FinalizationRegistry<() => void> | undefined;

/** Calls `action` some time after `value` is collected; never, on a runtime that cannot tell. */
function whenCollected(value: object, action: () => void): boolean {
  if (typeof FinalizationRegistry === 'undefined') return false;
  (registry ??= new FinalizationRegistry((run) => run())).register(value, action);
  return true;
}

// Apart from `remember`, so that the closure cannot hold the value.
const forgetter = (cache: WeakCache<object>, key: unknown) => (): void => {
  if (!cache.get(key)?.deref()) cache.delete(key);
};

/** Stores a value until nothing else refers to it. A runtime without weak references keeps it. */
export function remember<T extends object>(cache: WeakCache<T>, key: unknown, value: T): T {
  const isWeak = whenCollected(value, forgetter(cache, key));
  cache.set(key, isWeak ? new WeakRef(value) : { deref: () => value });
  return value;
}

/** Calls `action` once the garbage collector has run `count` times. */
function afterCollections(count: number, action: () => void): void {
  whenCollected({}, count > 1 ? () => afterCollections(count - 1, action) : action);
}

/**
 * Takes a link, and so its Proxy, out from under the class that extends it, so that later instances
 * cost what hand-written ones do. A frozen class keeps the link, and still works.
 */
export function reparent(target: Class, link: LinkState, sealed: Class): void {
  let child: object | null = target;
  while (child && Object.getPrototypeOf(child) !== link.face) child = Object.getPrototypeOf(child);
  if (!child || !Reflect.setPrototypeOf(child, sealed)) return;
  // Bun sizes a class's instances by the first function that makes a `this` for it. That was the link,
  // which stores no fields. Defining `prototype` again, unchanged, makes Bun measure anew.
  Reflect.defineProperty(target, 'prototype', { value: target.prototype });
  [sealed, target].forEach(useAsPrototype);
  const shape = shapeOfClass(sealed);
  // The first subclass has the sealed class's own code to itself.
  if (shape && link.subclasses++) fastSubclassEquals(shape, (child as Class).prototype);
}

const HOT_USES = 32;

/**
 * Counts one reading of `child` from `parent` through the Proxy. A name that is read often gets a getter
 * in front of the Proxy, which V8 can see through.
 *
 * The getter holds its link strongly, so it is only leased: after a number of garbage collections it
 * goes, and a link made at run time can then be collected. Each new lease is four times as long,
 * since the end of one throws away the optimised code that relied on it.
 */
export function noteUse(parent: LinkState, child: LinkState): void {
  // Early, since this changes the link's layout, and V8 would remember the slow one at the call site.
  if (++child.uses === 2) useAsPrototype(parent.face);
  if (child.uses !== HOT_USES) return;
  const { face } = parent;
  const next = child.face;
  const { name } = child.entry!;

  const getters: Dict = Object.getPrototypeOf(face);
  const behind: Dict = Object.getPrototypeOf(getters);
  // A subclass inherits the getter, and must not see a field as a static member.
  const forSubclass = (receiver: unknown): unknown => Reflect.get(behind, name, receiver);
  Object.defineProperty(getters, name, {
    // V8 always inlines a function that is as small as this.
    get() {
      return this === face ? next : forSubclass(this);
    },
    set(value) {
      if (!Reflect.set(behind, name, value, this)) throw chainMisuse(parent, 'cannot be changed.');
    },
    configurable: true,
  });

  afterCollections((child.lease *= 4), () => {
    delete getters[name];
    child.uses = 0;
  });
}
