// Encoding stops at one record, and leaves the rest to JSON.stringify.
import {
  BigInteger,
  codec,
  dictOf,
  field,
  Fields,
  fromDict,
  FrozenFields,
  mapOf,
  oneOf,
  setOf,
  Tuple,
  ValueSet,
} from 'fieldchain';
import { refusal } from '../../support/errors';

const wire = (value) => JSON.parse(JSON.stringify(value));

describe('a replacer can cut a cycle', () => {
  class Node extends Fields.name(field({ alias: 'n' }))
    .parent(field(() => Node, { default: null }))
    .kids(field([() => Node], { default: [] })) {}
  const root = new Node('root');
  root.kids.push(new Node('kid', root));

  test('by key, however often', () => {
    const cut = (key, value) => (key === 'parent' ? undefined : value);
    for (let run = 0; run < 1500; run++) {
      expect(JSON.stringify(root, cut)).toBe('{"n":"root","kids":[{"n":"kid","kids":[]}]}');
    }
    const loop = new Node('loop');
    loop.parent = loop;
    const texts = Array.from({ length: 1500 }, () =>
      JSON.stringify({ parent: loop }, function (key, value) {
        return key === 'parent' && 'n' in this ? undefined : value;
      }),
    );
    expect(new Set(texts)).toEqual(new Set(['{"parent":{"n":"loop","kids":[]}}']));
  });

  test('by the records that it has seen', () => {
    const seen = new Set();
    const text = JSON.stringify(root, function (key, value) {
      if (!(this[key] instanceof Node)) return value;
      return seen.has(this[key]) ? 'seen' : (seen.add(this[key]), value);
    });
    expect(text).toBe('{"n":"root","parent":null,"kids":[{"n":"kid","parent":"seen","kids":[]}]}');
  });

  test.each([[[]], [new Set([1])]])('in a plain value, beside %p', (other) => {
    const plain = { other };
    plain.self = plain;
    const text = JSON.stringify(new Node({ name: { plain } }), (key, value) =>
      key === 'self' ? 0 : value,
    );
    expect(JSON.parse(text).n).toEqual({ plain: { other: [...other], self: 0 } });
  });

  test('and one that is not cut is a TypeError', () => {
    class Member extends Fields.friends(
      field(
        setOf(() => Member),
        { factory: Set },
      ),
    ).byName(
      field(
        dictOf(() => Member),
        { default: {} },
      ),
    ) {}
    const [inSet, inDict, loop] = [new Member(), new Member(), new Node('loop')];
    inSet.friends.add(inSet);
    inDict.byName.self = inDict;
    loop.parent = loop;
    for (const record of [inSet, inDict, loop])
      expect(refusal(() => JSON.stringify(record))).toMatch(
        /^(Member|Node): .*circular structure in field/,
      );
    expect(() => JSON.stringify(root)).toThrow(/circular structure/);

    const Nested = oneOf(BigInteger, [() => Nested]);
    const held = new (Fields.list(field(Nested)))([]);
    held.list.push(held.list);
    expect(refusal(() => JSON.stringify(held))).toMatch(/field 'list' is circular/);
  });
});

test.each([
  [new Set([1]), [1]],
  [new ValueSet([[1]]), [[1]]],
  [new Map([['k', new Set([1])]]), [['k', [1]]]],
  [[{ deep: new Set([1]) }], [{ deep: [1] }]],
])('an override that spreads toJSON() loses no collection, case %#', (value, data) => {
  class Tagged extends Fields.tags {
    toJSON() {
      return { ...super.toJSON(), version: 1 };
    }
  }
  expect(wire(new Tagged({ tags: value }))).toEqual({ tags: data, version: 1 });
  expect(new Tagged({ tags: value }).toJSON().tags).toEqual(value);
});

test('a snapshot still shows a Set', () =>
  expect(Fields.a.b(new Set([1]), 2)).toMatchInlineSnapshot(`
    FieldsBase {
      "a": Set {
        1,
      },
      "b": 2,
    }
  `));

describe.each([null, undefined])('a codec whose value is %p', (none) => {
  const Maybe = codec(String, {
    decode: (text) => (text === 'none' ? none : +text),
    encode: (n) => (n === none ? 'none' : `${n}`),
    is: (n) => n === none || typeof n === 'number',
  });
  test.each([
    [Maybe, none],
    [() => Maybe, none],
    [[Maybe], [none, 1]],
    [dictOf(Maybe), { k: none }],
    [mapOf(Maybe, Maybe), new Map([[none, none]])],
    [oneOf(Maybe, Boolean), none],
  ])('reads back equal, case %#', (type, a) => {
    for (const builder of [Fields, FrozenFields, Tuple]) {
      class One extends builder.a(field(type)) {}
      expect(JSON.stringify(new One({ a }))).toContain('"none"');
      expect(fromDict(One, wire(new One({ a }))).equals(new One({ a }))).toBe(true);
    }
  });
});

test('a nullable field’s null is not its codec’s', () => {
  const Fixed = codec(String, { decode: Number, encode: (n) => n.toFixed(1) });
  class One extends Fields.a(field(Fixed, { default: null })).b(field(Fixed, { optional: true })) {}
  expect(JSON.stringify(new One())).toBe('{"a":null}');
});

test('a record works behind a Proxy that wraps and marks whatever is read through it', () => {
  const MARK = Symbol();
  const wrap = (value) =>
    typeof value === 'object' && value
      ? Object.hasOwn(value, MARK)
        ? value[MARK]
        : Object.defineProperty(value, MARK, {
            value: new Proxy(value, { get: (to, key) => (key === MARK ? to[key] : wrap(to[key])) }),
          })[MARK]
      : value;
  class Plain extends Fields.a.b {}
  class Aliased extends Fields.a(field({ alias: 'x' })).b {}
  for (const Class of [Plain, Aliased]) {
    const record = wrap(new Class(1, 2));
    expect(JSON.stringify(record)).toBe(JSON.stringify(new Class(1, 2)));
    expect(record.copy({ b: 3 })).toStrictEqual(new Class(1, 3));
    expect([String(record), record.hashCode()]).toEqual([
      String(new Class(1, 2)),
      new Class(1, 2).hashCode(),
    ]);
  }
});
