// What the options of fields and sealers change in a class's methods, calls and JSON. `Fields` alone
// ships without this file.
import { keywordsFor, markKeywords } from '../core/class/bind.js';
import type { Blueprint, Entry } from '../core/class/blueprint.js';
import { comparable, copyable, printable } from '../core/class/methods.js';
import {
  type Behaviour,
  type Features,
  type KeywordRules,
  shapeOf,
  type Yields,
} from '../core/class/shape.js';
import { quote } from '../core/value/errors.js';
import { rememberHash } from '../core/value/hash-memo.js';
import { COMPARISON, INSPECT, type Value } from '../core/value/protocol.js';
import { inspectRecord } from '../core/value/repr.js';
import { encodingOf, type TypedWriting } from './encoding.js';
import { dictOfFields, listOfFields } from './introspect.js';

function comparedValue({ name, compare: key, nullable, optional }: Entry, record: Value): unknown {
  const value = record[name];
  const isAbsent = value === null ? nullable : value === undefined && optional;
  return typeof key === 'function' && !isAbsent ? key(value) : value;
}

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

function behaviourOf({ fields, indexes, options, storage, coverage }: Blueprint): Behaviour {
  const { compared = fields, printed = fields } = coverage;
  const compares = options.comparable !== false;
  const prints = options.printable !== false;
  const counted = compared.filter((entry) => entry.compare !== false);
  const shown = printed.filter((entry) => !entry.hidden && entry.repr !== false);
  const names = counted.map((entry) => entry.name);
  const kind = storage.tuple ? 'Array' : options.equalsDict ? 'Object' : undefined;
  const hasKeyFunctions = counted.some((entry) => typeof entry.compare === 'function');
  function addGetters(prototype: Value, yields?: Yields): void {
    for (const [key, get] of Object.entries(GETTERS)) {
      if (!yields?.(key) && !indexes.has(key))
        Object.defineProperty(prototype, key, { get, configurable: true });
    }
  }
  return {
    methods: {
      ...(compares && comparable),
      ...(prints && printable),
      ...((compares || prints) && options.initializer !== false && copyable),
      ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
    },
    comparison: compares
      ? {
          ...{ kind, names, hasKeyFunctions },
          remember: storage.lock === Object.freeze ? rememberHash : undefined,
          equalsAsKind: kind && ((record) => leavesFieldsToSuper(record, names)),
          values: (record) => counted.map((entry) => comparedValue(entry, record)),
        }
      : undefined,
    comparedAsIs: compares && !hasKeyFunctions ? counted : [],
    printing: { curly: options.curly, fields: () => shown },
    addGetters: options.convertible ? addGetters : undefined,
  };
}

function keywordRulesOf(blueprint: Blueprint): KeywordRules {
  const { fields, options } = blueprint;
  const hasKwOnly = fields.some((entry) => entry.kwOnly);
  return {
    problemWith: ({ name, init, kwOnly }) =>
      init === false
        ? `${quote(name)} is not an argument. Leave it out.`
        : !!options.positionalOnly &&
          !kwOnly &&
          `${quote(name)} is positional-only. Pass it by position.`,
    fixForExtra: hasKwOnly ? 'Pass the rest by keyword.' : undefined,
    complete(args, values) {
      if (!hasKwOnly) return args;
      const keywords = keywordsFor(blueprint, values, (entry) => entry.kwOnly);
      return [...args, args.length || options.positionalOnly ? markKeywords(keywords) : keywords];
    },
  };
}

/** `writing` is what the fields' types add to their JSON, if they have any. */
export const optionFeatures = (blueprint: Blueprint, writing?: TypedWriting): Features => ({
  behaviour: behaviourOf(blueprint),
  keywordRules: keywordRulesOf(blueprint),
  encoding: encodingOf(blueprint, writing),
});
