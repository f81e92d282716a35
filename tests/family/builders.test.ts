import {
  BareFields,
  classSealer,
  compare,
  ComparableMixin,
  ConvertibleFields,
  ConvertibleMixin,
  equals,
  factory,
  field,
  Fields,
  fieldsOf,
  FrozenFields,
  hash,
  kw,
  makeInit,
  mix,
  Namespace,
  PrintableMixin,
  RegexValidate,
  repr,
  SlotsFields,
  slotsSealer,
  tupleSealer,
} from 'fieldchain';
import { inspect } from 'node:util';
import { faults, refusal } from '../support/errors';

const membersOf = (record) =>
  ['equals', 'compare', 'hashCode', 'lt', 'copy', 'asDict', 'asTuple'].filter(
    (name) => name in record,
  );

describe('builders', () => {
  test('FrozenFields', () => {
    const money = FrozenFields.amount.currency(1, 'EUR').copy({ amount: 2 });
    expect([Object.isFrozen(money), String(money)]).toEqual([
      true,
      "FieldsBase(amount=2, currency='EUR')",
    ]);
  });

  test('SlotsFields', () => {
    class Page extends SlotsFields.url {
      static slots = ['cache'];
    }
    class Post extends Page {
      static slots = ['draft', 'url'];
    }
    const post = Object.assign(new Post('a'), { url: 'b', cache: 1, draft: 2 });
    expect([Object.isSealed(post), post.cache, post.draft, { ...post }]).toEqual([
      true,
      1,
      2,
      { url: 'b' },
    ]);
    expect(() => (new Page('a').draft = 1)).toThrow('not extensible');
    Page.slots = 'cache';
    expect(refusal(() => new Page('a'))).toBe(
      "Page: slots is not a list. Write static slots = ['cache'].",
    );
  });

  test('BareFields', () => {
    const bare = BareFields.a.b(1, 2);
    expect([membersOf(bare), String(bare), repr(bare)]).toEqual([
      [],
      '[object Object]',
      'FieldsBase(a=1, b=2)',
    ]);
    expect(equals(bare, BareFields.a.b(1, 2))).toBe(false);
  });

  test('ConvertibleFields', () => {
    const record = ConvertibleFields.a.b(1, 2);
    expect([record.asDict, record.asTuple]).toStrictEqual([{ a: 1, b: 2 }, [1, 2]]);
    expect(ConvertibleFields.asDict.b(1, 2).asDict).toBe(1);
  });

  test('each mixin gives its behaviour alone, over the named fields', () => {
    const [compared, printed, converted] = [ComparableMixin, PrintableMixin, ConvertibleMixin].map(
      (mixin) =>
        class Own extends mixin.a {
          constructor(a, b) {
            super();
            Object.assign(this, { a, b });
          }
        },
    );
    expect(membersOf(new compared())).toEqual(['equals', 'compare', 'hashCode', 'lt']);
    expect([
      new compared(1, 2).equals(new compared(1, 3)),
      new compared(1).equals(new compared(2)),
    ]).toEqual([true, false]);
    expect([membersOf(new printed()), String(new printed(1, 2))]).toEqual([[], 'Own(a=1)']);
    expect([membersOf(new converted()), new converted(1, 2).asDict]).toEqual([
      ['asDict', 'asTuple'],
      { a: 1 },
    ]);
  });

  test('RegexValidate matches from the start', () => {
    class Code extends RegexValidate.a(/[a-z]+/gi).b('\\d') {}
    expect([new Code('Ab1', '1x'), new Code('Ab1', '1x')].map((code) => code.a)).toEqual([
      'Ab1',
      'Ab1',
    ]);
    expect(faults(() => new Code('1a', 1))).toEqual([
      'a: must match /[a-z]+/giy',
      'b: must match /\\d/y',
    ]);
    for (const chain of [RegexValidate.a, RegexValidate.a(1), RegexValidate.a('(')]) {
      expect(refusal(() => new chain())).toMatch(
        /^RegexValidate.a: field 'a' needs a valid pattern/,
      );
    }
  });

  test('Namespace', () => {
    const bag = new Namespace({ b: 2, a: 1 });
    expect([String(bag), inspect(bag), String(new Namespace())]).toEqual([
      'Namespace(a=1, b=2)',
      'Namespace(a=1, b=2)',
      'Namespace()',
    ]);
    const other = Object.assign(new Namespace({ a: 1 }), { b: 2 });
    expect([bag.equals(other), bag.hashCode() === hash(other)]).toEqual([true, true]);
    expect(
      [new Namespace({ a: 1, c: 2 }), new Namespace({ a: 1 }), { a: 1, b: 2 }].some((that) =>
        bag.equals(that),
      ),
    ).toBe(false);
    expect(new Namespace(JSON.parse('{"__proto__":{"a":1}}')).a).toBeUndefined();
    expect(refusal(() => new Namespace({ equals: 1 }))).toBe(
      "Namespace: other code calls 'equals' by protocol. Rename it.",
    );
    expect(refusal(() => new Namespace(1))).toBe('Namespace: got number. Pass a plain object.');
  });
});

