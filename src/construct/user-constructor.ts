// What can be told of the user's own constructor without calling it.
import { ownShape, shapeOfClass } from '../shape/shape.js';
import { sourceOf } from '../value/builtin.js';
import type { Class } from '../value/protocol.js';

export const parentOf = (type: Class): Class => Object.getPrototypeOf(type.prototype).constructor;

/** Whether a class was written with `class`, and not as a function or compiled to one. */
export const isClassSyntax = (type: Class): boolean => /^class\b/.test(sourceOf(type));

/** Whether a user's constructor may stand between a record class and its generated one. */
export function mayHaveConstructor(type: Class): boolean {
  const shape = ownShape(type.prototype);
  if (shape) return !!shape.adopted;
  return (
    !isClassSyntax(type) ||
    sourceOf(type).includes('constructor') ||
    mayHaveConstructor(parentOf(type))
  );
}

const verdicts = /* @__PURE__ */ new WeakMap<Class, boolean>();

/** Whether no user's constructor runs at any level of a record class, past `extend` too. */
export function isAllGenerated(type: Class): boolean {
  if (!verdicts.has(type)) {
    verdicts.set(type, !mayHaveConstructor(type) && !shapeOfClass(type)?.runsUserCode?.());
  }
  return verdicts.get(type)!;
}

/** How many parameters the user's constructor declares; 0 if there is none. */
export function arityOf(type: Class): number {
  const shape = ownShape(type.prototype);
  if (shape) return shape.adopted ? type.length : 0;
  return type.length || arityOf(parentOf(type));
}
