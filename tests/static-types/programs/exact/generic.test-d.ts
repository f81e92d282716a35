import { expectTypeOf } from 'expect-type';
import {
  asDict,
  asTuple,
  classSealer,
  extend,
  factory,
  field,
  Fields,
  FrozenFields,
  InheritableFields,
  kw,
  mix,
  Struct,
  tag,
  Tuple,
  type JsonOf,
  type KeywordsFor,
} from 'fieldchain';

const Variant = factory(classSealer, { frozen: true, positionalOnly: true });

class Ok<T> extends Variant.kind(tag('ok')).value<{ value: T }> {
  map<U>(change: (value: T) => U): Ok<U> {
    return new Ok(change(this.value));
  }
}
class Err<E> extends Variant.kind(tag('err')).error<{ error: E }> {}
class Pair<A, B> extends Tuple.first.second<{ first: A; second: B }> {
  swap(): Pair<B, A> {
    return new Pair(this.second, this.first);
  }
}
class Node<T> extends Fields.value.next(null)<{ value: T; next: Node<T> | null }> {
  prepend(value: T): Node<T> {
    return new Node(value, this);
  }
  with(value: T): this {
    return this.copy({ value });
  }
  static of<T>(value: T): Node<T> {
    return new Node({ value });
  }
}

// Each way to call a class infers its type parameters.
expectTypeOf(new Ok(1).map(String)).toEqualTypeOf<Ok<string>>();
expectTypeOf(new Ok({ id: 1 })).toEqualTypeOf<Ok<{ id: number }>>();
expectTypeOf(new Pair(1, 'a')).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(new Pair({ first: 1, second: 'a' })).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(new Pair(1, kw({ second: 'a' }))).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(new Pair(kw({ first: 1, second: 'a' }))).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(new Node(1)).toEqualTypeOf<Node<number>>();
expectTypeOf(new Node('a')).toEqualTypeOf<Node<string>>();
expectTypeOf(new Node(true)).toEqualTypeOf<Node<boolean>>();
expectTypeOf(new Node(1, new Node(2)).next).toEqualTypeOf<Node<number> | null>();
expectTypeOf(new Node({ value: { id: 1 } })).toEqualTypeOf<Node<{ id: number }>>();
expectTypeOf(new Node(new Node(1))).toEqualTypeOf<Node<Node<number>>>();
export const expected: Node<Set<'a'>> = new Node({ value: new Set() });
// @ts-expect-error it holds numbers
new Node<number>('a');
// @ts-expect-error the two disagree
new Node(1, new Node('a'));
// @ts-expect-error no such keyword
new Pair({ first: 1, second: 2, third: 3 });
// @ts-expect-error one is missing
new Pair(1);

class Sorted<T> extends Fields.least.order(undefined)<{ least: T; order?: (item: T) => number }> {}
expectTypeOf(new Sorted({ least: 'a', order: (item) => item.length })).toEqualTypeOf<
  Sorted<string>
>();
expectTypeOf(new Sorted('a', (item) => item.length)).toEqualTypeOf<Sorted<string>>();

// A record is covariant.
declare const ok: Ok<number>;
declare const node: Node<number>;
declare const pair: Pair<number, string>;
export const wider: [Ok<number | string>, Node<unknown>, Pair<unknown, string>] = [ok, node, pair];
// @ts-expect-error a number is no string
export const other: Ok<string> = ok;

// Everything else follows the type.
expectTypeOf(node.copy({ value: 2 })).toEqualTypeOf<Node<number>>();
// @ts-expect-error it holds a number
node.copy({ value: 'a' });
// @ts-expect-error frozen
ok.value = 2;
const [first, second] = pair;
expectTypeOf({ first, second }).toEqualTypeOf<{ first: number; second: string }>();
expectTypeOf({ ...node }).toEqualTypeOf<{ value: number; next: Node<number> | null }>();
expectTypeOf(asDict(ok)).toEqualTypeOf<{ kind: 'ok'; value: number }>();
expectTypeOf(asTuple(pair)).toEqualTypeOf<[number, string]>();
expectTypeOf<JsonOf<Ok<Date>>>().toEqualTypeOf<{ kind: 'ok'; value: string }>();
expectTypeOf<JsonOf<Pair<Date, 1>>>().toEqualTypeOf<[string, 1]>();
expectTypeOf<NonNullable<JsonOf<Node<Date>>['next']>['value']>().toEqualTypeOf<string>();
expectTypeOf<KeywordsFor<typeof Node<Date>>['value']>().toEqualTypeOf<Date>();
expectTypeOf(ok.lt(ok)).toEqualTypeOf<boolean>();
export function unwrap<T>(result: Ok<T> | Err<Error>): T {
  switch (result.kind) {
    case 'ok':
      return result.value;
    case 'err':
      throw result.error;
  }
}

