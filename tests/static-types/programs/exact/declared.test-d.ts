import { expectTypeOf } from 'expect-type';
import { asDict, asTuple, Fields, fieldsOf, kw, Tuple } from 'fieldchain';

type Size = 'small' | 'large';

class Pizza extends Fields.name<string>().size<Size>('large') {
  static create() {
    return new Pizza('Margherita');
  }
}
const pizza = Pizza.create();
expectTypeOf(pizza.size).toEqualTypeOf<Size>();
expectTypeOf(pizza.copy({ size: 'small' })).toEqualTypeOf<Pizza>();
expectTypeOf(asDict(pizza)).toEqualTypeOf<{ name: string; size: Size }>();
expectTypeOf(asTuple(pizza)).toEqualTypeOf<[string, Size]>();
expectTypeOf(fieldsOf(Pizza)[0].name).toEqualTypeOf<'name'>();
new Pizza('a', kw({ size: 'small' }));
new Pizza({ name: 'a' });
// @ts-expect-error wrong type
new Pizza(1);
// @ts-expect-error unknown keyword
new Pizza({ name: 'a', sise: 'small' });
// @ts-expect-error wrong default
Fields.name<string>().size<Size>('huge');

class Bare extends Fields.name.size {}
expectTypeOf(new Bare(1, 2).name).toBeAny();
// @ts-expect-error too few
new Bare(1);
// @ts-expect-error unknown property
void new Bare(1, 2).sise;

class Counter extends Fields.count(0).label('').on(false).tags([]).next(null) {}
const counter = new Counter(1, 'a', true, ['x'], new Counter());
expectTypeOf(counter.count).toEqualTypeOf<number>();
expectTypeOf(counter.label).toEqualTypeOf<string>();
expectTypeOf(counter.on).toEqualTypeOf<boolean>();
expectTypeOf(counter.tags).toEqualTypeOf<any[]>();
expectTypeOf(counter.next).toBeAny();

class Node extends Fields.value<number>().left<Node | null>(null).children<Node[]>([]) {}
expectTypeOf(new Node(1, new Node(2)).left).toEqualTypeOf<Node | null>();

// @ts-expect-error required after a default
export class Misordered extends Fields.x(0).y {}

const entity = Fields.id<number>();
class User extends entity.email<string>() {}
expectTypeOf(asTuple(new User(1, 'a'))).toEqualTypeOf<[number, string]>();

class Header extends Fields['content-type']<string>()['a.b%2E']<number>().length(0) {}
expectTypeOf(asDict(new Header('a', 1))).toEqualTypeOf<{
  'content-type': string;
  'a.b%2E': number;
  length: number;
}>();

const [x, y] = Tuple.x<number>().y<string>()(1, 'a');
expectTypeOf(x).toEqualTypeOf<number>();
expectTypeOf(y).toEqualTypeOf<string>();
expectTypeOf(Tuple.x.y(1, 2).length).toEqualTypeOf<2>();
expectTypeOf(new Fields.name.size('a', 'b').size).toBeAny();
// @ts-expect-error too many
Tuple.x.y(1, 2, 3);
// @ts-expect-error unknown property
void Fields.x.y(1, 2).z;
