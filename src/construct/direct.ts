// A class that runs none of the user's code while it is constructed can be built directly: its
// constructor gives a blank instance, and the caller stores the fields.
import { ownShape, type Shape } from '../shape/shape.js';
import { sourceOf } from '../value/builtin.js';
import type { Class } from '../value/protocol.js';
import { isClassSyntax, parentOf } from './user-constructor.js';

// A comment, a string, or a RegExp after what it can follow.
const LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|([-+=(,:[!&|?{;>]|return)\s*\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\])*]|[^/\\[\n])+\//g;
const STATIC_STATE = /\bstatic\s*(?:\{}|[\w$]+\s*=[^;\n]*)/g;
const METHOD = /(?:(?:static|async|get|set)\s+)*\*?\s*(?:#?[\w$]+|\[])\s*\(\)\s*\{}/g;

/** A class's body without what stands inside its members' brackets. */
function outlineOf(type: Class): string {
  let outline = '';
  let depth = 0;
  for (const character of sourceOf(type).replace(LITERAL, '$2 ')) {
    if (')]}'.includes(character)) depth--;
    if (depth === 1) outline += character;
    // The body is the last of the outer brackets.
    if ('([{'.includes(character) && !depth++) outline = '';
  }
  return depth ? 'unbalanced' : outline;
}

/**
 * Whether a class surely has no constructor, instance fields or `#private` members, which only its
 * source can tell. Whatever is not understood counts as one of those.
 */
export function hasOnlyMethods(type: Class): boolean {
  const outline = isClassSyntax(type) && outlineOf(type);
  return (
    outline !== false &&
    !/#|\bconstructor\b/.test(outline) &&
    /^[\s;]*$/.test(outline.replace(STATIC_STATE, '').replace(METHOD, ''))
  );
}

/** Whether `new type(shape.blank)` runs nothing but generated constructors. */
export function isBuiltDirectly(type: Class): boolean {
  const shape = ownShape(type.prototype);
  if (shape ? shape.adopted || shape.runsParts : !hasOnlyMethods(type)) return false;
  const parent = shape ? shape.parent : parentOf(type);
  // The parent of a `mix` only holds the parts' members.
  const isRoot = !parent || parent === (Array as unknown) || shape?.runsParts === false;
  return isRoot || !Object.getPrototypeOf(parent.prototype) || isBuiltDirectly(parent);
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
