import { expectTypeOf } from 'expect-type';
import {
  asDict,
  assignFields,
  asTuple,
  autoclass,
  BareFields,
  classSealer,
  ComparableMixin,
  ConvertibleFields,
  ConvertibleMixin,
  extend,
  factory,
  Fields,
  FrozenFields,
  InheritableFields,
  kw,
  makeInit,
  mix,
  Namespace,
  PrintableMixin,
  RegexValidate,
  SlotsFields,
  Tuple,
  tupleSealer,
  ValueMap,
  ValueSet,
  type RecordOf,
} from 'fieldchain';

class Money extends FrozenFields<{ amount: number }>().amount {}
// @ts-expect-error frozen
new Money(1).amount = 2;
// @ts-expect-error frozen
new (FrozenFields.amount<number>())(1).amount = 2;
expectTypeOf(new (SlotsFields.url<string>())('a').url).toEqualTypeOf<string>();
// @ts-expect-error the constructor alone
void new (BareFields.url<string>())('a').equals;
const convertible = ConvertibleFields.x<number>().y<string>()(1, 'a');
expectTypeOf(convertible.asDict).toEqualTypeOf<{ x: number; y: string }>();
expectTypeOf(convertible.asTuple).toEqualTypeOf<[number, string]>();

class Point extends Fields<{ x: number; y: number }>().x.y {
  #secret = 1;
  static origin = 0;
  norm() {
    return this.x + this.#secret;
  }
}
class Point3 extends extend(Point)<{ z: number }>().z(0) {
  override norm() {
    return super.norm() + this.z;
  }
}
class Point4 extends extend(Point3).w<string>('') {}
const deep = new Point4(1, 2, 3, 'a');
expectTypeOf(deep.norm()).toEqualTypeOf<number>();
expectTypeOf(deep).toExtend<Point>();
expectTypeOf(deep.copy({ x: 1, w: 'b' })).toEqualTypeOf<Point4>();
expectTypeOf(asTuple(deep)).toEqualTypeOf<[number, number, number, string]>();
expectTypeOf(Point4.origin).toEqualTypeOf<number>();
// @ts-expect-error the parent's fields come first
new Point3(1);
// @ts-expect-error required after the parent's default
export class Misordered extends extend(Point3).w {}
class Flat extends extend(Point).y(0) {}
expectTypeOf(asTuple(new Flat(1))).toEqualTypeOf<[number, number]>();

class Pair extends Tuple.a<string>().b<number>() {}
class Triple extends extend(Pair).c<boolean>() {}
const triple = new Triple('a', 1, true);
const [, , third] = triple;
expectTypeOf(third).toEqualTypeOf<boolean>();
expectTypeOf(triple.c).toEqualTypeOf<boolean>();

class HttpError extends extend(Error).status<number>().message<string>() {}
expectTypeOf(new HttpError(404, 'gone')).toExtend<Error>();
expectTypeOf(new HttpError(404, 'gone').status).toEqualTypeOf<number>();

class Greets {
  static greeting = 'hello';
  greet() {
    return 'hi';
  }
}
class User extends mix(
  BareFields.id<number>().name<string>(),
  ComparableMixin.id,
  PrintableMixin.id.name,
  ConvertibleMixin.id.name,
  Greets,
) {}
const user = new User(1, 'a');
expectTypeOf(user.id).toEqualTypeOf<number>();
expectTypeOf(user.equals(user)).toEqualTypeOf<boolean>();
expectTypeOf(user.greet()).toEqualTypeOf<string>();
expectTypeOf(user.asDict).toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf(User.greeting).toEqualTypeOf<string>();
// @ts-expect-error wrong order
new User('a', 1);

class Entity extends InheritableFields<{ id: number }>().id {}
class Named extends extend(Entity).name<string>() {
  shout() {
    return this.name;
  }
}
class Aged extends extend(Entity)<{ age: number }>().age(0) {}
class Person extends mix(Named, Aged) {}
expectTypeOf(asTuple(new Person(1, 'a'))).toEqualTypeOf<[number, string, number]>();
expectTypeOf(new Person(1, 'a', kw({ age: 3 })).shout()).toEqualTypeOf<string>();
expectTypeOf(new Person(1, 'a').copy({ name: 'b', age: 1 })).toEqualTypeOf<Person>();
// @ts-expect-error too many
new Person(1, 'a', 2, 3);

class Country extends mix(RegexValidate.code(/[A-Z]+/), Fields.code) {}
expectTypeOf(new Country('NL').code).toEqualTypeOf<string>();
// @ts-expect-error a pattern is no default
new Country();
// @ts-expect-error not a pattern
RegexValidate.code(1);

const Options = factory(classSealer, { kwOnly: true, frozen: true });
class Retry extends Options.attempts(3).delay<number>() {}
new Retry({ delay: 1 });
// @ts-expect-error by keyword only
new Retry(1, 2);
// @ts-expect-error frozen
new Retry({ delay: 1 }).delay = 2;
class Envelope extends factory(classSealer, { positionalOnly: true }).body<{ a: number }>() {}
new Envelope({ a: 1 });
// @ts-expect-error by position only
new Envelope({ body: { a: 1 } });
class Account extends factory(classSealer, { publicOnly: true }).id<number>()._key<string>() {}
expectTypeOf(asDict(new Account(1, 'a'))).toEqualTypeOf<{ id: number }>();
expectTypeOf(factory(tupleSealer)<{ a: 1; b: 2 }>().a.b(1, 2)[1]).toEqualTypeOf<2>();
expectTypeOf(new (factory(classSealer, { base: Greets }).id)(1).greet()).toEqualTypeOf<string>();

const Described = factory(
  (fields, options) =>
    class extends classSealer(fields, options) {
      describe() {
        return fields.length;
      }
    },
);
class Row extends Described.id<number>() {}
expectTypeOf(new Row(1).describe()).toEqualTypeOf<number>();
expectTypeOf(new Row(1).copy({ id: 2 })).toEqualTypeOf<Row>();

const Plain = factory((fields) => {
  const init = makeInit(fields);
  return class {
    constructor(...args: unknown[]) {
      init(this, args);
    }
  };
});
expectTypeOf(new (Plain.id<number>())(1).id).toEqualTypeOf<number>();
// @ts-expect-error it has no methods
void new (Plain.id<number>())(1).equals;

const Job = autoclass(Fields.id<number>().retries(0))(
  class extends Greets {
    constructor(...args: unknown[]) {
      super();
      assignFields(this, args);
    }
  },
);
expectTypeOf(new Job(1).retries).toEqualTypeOf<number>();
expectTypeOf(new Job(1).greet()).toEqualTypeOf<string>();
expectTypeOf(Job.greeting).toEqualTypeOf<string>();
// @ts-expect-error wrong type
new Job('1');

interface Task extends RecordOf<{ id: number }, ['id']> {}
@autoclass(Fields<{ id: number }>().id)
class Task {
  constructor(id: number) {
    assignFields(this, [id]);
  }
}
expectTypeOf(new Task(1).copy({ id: 2 }).id).toEqualTypeOf<number>();

expectTypeOf(new Namespace({ a: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(new ValueMap([[new Point(1, 2), 'a']])).toExtend<Map<Point, string>>();
expectTypeOf(new ValueSet([1])).toExtend<Set<number>>();
