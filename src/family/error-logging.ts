// The runtime prints an error best. But it would show hidden fields, and `[Getter/Setter]` for checked ones.
import { type Entry, isFieldOptions } from '../core/class/blueprint.js';
import { shapeOf } from '../core/class/shape.js';
import { isObject } from '../core/value/kind.js';
import {
  defineMember,
  type Dict,
  globalState,
  INSPECT,
  memoize,
  supplied,
  type Value,
} from '../core/value/protocol.js';

/** Gives `target` the own properties of a record as plain data, without the fields that are not printed. */
function showFields(record: Value, target: Value): Value {
  const { fields, indexes } = shapeOf(record)!;
  const shown = Reflect.ownKeys(record).flatMap((key) => {
    const entry = fields[indexes.get(key as string)!];
    if (entry?.hidden || entry?.repr === false || (!entry && record === target)) return [];
    const enumerable = Object.prototype.propertyIsEnumerable.call(record, key);
    return [[key, { value: record[key], enumerable, configurable: true }] as const];
  });
  for (const { name } of fields) Reflect.deleteProperty(target, name);
  for (const [key, property] of shown) Reflect.defineProperty(target, key, property);
  return target;
}

// An error keeps its stand-in, so that the runtime can tell a cycle.
const standInFor = /* @__PURE__ */ memoize((error: Value): Value => {
  const standIn: Value = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  defineMember(standIn, INSPECT, undefined);
  return standIn;
});

function inspectError(this: Value): unknown {
  return shapeOf(this) && !Object.hasOwn(this, 'constructor')
    ? showFields(this, standInFor(this))
    : this;
}

/** The hook for `console.log`, if an error with these fields needs one. */
export const inspectorFor = (fields: readonly Entry[]): unknown =>
  fields.some((entry) => entry.hidden || entry.repr === false || isFieldOptions(entry))
    ? supplied(inspectError)
    : undefined;

/** As much of Node's `process` as a crash involves. */
interface Process {
  on(event: string, listener: (error: unknown) => void): void;
  listenerCount(event: string): number;
  hasUncaughtExceptionCaptureCallback?(): boolean;
}

/** How deep Node prints the error that ends a process. */
const CRASH_DEPTH = 6;

function showInPlace(root: unknown): void {
  const depths = new Map([[root, 0]]);
  for (const [value, depth] of depths) {
    if (!isObject(value) || depth > CRASH_DEPTH || ArrayBuffer.isView(value)) continue;
    try {
      if (shapeOf(value) && !Array.isArray(value)) showFields(value, value);
      for (const { value: inner } of Object.values(Object.getOwnPropertyDescriptors(value)))
        if (!depths.has(inner)) depths.set(inner, depth + 1);
    } catch {
      // A getter has thrown, and that error must not take the place of this one.
    }
  }
}

/**
 * Node asks no hook when it prints the error that ends a process. So once it is sure that nothing will
 * catch an error, the records in it are changed in place. The listener does not keep the process alive.
 */
export function watchForCrash(error: Value): void {
  if (error[INSPECT] !== inspectError) return;
  globalState('fieldchain.crash-watch', () => {
    try {
      const host = (globalThis as Dict).process as Process;
      host.on('uncaughtExceptionMonitor', (thrown) => {
        if (
          !host.listenerCount('uncaughtException') &&
          !host.hasUncaughtExceptionCaptureCallback?.()
        )
          showInPlace(thrown);
      });
    } catch {
      // A browser has no `process`, and that of an edge runtime throws.
    }
    return true;
  });
}
