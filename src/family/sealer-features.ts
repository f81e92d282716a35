// The features that only a tuple or a sealer's option can ask for. `FrozenFields` ships without this file.
import type { Blueprint } from '../core/class/blueprint.js';
import { comparable, copyable, printable } from '../core/class/methods.js';
import { type Features, pluginFeatures, shapeOf, type Yields } from '../core/class/shape.js';
import { fieldMisuse } from '../core/value/errors.js';
import {
  COMPARISON,
  type Comparison,
  INSPECT,
  isCustom,
  type Value,
} from '../core/value/protocol.js';
import { inspectRecord } from '../core/value/repr.js';
import { dictOfFields, listOfFields } from './introspect.js';
import { hasChecks, optionFeatures } from './option-features.js';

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
    // Tuples of two classes have an order, which has to be the same from both sides.
    orderAcross: (a: Value, b: Value) =>
      Array.isArray(a) && Array.isArray(b) && isCustom((b as Value).compare)
        ? -(b as Value).compare!(a) || 0
        : undefined,
    equalsAsKind: (record: Value) => leavesFieldsToSuper(record, comparison.names!),
  });

/** Throws for field options that mean nothing under the sealer's. */
function refuseMeaningless({ fields, options, storage, label }: Blueprint): void {
  for (const entry of fields) {
    const problem =
      storage.tuple && entry.lazy
        ? 'cannot be lazy in a frozen array. Use FrozenFields.'
        : (storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true
          ? `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`
          : options.initializer === false &&
            (hasChecks(entry) || !!entry.factory) &&
            'has options that need a constructor. Put them on the chain that has one.';
    if (problem) throw fieldMisuse({ label, name: entry.name }, problem);
  }
}

export function featuresOf(blueprint: Blueprint): Features {
  refuseMeaningless(blueprint);
  const { fields, indexes, options, storage } = blueprint;
  const features = pluginFeatures(blueprint) ?? optionFeatures(blueprint);
  const [compares, prints] = [options.comparable !== false, options.printable !== false];
  const comparison = compares ? features.behaviour.comparison : undefined;
  const kind = storage.tuple ? 'Array' : options.equalsDict && 'Object';
  function addGetters(prototype: Value, yields?: Yields): void {
    features.behaviour.addGetters?.(prototype);
    // Asking for values compiles a class's methods. The free functions never ask those of a tuple, which they read as an array.
    if (storage.tuple) comparison?.values!([] as unknown as Value);
    for (const [key, get] of options.convertible ? Object.entries(GETTERS) : []) {
      if (!yields?.(key) && !indexes.has(key))
        Object.defineProperty(prototype, key, { get, configurable: true });
    }
  }
  const behaviour = {
    methods: {
      ...(compares && comparable),
      ...(prints && printable),
      ...((compares || prints) && options.initializer !== false && copyable),
      ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
    },
    compared: compares ? features.behaviour.compared : [],
    printing: {
      ...features.behaviour.printing,
      marks: options.curly ? ['({', ': ', '})'] : undefined,
    },
    comparison: kind && comparison ? comparingAs(kind, comparison) : comparison,
    addGetters,
  };
  return { ...features, behaviour };
}
