import { defineClass } from '../compile/define-class.js';
import type { Entry } from '../field/entry.js';
import { createShape, labelOf } from '../record/shape.js';
import type { SealerOptions, TupleSealer } from '../typing/sealer.js';
import { className, misuse, quote } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';

/** Why a tuple has no field called `length`. */
export const TUPLE_LENGTH_PROBLEM =
  "field 'length' is one that a tuple needs for itself. Rename it.";

const ARRAY = Array as unknown as Class;

function addGetters(prototype: Value, fields: readonly Entry[], label: string): void {
  fields.forEach(({ name }, index) => {
    if (name === 'length') throw misuse(label, TUPLE_LENGTH_PROBLEM);
    Object.defineProperty(prototype, name, {
      get() {
        return this[index];
      },
      // Without a setter, sloppy-mode code would lose the assignment silently.
      set() {
        throw misuse(
          className(this.constructor),
          `field ${quote(name)} is read-only. Use copy() to get a changed tuple.`,
        );
      },
      configurable: true,
    });
  });
}

function sealTuple(fields: readonly Entry[], options: SealerOptions = {}): Class {
  const unfit = (['base', 'equalsDict'] as const).find((option) => options[option]);
  if (unfit || options.initializer === false) {
    throw misuse(
      labelOf(options, fields),
      `a tuple cannot set '${unfit ?? 'initializer'}'. Use classSealer.`,
    );
  }
  const shape = createShape(fields, options, {
    tuple: true,
    lock: Object.freeze,
    decorate: addGetters,
  });
  shape.build = (target, values, finish) => finish(Reflect.construct(ARRAY, [], target), values);
  const type = defineClass(shape, { parent: ARRAY, delegation: { count: 0 } });
  // `map` and `slice` would otherwise call the tuple's constructor with a length.
  return Object.defineProperty(type, Symbol.species, { value: Array, configurable: true });
}

/**
 * The sealer behind `Tuple`: it turns a field list into a class of frozen arrays.
 * @example
 * const Row = factory(tupleSealer, { positionalOnly: true });
 */
export const tupleSealer = sealTuple as unknown as TupleSealer;
