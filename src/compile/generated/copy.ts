import { copyRecord } from '../../construct/copy.js';
import { isAllGenerated } from '../../construct/user-constructor.js';
import type { Shape } from '../../shape/shape.js';
import type { Value } from '../../value/protocol.js';
import { readKeywords } from './keywords.js';
import { compile, forAll, js, listed, termsOf } from './source.js';

/**
 * `copyRecord` for one class. If the user's constructor throws or changes a field, the general
 * code finds out why. A class that has none is spared the `try`, which doubles the time.
 */
export function fastCopy(shape: Shape): (record: Value, changes: unknown) => Value {
  const terms = termsOf(shape);
  const values = listed(terms);
  const general = 'return copyRecord(self,keywords);';
  const source = js`
    let Generated;
    function attempt(Type, ${values}) {
      if (isAllGenerated(Type)) Generated = Type;
      try {
        return new Type(${values});
      } catch {}
    }
    return function (self, keywords) {
      if (self[SHAPE] !== shape) ${general}
      ${terms.map(({ key, value }) => js`let ${value} = self${key};`)}
      ${readKeywords(shape, general)}
      ${terms.length === 1 && js`if (isPlain(value0)) ${general}`}
      const Type = self.constructor;
      const copy = Type === Generated ? new Type(${values}) : attempt(Type, ${values});
      if (copy && ${forAll(terms, ({ key, value }) => js`is(copy${key}, ${value})`)}) return copy;
      ${general}
    };`;
  return compile(shape, { copyRecord, isAllGenerated }, source) ?? copyRecord;
}
