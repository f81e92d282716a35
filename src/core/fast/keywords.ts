import type { Shape } from '../class/shape.js';
import { js, termsOf } from './source.js';

// A switch tries names in turn, but jumps straight to a number.
const MOST_NAMED_CASES = 40;

/** A condition: `object` is no plain object. Reading a property first lets V8 fold the rest away. */
export const isNotPlain = (object: string): string =>
  js`typeof ${object} !== "object" || ${object} === null || ${object}[SHAPE] || !isPlain(${object})`;

/**
 * Source that moves the properties of `keywords` to the fields' variables and counts the required
 * ones in `found`, or else runs `otherwise`. With `expectsAll` it first looks for every field, in order.
 */
export function readKeywords(shape: Shape, otherwise: string, expectsAll?: boolean): string {
  const terms = termsOf(shape);
  const byIndex = terms.length > MOST_NAMED_CASES;
  const inOrder = js`
    for (const key in keywords) {
      if (key !== names[found++] || !hasOwn.call(keywords, key)) {
        found = -1;
        break;
      }
    }
    if (found === ${terms.length}) {
      ${terms.map(({ value, name }) => js`${value} = keywords[${name}];`)}
    } else`;
  const cases = terms.map(
    ({ entry, at, name, value }) =>
      entry.init !== false &&
      js`
        case ${byIndex ? at : name}:
          ${value} = keywords[key];
          ${entry.required && 'found++;'}
          break;`,
  );
  return js`
    if (${isNotPlain('keywords')}) ${otherwise}
    let found = 0;
    ${expectsAll && inOrder} {
      found = 0;
      for (const key in keywords) {
        if (!hasOwn.call(keywords, key)) ${otherwise}
        switch (${byIndex ? 'shape.indexes.get(key)' : 'key'}) {
          ${cases}
          default: ${otherwise}
        }
      }
    }`;
}
