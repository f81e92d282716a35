// The source of `equals`, `compare` and `hashCode`. Each carries a `STEP`: the same work as a plain
// function, for the free functions to call.
import { forAll, js, type Term } from './source.js';

const otherIsOurs = (): string =>
  js`typeof b === "object" && b !== null && b[COMPARISON] === comparison`;

// Reading a property first lets V8 fold the prototype check away.
const areTwins = (): string =>
  js`(${otherIsOurs()} && a[COMPARISON] === comparison && prototypeOf(a) === prototypeOf(b))`;

// The prototype check comes once the fields have matched, or first if reading one can run a factory.
export const matchSource = (terms: Term[]): string => js`
  if (!(${terms.some(({ entry }) => entry.lazy || entry.derive) ? areTwins() : otherIsOurs()}))
    return equalFields(a, b);
  let x;
  if (${forAll(terms, ({ key }) => js`(x = a${key}) === b${key}`)})
    return prototypeOf(a) === prototypeOf(b) || equalFields(a, b);
  return (typeof x === "object" || x !== x) && walkFields(a, b);`;

export const equalitySource = (terms: Term[]): string => js`
  function step(a, b, walk, room) {
    if (!${areTwins()} || !room || --walk.fuel < 1) return same(a, b, walk, room);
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
    const a = this, match = a[MATCH];
    if (match !== undefined) return match(a, b, walkFields);
    ${matchSource(terms)}
  }
  equals[STEP] = step;
  methods.equals = equals;`;

export const orderSource = (terms: Term[]): string => js`
  function rank(a, b, asSuper) {
    if (${areTwins()} && (asSuper || a.equals === equals)) {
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

export const hashSource = (terms: Term[]): string => js`
  function codeOf(a) {
    if (!(a[COMPARISON] === comparison) || a.equals !== equals) return hashFields(a);
    let x, state = SEED;
    ${terms.map(
      ({ key }) => js`
        if (typeof (x = a${key}) === "object" && x !== null) return hashFields(a);
        state = mixIn(state, hashAtom(x));`,
    )}
    return endHash(state, ${terms.length} ^ (comparison.code ?? hashKind(comparison.kind ?? a)));
  }
  function hashCode() {
    return codeOf(this);
  }
  hashCode[STEP] = codeOf;
  methods.hashCode = hashCode;`;
