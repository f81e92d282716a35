import type { Entry } from '../../field/entry.js';
import { takesAllForms, type Shape } from '../../record/shape.js';
import { order } from '../../value/compare.js';
import { equalFields, same, settle } from '../../value/equals.js';
import { FUEL } from '../../value/guard.js';
import { endHash, hashAtom, hashFields, SEED, stir } from '../../value/hash.js';
import { COMPARISON, STEP, type Comparison, type Dict } from '../../value/protocol.js';
import { fastCopy } from './copy.js';
import { compile, over, type Each } from './source.js';

const isOurs = (record: string): string => `${record}[COMPARISON]===comparison`;
const OTHER_IS_OURS = `typeof b==="object"&&b!==null&&${isOurs('b')}`;

// Reading a property first lets V8 fold the prototype check away.
const twins = (a: string): string => `(${OTHER_IS_OURS}&&${isOurs(a)}&&protoOf(${a})===protoOf(b))`;

// Where classes share this code the prototype check is costly, so `equals` leaves it until the
// fields have matched. It comes first if reading a field can run a factory.
const equalitySource = (each: Each, hasLazy: boolean): string =>
  `function step(a,b,w,room){if(!${twins('a')}||!room||--w.fuel<1)return same(a,b,w,room);let x,y;return ` +
  each((key) => `((x=a${key})===(y=b${key})||(x?.equals?.[STEP]??same)(x,y,w,room-1))`, '&&') +
  `}function walk(a,b){const w={fuel:FUEL};` +
  `return a.equals===equals?step(a,b,w,FUEL)&&settle(w):equalFields(a,b)}` +
  `function equals(b){let x;if(!(${hasLazy ? twins('this') : OTHER_IS_OURS}))return equalFields(this,b);` +
  `if(${each((key) => `(x=this${key})===b${key}`, '&&')})` +
  `return protoOf(this)===protoOf(b)||equalFields(this,b);` +
  `return(typeof x==="object"||x!==x)&&walk(this,b)}` +
  `equals[STEP]=step;methods.equals=equals;`;

const orderSource = (each: Each): string =>
  `function rank(a,b,asSuper){if(${twins('a')}&&(asSuper||a.equals===equals)){` +
  `let x,y;if(${each((key) => `(x=a${key})===(y=b${key})`, '&&')})return 0;` +
  `if(typeof x==="number"?typeof y==="number":typeof x==="string"&&typeof y==="string"){` +
  `if(x<y)return -1;if(x>y)return 1}}return order(a,b,asSuper)}` +
  `function compare(b){return rank(this,b,true)}compare[STEP]=rank;methods.compare=compare;` +
  `comparison.values=a=>[${each((key) => `a${key}`)}];`;

const hashSource = (each: Each, count: number): string =>
  `function hashCode(){let x,h=SEED;if(${isOurs('this')}&&this.equals===equals&&` +
  each((key) => `(typeof(x=this${key})!=="object"||x===null)&&(h=stir(h,hashAtom(x)),true)`, '&&') +
  `)return endHash(h,${count});return hashFields(this)}` +
  `hashCode[STEP]=a=>hashCode.call(a);methods.hashCode=hashCode;`;

// Compiled on first use: it is the longest, and many classes are never copied.
const COPY_SOURCE = 'let run;methods.copy=function copy(o){return(run??=fastCopy(shape))(this,o)};';

/** `equals`, `compare`, `hashCode` and `copy` for one class, as far as its options allow. */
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
    source =
      equalitySource(
        each,
        counted.some((entry) => entry.lazy),
      ) + orderSource(each);
    if (!shape.options.equalsDict) source += hashSource(each, counted.length);
  }
  if (!shape.checked && takesAllForms(shape)) source += COPY_SOURCE;
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED, protoOf: Object.getPrototypeOf },
      ...{ same, settle, equalFields, order, fastCopy, stir, hashAtom, endHash, hashFields },
    },
    `const methods={__proto__:null};${source}return methods`,
  );
}
