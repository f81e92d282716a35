// What `setOf` and `mapOf` share.
import { isObject } from '../value/kind.js';
import { COMPARISON, type Value } from '../value/protocol.js';
import { ValueSet } from '../value/value-set.js';
import type { Datatype } from './datatype.js';
import { alternativesOf } from './union-plan.js';

/** Whether a value is a Set, or a Map, of any realm or subclass. */
export const isCollection = (value: unknown, tag: 'Set' | 'Map'): value is Value =>
  isObject(value) && value[Symbol.toStringTag] === tag;

/** How the keys of a type are matched. */
export interface Matching {
  /** Whether a new collection of these keys has to go by value. */
  isByValue(keys: unknown[]): boolean;
  /** Whether a collection from the program can be stored itself. */
  isFit(collection: Value): boolean;
}

const hasPrimitiveValues = (type: Datatype): boolean =>
  !!type.literal || [true, '', 0, 0n].some((sample) => !type.parts && type.accepts(sample));

// Codecs, schemas and `Unknown` do not say what they hold, so there the keys decide.
const isOpen = (type: Datatype): boolean => !!type.tryDecoding || !!type.whenAbsent;

export function matchingOf(key: Datatype): Matching {
  // This is worked out on first use, since a `() => T` may not be ready before.
  let holds: { records: boolean; objects: boolean } | undefined;
  function held(): NonNullable<typeof holds> {
    const types = alternativesOf(key);
    return (holds = {
      records: types.some((type) => type.record),
      objects: types.some((type) => !isOpen(type) && !hasPrimitiveValues(type)),
    });
  }
  return {
    isByValue: (keys) => (holds ?? held()).objects || keys.some(isObject),
    isFit(collection) {
      if (collection[COMPARISON]) return true;
      if ((holds ?? held()).records) return false;
      const objects = [...(collection as unknown as Set<unknown>).keys()].filter(isObject);
      return objects.length < 2 || new ValueSet(objects).size === objects.length;
    },
  };
}
