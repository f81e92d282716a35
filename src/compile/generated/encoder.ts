import { jsonKey } from '../../shape/entry.js';
import type { Shape, Writer } from '../../shape/shape.js';
import type { Dict } from '../../value/protocol.js';
import { compile, js, listed, termsOf, type Term } from './source.js';

/** One level of a record as data, where the record has no properties but its fields. */
export function fastWriter(shape: Shape, general: Writer): Writer | undefined {
  if (shape.storage.tuple) return undefined;
  const terms = termsOf(shape);
  const shown = terms.filter(({ entry }) => !entry.hidden);
  const scope: Dict = { general };
  const property = ({ entry, at, name, value }: Term): string => {
    const key = JSON.stringify(jsonKey(entry));
    const write = (scope[`write${at}`] = shape.checks![at]!.datatype?.write);
    // Unless it is computed, the key `__proto__` sets the prototype.
    return js`
      ${key === '"__proto__"' ? js`[${key}]` : key}: (
        ${value} = record[${name}],
        ${write && js`${value} != null && (${value} = write${at}(${value})),`}
        typeof ${value} === "object" && ${value} !== null ? each(${value}, ${name}) : ${value}
      ),`;
  };
  const source = js`
    return function (record, each) {
      let count = 0, ${listed(terms)};
      for (const key in record) if (key !== names[count++]) return general(record, each);
      return { ${shown.map(property)} };
    };`;
  return compile(shape, scope, source);
}
