// How data names one of a union's records.
import {
  dictOf,
  field,
  Fields,
  fromDict,
  Integer,
  jsonSchemaOf,
  oneOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import { z } from 'zod';
import { validatorFor } from '../../support/ajv';
import { faults, refusal } from '../../support/errors';

const optional = (type) => field(type, { optional: true });
const wire = (value) => JSON.parse(JSON.stringify(value));

/** Each sample is read as its class, written back, and fits both schemas, in any order of the members. */
function expectPicks(samples) {
  const members = [...new Set(samples.map(([type]) => type))];
  for (const union of [oneOf(...members), oneOf(...members.toReversed())]) {
    for (const [type, data] of samples) {
      const record = fromDict(union, data);
      expect([record.constructor, wire(record)]).toEqual([type, data]);
      for (const io of ['input', 'output'])
        expect(validatorFor(jsonSchemaOf(union, { io }))(data)).toBe(true);
    }
  }
}

describe('by key', () => {
  const jsonrpc = tag('2.0');
  const id = oneOf(Integer, String);
  class Notice extends Struct({ jsonrpc, method: String, params: optional(Unknown) }) {}
  class Call extends Struct({ id }, { extends: Notice }) {}
  class Done extends Struct({ jsonrpc, id, result: Unknown }) {}
  class Failed extends Struct({ jsonrpc, id: oneOf(id, null), error: Struct({ code: Integer }) }) {}
  const Reply = oneOf(Done, Failed);
  const Message = oneOf(Notice, Call, Reply);
  const error = { code: 1 };

  test('JSON-RPC', () =>
    expectPicks([
      [Notice, { jsonrpc: '2.0', method: 'ping' }],
      [Call, { jsonrpc: '2.0', method: 'add', params: [1], id: 'a' }],
      [Done, { jsonrpc: '2.0', id: 1, result: null }],
      [Failed, { jsonrpc: '2.0', id: null, error }],
    ]));

  test('only the issues of that member are reported', () =>
    expect(faults(() => fromDict([Message], [{ result: 1 }, { error: {}, id: 1 }]))).toEqual([
      '0.id: is missing',
      '1.error.code: is missing',
    ]));

  test.each(['error', 'ignore'])('no key, or two, is an issue under %s', (unknown) =>
    expect(
      faults(() => fromDict([Reply], [{ id: 1 }, { id: 1, result: 1, error }], { unknown })),
    ).toEqual([
      "0: needs one of the keys 'result', 'error'",
      "1: has the keys of several members: 'result' of Done, 'error' of Failed. Keep those of one",
    ]),
  );

  test("a row may have the other member's column, if that is empty", () => {
    const rows = [
      { id: 1, result: 2, error: null },
      { id: 1, result: '', error },
    ];
    expect(fromDict([Reply], rows, { unknown: 'ignore' })).toEqual([
      expect.any(Done),
      expect.any(Failed),
    ]);
  });

  test('an inherited or undefined key names nothing', () => {
    const [A, B] = [Struct({ a: field(String, { alias: 'valueOf' }) }), Struct({ b: String })];
    expect(fromDict(oneOf(A, B), { b: '' })).toBeInstanceOf(B);
    const options = { unknown: 'ignore' };
    expect(fromDict(oneOf(A, B), { valueOf: undefined, b: '' }, options)).toBeInstanceOf(B);
  });

  test('keys that members share are enough, and rest is no obstacle', () => {
    const more = field(dictOf(Unknown), { rest: true });
    expectPicks([
      [Struct({ a: Integer, b: Integer, more }), { a: 1, b: 1, x: 1 }],
      [Struct({ b: Integer, c: Integer, more }), { b: 1, c: 1, x: 1 }],
      [Struct({ a: Integer, c: Integer }), { a: 1, c: 1 }],
    ]);
  });

  test('a PATCH merges, unless it has the key of another member', () => {
    const patched = (before, data) =>
      wire(fromDict(Message, data, { base: fromDict(Message, before) }));
    expect(patched({ id: 1, result: 2 }, { id: 3 })).toMatchObject({ id: 3, result: 2 });
    expect(patched({ id: 1, result: 2 }, { result: 3 })).toMatchObject({ id: 1, result: 3 });
    expect(patched({ id: 1, method: 'a' }, { method: 'b' })).toMatchObject({ id: 1, method: 'b' });
    expect(patched({ id: 1, result: 2 }, { id: 1, error })).not.toHaveProperty('result');
    expect(patched({ id: 1, result: 2 }, { method: 'b' })).toEqual({ jsonrpc: '2.0', method: 'b' });
    expect(faults(() => patched({ id: 1, result: 2 }, { error }))).toEqual(['id: is missing']);
  });

  test('a PATCH names a member by an instance, or by any key that its base lacks', () => {
    const [Long, Short] = [
      Struct({ x: Integer, n: Integer }),
      Struct({ n: Integer, o: optional(Integer) }),
    ];
    const One = Struct({ a: oneOf(Long, Short) });
    const base = fromDict(One, { a: { x: 1, n: 1 } });
    for (const a of [new Short({ n: 2 }), { n: 2, o: 3 }])
      expect(fromDict(One, { a }, { base }).a).toBeInstanceOf(Short);
  });

  test.each([
    ['optional', optional(String)],
    ['a default', field(String, { default: '' })],
    ['derived', field(String, { derive: () => '' })],
    ['an optional schema', z.string().optional()],
  ])('a key that is %s decides nothing', (_, b) => {
    class One extends Struct({ a: String }) {}
    class Other extends Struct({ a: String, b }) {}
    class Third extends Struct({ a: String, b: String }) {}
    expect(refusal(() => oneOf(One, Other))).toMatch('cannot tell One from Other. Add a tag');
    expect(refusal(() => oneOf(Third, Other))).toMatch('cannot tell Third from Other. Add a tag');
  });
});

describe('by tag', () => {
  class Cat extends Struct({ kind: tag('cat', { alias: 'pet_type' }), lives: Integer }) {}
  class Dog extends Fields.type(tag('dog', { alias: 'pet_type' })).name(field(String)) {}
  const Pet = oneOf(Cat, Dog);

  test('under its alias', () => {
    expectPicks([
      [Cat, { pet_type: 'cat', lives: 9 }],
      [Dog, { pet_type: 'dog', name: 'Rex' }],
    ]);
    expect(faults(() => fromDict(Pet, { kind: 'cat', lives: 9 }))).toEqual([
      "pet_type: is missing. Use one of 'cat', 'dog'.",
    ]);
    const base = new Cat({ lives: 9 });
    expect(fromDict(Pet, { pet_type: 'cat' }, { base }).equals(base)).toBe(true);
    expect(fromDict(Pet, new Fields.kind.lives('cat', 9)).equals(base)).toBe(true);
    expect(validatorFor(jsonSchemaOf(Pet))({ lives: 9 })).toBe(false);
  });

  test('at two levels, and beside members with none', () => {
    const event = (type, action) => Struct({ type: tag(type), action: tag(action) });
    expectPicks([
      [event('issue', 'opened'), { type: 'issue', action: 'opened' }],
      [event('issue', 'closed'), { type: 'issue', action: 'closed' }],
      [event('pull', 'opened'), { type: 'pull', action: 'opened' }],
      [Struct({ zen: String }), { zen: 'Be kind.' }],
      [Struct({}), {}],
    ]);
  });
});

describe('by length', () => {
  class Flat extends Tuple.x(field(Number)).y(field(Number)) {}
  class Timed extends Tuple.x.y.z.at(optional(String)) {}
  class Named extends Tuple.name.secret(field({ hidden: true, default: '' })) {}

  test('picks a tuple', () => {
    expectPicks([
      [Flat, [1, 2]],
      [Timed, [1, 2, 3]],
      [Timed, [1, 2, 3, 'noon']],
      [Named, ['a']],
    ]);
    expect(faults(() => fromDict([oneOf(Timed, Flat)], [[1], [1, 'a']]))).toEqual([
      '0: expected 2 or 3 to 4 items, but it has 1',
      '1.1: expected a number',
    ]);
  });

  test('and then by tag', () =>
    expectPicks([
      [class extends Tuple.op(tag('+')).a.b {}, ['+', 1, 2]],
      [class extends Tuple.op(tag('*')).a.b {}, ['*', 1, 2]],
      [Flat, [1, 2]],
    ]));

  test('lengths that overlap decide nothing', () =>
    expect(refusal(() => oneOf(Flat, class Deep extends Tuple.x.y.z(0) {}))).toMatch(
      'cannot tell Flat from Deep',
    ));
});
