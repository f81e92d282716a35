import { expectTypeOf } from 'expect-type';
import { dictOf, field, FrozenFields, tag, Tuple, type JsonOf } from 'fieldchain';

class Tagged extends FrozenFields.kind(tag('cat', { alias: 'pet_type' }))
  .name(field(String))
  .more(field(dictOf(Date), { rest: true })) {}

expectTypeOf(new Tagged('Tom').more).toEqualTypeOf<{ [key: string]: Date }>();
expectTypeOf<JsonOf<Tagged>>().toEqualTypeOf<{
  [key: string]: string;
  pet_type: 'cat';
  name: string;
}>();

class Shaped extends FrozenFields<{ name: string; more: Record<string, Date> }>()
  .name(field(String))
  .more(field(dictOf(Date), { rest: true })) {}

expectTypeOf(new Shaped('Tom').more).toEqualTypeOf<Record<string, Date>>();
expectTypeOf<JsonOf<Shaped>>().toEqualTypeOf<{ [key: string]: string; name: string }>();

class Position extends Tuple.lon(field(Number))
  .lat(field(Number, { default: 0 }))
  .height(field(Number, { optional: true })) {}

expectTypeOf<JsonOf<Position>>().toEqualTypeOf<[number, number, (number | null)?]>();

class Gap extends Tuple.low(field(Number, { optional: true })).high(
  field(Number, { default: 0 }),
) {}

expectTypeOf<JsonOf<Gap>>().toEqualTypeOf<[number | null, number]>();
