// The user's getter and setter over a checked field. The record keeps an accessor of its own there, so
// that the field is enumerable and each value is checked before the setter gets it.
import type { Blueprint, Entry } from '../../core/class/blueprint.js';
import { accessorOver } from '../../core/class/class-fields.js';
import { loneGetter, storingError } from '../../core/class/construct.js';
import { defineData, type Value } from '../../core/value/protocol.js';
import { accessorFor, admit, put } from './accessor.js';
import { type Checks, STORE, UNREAD } from './checks.js';

export interface Override {
  /** The field's accessor while the record is built and checked. */
  readonly usual: PropertyDescriptor;
  /** Puts the user's accessor in force on a valid record. */
  install(self: Value): void;
}

/** Calls a setter, and makes the property that it keeps the field in as private as the field may be. */
function callSetter(
  { indexes }: Blueprint,
  { hidden }: Entry,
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
    if (isSet && (hidden || Object.is(held, value) || Object.is(held, get?.call(self))))
      Reflect.defineProperty(self, key, { enumerable: false });
  }
}

function overrideOf(blueprint: Blueprint, checks: Checks, user: PropertyDescriptor): Override {
  const { name, derive, readonly } = checks.entry;
  const index = blueprint.indexes.get(name)!;
  const usual = accessorFor(checks, index);
  const stored = (self: Value): unknown => (self[STORE] as unknown[])[index];

  function get(this: Value): unknown {
    if (!derive && stored(this) === UNREAD)
      callSetter(blueprint, checks.entry, user, this, usual.get!.call(this));
    return (user.get ?? usual.get!).call(this);
  }

  function set(this: Value, given: unknown): void {
    if (derive || readonly) return usual.set!.call(this, given);
    const previous = stored(this);
    const value = admit(this, checks, given, previous === UNREAD ? undefined : get.call(this));
    // This comes first, since the setter may read the field.
    put(this, index, value);
    try {
      callSetter(blueprint, checks.entry, user, this, value);
    } catch (error) {
      put(this, index, previous);
      throw error;
    }
  }

  function install(self: Value): void {
    // With `super.name = value`, a setter stores the field as a property of the record's own.
    defineData(self, name, undefined);
    try {
      if (stored(self) !== UNREAD) callSetter(blueprint, checks.entry, user, self, stored(self));
    } catch (error) {
      throw storingError([name], self, error);
    }
    const own = self[name];
    if (own !== undefined) put(self, index, own);
    Object.defineProperty(self, name, own === undefined ? { ...usual, get, set } : usual);
  }

  return { usual, install };
}

/** For each field, the user's accessor over its checks; `false` for a class that has no accessor over any field. */
export function findOverrides(
  blueprint: Blueprint,
  all: readonly Checks[],
  prototype: Value,
): (Override | undefined)[] | false {
  const members = all.map(({ name }) => !blueprint.storage.tuple && accessorOver(prototype, name));
  if (!members.some(Boolean)) return false;
  return all.map((checks, index) => {
    const user = members[index];
    if (!user) return undefined;
    const { entry, name } = checks;
    if (!user.set && !entry.derive) throw loneGetter(prototype, name);
    return entry.tag === undefined ? overrideOf(blueprint, checks, user) : undefined;
  });
}
