// A copy is made blank when its source is first met, and filled later. So cycles and depth need no recursion.
import { classBodyOf, hasBoundFunctions, hasPrivateMembers } from '../core/class/class-source.js';
import { shapeOf } from '../core/class/shape.js';
import { isBuiltDirectly, userClassesOf } from '../core/class/user-code.js';
import { clone, fillCollection, mutableKind } from '../core/value/clone.js';
import { className, misuse } from '../core/value/errors.js';
import { builtinKind, isObject, keysOf } from '../core/value/kind.js';
import {
  type Class,
  COMPARISON,
  type Dict,
  memoize,
  ownerOf,
  PRINTING,
  type Value,
} from '../core/value/protocol.js';
import { isErrorClass } from './error-base.js';
import { isBuiltinLevel, lineageOf } from './lineage.js';

type CopyOf = (value: unknown) => unknown;

/** How to copy a record, an array or a plain object, whose whole state is in its properties. */
interface Copier {
  blank(): Value;
  fill(source: Value, copy: Value, copyOf: CopyOf): void;
  /** Whether `Object.values` gives all that it holds, and runs no getter. */
  readonly isData?: boolean | undefined;
}

function lockAs(source: Value, copy: Value): void {
  if (Object.isExtensible(source)) return;
  if (Object.isFrozen(source)) Object.freeze(copy);
  else if (Object.isSealed(source)) Object.seal(copy);
  else Object.preventExtensions(copy);
}

function fillExactly(source: Value, copy: Value, copyOf: CopyOf): void {
  for (const key of keysOf(source)) {
    const property = Object.getOwnPropertyDescriptor(source, key)!;
    if ('value' in property) property.value = copyOf(property.value);
    // An engine's own accessor would give the stack of the copy.
    if (key === 'stack' && copy instanceof Error) copy.stack = source.stack as string;
    else Object.defineProperty(copy, key, property);
  }
  lockAs(source, copy);
}

/** For an object whose enumerable properties are data, which an assignment stores. */
function fillByAssignment(source: Value, copy: Value, copyOf: CopyOf): void {
  let unseen = keysOf(source).length;
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    copy[key] = copyOf(source[key]);
    unseen--;
  }
  if (unseen) return fillExactly(source, copy, copyOf);
  lockAs(source, copy);
}

function fillObject(source: Value, copy: Value, copyOf: CopyOf): void {
  const hasGetter = (key: string): unknown =>
    key in copy || !('value' in Object.getOwnPropertyDescriptor(source, key)!);
  (Object.keys(source).some(hasGetter) ? fillExactly : fillByAssignment)(source, copy, copyOf);
}

function fillList(source: Value, copy: Value, copyOf: CopyOf): void {
  const items = Object.values(source);
  if (items.length !== source.length || (source as unknown as unknown[]).includes(undefined))
    return fillExactly(source, copy, copyOf);
  for (const item of items) (copy as unknown as unknown[]).push(copyOf(item));
  lockAs(source, copy);
}

const LIST: Copier = { blank: () => [] as unknown as Value, fill: fillList, isData: true };
const DICTIONARY: Copier = { blank: () => Object.create(null), fill: fillObject };

/** Throws if a class has state that only its constructor can make. A blank instance has that of `Base`. */
function requireReachable(type: Class, Base: Class | false): void {
  const levels = lineageOf(type).filter((level) => !Base || level instanceof Base);
  const classes = [...levels.map((level) => level.constructor as Class), ...userClassesOf(type)];
  const parent = !Base && levels.find(isBuiltinLevel);
  const bodies = classes.map(classBodyOf);
  const state = parent
    ? `the state of its ${className(parent.constructor)}`
    : bodies.some(hasPrivateMembers)
      ? '#private members'
      : bodies.some(hasBoundFunctions) && 'the this of an arrow or a bound function';
  if (!state) return;
  throw misuse(
    className(type),
    `deepCopy cannot reach ${state}. Use only fields and methods, or copy this value yourself.`,
  );
}

const copierFor = /* @__PURE__ */ memoize((prototype: Value): Copier | false => {
  const sample: Value = Object.create(prototype);
  const create = (): Value => Object.create(prototype);
  if (!sample[PRINTING]) {
    if (Array.isArray(prototype)) return LIST;
    return builtinKind(sample) === 'Object' ? { blank: create, fill: fillObject } : false;
  }
  const type = prototype.constructor as Class;
  const shape = shapeOf(sample);
  const Builtin = shape?.storage.tuple ? Array : isErrorClass(type) && Error;
  const isData =
    Builtin !== Error &&
    shape?.fields.every(
      ({ name, lazy, derive }) => !lazy && !derive && (Builtin || !(name in sample)),
    ) &&
    (shape.options.frozen || !shape.initializer);
  // Such an instance has the layout of the class's others, and no code of the user's makes it.
  const isGenerated = shape && !shape.inheritance && isBuiltDirectly(type);
  let isChecked = false;
  return {
    blank() {
      if (!isChecked) requireReachable(type, Builtin as Class | false);
      isChecked = true;
      if (isGenerated) return new type(shape.blank);
      return Builtin ? Reflect.construct(Builtin, [], type) : create();
    },
    fill: isData && !Builtin ? fillByAssignment : fillExactly,
    isData: isData && !shape!.options.base && shape!.storage.lock === Object.freeze,
  };
});