type Tree<T> = Leaf<T> | Fork<T>;
class Leaf<T> extends Variant.kind(tag('leaf')).value<{ value: T }> {}
class Fork<T> extends Variant.kind(tag('fork')).left.right<{ left: Tree<T>; right: Tree<T> }> {}
expectTypeOf(new Fork(new Leaf(1), new Leaf(2))).toEqualTypeOf<Fork<number>>();

// Fields that the shape leaves out keep their types, and those that it names keep their options.
class Page<T> extends Fields.items(field({ factory: () => [], alias: 'rows' }))
  .total(field(Number, { default: 0 }))
  .cursor(field({ default: null, kwOnly: true }))<{ readonly items: T[]; cursor: T | null }> {}
const page = new Page([1], 1, kw({ cursor: 1 }));
expectTypeOf(page.toJSON()).toEqualTypeOf<{
  rows: number[];
  total: number;
  cursor: number | null;
}>();
// @ts-expect-error readonly in the shape
page.items = [];

// It needs no generator after a shape of `unknown`.
class Box<T> extends FrozenFields<{ item: unknown; size: number }>().item.size(0)<{ item: T }> {}
expectTypeOf(new Box('a', 1)).toEqualTypeOf<Box<string>>();

// Subclasses and children.
class Counter extends Node<number> {
  constructor() {
    super(0, null);
  }
}
expectTypeOf(new Counter().value).toEqualTypeOf<number>();
class Timed<T> extends FrozenFields.value.at<{ value: T; at: Date }> {
  constructor(value: T) {
    super(value, new Date());
  }
}
expectTypeOf(new Timed({ id: 1 }).value).toEqualTypeOf<{ id: number }>();
class Entity extends Fields.id<number>() {}
class Loaded<T> extends extend(Entity).data<{ data: T }> {}
expectTypeOf(new Loaded(1, 'a')).toEqualTypeOf<Loaded<string>>();
export const entity: Entity = new Loaded(1, 'a');
class Labelled<T> extends extend(Box).label('')<{ item: T }> {}
expectTypeOf(new Labelled(1, 2, 'a').item).toEqualTypeOf<number>();
export const box: Box<number> = new Labelled(1);
class Named extends extend(Box<string>).label('') {}
expectTypeOf(new Named('a').item).toEqualTypeOf<string>();
// @ts-expect-error it holds a string
new Named(1);
class Triple<A, B, C> extends extend(Pair).third<{ first: A; second: B; third: C }> {}
expectTypeOf(new Triple(1, 'a', true)[2]).toEqualTypeOf<boolean>();

// A class with no type parameters may have a shape too, and hands it on.
class Point extends InheritableFields.x.y<{ x: number; y: number }> {}
class Point3 extends extend(Point).z(0) {}
class Marker extends Struct({ label: String }, { extends: Point }) {}
class Mixed extends mix(Point, InheritableFields.z(0)) {}
expectTypeOf([new Point3(1, 2).x, new Mixed(1, 2).x]).toEqualTypeOf<number[]>();
expectTypeOf(new Marker({ x: 1, y: 2, label: '' }).x).toEqualTypeOf<number>();
class Span extends Tuple.start.end<{ start: number; end: number }> {}
// @ts-expect-error the items are numbers
Span.of('a', 'b');

