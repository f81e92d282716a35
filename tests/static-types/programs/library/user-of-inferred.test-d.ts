import { expectTypeOf } from 'expect-type';
import { asDict, fromDict, Integer, Struct, type JsonOf } from 'fieldchain';
import * as library from 'library';

class Shaped extends library.shaped() {}
expectTypeOf(asDict(new Shaped(1))).toEqualTypeOf<{ a: number }>();
// @ts-expect-error wrong type
new Shaped('1');
class Made extends library.struct() {}
expectTypeOf<JsonOf<Made>>().toEqualTypeOf<{ kind: 'a'; at: string; ids: number[] }>();
// @ts-expect-error a keyword is missing
new Made({ ids: [] });
expectTypeOf(new (library.declared())(new Date()).size).toEqualTypeOf<number>();
expectTypeOf(new (library.tuple())(1, 'b')[1]).toEqualTypeOf<string>();

expectTypeOf(new library.Part({ name: 'a', count: 1 }).parts).toEqualTypeOf<library.Item[]>();
expectTypeOf(new library.Ranked({ name: 'a', rank: 1 }).parts).toEqualTypeOf<library.Item[]>();
expectTypeOf(library.dict.name).toEqualTypeOf<string>();

class Page extends library.pageOf(library.Item) {}
expectTypeOf(fromDict(Page, {}).items).toEqualTypeOf<library.Item[]>();
class Envelope extends library.envelopeOf(Date) {}
expectTypeOf(asDict(fromDict(Envelope, {}))).toEqualTypeOf<{
  data: Date;
  last: Date | undefined;
  all: Date[];
  byName: { [key: string]: Date };
  byId: Map<number, Date>;
  seen: Set<Date>;
  either: Date | null;
  later: Date;
}>();
class Box extends library.boxOf(Integer) {}
const box = new Box({ value: 1, all: [] });
expectTypeOf([box.value, box.last, box.first()]).toEqualTypeOf<(number | undefined)[]>();
// @ts-expect-error the items are exact
new Box({ value: 1, all: ['a'] });
new (library.cellOf(String))({ value: 'a' }).value = 'b';
expectTypeOf(
  new (library.childOf(Date))({ name: 'a', extra: new Date() }).extra,
).toEqualTypeOf<Date>();
expectTypeOf(
  new (library.stamped(library.Item))({ name: 'a', at: new Date() }).at,
).toEqualTypeOf<Date>();
expectTypeOf(
  new (library.withId({ at: Date }))({ id: 1, at: new Date() }).at,
).toEqualTypeOf<Date>();
class Loose extends Struct({ at: library.optional([Date]), size: library.orDefault(1) }) {}
expectTypeOf(asDict(new Loose())).toEqualTypeOf<{ at: Date[] | undefined; size: number }>();
expectTypeOf(library.read([Date], [])).toEqualTypeOf<Date[][]>();
expectTypeOf(library.plain(new library.Item({ name: 'a' })).parts[0]!.name).toEqualTypeOf<string>();

expectTypeOf(new library.Link(1, new library.Link(2)).next?.value).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(new library.Entry('a', 1)).toEqualTypeOf<library.Entry<string, number>>();
// @ts-expect-error it holds a number
new library.Link(1).copy({ value: 'a' });
