import type { Entry } from '../field/entry.js';
import { order } from '../value/compare.js';
import { equalFields, FUEL, same, settle } from '../value/equals.js';
import { endHash, hashAtom, hashFields, SEED, stir } from '../value/hash.js';
import { COMPARISON, STEP, type Comparison, type Dict } from '../value/protocol.js';
import { compile, over, readKeywords, type Each } from './codegen.js';
import { copyRecord } from './copy.js';
import { takesAllForms, type Shape } from './shape.js';

// Reading a property first lets V8 fold the prototype check away.
const twins = (a: string): string =>
  `(typeof b==="object"&&b!==null&&${a}[COMPARISON]===comparison&&` +
  `b[COMPARISON]===comparison&&protoOf(${a})===protoOf(b))`;

// Leaves the first pair that differs in `x` and `y`.
const identical = (each: Each, a: string): string =>
  each((key) => `(x=${a}${key})===(y=b${key})`, '&&');

const equalitySource = (each: Each): string =>
  `function step(a,b,w){if(!${twins('a')}||--w.fuel<1)return same(a,b,w);let x,y;return ` +
  each((key) => `((x=a${key})===(y=b${key})||(x?.equals?.[STEP]??same)(x,y,w))`, '&&') +
  `}function equals(b){if(!${twins('this')})return equalFields(this,b);let x,y;` +
  `if(${identical(each, 'this')})return true;if(typeof x!=="object"&&x===x)return false;` +
  `const w={fuel:FUEL};return this.equals===equals?step(this,b,w)&&settle(w):equalFields(this,b)}` +
  `equals[STEP]=step;methods.equals=equals;`;

const orderSource = (each: Each): string =>
  `function rank(a,b,asSuper){if(${twins('a')}&&(asSuper||a.equals===equals)){` +
  `let x,y;if(${identical(each, 'a')})return 0;` +
  `if(typeof x==="number"?typeof y==="number":typeof x==="string"&&typeof y==="string"){` +
  `if(x<y)return -1;if(x>y)return 1}}return order(a,b,asSuper)}` +
  `function compare(b){return rank(this,b,true)}compare[STEP]=rank;methods.compare=compare;` +
  `comparison.values=a=>[${each((key) => `a${key}`)}];`;

const hashSource = (each: Each, count: number): string =>
  `function hashCode(){let x,h=SEED;if(this[COMPARISON]===comparison&&this.equals===equals&&` +
  each((key) => `(typeof(x=this${key})!=="object"||x===null)&&(h=stir(h,hashAtom(x)),true)`, '&&') +
  `)return endHash(h,${count});return hashFields(this)}` +
  `hashCode[STEP]=a=>hashCode.call(a);methods.hashCode=hashCode;`;

// If the user's constructor throws or changes a field, the general code finds out why. Once it has
// passed its fields on, what it throws is its own check, and the costly `try` is left out.
function copySource(shape: Shape): string {
  const each = over(shape);
  const general = 'return copyRecord(this,o);';
  return (
    `let proven;function attempt(C,...args){try{return new C(...args)}catch{}}` +
    `methods.copy=function copy(o){if(this[SHAPE]!==shape)${general}` +
    `let ${each((key, variable) => `${variable}=this${key}`)};${readKeywords(shape, general)}` +
    (shape.fields.length === 1 ? `if(isPlain(a0))${general}` : '') +
    `const C=this.constructor,c=C===proven?new C(${each()}):attempt(C,${each()});` +
    `if(c&&${each((key, variable) => `is(c${key},${variable})`, '&&')})` +
    `{if(C!==proven)proven=C;return c}${general}};`
  );
}

/**
 * `equals`, `compare`, `hashCode` and `copy` for one class, as far as its options allow.
 * @example fastMethods(shape, comparison, shape.fields)?.equals
 */
export function fastMethods(
  shape: Shape,
  comparison: Comparison | undefined,
  compared: readonly Entry[],
): Dict | undefined {
  const counted = compared.filter((entry) => entry.compare !== false);
  const each = over(shape, counted);
  let source = '';
  if (
    comparison &&
    counted.length &&
    !counted.some((entry) => typeof entry.compare === 'function')
  ) {
    source = equalitySource(each) + orderSource(each);
    if (!shape.options.equalsDict) source += hashSource(each, counted.length);
  }
  if (!shape.checked && takesAllForms(shape)) source += copySource(shape);
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED, protoOf: Object.getPrototypeOf },
      ...{ same, settle, equalFields, order, copyRecord, stir, hashAtom, endHash, hashFields },
    },
    `const methods={__proto__:null};${source}return methods`,
  );
}
