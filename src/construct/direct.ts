// A class that runs none of the user's code while it is constructed can be built directly: its
// constructor gives a blank instance, and the caller stores the fields.
import { ownShape } from '../shape/shape.js';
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
