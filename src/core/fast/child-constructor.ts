// Generated constructors that call a parent's.
import { takesAnyCall } from '../class/blueprint.js';
import { shapeOfClass, type Shape } from '../class/shape.js';
import { isAllGenerated } from '../class/user-code.js';
import type { Class } from '../value/protocol.js';
import { generateConstructor, TO_GENERAL, type Derivation } from './constructor.js';
import { js, listed, termsOf } from './source.js';

/** The call of `super` that gives an instance with no fields. A tuple gets its length at once. */
function startBlank(shape: Shape): string {
  const { parent } = shape.inheritance!;
  if (shapeOfClass(parent)) return 'super(parentBlank);';
  return js`super(${shape.storage.tuple && shape.fields.map(() => 'undefined,')});`;
}

const derivationOf = (shape: Shape): Pick<Derivation, 'scope' | 'heritage' | 'startBlank'> => {
  const { parent } = shape.inheritance!;
  const scope = { parent, parentBlank: shapeOfClass(parent)?.blank };
  return { scope, heritage: 'extends parent', startBlank: startBlank(shape) };
};

/** For a class that stores every field itself, on a blank instance from its parent. */
export function fastBlankConstructor(shape: Shape): Class | undefined {
  if (shape.options.positionalOnly || shape.passOn) return undefined;
  return generateConstructor(shape, {
    ...derivationOf(shape),
    start: startBlank(shape),
    afterKeywords: (store) => js`self = Reflect.construct(Base, [blank], target); ${store}`,
  });
}

/** How the constructor of a class begins, whose parent gets some of the fields. */
interface Beginning extends Pick<Derivation, 'start' | 'rest'> {
  /** Whether the parent gets a lone argument, which it would read as keywords if it were plain. */
  passesOne?: boolean;
  /** How many leading arguments the parent is sure to look at for a misplaced `kw()`. */
  screened?: number;
}

function generatePassing(
  shape: Shape,
  { start, rest, passesOne, screened = 0 }: Beginning,
): Class | undefined {
  const terms = termsOf(shape);
  const lastRequired = terms.filter(({ entry }) => entry.required).length - 1;
  // To look again at what the parent looks at would take a wide class past what V8 inlines.
  const watched = terms.filter(({ at }) => !at || at >= Math.min(screened, lastRequired));
  return generateConstructor(shape, {
    ...derivationOf(shape),
    start,
    rest,
    watched: terms.length ? watched.map((term) => term.value) : undefined,
    mayBeKeywords: passesOne ? 'true' : 'count===1',
    afterKeywords: () => js`
      if (isUnusual(${terms.length}, ${listed(watched)})) ${TO_GENERAL}
      return Reflect.construct(Base, [${listed(terms)}], target);`,
  });
}

/** For a child whose parent stores the first `count` fields. */
export function fastChildConstructor(shape: Shape, count: number): Class | undefined {
  if (!takesAnyCall(shape)) return undefined;
  const terms = termsOf(shape);
  return generatePassing(shape, {
    start: js`super(${listed(terms.slice(0, count))});`,
    rest: terms.slice(count),
    passesOne: count === 1,
    screened: count && isAllGenerated(shape.inheritance!.parent) ? count - 1 : 0,
  });
}

export function fastTupleConstructor(shape: Shape): Class | undefined {
  if (shape.initializer || !takesAnyCall(shape) || !shape.fields.length)
    return fastBlankConstructor(shape);
  // The values go to `Array`, with `null` for the first. That cannot be taken for a length, and it
  // keeps V8 from a layout for numbers that is slow to freeze.
  const terms = termsOf(shape);
  return generatePassing(shape, {
    start: js`super(null, ${listed(terms.slice(1))});`,
    rest: terms.filter(({ entry, at }) => !at || !entry.required),
  });
}
