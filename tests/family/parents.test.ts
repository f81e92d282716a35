// What the user wrote in an ordinary parent wins.
import {
  assignFields,
  autoclass,
  classSealer,
  compare,
  equals,
  extend,
  factory,
  Fields,
  hash,
  mix,
  repr,
  Struct,
  Tuple,
} from 'fieldchain';
import { inspect } from 'node:util';

class Root {
  toJSON() {
    return 'json';
  }
  toString() {
    return 'text';
  }
}
class Shape extends Root {
  equals(other) {
    return other instanceof Shape;
  }
  hashCode() {
    return 7;
  }
}

const adopted = class extends Shape {
  constructor(...args) {
    super();
    assignFields(this, args);
  }
};

describe.each([
  ['extend', extend(Shape).x],
  ['extend, twice', extend(extend(Shape).x).y(0)],
  ['Struct', Struct({ x: Number }, { extends: Shape, frozen: true })],
  ["a sealer's base", factory(classSealer, { base: Shape }).x],
  ['autoclass', autoclass(Fields.x)(adopted)],
])('under %s', (_, Type) => {
  const [a, b] = [new Type({ x: 1 }), new Type({ x: 2 })];

  test("a parent's methods are used, also when the record is nested", () => {
    const box = new Fields.item(a);
    expect([JSON.stringify(box), `${a}`, repr([a]), inspect(box)]).toEqual([
      '{"item":"json"}',
      'text',
      '[text]',
      'FieldsBase(item=text)',
    ]);
    expect([a.equals(b), equals([a], [b]), hash(a), a.compare(b)]).toEqual([true, true, 7, 0]);
  });

  test('the others are supplied', () => expect(a.copy({ x: 3 }).x).toBe(3));
});

test("a built-in parent's methods give way", () => {
  class Day extends Date {}
  class Address extends URL {
    constructor() {
      super('https://example.test');
    }
  }
  const based = factory(classSealer, { base: Day });
  for (const Type of [extend(Day).x, extend(Address).x, extend(EventTarget).x, based.x]) {
    const record = new Type(1);
    expect([record + '', JSON.stringify(record), inspect(record)]).toEqual([
      'FieldsBase(x=1)',
      '{"x":1}',
      'FieldsBase(x=1)',
    ]);
  }
});

test('valueOf makes a record a number, as it does any object', () => {
  class Cents extends Fields.count {
    valueOf() {
      return this.count;
    }
  }
  const [one, two] = [new Cents(1), new Cents(2)];
  expect([one < two, one + two, `${one}`, compare(one, two)]).toEqual([
    true,
    3,
    'Cents(count=1)',
    -1,
  ]);
});

test('a mix has the statics of its tuple', () => {
  class Css {
    static unit = 'px';
    css() {
      return 'color: #fff';
    }
  }
  for (const Mixed of [mix(Tuple.x.y, Css), mix(Css, class extends Tuple.x.y {})]) {
    class Point extends Mixed {}
    for (const point of [Point.from([1, 2]), Point.of(1, 2)])
      expect([String(point), point.css(), Point.unit]).toEqual([
        'Point(x=1, y=2)',
        'color: #fff',
        'px',
      ]);
    expect(new Point(1, 2).map((item) => item * 2)).toStrictEqual([2, 4]);
  }
});
