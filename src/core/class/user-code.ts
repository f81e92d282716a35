// Whether the user's code takes part in constructing a record class, told without calling it.
import { type Class, memoize } from '../value/protocol.js';
import { type ClassBody, classBodyOf, hasOnlyMethods } from './class-source.js';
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

/** The user's classes whose code runs after a record's fields are stored, outermost first. */
export function userClassesOf(type: Class): Class[] {
  const shape = sealedShapeOf(type);
  if (shape) return shape.inheritance?.userClasses ?? [];
  return shapeOfClass(type) ? [type, ...userClassesOf(parentOf(type))] : [];
}

/** How a record class's constructors take the fields. */
export interface Signature {
  /** The `static normalizes` that holds for them. It is unset if there is no flag and no constructor. */
  readonly normalizes?: boolean | 'keywords' | undefined;
  /** The class of the first that does more than pass on all of its arguments. */
  readonly body?: ClassBody | undefined;
}

export const signatureOf: (type: Class) => Signature = /* @__PURE__ */ memoize((type) => {
  const shape = sealedShapeOf(type);
  if (shape ? !shape.isAdopted : !shapeOfClass(type))
    return { normalizes: shape?.inheritance?.normalizes() };
  const inherited = shape ? {} : signatureOf(parentOf(type));
  const flag: Signature['normalizes'] = Object.hasOwn(type, 'normalizes')
    ? Reflect.get(type, 'normalizes')
    : undefined;
  const body = classBodyOf(type);
  const hasSetter =
    !shape && shapeOfClass(type)!.names.some((name) => Object.hasOwn(type.prototype, name));
  const hasNone = body.arity === undefined;
  return {
    normalizes: flag ?? (hasNone && !hasSetter && inherited.normalizes),
    body: hasNone || body.passesOn === Infinity ? inherited.body : body,
  };
});

/** How many arguments give a record all of its fields. Those that are keyword-only share the last. */
export const countOfArguments = ({ positional, fields }: Shape): number =>
  positional.length + +fields.some((entry) => entry.kwOnly);

/** Whether each of the user's constructors takes all of its fields, by the count that `countOf` gives. */
export const takesAllFields = (type: Class, countOf: (level: Class) => number): boolean =>
  !shapeOfClass(type)!.mayChange &&
  userClassesOf(type).every((level) => countOf(level) >= countOfArguments(shapeOfClass(level)!));

/**
 * Whether no user's constructor runs, and no class field. Such a class can be built directly:
 * `new type(shape.blank)` gives a blank instance, and the caller stores the fields.
 */
export const isBuiltDirectly: (type: Class) => boolean = /* @__PURE__ */ memoize((type) => {
  const shape = sealedShapeOf(type);
  if (shape) return !shape.isAdopted && shape.inheritance?.isDirect !== false;
  return (
    !Object.getPrototypeOf(type.prototype) ||
    (hasOnlyMethods(classBodyOf(type)) && isBuiltDirectly(parentOf(type)))
  );
});
