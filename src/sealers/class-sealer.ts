import { defineClass } from '../compile/define-class.js';
import type { Entry } from '../field/entry.js';
import { createShape, shapeOfClass, type Storage } from '../record/shape.js';
import type { ClassSealer, SealerOptions } from '../typing/sealer.js';
import { className, misuse } from '../value/errors.js';
import type { Class } from '../value/protocol.js';

/** Seals fields that are stored by name. */
export function sealRecord(
  fields: readonly Entry[],
  options: SealerOptions = {},
  storage: Storage = {},
): Class {
  const shape = createShape(
    fields,
    options,
    options.frozen ? { ...storage, lock: Object.freeze } : storage,
  );
  const parent = options.base as Class | undefined;
  if (parent !== undefined) {
    if (typeof parent !== 'function' || !parent.prototype || shapeOfClass(parent)) {
      throw misuse(
        shape.label,
        `cannot use ${className(parent)} as base. Pass a class, or for a record use extend.`,
      );
    }
    shape.build = (target, values, finish) =>
      finish(
        Reflect.construct(parent, options.initializer === false ? values : [], target),
        values,
      );
  }
  return defineClass(shape, { parent });
}

/**
 * The sealer behind `Fields`: it turns a field list into a record class.
 * @example
 * const Options = factory(classSealer, { kwOnly: true, frozen: true });
 * class Retry extends Options.attempts(3).delay(100) {}
 */
export const classSealer = ((fields: readonly Entry[], options?: SealerOptions): Class =>
  sealRecord(fields, options)) as unknown as ClassSealer;
