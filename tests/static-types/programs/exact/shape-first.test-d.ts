import { expectTypeOf } from 'expect-type';
import { asDict, asTuple, Fields, fieldsOf, kw, Tuple } from 'fieldchain';

type Size = 'small' | 'large';

class Pizza extends Fields<{ name: string; size: Size }>().name.size('large') {
  static create() {
    return new Pizza('Margherita');
  }
  shrink() {
    return this.copy({ size: 'small' });
  }
}

const pizza = new Pizza('Pepperoni');
expectTypeOf(pizza.name).toEqualTypeOf<string>();
expectTypeOf(pizza.size).toEqualTypeOf<Size>();
expectTypeOf(Pizza.name).toEqualTypeOf<string>();
expectTypeOf(Pizza.create().shrink()).toEqualTypeOf<Pizza>();
expectTypeOf(pizza.copy({ name: 'Hawaii' })).toEqualTypeOf<Pizza>();
expectTypeOf(pizza.lt(pizza)).toEqualTypeOf<boolean>();
expectTypeOf(asDict(pizza)).toEqualTypeOf<{ name: string; size: Size }>();
expectTypeOf(asTuple(pizza)).toEqualTypeOf<[string, Size]>();
expectTypeOf(fieldsOf(Pizza)[1].name).toEqualTypeOf<'size'>();
expectTypeOf(fieldsOf(pizza)[0].name).toEqualTypeOf<'name'>();
expectTypeOf([pizza].map(asDict)).toEqualTypeOf<{ name: string; size: Size }[]>();

new Pizza('a', 'small');
expectTypeOf<[string]>().toExtend<ConstructorParameters<typeof Pizza>>();
new Pizza('a', undefined);
new Pizza({ name: 'a' });
new Pizza({ size: 'small', name: 'a' });
new Pizza('a', kw({ size: 'small' }));
new Pizza(kw({ name: 'a' }));
// @ts-expect-error too few
new Pizza();
// @ts-expect-error too many
new Pizza('a', 'small', 3);
// @ts-expect-error wrong type
new Pizza('a', 'huge');
// @ts-expect-error missing keyword
new Pizza({ size: 'small' });
// @ts-expect-error unknown keyword
new Pizza({ name: 'a', sise: 'small' });
// @ts-expect-error unknown keyword in kw
new Pizza('a', kw({ sise: 'small' }));
// @ts-expect-error unknown keyword beside a known one
new Pizza('a', kw({ size: 'small', extra: 1 }));
// @ts-expect-error given twice
new Pizza('a', kw({ name: 'b', size: 'small' }));
// @ts-expect-error wrong type in kw
new Pizza('a', kw({ size: 'huge' }));
// @ts-expect-error kw is not last
new Pizza(kw({ size: 'small' }), 'a');
// @ts-expect-error unknown property
void pizza.sise;
// @ts-expect-error unknown change
pizza.copy({ sise: 'small' });
// @ts-expect-error wrong change
pizza.copy({ size: 3 });
// @ts-expect-error a subclass has no stray statics
void Pizza.typo;

interface Point {
  x: number;
  y: number;
}
// @ts-expect-error outside the shape
void Fields<Point>().z;
// @ts-expect-error twice
void Fields<Point>().x.x;
// @ts-expect-error forgotten
export class Forgotten extends Fields<Point>().x {}
// @ts-expect-error required after a default
export class Misordered extends Fields<Point>().x(0).y {}
// @ts-expect-error wrong default
void Fields<Point>().x('0');

class Pair extends Tuple<{ a: string; b: number }>().a.b {}
const pair = new Pair('a', 1);
const [first, second] = pair;
expectTypeOf(first).toEqualTypeOf<string>();
expectTypeOf(second).toEqualTypeOf<number>();
expectTypeOf(pair.b).toEqualTypeOf<number>();
expectTypeOf(pair.length).toEqualTypeOf<2>();
expectTypeOf(pair).toExtend<readonly [string, number]>();
expectTypeOf(pair.copy({ b: 2 })).toEqualTypeOf<Pair>();
// @ts-expect-error frozen
pair.a = 'b';
// @ts-expect-error frozen
pair[0] = 'b';

const inline = Fields<Point>().x.y(1, 2);
expectTypeOf(inline.x).toEqualTypeOf<number>();
expectTypeOf(new (Fields<Point>().y.x)({ x: 1, y: 2 }).y).toEqualTypeOf<number>();
expectTypeOf(Tuple<Point>().x.y(1, 2)[1]).toEqualTypeOf<number>();
expectTypeOf(Fields<Point>().x.y(0)(1).y).toEqualTypeOf<number>();
expectTypeOf(Fields<Point>().x.y(0)({ x: 1 }).y).toEqualTypeOf<number>();
expectTypeOf(Fields<Point>().x.y(1, kw({ y: 2 })).y).toEqualTypeOf<number>();
// @ts-expect-error wrong type
Fields<Point>().x.y(1, '2');

class Node extends Fields<{ value: number; left: Node | null; children: Node[] }>()
  .value.left(null)
  .children([]) {}
expectTypeOf(new Node(1, new Node(2)).left).toEqualTypeOf<Node | null>();

class Line extends Fields<{ ends: Pair[]; pizza: Pizza }>().ends.pizza {}
const line = new Line([pair], pizza);
expectTypeOf(asDict(line, { deep: true })).toEqualTypeOf<{
  ends: { a: string; b: number }[];
  pizza: { name: string; size: Size };
}>();
expectTypeOf(asTuple(line, { deep: true })).toEqualTypeOf<[[string, number][], [string, Size]]>();

class Box<T> extends Fields<{ value: unknown }>().value {
  declare value: T;
  constructor(value: T) {
    super({ value });
  }
}
expectTypeOf(new Box(1).value).toEqualTypeOf<number>();
expectTypeOf(new Box('a').copy()).toEqualTypeOf<Box<string>>();

class Bounds extends Fields<{ gt: number; copy: string; length: number }>().gt.copy.length {}
expectTypeOf(new Bounds(1, 'a', 2).gt).toEqualTypeOf<number>();
expectTypeOf(new Bounds(1, 'a', 2).copy).toEqualTypeOf<string>();
class Entries extends Tuple<{ keys: string; values: number }>().keys.values {}
expectTypeOf(new Entries('a', 1).keys).toEqualTypeOf<string>();
const [, values] = new Entries('a', 1);
expectTypeOf(values).toEqualTypeOf<number>();

class Note extends Fields<{ readonly id: number; text?: string }>().id.text(undefined) {}
expectTypeOf(new Note(1).text).toEqualTypeOf<string | undefined>();
// @ts-expect-error readonly in the shape
new Note(1).id = 2;

class Holder extends Fields<{ options: { verbose: boolean } }>().options {}
new Holder({ options: { verbose: true } });
// @ts-expect-error a lone plain object is keywords
new Holder({ verbose: true });
class Stamp extends Fields<{ at: Date }>().at {}
new Stamp(new Date());

export class Overriding extends Fields<Point>().x.y {
  constructor(x: number) {
    super(x, kw({ y: 0 }));
  }
  override equals(other: unknown): boolean {
    return super.equals(other);
  }
  override toString(): string {
    return super.toString();
  }
}
