// V8 makes an array of a subclass quickly only where that class is a constant, and else takes six times as long.
// So each class gets a function that makes its arrays.
import type { Shape } from '../class/shape.js';
import { type Class, memoize } from '../value/protocol.js';
import { generateConstructor, storeSource } from './constructor.js';
import { compile, js, listed, termsOf } from './source.js';

const MAKE = /* @__PURE__ */ Symbol();

export function fastTupleConstructor(shape: Shape): Class | undefined {
  const terms = termsOf(shape);
  // A class gets its function before it is `CLEARED`, so no such class inherits its parent's.
  const learn = memoize((Type: Class) => {
    const source = js`
      // V8 always inlines so small a function, and then sees through its list, as it would not through a literal.
      const make = (...items) => construct(Array, items, Type);
      return (${listed(terms)}) => make(${listed(terms)});`;
    const value = compile(shape, { construct: Reflect.construct, Array, Type }, source);
    Reflect.defineProperty(Type, MAKE, { value, configurable: true });
    return value;
  });
  // The first item comes later. So it is not taken for a length, and V8 picks no layout for numbers, which is slow to freeze.
  const items = !shape.initializer && js`null, ${listed(terms.slice(1))}`;
  const rest = terms.filter(({ entry, at }) => !at || !entry.required);
  return generateConstructor(shape, {
    scope: { MAKE, learn, Array },
    heritage: 'extends Array',
    start: (first) => js`
      const self = new.target[CLEARED] === new.target ? new.target[MAKE]() : learn(new.target)();
      if (${first} === blank) return self;`,
    body: (scope) => js`
      const self = new.target[MAKE](${items});
      ${storeSource(shape, 'self', scope, rest)}
      return self;`,
  });
}
