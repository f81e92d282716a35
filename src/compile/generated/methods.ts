// The methods of one class, compiled together.
import { copyRecord } from '../../construct/copy.js';
import { isWritable } from '../../encode/containers.js';
import { jsonOf } from '../../encode/record.js';
import { takesAllForms, type Shape } from '../../shape/shape.js';
import { order } from '../../value/compare.js';
import { equalFields, same, settle } from '../../value/equals.js';
import { FUEL } from '../../value/guard.js';
import { endHash, hashAtom, hashFields, hashKind, SEED, mixIn } from '../../value/hash.js';
import { COMPARISON, STEP, type Comparison, type Dict } from '../../value/protocol.js';
import { equalitySource, hashSource, orderSource } from './comparisons.js';
import { fastCopy } from './copy.js';
import { compile, forAll, js, termsOf, type Term } from './source.js';

// Compiled on first use: it is the longest, and many classes are never copied.
const copySource = (): string => js`
  let run;
  methods.copy = function copy(changes, extra) {
    if (extra) return copyRecord(this, changes, extra);
    return (run ??= fastCopy(shape))(this, changes);
  };`;

// A copy of the record would be slower to write than the record itself.
const jsonSource = (terms: Term[]): string => js`
  methods.toJSON = function toJSON(key) {
    let x;
    const isAsItIs = key !== undefined && this[SHAPE] === shape &&
      ${forAll(terms, ({ key }) => js`(typeof (x = this${key}) !== "object" || isWritable(x))`)};
    return isAsItIs ? this : jsonOf(this, key);
  };`;

/** The methods of one class, as far as its options allow. */
export function compileMethods(
  shape: Shape,
  comparison: Comparison | undefined,
  terms: Term[],
  MATCH: symbol,
): Dict | undefined {
  const compares = terms.length > 0;
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED },
      ...{ same, settle, equalFields, order, fastCopy, mixIn, hashAtom, endHash, hashFields },
      ...{ copyRecord, hashKind, MATCH, isWritable, jsonOf },
    },
    js`
      const methods = { __proto__: null };
      ${compares && equalitySource(terms)}
      ${compares && orderSource(terms)}
      ${compares && !shape.options.equalsDict && hashSource(terms)}
      ${!shape.initializer && takesAllForms(shape) && copySource()}
      ${!shape.encoding?.differs && !shape.storage.tuple && jsonSource(termsOf(shape))}
      return methods;`,
  );
}
