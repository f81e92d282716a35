import { callerOf } from '../class/caller.js';
import { copyRecord } from '../class/copy.js';
import { shapeOfClass } from '../class/shape.js';
import { type Class, type Dict, memoize } from '../value/protocol.js';
import { storeSource } from './constructor.js';
import { isNotPlain, readKeywords } from './keywords.js';
import { quickCallSource } from './quick-call.js';
import { compile, js, type Term, termsOf } from './source.js';

const GENERAL = 'return copyRecord(self,keywords);';

const keep = ({ entry, key, value }: Term): string => js`
  if (${value} === MISSING && (${value} = self${key}) === undefined)
    ${entry.factory || entry.default !== undefined ? GENERAL : js`${value} = MISSING;`}`;

/** `copyRecord` for one class. */
export const fastCopy = /* @__PURE__ */ memoize((Type: Class): typeof copyRecord => {
  const shape = shapeOfClass(Type)!;
  const terms = termsOf(shape);
  const scope: Dict = { copyRecord, Type };
  const isDirect = shape.initializer?.isDirect(Type);
  /** The fields for which it matters whether a value is given. */
  const watched = terms.filter(({ entry }) => isDirect || !entry.required);
  const build = isDirect
    ? js`const copy = new Type(blank); ${storeSource(shape, 'copy', scope, terms, true)} return copy;`
    : callerOf(Type).needsNoClaim &&
      js`${watched.map((term) => !term.entry.derive && keep(term))} ${quickCallSource(callerOf(Type), scope, true)}`;
  const source = js`
    return function copyFields(self, keywords) {
      if (self[SHAPE] !== shape) ${GENERAL}
      ${terms.map((term) => js`let ${term.value} = ${watched.includes(term) ? 'MISSING' : js`self${term.key}`};`)}
      if (keywords !== undefined) {
        if (${isNotPlain('keywords')}) ${GENERAL}
        ${readKeywords(shape, GENERAL)}
      }
      if (${watched.map(({ value }) => js`${value} === undefined ||`)} false) ${GENERAL}
      ${build}
    };`;
  return (build && compile<typeof copyRecord>(shape, scope, source)) || copyRecord;
});
