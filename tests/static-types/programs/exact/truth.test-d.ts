import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import { extend, field, Fields, FrozenFields, intern, kw, Tuple } from 'fieldchain';
import type { JsonOf } from 'fieldchain';

class Cake extends Fields<{ flavour: string; layers: number }>().flavour.layers(1) {}
class Pie extends Fields.filling<string>().slices(8) {}
const cake = new Cake('lemon');
const pie = new Pie('apple');

// @ts-expect-error a spread has no methods
export const spreadCake: Cake = { ...cake };
// @ts-expect-error a spread has no methods
export const spreadPie: Pie = { ...pie };
new Cake({ ...cake, layers: 2 });
new Pie({ ...pie });

// @ts-expect-error a record is not keywords
new Cake(cake);
// @ts-expect-error a record is not keywords
new Pie(pie);
class Box extends Fields<{ cake: Cake }>().cake {}
expectTypeOf(new Box(cake).cake).toEqualTypeOf<Cake>();

// @ts-expect-error the default is not of the type
field({ type: String, default: 3 });
// @ts-expect-error the default is not of the type
field(String, { default: 3 });
// @ts-expect-error nor is the factory's result
field([Number], { factory: () => ['a'] });
field(Number, { default: '3', convert: Number });

export class Range extends Fields.low<number>().high(
  field(Number, {
    factory: (self) => {
      expectTypeOf(self.low).toEqualTypeOf<number>();
      expectTypeOf(self.ofTheSubclass).toBeAny();
      return self.low;
    },
    validate: (_, self) => void expectTypeOf(self.low).toEqualTypeOf<number>(),
    onSet: (_, __, self) => void expectTypeOf(self.low).toEqualTypeOf<number>(),
  }),
) {}
export class Span
  extends Fields<{ from: number; to: number }>().from(
    field({
      convert: (value: number, self) => {
        expectTypeOf(self.to).toEqualTypeOf<number>();
        return value;
      },
    }),
  ).to {}

expectTypeOf(cake.toJSON()).toEqualTypeOf<{ flavour: string; layers: number }>();
expectTypeOf(Tuple.x<number>().y<string>()(1, 'a').toJSON()).toEqualTypeOf<[number, string]>();
class Label extends Fields.text<string>() {
  toJSON() {
    return this.text;
  }
}
expectTypeOf(new Label('a').toJSON()).toEqualTypeOf<string>();
class Iced extends extend(Cake)<{ icing: boolean }>().icing(false) {}
expectTypeOf(new Iced('a').toJSON()).toEqualTypeOf<{
  flavour: string;
  layers: number;
  icing: boolean;
}>();
new Iced('a', kw({ icing: true }));
class Priced extends Cake {
  toJSON() {
    return { ...super.toJSON(), price: super.toJSON().layers * 5 };
  }
}
expectTypeOf(new Priced('a').toJSON().price).toEqualTypeOf<number>();
export const plain = { ...cake };
expectTypeOf(plain).toEqualTypeOf<{ flavour: string; layers: number }>();
expectTypeOf({ ...new Iced('a') }).not.toHaveProperty('toJSON');
// @ts-expect-error a spread has no methods
export const spreadIced: Iced = { ...new Iced('a') };
class Renamed extends Fields.filling(field(String, { alias: 'inside' })).slices(8) {}
export const alike: Pie = new Renamed('a');

expectTypeOf(Cake.name).toEqualTypeOf<string>();
expectTypeOf(Pie.name).toEqualTypeOf<string>();
expectTypeOf<ConstructorParameters<typeof Cake>>().toEqualTypeOf<[string, (number | undefined)?]>();

export class TypedCake extends Fields.flavour(field(String)).layers(
  field(Number, { default: 1 }),
) {}
expectTypeOf<StandardSchemaV1.InferInput<typeof TypedCake>>().toEqualTypeOf<{
  flavour: string;
  layers?: number | undefined;
}>();

class Cell extends FrozenFields.x<number>().y<number>() {}
expectTypeOf(intern(new Cell(1, 2))).toEqualTypeOf<Cell>();
expectTypeOf(intern(Tuple.x<number>().y<string>()(1, 'a'))[1]).toEqualTypeOf<string>();
// @ts-expect-error only records are interned
intern('a');

// An override may take the key that `JSON.stringify` passes.
export class Keyed extends Fields<{ a: 1 }>().a {
  toJSON(key: string) {
    return key;
  }
}
expectTypeOf<JsonOf<Keyed>>().toEqualTypeOf<string>();
