// Tells the runtime's own functions from the user's.
import type { Class, Dict } from './protocol.js';

/** A function's source text, even if it has a static `toString`. */
export const sourceOf = (code: object): string => Function.prototype.toString.call(code);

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
