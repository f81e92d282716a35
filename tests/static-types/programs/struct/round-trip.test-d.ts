// What a record holds can go back into its constructor, and what it writes can be read.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import {
  asDict,
  BigInteger,
  Bytes,
  codec,
  dictOf,
  field,
  FrozenFields,
  Integer,
  mapOf,
  oneOf,
  setOf,
  Struct,
  tag,
  Unknown,
  type JsonOf,
} from 'fieldchain';

class Card extends Struct({ kind: tag('card'), until: Date }) {}
class Gold extends Struct({ level: Integer }, { extends: Card }) {}
class Cash extends Struct({ kind: tag('cash') }) {}
const Cents = codec(String, { decode: Number, encode: String });

class All extends Struct({
  texts: dictOf(String),
  anything: dictOf(Unknown),
  cards: dictOf(Card),
  lists: dictOf([BigInteger]),
  nested: dictOf(dictOf(Bytes)),
  later: dictOf(() => All),
  inList: [dictOf(Cents)],
  inUnion: oneOf(Number, dictOf(Date)),
  payments: setOf(oneOf(Card, Cash)),
  byName: mapOf(String, dictOf(URL)),
  byNumber: mapOf(Integer, Card),
  optional: field(dictOf(Number), { optional: true }),
  nullable: field(dictOf(Number), { default: null }),
}) {}

declare const all: All;
new All({ ...all });
new All(asDict(all));
all.copy(asDict(all));
expectTypeOf<JsonOf<All>>().toExtend<StandardSchemaV1.InferInput<typeof All>>();

class Open extends Struct({ name: String, more: field(dictOf(Date), { rest: true }) }) {}
declare const open: Open;
new Open({ ...open });
open.copy({ more: open.more });
expectTypeOf<JsonOf<Open>>().toExtend<StandardSchemaV1.InferInput<typeof Open>>();

class Other extends Struct({ golds: dictOf(Gold), counts: dictOf(Integer) }) {}
declare const other: Other;
all.copy({ cards: other.golds, optional: other.counts });
// @ts-expect-error a Card is not a Gold
other.copy({ golds: all.cards });

class Chained extends FrozenFields<{ counts: Record<string, number> }>().counts(
  field(dictOf(Integer)),
) {}
declare const chained: Chained;
other.copy({ counts: chained.copy({ counts: other.counts }).counts });
