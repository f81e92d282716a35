import * as library from 'fieldchain';
import { refusal } from '../../support/errors';

const { autoclass, classSealer, compare, equals, Fields, fieldsOf, FrozenFields } = library;

class Point extends FrozenFields.x {}
const point = new Point(1);
const fields = fieldsOf(Fields.a);
const Adopted = autoclass(Fields.a)(class {});

/** For each function, a call that fills all of its parameters. */
const CALLS = {
  asDict: [point, {}],
  assignFields: [new Adopted(), [1]],
  asTuple: [point, {}],
  autoclass: [Fields.a],
  classSealer: [fields, {}],
  codec: [String, { decode: String, encode: String }],
  compare: [1, 2],
  dictOf: [String],
  equals: [1, 2],
  extend: [Point],
  factory: [classSealer, {}],
  field: [String, {}],
  fieldsOf: [Point],
  fromDict: [String, '', undefined],
  intern: [point],
  isRecord: [point],
  jsonSchemaOf: [String, {}],
  kw: [{}],
  makeInit: [fields],
  mapOf: [String, String],
  Namespace: [{}],
  repr: [1],
  schemaOf: [String, {}],
  setOf: [String],
  slotsSealer: [fields, {}],
  Struct: [{}, {}],
  tag: ['x', {}],
  tupleSealer: [fields, {}],
  ValidationError: ['no', []],
  ValueMap: [[]],
  ValueSet: [[]],
};

test.each(Object.entries(CALLS))('%s refuses one more argument', (name, args) => {
  const callee = library[name];
  const isClass = /^(Val|Namespace)/.test(name);
  const call = (...all) => (isClass ? new callee(...all) : callee(...all));
  expect(() => call(...args, undefined)).not.toThrow();
  expect(refusal(() => call(...args, { more: 1 }))).toMatch(
    `${name}: got Object as an extra argument. `,
  );
});

test('that list has every function, but the chains and those that take any number', () => {
  const others = Object.keys(library).filter(
    (name) => typeof library[name] === 'function' && !(name in CALLS),
  );
  expect(
    others.filter((name) => !/Fields$|Mixin$|^Tuple$|^RegexValidate$/.test(name)).sort(),
  ).toEqual(['hash', 'mix', 'oneOf']);
});

test.each([
  [() => library.dictOf(String, Number), 'Pass the type of the values alone, or use mapOf(K, V).'],
  [() => library.extend(Point, Point), 'For several parents, use mix.'],
  [() => library.field({}, String), 'Pass the type first, then the options.'],
  [() => library.tag('x', 'y'), 'Pass { alias }.'],
  [() => library.tag('x', { alias: 1 }), "'alias' must be a string; got number."],
  [() => equals(1, 1, 2), 'Pass two values.'],
  [() => compare(point, point, point), 'Pass two values.'],
])('the error gives the fix, case %#', (call, fix) => expect(refusal(call)).toContain(fix));

test.each(['asDict', 'dictOf', 'fieldsOf', 'intern', 'isRecord', 'repr', 'schemaOf', 'tag'])(
  '%s is a callback for map and Array.from',
  (name) => {
    const items = [CALLS[name][0], CALLS[name][0]];
    expect(items.map(library[name])).toHaveLength(2);
    expect(Array.from(items, library[name])).toHaveLength(2);
  },
);

test('equals and compare take what other libraries pass to a comparator', () => {
  expect([point].map(equals.bind(null, point))).toEqual([true]);
  expect(equals([point], [point], [equals])).toBe(true);
  expect(compare(point, new Point(2), 'descend')).toBe(-1);
});

test.each([
  ['a record', new (class Box extends Fields.a.b {})(1, 2)],
  ['a Struct', new (class Box extends library.Struct({ a: Number, b: Number }) {})({ a: 1, b: 2 })],
  ['a tuple', new (class Box extends library.Tuple.a.b {})(1, 2)],
])('copy of %s refuses a second object of changes, and is a callback for map', (_kind, record) => {
  expect(refusal(() => record.copy({ a: 3 }, { b: 4 }))).toBe(
    'Box: copy got an extra argument. Pass a plain object of changes.',
  );
  const copies = [{ a: 3 }, { b: 4 }].map(record.copy, record);
  expect(copies.map(({ a, b }) => a * 10 + b)).toEqual([32, 14]);
});
