// The user's getters and setters with the names of fields.
import { extend, field, Fields, fromDict, FrozenFields, Struct, tag, Tuple } from 'fieldchain';
import { transformSync } from 'esbuild';
import ts from 'typescript';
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
      expect(refusal(change)).toContain('does not pass its fields on');
  });
});

describe.each(Object.entries(CHECKED))('on %s, a setter', (_, Base) => {
  class Private extends Base {
    #x;
    get x() {
      return this.#x;
    }
    set x(value) {
      this.#x = Math.abs(value);
    }
  }

  test('may use a #private member', () => {
    const records = [new Private({ x: -1 }), fromDict(Private, { x: -1 }).copy({ y: 0 })];
    expect(records.map((record) => ({ ...record }))).toEqual([
      { x: 1, y: 0 },
      { x: 1, y: 0 },
    ]);
  });

  test('may store the field through super', () => {
    class Through extends Base {
      set x(value) {
        super.x = Math.abs(value);
      }
    }
    expect(JSON.stringify(new Through({ x: -1 }))).toBe('{"x":1,"y":0}');
  });

  test('keeps its own property out of JSON', () => {
    class Backed extends Base {
      get x() {
        return this._x;
      }
      set x(value) {
        this._x = Math.abs(value);
      }
    }
    expect(JSON.stringify(new Backed({ x: -1 }))).toBe('{"x":1,"y":0}');
  });

  test('that has waited and then refuses the value does so at each use', () => {
    class Strict extends Base {
      #x;
      get x() {
        return this.#x;
      }
      set x(value) {
        if (this.#x === undefined && value < 0) throw new RangeError('negative');
        this.#x = value;
      }
    }
    const record = new Strict({ x: -1 });
    for (const _ of [1, 2]) expect(() => record.x).toThrow(RangeError);
  });

  test('gets only what the checks pass', () => {
    const record = new Private({ x: 1 });
    expect(faults(() => (record.x = 'a'))).toEqual(['x: expected a number']);
    expect(faults(() => new Private({ x: 'a' }))).toEqual(['x: expected a number']);
    expect(record.x).toBe(1);
    record.x = -2;
    expect(record.x).toBe(2);
  });
});

const byTsc = (compilerOptions) => (source) =>
  ts.transpileModule(source, { compilerOptions }).outputText;

describe.each([
  ['as it is', (source) => source],
  ['tsc for ES2020', byTsc({ target: 'es2020' })],
  ['tsc with define semantics', byTsc({ target: 'es2020', useDefineForClassFields: true })],
  ['esbuild, minified', (source) => transformSync(source, { target: 'es2020', minify: true }).code],
])('compiled by %s', (_, compile) => {
  test.each(['_x', '#x'])('the class field %s does not overwrite a checked value', (name) => {
    const source = `class Backed extends Base {
      other = {}; ${name} = 0;
      get x() { return this.${name}; }
      set x(value) { this.${name} = value; }
    }`;
    const Base = Struct({ x: field(Number, { hidden: true }) }, { frozen: false });
    const Backed = new Function('Base', `${compile(source)}; return Backed;`)(Base);
    const records = [new Backed({ x: 5 }), fromDict(Backed, { x: 6 })];
    expect([records.map(({ x }) => x), JSON.stringify(records[0])]).toEqual([
      [5, 6],
      '{"other":{}}',
    ]);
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