// A type may narrow the field's own, or widen that of its default.
export class Narrow<T extends string> extends Fields.a<string>()<{ a: T }> {}
export class Checked<T extends Entity> extends Fields.a(field(Entity))<{ a: T }> {}
export class Sized extends Fields.a('large')<{ a: 'small' | 'large' }> {}
export class Wide<T> extends Fields.a(0)<{ a: T | number }> {}
export class Listing<T> extends Fields.a([])<{ a: readonly T[] }> {}
export class Tagged<T> extends Variant.kind(tag('ok')).value<{ kind: 'ok'; value: T }> {}
export class Maybe extends Fields.a(field(String, { optional: true }))<{ a?: 'x' }> {}
// @ts-expect-error no such field
export class Stray<T> extends Fields.a<{ a: T; b: T }> {}
// @ts-expect-error the field is a string
export class OwnType<T> extends Fields.a<string>()<{ a: T }> {}
// @ts-expect-error the field is a string
export class RunTimeType extends Fields.a(field(String))<{ a: string | number }> {}
// @ts-expect-error the first shape says otherwise
export class Reshaped extends Fields<{ a: string }>().a<{ a: number }> {}
// @ts-expect-error the parent says otherwise
export class Child<T> extends extend(Entity).data<{ id: T }> {}
// @ts-expect-error the tag is 'ok'
export class WrongTag extends Variant.kind(tag('ok')).value<{ kind: 'err' }> {}
// @ts-expect-error the default is a number
export class Zero<T> extends Fields.a(0)<{ a: T }> {}
// @ts-expect-error the default is a number
export class ZeroOption<T> extends Fields.a(field({ default: 0 }))<{ a: T }> {}
// @ts-expect-error the default is a list
export class Empty<T> extends Fields.a([])<{ a: Set<T> }> {}
// @ts-expect-error the default is null
export class Null<T> extends Fields.a(null)<{ a?: T }> {}
// @ts-expect-error the default is null
export class NullOption<T> extends Fields.a(field({ default: null }))<{ a: T[] }> {}
// @ts-expect-error the default is undefined
export class Undefined<T> extends Fields.a(undefined)<{ a: T | null }> {}
// @ts-expect-error it may be absent
export class Absent extends Fields.a(field(String, { optional: true }))<{ a: string }> {}
// @ts-expect-error so may this
export class Optional<T> extends Fields.a(field({ optional: true }))<{ a: T }> {}
// @ts-expect-error it may be null
export class Nullable<T> extends Fields.a(field({ nullable: true }))<{ a: T }> {}
export class Omitted<T> extends Fields.a(field({ optional: true }))<{ a?: T }> {}

// Variants share a parent.
class Located extends FrozenFields.line<number>() {
  where() {
    return `line ${this.line}`;
  }
}
class Literal<T> extends extend(Located).kind(tag('literal')).value<{ value: T }> {}
abstract class Outcome {
  describe() {
    return 'outcome';
  }
}
const Based = factory(classSealer, { frozen: true, positionalOnly: true, base: Outcome });
class Done<T> extends Based.kind(tag('done')).value<{ value: T }> {}
expectTypeOf([new Literal(1, 'a').where(), new Done(1).describe()]).toEqualTypeOf<string[]>();

// A class refers to itself through a run-time type.
class Rose<T> extends Tuple.label.kids(field([() => Rose], { default: [] }))<{ label: T }> {}
expectTypeOf(new Rose('a', [new Rose(1)]).label).toEqualTypeOf<string>();

// `kw()` keeps literals and types callbacks.
class Cup<T> extends Fields.drink.size('small').stir(undefined)<{
  drink: T;
  size: 'small' | 'large';
  stir?: (turns: number) => void;
}> {}
expectTypeOf(new Cup(1, kw({ size: 'large', stir: (turns) => turns.toFixed() }))).toEqualTypeOf<
  Cup<number>
>();
// @ts-expect-error no such size
new Cup(1, kw({ size: 'huge' }));
// @ts-expect-error no such keyword
new Cup(1, kw({ sise: 'large' }));
// @ts-expect-error given twice
new Cup(1, kw({ drink: 1 }));
// @ts-expect-error one is missing
new Pair(kw({ first: 1 }));

class Draft<T> extends Fields.a(undefined)<{ a?: T }> {}
expectTypeOf(new Draft<number>(1).a).toEqualTypeOf<number | undefined>();
expectTypeOf(new Draft<string>()).toEqualTypeOf<Draft<string>>();
