// The user's getter and setter over a checked field. The record keeps an accessor of its own there, so
// that the field is enumerable and each value is checked before the setter gets it.
import type { Blueprint } from '../../core/class/blueprint.js';
import { usesLateProperty } from '../../core/class/class-source.js';
import { loneGetter } from '../../core/class/construct.js';
import { SHAPE, type Shape } from '../../core/class/shape.js';
import { type Class, defineData, type Value } from '../../core/value/protocol.js';
import { userMemberOf } from '../../family/lineage.js';
import { accessorFor, admit, isImmutable, put } from './accessor.js';
import { type Checks, isGuarded, STORE, UNREAD } from './checks.js';

export interface Override {
  /** The field's accessor while the record is built and checked. */
  readonly usual: PropertyDescriptor;
  /** Puts the user's accessor in force on a valid record. */
  install(self: Value): void;
}

/** Whether an error is that of an engine or a compiler for a `#private` member that does not exist yet. */
const lacksPrivateMember = (error: unknown): boolean =>
  /^TypeError.*(private|Receiver must)/i.test(`${error}`);

/** Calls a setter, and makes the property that it keeps the field in as private as the field may be. */
function callSetter(
  { indexes }: Blueprint,
  { get, set }: PropertyDescriptor,
  self: Value,
  value: unknown,
): void {
  const others = (): [string, unknown][] =>
    Object.keys(self).flatMap((key) => (indexes.has(key) ? [] : [[key, self[key]]]));
  const before = new Map(others());
  set!.call(self, value);
  for (const [key, held] of others()) {
    const isSet = !before.has(key) || !Object.is(before.get(key), held);
    if (isSet && (Object.is(held, value) || Object.is(held, get?.call(self))))
      Reflect.defineProperty(self, key, { enumerable: false });
  }
}

/** A setter that needs its class's fields `waits` until the field is used, since those exist only after `super()`. */
function overrideOf(
  blueprint: Blueprint,
  checks: Checks,
  user: PropertyDescriptor,
  waits: boolean,
): Override {
  const { name, derive, readonly } = checks.entry;
  const index = blueprint.indexes.get(name)!;
  const usual = accessorFor(checks, index);
  const stored = (self: Value, at: number): unknown => (self[STORE] as unknown[])[at];
  /** The place in the store that says whether the setter has had a value. */
  const handed = blueprint.names.length + index;

  function handOver(self: Value, value: unknown): void {
    const wasHanded = stored(self, handed);
    // This comes first, since the setter may read the field.
    put(self, handed, true);
    try {
      callSetter(blueprint, user, self, value);
    } catch (error) {
      put(self, handed, wasHanded);
      throw error;
    }
    put(self, index, value);
  }

  function get(this: Value): unknown {
    if (!derive && !stored(this, handed)) handOver(this, usual.get!.call(this));
    return (user.get ?? usual.get!).call(this);
  }

  function set(this: Value, value: unknown): void {
    if (derive || readonly) return usual.set!.call(this, value);
    const previous = stored(this, index) === UNREAD ? undefined : get.call(this);
    handOver(this, admit(this, checks, value, previous));
  }

  function install(self: Value): void {
    // With `super.name = value`, a setter stores the field as a property of the record's own.
    defineData(self, name, undefined);
    try {
      if (!waits && stored(self, index) !== UNREAD) handOver(self, stored(self, index));
    } catch (error) {
      if (!lacksPrivateMember(error)) throw error;
    }
    const own = self[name];
    if (own !== undefined) put(self, index, own);
    Object.defineProperty(self, name, own === undefined ? { get, set } : usual);
  }

  return { usual, install };
}

/** For each field, the user's accessor over its checks; `false` for a class that has no accessor over any field. */
export function findOverrides(
  blueprint: Blueprint,
  all: readonly Checks[],
  prototype: Value,
): (Override | undefined)[] | false {
  const members = all.map(({ entry, name }) => {
    const isFixed = blueprint.storage.tuple ?? (entry.tag !== undefined && !isImmutable(blueprint));
    const found = isFixed ? undefined : userMemberOf(prototype, name);
    return (found?.[0].get ?? found?.[0].set) && found;
  });
  if (!members.some(Boolean)) return false;
  return all.map((checks, index) => {
    if (!members[index]) return undefined;
    const { entry, name } = checks;
    const [user, level] = members[index];
    if (!user.set && !entry.derive) throw loneGetter(prototype, name);
    if (!isGuarded(entry) || entry.tag !== undefined) return undefined;
    const isSubclass = !!level[SHAPE] && !(level[SHAPE] as Shape).isAdopted;
    const waits =
      isSubclass && !!user.set && usesLateProperty(level.constructor as Class, user.set);
    return overrideOf(blueprint, checks, user, waits);
  });
}
