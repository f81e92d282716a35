import { encodedField } from '../../encode/field.js';
import { jsonKey } from '../../shape/entry.js';
import type { Encoder, Shape } from '../../shape/shape.js';
import type { Dict } from '../../value/protocol.js';
import { compile, js, termsOf, type Term } from './source.js';

/** One level of a record as data, where the record has no properties but its fields. */
export function fastEncoder(shape: Shape, general: Encoder): Encoder | undefined {
  if (shape.storage.tuple) return undefined;
  const shown = termsOf(shape).filter(({ entry }) => !entry.hidden);
  const scope: Dict = { general, encodedField };
  const property = ({ entry, at, name }: Term): string => {
    const key = JSON.stringify(jsonKey(entry));
    const { datatype } = (scope[`checks${at}`] = shape.checks![at]!);
    const value = js`record[${name}]`;
    if (entry.rest) return js`...encodedField(checks${at}, ${value}),`;
    // Unless it is computed, the key `__proto__` sets the prototype.
    return js`
      ${key === '"__proto__"' ? js`[${key}]` : key}:
        ${datatype?.encode ? js`encodedField(checks${at}, ${value})` : value},`;
  };
  const source = js`
    return function (record) {
      let count = 0;
      for (const key in record) if (key !== names[count++]) return general(record);
      return { ${shown.map(property)} };
    };`;
  return compile(shape, scope, source);
}
