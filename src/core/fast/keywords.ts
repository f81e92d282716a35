import { js, type Term, TO_GENERAL } from './source.js';

/** A condition: `object` is no plain object. Reading a property first lets V8 fold the rest away. */
export const isNotPlain = (object: string): string =>
  js`typeof ${object} !== "object" || ${object} === null || ${object}[SHAPE] || !isPlain(${object})`;

/** Source that moves the properties of `keywords` to the variables of these fields, or else leaves `usual`. */
export function readKeywords(taken: Term[]): string {
  return js`
    for (const key in keywords) {
      if (!hasOwn.call(keywords, key)) ${TO_GENERAL}
      switch (key) {
        ${taken.map(({ name, value }) => js`case ${name}: ${value} = keywords[key]; break;`)}
        default: ${TO_GENERAL}
      }
    }`;
}
