import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import {
  asDict,
  BareFields,
  ComparableMixin,
  extend,
  field,
  Fields,
  fieldsOf,
  fromDict,
  FrozenFields,
  kw,
  mix,
  RegexValidate,
  Tuple,
} from 'fieldchain';

class Pizza extends Fields.name.size {
  static create() {
    return new Pizza('a', 'b');
  }
  label(): string {
    return this.name;
  }
}
const pizza = Pizza.create();
expectTypeOf(pizza.name).toBeAny();
expectTypeOf(pizza.equals(pizza)).toEqualTypeOf<boolean>();
expectTypeOf(pizza.hashCode()).toEqualTypeOf<number>();
expectTypeOf(pizza.copy({ size: 1 })).toEqualTypeOf<Pizza>();
expectTypeOf(asDict(pizza)).toEqualTypeOf<Record<string, any>>();
expectTypeOf(fieldsOf(Pizza)[0].name).toEqualTypeOf<string>();
expectTypeOf(fromDict(Pizza, {})).toEqualTypeOf<Pizza>();
expectTypeOf(Pizza).toExtend<StandardSchemaV1>();
// @ts-expect-error methods are typed
pizza.hashCode(1);

class Node extends Fields.value.left(null).right(null) {}
new Node(1, kw({ right: new Node(2) }));
export class Odd extends Fields.length.name.arguments.caller['content-type'].type.default {}
export class Typed extends Fields.name<string>().size('a') {}
export class Checked extends Fields.tags(field([String], { factory: () => [] })) {}

class Pair extends Tuple.a.b {}
const [a] = new Pair(1, 2);
expectTypeOf(a).toBeAny();
expectTypeOf(Tuple.x.y(1, 2).x).toBeAny();
expectTypeOf(new Fields.name.size('a', 'b').lt).toBeFunction();
// @ts-expect-error frozen
new FrozenFields.a(1).a = 2;

class Special extends extend(Pizza).topping('') {}
expectTypeOf(new Special('a', 'b').label()).toEqualTypeOf<string>();
class Failure extends extend(Error).code.message {}
expectTypeOf(new Failure(1, 'a')).toExtend<Error>();
class Mixed extends mix(BareFields.a.b, ComparableMixin.a, RegexValidate.a(/a/)) {}
expectTypeOf(new Mixed(1, 2).equals(1)).toEqualTypeOf<boolean>();
class Both extends mix(Pizza, ComparableMixin.name) {}
expectTypeOf(new Both('a', 'b').label()).toEqualTypeOf<string>();
export class Tree extends Fields.children(field({ type: [() => Tree], default: [] })) {}

export class Span extends Tuple.unit.from(0).to(1).of('all') {}
class Edge extends Tuple.label.from.to {}
class Share extends Tuple.part.of {}
export const named = [new Span('m', 1), new Edge('a', 1, 2).from, new Share(1, 2).of];
export class Cell extends Tuple.column.row {
  static of = 'chess';
}
