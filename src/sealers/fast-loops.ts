// Takes the place of fast-constructor.ts and fast-methods.ts in `fieldchain/csp`. These fast paths
// are loops, not generated code; they too either give the general code's answer or call it.
import type { Entry } from '../field/entry.js';
import { equalFields } from '../value/equals.js';
import { isObject, isPlain } from '../value/kind.js';
import {
  COMPARISON,
  type Class,
  type Comparison,
  type Dict,
  type Value,
} from '../value/protocol.js';
import { construct } from './construct.js';
import { takesAllForms, type Shape } from './shape.js';

/** The values of a call that gives every field in order, with no default and no `kw()` to apply. */
function wholeCall(names: readonly string[], args: unknown[]): unknown[] | undefined {
  const keywords = args.length === 1 && isPlain(args[0]) && args[0];
  const values: unknown[] = keywords ? Object.keys(keywords) : args;
  if (values.length !== names.length) return undefined;
  for (let at = 0; at < names.length; at++) {
    if (keywords) values[at] = values[at] === names[at] ? keywords[names[at]!] : undefined;
    if (values[at] === undefined || typeof values[at] === 'function') return undefined;
  }
  return values;
}

/**
 * A constructor for a class with no parent, whose fields are all positional and unchecked.
 * @example fastConstructor(shape, undefined) ?? generalConstructor(shape)
 */
export function fastConstructor(shape: Shape, parent: Class | undefined): Class | undefined {
  if (parent || shape.checked || !takesAllForms(shape)) return undefined;
  const { names, storage } = shape;
  return class {
    [name: PropertyKey]: unknown;
    constructor(...args: unknown[]) {
      const values = !shape.claim && wholeCall(names, args);
      if (!values) return construct(shape, new.target as Class, this as Value, args);
      for (let at = 0; at < names.length; at++) this[names[at]!] = values[at];
      storage.lock?.(this as Value);
    }
  } as Class;
}

/**
 * An `equals` that settles records whose fields are identical, or differ first in a primitive.
 * @example fastMethods(shape, comparison, shape.fields)?.equals
 */
export function fastMethods(
  _shape: Shape,
  comparison: Comparison | undefined,
  compared: readonly Entry[],
): Dict | undefined {
  if (!comparison || compared.some((entry) => typeof entry.compare === 'function'))
    return undefined;
  const names = comparison.names!;
  function equals(this: Value, other: unknown): boolean {
    if (
      !isObject(other) ||
      this[COMPARISON] !== comparison ||
      Object.getPrototypeOf(this) !== Object.getPrototypeOf(other)
    ) {
      return equalFields(this, other);
    }
    for (let at = 0; at < names.length; at++) {
      const value = this[names[at]!];
      if (value !== other[names[at]!])
        return (isObject(value) || value !== value) && equalFields(this, other);
    }
    return true;
  }
  return { __proto__: null, equals };
}
