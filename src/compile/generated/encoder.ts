import { encodedField } from '../../encode/field.js';
import { withoutAbsentTail } from '../../encode/tuple.js';
import { jsonKey } from '../../shape/entry.js';
import type { Encoder, Shape } from '../../shape/shape.js';
import type { Dict } from '../../value/protocol.js';
import { compile, js, termsOf, type Term } from './source.js';

/** One level of a record as data, where the record has no properties but its fields. */
export function fastEncoder(shape: Shape, general: Encoder): Encoder | undefined {
  const shown = termsOf(shape).filter(({ entry }) => !entry.hidden);
  const scope: Dict = { general, encodedField, withoutAbsentTail };
  const dataOf = ({ at, key }: Term): string => {
    const { datatype } = (scope[`checks${at}`] = shape.checks![at]!);
    return datatype?.encode ? js`encodedField(checks${at}, record${key}),` : js`record${key},`;
  };
  const property = (term: Term): string => {
    if (term.entry.rest) return js`...${dataOf(term)}`;
    const key = JSON.stringify(jsonKey(term.entry));
    // Unless it is computed, the key `__proto__` sets the prototype.
    return js`${key === '"__proto__"' ? js`[${key}]` : key}: ${dataOf(term)}`;
  };
  const source = shape.storage.tuple
    ? js`return (record) => withoutAbsentTail(shape, [${shown.map(dataOf)}]);`
    : js`
      return function (record) {
        let count = 0;
        for (const key in record) if (key !== names[count++]) return general(record);
        return { ${shown.map(property)} };
      };`;
  return compile(shape, scope, source);
}
