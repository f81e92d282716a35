// When code is generated. The setup of these tests fails any whose generated code does not compile.
import * as library from 'fieldchain';

const { extend, field, fromDict, mix, Struct, tag } = library;

/** Uses every path of a class that needs no arguments. */
function useFully(Type) {
  const records = [0, 1, 2].flatMap(() => [new Type(), new Type({}), fromDict(Type, {})]);
  expect(() => new Type({ stray: 1 })).toThrow("unknown keyword 'stray'");
  expect(() => records[0].copy({ stray: 1 })).toThrow("unknown keyword 'stray'");
  expect(() => fromDict(Type, 1)).toThrow('expected an');
  for (const record of records) {
    expect([record.copy({}).equals(records[0]), record.compare(records[0])]).toEqual([true, 0]);
    expect(record.hashCode()).toBe(records[0].hashCode());
    expect(fromDict(Type, JSON.parse(JSON.stringify(record))).equals(record)).toBe(true);
  }
}

const withConstructor = (Base) =>
  class extends Base {
    constructor(...args) {
      super(...args);
    }
  };

// Each of these leaves empty some list that generated source is written from.
const ONLY_FIELDS = {
  tag: () => tag('a'),
  derived: () => field({ derive: () => 1 }),
  lazy: () => field({ factory: () => 1, lazy: true }),
  hidden: () => field({ default: 1, hidden: true }),
  'keyword-only': () => field({ default: 1, kwOnly: true }),
  constant: () => field({ default: 1, init: false }),
  uncompared: () => field({ default: 1, compare: false }),
  rest: () => field(library.dictOf(Number), { rest: true }),
};

describe.each([true, false])('frozen: %p', (frozen) => {
  test.each(['no', ...Object.keys(ONLY_FIELDS)])('a class with %s field is generated', (sort) => {
    const define = () => Struct(sort === 'no' ? {} : { only: ONLY_FIELDS[sort]() }, { frozen });
    for (const Base of [
      define(),
      withConstructor(define()),
      Struct({}, { extends: define() }),
      Struct({}, { extends: withConstructor(define()) }),
      extend(define()).more(0),
      mix(define(), class {}),
    ]) {
      useFully(class extends Base {});
      useFully(class extends Base {});
    }
  });
});

test.each(['classSealer', 'slotsSealer', 'tupleSealer'])('%s takes no fields', (sealer) =>
  useFully(library[sealer]([])),
);

describe('after `new Function` has thrown once', () => {
  /** How often a new copy of the library asks for code again. */
  function attemptsAfter(error) {
    let Fields;
    jest.isolateModules(() => ({ Fields } = jest.requireActual('../../../src/index')));
    const real = Function;
    let attempts = 0;
    globalThis.Function = new Proxy(real, {
      construct(target, args) {
        if (!attempts++) throw error;
        return new target(...args);
      },
    });
    try {
      expect(`${Fields.a.b(1, 2)} ${Fields.c.d(3, 4)}`).toBe(
        'FieldsBase(a=1, b=2) FieldsBase(c=3, d=4)',
      );
    } finally {
      globalThis.Function = real;
    }
    return attempts - 1;
  }

  test.each([new SyntaxError('Unexpected token'), new RangeError('Maximum call stack size')])(
    'a fault of one source leaves generation on: %s',
    (error) => expect(attemptsAfter(error)).toBe(1),
  );

  test.each([new EvalError('Refused'), new TypeError('Cannot eval'), new Error('Blocked by CSP')])(
    'a refusal turns it off: %s',
    (error) => expect(attemptsAfter(error)).toBe(0),
  );
});
