// Generated constructors that call a parent's, and the part of a user's constructor that `assignFields` is.
import { isPositional } from '../class/blueprint.js';
import { callerOf } from '../class/caller.js';
import { isClassSyntax } from '../class/class-source.js';
import { type Build, SHAPE, type Shape, shapeOfClass } from '../class/shape.js';
import { isBuiltDirectly } from '../class/user-code.js';
import { type Class, type Dict, ownerOf, type Value } from '../value/protocol.js';
import {
  binderOf,
  clearMissing,
  type Derivation,
  generateConstructor,
  storeSource,
} from './constructor.js';
import { argumentsSource } from './quick-call.js';
import { compile, js, listed, termsOf, TO_GENERAL } from './source.js';

/** V8 turns this into a plain call of the constructor, but not if it is given an array literal. */
const newFor = (type: Class, target: Class, ...args: unknown[]): Value =>
  Reflect.construct(type, args, target);

/**
 * The parent gets `args`, and the `rest` of the fields are stored after that. By default it makes a blank instance.
 * `lone` is the parent's only argument, which it would read as keywords if it were plain.
 */
function derivationOf(
  shape: Shape,
  args?: string,
  rest = termsOf(shape),
  lone?: string | false,
): Derivation {
  const { parent, isDirect, isOrdinary } = shape.inheritance!;
  const parentBlank = shapeOfClass(parent)?.blank;
  const blank = parentBlank ? 'parentBlank' : '';
  // Such a parent runs no code of the user's, so its instance may come before the arguments are checked.
  const isInert = isDirect && !isOrdinary;
  return {
    scope: { parent, parentBlank, newFor },
    heritage: 'extends parent',
    start: (first) =>
      isInert
        ? js`const self = super(${blank}); if (${first} === blank) return;`
        : js`if (${first} === blank) return super(${blank}); let self;`,
    misreads: lone && js`|| isPlain(${lone})`,
    body: (scope) => js`super(${args ?? blank}); ${storeSource(shape, 'this', scope, rest)}`,
    afterBinding: isInert
      ? undefined
      : (scope) => js`
      ${lone && js`if (isPlain(${lone})) ${TO_GENERAL}`}
      ${clearMissing(termsOf(shape))}
      self = newFor(parent, target, ${args ?? blank});
      ${storeSource(shape, 'self', scope, rest)}
      return self;`,
  };
}

/** For a class that stores every field itself, on a blank instance from its parent. */
export const fastBlankConstructor = (shape: Shape): Class | undefined =>
  generateConstructor(shape, derivationOf(shape));

/** For a child whose parent stores the first `count` fields. */
export function fastChildConstructor(shape: Shape, count: number): Class | undefined {
  const terms = termsOf(shape);
  if (shape.positional[count - 1] !== count - 1) return undefined;
  const args = listed(terms.slice(0, count));
  return generateConstructor(
    shape,
    derivationOf(shape, args, terms.slice(count), count === 1 && args),
  );
}

/** `constructParent`, for a class whose fields are all stored when the constructor of `part` reaches `super()`. */
export function fastClaimingConstructor(shape: Shape, part: Class): Class | undefined {
  const { shape: inner, normalizes, takesAll } = callerOf(part);
  const sealed = ownerOf(part.prototype, SHAPE)!.constructor as Class;
  if (!takesAll || inner.passOn || !isClassSyntax(part) || !isBuiltDirectly(sealed))
    return undefined;
  const terms = termsOf(shape);
  const passed = termsOf(inner).map((term) => ({
    ...term,
    value: `value${shape.indexes.get(term.entry.name)}`,
  }));
  const [statements, args] = argumentsSource(passed, normalizes === 'keywords');
  const lone = inner.positional.length === 1 && passed[inner.positional[0]!]!.value;
  const scope: Dict = { part, sealed, newFor, general: shape.inheritance!.build };
  const source = js`
    const given = [];
    function takeOver(target, self, values) {
      let { finish, all, ${listed(terms)} } = this;
      ${passed.map(({ entry, at, value }) => js`${(!normalizes || entry.init === false) && js`if (${at} in values)`} ${value} = values[${at}];`)}
      mailbox.claim = undefined;
      self ??= newFor(sealed, target, blank);
      if (finish !== undefined) {
        ${terms.map(({ at, value }) => js`if (${value} !== MISSING) all[${at}] = ${value};`)}
        return finish(self, all);
      }
      ${clearMissing(terms)}
      ${storeSource(shape, 'self', scope)}
      return self;
    }
    function callParent(target, finish, all, ${listed(terms)}) {
      ${statements}
      const outer = mailbox.claim;
      mailbox.claim = { target, given, takeOver, finish, all, ${listed(terms)} };
      try {
        return newFor(part, target, ${args});
      } finally {
        mailbox.claim = outer;
      }
    }
    function build(target, all, finish, handover) {
      ${terms.map(({ at, value }) => js`const ${value} = ${at} in all ? all[${at}] : MISSING;`)}
      if (handover?.skipped ${lone && js`|| isPlain(${lone})`}) return general(target, all, finish, handover);
      return callParent(target, finish, all, ${listed(terms)});
    }
    return { callParent, build };`;
  const { callParent, build } =
    compile<{ callParent: unknown; build: Build }>(inner, scope, source) ?? {};
  if (build) shape.inheritance!.build = build;
  const derivation = derivationOf(shape, '', terms, lone);
  const absent = terms.map(({ entry, value }) => (isPositional(entry) ? value : 'MISSING'));
  return generateConstructor(shape, {
    ...derivation,
    scope: { ...derivation.scope, callParent },
    body: () => js`return callParent(new.target, undefined, undefined, ${absent.join()});`,
    afterBinding: () => js`
      ${lone && js`if (isPlain(${lone})) ${TO_GENERAL}`}
      return callParent(target, undefined, undefined, ${listed(terms)});`,
  });
}

/** `assignFields` for one class. */
export function fastAssign(shape: Shape): ((self: Value, args: unknown[]) => void) | undefined {
  const args = [...shape.positional, 0].map(
    (_, at) => js`, count > ${at} ? args[${at}] : undefined`,
  );
  const source = js`
    return function assign(self, args) {
      const count = args.length;
      bound(self.constructor, self, count ${args});
    };`;
  return shape.passOn ? undefined : compile(shape, { bound: binderOf(shape) }, source);
}
