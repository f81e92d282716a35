import { type Class, type Value } from '../value/protocol.js';
import { construct } from './construct.js';
import { fastConstructor, type Delegation } from './fast-constructor.js';
import { addMethods } from './methods.js';
import { standardProps } from './parse.js';
import type { Shape } from './shape.js';

/** Where a record class stands among other classes. */
export interface Placement {
  parent?: Class | undefined;
  /** Which of the parent's members win over the supplied methods. */
  yields?: (key: PropertyKey) => boolean;
  /** How a generated constructor may call the parent. Without it, a class with one has none. */
  delegation?: Delegation | undefined;
}

// A function and not a class, so that a subclass compiled to ES5 can call it.
function generalConstructor(shape: Shape, parent: Class | undefined): Class {
  function Base(this: Value, ...args: unknown[]): Value {
    return construct(shape, (new.target ?? this.constructor) as unknown as Class, this, args);
  }
  if (parent) {
    Object.setPrototypeOf(Base, parent);
    Object.setPrototypeOf(Base.prototype, parent.prototype);
  }
  return Base as unknown as Class;
}

/**
 * Makes a class, and each of its subclasses, a Standard Schema for its own instances.
 * @example addStandardSchema(Point)
 */
export function addStandardSchema(type: Class): void {
  Object.defineProperty(type, '~standard', {
    get() {
      return standardProps(this);
    },
    configurable: true,
  });
}

/**
 * Turns a shape into its base class.
 * @example defineClass(createShape(fields, {}, {}), {})
 */
export function defineClass(shape: Shape, placement: Placement): Class {
  const { parent, yields, delegation } = placement;
  const type =
    ((delegation || !parent) && fastConstructor(shape, parent, delegation)) ||
    generalConstructor(shape, parent);
  const { prototype } = type;
  Object.defineProperty(type, 'name', { value: shape.storage.tuple ? 'TupleBase' : 'FieldsBase' });
  shape.parent = parent;
  addMethods(prototype, shape, (key) => !!yields?.(key));
  addStandardSchema(type);
  return type;
}
