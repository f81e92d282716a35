import { callerOf } from '../class/caller.js';
import { copyRecord } from '../class/copy.js';
import { shapeOfClass } from '../class/shape.js';
import { type Class, type Dict, memoize } from '../value/protocol.js';
import { isNotPlain, readKeywords } from './keywords.js';
import { quickCallSource } from './quick-call.js';
import { compile, js, type Term, termsOf, TO_GENERAL } from './source.js';

/** Puts the old values in the variables that are `MISSING`, unless the field is absent. */
export const keepSource = (terms: Term[]): string =>
  js`${terms.map(
    ({ entry, key, value }) =>
      !entry.derive &&
      js`
    if (${value} === MISSING && (${value} = self${key}) === undefined)
      ${entry.required || entry.factory || entry.default !== undefined ? TO_GENERAL : js`${value} = MISSING;`}`,
  )}`;

/** `copyRecord` for one class. */
export const fastCopy = /* @__PURE__ */ memoize((Type: Class): typeof copyRecord => {
  const shape = shapeOfClass(Type)!;
  const terms = termsOf(shape);
  const scope: Dict = { copyRecord, Type };
  const { initializer } = shape;
  /** The fields for which it matters whether a value is given. */
  const watched = terms.filter(({ entry }) => initializer ?? !entry.required);
  const build = initializer
    ? initializer.copySource(Type, scope)
    : keepSource(watched) + quickCallSource(callerOf(Type), scope, true);
  const source = js`
    return function copyFields(self, keywords) {
      usual: {
        if (self[SHAPE] !== shape) ${TO_GENERAL}
        ${terms.map((term) => js`let ${term.value} = ${watched.includes(term) ? 'MISSING' : js`self${term.key}`};`)}
        if (keywords !== undefined) {
          if (${isNotPlain('keywords')}) ${TO_GENERAL}
          ${readKeywords(terms.filter(({ entry }) => entry.init !== false))}
        }
        if (${watched.map(({ value }) => js`${value} === undefined ||`)} false) ${TO_GENERAL}
        ${build}
      }
      return copyRecord(self, keywords);
    };`;
  return (build && compile<typeof copyRecord>(shape, scope, source)) || copyRecord;
});
