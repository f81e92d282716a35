// What the source text of a class or a function tells. No other file reads one.
import { type Class, type Dict, memoize } from '../value/protocol.js';
import { expanded, outlineOf } from './outline.js';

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

/** What a class declares itself, without its parents. */
export interface ClassBody {
  readonly source: string;
  /** Its members, as `outlineOf` gives them. It is unset for a function, or if that is in doubt. */
  readonly members: string | undefined;
  /** How many arguments its constructor can take. It is unset if the author wrote no constructor. */
  readonly arity: number | undefined;
  /** How many arguments are sure to reach `super()` as they came, if none is `undefined`. */
  readonly passesOn: number;
  /** Whether its constructor's first parameter is a pattern, such as `{ host, port }`. */
  readonly destructures: boolean;
  /** Its class fields, each with its initialiser, which may be empty. */
  readonly classFields: Map<string, string>;
  /** What gets a constant after `super()`. A compiler may have made that of a class field. */
  readonly resets: Set<string>;
  /** The properties that its constructor assigns. */
  readonly assigned: string[];
}

const CONSTRUCTOR = /(?:^|[^\w$.#])"?constructor"?\s*\((\d+)\)\s*\{(\d+)/;
const CLASS_FIELD = /(?:^|[;}]|[\w$"`)\]]\s*\n)\s*(?="?([\w$]+)"?\s*(?:=([^;\n]*)|[;\n]|$))/g;
/** A compiler writes such a constructor for class fields. A wrapper around a class shows no source. */
const IMPLIED = /[.,] ?arguments\)|_defineProperty\(|_classPrivate|^\s*\[native code]/;
const ASSIGNMENT = /[^!=<>]=[^=]|([-+<>])\1/;
/** An assignment to a property of `this`, or a call that may define one: the callee, the name and what follows. */
const SETTING =
  /([\w$]*)(\(\s*_?this\d*,\s*"|this\d*\.)([\w$]+)(?:",?(?:\s*\{[^]*?value:)?|[\s?|]*=(?!=))(?=([^]*?)(?:[;\n]|,\S*this|$))/g;

export function parseClassBody(source: string, length = 0): ClassBody {
  const groups = outlineOf(source) ?? [];
  const whole = (text = ''): string => expanded(groups, text);
  const members = /^class\b/.test(source) ? groups.at(-1) : undefined;
  // A function is its own constructor.
  const [, list, block] = CONSTRUCTOR.exec(members ?? `constructor(0){${groups.length - 1}`) ?? [];
  const [parameters = '', body = ''] = [groups[+list!], groups[+block!]];
  const names = parameters.replace(/=[^,]*|,\s*$|\s/g, '');
  const [, before = '', args, after = body] = /([^]*?)\bsuper\s*\((\d+)\)([^]*)/.exec(body) ?? [];
  const code = whole(body);
  const isImplied = groups.length
    ? !block || (/^(\.\.\.\w+)?$/.test(names) && IMPLIED.test(code))
    : !source.includes('constructor');

  const classFields = new Map<string, string>();
  for (const [, name, value = ''] of members?.matchAll(CLASS_FIELD) ?? [])
    classFields.set(name!, value);
  const resets = new Set(classFields.keys());
  const given = [...whole(names).split(/[^\w$]+/), 'this'];
  const assigned: string[] = [];
  for (const [, callee, access, name, value] of whole(after).matchAll(SETTING)) {
    if (isImplied || /Field|Property/.test(callee!)) classFields.set(name!, value!);
    else if (access![0] !== '(') assigned.push(name!);
    if (value!.match(/[\w$]+/g)?.some((word) => given.includes(word))) resets.delete(name!);
    else resets.add(name!);
  }

  const isRest = names.includes('...') || /\barguments\b/.test(code);
  const count = isRest
    ? Infinity
    : groups.length
      ? names.split(',').filter(Boolean).length
      : length;
  // A list of arguments can be changed with no assignment.
  const isAsGiven =
    groups[+args!]?.replace(/,\s*$|\s/g, '') === (names || (isImplied ? '...arguments' : '')) &&
    code.split(/\bsuper\s*\(/).length === 2 &&
    (isRest ? !before.trim() : !ASSIGNMENT.test(whole(before)));
  return {
    ...{ source, members, classFields, resets, assigned, destructures: names[0] === '{' },
    arity: isImplied ? undefined : count,
    passesOn: members !== undefined && !block ? Infinity : isAsGiven ? count : 0,
  };
}

export const classBodyOf = /* @__PURE__ */ memoize((type: Class) =>
  parseClassBody(sourceOf(type), type.length),
);

/** What runs for no instance, and a `#private` field that starts as a constant. */
const IDLE_STATE =
  /\bstatic(?:\s*\{\d+}|\s+[\w$]+\s*=[^;\n]*)|#[\w$]+\s*(=\s*(\d+|null|false))?(?=[;\n]|$)/g;
// Before a line break, `async` is the name of a field. So is `get` before a generator.
const METHOD =
  /(?:static\b\s*)?(?:[gs]et\b\s*|(?:async\b *)?(?:\*\s*)?)(?:#?[\w$]+|\[\d+])\s*\(\d+\)\s*\{\d+}/g;
const STATIC_PRIVATE = /(?:\bstatic\s*(?:[gs]et|async)?[\s*]*|\.)#/g;

/** Whether a class surely has nothing that could see or change an instance's fields while it is built. */
export function hasOnlyMethods({ members = '?' }: ClassBody): boolean {
  const state = members.replace(IDLE_STATE, '').replace(METHOD, '');
  return !CONSTRUCTOR.test(members) && /^[\s;]*$/.test(state);
}

/** All that a compiler writes for a class with no constructor: a check of `this`, and a call of the parent. Hermes shows no more either. */
const EMPTY_FUNCTION =
  /^function ?([\w$]*) ?\([^)]*\)\s*\{(\s*(\(0, ?)?[^;,]*\(this, ?(\1|(\1, ?)?arguments)\)( ?\|\| ?this)?[;,]?){0,2}\s*(\[bytecode]\s*)?}$/;

// Where the outline is in doubt, whatever looks like a member counts as one.
export const hasConstructor = ({ source, members = source }: ClassBody): boolean =>
  /^class\b/.test(source)
    ? /(^|[^\w$.#])"?constructor"?\s*\(/.test(members)
    : !EMPTY_FUNCTION.test(source);

export const hasPrivateMembers = ({ source, members }: ClassBody): boolean =>
  members?.replace(STATIC_PRIVATE, '').includes('#') ??
  /^class\b[^]*[\s.;{]#[\p{IDS}$_]/u.test(source);

/** Whether a class gives each instance a function that is tied to it, as `save = () => {}` does. */
export const hasBoundFunctions = ({ source, classFields }: ClassBody): boolean =>
  /this\.[\w$]+ ?= ?(this\.[\w$]+\.bind\(this|(async ?)?\([^()]*\) ?=>)/.test(source) ||
  [...classFields.values()].some((value) => value.includes('=>'));

/** Whether a constructor starts by giving all of its arguments to `assignFields`. */
export const assignsArguments = ({ source, arity }: ClassBody): boolean =>
  arity === Infinity &&
  /constructor\(\.\.\.(\w+)\)\s*\{\s*(super\(\)[;,]\s*)?(\(0, ?\w+\.)?assignFields\)?\(this, ?\1\)/.test(
    source,
  );
