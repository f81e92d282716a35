// A name that is read often gets a getter in front of the Proxy, which V8 can see through.
//
// The getter holds its link strongly, so it is only leased: after a number of garbage collections it
// goes, and a link made at run time can then be collected. Each new lease is four times as long,
// since the end of one throws away the optimised code that relied on it.
import type { Dict } from '../value/protocol.js';
import { useAsPrototype } from './reparent.js';
import { chainMisuse, type LinkState } from './state.js';
import { afterCollections } from './weak-cache.js';

const HOT_USES = 32;

/** Counts one reading of `child` from `parent` through the Proxy. */
export function noteUse(parent: LinkState, child: LinkState): void {
  // Early, since this changes the link's layout, and V8 would remember the slow one at the call site.
  if (++child.uses === 2) useAsPrototype(parent.face);
  if (child.uses !== HOT_USES) return;
  const { face } = parent;
  const next = child.face;
  const { name } = child.entry!;

  const shortcuts: Dict = Object.getPrototypeOf(face);
  const behind: Dict = Object.getPrototypeOf(shortcuts);
  Object.defineProperty(shortcuts, name, {
    // A subclass inherits these, and must not see a field as a static member.
    get() {
      return this === face ? next : Reflect.get(behind, name, this);
    },
    set(value) {
      if (!Reflect.set(behind, name, value, this)) throw chainMisuse(parent, 'cannot be changed.');
    },
    configurable: true,
  });

  afterCollections((child.lease *= 4), () => {
    delete shortcuts[name];
    child.uses = 0;
  });
}
