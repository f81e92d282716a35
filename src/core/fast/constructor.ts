// A constructor for calls by position, and a function beside it for all others. The constructor has to be
// small, because V8 inlines only so much. It never spreads `arguments`, because Bun allocates them then.
import { type Blueprint, isPositional } from '../class/blueprint.js';
import { construct } from '../class/construct.js';
import type { Shape } from '../class/shape.js';
import { clone, mutableKind } from '../value/clone.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { isNotPlain, readKeywords } from './keywords.js';
import {
  assignment,
  compile,
  js,
  listWithHoles,
  type Term,
  termsOf,
  TO_GENERAL,
} from './source.js';

/**
 * Gives the error of a refused construction. V8 fixes the size of a class's instances by its first
 * few, so if those were refused while still empty, all later ones would keep their fields in a second
 * object and take three times as long to build. A refused instance is therefore filled with blanks.
 */
export function keepingRoom(shape: Blueprint, self: Value | undefined, error: unknown): unknown {
  if (self && !(shape as Shape).isAdopted)
    shape.fields.forEach((_, at) => Reflect.defineProperty(self, `blank${at}`, {}));
  return error;
}

/** The pieces of source in which the constructor of a class with a parent differs. */
export interface Derivation {
  scope: Dict;
  /** The `extends` clause. */
  heritage: string;
  /** What gives a blank instance if the `first` argument asks for one, and else declares the binder's `self`. */
  start(first: string): string;
  /** More conditions for leaving a call to the binder, each after `||`. */
  misreads?: string | false | undefined;
  /** What makes the record from the fields' variables: in the constructor, and in a binder that gets no instance. */
  body(scope: Dict): string;
  afterBinding?: ((scope: Dict) => string) | undefined;
}

/** An expression: the field's value, or else a copy of its default. */
function orDefault({ entry, at, value }: Term): string {
  if (entry.required) return value;
  if (entry.tag !== undefined) return js`default${at}`;
  const kind = mutableKind(entry.default);
  const copy = kind ? js`clone(default${at})` : js`default${at}`;
  return js`${value} !== undefined ? ${value} : ${kind === 'Array' && js`!default${at}.length ? [] :`} ${copy}`;
}

/** Stores the fields' variables on the instance `self`, and locks it. It adds what that names to `scope`. */
export function storeSource(
  shape: Shape,
  self: string,
  scope: Dict,
  terms = termsOf(shape),
): string {
  const { initializer, storage, fields } = shape;
  Object.assign(scope, { clone, lock: storage.lock });
  fields.forEach((entry, at) => entry.required || (scope[`default${at}`] = entry.default));
  return js`
    ${initializer?.sourceFor(self, scope) ?? terms.map((term) => assignment(self, term, orDefault(term)))}
    ${storage.lock && js`lock(${self});`}`;
}

/** Takes the class after `new`, the instance, the number of arguments, and those up to one past the last field. */
export type Binder = (
  target: Class,
  self: Value | undefined,
  count: number,
  ...args: unknown[]
) => Value;

export const generalBinder =
  (shape: Shape): Binder =>
  (target, self, count, ...args) => {
    try {
      return construct(shape, target, self, Object.assign(args, { length: count }));
    } catch (error) {
      throw keepingRoom(shape, self, error);
    }
  };

/** Gives `undefined` to each variable that is `MISSING`. */
export const clearMissing = (terms: Term[]): string =>
  js`${terms.map(({ entry, value }) => !entry.required && js`if (${value} === MISSING) ${value} = undefined;`)}`;

