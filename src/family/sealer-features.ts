// The features that only a tuple or a sealer's option can ask for. `FrozenFields` ships without this file.
import type { Blueprint } from '../core/class/blueprint.js';
import { type Features, pluginFeatures, shapeOf, type Yields } from '../core/class/shape.js';
import { COMPARISON, type Comparison, type Value } from '../core/value/protocol.js';
import { dictOfFields, listOfFields } from './introspect.js';
import { optionFeatures } from './option-features.js';

const GETTERS: Record<string, (this: Value) => unknown> = {
  asDict() {
    return dictOfFields(this, undefined, shapeOf(this)!.coverage.converted);
  },
  asTuple() {
    return listOfFields(this, undefined, shapeOf(this)!.coverage.converted);
  },
};

const probed = /* @__PURE__ */ new Set<Value>();

/**
 * Whether an override of `equals` passes the record's plain twin, and leaves the fields of another
 * record to `super`. One that reads them itself may find more records equal than the fields would.
 */
function leavesFieldsToSuper(record: Value, names: readonly string[]): boolean {
  // The override may start by comparing hashes.
  if (probed.has(record)) return true;
  const isTuple = Array.isArray(record);
  const twin = isTuple
    ? [...record]
    : Object.fromEntries(names.map((name) => [name, record[name]]));
  let isRead = false;
  // With no comparison, `super` turns it down unread.
  const stranger = Object.defineProperty(isTuple ? [] : {}, COMPARISON, {});
  for (const key of Object.keys(twin))
    Object.defineProperty(stranger, key, { get: () => (isRead = true), enumerable: true });
  Object.setPrototypeOf(stranger, Object.getPrototypeOf(record));
  probed.add(record);
  try {
    return !record.equals!(stranger) && !isRead && !!record.equals!(twin);
  } catch {
    return false;
  } finally {
    probed.delete(record);
  }
}

/** A record that counts as an array or as a plain object. */
const comparingAs = (kind: string, comparison: Comparison): Comparison =>
  Object.assign(comparison, {
    kind,
    equalsAsKind: (record: Value) => leavesFieldsToSuper(record, comparison.names!),
  });

export function featuresOf(blueprint: Blueprint): Features {
  const { indexes, options, storage } = blueprint;
  const features = pluginFeatures(blueprint) ?? optionFeatures(blueprint);
  const { comparison } = features.behaviour;
  const kind = storage.tuple ? 'Array' : options.equalsDict && 'Object';
  function addGetters(prototype: Value, yields?: Yields): void {
    for (const [key, get] of Object.entries(GETTERS)) {
      if (!yields?.(key) && !indexes.has(key))
        Object.defineProperty(prototype, key, { get, configurable: true });
    }
  }
  const behaviour = {
    ...features.behaviour,
    comparison: kind && comparison ? comparingAs(kind, comparison) : comparison,
    addGetters: options.convertible ? addGetters : undefined,
  };
  return { ...features, behaviour };
}
