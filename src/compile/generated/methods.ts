// `equals`, `compare` and `hashCode` for one class. Each carries a `STEP`: the same work as a plain
// function, for the free functions to call.
import type { Entry } from '../../field/entry.js';
import { takesAllForms, type Shape } from '../../record/shape.js';
import { order } from '../../value/compare.js';
import { equalFields, same, settle } from '../../value/equals.js';
import { FUEL } from '../../value/guard.js';
import { endHash, hashAtom, hashFields, SEED, stir } from '../../value/hash.js';
import { COMPARISON, STEP, type Comparison, type Dict } from '../../value/protocol.js';
import { fastCopy } from './copy.js';
import { compile, forAll, js, termsOf, type Term } from './source.js';

const isOurs = (record: string): string => js`${record}[COMPARISON] === comparison`;

const otherIsOurs = (): string => js`typeof b === "object" && b !== null && ${isOurs('b')}`;

// Reading a property first lets V8 fold the prototype check away.
const areTwins = (a: string): string =>
  js`(${otherIsOurs()} && ${isOurs(a)} && prototypeOf(${a}) === prototypeOf(b))`;

// Where classes share this code the prototype check is costly, so `equals` leaves it until the
// fields have matched. It comes first if reading a field can run a factory.
const equalitySource = (terms: Term[]): string => js`
  function step(a, b, walk, room) {
    if (!${areTwins('a')} || !room || --walk.fuel < 1) return same(a, b, walk, room);
    let x, y;
    return ${forAll(
      terms,
      ({ key }) =>
        js`((x = a${key}) === (y = b${key}) || (x?.equals?.[STEP] ?? same)(x, y, walk, room - 1))`,
    )};
  }
  function walkFields(a, b) {
    const walk = { fuel: FUEL };
    return a.equals === equals ? step(a, b, walk, FUEL) && settle(walk) : equalFields(a, b);
  }
  function equals(b) {
    if (!(${terms.some(({ entry }) => entry.lazy || entry.derive) ? areTwins('this') : otherIsOurs()}))
      return equalFields(this, b);
    let x;
    if (${forAll(terms, ({ key }) => js`(x = this${key}) === b${key}`)})
      return prototypeOf(this) === prototypeOf(b) || equalFields(this, b);
    return (typeof x === "object" || x !== x) && walkFields(this, b);
  }
  equals[STEP] = step;
  methods.equals = equals;`;

const orderSource = (terms: Term[]): string => js`
  function rank(a, b, asSuper) {
    if (${areTwins('a')} && (asSuper || a.equals === equals)) {
      let x, y;
      if (${forAll(terms, ({ key }) => js`(x = a${key}) === (y = b${key})`)}) return 0;
      if (typeof x === "number" ? typeof y === "number" : typeof x === "string" && typeof y === "string") {
        if (x < y) return -1;
        if (x > y) return 1;
      }
    }
    return order(a, b, asSuper);
  }
  function compare(b) {
    return rank(this, b, true);
  }
  compare[STEP] = rank;
  methods.compare = compare;
  comparison.values = (a) => [${terms.map(({ key }) => js`a${key},`)}];`;

const hashSource = (terms: Term[]): string => js`
  function hashCode() {
    if (!(${isOurs('this')}) || this.equals !== equals) return hashFields(this);
    let x, state = SEED;
    ${terms.map(
      ({ key }) => js`
        if (typeof (x = this${key}) === "object" && x !== null) return hashFields(this);
        state = stir(state, hashAtom(x));`,
    )}
    return endHash(state, ${terms.length});
  }
  hashCode[STEP] = (a) => hashCode.call(a);
  methods.hashCode = hashCode;`;

// Compiled on first use: it is the longest, and many classes are never copied.
const copySource = (): string => js`
  let run;
  methods.copy = function copy(changes) {
    return (run ??= fastCopy(shape))(this, changes);
  };`;

/** The methods of one class, as far as its options allow. */
export function fastMethods(
  shape: Shape,
  comparison: Comparison | undefined,
  compared: readonly Entry[],
): Dict | undefined {
  const counted = compared.filter((entry) => entry.compare !== false);
  const terms = termsOf(shape, counted);
  const compares =
    !!comparison && !!terms.length && !counted.some((entry) => typeof entry.compare === 'function');
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED, prototypeOf: Object.getPrototypeOf },
      ...{ same, settle, equalFields, order, fastCopy, stir, hashAtom, endHash, hashFields },
    },
    js`
      const methods = { __proto__: null };
      ${compares && equalitySource(terms) + orderSource(terms)}
      ${compares && !shape.options.equalsDict && hashSource(terms)}
      ${!shape.filler && takesAllForms(shape) && copySource()}
      return methods;`,
  );
}
