import { expectTypeOf } from 'expect-type';
import {
  asDict,
  classSealer,
  extend,
  factory,
  field,
  Fields,
  FrozenFields,
  kw,
  Tuple,
  type JsonOf,
} from 'fieldchain';

export const range = (a: number, b: number) => Fields.min.max(a, b);
expectTypeOf(asDict(range(1, 2))).toEqualTypeOf<{ min: number; max: number }>();
expectTypeOf(asDict(Fields.min.max('a', new Date()))).toEqualTypeOf<{ min: string; max: Date }>();
expectTypeOf<JsonOf<ReturnType<typeof range>>>().toEqualTypeOf<{ min: number; max: number }>();
// @ts-expect-error it holds a number
range(1, 2).copy({ max: 'a' });
// @ts-expect-error one too many
Fields.min.max(1, 2, 3);

const [count, word, isOn] = Tuple.count.word.isOn(1, 'a', true);
expectTypeOf([count]).toEqualTypeOf<number[]>();
expectTypeOf([word]).toEqualTypeOf<string[]>();
expectTypeOf(Tuple.count.word.isOn(count, word, isOn).isOn).toEqualTypeOf<boolean>();
// @ts-expect-error frozen
FrozenFields.min.max(1, 2).min = 3;

export function swap<A, B>(a: A, b: B) {
  const pair = Tuple.former.latter(b, a);
  const _kept: [B, A] = [pair.former, pair[1]];
  return pair;
}
expectTypeOf(swap(1, 'a').former).toEqualTypeOf<string>();

// A type or a default that is written stands.
const Mixed = Fields.unit<'m' | 'km'>().amount.extra<any>().scale(1);
expectTypeOf(asDict(Mixed('m', 2n, 'a'))).toEqualTypeOf<{
  unit: 'm' | 'km';
  amount: bigint;
  extra: any;
  scale: number;
}>();
// @ts-expect-error not a unit
Mixed('mi', 2, 'a');
// @ts-expect-error no such keyword
Mixed({ unit: 'm', amount: 2, extra: 1, scael: 1 });

// Keywords.
expectTypeOf(asDict(Fields.min.max(1, kw({ max: 'a' })))).toEqualTypeOf<{
  min: number;
  max: string;
}>();
expectTypeOf(asDict(Fields.min.max('')(kw({ min: 1, max: 'a' })))).toEqualTypeOf<{
  min: number;
  max: string;
}>();
expectTypeOf(Mixed({ unit: 'm', amount: 2, extra: 1 }).amount).toEqualTypeOf<number>();
expectTypeOf(Mixed('m', 2, kw({ extra: 1, scale: 2 })).amount).toEqualTypeOf<number>();
const Noted = Fields.subject.remark('');
expectTypeOf(Noted(new Date()).subject).toEqualTypeOf<Date>();
expectTypeOf(Noted({ subject: 1 }).subject).toEqualTypeOf<number>();
interface MayBePlain {
  subject: number;
}
declare const ambiguous: MayBePlain;
expectTypeOf(Noted(ambiguous).subject).toBeAny();
const Options = factory(classSealer, { kwOnly: true });
expectTypeOf(Options.retries.delay(1)({ retries: 3 }).retries).toEqualTypeOf<number>();
const Skipping = Fields.lead.aside(field({ default: 0, kwOnly: true })).trail;
expectTypeOf(Skipping(1, 'a').trail).toEqualTypeOf<string>();

class Base extends Fields<{ id: number }>().id {}
expectTypeOf(asDict(extend(Base).payload(1, ['a']))).toEqualTypeOf<{
  id: number;
  payload: string[];
}>();

// One argument is still a default, and a class is still one class.
class Limits extends Fields.min.max(9) {}
expectTypeOf(new Limits('a').max).toEqualTypeOf<number>();
expectTypeOf(new Limits('a').min).toBeAny();

// Keywords that are not written out.
declare const numbers: Record<string, number>;
expectTypeOf(Fields.min.max(1, kw(numbers)).max).toEqualTypeOf<number>();
expectTypeOf(Fields.min.max(1, kw(JSON.parse('{}'))).max).toBeAny();
expectTypeOf(Noted(numbers).subject).toBeAny();
expectTypeOf(Noted({} as object).subject).toBeAny();
expectTypeOf(Noted(['a']).subject).toEqualTypeOf<string[]>();
