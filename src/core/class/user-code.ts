// Whether the user's code takes part in constructing a record class, told without calling it.
import { memoize, type Class } from '../value/protocol.js';
import { classBodyOf, mayDeclareConstructor } from './class-source.js';
import { ownShape, shapeOfClass, type Shape } from './shape.js';

export const parentOf = (type: Class): Class => Object.getPrototypeOf(type.prototype).constructor;

/** Whether a user's constructor may stand between a record class and its generated one. */
export function mayHaveConstructor(type: Class): boolean {
  const shape = ownShape(type.prototype);
  if (shape) return !!shape.isAdopted;
  return mayDeclareConstructor(type) || mayHaveConstructor(parentOf(type));
}

/** How many parameters the user's constructor declares; 0 if there is none. */
export function arityOf(type: Class): number {
  const shape = ownShape(type.prototype);
  if (shape) return shape.isAdopted ? type.length : 0;
  return type.length || arityOf(parentOf(type));
}

/** Whether the constructors that a shape's own runs all pass a test. Those of a mix's parts never do. */
const inheritsOnly = (shape: Shape | undefined, test: (parent: Class) => boolean): boolean => {
  const { runs, parent } = shape?.inheritance ?? {};
  return runs === 'parent' ? test(parent!) : runs !== 'parts';
};

/** Whether no user's constructor runs at any level of a record class, past `extend` too. */
export const isAllGenerated: (type: Class) => boolean = /* @__PURE__ */ memoize(
  (type) => !mayHaveConstructor(type) && inheritsOnly(shapeOfClass(type), isAllGenerated),
);

/**
 * Whether no class field runs either. Such a class can be built directly: `new type(shape.blank)` gives
 * a blank instance, and the caller stores the fields.
 */
export const isBuiltDirectly: (type: Class) => boolean = /* @__PURE__ */ memoize((type) => {
  const shape = ownShape(type.prototype);
  if (shape) return !shape.isAdopted && inheritsOnly(shape, isRootOrDirect);
  return classBodyOf(type).hasOnlyMethods && isRootOrDirect(parentOf(type));
});

const isRootOrDirect = (parent: Class | undefined): boolean =>
  !parent || !Object.getPrototypeOf(parent.prototype) || isBuiltDirectly(parent);
