import { fastTupleConstructor } from '../fast/paths.js';
import { className, misuse, misuseIn, sortOf } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import { type Class, defineMember, supply, type Value } from '../value/protocol.js';
import { argumentsOf, bind, markKeywords } from './bind.js';
import type { Blueprint, Entry, Storage } from './blueprint.js';
import { defineChildClass, inheritFrom } from './class-sealer.js';
import { type Features, shapeFrom, shapeOfClass } from './shape.js';
import { signatureOf } from './user-code.js';

/** Why a tuple has no field called `length`. */
export const TUPLE_LENGTH_PROBLEM =
  "field 'length' is one that a tuple needs for itself. Rename it.";

const ARRAY = Array as unknown as Class;

function addGetters(prototype: Value, fields: readonly Entry[], label: string): void {
  // For an instance that a library has revived from the prototype and the items, with no array.
  defineMember(prototype, 'length', fields.length);
  fields.forEach(({ name }, index) => {
    if (name === 'length') throw misuse(label, TUPLE_LENGTH_PROBLEM);
    Object.defineProperty(prototype, name, {
      get() {
        return this[index];
      },
      // Without a setter, sloppy-mode code would lose the assignment silently.
      set() {
        throw misuseIn(this.constructor, name, 'is read-only. Use copy() to get a changed tuple.');
      },
      configurable: true,
    });
  });
}

// Jest and lodash copy an array by calling its constructor with the length.
const hintFor = (args: ArrayLike<unknown>, fields: readonly Entry[]): string | false =>
  args.length === 1 &&
  args[0] === fields.length &&
  'If Jest or lodash made this call, give it [...tuple] instead.';

function fromItems(type: Class, items: unknown[]): Value {
  // An item is always a value, even a lone plain object.
  const args = items.length === 1 && isPlain(items[0]) ? [items[0], markKeywords({})] : items;
  if (signatureOf(type).normalizes !== 'keywords') return new type(...args);
  const shape = shapeOfClass(type)!;
  return new type(...argumentsOf(shape, bind(shape, type, args), true));
}

/** `Array.from` finds no items in anything else, and the tuple would take its defaults. */
function requireItems(type: Class, method: string, source: unknown): void {
  const {
    length,
    [Symbol.iterator]: iterate,
    [Symbol.asyncIterator]: iterateLater,
  } = Object(source);
  if (iterate || length !== undefined || (iterateLater && method === 'fromAsync')) return;
  const name = className(type);
  throw misuse(
    name,
    `${method} got ${sortOf(source)}, which has no items. Pass a list, or for fields by name use new ${name}({ ... }).`,
  );
}

type Lister = (...args: unknown[]) => unknown[];

// Array's own would call the constructor with a length, and then fill a frozen array.
const arrayStatics = (): Record<string, (this: Class, ...args: unknown[]) => unknown> => ({
  of(...items) {
    return fromItems(this, items);
  },
  from(...args) {
    requireItems(this, 'from', args[0]);
    return fromItems(this, (Array.from as Lister)(...args));
  },
  ...('fromAsync' in Array && {
    async fromAsync(this: Class, ...args: unknown[]) {
      requireItems(this, 'fromAsync', args[0]);
      return fromItems(this, await (Array as unknown as { fromAsync: Lister }).fromAsync(...args));
    },
  }),
});

export const tupleStorage = (): Storage => ({
  tuple: true,
  hintFor,
  lock: Object.freeze,
  decorate: addGetters,
});

/** Makes a class of frozen arrays from a blueprint that has `tupleStorage`. */
export function defineTuple(blueprint: Blueprint, features: Features): Class {
  const origin = inheritFrom(ARRAY, 'nothing', (target, values, finish) =>
    finish(Reflect.construct(ARRAY, [], target), values),
  );
  const shape = shapeFrom(blueprint, features, origin);
  const type = defineChildClass(shape, fastTupleConstructor(shape));
  Object.defineProperty(type, 'name', { value: 'TupleBase' });
  for (const [key, method] of Object.entries(arrayStatics())) supply(type, key, method);
  // `map` and `slice` would otherwise call the tuple's constructor with a length.
  return Object.defineProperty(type, Symbol.species, { value: Array, configurable: true });
}