describe('sealer options', () => {
  const sealed = (options, sealer = classSealer) =>
    class C extends factory(sealer, options).a._b(2) {};

  test('base', () => {
    class Base {
      static kind = 'base';
      #count = 1;
      get count() {
        return this.#count;
      }
    }
    const C = sealed({ base: Base });
    expect([new C(1).copy({ a: 2 }).count, new C(1) instanceof Base, C.kind]).toEqual([
      1,
      true,
      'base',
    ]);
    for (const base of [sealed({}), 1])
      expect(refusal(() => sealed({ base }))).toMatch(
        /as base. Pass a class, or for a record use extend.$/,
      );
  });

  test('kwOnly', () => {
    const C = sealed({ kwOnly: true });
    expect(String(new C({ a: 1 }).copy({ _b: {} }))).toBe('C(a=1, _b={})');
    expect(refusal(() => new C(1))).toBe(
      "C: got 1 positional arguments but takes 0. Pass the rest by keyword. Missing 'a'. Pass it.",
    );
    expect(new (factory(classSealer, { kwOnly: true }).a(1).b)({ b: 2 }).a).toBe(1);
  });

  test('positionalOnly', () => {
    const C = sealed({ positionalOnly: true });
    expect(String(new C({ _b: 1 }).copy({ _b: 3 }))).toBe('C(a={_b: 1}, _b=3)');
    expect(refusal(() => new C(1, kw({ _b: 1 })))).toBe(
      "C: '_b' is positional-only. Pass it by position.",
    );
  });

  test('publicOnly', () => {
    const C = sealed({ publicOnly: true });
    expect([String(new C(1)), JSON.stringify(new C(1)), new C(1).equals(new C(1, 3))]).toEqual([
      'C(a=1)',
      '{"a":1}',
      false,
    ]);
    expect(String(factory(classSealer, { publicOnly: true }).a(1)._key('secret'))).toBe(
      'Fields.a(1)._key(...)',
    );
  });

  test('curly', () => expect(String(new (sealed({ curly: true }))(1))).toBe('C({a: 1, _b: 2})'));

  test('equalsDict', () => {
    const C = sealed({ equalsDict: true });
    const dict = { _b: 2, a: 1 };
    expect([
      new C(1).equals(dict),
      equals([dict], [new C(1)]),
      new C(1).hashCode() === hash(dict),
    ]).toEqual([true, true, true]);
    expect([
      new C(2).equals(dict),
      new C(1).equals({ ...dict, c: 1 }),
      new C(1).equals({ a: 1, c: 2 }),
    ]).toEqual([false, false, false]);
    expect([compare(new C(1), dict), compare(new C(1), new C(2))]).toEqual([0, -1]);
  });

  test('go to slotsSealer and tupleSealer too', () => {
    expect(Object.isFrozen(new (sealed({ frozen: true }, slotsSealer))(1))).toBe(true);
    expect(String(new (sealed({ kwOnly: true, curly: true }, tupleSealer))({ a: 1 }))).toBe(
      'C({a: 1, _b: 2})',
    );
    expect(refusal(() => sealed({ base: Date }, tupleSealer))).toBe(
      "Fields.a._b: a tuple cannot set 'base'. Use classSealer.",
    );
    expect(refusal(() => sealed({ initializer: false }, tupleSealer))).toContain("'initializer'");
  });
});

