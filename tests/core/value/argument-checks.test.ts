import * as library from 'fieldchain';
import { refusal } from '../../support/errors';

const { autoclass, classSealer, Fields, fieldsOf, FrozenFields } = library;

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
  field: [{}],
  fieldsOf: [Point],
  fromDict: [String, '', undefined],
  intern: [point],
  isRecord: [point],
  jsonSchemaOf: [String, {}],
  kw: [{}],
  makeInit: [fields],
  mapOf: [String, String],
  Namespace: [{}],
  deepCopy: [point],
  repr: [1],
  schemaOf: [String, {}],
  setOf: [String],
  slotsSealer: [fields, {}],
  tag: ['x'],
  toDict: [point],
  tupleSealer: [fields, {}],
  ValidationError: ['no', []],
  ValueMap: [[]],
  ValueSet: [[]],
};

test.each(Object.entries(CALLS))(
  '%s ignores more arguments, as a callback has to',
  (name, args) => {
    const callee = library[name];
    const call = (...all) => (/^(Val|Namespace)/.test(name) ? new callee(...all) : callee(...all));
    expect(() => call(...args, 'key', { more: 1 })).not.toThrow();
  },
);

test('that list has every function, but the chains and those that take any number or refuse more', () => {
  const others = Object.keys(library).filter(
    (name) => typeof library[name] === 'function' && !(name in CALLS),
  );
  expect(
    others.filter((name) => !/Fields$|Mixin$|^Tuple$|^RegexValidate$/.test(name)).sort(),
  ).toEqual(['Struct', 'hash', 'mix', 'oneOf']);
});

test.each([
  [() => library.Struct({}, {}, { frozen: false }), 'Struct: got Object as an extra argument.'],
  [() => library.field(String, {}, { optional: true }), 'field: got Object as an extra argument.'],
  [() => library.tag('x', { alias: 1 }), "'alias' must be a string; got number."],
  [() => library.toDict(point, { deep: false }), 'toDict: takes no options.'],
])('options in the wrong place are refused, case %#', (call, fix) =>
  expect(refusal(call)).toContain(fix),
);

test.each([
  'asDict',
  'dictOf',
  'fieldsOf',
  'intern',
  'isRecord',
  'repr',
  'schemaOf',
  'tag',
  'toDict',
])('%s is a callback for map and Array.from', (name) => {
  const items = [CALLS[name][0], CALLS[name][0]];
  expect(items.map(library[name])).toHaveLength(2);
  expect(Array.from(items, library[name])).toHaveLength(2);
});

test('intern and repr are converters', () => {
  const { field, intern, repr } = library;
  const record = new (Fields.a(field({ convert: intern })).b(field({ convert: repr })))(
    new Point(1),
    'x',
  );
  expect([record.a === intern(new Point(1)), record.b]).toEqual([true, "'x'"]);
});

test.each([Fields.a.b, library.Struct({ a: Number, b: Number }), library.Tuple.a.b])(
  'an override of copy may pass on its own options, case %#',
  (Base) => {
    class Box extends Base {
      copy(changes, options) {
        return super.copy(changes, options);
      }
    }
    expect(String(new Box({ a: 1, b: 2 }).copy({ a: 3 }, { b: 4 }))).toBe('Box(a=3, b=2)');
  },
);
