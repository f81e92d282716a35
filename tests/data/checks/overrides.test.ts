// The user's getters and setters with the names of fields.
import { extend, field, Fields, fromDict, FrozenFields, Struct, tag, Tuple } from 'fieldchain';
import { COMPILERS } from '../../support/compilers';
import { faults, refusal } from '../../support/errors';

const STORING = {
  Fields: Fields.x.y(0),
  FrozenFields: FrozenFields.x.y(0),
  'a tagged class': FrozenFields.kind(tag('a')).x.y(0),
  'a child': extend(Fields.y(0)).x(0),
};
const CHECKED = {
  'a checked chain': Fields.x(field(Number)).y(0),
  Struct: Struct({ x: Number, y: field({ default: 0 }) }),
  'a mutable Struct': Struct({ x: Number, y: field({ default: 0 }) }, { frozen: false }),
  'a child Struct': Struct({ y: field({ default: 0 }) }, { extends: Struct({ x: Number }) }),
};

describe.each(Object.entries({ ...STORING, ...CHECKED }))('on %s', (_, Base) => {
  test('a getter alone is refused by name', () => {
    class Lone extends Base {
      get x() {
        return 1;
      }
    }
    const message = "Lone: field 'x' has a getter and no setter. Add one, or rename the getter.";
    for (const build of [() => new Lone({ x: 1 }), () => fromDict(Lone, { x: 1 })])
      expect([refusal(build), refusal(build)]).toEqual([message, message]);
  });

  test('a setter runs once for each record, and the field is written', () => {
    const values = new WeakMap();
    let runs = 0;
    class Pair extends Base {
      static normalizes = true;
      get x() {
        return values.get(this);
      }
      set x(value) {
        runs++;
        values.set(this, Math.abs(value));
      }
    }
    for (let round = 1; round < 10; round++) {
      const records = [new Pair({ x: -1 }), fromDict(Pair, { x: -1 })];
      records.push(records[0].copy({ x: -1 }), records[0].copy());
      expect(runs).toBe(4 * round);
      for (const record of records) {
        expect(JSON.parse(JSON.stringify(record))).toMatchObject({ x: 1, y: 0 });
        expect([record.equals(records[0]), String(record).includes('x=1')]).toEqual([true, true]);
      }
    }
  });

  test('a setter that scales cannot change a field in a copy unseen', () => {
    class Doubling extends Base {
      get x() {
        return this._x;
      }
      set x(value) {
        this._x = value * 2;
      }
    }
    const base = new Doubling({ x: 1 });
    for (const change of [() => base.copy({ y: 1 }), () => fromDict(Doubling, { y: 1 }, { base })])
      expect(refusal(change)).toContain("field 'x' was given 2, but the class stored 4");
  });

  test('a setter that checks runs during super()', () => {
    class Adult extends Base {
      get x() {
        return this._x;
      }
      set x(value) {
        if (value < 0) throw new RangeError('negative');
        this._x = value;
      }
    }
    for (let round = 0; round < 5; round++) {
      expect(JSON.parse(JSON.stringify(fromDict(Adult, { x: 1 })))).not.toHaveProperty('_x');
      expect(JSON.parse(JSON.stringify(new Adult({ x: 1 }).copy())).x).toBe(1);
      expect(() => new Adult({ x: -1 })).toThrow(RangeError);
      expect(faults(() => fromDict(Adult, { x: -1 }))).toEqual([': negative']);
    }
  });

  describe.each(COMPILERS)('compiled by %s', (_, compile) => {
    const define = (body) =>
      new Function('Base', `${compile(`class T extends Base { ${body} }`)}; return T;`)(Base);
    const refusals = (T) =>
      [1, 2].flatMap(() => [
        refusal(() => new T({ x: 21 })),
        refusal(() => fromDict(T, { x: 21 })),
      ]);

    test('a setter cannot use a #private member', () => {
      const T = define('#x = 0; get x() { return this.#x; } set x(value) { this.#x = value; }');
      for (const message of refusals(T))
        expect(message).toMatch(/field 'x' has a setter .* convert or onSet/);
    });

    if (!Object.isExtensible(new Base({ x: 1 }))) return;

    test.each([
      'set x(value) { this._x = value; }',
      'set x(value) { this.keep(value); } keep(value) { Object.assign(this, { _x: value }); }',
      'set x(value) { this._x = value; } constructor(given) { super(given); this.other = given; }',
    ])('a class field does not reset what the setter has stored: %s', (members) => {
      const T = define(`list = []; _x = 0; get x() { return this._x; } ${members}`);
      for (const message of refusals(T))
        expect(message).toMatch(/field 'x' is kept in '_x', .* declare/);
    });

    test.each([
      'isDirty = false; set x(value) { this._x = value; this.isDirty = true; }',
      '_x = 0; set x(value) { this._x = value; } constructor(given) { super(given); this._x = given.x; }',
      '_x = 0; set x(value) { this._x = value; } constructor(given) { super(given); this.x = given.x; }',
    ])('one that loses nothing is left alone: %s', (members) => {
      const T = define(`get x() { return this._x; } ${members}`);
      expect([new T({ x: 21 }).x, new T({ x: 22 }).x]).toEqual([21, 22]);
    });
  });
});

