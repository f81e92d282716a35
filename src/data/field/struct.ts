import { nameProblem } from '../../core/chain/seal.js';
import {
  type Entry,
  isFieldOptions,
  isPositional,
  labelOf,
  PLUGIN,
} from '../../core/class/blueprint.js';
import { builtinName } from '../../core/class/class-source.js';
import { shapeOfClass } from '../../core/class/shape.js';
import { optionsIn, refuseExtra } from '../../core/value/argument-checks.js';
import { className, fieldMisuse, misuse, quote, sortOf } from '../../core/value/errors.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import type { Class, Dict } from '../../core/value/protocol.js';
import { parentFrom, sealChild } from '../../family/child.js';
import { sealRecord } from '../../family/sealer-options.js';
import type { StructFunction } from '../../static-types/struct-function.js';
import { withStandardSchema } from '../standard.js';
import { isType } from '../types/datatype-of.js';
import { checkOptions, plugin } from './field.js';

// Compiled to ES5, `next: () => T` is a function with a prototype, and named after its key.
const isDownlevelledThunk = (name: string, value: unknown): value is () => unknown =>
  typeof value === 'function' &&
  value.name === name &&
  !value.length &&
  !!Object.getOwnPropertyDescriptor(value, 'prototype')?.writable &&
  Object.getPrototypeOf(value.prototype) === Object.prototype &&
  Reflect.ownKeys(value.prototype).length === 1 &&
  !/^\p{Lu}/u.test(name) &&
  !builtinName(value as Class);

/** What a value that is no type was probably meant for, beside a default. */
function otherFix(value: unknown): string {
  if (value === undefined) return 'for a class that is not defined yet, () => Class';
  if (isPlain(value)) return 'for a nested record, Struct({ ... })';
  if (!Array.isArray(value)) return 'for a constant, tag(value)';
  if (value.some(isFieldOptions)) return 'for a list, field([T], options) or [oneOf(T, null)]';
  if (value.length > 1 && value.every(isType))
    return 'for fixed positions, a Tuple class; for a choice, oneOf(...)';
  return value.length > 1 ? 'for a choice, oneOf(...)' : 'for a list, [T]';
}

function optionsFor(label: string, name: string, value: unknown): Omit<Entry, 'name'> {
  if (isFieldOptions(value)) return value;
  if (isType(value))
    return checkOptions({ type: isDownlevelledThunk(name, value) ? () => value() : value });
  throw fieldMisuse(
    { label, name },
    `got ${sortOf(value)}, which is not a type. For a default, write field({ default }); ${otherFix(value)}.`,
  );
}

function entriesIn(spec: Dict): readonly Entry[] {
  const names = Object.keys(spec);
  const label = labelOf({ name: 'Struct' }, names.map((name) => ({ name })) as Entry[]);
  if (Object.getOwnPropertySymbols(spec).length)
    throw misuse(label, 'has a symbol for a key. Name each field with a string.');
  return names.map((name, index) => {
    const problem = nameProblem(names, index)?.replace(
      /Rename it\.$/,
      () => `Rename it, and give it an alias: field(type, { alias: ${quote(name)} }).`,
    );
    if (problem) throw misuse(label, problem);
    // An entry of `fieldsOf` brings a name of its own. A tag's plugin has no validator.
    const entry: Entry = { ...optionsFor(label, name, spec[name]), name, [PLUGIN]: plugin };
    return isPositional(entry) ? { ...entry, kwOnly: true } : entry;
  });
}

function extending(source: unknown, own: readonly Entry[], frozen: boolean | undefined): Class {
  const name = 'Struct';
  const parent = parentFrom(name, source);
  const inherited = shapeOfClass(parent);
  if (!inherited) return sealChild(parent, own, { name, frozen });
  const { storage, options } = inherited;
  if (storage.tuple || options.positionalOnly) {
    throw misuse(name, `${className(parent)} holds its fields by position. Use extend.`);
  }
  if (frozen !== undefined && frozen !== !!options.frozen) {
    throw misuse(
      name,
      `${className(parent)} is ${frozen ? 'mutable' : 'frozen'}, and so is its child. Remove 'frozen'.`,
    );
  }
  return sealChild(parent, own, { name });
}

/**
 * Makes a frozen record class from an object, each of whose values is a type, a `field()` or a
 * `tag()`. It takes keywords, and its static types are exact with no generator.
 * @example
 * class Todo extends Struct({
 *   title: String,
 *   tags: [String],
 *   done: field(Boolean, { default: false }),
 * }) {}
 * new Todo({ title: 'Shop', tags: [] });
 */
export const Struct = ((spec: unknown, options?: unknown, ...extra: unknown[]): Class => {
  if (!isPlain(spec) || isFieldOptions(spec) || isType(spec)) {
    throw misuse('Struct', `got ${sortOf(spec)}. Pass an object of types, as in { name: String }.`);
  }
  if (typeof options !== 'number') refuseExtra('Struct', extra);
  const { frozen, extends: parent } = optionsIn('Struct', options, {
    frozen: [true, false],
    extends: [],
  });
  const entries = entriesIn(spec);
  // An undefined parent is usually a class from a circular import, so it is not passed over.
  return withStandardSchema(
    isObject(options) && 'extends' in options
      ? extending(parent, entries, options.frozen === undefined ? undefined : frozen)
      : sealRecord(entries, { name: 'Struct', frozen }),
  );
}) as unknown as StructFunction;
