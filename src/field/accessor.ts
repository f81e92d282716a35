import { below, type Report } from '../datatype/report.js';
import { invalid } from '../datatype/validation-error.js';
import { className, misuse, quote } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import type { Checks } from './checks.js';

/**
 * The non-enumerable property behind a record's accessors. It is an ordinary property because
 * `#private` members and WeakMaps are out of reach through a Proxy, such as Vue's `reactive`.
 */
export const STORE = Symbol.for('fieldchain.store');

/** In the store, for a lazy field that has not been read. */
export const UNREAD = Symbol.for('fieldchain.unread');
const READING = Symbol.for('fieldchain.reading');

function assign(self: Value, checks: Checks, index: number, given: unknown): unknown {
  const store = self[STORE] as unknown[];
  const report: Report = { faults: [] };
  const { faults } = report;
  const path = below(undefined, checks.name, checks.entry.hidden);
  const value = checks.prepare(given, self, path, report);
  const previous = store[index] === UNREAD || store[index] === READING ? undefined : store[index];
  if (!faults.length) checks.validate(value, self, path, report);
  if (!faults.length) checks.announce(value, previous, self, path, report);
  if (faults.length) throw invalid(self.constructor, faults);
  return (store[index] = value);
}

/**
 * The own, enumerable accessor of a checked or lazy field. All instances of a class share its two
 * functions, and so one hidden class.
 */
export function accessorFor(checks: Checks, index: number): PropertyDescriptor {
  const { name, lazy, factory, readonly } = checks.entry;
  const refusal = (self: Value, problem: string): TypeError =>
    misuse(className(self.constructor), `field ${quote(name)} ${problem}`);

  function read(this: Value): unknown {
    return (this[STORE] as unknown[])[index];
  }

  function readLazily(this: Value): unknown {
    const store = this[STORE] as unknown[];
    if (store[index] === READING)
      throw refusal(this, 'is read by its own factory. Break the loop.');
    if (store[index] === UNREAD) {
      store[index] = READING;
      try {
        assign(this, checks, index, factory!(this));
      } finally {
        if (store[index] === READING) store[index] = UNREAD;
      }
    }
    return store[index];
  }

  function set(this: Value, value: unknown): void {
    // Freezing an object does not stop its setters.
    if (readonly || (!Object.isExtensible(this) && Object.isFrozen(this))) {
      throw refusal(this, 'is read-only. Use copy() to get a changed record.');
    }
    assign(this, checks, index, value);
  }

  return { get: lazy ? readLazily : read, set, enumerable: true, configurable: true };
}
