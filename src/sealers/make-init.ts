import { bind } from '../construct/bind.js';
import { initialize } from '../construct/construct.js';
import { plainShape } from '../shape/shape.js';
import type { FieldInfo } from '../static-types/field.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import type { Value } from '../value/protocol.js';

/**
 * For a sealer that writes its own class: a function that binds arguments to `fields` and stores
 * them, with the defaults, checks and errors of any generated constructor.
 * @example
 * const Plain = factory((fields) => {
 *   const init = makeInit(fields);
 *   return class {
 *     constructor(...args: unknown[]) {
 *       init(this, args);
 *     }
 *   };
 * });
 */
export function makeInit(
  fields: readonly FieldInfo[],
): (target: object, args: ArrayLike<unknown>) => void;
export function makeInit(
  fields: readonly FieldInfo[],
  ...extra: unknown[]
): (target: object, args: ArrayLike<unknown>) => void {
  refuseExtraUnlessMapped(
    'makeInit',
    extra,
    "Pass the fields alone. For a sealer's options, use classSealer.",
  );
  const shape = plainShape(fields);
  return (target, args) => {
    initialize(shape, target as Value, bind(shape, target.constructor, args));
  };
}
