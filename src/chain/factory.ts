import { labelOf } from '../shape/shape.js';
import type { Factory, SealerOptions } from '../static-types/sealer.js';
import { misuse, sortOf } from '../value/errors.js';
import { refuseExtra } from '../value/extra-arguments.js';
import { isPlain } from '../value/kind.js';
import type { Class } from '../value/protocol.js';
import { createLink } from './link.js';
import type { Recipe } from './state.js';

export const createBuilder = (sealer: Recipe['sealer'], options: SealerOptions): unknown =>
  createLink({ sealer, options }).face;

const checked =
  (sealer: Recipe['sealer']): Recipe['sealer'] =>
  (fields, options) => {
    const sealed: unknown = sealer(fields, options);
    if (typeof sealed === 'function' && sealed.prototype) return sealed as Class;
    throw misuse(
      labelOf(options, fields),
      `its sealer returned ${sortOf(sealed)}. Return a class.`,
    );
  };

/**
 * Makes a builder like `Fields` from a sealer: a function that gets the `fieldsOf` entries and
 * these options, and returns a class.
 * @example
 * const Options = factory(classSealer, { kwOnly: true });
 * class Retry extends Options.attempts(3).delay(100) {}
 */
export const factory = ((
  sealer: Recipe['sealer'],
  options: SealerOptions = {},
  ...extra: unknown[]
): unknown => {
  refuseExtra('factory', extra);
  if (typeof sealer !== 'function' || !isPlain(options)) {
    throw misuse(
      'factory',
      `got ${sortOf(sealer)} and ${sortOf(options)}. Pass a sealer, then its options.`,
    );
  }
  return createBuilder(checked(sealer), Object.freeze({ ...options }));
}) as Factory;
