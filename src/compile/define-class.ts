import { standardProps } from '../data/read-record.js';
import { construct } from '../record/construct.js';
import { makeCallable } from '../record/es5.js';
import { addMethods } from '../record/methods.js';
import type { Shape } from '../record/shape.js';
import type { Class, Value } from '../value/protocol.js';
import { fastConstructor } from './fast.js';
import type { Delegation } from './generated/constructor.js';

/** Where a record class stands among other classes. */
export interface Placement {
  parent?: Class | undefined;
  /** Which of the parent's members win over the supplied methods. */
  yields?: (key: PropertyKey) => boolean;
  /** How a generated constructor may call the parent. Without it, a class with one has none. */
  delegation?: Delegation | undefined;
}

function generalConstructor(shape: Shape, parent: Class | undefined): Class {
  if (!parent) {
    return class {
      constructor(...args: unknown[]) {
        return construct(shape, new.target as Class, this as unknown as Value, args);
      }
    } as Class;
  }
  // Derived, so that it makes no instance beside the parent's: V8 would give each a layout of its own.
  return class extends parent {
    // @ts-expect-error -- `shape.build` calls the parent.
    constructor(...args: unknown[]) {
      return construct(shape, new.target as Class, undefined, args);
    }
  };
}

/** Makes a class, and each of its subclasses, a Standard Schema for its own instances. */
export function addStandardSchema(type: Class): void {
  Object.defineProperty(type, '~standard', {
    get() {
      return standardProps(this);
    },
    configurable: true,
  });
}

/** Turns a shape into its base class. */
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
  makeCallable(type);
  return type;
}
