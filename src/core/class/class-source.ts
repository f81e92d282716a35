// What the source text of a class or a function tells. No other file reads one.
import type { Class, Dict } from '../value/protocol.js';

/** A function's source text, even if it has a static `toString`. */
const sourceOf = (code: object): string => Function.prototype.toString.call(code);

/** Whether the engine itself supplies a function. A bound or proxied one only looks as if. */
export const isNative = (code: { name: string }): boolean =>
  /^function ([\w$]+)\(\) \{\s*\[native code]/.exec(sourceOf(code))?.[1] === code.name;

const GLOBAL_TYPES = 'String Number Boolean BigInt Symbol Function Object Array Date URL';

/**
 * The name of a built-in class, of any realm. Fake timers and some servers put a wrapper in a
 * global's place, so whatever has the global's prototype counts as well.
 */
export const builtinName = (type: Class): string | undefined =>
  GLOBAL_TYPES.split(' ').find(
    (name) => ((globalThis as Dict)[name] as Class | undefined)?.prototype === type.prototype,
  ) ??
  [type, type.prototype.constructor].find(
    (at) => typeof at === 'function' && at.prototype === type.prototype && isNative(at),
  )?.name;

/** Whether a class was written with `class`, and not as a function or compiled to one. */
export const isClassSyntax = (type: Class): boolean => /^class\b/.test(sourceOf(type));

/** A quick test that passes every class with a constructor, and some more. */
export const mayDeclareConstructor = (type: Class): boolean =>
  !isClassSyntax(type) || sourceOf(type).includes('constructor');

const SUPER_CALL = /[^.]\bconstructor\s*\(([^()]*)\)\s*\{([^]*?)\bsuper\s*\(([\w$\s,.]*)\)/;
const CONSTRUCTOR_OR_SUPER = /[^.]\b(constructor|super)["']?\s*[(/]/g;
const ASSIGNMENT = /[^!=<>]=[^=]|([-+<>])\1/;

/**
 * How many arguments a class's own constructor is sure to give to `super()` as it got them, if none is
 * `undefined`. It has to pass all of its parameters, in order, and assign nothing before that.
 */
export function countPassedOn(type: Class): number {
  if (!isClassSyntax(type)) return 0;
  const source = sourceOf(type);
  const mentions = source.match(CONSTRUCTOR_OR_SUPER)?.length;
  if (!mentions) return Infinity;
  const [, parameters = '', before = '', args] = SUPER_CALL.exec(source) ?? [];
  const names = parameters.replace(/=[^,]*|\s/g, '');
  if (mentions !== 2 || names !== args?.replace(/\s/g, '') || ASSIGNMENT.test(before)) return 0;
  if (!names.includes('...')) return names.split(',').filter(Boolean).length;
  // A list of arguments can be changed with no assignment.
  return before.trim() ? 0 : Infinity;
}

const TOKEN =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|(["'])(?:\\[^]|(?!\2)[^\\])*\2|[.#]?[\p{IDC}$]+|\+\+|--|[^]/uy;
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(?:`|\$\{)/y;
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\])*]|[^/\\[\n])+\//y;

// What a slash is depends on the token before it. After any other token it could be either.
const BEFORE_REGEXP = /^([-+*%=(,:[!&|?{;<>]|return|case)$/;
const BEFORE_DIVISION =
  /^(?!(return|case|in|of|do|else|new|void|typeof|instanceof|delete|throw|yield|await|extends)$)([.#]?[\p{IDC}$)\]"'`]|\+\+|--)/u;
const BEFORE_CONDITION = /^(if|while|for|await)$/;

const STATIC_STATE = /\bstatic(?:\s*\{}|\s+[\w$]+\s*=[^;\n]*)/g;
// Before a line break, `async` is the name of a field. So is `get` before a generator.
const METHOD =
  /(?:static\b\s*)?(?:[gs]et\b\s*|(?:async\b *)?(?:\*\s*)?)(?:[\w$]+|\[])\s*\(\)\s*\{}/g;
const STATIC_PRIVATE = /(?:\bstatic\s*(?:[gs]et|async)?[\s*]*|\.)#/g;
const CONSTRUCTOR = /(?:^|[^\w$.#])constructor\s*\(/;

/** A class's body without what stands inside its members' brackets; unset if that is in doubt. */
function outlineOf(source: string): string | undefined {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    at = found ? pattern.lastIndex : Infinity;
    return found;
  };
  /** For each open bracket, the token that its closing one will count as. */
  const open: string[] = [];
  let outline = '';
  let previous = '';
  while (at < source.length) {
    const [text, space] = take(TOKEN)!;
    if (space) {
      if (open.length === 1) outline += /^ +$/.test(space) ? ' ' : '\n';
      continue;
    }
    let token = text;
    if (')]}'.includes(text)) token = open.pop() ?? '';
    if (open.length === 1)
      outline += text.replace(/^["'](?:(constructor)["']$|[^]*)/, (_, name) => name ?? '""');
    if ('([{'.includes(text)) {
      // The body is the last of the outer brackets.
      if (!open.length) outline = '';
      open.push(text === '{' || BEFORE_CONDITION.test(previous) ? '}' : ')');
    } else if (token === '`') {
      if (take(TEMPLATE_TEXT)?.[0].endsWith('{')) {
        open.push('`');
        token = '{';
      }
    } else if (token === '/' && !BEFORE_DIVISION.test(previous)) {
      if (!BEFORE_REGEXP.test(previous)) return undefined;
      take(REGEXP_REST);
    }
    previous = token;
  }
  return open.length || at > source.length ? undefined : outline;
}

/** What is left of an outline once its statics and methods are gone: its class fields. */
const stateIn = (outline: string): string => outline.replace(STATIC_STATE, '').replace(METHOD, '');

/** What a class declares itself, without its parents. */
export interface ClassBody {
  readonly hasConstructor: boolean;
  readonly hasPrivateMembers: boolean;
  /** Whether it surely has nothing that runs for each instance. */
  readonly hasOnlyMethods: boolean;
}

export function parseClassBody(source: string): ClassBody {
  if (!/^class\b/.test(source)) {
    const hasConstructor = /\[native code]|\bthis\.\w+\s*=/.test(source);
    return { hasConstructor, hasPrivateMembers: false, hasOnlyMethods: false };
  }
  // Where the outline is in doubt, whatever looks like a member counts as one.
  const outline = outlineOf(source);
  const hasConstructor = CONSTRUCTOR.test(outline ?? source);
  const state = outline && stateIn(outline);
  return {
    hasConstructor,
    hasPrivateMembers:
      outline?.replace(STATIC_PRIVATE, '').includes('#') ?? /[\s.;{]#[\p{IDS}$_]/u.test(source),
    hasOnlyMethods: !hasConstructor && state !== undefined && /^[\s;]*$/.test(state),
  };
}

export const classBodyOf = (type: Class): ClassBody => parseClassBody(sourceOf(type));

/** The text from a class's `super(` to the end of that block, where a compiler puts class fields. */
function afterSuper(source: string): string {
  const start = source.search(/^function|\bsuper\s*\(/);
  let end = start;
  for (let depth = 1; start >= 0 && depth && end < source.length; end++)
    depth += +(source[end] === '{') - +(source[end] === '}');
  return source.slice(start, end);
}

/** Whether a method uses a property that its class sets up only after `super()`. */
export function usesLateProperty(type: Class, method: object): boolean {
  const source = sourceOf(type);
  const declared: string[] = stateIn(outlineOf(source) ?? '').match(/\.?[\w$]+/g) ?? [];
  const assigned = afterSuper(source).matchAll(/\.([\w$]+)\s*=[^=]|,\s*["']([\w$]+)["']\s*[,)]/g);
  const late = [...declared, ...Array.from(assigned, (found) => found[1] ?? found[2])];
  return [...sourceOf(method).matchAll(/\bthis\.([\w$]+)/g)].some(([, name]) =>
    late.includes(name),
  );
}
