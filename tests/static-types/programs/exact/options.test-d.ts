import { expectTypeOf } from 'expect-type';
import { asDict, extend, field, Fields, fromDict, kw, setOf, Tuple } from 'fieldchain';

class Engine extends Fields.power(field({ type: Number })) {
  start() {}
}

class House extends Fields.name(field({ type: String, doc: 'Shown on the door' }))
  .floors(field({ default: 1, convert: Number, validate: { 'must be positive': (n) => n > 0 } }))
  .id(field({ factory: () => 'id', readonly: true }))
  .tags(field({ type: [String], default: [] }))
  .engine(field({ type: () => Engine, default: null }))
  .built(field({ type: Date, nullable: true, kwOnly: true }))
  .visits(field({ default: 0, init: false }))
  .key(field({ type: String, default: '', hidden: true, validate: (key) => key.length < 9 })) {}

const house = new House('Villa', '2', kw({ built: null }));
expectTypeOf(house.name).toEqualTypeOf<string>();
expectTypeOf(house.floors).toEqualTypeOf<number>();
expectTypeOf(house.id).toEqualTypeOf<string>();
expectTypeOf(house.tags).toEqualTypeOf<string[]>();
expectTypeOf(house.engine).toEqualTypeOf<Engine | null>();
expectTypeOf(house.built).toEqualTypeOf<Date | null>();
expectTypeOf(house.visits).toEqualTypeOf<number>();
expectTypeOf(asDict(house)).not.toHaveProperty('key');
expectTypeOf(fromDict(House, {})).toEqualTypeOf<House>();
new House({ name: 'Villa', built: new Date() });
house.floors = 3;
house.copy({ id: 'other', floors: '3' });
// @ts-expect-error readonly
house.id = 'other';
// @ts-expect-error a required keyword is missing
new House('Villa');
// @ts-expect-error not an argument
new House({ name: 'Villa', built: null, visits: 1 });
// @ts-expect-error not an argument
house.copy({ visits: 1 });
// @ts-expect-error unknown option
field({ defualt: 1 });
// @ts-expect-error the validator gets a string
field({ type: String, validate: (text: number) => text > 0 });

class Skips extends Fields.a<string>()
  .b(field({ default: 0, kwOnly: true }))
  .c<boolean>() {}
new Skips('a', true);
// @ts-expect-error b is not positional
new Skips('a', 0, true);

class Parsed extends Fields.n(field({ convert: [(text: string) => text.trim(), Number] })) {}
expectTypeOf(new Parsed(' 1').n).toEqualTypeOf<number>();
// @ts-expect-error the converter takes a string
new Parsed(1);

type Size = 'small' | 'large';
class Order extends Fields<{ id: string; size: Size; tags: string[]; count: number }>()
  .id(field({ validate: (id) => void expectTypeOf(id).toEqualTypeOf<string>(), readonly: true }))
  .size(field({ default: 'large' }))
  .tags(field({ factory: () => [] }))
  .count(field({ default: 1, convert: (text: string | number) => Number(text) })) {}
const order = new Order('a', 'small', [], '2');
expectTypeOf(order.size).toEqualTypeOf<Size>();
expectTypeOf(order.tags).toEqualTypeOf<string[]>();
// @ts-expect-error id has no default
new Order();
// @ts-expect-error readonly
order.id = 'b';
// @ts-expect-error the option contradicts the shape
Fields<{ id: string }>().id(field({ type: Number }));
// @ts-expect-error the default contradicts the shape
Fields<{ size: Size }>().size(field({ default: 'huge' }));

class Typed extends Fields.size<Size>(field({ validate: /a/ }))
  .tags<string[]>(field({ factory: () => [], readonly: true }))
  .mode<Size>()(field({ default: 'small', kwOnly: true })) {}
