// The shape of a field list under a sealer's options. `Fields` has none, and ships without this file.
import { applyOptions } from '../compile/apply-options.js';
import { mayHaveConstructor } from '../construct/user-constructor.js';
import { toDict, toTuple } from '../record/convert.js';
import { isPositional, type Entry } from '../shape/entry.js';
import { plainShape, shapeOf, type Coverage, type Shape, type Storage } from '../shape/shape.js';
import type { SealerOptions } from '../static-types/sealer.js';
import { className, misuse } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';

function underOptions(entry: Entry, options: SealerOptions): Entry {
  if (options.kwOnly && isPositional(entry)) entry = { ...entry, kwOnly: true };
  if (options.publicOnly && entry.name[0] === '_' && !entry.hidden)
    entry = { ...entry, hidden: true };
  return Object.freeze(entry);
}

const CONVERSIONS: Record<string, (this: Value) => unknown> = {
  asDict() {
    return toDict(this, undefined, shapeOf(this)!.coverage.converted);
  },
  asTuple() {
    return toTuple(this, undefined, shapeOf(this)!.coverage.converted);
  },
};

export function createShape(
  given: readonly Entry[],
  options: SealerOptions,
  storage: Storage,
  coverage: Coverage = {},
): Shape {
  const fields = Object.freeze(given.map((entry) => underOptions(entry, options)));
  const covered = Object.entries(coverage).map(([key, entries]) => [
    key,
    (entries as Entry[] | undefined)?.map((entry) => underOptions(entry, options)),
  ]);
  const shape = plainShape(fields, options, storage, Object.fromEntries(covered));
  if (!shape.engine) applyOptions(shape);
  if (options.convertible) {
    shape.addGetters = (prototype, yields) => {
      for (const [key, get] of Object.entries(CONVERSIONS)) {
        if (!yields?.(key) && !shape.indexes.has(key))
          Object.defineProperty(prototype, key, { get, configurable: true });
      }
    };
  }
  return shape;
}

/**
 * Refuses the arguments of a mixin that has no class to give them to. A constructor of the user's
 * may pass them up and still store them itself, so such a class is left alone.
 */
export function refuseDropped(target: Class, args: ArrayLike<unknown>, isSure?: boolean): void {
  if (!args.length || (!isSure && mayHaveConstructor(target))) return;
  throw misuse(
    className(target),
    'has no constructor to take arguments. Mix in a constructor, as in mix(BareFields.a, ComparableMixin.a).',
  );
}
