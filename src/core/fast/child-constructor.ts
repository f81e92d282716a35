// Generated constructors that call a parent's.
import { markKeywords } from '../class/bind.js';
import { MISSING } from '../class/blueprint.js';
import { callerOf } from '../class/caller.js';
import { isClassSyntax } from '../class/class-source.js';
import { type Shape, SHAPE, shapeOfClass } from '../class/shape.js';
import { countOfArguments, isBuiltDirectly } from '../class/user-code.js';
import { type Class, type Dict, ownerOf } from '../value/protocol.js';
import { type Derivation, generateConstructor, storeSource } from './constructor.js';
import { argumentsSource } from './quick-call.js';
import { compile, js, listed, termsOf } from './source.js';

/** For a class that stores every field itself, on a blank instance from its parent. A tuple gets its length at once. */
function blankDerivation({ inheritance, storage, fields }: Shape): Derivation {
  const { parent } = inheritance!;
  const parentBlank = shapeOfClass(parent)?.blank;
  const args = parentBlank ? 'parentBlank' : js`${storage.tuple && fields.map(() => 'undefined,')}`;
  return { scope: { parent, parentBlank }, args, blankArgs: args };
}

export const fastBlankConstructor = (shape: Shape): Class | undefined =>
  generateConstructor(shape, blankDerivation(shape));

/** For a child whose parent stores the first `count` fields. */
export function fastChildConstructor(shape: Shape, count: number): Class | undefined {
  const terms = termsOf(shape);
  if (shape.positional[count - 1] !== count - 1) return undefined;
  return generateConstructor(shape, {
    ...blankDerivation(shape),
    args: listed(terms.slice(0, count)),
    rest: terms.slice(count),
    misreads: count === 1 && 'isPlain(value0)',
  });
}

/** For a class whose fields are all stored when the constructor of `part` reaches `super()`, as `constructParent` does it. */
export function fastClaimingConstructor(shape: Shape, part: Class): Class | undefined {
  const { shape: inner, body, normalizes, takesKeywords, mailbox: innerMailbox } = callerOf(part);
  const sealed = ownerOf(part.prototype, SHAPE)!.constructor as Class;
  const takesAll = (body?.arity ?? Infinity) >= countOfArguments(inner);
  if (
    takesKeywords ||
    !takesAll ||
    inner.passOn ||
    !isClassSyntax(part) ||
    !isBuiltDirectly(sealed)
  )
    return undefined;
  const terms = termsOf(shape);
  const passed = termsOf(inner).map((term) => ({
    ...term,
    value: `value${shape.indexes.get(term.entry.name)}`,
  }));
  const [statements, args] = argumentsSource(inner, passed);
  const scope: Dict = { part, sealed, inner, innerMailbox, markKeywords, MISSING };
  const source = js`
    function takeOver(target, self, arrived) {
      let { ${listed(terms)} } = this;
      ${passed.map(({ entry, at, value }) => js`if (${normalizes && entry.init !== false && 'true ||'} arrived[${at}] !== undefined || ${at} in arrived) ${value} = arrived[${at}];`)}
      ${terms.map(({ value }) => js`if (${value} === MISSING) ${value} = undefined;`)}
      innerMailbox.claim = undefined;
      self ??= Reflect.construct(sealed, [inner.blank], target);
      ${storeSource(shape, 'self', scope)}
      return self;
    }
    const given = [];
    return function callParent(target, ${listed(terms)}) {
      ${statements}
      const outer = innerMailbox.claim;
      innerMailbox.claim = { prototype: target.prototype, takeOver, given, ${listed(terms)} };
      try {
        return Reflect.construct(part, [${args}], target);
      } finally {
        innerMailbox.claim = outer;
      }
    };`;
  const callParent = compile(shape, scope, source);
  const derivation = blankDerivation(shape);
  return generateConstructor(shape, {
    ...derivation,
    scope: { ...derivation.scope, callParent, MISSING },
    misreads: inner.positional.length === 1 && js`isPlain(${passed[inner.positional[0]!]!.value})`,
    handOver: (target) => js`return callParent(${target}, ${listed(terms)});`,
  });
}

export function fastTupleConstructor(shape: Shape): Class | undefined {
  if (shape.initializer || !shape.fields.length) return fastBlankConstructor(shape);
  // The values go to `Array`, with `null` for the first. That cannot be taken for a length, and it
  // keeps V8 from a layout for numbers that is slow to freeze.
  const terms = termsOf(shape);
  return generateConstructor(shape, {
    ...blankDerivation(shape),
    args: js`null, ${listed(terms.slice(1))}`,
    rest: terms.filter(({ entry, at }) => !at || !entry.required),
  });
}