expectTypeOf(new Typed('small').tags).toEqualTypeOf<string[]>();
expectTypeOf(new Typed('small', kw({ mode: 'large' })).mode).toEqualTypeOf<Size>();
// @ts-expect-error size is required
new Typed();
// @ts-expect-error readonly
new Typed('small').tags = [];

class Tree extends Fields<{ value: number; children: Tree[] }>().value.children(
  field({ type: [() => Tree], default: [] }),
) {}
expectTypeOf(new Tree(1).children).toEqualTypeOf<Tree[]>();
class List extends Fields.next(field({ type: () => List, default: null })) {}
expectTypeOf(new List().next).toEqualTypeOf<List | null>();

const pair = Tuple.a(field({ type: String })).b(field({ default: 0 }))('a', 1);
expectTypeOf(pair[0]).toEqualTypeOf<string>();
class Turbo extends extend(Engine).boost(field({ type: Boolean, default: false })) {}
expectTypeOf(new Turbo(1).boost).toEqualTypeOf<boolean>();
class Chained extends Fields<{ next: Chained | null }>().next(
  field({ default: null, hidden: true }),
) {}
expectTypeOf(new Chained().next).toEqualTypeOf<Chained | null>();
class Folder extends Fields.name<string>().folders<Folder[]>(
  field({ type: [() => Folder], default: [] }),
) {}
expectTypeOf(new Folder('a').folders).toEqualTypeOf<Folder[]>();

// A class is a factory.
class Cart extends Fields.tags(field(setOf(String), { factory: Set }))
  .seen(field({ factory: Set<number> }))
  .at(field(Date, { factory: Date }))
  .list(field([String], { factory: Array })) {}
expectTypeOf(new Cart().tags).toEqualTypeOf<Set<string>>();
expectTypeOf(new Cart().seen).toEqualTypeOf<Set<number>>();
expectTypeOf(new Cart().at).toEqualTypeOf<Date>();
class Called extends Fields.text(field({ factory: String }))
  .count(field({ factory: Number }))
  .flag(field(Boolean, { factory: Boolean })) {}
expectTypeOf(new Called().text).toEqualTypeOf<string>();
expectTypeOf(new Called().count).toEqualTypeOf<number>();
expectTypeOf(new Called().flag).toEqualTypeOf<boolean>();
// @ts-expect-error -- a Set is no number
field(Number, { factory: Set });

// Options that are not written out in the call.
declare const maybe: boolean;
export const text = (options: { optional?: boolean; alias?: string }) => field(String, options);
export const spread = <Options extends { hidden?: boolean }>(options: Options) =>
  field({ default: 1, ...options });
const lenient = { nullable: true } as const;
const strict = { readonly: true } as const;
declare function listOf<Item = string>(): Item[];
class Computed extends Fields.a(text({}))
  .b(field(Number, { ...(maybe && { nullable: true }), kwOnly: true }))
  .c(field(Number, maybe ? { default: 1 } : { nullable: true }))
  .d(field(Number, maybe ? { optional: true } : {}))
  .e(field({ factory: listOf })) {}
expectTypeOf<Computed['a']>().toEqualTypeOf<string | undefined>();
expectTypeOf<Computed['b']>().toEqualTypeOf<number | null>();
expectTypeOf<Computed['c']>().toEqualTypeOf<number | null>();
expectTypeOf<Computed['d']>().toEqualTypeOf<number | undefined>();
expectTypeOf<Computed['e']>().toEqualTypeOf<string[]>();
class Either extends Fields.either(field(Number, maybe ? strict : lenient)) {}
expectTypeOf<Either['either']>().toEqualTypeOf<number | null>();
field(String, maybe ? { alias: 'x' } : { alias: 'y' });
field(String, maybe ? { hidden: true } : { hidden: false });
declare const sometimes: { nullable: true; doc: string } | { doc: string };
class Sometimes extends Fields.either(field(Number, sometimes)) {}
expectTypeOf<Sometimes['either']>().toEqualTypeOf<number | null>();
