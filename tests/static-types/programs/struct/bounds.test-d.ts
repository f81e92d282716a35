import { expectTypeOf } from 'expect-type';
import {
  BigInteger,
  Bytes,
  dictOf,
  field,
  Fields,
  fromDict,
  Integer,
  type Issue,
  type JsonOf,
  oneOf,
  setOf,
  Struct,
  toDict,
  Unknown,
  type ValidationError,
} from 'fieldchain';

class Tree extends Struct({
  name: field(String, { min: 1, max: 40 }),
  count: field(Integer, { min: 0, default: 1 }),
  id: field(BigInteger, { min: 1n, max: 10, optional: true }),
  at: field(Date, { min: new Date(0), nullable: true }),
  size: field(oneOf(1, 2, null), { max: 2 }),
  bytes: field(Bytes, { max: 8 }),
  tags: field(setOf(String), { max: 8 }),
  more: field(dictOf(Unknown), { max: 8 }),
  kids: field([() => Tree], { max: 2 }),
}) {}
declare const tree: Tree;
expectTypeOf(tree.name).toEqualTypeOf<string>();
expectTypeOf(tree.kids[0]!.count).toEqualTypeOf<number>();
expectTypeOf(
  new (Fields<{ a: string }>().a(field(String, { min: 1 })))('a').a,
).toEqualTypeOf<string>();

// @ts-expect-error Text goes by its length.
field(String, { min: 'a' });
// @ts-expect-error A Date goes by a Date.
field(Date, { min: 0 });
// @ts-expect-error A boolean has no measure.
field(Boolean, { max: 1 });
// @ts-expect-error Nor has a record.
field(Tree, { max: 1 });

class Visit extends Struct({
  id: BigInteger,
  day: field(Date, { alias: 'on' }),
  token: field(String, { hidden: true }),
}) {}
declare const visit: Visit;
expectTypeOf(toDict(visit)).toEqualTypeOf<{ id: string; on: string }>();
expectTypeOf([visit].map(toDict)).toEqualTypeOf<JsonOf<Visit>[]>();
// @ts-expect-error It takes no options.
toDict(visit, { deep: true });

declare const error: ValidationError;
export const codes: string[] = error.issues.map(
  (issue) => `${issue.code.length} ${issue.params['max']}`,
);
export const sent = Visit['~standard'].validate({}).issues?.map(({ code }) => code);
export const issues: readonly Issue[] = [...error.issues, { path: [], message: 'mine' }];

class Update extends Struct({ day: field(Date, { optional: true }) }) {}
class Paid extends Struct({ cents: Integer }, { extends: Visit }) {}
declare const paid: Paid;
expectTypeOf(fromDict(Visit, {}, { base: paid })).toEqualTypeOf<Paid>();
expectTypeOf(fromDict(Update, {}, { base: visit, coerce: true })).toEqualTypeOf<Visit>();
// @ts-expect-error The base has no day.
fromDict(Update, {}, { base: tree });
