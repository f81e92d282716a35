import type { Shape } from '../class/shape.js';
import { js, type Term, termsOf } from './source.js';

// A switch tries names in turn, but jumps straight to a number.
const MOST_NAMED_CASES = 40;

/** A condition: `object` is no plain object. Reading a property first lets V8 fold the rest away. */
export const isNotPlain = (object: string): string =>
  js`typeof ${object} !== "object" || ${object} === null || ${object}[SHAPE] || !isPlain(${object})`;

/**
 * Source that moves the properties of `keywords` to the fields' variables, or else runs `otherwise`. It may be
 * for a call of the constructor, which most often has every required field, in order.
 */
export function readKeywords(shape: Shape, otherwise: string, isCall?: boolean): string {
  const terms = termsOf(shape);
  const byIndex = terms.length > MOST_NAMED_CASES;
  const takes = ({ entry }: Term): unknown =>
    entry.init !== false && !(isCall && shape.keywordRules?.problemWith(entry));
  const expectsAll = isCall && terms.every((term) => term.entry.required && takes(term));
  const inOrder = js`
    let found = 0;
    for (const key in keywords) {
      if (key !== names[found++] || !hasOwn.call(keywords, key)) {
        found = -1;
        break;
      }
    }
    if (found === ${terms.length}) {
      ${terms.map(({ value, name }) => js`${value} = keywords[${name}];`)}
    } else`;
  const cases = terms
    .filter(takes)
    .map(
      ({ at, name, value }) => js`case ${byIndex ? at : name}: ${value} = keywords[key]; break;`,
    );
  return js`
    ${expectsAll && inOrder} {
      for (const key in keywords) {
        if (!hasOwn.call(keywords, key)) ${otherwise}
        switch (${byIndex ? 'shape.indexes.get(key)' : 'key'}) {
          ${cases}
          default: ${otherwise}
        }
      }
    }`;
}
