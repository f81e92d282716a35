import { defineChildClass, defineClass } from '../compile/define-class.js';
import type { Entry } from '../shape/entry.js';
import { plainShape, shapeOfClass, type Storage } from '../shape/shape.js';
import type { ClassSealer, SealerOptions } from '../static-types/sealer.js';
import { className, misuse } from '../value/errors.js';
import { refuseExtra } from '../value/extra-arguments.js';
import type { Class } from '../value/protocol.js';
import { createShape, refuseDropped } from './options.js';

/** The sealer behind `Fields`: `classSealer` with no options, and none of their code. */
export const plainSealer = (fields: readonly Entry[]): Class => defineClass(plainShape(fields));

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
  const isMixin = options.initializer === false;
  if (parent === undefined) {
    if (isMixin) shape.screen = refuseDropped;
    return defineClass(shape);
  }
  if (typeof parent !== 'function' || !parent.prototype || shapeOfClass(parent)) {
    throw misuse(
      shape.label,
      `cannot use ${className(parent)} as base. Pass a class, or for a record use extend.`,
    );
  }
  shape.build = (target, values, finish) =>
    finish(Reflect.construct(parent, isMixin ? values : [], target), values);
  return defineChildClass(shape, { parent });
}

/**
 * Turns a field list into a record class, as `Fields` does.
 * @example
 * const Options = factory(classSealer, { kwOnly: true, frozen: true });
 * class Retry extends Options.attempts(3).delay(100) {}
 */
export const classSealer = ((
  fields: readonly Entry[],
  options?: SealerOptions,
  ...extra: unknown[]
): Class => {
  refuseExtra('classSealer', extra);
  return sealRecord(fields, options);
}) as unknown as ClassSealer;
