import type { Entry } from '../../core/class/blueprint.js';
import { shapeOfClass, type Shape } from '../../core/class/shape.js';
import { className } from '../../core/value/errors.js';
import type { Class, Value } from '../../core/value/protocol.js';
import { findFields } from '../introspect.js';
import { classFrom, lineageOf } from '../lineage.js';

/** On a mixed class's prototype: the prototypes of all its parts and their ancestors. */
export const PARTS = Symbol.for('fieldchain.parts');

/** One argument of `mix`. */
export interface Part {
  type: Class;
  label: string;
  shape: Shape | undefined;
  /** A class from a custom sealer has fields but no shape; an ordinary class has neither. */
  fields: readonly Entry[];
  /** Its prototype chain. */
  lineage: Value[];
  /** Its prototype chain, and the parts of any `mix` in it. */
  ancestry: Value[];
}

/** Reads one argument of `mix`. */
export function partFrom(source: unknown): Part {
  const type = classFrom('mix', source);
  const lineage = lineageOf(type);
  return {
    type,
    label: source === type ? className(type) : String(source),
    shape: shapeOfClass(type),
    fields: findFields(source) ?? [],
    lineage,
    ancestry: [...lineage, ...((type.prototype[PARTS] as Value[] | undefined) ?? [])],
  };
}

/** Whether a part has a generated constructor that stores its fields. */
export const storesFields = ({ shape }: Part): boolean =>
  !!shape && shape.options.initializer !== false;
