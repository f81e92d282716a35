import { expectTypeOf } from 'expect-type';
import { asDict, Fields } from 'fieldchain';

declare module 'fieldchain' {
  interface Chains {
    'byHand.last': true;
  }
}

class Declared extends Fields.byHand<string>().last {}
expectTypeOf(new Declared('a', 1).byHand).toEqualTypeOf<string>();
expectTypeOf(new Declared('a', 1).last).toBeAny();
// @ts-expect-error too few
new Declared('a');

expectTypeOf(asDict(Fields.byHand.last(1, 'a'))).toEqualTypeOf<{ byHand: number; last: string }>();
expectTypeOf(Fields.byHand.last<string | null>()(1, 'a').byHand).toEqualTypeOf<number>();
expectTypeOf(Fields.byHand.last('')(1).byHand).toEqualTypeOf<number>();
