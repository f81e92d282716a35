import { expectTypeOf } from 'expect-type';
import { classSealer, extend, factory, field, Fields, FrozenFields, kw, Tuple } from 'fieldchain';

interface User {
  id: number;
  name: string;
  extra: any;
  onChange?: () => void;
}
declare const user: User;

class Loaded extends FrozenFields.user<User>() {}
class Shaped extends Fields<{ user: User; age: number }>().user.age(0) {}
class Single extends Tuple.user<User>() {}
class Child extends extend(Loaded).age(0) {}
class Either extends Fields.user<User | string | null>(null) {}
class Guest extends Fields.user<User>(user).name('') {}
class Checked extends Fields.user<User>()(field({ validate: () => true })) {}

// @ts-expect-error it would be read as keywords
new Loaded(user);
// @ts-expect-error in a shape
new Shaped(user);
// @ts-expect-error in a tuple
new Single(user);
// @ts-expect-error in a child
new Child(user);
// @ts-expect-error in a union
new Either(user);
// @ts-expect-error although it has a keyword's name
new Guest(user);
// @ts-expect-error with options
new Checked(user);
// @ts-expect-error in an inline record
Fields.user<User>().age(0)(user);
// @ts-expect-error written out
new Loaded({ id: 1, name: '', extra: 1 });
export class Passing extends Loaded {
  constructor(user: User) {
    // @ts-expect-error through super
    super(user);
  }
}

new Loaded({ user });
new Loaded(kw({ user }));
new Shaped(user, 1);
new Shaped(user, undefined);
new Shaped(user, kw({ age: 1 }));
new Either();
new Either('a');
new Either(null);
new Either(undefined);
new Guest({ name: 'a' });
new Loaded(JSON.parse('{}'));
Single.of(user);
new (factory(classSealer, { positionalOnly: true }).user<User>())(user);
class Account extends Fields<Omit<User, 'onChange'>>().id.name.extra {}
new Loaded(new Account(1, 'a', 0));

// An index signature.
declare const headers: Record<string, string>;
declare const anything: Record<string, any>;
declare const options: Options;
interface Options {
  method: string;
}
class Request extends Fields.headers<Record<string, string>>({}).method('GET') {}
// @ts-expect-error it could set the method
new Request(headers);
// @ts-expect-error so could this
new Request(anything);
// @ts-expect-error in an inline record
Fields.headers<Record<string, string>>({}).method('GET')(headers);
class Sent extends Fields.headers({}).method('GET')<{ headers: Record<string, string> }> {}
// @ts-expect-error under a class's shape
new Sent(headers);
new Sent(options);
new Request();
new Request({});
new Request({ headers });
new Request({ method: 'DELETE' });
new Request(options);
new Request(headers, 'GET');
// @ts-expect-error no such keyword
new Request({ method: 'GET', accept: 'a' });

// What has methods or private members is a value.
class Secret {
  #hidden = 1;
  shown = this.#hidden;
}
class Service {
  run() {}
}
interface Failure extends Error {
  code: number;
}
declare const failure: Failure;
const holding = <Value>() => class extends Fields<{ value: Value }>().value {};
new (holding<Secret>())(new Secret());
new (holding<Service>())(new Service());
new (holding<Error>())(new Error());
new (holding<Failure>())(failure);
new (holding<Date>())(new Date());
new (holding<RegExp>())(/a/);
new (holding<Map<string, User>>())(new Map());
new (holding<Promise<User>>())(Promise.resolve(user));
new (holding<readonly User[]>())([user]);
new (holding<(id: number) => User>())((id) => ({ ...user, id }));
new (holding<typeof Service>())(Service);
new (holding<string & { brand: 1 }>())('a' as string & { brand: 1 });
new (holding<object>())(new Service());
new (holding<unknown>())(new Service());
// @ts-expect-error it only has two keys of an Error
new (holding<Pick<Error, 'name' | 'message'>>())({ name: '', message: '' });

// A type parameter.
class Box<T> extends Fields.value<{ value: T }> {}
// @ts-expect-error it would be read as keywords
new Box(user);
// @ts-expect-error so would this
new Box(headers);
// @ts-expect-error and this
new Box({ id: 1 });
// @ts-expect-error it could be any of those
export const open = <T>(value: T) => new Box(value);
export const named = <T>(value: T): Box<T> => new Box({ value });
export const bounded = <T extends string | Date | Loaded>(value: T): Box<T> => new Box(value);
export const listed = <T>(value: T): Box<T[]> => new Box([value]);
expectTypeOf(new Box(new Service())).toEqualTypeOf<Box<Service>>();
expectTypeOf(new Box(new Error())).toEqualTypeOf<Box<Error>>();
expectTypeOf(new Box(new Map<1, 2>())).toEqualTypeOf<Box<Map<1, 2>>>();
const boxes = { number: new Box(1), text: new Box('a'), flag: new Box(true) };
expectTypeOf(boxes).toEqualTypeOf<{ number: Box<number>; text: Box<string>; flag: Box<boolean> }>();
declare const id: string | number;
declare const names: string | string[];
declare const nameOrUser: string | User;
expectTypeOf(new Box(id)).toEqualTypeOf<Box<string | number>>();
expectTypeOf(new Box(names)).toEqualTypeOf<Box<string | string[]>>();
expectTypeOf(new Box(() => Date.now())).toEqualTypeOf<Box<() => number>>();
export const one = new Box(() => 1);
// @ts-expect-error it may be the object
new Box(nameOrUser);
expectTypeOf(new Box(null)).toEqualTypeOf<Box<null>>();
declare const input: { value: string } & Secret;
expectTypeOf(new Box(input).value).toEqualTypeOf<typeof input>();

// The calls inside an argument get the field's type.
class Tags extends Fields.all<Set<string>>().more<Set<number>>(new Set<number>()) {}
new Tags(new Set());
new Tags(new Set(), new Set());
new Tags({ all: new Set(), more: new Set() });
new Tags(new Set(), kw({ more: new Set() }));

// An interface of data may stand for an Error.
new (holding<{ message: string }>())(new Error());

// A callback after such a field is still typed.
class Watched extends Fields.user<User>().notify<(id: number) => void>(() => {}) {}
new Watched(user, (id) => id.toFixed());

export function inside<Value>(value: Value): Value[] {
  class Local extends Fields<{ value: Value; count: number }>().value.count(0) {}
  return [new Local({ value }).value, new Local(kw({ value })).value];
}
