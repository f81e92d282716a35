import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import {
  BigInteger,
  dictOf,
  field,
  fromDict,
  Integer,
  jsonSchemaOf,
  mapOf,
  oneOf,
  schemaOf,
  Struct,
  tag,
  Unknown,
  type JsonOf,
} from 'fieldchain';

type DataOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;

export class Manifest extends Struct({
  name: String,
  size: field(Integer, { optional: true }),
  more: field(dictOf(Unknown), { rest: true }),
}) {}

expectTypeOf(new Manifest({ name: 'a' }).more).toEqualTypeOf<{ [key: string]: unknown }>();
expectTypeOf<JsonOf<Manifest>>().toEqualTypeOf<{
  [key: string]: unknown;
  name: string;
  size?: number;
}>();
export const manifest: DataOf<typeof Manifest> = { name: 'a', other: [1] };
// @ts-expect-error A named key keeps its type.
export const misnamed: DataOf<typeof Manifest> = { name: 1 };
// @ts-expect-error The constructor takes the other keys in their field.
new Manifest({ name: 'a', other: 1 });

export class Totals extends Struct({
  year: Integer,
  more: field(dictOf(BigInteger), { rest: true }),
}) {}

expectTypeOf<JsonOf<Totals>>().toEqualTypeOf<{ [key: string]: string | number; year: number }>();
export const totals: DataOf<typeof Totals> = { year: 2025, tea: '1' };
// @ts-expect-error The other keys have a type too.
export const untrue: DataOf<typeof Totals> = { year: 2025, tea: true };

class Quiet extends Struct({
  id: Integer,
  more: field(dictOf(String), { rest: true, hidden: true }),
}) {}
expectTypeOf<JsonOf<Quiet>>().toEqualTypeOf<{ id: number }>();

export class Tree extends Struct({
  more: field(
    dictOf(() => Tree),
    { rest: true },
  ),
}) {}
expectTypeOf(new Tree().more).toEqualTypeOf<{ [key: string]: Tree }>();

export class Cat extends Struct({ kind: tag('cat', { alias: 'pet_type' }), lives: Integer }) {}
export class Dog extends Struct({ kind: tag('dog', {}) }) {}

expectTypeOf(new Cat({ lives: 9 }).kind).toEqualTypeOf<'cat'>();
expectTypeOf<JsonOf<Cat>>().toEqualTypeOf<{ pet_type: 'cat'; lives: number }>();
expectTypeOf<JsonOf<Dog>>().toEqualTypeOf<{ kind: 'dog' }>();
// @ts-expect-error Its second argument is options.
tag('x', 'y');

class Done extends Struct({ id: Integer, result: String }) {}
class Failed extends Struct({ id: Integer, error: String }) {}

const reply = fromDict(oneOf(Done, Failed), {});
if ('result' in reply) expectTypeOf(reply).toEqualTypeOf<Done>();
else expectTypeOf(reply).toEqualTypeOf<Failed>();

export const byNumber = schemaOf(mapOf(Integer, BigInteger));
export const byName = schemaOf(mapOf(oneOf('a', 'b'), Number));
export const maps: [DataOf<typeof byNumber>[], DataOf<typeof byName>[]] = [
  [{ 1: '10' }, [[1, '10']]],
  [{ a: 1 }, [['a', 1]]],
];
// @ts-expect-error Its keys are numbers.
export const worded: DataOf<typeof byNumber> = { one: '10' };
// @ts-expect-error Its keys are listed.
export const unlisted: DataOf<typeof byName> = { c: 1 };

Done['~standard'].validate({}, { libraryOptions: { coerce: true } });
byName['~standard'].validate({}, undefined);
jsonSchemaOf(Done, { io: 'patch', components: {} });