describe('a custom sealer', () => {
  const initSealer = (fields) => {
    const init = makeInit(fields);
    return class {
      constructor(...args) {
        init(this, args);
      }
    };
  };

  test('runs once per link, on the entries and the options', () => {
    const sealer = jest.fn(classSealer);
    const link = factory(sealer, { table: 't' }).a.b(1);
    expect(new link(1).equals(new link(1))).toBe(true);
    expect(sealer.mock.calls).toEqual([[fieldsOf(link), { table: 't' }]]);
  });

  test('binds and checks through makeInit', () => {
    class Row extends factory(initSealer)
      .a(field({ convert: Number }))
      .b(2) {}
    expect({ ...new Row({ a: '1' }) }).toEqual({ a: 1, b: 2 });
    expect(fieldsOf(new Row(1))).toEqual(fieldsOf(Row));
    expect(fieldsOf(Row).map((entry) => entry.name)).toEqual(['a', 'b']);
    expect(refusal(() => new Row())).toBe("Row: missing 'a'. Pass it.");
  });

  test('checks the fields of a mix, in either order', () => {
    const Positive = factory(
      (fields) =>
        class extends initSealer(fields) {
          constructor(...args) {
            super(...args);
            if (this.a < 0) throw new RangeError('negative');
          }
        },
    );
    for (const parts of [
      [Positive.a, Fields.a.b(1)],
      [Fields.a.b(1), Positive.a],
    ]) {
      const Mixed = mix(...parts);
      expect({ ...new Mixed({ a: { a: -1 } }) }).toEqual({ a: { a: -1 }, b: 1 });
      expect(() => new Mixed(-1)).toThrow('negative');
    }
  });

  test('must be a function that returns a class', () => {
    expect(refusal(() => factory({}))).toBe(
      'factory: got Object and Object. Pass a sealer, then its options.',
    );
    expect(refusal(() => factory(classSealer, 1))).toContain('got function and number');
    expect(refusal(() => new (factory(() => 1).a)())).toBe(
      'Fields.a: its sealer returned number. Return a class.',
    );
  });
});

test('a base is a class, and gets arguments only from a mixin', () => {
  class Spy {
    constructor(...args) {
      this.args = args;
    }
  }
  expect(new (factory(classSealer, { base: Spy }).a)(1).args).toEqual([]);
  expect(new (factory(classSealer, { base: Spy, initializer: false }).a)(1).args).toEqual([1]);
  expect(refusal(() => new (factory(classSealer, { base: () => {} }).a)(1))).toMatch(
    /as base\. Pass a class/,
  );
  expect(refusal(() => new (factory(() => () => {}).a)(1))).toMatch(/its sealer returned function/);
});

test('copy comes with equality or with printing', () => {
  for (const option of ['comparable', 'printable']) {
    expect(new (factory(classSealer, { [option]: false }).a)(1).copy({ a: 2 }).a).toBe(2);
  }
  expect(String(new (factory(classSealer, { printable: false }).a)(1))).toBe('[object Object]');
});

test('a slot that names a field leaves its value', () => {
  class Page extends SlotsFields.url {
    static slots = ['url'];
  }
  expect({ ...new Page('/') }).toEqual({ url: '/' });
});

test('RegexValidate takes a sticky pattern, and refuses what is no pattern', () => {
  expect(new (RegexValidate.code(/a/y))('ab').code).toBe('ab');
  expect(refusal(() => new (RegexValidate.code({ flags: '' }))('a'))).toMatch(
    /needs a valid pattern/,
  );
});
