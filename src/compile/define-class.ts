import { addStandardSchema } from '../schema/standard.js';
import { construct } from '../construct/construct.js';
import { makeCallable } from '../construct/es5.js';
import { shapeOfClass, type Shape } from '../shape/shape.js';
import type { Class, Value } from '../value/protocol.js';
import { addMethods } from './add-methods.js';

/** Where a record class stands among other classes. */
export interface Placement {
  parent?: Class | undefined;
  /** Which of the parent's members win over the supplied methods. */
  yields?: (key: PropertyKey) => boolean;
  /** The class, if a fast path could make one. */
  fast?: Class | undefined;
}

function generalConstructor(shape: Shape, parent: Class | undefined): Class {
  if (!parent) {
    return class {
      constructor(...args: unknown[]) {
        if (args[0] !== shape.blank)
          return construct(shape, new.target as Class, this as unknown as Value, args);
      }
    } as Class;
  }
  const blank = shapeOfClass(parent)?.blank;
  // Derived, so that it makes no instance beside the parent's: V8 would give each a layout of its own.
  return class extends parent {
    constructor(...args: unknown[]) {
      // `shape.build` calls the parent.
      if (args[0] !== shape.blank) return construct(shape, new.target as Class, undefined, args);
      if (blank) super(blank);
      else super();
    }
  };
}

/** Turns a shape into its base class. */
export function defineClass(shape: Shape, { parent, yields, fast }: Placement): Class {
  const type = fast ?? generalConstructor(shape, parent);
  Object.defineProperty(type, 'name', { value: shape.storage.tuple ? 'TupleBase' : 'FieldsBase' });
  shape.parent = parent;
  addMethods(type.prototype, shape, yields);
  addStandardSchema(type);
  makeCallable(type);
  return type;
}
