// The user's getter and setter over a checked field. The record keeps an accessor of its own there, so
// that the field is enumerable and each value is checked before the setter gets it.
import type { Blueprint } from '../../core/class/blueprint.js';
import { usesClassFields } from '../../core/class/class-source.js';
import { loneGetter } from '../../core/class/construct.js';
import { SHAPE, type Shape } from '../../core/class/shape.js';
import type { Class, Value } from '../../core/value/protocol.js';
import { userMemberOf } from '../../family/lineage.js';
import { accessorFor, admit, isImmutable, put, STORE } from './accessor.js';
import { type Checks, isGuarded, UNREAD } from './checks.js';

/** In the store: the user's setter has had the value. */
const HANDED_OVER = /* @__PURE__ */ Symbol.for('fieldchain.handed-over');

export interface Override {
  /** The field's accessor while the record is built and checked. */
  readonly usual: PropertyDescriptor;
  /** Puts the user's accessor in force on a valid record. */
  install(self: Value): void;
}

/** `waits` is set for a setter that needs its class's fields, which exist only once `super()` has returned. */
function overrideOf(
  checks: Checks,
  index: number,
  user: PropertyDescriptor,
  waits: boolean,
): Override {
  const { name, derive, readonly } = checks.entry;
  const usual = accessorFor(checks, index);
  const stored = (self: Value): unknown => (self[STORE] as unknown[])[index];

  function handOver(self: Value, value: unknown): void {
    // This comes first, since the setter may read the field.
    put(self, index, user.get ? HANDED_OVER : value);
    user.set!.call(self, value);
  }

  function get(this: Value): unknown {
    if (!user.get) return usual.get!.call(this);
    if (!derive && stored(this) !== HANDED_OVER) handOver(this, usual.get!.call(this));
    return user.get.call(this);
  }

  function set(this: Value, value: unknown): void {
    if (derive || readonly) return usual.set!.call(this, value);
    const previous = stored(this) === UNREAD ? undefined : get.call(this);
    handOver(this, admit(this, checks, value, previous));
  }

  return {
    usual,
    install(self) {
      Object.defineProperty(self, name, { get, set });
      if (!waits && stored(self) !== UNREAD) handOver(self, stored(self));
    },
  };
}

/** For each field, the user's accessor over its checks; nothing for a class that has none. */
export function findOverrides(
  blueprint: Blueprint,
  all: readonly Checks[],
  prototype: Value,
): (Override | undefined)[] | false {
  const overrides = all.map((checks, index) => {
    const { entry, name } = checks;
    const [user, level] = (!blueprint.storage.tuple && userMemberOf(prototype, name)) || [];
    if (!(user?.get ?? user?.set) || (entry.tag !== undefined && !isImmutable(blueprint)))
      return undefined;
    if (!user!.set && !entry.derive) throw loneGetter(prototype, name);
    if (!isGuarded(entry) || entry.tag !== undefined) return undefined;
    const isSubclass = !!level![SHAPE] && !(level![SHAPE] as Shape).isAdopted;
    const waits =
      isSubclass && !!user!.set && usesClassFields(level!.constructor as Class, user!.set);
    return overrideOf(checks, index, user!, waits);
  });
  return overrides.some(Boolean) && overrides;
}
