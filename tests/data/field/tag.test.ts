// A class whose only options are tags has a plugin of its own. It must act as the full one does.
import fc from 'fast-check';
import {
  extend,
  field,
  Fields,
  fieldsOf,
  fromDict,
  FrozenFields,
  kw,
  mix,
  oneOf,
  SlotsFields,
  tag,
  Tuple,
} from 'fieldchain';
import { refusal } from '../../support/errors';
import { scaled } from '../../support/full';

const outcomeOf = (action) => {
  try {
    const result = action();
    return [`${result.value ?? result}`, JSON.stringify(result), result.constructor?.name];
  } catch (error) {
    return `${error}`;
  }
};

const value = fc.constantFrom('a', ' a ', 'b', '', 1, '1', true, 'on', null, undefined, [1], {
  n: 1,
});
const key = fc.constantFrom('kind', 'type', 'left', 'right', 'stray');
const formKey = fc.oneof(key, fc.constantFrom('left[]', 'left.n', 'kind.n', '0', '1'));
const data = fc.oneof(
  fc.record({ left: value }),
  fc.record({ left: value, kind: value }),
  fc.dictionary(key, value),
  fc.array(value, { maxLength: 4 }),
  fc
    .array(fc.tuple(formKey, fc.constantFrom('a', '1', '')), { maxLength: 3 })
    .map((pairs) => new URLSearchParams(pairs)),
  value.map((kind) => Fields.kind.left(kind, 1)),
);

describe.each(Object.entries({ Fields, FrozenFields, SlotsFields, Tuple }))('%s', (_, builder) =>
  test.each([['a'], [1], [true], [''], ['a', { alias: 'type' }]])(
    'with the tag %j acts as with a field()',
    (...args) => {
      const [light, full] = [[], field({ default: [] })].map(
        (right) => class Node extends builder.kind(tag(...args)).left.right(right) {},
      );
      const agree = (use) =>
        expect(outcomeOf(() => use(light))).toEqual(outcomeOf(() => use(full)));
      for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'])
        for (const io of ['input', 'output'])
          agree((Type) => Type['~standard'].jsonSchema[io]({ target }));
      agree((Type) => Object.assign(new Type(1), { kind: 'b' }));
      agree((Type) =>
        Object.keys(Object.getOwnPropertyDescriptor(new Type(1), builder === Tuple ? 0 : 'kind')),
      );
      const options = fc.record({
        coerce: fc.boolean(),
        unknown: fc.constantFrom('error', 'ignore'),
      });
      fc.assert(
        fc.property(data, options, (given, libraryOptions) => {
          agree((Type) => Type['~standard'].validate(given, { libraryOptions }));
          agree((Type) => fromDict(Type, given, libraryOptions));
          agree((Type) => fromDict(Type, given, { ...libraryOptions, base: new Type(0) }));
          agree((Type) => new Type(given));
          agree((Type) => new Type(0, kw({})).copy(given));
        }),
        { seed: 20274, numRuns: scaled(300) },
      );
    },
  ),
);

test('a variant may have no other field', () => {
  class Nil extends FrozenFields.kind(tag('nil')) {}
  class Cons extends FrozenFields.kind(tag('cons')).head.tail {}
  expect([`${new Nil()}`, JSON.stringify(new Nil()), new Nil().copy({}).equals(new Nil())]).toEqual(
    ['Nil()', '{"kind":"nil"}', true],
  );
  expect(fromDict(oneOf(Nil, Cons), { kind: 'nil' })).toStrictEqual(new Nil());
});

test('beside a field() anywhere in the family, that field is checked', () => {
  class Tagged extends FrozenFields.kind(tag('a')) {}
  for (const Type of [
    FrozenFields.kind(tag('a')).size(field(Number)),
    extend(Tagged).size(field(Number)),
    mix(Tagged, FrozenFields.kind.size(field(Number))),
  ]) {
    expect(new Type(1).kind).toBe('a');
    expect(() => new Type('1')).toThrow('size: expected a number');
  }
});

test('it is constant, whatever a parent passes for it', () => {
  class Base extends Fields.kind.size {
    constructor(kind = 'base', size) {
      super(kind, size);
    }
  }
  expect({ ...new (extend(Base).kind(tag('a')))(1) }).toEqual({ kind: 'a', size: 1 });
});

test('its entry has a type, and its key is its own', () => {
  const [entry] = fieldsOf(Fields.kind(tag('a')));
  expect(entry).toMatchObject({
    name: 'kind',
    tag: 'a',
    default: 'a',
    init: false,
    readonly: true,
  });
  expect(fromDict(entry.type, 'a')).toBe('a');
  expect(refusal(() => new (Fields.kind(tag('a', { alias: 'b' })).b)(1))).toContain(
    'shares the JSON key',
  );
});
