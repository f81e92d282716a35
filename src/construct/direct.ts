// A class that runs none of the user's code while it is constructed can be built directly: its
// constructor gives a blank instance, and the caller stores the fields.
import { ownShape, type Request, type Shape } from '../shape/shape.js';
import { sourceOf } from '../value/builtin.js';
import type { Class, Value } from '../value/protocol.js';
import { declaresOnlyMethods } from './class-source.js';
import { rebuild, withChanges } from './rebuild.js';
import { isClassSyntax, parentOf } from './user-constructor.js';

const hasOnlyMethods = (type: Class): boolean =>
  isClassSyntax(type) && declaresOnlyMethods(sourceOf(type));

function runsOnlyGenerated(type: Class): boolean {
  const shape = ownShape(type.prototype);
  if (shape ? shape.adopted || shape.runsParts : !hasOnlyMethods(type)) return false;
  const parent = shape ? shape.parent : parentOf(type);
  // The parent of a `mix` only holds the parts' members.
  const isRoot = !parent || parent === (Array as unknown) || shape?.runsParts === false;
  return isRoot || !Object.getPrototypeOf(parent.prototype) || isBuiltDirectly(parent);
}

const verdicts = /* @__PURE__ */ new WeakMap<Class, boolean>();

/** Whether `new type(shape.blank)` runs nothing but generated constructors. */
export function isBuiltDirectly(type: Class): boolean {
  if (!verdicts.has(type)) verdicts.set(type, runsOnlyGenerated(type));
  return verdicts.get(type)!;
}

/** `rebuild` for a copy. It stores the fields directly if the class has no constructor of its own. */
export function rebuildDirectly(request: Request): Value {
  const { shape, target, changes, before, finish } = request;
  return finish && isBuiltDirectly(target)
    ? finish(new target(shape.blank), withChanges(before, changes))
    : rebuild(request);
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
