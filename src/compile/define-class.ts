import { construct } from '../construct/construct.js';
import { makeCallable } from '../construct/es5.js';
import { isAllGenerated } from '../construct/user-constructor.js';
import { addStandardSchema } from '../schema/standard.js';
import { shapeOfClass, type Shape } from '../shape/shape.js';
import type { Class, Value } from '../value/protocol.js';
import { addMethods } from './add-methods.js';
import { fastConstructor } from './fast.js';

const rootConstructor = (shape: Shape): Class =>
  class {
    constructor(...args: unknown[]) {
      if (args[0] !== shape.blank)
        return construct(shape, new.target as Class, this as unknown as Value, args);
    }
  } as Class;

function derivedConstructor(shape: Shape, parent: Class): Class {
  const blank = shapeOfClass(parent)?.blank;
  // The class is derived so that it makes no instance beside the parent's. V8 would give each a layout of its own.
  return class extends parent {
    constructor(...args: unknown[]) {
      // `shape.build` calls the parent.
      if (args[0] !== shape.blank) return construct(shape, new.target as Class, undefined, args);
      if (blank) super(blank);
      else super();
    }
  };
}

function complete(type: Class, shape: Shape, yields?: Placement['yields']): Class {
  Object.defineProperty(type, 'name', { value: shape.storage.tuple ? 'TupleBase' : 'FieldsBase' });
  addMethods(type.prototype, shape, yields);
  addStandardSchema(type);
  makeCallable(type);
  return type;
}

/** Turns a shape into its base class. */
export const defineClass = (shape: Shape): Class =>
  complete(fastConstructor(shape) ?? rootConstructor(shape), shape);

/** Where a record class stands among other classes. */
export interface Placement {
  parent: Class;
  /** Which of the parent's members win over the supplied methods. */
  yields?: (key: PropertyKey) => boolean;
  /** The class, if a fast path could make one. */
  fast?: Class | undefined;
}

/** `defineClass` for a class with a parent. */
export function defineChildClass(shape: Shape, { parent, yields, fast }: Placement): Class {
  const build = shape.build!;
  shape.parent = parent;
  shape.runsUserCode = () =>
    shape.runsParts || (parent !== (Array as unknown) && !isAllGenerated(parent));
  // If the parent is skipped, the claimant has the instance from elsewhere.
  shape.build = (target, values, finish, claim) =>
    claim?.skipped?.includes(parent.prototype)
      ? finish(undefined!, values)
      : build(target, values, finish, claim);
  return complete(fast ?? derivedConstructor(shape, parent), shape, yields);
}
