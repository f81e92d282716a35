// A constructor for calls by position, and a function beside it for all others. The constructor has to be
// small, because V8 inlines only so much. It never spreads `arguments`, because Bun allocates them then.
import { keywordsIn } from '../class/bind.js';
import { type Blueprint, isPositional, MISSING } from '../class/blueprint.js';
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
  /** It has the `parent`. */
  scope: Dict;
  /** The arguments of `super`, and those for a blank instance. */
  args: string;
  blankArgs: string;
  /** The fields that are still to be stored after that, if not all. */
  rest?: Term[] | undefined;
  /** A condition under which the parent would misread its arguments. */
  misreads?: string | false;
  /** Takes the place of calling the parent and storing: statements that return the record. */
  handOver?: (target: string) => string;
}

/** An expression: the field's value, or else a copy of its default. */
export function orDefault({ entry, at, value }: Term): string {
  if (entry.required) return value;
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
type Binder = (target: Class, self: Value | undefined, count: number, ...args: unknown[]) => Value;

/** What the constructor calls if it has keywords, a claim, or anything else unusual. */
function binderOf(shape: Shape, general: Binder, derivation?: Derivation): Binder {
  const { mailbox, options, positional } = shape;
  const terms = termsOf(shape);
  const args = [...positional, 0].map((_, at) => `arg${at}`);
  const toGeneral = js`return general(target, self, count, ${args.join()});`;
  const scope: Dict = { general, mailbox, keywordsIn, CLEARED, MISSING, ...derivation?.scope };
  const source = js`
    return function byKeywords(target, self, count, ${args.join()}) {
      const claim = mailbox.claim;
      const isClaimed = claim !== undefined && claim.prototype === target.prototype;
      if (!isClaimed && (claim !== undefined || target[CLEARED] !== target)) ${toGeneral}
      let keywords = ${args.map((arg, at) => js`count === ${at + 1} ? ${arg} :`)} undefined, given = count;
      ${terms.map(({ value }) => js`let ${value} = MISSING;`)}
      if (typeof keywords === "function" ? (keywords = keywordsIn(keywords)) : ${options.positionalOnly ? 'false' : js`count === 1 && !(${isNotPlain('keywords')})`}) {
        ${positional.length > 0 && js`if (isClaimed && claim.given.includes(keywords)) ${toGeneral}`}
        given--;
        ${readKeywords(shape, toGeneral, true)}
      }
      if (given > ${positional.length}) ${toGeneral}
      ${positional.map(
        (at, place) =>
          js`if (given > ${place} && (value${at} !== MISSING || keywordsIn(value${at} = arg${place}))) ${toGeneral}`,
      )}
      ${terms.map(({ entry, value }) => entry.required && js`if (${value} === MISSING) ${toGeneral}`)}
      if (isClaimed) {
        const values = new Array(${terms.length});
        ${terms.map(({ at, value }) => js`if (${value} !== MISSING) values[${at}] = ${value};`)}
        return claim.takeOver(target, self, values);
      }
      ${derivation?.misreads && js`if (${derivation.misreads}) ${toGeneral}`}
      ${
        derivation?.handOver?.('target') ??
        js`
        ${terms.map(({ entry, value }) => !entry.required && js`if (${value} === MISSING) ${value} = undefined;`)}
        ${derivation && js`self = Reflect.construct(parent, [${derivation.args}], target);`}
        ${storeSource(shape, 'self', scope, derivation?.rest)}
        return self;`
      }
    };`;
  return compile(shape, scope, source) ?? general;
}

// More tests than these would take a constructor past the size that V8 inlines.
const MOST_INLINE = 8;

/** The start of a constructor, and its condition for leaving a call to the function `bound`. */
function entranceOf(
  shape: Shape,
  target: string,
  derivation?: Derivation,
): Record<'first' | 'list' | 'helpers' | 'test', string> & { scope: Dict } {
  const { fields, mailbox, blank, options, positional } = shape;
  const parameters = positional.map((at) => `value${at}`);
  const [first = 'last'] = parameters;
  const required = fields.filter((entry) => entry.required);
  const least = required.every(isPositional) ? required.length : Infinity;
  const mayBeKw = js`${parameters.map((name) => js`|| typeof ${name} === "function"`)}`;
  const general: Binder = (target, self, count, ...args) => {
    try {
      return construct(shape, target, self, Object.assign(args, { length: count }));
    } catch (error) {
      throw keepingRoom(shape, self, error);
    }
  };
  // The binder is compiled on first use, since a class is often built in one way only.
  const compileBinder = (): Binder => binderOf(shape, general, derivation);
  return {
    scope: { mailbox, blank, CLEARED, general, compileBinder, ...derivation?.scope },
    first,
    list: [...parameters, 'last'].join(),
    helpers: js`
      let bound = (...args) => (args[0][CLEARED] === args[0] ? (bound = compileBinder()) : general)(...args);
      const hasFunction = (${parameters.join()}) => false ${mayBeKw};`,
    test: js`
      ${termsOf(shape).map(({ entry, value }) => !isPositional(entry) && js`let ${value} ${derivation?.handOver && '= MISSING'};`)}
      if (
        ${least === positional.length ? js`count !== ${least}` : js`count < ${least} || count > ${positional.length}`}
        ${least < 2 && (options.positionalOnly ? js`|| ${first} === blank` : js`|| count === 1 && isPlain(${first})`)}
        ${positional.length > MOST_INLINE ? js`|| hasFunction(${parameters.join()})` : mayBeKw}
        ${derivation?.misreads && js`|| ${derivation.misreads}`}
        || mailbox.claim !== undefined || ${target}[CLEARED] !== ${target}
      )`,
  };
}

export function generateConstructor(shape: Shape, derivation?: Derivation): Class | undefined {
  if (shape.passOn) return undefined;
  const { scope, first, list, helpers, test } = entranceOf(shape, 'new.target', derivation);
  const source = js`
    ${helpers}
    return class Base ${derivation && js`extends parent`} {
      constructor(${list}) {
        const count = arguments.length;
        ${test} {
          if (${first} !== blank) return bound(new.target, ${derivation ? 'undefined' : 'this'}, count, ${list});
          ${derivation && js`super(${derivation.blankArgs});`}
          return;
        }
        ${
          derivation?.handOver?.('new.target') ??
          js`
          ${derivation && js`super(${derivation.args});`}
          ${storeSource(shape, 'this', scope, derivation?.rest)}`
        }
      }
    };`;
  return compile<Class>(shape, scope, source);
}

/** `assignFields` for one class. */
export function fastAssign(shape: Shape): ((self: Value, args: unknown[]) => void) | undefined {
  if (shape.passOn) return undefined;
  const { scope, list, helpers, test } = entranceOf(shape, 'target');
  const source = js`
    ${helpers}
    return function assign(self, args) {
      const count = args.length, target = self.constructor;
      let ${list
        .split(',')
        .map((name, at) => js`${name} = count > ${at} ? args[${at}] : undefined`)
        .join()};
      ${test} return bound(target, self, count, ${list});
      ${storeSource(shape, 'self', scope)}
    };`;
  return compile(shape, scope, source);
}
