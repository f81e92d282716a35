import { copyRecord } from '../../record/copy.js';
import type { Shape } from '../../record/shape.js';
import { isAllGenerated } from '../../record/user-constructor.js';
import type { Value } from '../../value/protocol.js';
import { compile, over, readKeywords } from './source.js';

/**
 * `copyRecord` for one class. If the user's constructor throws or changes a field, the general
 * code finds out why. A class that has none is spared the `try`, which doubles the time.
 */
export function fastCopy(shape: Shape): (record: Value, changes: unknown) => Value {
  const each = over(shape);
  const general = 'return copyRecord(self,o);';
  const source =
    `let plain;function attempt(C,${each()}){if(isAllGenerated(C))plain=C;` +
    `try{return new C(${each()})}catch{}}` +
    `return function(self,o){if(self[SHAPE]!==shape)${general}` +
    `let ${each((key, variable) => `${variable}=self${key}`)};${readKeywords(shape, general)}` +
    (shape.fields.length === 1 ? `if(isPlain(a0))${general}` : '') +
    `const C=self.constructor,c=C===plain?new C(${each()}):attempt(C,${each()});` +
    `if(c&&${each((key, variable) => `is(c${key},${variable})`, '&&')})return c;${general}}`;
  return compile(shape, { copyRecord, isAllGenerated }, source) ?? copyRecord;
}