/** What a constructor calls if it has keywords, a claim, or anything else unusual. It is compiled on first use. */
export function binderOf(shape: Shape, derivation?: Derivation): Binder {
  const { options, positional, keywordRules } = shape;
  const general = generalBinder(shape);
  const terms = termsOf(shape);
  const taken = terms.filter(({ entry }) => !keywordRules?.problemWith(entry));
  const scope: Dict = {
    general,
    order: taken.map(({ entry }) => entry.name),
    ...derivation?.scope,
  };
  const start = terms.map(({ value }) => js`let ${value} = MISSING;`);
  const isLone = js`${+!options.positionalOnly} && count === 1 && !(${isNotPlain('keywords')})`;
  const requireAll = js`if (target[CLEARED] !== target ${terms.map(({ entry, value }) => entry.required && js`|| ${value} === MISSING`)}) ${TO_GENERAL}`;
  const end =
    derivation?.afterBinding?.(scope) ??
    js`${clearMissing(terms)} ${storeSource(shape, 'self', scope)} return self;`;
  const source = js`
    function bindAny(target, self, count, ...args) {
      usual: {
        const claim = mailbox.claim;
        let keywords = args[count - 1];
        ${start}
        let given = count;
        if (typeof keywords === "function" ? (keywords = keywordsIn(keywords)) : ${isLone}) {
          given--;
          if (claim?.given.includes(args[0])) ${TO_GENERAL}
          ${readKeywords(taken)}
        }
        if (given > ${positional.length}) ${TO_GENERAL}
        ${positional.map((at, place) => js`if (given > ${place} && (value${at} !== MISSING || keywordsIn(value${at} = args[${place}]))) ${TO_GENERAL}`)}
        ${requireAll}
        if (claim !== undefined) {
          if (claim.target !== target) ${TO_GENERAL}
          ${listWithHoles('values', terms)}
          return claim.takeOver(target, self, values);
        }
        ${end}
      }
      return general(target, self, count, ...args);
    }
    // Most keywords come in order. V8 inlines this much, and then never makes their object.
    return function byKeywords(target, self, count, keywords, ...args) {
      usual: if (mailbox.claim === undefined && ${isLone}) {
        ${start}
        let given = 0;
        for (const key in keywords) if (key !== order[given++] || !hasOwn.call(keywords, key)) ${TO_GENERAL}
        ${taken.map(({ name, value }, place) => js`if (given > ${place}) ${value} = keywords[${name}];`)}
        ${requireAll}
        ${end}
      }
      return bindAny(target, self, count, keywords, ...args);
    }`;
  return compile(shape, scope, source) ?? general;
}

// More tests than these would take a constructor past the size that V8 inlines.
const MOST_WATCHED = 8;

export function generateConstructor(shape: Shape, derivation?: Derivation): Class | undefined {
  const { fields, options, positional, passOn } = shape;
  if (passOn) return undefined;
  const parameters = [...positional.map((at) => `value${at}`), 'last'];
  const [first] = parameters;
  const list = parameters.join();
  const required = fields.filter((entry) => entry.required);
  const least = required.every(isPositional) ? required.length : Infinity;
  const watched = parameters.slice(
    Math.max(0, Math.min(least - 1, positional.length - MOST_WATCHED)),
    -1,
  );
  const slot = !derivation && shape.behaviour.comparison?.memo?.source;
  const scope: Dict = {
    general: generalBinder(shape),
    binderOf,
    derivation,
    ...derivation?.scope,
  };
  const source = js`
    let bound = (...args) => (args[0][CLEARED] === args[0] ? (bound = binderOf(shape, derivation)) : general)(...args);
    ${slot}
    return class Base ${derivation?.heritage} {
      constructor(${list}) {
        ${slot && js`new Slot(this);`}
        const count = arguments.length;
        ${termsOf(shape).map(({ entry, value }) => !isPositional(entry) && js`let ${value};`)}
        if (
          count < ${least} || count > ${positional.length}
          ${least < 2 && (options.positionalOnly ? js`|| ${first} === blank` : js`|| count === 1 && isPlain(${first})`)}
          ${watched.map((name) => js`|| typeof ${name} === "function"`)}
          ${derivation?.misreads}
          || mailbox.claim !== undefined || new.target[CLEARED] !== new.target
        ) {
          ${derivation?.start(first!) ?? js`if (${first} === blank) return; const self = this;`}
          return bound(new.target, self, count, ${list});
        }
        ${derivation?.body(scope) ?? storeSource(shape, 'this', scope)}
      }
    };`;
  return compile<Class>(shape, scope, source);
}
