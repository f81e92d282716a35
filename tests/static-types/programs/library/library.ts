import {
  classSealer,
  ConvertibleFields,
  extend,
  factory,
  field,
  Fields,
  InheritableFields,
  mix,
  Tuple,
} from 'fieldchain';

export class Pizza extends Fields.name<string>().size(0) {}
export class Point extends Fields<{ x: number; y: number }>().x.y(0) {
  norm(): number {
    return this.x;
  }
}
export class Point3 extends extend(Point).z(field({ default: 0, readonly: true })) {}
export class Pair extends Tuple.a<string>().b<Point>() {}
export class Node extends Fields.value<number>().next<Node | null>(null) {}
export class Named extends InheritableFields.name<string>() {}
export class Aged extends InheritableFields.age(0) {}
export class Person extends mix(Named, Aged) {}
export class Failure extends extend(Error).code<number>() {}
export const origin = Fields.x<number>().y<number>()(0, 0);
export const corner = Tuple<{ x: number; y: number }>().x.y(0, 0);
export const converted = ConvertibleFields.x(0)(1);
export const entity = Fields.id<number>();
export const unfinished = Fields<{ a: 1; b: 2 }>().a;
export const Options = factory(classSealer, { kwOnly: true });
export const positive = field({ type: Number, validate: (n) => n > 0 });
export const schema = Pizza['~standard'];
export class Tree extends Fields.children(field({ type: [() => Tree], default: [] })) {}

export class Corner extends Tuple<{ x: number; y: number }>().x.y {}
export const start = Corner.of(0, 0);
