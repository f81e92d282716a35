// A class that runs none of the user's code while it is constructed can be built directly: its
// constructor gives a blank instance, and the caller stores the fields.
import { MISSING } from '../shape/checks.js';
import { ownShape, type Request, type Shape } from '../shape/shape.js';
import { sourceOf } from '../value/builtin.js';
import type { Class, Value } from '../value/protocol.js';
import { declaresOnlyMethods } from './class-source.js';
import { rebuild } from './rebuild.js';
import { isClassSyntax, parentOf } from './user-constructor.js';

const hasOnlyMethods = (type: Class): boolean =>
  isClassSyntax(type) && declaresOnlyMethods(sourceOf(type));

/** Whether `new type(shape.blank)` runs nothing but generated constructors. */
export function isBuiltDirectly(type: Class): boolean {
  const shape = ownShape(type.prototype);
  if (shape ? shape.adopted || shape.runsParts : !hasOnlyMethods(type)) return false;
  const parent = shape ? shape.parent : parentOf(type);
  // The parent of a `mix` only holds the parts' members.
  const isRoot = !parent || parent === (Array as unknown) || shape?.runsParts === false;
  return isRoot || !Object.getPrototypeOf(parent.prototype) || isBuiltDirectly(parent);
}

/** `rebuild` for the copies of one shape. */
export function directRebuilder(): (request: Request) => Value {
  const verdicts = new WeakMap<Class, boolean>();
  return (request) => {
    const { shape, target, changes, before, finish } = request;
    if (!verdicts.has(target)) verdicts.set(target, isBuiltDirectly(target));
    if (!finish || !verdicts.get(target)) return rebuild(request);
    const values = changes.map((value, at) => (value === MISSING ? before?.[at] : value));
    return finish(new target(shape.blank), values);
  };
}

/** A stretch of the user's code in a construction. */
export interface CustomConstructor {
  /** The class at which it starts. */
  readonly first: Class;
  /** The generated class that it leads to, and that class's shape. */
  readonly sealed: Class;
  readonly shape: Shape;
}

/** Each such stretch, outermost first; unset if the generated code between them does more than pass fields on. */
export function customConstructorsOf(first: Class): CustomConstructor[] | undefined {
  let sealed = first;
  let isCustom = false;
  for (; !ownShape(sealed.prototype); sealed = parentOf(sealed))
    isCustom ||= !hasOnlyMethods(sealed);
  const shape = ownShape(sealed.prototype)!;
  const own = { first, sealed, shape };
  if (shape.adopted || isBuiltDirectly(sealed)) return [own];
  // Where it has checks, `extend` leaves the storing of all fields to its parent.
  const inner =
    shape.trusted !== undefined && shape.initializer && customConstructorsOf(shape.parent!);
  return inner ? (isCustom ? [own, ...inner] : inner) : undefined;
}
