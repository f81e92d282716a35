// The methods of one class. `equals`, `compare` and `hashCode` each carry a `STEP`: the same work as
// a plain function, for the free functions to call.
import { isWritable } from '../../encode/containers.js';
import { isWrittenAsItIs, jsonOf } from '../../encode/record.js';
import type { Entry } from '../../shape/entry.js';
import { supply } from '../../shape/members.js';
import { takesAllForms, type Shape } from '../../shape/shape.js';
import { order } from '../../value/compare.js';
import { equalFields, same, settle } from '../../value/equals.js';
import { FUEL } from '../../value/guard.js';
import { endHash, hashAtom, hashFields, SEED, stir } from '../../value/hash.js';
import { COMPARISON, STEP, type Comparison, type Dict, type Value } from '../../value/protocol.js';
import { fastCopy } from './copy.js';
import { compile, forAll, js, termsOf, type Term } from './source.js';

const isOurs = (record: string): string => js`${record}[COMPARISON] === comparison`;

const otherIsOurs = (): string => js`typeof b === "object" && b !== null && ${isOurs('b')}`;

// Reading a property first lets V8 fold the prototype check away.
const areTwins = (a: string): string =>
  js`(${otherIsOurs()} && ${isOurs(a)} && prototypeOf(${a}) === prototypeOf(b))`;

// The prototype check comes once the fields have matched, or first if reading one can run a factory.
const matchSource = (terms: Term[]): string => js`
  if (!(${terms.some(({ entry }) => entry.lazy || entry.derive) ? areTwins('a') : otherIsOurs()}))
    return equalFields(a, b);
  let x;
  if (${forAll(terms, ({ key }) => js`(x = a${key}) === b${key}`)})
    return prototypeOf(a) === prototypeOf(b) || equalFields(a, b);
  return (typeof x === "object" || x !== x) && walkFields(a, b);`;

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
    const a = this, match = a[MATCH];
    if (match !== undefined) return match(a, b, walkFields);
    ${matchSource(terms)}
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
  function codeOf(a) {
    if (!(${isOurs('a')}) || a.equals !== equals) return hashFields(a);
    let x, state = SEED;
    ${terms.map(
      ({ key }) => js`
        if (typeof (x = a${key}) === "object" && x !== null) return hashFields(a);
        state = stir(state, hashAtom(x));`,
    )}
    return endHash(state, ${terms.length});
  }
  function hashCode() {
    return codeOf(this);
  }
  hashCode[STEP] = codeOf;
  methods.hashCode = hashCode;`;

// Compiled on first use: it is the longest, and many classes are never copied.
const copySource = (): string => js`
  let run;
  methods.copy = function copy(changes) {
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

/** The fields that generated code compares; none if it cannot. */
function comparedTerms(shape: Shape, compared: readonly Entry[]): Term[] {
  const counted = compared.filter((entry) => entry.compare !== false);
  return counted.some((entry) => typeof entry.compare === 'function')
    ? []
    : termsOf(shape, counted);
}

/** The methods of one class, as far as its options allow. */
function compileMethods(
  shape: Shape,
  comparison: Comparison | undefined,
  terms: Term[],
  MATCH: symbol,
): Dict | undefined {
  const compares = terms.length > 0;
  return compile(
    shape,
    {
      ...{ comparison, COMPARISON, STEP, FUEL, SEED, prototypeOf: Object.getPrototypeOf },
      ...{ same, settle, equalFields, order, fastCopy, stir, hashAtom, endHash, hashFields },
      ...{ MATCH, isWritable, jsonOf },
    },
    js`
      const methods = { __proto__: null };
      ${compares && equalitySource(terms) + orderSource(terms)}
      ${compares && !shape.options.equalsDict && hashSource(terms)}
      ${!shape.initializer && takesAllForms(shape) && copySource()}
      ${isWrittenAsItIs(shape) && !shape.storage.tuple && jsonSource(termsOf(shape))}
      return methods;`,
  );
}

type Method = ((this: Value, argument?: unknown) => unknown) & Dict;

/**
 * Stand-ins for the `general` methods. The first call of any compiles them all and puts them in place:
 * that takes as long as all the rest of defining a class.
 */
export function fastMethods(
  general: Dict,
  prototype: Value,
  shape: Shape,
  comparison: Comparison | undefined,
  compared: readonly Entry[],
): Dict {
  const terms = (): Term[] => (comparison ? comparedTerms(shape, compared) : []);
  // Code that sees two classes takes 1.7 times as long, so each later subclass keeps a copy here.
  const MATCH = Symbol();
  let subclasses = 0;
  shape.onSubclass = (heir) => {
    if (!subclasses++ || !terms().length) return;
    const value = compile(
      shape,
      { comparison, COMPARISON, equalFields, prototypeOf: Object.getPrototypeOf },
      js`return function (a, b, walkFields) { ${matchSource(terms())} };`,
    );
    Reflect.defineProperty(heir, MATCH, { value });
  };
  const standIns: Dict = { __proto__: null };
  const values = comparison?.values;
  let methods: Dict | undefined;

  function compiled(key: string): Method {
    if (!methods) {
      if (comparison) comparison.values = values!;
      methods = { ...general, ...compileMethods(shape, comparison, terms(), MATCH) };
      for (const name in standIns) {
        const isInPlace =
          Object.getOwnPropertyDescriptor(prototype, name)?.value === standIns[name];
        // V8 would no longer take a method for a constant if it were overwritten.
        if (isInPlace && Object.isExtensible(prototype) && Reflect.deleteProperty(prototype, name))
          supply(prototype, name, methods[name]);
      }
    }
    return methods[key] as Method;
  }

  // A record inside another value is asked for nothing but this.
  if (comparison) {
    comparison.values = (record) => {
      compiled('equals');
      return values!(record);
    };
  }

  const generalSteps: Dict = { equals: same, compare: order, hashCode: hashFields };
  for (const key of ['equals', 'compare', 'hashCode', 'copy', 'toJSON']) {
    if (!general[key]) continue;
    const standIn = {
      [key](this: Value, argument: unknown): unknown {
        return compiled(key).call(this, argument);
      },
    }[key] as Method;
    standIn[STEP] = (...args: unknown[]): unknown =>
      ((compiled(key)[STEP] ?? generalSteps[key]) as (...args: unknown[]) => unknown)(...args);
    standIns[key] = standIn;
  }
  return standIns;
}