describe.each(Object.entries(CHECKED))('on %s, a setter', (_, Base) => {
  class Backed extends Base {
    get x() {
      return this._x;
    }
    set x(value) {
      this._x = Math.abs(value);
    }
  }

  test('may store the field through super', () => {
    class Through extends Base {
      set x(value) {
        super.x = Math.abs(value);
      }
    }
    expect(JSON.stringify(new Through({ x: -1 }))).toBe('{"x":1,"y":0}');
  });

  test('keeps its own property out of JSON', () => {
    expect(JSON.stringify(new Backed({ x: -1 }))).toBe('{"x":1,"y":0}');
  });

  test('gets only what the checks pass', () => {
    const record = new Backed({ x: 1 });
    expect(faults(() => (record.x = 'a'))).toEqual(['x: expected a number']);
    expect(faults(() => new Backed({ x: 'a' }))).toEqual(['x: expected a number']);
    expect(record.x).toBe(1);
    if (Object.isFrozen(record)) return;
    record.x = -2;
    expect(record.x).toBe(2);
  });
});

test('the options of a field still apply under a setter', () => {
  const log = [];
  const onSet = (value, previous) => void log.push([value, previous]);
  class Item extends Fields.a(field({ onSet, convert: Number }))
    .b(field({ readonly: true }))
    .c(field({ lazy: true, factory: () => 'late' }))
    .d(field({ derive: () => 'derived' })) {
    get d() {
      return 'own';
    }
  }
  for (const name of ['a', 'b', 'c']) {
    Object.defineProperty(Item.prototype, name, {
      get() {
        return this[`_${name}`];
      },
      set(value) {
        this[`_${name}`] = value;
      },
    });
  }
  const item = new Item('1', 2);
  item.a = '3';
  expect([item._a, item._c, item.c, item._c, item.d]).toEqual([
    3,
    undefined,
    'late',
    'late',
    'own',
  ]);
  expect(log).toEqual([
    [1, undefined],
    [3, 1],
  ]);
  expect(refusal(() => (item.b = 1))).toContain("field 'b' is read-only");
});

test("a parent's getter and setter hold a child's field", () => {
  class Store {
    #x;
    get x() {
      return this.#x;
    }
    set x(value) {
      this.#x = Math.abs(value);
    }
  }
  for (const Type of [extend(Store).x, Struct({ x: Number }, { extends: Store })])
    expect(JSON.stringify(new Type({ x: -1 }))).toBe('{"x":1}');
});

test("a tuple's getter may show an item in its own way", () => {
  class Shown extends Tuple.x.y {
    get x() {
      return `<${this[0]}>`;
    }
  }
  const copy = new Shown(1, 2).copy({ y: 3 });
  expect([copy.x, [...copy]]).toEqual(['<1>', [1, 3]]);
});
