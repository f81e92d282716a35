// A constructor for calls by position alone or by keywords alone. All but the stores live in
// functions beside it, because V8 inlines only small ones. `arguments` is spread only off the common
// paths, because Bun allocates it then.
import { keywordsIn } from '../class/bind.js';
import { type Blueprint, isPositional } from '../class/blueprint.js';
import { construct, storingError } from '../class/construct.js';
import type { Shape } from '../class/shape.js';
import { clone, mutableKind } from '../value/clone.js';
import type { Class, Dict, Value } from '../value/protocol.js';
import { readKeywords } from './keywords.js';
import { assignment, compile, js, type Term, termsOf } from './source.js';

/**
 * Runs a step of construction that may throw. V8 fixes the size of a class's instances by its first
 * few, so if those were refused while still empty, all later ones would keep their fields in a second
 * object and take three times as long to build. A refused instance is therefore filled with blanks.
 */
export function keepingRoom<T>(shape: Blueprint, self: Value | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (self) shape.fields.forEach((_, at) => Reflect.defineProperty(self, `blank${at}`, {}));
    throw error;
  }
}

/** The pieces of source in which the constructor of a class with a parent differs. */
export interface Derivation {
  scope: Dict;
  /** The `extends` clause. */
  heritage: string;
  /** The call of `super`, and that for a blank instance. */
  start: string;
  startBlank: string;
  /** The fields that are still to be stored after that, if not all. */
  rest?: Term[] | undefined;
  /** The parameters to look at for a misplaced `kw()`, if not all. */
  watched?: string[] | undefined;
  /** A condition under which a plain object as the first argument means keywords. */
  mayBeKeywords?: string;
  /** What follows once the keywords are in their variables. `store` stores them on `self`, and returns it. */
  afterKeywords(store: string): string;
}

/** In the function for keywords: the way out to the general constructor. */
export const TO_GENERAL = 'return general(target,self,keywords);';

/** An expression: the field's value, or else a copy of its default. */
export function orDefault({ entry, at, value }: Term): string {
  if (entry.required) return value;
  const kind = mutableKind(entry.default);
  const copy = kind ? js`clone(default${at})` : js`default${at}`;
  return js`${value} !== undefined ? ${value} : ${kind === 'Array' && js`!default${at}.length ? [] :`} ${copy}`;
}

export function generateConstructor(shape: Shape, derivation?: Derivation): Class | undefined {
  const { fields, storage, mailbox, blank } = shape;
  const terms = termsOf(shape);
  const positional = terms.filter((term) => isPositional(term.entry));
  const parameters = positional.length ? positional.map((term) => term.value) : ['keywords'];
  const [first] = parameters;
  const required = fields.filter((entry) => entry.required);
  const { rest = terms, watched = parameters, mayBeKeywords = 'count===1' } = derivation ?? {};
  const scope: Dict = {
    ...{ mailbox, blank, clone, lock: storage.lock, ...derivation?.scope },
    explain: (self: Value, error: unknown) => storingError(shape, self, error),
    anyKw: (...args: unknown[]) => args.some(keywordsIn),
    general: (target: Class, self: Value, ...args: unknown[]) =>
      keepingRoom(shape, self, () => construct(shape, target, self, args)),
  };
  for (const { entry, at } of terms) if (!entry.required) scope[`default${at}`] = entry.default;

  const store = (self: string): string => {
    const stores =
      shape.initializer?.sourceFor(self, scope) ??
      rest.map((term) => assignment(self, term, orDefault(term)));
    // Checked fields find a lone getter by themselves.
    const explained = js`try { ${stores} } catch (error) { throw explain(${self}, error); }`;
    return js`
      ${shape.initializer?.fastCopy || storage.tuple ? stores : explained}
      ${storage.lock && js`lock(${self});`}`;
  };

  // Compiled on first use, since a class is often built in one way only.
  scope.compileKeywords = (Base: Class, isUnusual: unknown): unknown => {
    const stored = js`${store('self')} return self;`;
    const source = js`
      return function byKeywords(target, self, keywords) {
        if (mailbox.claim !== undefined) ${TO_GENERAL}
        ${terms.map(({ value }) => js`let ${value};`)}
        ${readKeywords(shape, TO_GENERAL, required.length === terms.length)}
        if (found < ${required.length}) ${TO_GENERAL}
        ${derivation?.afterKeywords(stored) ?? stored}
      };`;
    return compile(shape, { ...scope, Base, isUnusual }, source) ?? scope.general;
  };

  const self = derivation ? 'undefined' : 'this';
  const source = js`
    function isUnusual(count, ${watched.join()}) {
      return (
        mailbox.claim !== undefined ||
        count < ${required.every(isPositional) ? required.length : Infinity} ||
        count > ${positional.length} ||
        ${mayBeKeywords} && isPlain(${first}) ||
        (${watched.map((name) => js`typeof ${name} === "function"`).join('||')}) && anyKw(${watched.join()})
      );
    }
    let byKeywords = (...args) => (byKeywords = compileKeywords(Base, isUnusual))(...args);
    class Base ${derivation?.heritage} {
      constructor(${parameters.join()}) {
        if (isUnusual(arguments.length, ${watched.join()})) {
          if (${first} === blank) {
            ${derivation?.startBlank}
            return;
          }
          return arguments.length === 1
            ? byKeywords(new.target, ${self}, ${first})
            : general(new.target, ${self}, ...arguments);
        }
        ${terms.map(({ entry, value }) => !isPositional(entry) && js`let ${value};`)}
        ${derivation?.start}
        ${store('this')}
      }
    }
    return Base;`;
  return compile<Class>(shape, scope, source);
}

/** The constructor of a class that has no parent. */
export const fastConstructor = (shape: Shape): Class | undefined =>
  shape.options.positionalOnly || shape.passOn ? undefined : generateConstructor(shape);
