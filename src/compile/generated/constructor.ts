// A constructor for calls by position alone or by keywords alone. All but the stores live in
// functions beside it, because V8 inlines only small ones. `arguments` is spread only off the common
// paths, because Bun allocates it then.
import { isPositional } from '../../shape/entry.js';
import { construct } from '../../construct/construct.js';
import { keywordsIn } from '../../construct/kw.js';
import { shapeOfClass, type Shape } from '../../shape/shape.js';
import { clone, mutableKind } from '../../value/clone.js';
import type { Class, Dict, Value } from '../../value/protocol.js';
import { readKeywords } from './keywords.js';
import { keepingRoom } from './layout.js';
import { compile, js, listed, termsOf, type Term } from './source.js';

/** How the constructor of a class with a parent begins. */
export interface Derivation {
  parent: Class;
  /** Source that calls `super`. */
  start: string;
  /** The fields that are still to be stored after that. */
  rest: Term[];
  /** Whether the parent gets a lone argument, which it would read as keywords if it were plain. */
  passesOne?: boolean;
  /** How many leading arguments the parent is sure to look at for a misplaced `kw()`. */
  screened?: number;
}

/** An expression: the field's value, or else a copy of its default. */
export function orDefault({ entry, at, value }: Term): string {
  if (entry.required) return value;
  const kind = mutableKind(entry.default);
  const copy = kind ? js`clone(default${at})` : js`default${at}`;
  return js`${value} !== undefined ? ${value} : ${kind === 'Array' && js`!default${at}.length ? [] :`} ${copy}`;
}

export function generateConstructor(shape: Shape, derivation?: Derivation): Class | undefined {
  const { fields, storage, mailbox } = shape;
  const terms = termsOf(shape);
  const { parent, start, rest = terms, passesOne, screened = 0 } = derivation ?? {};
  const parentBlank = shapeOfClass(parent)?.blank;
  const scope: Dict = {
    parent,
    mailbox,
    blank: shape.blank,
    parentBlank,
    clone,
    lock: storage.lock,
    anyKw: (...args: unknown[]) => args.some(keywordsIn),
    general: (target: Class, self: Value, ...args: unknown[]) =>
      keepingRoom(shape, self, () => construct(shape, target, self, args)),
  };
  for (const { entry, at } of terms) if (!entry.required) scope[`default${at}`] = entry.default;

  function store(self: string): string {
    const checked = shape.engine?.store(shape, self);
    Object.assign(scope, checked?.scope);
    return js`
      ${checked?.source ?? rest.map((term) => js`${self}${term.key} = ${orDefault(term)};`)}
      ${storage.lock && js`lock(${self});`}`;
  }

  const positional = terms.filter((term) => isPositional(term.entry));
  const parameters = positional.length ? positional.map((term) => term.value) : ['keywords'];
  const [first] = parameters;
  const all = parameters.join();
  const required = fields.filter((entry) => entry.required);
  const fewest = required.every(isPositional) ? required.length : Infinity;

  // To look again at what the parent looks at would take a wide class past what V8 inlines.
  const watched = parameters.filter((_, at) => !at || at >= Math.min(screened, fewest - 1));

  // Compiled on first use, since a class is often built in one way only.
  scope.compileKeywords = (Base: Class, isUnusual: unknown): unknown => {
    const general = 'return general(target,self,keywords);';
    const finish = parent
      ? js`
        if (isUnusual(${terms.length}, ${watched.join()})) ${general}
        return Reflect.construct(Base, [${all}], target);`
      : js`${store('self')} return self;`;
    const source = js`
      return function (target, self, keywords) {
        if (mailbox.claim !== undefined) ${general}
        let ${listed(terms)};
        ${readKeywords(shape, general, required.length === terms.length)}
        if (found < ${required.length}) ${general}
        ${finish}
      };`;
    return compile(shape, { ...scope, Base, isUnusual }, source) ?? scope.general;
  };

  const self = parent ? 'undefined' : 'this';
  const source = js`
    function isUnusual(count, ${watched.join()}) {
      return (
        mailbox.claim !== undefined ||
        count < ${fewest} ||
        count > ${positional.length} ||
        ${!passesOne && js`count === 1 &&`} isPlain(${first}) ||
        (${watched.map((name) => js`typeof ${name} === "function"`).join('||')}) && anyKw(${watched.join()})
      );
    }
    let byKeywords = (...args) => (byKeywords = compileKeywords(Base, isUnusual))(...args);
    class Base ${parent && 'extends parent'} {
      constructor(${all}) {
        if (isUnusual(arguments.length, ${watched.join()})) {
          if (${first} === blank) return ${parent && js`super(${parentBlank ? 'parentBlank' : terms.map(() => 'undefined,')})`};
          return arguments.length === 1
            ? byKeywords(new.target, ${self}, ${first})
            : general(new.target, ${self}, ...arguments);
        }
        ${terms.map(({ entry, value }) => !isPositional(entry) && js`let ${value};`)}
        ${start}
        ${store('this')}
      }
    }
    return Base;`;
  return compile<Class>(shape, scope, source);
}

/** The constructor of a class that has no parent. */
export const fastConstructor = (shape: Shape): Class | undefined =>
  shape.options.positionalOnly || shape.options.initializer === false
    ? undefined
    : generateConstructor(shape);
