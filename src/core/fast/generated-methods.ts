// The methods of one class, compiled together. `equals`, `compare` and `hashCode` each carry a `STEP`:
// the same work as a plain function, for the free functions to call.
import { isWritable } from '../class/json-containers.js';
import { jsonOf } from '../class/json.js';
import type { Shape } from '../class/shape.js';
import { order } from '../value/compare.js';
import { equalFields, same, settle } from '../value/equals.js';
import { FUEL } from '../value/guard.js';
import { endHash, hashAtom, hashKind, mixIn, SEED } from '../value/hash-mixing.js';
import { hashFields } from '../value/hash.js';
import { COMPARISON, type Dict, memoize, STEP, type Value } from '../value/protocol.js';
import { fastCopy } from './generated-copy.js';
import { compile, forAll, js, type Term, termsOf } from './source.js';

/** What a field of `record` counts as. */
const read = (record: string, { entry, at, key }: Term): string =>
  typeof entry.compare === 'function' ? js`comparison.keys[${at}](${record}${key})` : record + key;

const areIdentical = (term: Term): string =>
  js`(x = ${read('a', term)}) === (y = ${read('b', term)})`;

const otherIsOurs = (): string =>
  js`typeof b === "object" && b !== null && b[COMPARISON] === comparison`;

// Reading a property first lets V8 fold the prototype check away.
const areTwins = (): string =>
  js`(${otherIsOurs()} && a[COMPARISON] === comparison && prototypeOf(a) === prototypeOf(b))`;

// The prototype check comes once the fields have matched, or first if reading one can run the user's code.
const matchSource = (terms: Term[]): string => js`
  if (!(${terms.some(({ entry }) => entry.lazy || entry.derive || entry.compare) ? areTwins() : otherIsOurs()}))
    return equalFields(a, b);
  let x, y;
  if (${forAll(terms, areIdentical)})
    return prototypeOf(a) === prototypeOf(b) || equalFields(a, b);
  return (typeof x === "object" || x !== x) && walkFields(a, b);`;

const equalitySource = (terms: Term[]): string => js`
  function step(a, b, walk, room) {
    if (!${areTwins()} || !room || --walk.fuel < 1) return same(a, b, walk, room);
    let x, y;
    return ${forAll(
      terms,
      (term) => js`(${areIdentical(term)} || (x?.equals?.[STEP] ?? same)(x, y, walk, room - 1))`,
    )};
  }
  function walkFields(a, b) {
    const walk = { fuel: FUEL };
    return a.equals === equals ? step(a, b, walk, FUEL) && settle(walk) : equalFields(a, b);
  }
  function equals(b) {
    const a = this, match = a[MATCH];
    if (match !== undefined) return match(a, b, walkFields);
    ${matchSource(terms)}
  }
  equals[STEP] = step;
  methods.equals = equals;`;

const orderSource = (terms: Term[]): string => js`
  // It follows the first fields that differ. Below the top, 0 means that those did not decide.
  function rank(a, b, asSuper, depth) {
    if (${areTwins()} && a.equals === equals) {
      let x, y;
      if (${forAll(terms, areIdentical)}) return 0;
      if (typeof x === "number" ? typeof y === "number" : typeof x === "string" && typeof y === "string") {
        if (x < y) return -1;
        if (x > y) return 1;
      } else if (x = depth < 20 && x?.compare?.[STEP]?.(x, y, false, depth + 1)) return x;
    }
    return depth ? 0 : order(a, b, asSuper);
  }
  function compare(b) {
    return rank(this, b, true, 0);
  }
  compare[STEP] = rank;
  methods.compare = compare;
  comparison.values = (a) => [${terms.map((term) => js`${read('a', term)},`)}];`;

const hashSource = (terms: Term[]): string => js`
  function codeOf(a) {
    if (a[COMPARISON] !== comparison || a.equals !== equals) return hashFields(a);
    let x, state = SEED;
    ${terms.map(
      (term) => js`
        if (typeof (x = ${read('a', term)}) === "object" && x !== null) return comparison.memo?.recall(a) ?? hashFields(a);
        state = mixIn(state, hashAtom(x));`,
    )}
    return endHash(state, ${terms.length} ^ hashKind(comparison.kind ?? prototypeOf(a), comparison));
  }
  function hashCode() {
    return codeOf(this);
  }
  hashCode[STEP] = codeOf;
  methods.hashCode = hashCode;`;

// Compiled on first use: it is the longest, and many classes are never copied.
const copySource = (): string => js`
  let Known, run;
  methods.copy = function copy(changes) {
    const Type = this.constructor;
    if (Type !== Known) run = fastCopy(Type), Known = Type;
    return run(this, changes);
  };`;

// A copy of the record would be slower to write than the record itself.
const jsonSource = (terms: Term[]): string => js`
  methods.toJSON = function toJSON(key) {
    let x;
    if (!(key !== undefined && this[SHAPE] === shape &&
      ${forAll(terms, ({ key, name }) => js`(typeof (x = this${key}) !== "object" || isWritable(x)) && !(${name} in prototypeOf(this))`)})) return jsonOf(this, key);
    vet?.(this);
    return this;
  };`;

/** The key under which the subclasses of a shape's class hold their own start of `equals`. */
const matchKeyOf = /* @__PURE__ */ memoize<Shape, symbol>(() => Symbol());

/** The methods of one class, as far as its options allow. */
export function compileMethods(shape: Shape): Dict | undefined {
  const { comparison, compared } = shape.behaviour;
  const terms = termsOf(shape, compared);
  const compares = terms.length > 0;
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED },
      ...{ same, settle, equalFields, order, fastCopy, mixIn, hashAtom, endHash, hashFields },
      ...{
        hashKind,
        MATCH: matchKeyOf(shape),
        isWritable,
        jsonOf,
        vet: shape.encoding?.vet,
      },
    },
    js`
      const methods = {};
      ${compares && equalitySource(terms)}
      ${compares && orderSource(terms)}
      ${compares && !shape.options.equalsDict && hashSource(terms)}
      ${copySource()}
      ${!shape.encoding?.differs && !shape.storage.tuple && jsonSource(termsOf(shape))}
      return methods;`,
  );
}

/** Code that sees two classes takes 1.7 times as long, so a subclass gets its own start of `equals`. */
export function fastSubclassEquals(shape: Shape, prototype: Value): void {
  const { comparison, compared } = shape.behaviour;
  const source = js`return function match(a, b, walkFields) { ${matchSource(termsOf(shape, compared))} };`;
  const value = compile(shape, { comparison, COMPARISON, equalFields }, source);
  Reflect.defineProperty(prototype, matchKeyOf(shape), { value });
}