function copierOf(value: Value): Copier | false {
  const prototype: Value | null = Object.getPrototypeOf(value);
  return prototype ? copierFor(prototype) : DICTIONARY;
}

const partsOf = (value: Value): unknown[] =>
  (copierOf(value) as Copier).isData
    ? Object.values(value)
    : keysOf(value).map((key): unknown => Object.getOwnPropertyDescriptor(value, key)!.value);

/** For each frozen object that has been examined: whether it holds something that can change. */
const canChange = /* @__PURE__ */ new WeakMap<Value, boolean>();

/** Notes that of the frozen objects from `root` down. */
function examineFrozen(root: Value): boolean {
  const holders = new Map<Value, Value[]>([[root, []]]);
  const found = new Set<Value>();
  for (const [value] of holders) {
    for (const part of partsOf(value) as Value[]) {
      if (isSmallAndFixed(part)) continue;
      const isOpen = copierOf(part)
        ? !Object.isFrozen(part) || canChange.get(part)
        : mutableKind(part) || ArrayBuffer.isView(part);
      if (isOpen) found.add(value);
      else if (isOpen === undefined && !holders.get(part)?.push(value)) holders.set(part, [value]);
    }
  }
  for (const value of found) for (const holder of holders.get(value)!) found.add(holder);
  for (const [value] of holders) canChange.set(value, found.has(value));
  return found.has(root);
}

/** Most frozen values are a level or two deep, and quicker to look through than to remember. */
function isSmallAndFixed(value: unknown, room = 2): boolean {
  if (!isObject(value)) return true;
  const copier = room > 0 && copierOf(value);
  return (
    !!copier &&
    !!copier.isData &&
    Object.isFrozen(value) &&
    Object.values(value).every((part) => isSmallAndFixed(part, room - 1))
  );
}

const isFixed = (value: Value): boolean =>
  !Object.isExtensible(value) &&
  Object.isFrozen(value) &&
  !(canChange.get(value) ?? (!isSmallAndFixed(value) && examineFrozen(value)));

/** For a Map or a Set: ours, or the runtime's. A subclass's overrides have had their say on the entries already. */
const baseOf = (collection: Value): Class =>
  (ownerOf(collection, COMPARISON) ?? collection).constructor as Class;

function blankCollection(source: Value): Value {
  const [Base, type] = [baseOf(source), source.constructor as Class];
  if (type !== Base) requireReachable(type, Base);
  return Reflect.construct(Base, [], type);
}

type Collection = Value & Map<unknown, unknown>;

const nativeMethodsOf = (collection: Value): Collection =>
  (mutableKind(collection) === 'Map' ? Map : Set).prototype as unknown as Collection;

function fillEntries(source: Value, copy: Value, copyOf: CopyOf): void {
  const methods = nativeMethodsOf(source);
  const entries = [...methods.entries.call(source)];
  fillCollection(
    copy,
    entries.map(([key, item]) => [copyOf(key), copyOf(item)]),
    methods,
  );
  fillExactly(source, copy, copyOf);
}

/** A key has its hash only once it is filled. */
function indexKeys(collection: Value): void {
  const entries = [...nativeMethodsOf(collection).entries.call(collection)];
  const methods = baseOf(collection).prototype as Collection;
  methods.clear.call(collection);
  fillCollection(collection, entries, methods);
}

/** Two views of one buffer get one copy of it. */
function copyView(view: Value, copyOf: CopyOf): Value {
  const { buffer, byteOffset, length = view.byteLength } = view;
  const Base = (globalThis as Dict)[builtinKind(view)!] as Class;
  return Reflect.construct(Base, [copyOf(buffer), byteOffset, length], view.constructor);
}

/**
 * A copy of a value that shares nothing that can change. It copies records, arrays, plain objects, Maps, Sets, Dates,
 * URLs and binary data, and shares any other object. It keeps classes, cycles and shared references, and runs no constructor.
 * @example
 * history.push(deepCopy(world));
 */
export function deepCopy<T>(value: T): T;
export function deepCopy(root: unknown): unknown {
  const copies = new Map<Value, Value>();
  const unfilled: [Copier['fill'], source: Value, copy: Value][] = [];
  const byValue: Value[] = [];

  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    let copy = copies.get(value);
    if (copy) return copy;
    const copier = copierOf(value);
    if (copier) {
      if (isFixed(value)) return value;
      unfilled.push([copier.fill, value, (copy = copier.blank())]);
    } else if (/^(Map|Set)$/.test(mutableKind(value) || '')) {
      unfilled.push([fillEntries, value, (copy = blankCollection(value))]);
      if (value[COMPARISON]) byValue.push(copy);
    } else copy = ArrayBuffer.isView(value) ? copyView(value, copyOf) : (clone(value) as Value);
    copies.set(value, copy);
    return copy;
  }

  const result = copyOf(root);
  for (let next; (next = unfilled.pop());) next[0](next[1], next[2], copyOf);
  // Those that lie inside a key were met later.
  byValue.reverse().forEach(indexKeys);
  return result;
}
