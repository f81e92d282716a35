// Whether the user's code takes part in constructing a record class, told without calling it.
import { type Class, memoize } from '../value/protocol.js';
import { classBodyOf, countPassedOn, mayDeclareConstructor } from './class-source.js';
import { ownShape, type Shape, shapeOfClass } from './shape.js';

/** The class that `new` stands for: for a chain, the one that it seals into. A wrapper around a class is kept. */
export const classBehind = (type: Class): Class =>
  Object.hasOwn(type, 'prototype') ? type : (type.prototype.constructor as Class);

/** What a class's constructor calls next: its parent, or the class in a wrapper such as a Proxy. */
export function parentOf(type: Class): Class {
  const inner = type.prototype.constructor as Class;
  if (inner !== type && inner.prototype === type.prototype) return inner;
  const [parent, level] = [type, type.prototype].map(Object.getPrototypeOf);
  return parent.prototype === level ? classBehind(parent) : level.constructor;
}

/** The shape that was sealed into exactly this class, with no wrapper around it. */
export const sealedShapeOf = (type: Class): Shape | undefined =>
  type.prototype.constructor === type ? ownShape(type.prototype) : undefined;

/** Whether a user's constructor may stand between a record class and its generated one. */
export function mayHaveConstructor(type: Class): boolean {
  const shape = sealedShapeOf(type);
  if (shape) return !!shape.isAdopted;
  return mayDeclareConstructor(type) || mayHaveConstructor(parentOf(type));
}

/** How many parameters the user's constructor declares; 0 if there is none. */
export function arityOf(type: Class): number {
  const shape = sealedShapeOf(type);
  if (shape) return shape.isAdopted ? type.length : 0;
  return type.length || arityOf(parentOf(type));
}

/** Whether the constructors that a shape's own runs all pass a test. Those of a mix's parts never do. */
const inheritsOnly = (shape: Shape, test: (parent: Class) => boolean): boolean => {
  const { runs, parent } = shape.inheritance ?? {};
  return !shape.isAdopted && (runs === 'parent' ? test(parent!) : runs !== 'parts');
};

/** Whether each of the user's classes on the way to where fields are stored takes enough arguments for them. */
export function takesAllFields(type: Class, countOf: (type: Class) => number): boolean {
  const own = sealedShapeOf(type);
  if (own) return inheritsOnly(own, (parent) => takesAllFields(parent, countOf));
  const shape = shapeOfClass(type);
  return (
    !shape ||
    (countOf(type) >= shape.positional.length + +shape.fields.some((entry) => entry.kwOnly) &&
      takesAllFields(parentOf(type), countOf))
  );
}

/** Whether no user's constructor runs before a record class's fields are stored. */
export const isAllGenerated = /* @__PURE__ */ memoize((type: Class) =>
  takesAllFields(type, (level) => (mayDeclareConstructor(level) ? 0 : Infinity)),
);

/** Whether the source shows that a record class's arguments reach its fields as they are given. */
export const passesFieldsOn = /* @__PURE__ */ memoize((type: Class) =>
  takesAllFields(type, countPassedOn),
);

/**
 * Whether no user's constructor runs, and no class field. Such a class can be built directly:
 * `new type(shape.blank)` gives a blank instance, and the caller stores the fields.
 */
export const isBuiltDirectly: (type: Class) => boolean = /* @__PURE__ */ memoize((type) => {
  const shape = sealedShapeOf(type);
  if (shape) return inheritsOnly(shape, isRootOrDirect);
  return classBodyOf(type).hasOnlyMethods && isRootOrDirect(parentOf(type));
});

const isRootOrDirect = (parent: Class): boolean =>
  !Object.getPrototypeOf(parent.prototype) || isBuiltDirectly(parent);
