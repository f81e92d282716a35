import { expectTypeOf } from 'expect-type';
import {
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  type KeywordsFor,
  mix,
  Struct,
  tag,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';

class Version extends Fields<{ major: number; minor: number }>().major.minor {
  newer(other: Version): boolean {
    return this.gt(other) && this.compare(other) > 0;
  }
}
class Release extends Struct({ major: Number, name: field(String, { convert: String }) }) {
  newer(other: Release): boolean {
    return this.gt(other);
  }
  override compare(other: Release): number {
    return super.compare(other);
  }
}
declare const version: Version;
declare const release: Release;
// @ts-expect-error A number is no version.
version.gt(5);
// @ts-expect-error Nor is a plain object.
version.gt({ major: 1, minor: 2 });
// @ts-expect-error Nor is a record with other fields.
version.gt(release);

class Point extends Tuple<{ x: number; y: number }>().x.y(0) {}
class Pair extends Tuple.key<string>().value<number>() {}
class Point3 extends extend(Point)<{ z: number }>().z(0) {}
class Mixed extends mix(Tuple<{ x: number }>().x, class {}) {}
expectTypeOf([
  Point.from([1, 2]),
  Point.from(new Set([1])),
  Point.of(1, 2),
  Point.of(1),
]).toEqualTypeOf<Point[]>();
expectTypeOf(Point.from(['a'], (text, at) => text.length + at)).toEqualTypeOf<Point>();
expectTypeOf(Point3.of(1, 2, 3)).toEqualTypeOf<Point3>();
expectTypeOf(Pair.of('a', 1)).toEqualTypeOf<Pair>();
expectTypeOf(Mixed.of(1)).toEqualTypeOf<Mixed>();
// @ts-expect-error The items are in the wrong order.
Pair.of(1, 'a');
// @ts-expect-error One is missing.
Pair.of('a');
// @ts-expect-error There is none.
Pair.of();
// @ts-expect-error The items are numbers.
Point.from(['a']);
// @ts-expect-error Only a tuple has these.
Version.of(1, 2);

// A subclass may have its own, and a chain may have fields by these names.
export class Own extends Tuple<{ x: number }>().x {
  static override from(text: string, radix: number, unit: string): Own {
    return super.from([parseInt(text + unit, radix)]);
  }
  static override of({ x }: { x: number }): string {
    return `${x}`;
  }
}
class Move extends Tuple.piece<string>().from('a1') {}
export class Piece extends Tuple.piece<string>() {}
expectTypeOf(new Move('N').from).toEqualTypeOf<string>();
expectTypeOf(Piece.from(['N'])).toEqualTypeOf<Piece>();

const names = new ValueMap<Point, string>();
expectTypeOf(names.get([1, 2])).toEqualTypeOf<string | undefined>();
expectTypeOf(
  names.has([1, 2]) && names.delete([1, 2]) && new ValueSet([new Point(1)]).has([1, 0]),
).toEqualTypeOf<boolean>();
// @ts-expect-error The items are numbers.
names.get(['a', 2]);
// @ts-expect-error A key that is stored has to be a tuple.
names.set([1, 2], 'a');
export const wider: [Map<Point, string>, ValueMap<unknown, unknown>, ValueSet<object>] = [
  names,
  names,
  new ValueSet<Point>(),
];
export class Counting<Key> extends ValueMap<Key, number> {
  override get(key: Key): number {
    return super.get(key) ?? 0;
  }
}

class Todo extends FrozenFields<{ kind: 'todo'; title: string; done: boolean }>()
  .kind(tag('todo'))
  .title.done(false) {}
type Named<Keywords> = Omit<Keywords, symbol>;
expectTypeOf<Named<KeywordsFor<typeof Todo>>>().toEqualTypeOf<{
  title: string;
  done?: boolean | undefined;
}>();
expectTypeOf<Named<KeywordsFor<typeof Version>>>().toEqualTypeOf<{
  major: number;
  minor: number;
}>();
class Task extends Struct({ title: String, due: field(Date, { optional: true }) }) {}
expectTypeOf<Named<KeywordsFor<typeof Task>>>().toEqualTypeOf<{
  title: string;
  due?: Date | undefined;
}>();
export const build = (todo: KeywordsFor<typeof Todo>, task: KeywordsFor<typeof Task>) => [
  new Todo(todo),
  new Task(task),
];
// @ts-expect-error A constructor would take a record for its first field.
build(new Todo('a'), { title: 'a' });
export const spread: KeywordsFor<typeof Version> = { ...version };

// The arrays that find a key stay out of what is inferred.
declare function keysOf<Key>(keys: ReadonlySet<Key> | ReadonlyMap<Key, unknown>): Key[];
expectTypeOf([keysOf(names), keysOf(new ValueSet<Point>())]).toEqualTypeOf<Point[][]>();
type MemberOf<Members> = Members extends Set<infer Member> ? Member : never;
expectTypeOf<MemberOf<ValueSet<Point>>>().toEqualTypeOf<Point>();
export const lookup: Pick<ValueSet<string>, 'has'> = { has: (key) => key.length > 0 };

export const order = (left: Version | Release, right: Version & Release) => left.compare(right);
expectTypeOf(fromDict(Task, {}, { base: JSON.parse('{}') })).toEqualTypeOf<Task>();
