import { expectTypeOf } from 'expect-type';
import { asDict, asTuple, extend } from 'fieldchain';
import { corner, Failure, Node, origin, Pair, Person, Pizza, Point, Point3 } from 'library';

expectTypeOf(asDict(new Pizza('a'))).toEqualTypeOf<{ name: string; size: number }>();
expectTypeOf(asTuple(new Point3(1))).toEqualTypeOf<[number, number, number]>();
expectTypeOf(new Point3(1).norm()).toEqualTypeOf<number>();
expectTypeOf(new Pair('a', new Point(1))[1]).toEqualTypeOf<Point>();
expectTypeOf(new Node(1).next).toEqualTypeOf<Node | null>();
expectTypeOf(new Person('a').age).toEqualTypeOf<number>();
expectTypeOf(new Failure(1).code).toEqualTypeOf<number>();
expectTypeOf(origin.x).toEqualTypeOf<number>();
expectTypeOf(corner[0]).toEqualTypeOf<number>();
// @ts-expect-error wrong type
new Pizza(1);

class Calzone extends extend(Pizza)<{ folded: boolean }>().folded(true) {}
expectTypeOf(asTuple(new Calzone('a'))).toEqualTypeOf<[string, number, boolean]>();
