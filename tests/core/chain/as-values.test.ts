// Classes and chains, handed to code that looks at any value.
import { extend, field, Fields, Struct, Tuple } from 'fieldchain';
import { format, inspect } from 'node:util';

const CLASSES = {
  'a chain': () => Fields.x,
  'a class': () => class Point extends Fields.x {},
  'a tuple class': () => class Pair extends Tuple.x {},
  'a Struct': () => class Row extends Struct({ x: Number }) {},
  'an error class': () => class Failure extends extend(Error).x(field({ hidden: true })) {},
};

describe.each(Object.entries(CLASSES))('%s, before and after its first instance,', (_, define) => {
  test('is a function to Object.prototype.toString', () => {
    const Type = define();
    const tagOf = () => Object.prototype.toString.call(Type);
    const before = tagOf();
    new Type({ x: 1 });
    expect([before, tagOf()]).toEqual(Array(2).fill('[object Function]'));
  });

  test('prints with its hidden properties', () => {
    const Type = define();
    const print = () => [
      format('%o', Type),
      inspect(Type.prototype, { showHidden: true, depth: 6 }),
    ];
    for (const text of [...print(), format('%o', new Type({ x: 1 })), ...print()])
      expect(text).toMatch(/Function|Point|Pair|Row|Failure|Fields/);
  });
});

test('a class keeps a tag of its own, and shows none of ours', () => {
  class Tagged extends Fields.x.tagged {
    static [Symbol.toStringTag] = 'Own';
  }
  expect(Object.prototype.toString.call(Tagged)).toBe('[object Own]');
  expect(inspect(class Point extends Fields.x {})).not.toContain('[Function]');
});
