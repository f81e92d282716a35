// A class that runs none of the user's code while it is constructed can be built directly: its
// innermost constructor gives a blank instance, and the caller stores the fields.
import { reparent } from '../shape/reparent.js';
import { ownShape, shapeOfClass } from '../shape/shape.js';
import { sourceOf } from '../value/builtin.js';
import type { Class } from '../value/protocol.js';
import { isClassSyntax, parentOf } from './user-constructor.js';

const TEXT_OR_COMMENT = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;
const STATIC_STATE = /\bstatic\s*(?:\{}|[\w$]+\s*=[^;\n]*)/g;
const METHOD = /(?:(?:static|async|get|set)\s+)*\*?\s*(?:#?[\w$]+|\[])\s*\(\)\s*\{}/g;

/** A class's body without what stands inside its members' brackets. */
function outlineOf(type: Class): string {
  let outline = '';
  let depth = 0;
  for (const character of sourceOf(type).replace(TEXT_OR_COMMENT, ' ')) {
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

/** The call that makes a blank instance: `Reflect.construct(root, args, target)`. */
export interface Blank {
  readonly root: Class;
  readonly args: readonly unknown[];
}

/** How to get a blank instance of a record class; nothing if the user's code takes part in that. */
export function blankOf(target: Class): Blank | undefined {
  for (let type = target; ;) {
    if (type === (Array as unknown))
      return { root: type, args: shapeOfClass(target)!.names.map(() => undefined) };
    const shape = ownShape(type.prototype);
    if (shape ? shape.adopted || shape.runsParts : !hasOnlyMethods(type)) return undefined;
    const parent = shape ? shape.parent : parentOf(type);
    if (!parent || !Object.getPrototypeOf(parent.prototype))
      return { root: type, args: shape ? [shape.blank] : [] };
    // The parent of a `mix` only holds the parts' members.
    if (shape?.runsParts === false) return { root: parent, args: [] };
    // No `new` may come to do this.
    if (!shape && ownShape(parent.prototype) && Object.getPrototypeOf(type) !== parent)
      reparent(target, Object.getPrototypeOf(type), parent);
    type = parent;
  }
}
