import type { Blueprint } from '../../core/class/blueprint.js';
import { className, misuseIn } from '../../core/value/errors.js';
import { supplied, type Value } from '../../core/value/protocol.js';
import type { Context } from '../issues/context.js';
import { invalid } from '../issues/validation-error.js';
import { type Checks, STORE, UNREAD } from './checks.js';

// A clone that was made from the record's descriptors has the same store, so each change makes a new
// one. The descriptor gives the array itself, where a reactive Proxy would wrap its items.
export function put(self: Value, index: number, value: unknown): void {
  const store = Object.getOwnPropertyDescriptor(self, STORE)?.value ?? self[STORE];
  const changed = [...store];
  changed[index] = value;
  // A frozen record takes no new store, but still has to remember a lazy value.
  if (!Reflect.set(self, STORE, changed)) store[index] = value;
}

/** Takes a value through all of a field's steps, and gives what to store. */
export function admit(
  self: Value,
  checks: Checks,
  given: unknown,
  previous: unknown,
  isDefault?: boolean,
): unknown {
  const context: Context = { issues: [] };
  const { issues } = context;
  const value = checks.admit(given, self, context, checks.name, isDefault);
  if (!issues.length) checks.validate?.(value, self, context, checks.name);
  if (!issues.length) checks.onSet?.(value, self, context, checks.name, previous);
  if (issues.length) throw invalid(className(self.constructor), issues);
  return value;
}

const READ_ONLY = 'is read-only. Use copy() to get a changed record.';

export const isImmutable = ({ storage, options }: Blueprint): boolean =>
  !!(storage.tuple ?? options.frozen);

/**
 * The own accessor of a checked, lazy or derived field. All instances of a class share
 * its two functions, and so one hidden class.
 */
export function accessorFor(checks: Checks, index: number, isItem?: boolean): PropertyDescriptor {
  const { name, lazy, derive, readonly, hidden } = checks.entry;
  /** The records whose value is being worked out, but for the outermost: a loop shows on its next round. */
  const computing: Value[] = [];
  let depth = 0;

  function read(this: Value): unknown {
    return (this[STORE] as unknown[])[index];
  }

  function compute(this: Value): unknown {
    if (depth && computing.includes(this))
      throw misuseIn(
        this.constructor,
        name,
        `is read by its own ${derive ? 'derive' : 'factory'}. Break the loop.`,
      );
    if (depth++) computing.push(this);
    try {
      const value = checks.compute(this);
      return derive && checks.accepts(value) ? value : admit(this, checks, value, undefined, lazy);
    } finally {
      if (--depth) computing.pop();
    }
  }

  function readLazily(this: Value): unknown {
    if (read.call(this) === UNREAD) put(this, index, compute.call(this));
    return read.call(this);
  }

  function set(this: Value, value: unknown): void {
    if (derive)
      throw misuseIn(this.constructor, name, 'is derived. Change the fields that it comes from.');
    // Freezing an object does not stop its setters.
    if (readonly || (!Object.isExtensible(this) && Object.isFrozen(this))) {
      throw misuseIn(this.constructor, name, READ_ONLY);
    }
    const previous = read.call(this);
    put(this, index, admit(this, checks, value, previous === UNREAD ? undefined : previous));
  }

  const get = derive ? compute : supplied(lazy ? readLazily : read);
  return { get, set, enumerable: !hidden || !!isItem, configurable: true };
}
