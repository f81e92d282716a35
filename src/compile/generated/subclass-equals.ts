import type { Shape } from '../../shape/shape.js';
import { equalFields } from '../../value/equals.js';
import { COMPARISON, type Comparison } from '../../value/protocol.js';
import { matchSource } from './comparisons.js';
import { compile, js, type Term } from './source.js';

/**
 * Code that sees two classes takes 1.7 times as long, so each subclass after the first gets its own
 * copy of the start of `equals`. Returns the key under which their prototypes hold it.
 */
export function copyEqualsPerSubclass(
  shape: Shape,
  comparison: Comparison | undefined,
  terms: () => Term[],
): symbol {
  const MATCH = Symbol();
  let subclasses = 0;
  shape.onSubclass = (subclass) => {
    if (!subclasses++ || !terms().length) return;
    const value = compile(
      shape,
      { comparison, COMPARISON, equalFields },
      js`return function (a, b, walkFields) { ${matchSource(terms())} };`,
    );
    Reflect.defineProperty(subclass, MATCH, { value });
  };
  return MATCH;
}
