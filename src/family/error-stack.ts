// An error record gets its name and message only after its parent has made the stack that starts with them.
import type { Blueprint } from '../core/class/blueprint.js';
import type { Value } from '../core/value/protocol.js';

const headline = (error: object): string => Error.prototype.toString.call(error);

/** How the runtime writes the first line of a stack. */
interface Runtime {
  /** It waits until the stack is read. Node, Deno and Bun do, and Chrome does not. */
  readonly isLate: boolean;
  /** It then asks getters too, which Bun does not, and writes no colon before nothing, which source-map tools do. */
  readonly isExact: boolean;
}

let runtime: Runtime | undefined;

function examineRuntime(): Runtime {
  const stackWith = (properties: PropertyDescriptorMap): string =>
    `${Object.defineProperties(new Error(), properties).stack}`;
  return {
    isLate: stackWith({ message: { value: 'late' } }).startsWith('Error: late'),
    isExact: stackWith({ name: { get: () => 'Late' } }).startsWith('Late\n'),
  };
}

/** A stack without its first line; nothing where it has none, as in Firefox and Safari. */
function framesOf(error: Value): string | undefined {
  const stack = String(error.stack);
  // Bun starts every stack with a plain 'Error'.
  const head = [headline(error), 'Error'].find(
    (text) => stack.startsWith(text) && /^(:|\n|$)/.test(stack.slice(text.length)),
  );
  return head === undefined ? head : stack.slice(head.length).replace(/^: /, '');
}

/** Gives an error a stack whose first line is written when it is first read. */
function defineLateStack(error: Value, frames: string): void {
  function set(this: Value, value: unknown): void {
    Reflect.defineProperty(this, 'stack', { value, writable: true });
  }
  function get(this: Value): string {
    const stack = headline(this) + frames;
    set.call(this, stack);
    return stack;
  }
  Reflect.defineProperty(error, 'stack', { get, set, configurable: true });
}

/**
 * Sees to it that the stack of an error with no fields yet will start as a hand-written one's does. It may
 * give a step for when the fields are stored. A parent that is not built in may have read the stack already.
 */
export function startStack(
  error: Value,
  { fields, indexes }: Blueprint,
  values: unknown[],
  isParentBuiltin: boolean,
): (() => void) | undefined {
  const { isLate, isExact } = (runtime ??= examineRuntime());
  const mayShow = !indexes.has('stack');
  if (mayShow && isLate && isExact && isParentBuiltin) return undefined;
  const frames = framesOf(error);
  if (!mayShow || frames === undefined) return undefined;
  if (isLate) return void defineLateStack(error, frames);
  // A frozen error takes no stack afterwards, so it gets one from the values as they are given.
  const given = (name: string): unknown => {
    const index = indexes.get(name)!;
    const value = values[index] ?? fields[index]?.default;
    return typeof value === 'string' ? value : error[name];
  };
  Reflect.set(
    error,
    'stack',
    headline({ name: given('name'), message: given('message') }) + frames,
  );
  return () => Reflect.set(error, 'stack', headline(error) + frames);
}
