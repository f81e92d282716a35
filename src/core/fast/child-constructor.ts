// Generated constructors that call a parent's.
import { takesAnyCall } from '../class/blueprint.js';
import { shapeOfClass, type Shape } from '../class/shape.js';
import { isAllGenerated } from '../class/user-code.js';
import type { Class } from '../value/protocol.js';
import { generateConstructor, TO_GENERAL, type Derivation } from './constructor.js';
import { js, listed, termsOf } from './source.js';

/** How the constructor of a class with a parent begins. */
interface Beginning extends Pick<Derivation, 'start' | 'rest'> {
  /** Whether the parent gets a lone argument, which it would read as keywords if it were plain. */
  passesOne?: boolean;
  /** How many leading arguments the parent is sure to look at for a misplaced `kw()`. */
  screened?: number;
}

function generateDerived(
  shape: Shape,
  { start, rest, passesOne, screened = 0 }: Beginning,
): Class | undefined {
  const { parent } = shape.inheritance!;
  const terms = termsOf(shape);
  const parentBlank = shapeOfClass(parent)?.blank;
  const lastRequired = terms.filter(({ entry }) => entry.required).length - 1;
  // To look again at what the parent looks at would take a wide class past what V8 inlines.
  const watched = terms.filter(({ at }) => !at || at >= Math.min(screened, lastRequired));
  return generateConstructor(shape, {
    scope: { parent, parentBlank },
    heritage: 'extends parent',
    start,
    startBlank: js`super(${parentBlank ? 'parentBlank' : terms.map(() => 'undefined,')})`,
    rest,
    watched: terms.length ? watched.map((term) => term.value) : undefined,
    mayBeKeywords: passesOne ? 'true' : 'count===1',
    afterKeywords: js`
      if (isUnusual(${terms.length}, ${listed(watched)})) ${TO_GENERAL}
      return Reflect.construct(Base, [${listed(terms)}], target);`,
  });
}

/**
 * For `extend` and `mix`. The parent stores the first `count` fields. From index `trusted` on, its
 * constructor is not known to pass them on, so they are checked afterwards.
 */
export function fastChildConstructor(shape: Shape, count = 0, trusted = count): Class | undefined {
  if (!takesAnyCall(shape)) return undefined;
  const terms = termsOf(shape);
  const checks = terms.slice(trusted, count).map(
    ({ key, value }) => js`
      if (this${key} !== ${value} && ${value} !== undefined && !is(this${key}, ${value}))
        return general(new.target, undefined, ...arguments);`,
  );
  return generateDerived(shape, {
    start: js`super(${listed(terms.slice(0, count))}); ${checks}`,
    rest: terms.slice(count),
    passesOne: count === 1,
    screened: count && isAllGenerated(shape.inheritance!.parent) ? count - 1 : 0,
  });
}

export function fastTupleConstructor(shape: Shape): Class | undefined {
  if (shape.initializer || !takesAnyCall(shape) || !shape.fields.length)
    return fastChildConstructor(shape);
  // The values go to `Array`, with `null` for the first. That cannot be taken for a length, and it
  // keeps V8 from a layout for numbers that is slow to freeze.
  const terms = termsOf(shape);
  return generateDerived(shape, {
    start: js`super(null, ${listed(terms.slice(1))});`,
    rest: terms.filter(({ entry, at }) => !at || !entry.required),
  });
}
