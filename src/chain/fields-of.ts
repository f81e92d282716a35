import type { Entry } from '../shape/entry.js';
import { shapeOf, shapeOfClass } from '../shape/shape.js';
import type { FieldsOfFunction } from '../static-types/introspect.js';
import { misuse, sortOf } from '../value/errors.js';
import { refuseExtraUnlessMapped } from '../value/extra-arguments.js';
import { isObject } from '../value/kind.js';
import { entriesOf, seal, stateOf } from './state.js';

/** The fields of a record, a class or a chain; `undefined` for anything else. */
export function findFields(source: unknown): readonly Entry[] | undefined {
  const shape = shapeOfClass(source) ?? shapeOf(source);
  if (shape) return shape.fields;
  // A custom sealer's class may have no shape, but it still knows its chain.
  const link = stateOf(isObject(source) ? source.constructor : source);
  return link && seal(link) && entriesOf(link);
}

/**
 * The frozen `{ name, required, default, ... }` entries of a record, a record class or a chain.
 * @example
 * fieldsOf(Point).map((entry) => entry.name); // ['x', 'y']
 */
export const fieldsOf = ((source: unknown, ...extra: unknown[]): readonly Entry[] => {
  refuseExtraUnlessMapped('fieldsOf', extra, 'Pass one class at a time.');
  const fields = findFields(source);
  if (fields) return fields;
  throw misuse('fieldsOf', `got ${sortOf(source)}. Pass a record, a record class or a chain.`);
}) as FieldsOfFunction;
