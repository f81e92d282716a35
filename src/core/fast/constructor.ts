// A constructor for calls by position, and a function beside it for all others. The constructor has to be
// small, because V8 inlines only so much. It never spreads `arguments`, because Bun allocates them then.
import { type Blueprint, isPositional } from '../class/blueprint.js';
import { CLEARED } from '../class/class-fields.js';
import { construct } from '../class/construct.js';
import type { Shape } from '../class/shape.js';
import { clone, mutableKind } from '../value/clone.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { isNotPlain, readKeywords } from './keywords.js';
import { assignment, compile, js, type Term, termsOf } from './source.js';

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
  /** The call of `super` for a blank instance. */
  startBlank: string;
  /** More conditions for leaving a call to the binder, each after `||`. */
  misreads: string | false | undefined;
  /** What makes the record from the fields' variables: in the constructor, and in the binder. */
  body(scope: Dict): string;
  afterBinding(scope: Dict, toGeneral: string): string;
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
  isCopy?: boolean,
): string {
  const { initializer, storage, fields } = shape;
  Object.assign(scope, { clone, lock: storage.lock });
  fields.forEach((entry, at) => entry.required || (scope[`default${at}`] = entry.default));
  return js`
    ${initializer?.sourceFor(self, scope, isCopy) ?? terms.map((term) => assignment(self, term, orDefault(term)))}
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

/**
 * The source of a `Binder` that puts its arguments in the fields' variables, with `MISSING` for an absent one. `start` comes
 * before that, and `end` after it. They may run `toGeneral`, which needs `general` in the scope.
 */
export function binderSource(
  shape: Shape,
  start: (args: string) => string,
  end: (toGeneral: string) => string,
): string {
  const { options, positional } = shape;
  const terms = termsOf(shape);
  const names = [...positional, 0].map((_, at) => `arg${at}`);
  const args = `target,self,count,${names}`;
  const toGeneral = js`return general(${args});`;
  return js`
    function byKeywords(${args}) {
      const claim = mailbox.claim;
      ${start(args)}
      let keywords = ${names.map((name, at) => js`count === ${at + 1} ? ${name} :`)} undefined, given = count;
      ${terms.map(({ value }) => js`let ${value} = MISSING;`)}
      if (typeof keywords === "function" ? (keywords = keywordsIn(keywords)) : ${options.positionalOnly && 'false &&'} count === 1 && !(${isNotPlain('keywords')})) {
        given--;
        ${readKeywords(shape, toGeneral, true)}
      }
      if (given > ${positional.length}) ${toGeneral}
      ${positional.map((at, place) => js`if (given > ${place} && (value${at} !== MISSING || keywordsIn(value${at} = arg${place}))) ${toGeneral}`)}
      ${terms.map(({ entry, value }) => entry.required && js`if (${value} === MISSING) ${toGeneral}`)}
      ${end(toGeneral)}
    }`;
}

/** Gives `undefined` to each variable that is `MISSING`. */
export const clearMissing = (terms: Term[]): string =>
  js`${terms.map(({ value }) => js`if (${value} === MISSING) ${value} = undefined;`)}`;

/** What a constructor calls if it has keywords, a claim, or anything else unusual. It is compiled on first use. */
export function binderOf(shape: Shape, derivation?: Derivation): Binder {
  const general = generalBinder(shape);
  const scope: Dict = {
    general,
    CLEARED,
    ...derivation?.scope,
  };
  const source = binderSource(
    shape,
    (args) =>
      js`if (claim !== undefined || target[CLEARED] !== target) return (claim?.arrive ?? general)(${args});`,
    (toGeneral) =>
      derivation?.afterBinding(scope, toGeneral) ??
      js`${clearMissing(termsOf(shape))} ${storeSource(shape, 'self', scope)} return self;`,
  );
  return compile(shape, scope, `return ${source}`) ?? general;
}

// More tests than these would take a constructor past the size that V8 inlines.
const MOST_WATCHED = 8;

export function generateConstructor(shape: Shape, derivation?: Derivation): Class | undefined {
  const { fields, options, positional, passOn } = shape;
  if (passOn) return undefined;
  const parameters = positional.map((at) => `value${at}`);
  const [first = 'last'] = parameters;
  const list = [...parameters, 'last'].join();
  const required = fields.filter((entry) => entry.required);
  const least = required.every(isPositional) ? required.length : Infinity;
  const watched = parameters.slice(
    Math.max(0, Math.min(least - 1, parameters.length - MOST_WATCHED)),
  );
  const slot = !derivation && shape.behaviour.comparison?.memo?.source;
  const scope: Dict = {
    CLEARED,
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
          ${least === positional.length ? js`count !== ${least}` : js`count < ${least} || count > ${positional.length}`}
          ${least < 2 && (options.positionalOnly ? js`|| ${first} === blank` : js`|| count === 1 && isPlain(${first})`)}
          ${watched.map((name) => js`|| typeof ${name} === "function"`)}
          ${derivation?.misreads}
          || mailbox.claim !== undefined || new.target[CLEARED] !== new.target
        ) {
          if (${first} !== blank) return bound(new.target, ${derivation ? 'undefined' : 'this'}, count, ${list});
          ${derivation?.startBlank}
          return;
        }
        ${derivation?.body(scope) ?? storeSource(shape, 'this', scope)}
      }
    };`;
  return compile<Class>(shape, scope, source);
}
