// Generated constructors that call a parent's.
import { takesAllForms, type Shape } from '../../shape/shape.js';
import { isAllGenerated } from '../../construct/user-constructor.js';
import type { Class } from '../../value/protocol.js';
import { generateConstructor } from './constructor.js';
import { js, listed, termsOf } from './source.js';

/**
 * For `extend` and `mix`. The parent stores the first `count` fields. From index `trusted` on, its
 * constructor is not known to pass them on, so they are checked afterwards.
 */
export function fastChildConstructor(
  shape: Shape,
  parent: Class,
  count = 0,
  trusted = count,
): Class | undefined {
  if (!takesAllForms(shape)) return undefined;
  const terms = termsOf(shape);
  const checks = terms.slice(trusted, count).map(
    ({ key, value }) => js`
      if (this${key} !== ${value} && ${value} !== undefined && !is(this${key}, ${value}))
        return general(new.target, undefined, ...arguments);`,
  );
  return generateConstructor(shape, {
    parent,
    start: js`super(${listed(terms.slice(0, count))}); ${checks}`,
    rest: terms.slice(count),
    passesOne: count === 1,
    screened: count && isAllGenerated(parent) ? count - 1 : 0,
  });
}

export function fastTupleConstructor(shape: Shape): Class | undefined {
  const parent = Array as unknown as Class;
  if (shape.initializer || !takesAllForms(shape)) return fastChildConstructor(shape, parent);
  // The values go to `Array`, with `null` for the first. That cannot be taken for a length, and it
  // keeps V8 from a layout for numbers that is slow to freeze.
  const terms = termsOf(shape);
  return generateConstructor(shape, {
    parent,
    start: js`super(null, ${listed(terms.slice(1))});`,
    rest: terms.filter(({ entry, at }) => !at || !entry.required),
  });
}
