// Takes the place of paths.ts in `fieldchain/csp`. These fast paths are loops, not generated code;
// they too either give the general code's answer or call it.
import { takesAnyCall } from '../class/blueprint.js';
import { CLEARED } from '../class/class-fields.js';
import { construct, storeFields } from '../class/construct.js';
import type { Shape } from '../class/shape.js';
import { equalFields } from '../value/equals.js';
import { isObject, isPlain } from '../value/kind.js';
import { type Class, COMPARISON, defineData, type Dict, type Value } from '../value/protocol.js';

const none = (): undefined => undefined;
export { none as fastBlankConstructor, none as fastChildConstructor };
export { none as fastAssign, none as fastClaimingConstructor };
export { none as fastSubclassEquals, none as fastTupleConstructor };
export const GENERATES_CODE = false;

const { hasOwnProperty: own } = Object.prototype;

// `for...in` reads an object's values without looking up each key, even in code that all classes share.
function valuesInOrder(names: readonly string[], keywords: Dict): unknown[] | undefined {
  const values: unknown[] = new Array(names.length);
  let at = 0;
  for (const key in keywords) {
    if (key !== names[at] || !own.call(keywords, key)) return undefined;
    values[at++] = keywords[key];
  }
  return values;
}

/** The values of a call that gives every field in order, with no default and no `kw()` to apply. */
function wholeCall(names: readonly string[], args: unknown[]): unknown[] | undefined {
  const values = args.length === 1 && isPlain(args[0]) ? valuesInOrder(names, args[0]) : args;
  if (values?.length !== names.length) return undefined;
  for (let at = 0; at < names.length; at++) {
    if (values[at] === undefined || typeof values[at] === 'function') return undefined;
  }
  return values;
}

// V8 turns an object into a slow, large dictionary once it gets about 25 properties by computed key,
// unless another has been given the same ones by definition. So each wide class keeps such a blank.
const WIDE = 20;
const blanks = /* @__PURE__ */ new WeakMap<object, object>();

/** A constructor for a class that has no parent. */
export function fastConstructor(shape: Shape): Class | undefined {
  const { names, storage } = shape;
  const isSimple = !shape.initializer && takesAnyCall(shape);
  return class Base {
    [name: PropertyKey]: unknown;
    constructor(...args: unknown[]) {
      if (names.length > WIDE && !blanks.has(new.target)) {
        for (const name of names) defineData(this, name, undefined);
        blanks.set(new.target, this);
        return Reflect.construct(Base, args, new.target);
      }
      if (args[0] === shape.blank) return;
      const isUsual =
        isSimple && !shape.mailbox.claim && (new.target as unknown as Dict)[CLEARED] === new.target;
      const values = isUsual && wholeCall(names, args);
      if (!values) return construct(shape, new.target as Class, this as Value, args);
      storeFields(shape, this as Value, values);
      storage.lock?.(this as Value);
    }
  } as Class;
}

/** An `equals` that settles records whose fields are identical, or differ first in a primitive. */
export function fastMethods(_general: Dict, _prototype: Value, shape: Shape): Dict | undefined {
  const { comparison, compared } = shape.behaviour;
  const runsCode = comparison?.keys ?? compared.some((entry) => entry.lazy || entry.derive);
  if (!comparison || runsCode || shape.storage.tuple) return undefined;
  const names = comparison.names!;
  function equals(this: Value, other: unknown): boolean {
    if (isObject(other) && other[COMPARISON] === comparison) {
      let at = 0;
      for (const key in this) {
        if (key !== names[at]) continue;
        const value = this[key];
        if (value !== other[key])
          return (isObject(value) || value !== value) && equalFields(this, other);
        at++;
      }
      // This check comes last, since it is the slowest and a difference makes it needless.
      if (at === names.length && Object.getPrototypeOf(this) === Object.getPrototypeOf(other))
        return true;
    }
    return equalFields(this, other);
  }
  return { __proto__: null, equals };
}
