import { parse } from '@babel/parser';
import {
  asDict,
  asTuple,
  BareFields,
  classSealer,
  ComparableMixin,
  extend,
  factory,
  field,
  Fields,
  fieldsOf,
  fromDict,
  FrozenFields,
  hash,
  Integer,
  jsonSchemaOf,
  kw,
  mix,
  oneOf,
  PrintableMixin,
  repr,
  Struct,
  tag,
  Tuple,
  ValueSet,
} from 'fieldchain';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { faults, refusal } from '../../support/errors';
import { RESERVED_NAMES } from '../../support/reserved-names';
import { Program } from '../../static-types/programs/struct/estree/statements';

const todo = {
  note: field(String, { optional: true }),
  title: String,
  tags: [String],
  done: field(Boolean, { default: false }),
};
class Todo extends Struct({ id: Integer, ...todo }) {}
const given = { id: 1, title: 'Shop', tags: ['a'] };

test('it takes keywords, in which a required field may follow an optional one', () => {
  const record = new Todo(given);
  expect(repr(record)).toBe("Todo(id=1, note=undefined, title='Shop', tags=['a'], done=false)");
  expect(new Todo(kw(given)).equals(record)).toBe(true);
  expect(new ValueSet([record, new Todo(given), record.copy({ done: true })]).size).toBe(2);
  expect(asTuple(record)).toEqual([1, undefined, 'Shop', ['a'], false]);
  expect(Object.isFrozen(record)).toBe(true);
  expect(faults(() => new Todo({ ...given, id: 1.5, tags: [1] }))).toEqual([
    expect.stringMatching(/^id: /),
    expect.stringMatching(/^tags\.0: /),
  ]);
  expect(refusal(() => new Todo({ id: 1, titel: 'a', tags: [] }))).toBe(
    "Todo: unknown keyword 'titel'. Did you mean 'title'?",
  );
  expect(refusal(() => new Todo(1, 'Shop'))).toMatch(
    /^Todo: got 2 positional arguments but takes 0\. Pass the rest by keyword\./,
  );
});

test('it is the class of the chain that has field(value) and kwOnly', () => {
  const email = z.email();
  const options = { default: 1, alias: 'N', validate: (n) => n > 0 };
  const Made = Struct({
    kind: tag('a'),
    at: Date,
    email,
    n: field(Integer, options),
    secret: field(String, { default: '', hidden: true }),
  });
  const Chained = FrozenFields.kind(tag('a'))
    .at(field(Date, { kwOnly: true }))
    .email(field(email, { kwOnly: true }))
    .n(field(Integer, { ...options, kwOnly: true }))
    .secret(field(String, { default: '', hidden: true, kwOnly: true }));
  const data = { at: '2025-01-31T00:00:00.000Z', email: 'a@b.example', N: 2 };
  const observe = (type) => {
    const record = fromDict(type, data);
    return [
      fieldsOf(type).slice(1),
      repr(record),
      JSON.stringify(record),
      asDict(fromDict(type, { N: 3 }, { base: record })),
      faults(() => fromDict(type, { kind: 'b', N: 0, other: 1 })),
      jsonSchemaOf(type),
      type['~standard'].validate(data).value.equals(record),
    ];
  };
  expect(observe(Made)).toEqual(observe(Chained));
  expect(JSON.parse(observe(Made)[2])).toEqual({ kind: 'a', ...data });
});

test('each call makes a class of its own, and leaves its spec alone', () => {
  const spec = Object.freeze({ size: field(Number) });
  const [First, Second] = [Struct(spec), Struct(spec)];
  expect(new First({ size: 1 }).equals(new Second({ size: 1 }))).toBe(false);
  expect(asTuple(new (Fields.size(spec.size))(1))).toEqual([1]);
});

test('with no fields it is a unit', () => {
  class Empty extends Struct({}) {}
  expect([repr(new Empty()), JSON.stringify(new Empty({}))]).toEqual(['Empty()', '{}']);
  expect(fromDict(Empty, {}).equals(new Empty().copy())).toBe(true);
  expect([hash(new Empty()), new Empty().compare(new Empty())]).toEqual([hash(new Empty()), 0]);
  expect(faults(() => fromDict(Empty, { a: 1 }))).toEqual(['a: is not a field. Use none.']);
  expect(refusal(() => new Empty({ a: 1 }))).toBe("Empty: unknown keyword 'a'. Use none.");
});

test('the entries of fieldsOf make a spec', () => {
  const [id, , title] = fieldsOf(Todo);
  expect(asDict(new (Struct({ key: id, title }))({ key: 1, title: 'a' }))).toEqual({
    key: 1,
    title: 'a',
  });
});

test('frozen: false lets a field be assigned, and checks it', () => {
  class Draft extends Struct(todo, { frozen: false }) {}
  const draft = new Draft({ title: 'a', tags: [] });
  draft.title = 'b';
  expect(faults(() => (draft.title = 1))).toEqual([expect.stringMatching(/^title: /)]);
  expect(draft.title).toBe('b');
});

test('a constructor of its own gets the keywords', () => {
  class Trimmed extends Struct({ name: String, size: field(Integer, { default: 1 }) }) {
    static normalizes = true;
    constructor(keywords) {
      super({ ...keywords, name: keywords.name.trim() });
    }
  }
  expect(asDict(fromDict(Trimmed, { name: ' a ' }))).toEqual({ name: 'a', size: 1 });
  expect(asDict(new Trimmed({ name: 'a', size: 2 }).copy({ name: ' b' }))).toEqual({
    name: 'b',
    size: 2,
  });
});

describe('extends', () => {
  test('continues a record, whose fields come first or are replaced in place', () => {
    class Shared extends Struct(
      { owner: String, done: field(Boolean, { default: true }) },
      { extends: Todo },
    ) {}
    const shared = fromDict(Shared, { ...given, owner: 'Ann' });
    expect(JSON.stringify(shared)).toBe(
      '{"id":1,"title":"Shop","tags":["a"],"done":true,"owner":"Ann"}',
    );
    expect([shared instanceof Todo, Object.isFrozen(shared)]).toEqual([true, true]);
    expect(new Shared({ ...given, owner: 'Bo' }).copy({ owner: 'Ann' }).equals(shared)).toBe(true);
  });

  test('leaves a parent as mutable, and its secrets as hidden, as they were', () => {
    class Login extends Fields.user.password(field({ hidden: true })) {}
    class Session extends Struct({ password: String, at: Date }, { extends: Login }) {}
    const session = new Session({ user: 'a', password: 'secret', at: new Date(0) });
    session.user = 'b';
    expect(JSON.stringify(session)).toBe('{"user":"b","at":"1970-01-01T00:00:00.000Z"}');
  });

  test('continues any other class, and freezes it only if asked', () => {
    class HttpError extends Struct({ status: Integer, message: String }, { extends: Error }) {}
    const error = new HttpError({ status: 404, message: 'Gone' });
    expect([error instanceof Error, error.name, error.message, Object.isFrozen(error)]).toEqual([
      true,
      'HttpError',
      'Gone',
      false,
    ]);
    class Entity {
      key() {
        return `#${this.id}`;
      }
    }
    const user = new (Struct({ id: Integer }, { extends: Entity, frozen: true }))({ id: 1 });
    expect([user.key(), Object.isFrozen(user)]).toEqual(['#1', true]);
  });

  test('a chain can extend it, and mix it', () => {
    class Ranked extends extend(Todo).rank(field(Integer)) {}
    expect(new Ranked(2, kw(given)).equals(fromDict(Ranked, { ...given, rank: 2 }))).toBe(true);
    class ById extends mix(ComparableMixin.id, Todo) {}
    expect(new ById(given).equals(new ById({ ...given, title: 'Other' }))).toBe(true);
    expect(faults(() => new ById({ ...given, title: 1 }))).toEqual([
      expect.stringMatching(/^title: /),
    ]);
  });
});

test('a class and a union refer to themselves', () => {
  class Leaf extends Struct({ type: tag('leaf'), value: Number }) {}
  class Fork extends Struct({ type: tag('fork'), kids: [() => Tree] }) {}
  const Tree = oneOf(Leaf, Fork);
  const data = { type: 'fork', kids: [{ type: 'fork', kids: [{ type: 'leaf', value: 1 }] }] };
  expect(repr(fromDict(Tree, data))).toBe('Fork(kids=[Fork(kids=[Leaf(value=1)])])');
});

test('a function that was compiled to ES5 is still () => T, and such a class a class', () => {
  function Money() {}
  const spec = {
    next: function () {
      return List;
    },
    Money,
  };
  class List extends Struct({
    ...spec,
    next: oneOf(null, () => List),
    first: field(Money, { default: null }),
  }) {}
  class Head extends Struct(spec) {}
  const next = { next: null, Money: new Money() };
  expect(fromDict(Head, { next, Money: new Money() }).next).toBeInstanceOf(List);
});

test('a syntax tree, over files that import each other, reads a real program and writes it back', () => {
  const program = readFileSync(require.resolve('ignore/legacy.js'), 'utf8');
  const { body, sourceType } = JSON.parse(
    JSON.stringify(parse(program, { plugins: ['estree'] }).program),
  );
  const tree = fromDict(Program, { body, sourceType }, { unknown: 'ignore' });
  const written = JSON.parse(JSON.stringify(tree));
  const types = (node) => JSON.stringify(node).match(/"type":"\w+"/g);
  expect(new Set(types(written)).size).toBeGreaterThan(24);
  expect(fromDict(Program, written).equals(tree)).toBe(true);
  expect(body).toMatchObject(written.body);
});

test.each([...RESERVED_NAMES, '__proto__'])(
  '%s is refused as a name, and works as an alias',
  (name) => {
    expect(refusal(() => Struct({ [name]: String }))).toContain(
      `Rename it, and give it an alias: field(type, { alias: '${name}' }).`,
    );
    const text = `{"${name}":"a"}`;
    const record = fromDict(Struct({ renamed: field(String, { alias: name }) }), JSON.parse(text));
    expect([record.renamed, JSON.stringify(record)]).toEqual(['a', text]);
  },
);

test.each([
  [
    () => Struct({ size: 3 }),
    "Struct.size: field 'size' got number, which is not a type. For a default, write field({ default }); for a constant, tag(value).",
  ],
  [
    () => Struct({ size: null }),
    "Struct.size: field 'size' got null, which is not a type. For a default, write field({ default }); for a constant, tag(value).",
  ],
  [
    () => Struct({ next: undefined }),
    "Struct.next: field 'next' got undefined, which is not a type. For a default, write field({ default }); for a class that is not defined yet, () => Class.",
  ],
  [
    () => Struct({ at: { x: Number } }),
    "Struct.at: field 'at' got Object, which is not a type. For a default, write field({ default }); for a nested record, Struct({ ... }).",
  ],
  [
    () => Struct({ tags: [] }),
    "Struct.tags: field 'tags' got Array, which is not a type. For a default, write field({ default }); for a list, [T].",
  ],
  [
    () => Struct({ tags: [field(String)] }),
    "Struct.tags: field 'tags' got Array, which is not a type. For a default, write field({ default }); for a list, field([T], options) or [oneOf(T, null)].",
  ],
  [
    () => Struct({ [Symbol('a')]: String }),
    'Struct: has a symbol for a key. Name each field with a string.',
  ],
  [
    () => Struct({ state: ['open', 'closed'] }),
    "Struct.state: field 'state' got Array, which is not a type. For a default, write field({ default }); for a choice, oneOf(...).",
  ],
  [
    () => fromDict(Struct({ a: () => field(String) }), { a: '' }),
    "Struct.a: field 'a' has a type function that gives a field(). Write field(() => T, options).",
  ],
  [() => Struct(), 'Struct: got undefined. Pass an object of types, as in { name: String }.'],
  [() => Struct(Todo), 'Struct: got function. Pass an object of types, as in { name: String }.'],
  [() => Struct(Integer), 'Struct: got Object. Pass an object of types, as in { name: String }.'],
  [
    () => Struct({ a: String }, { kwOnly: false }),
    'Struct: its options are not understood. Pass { frozen: true } or { frozen: false } or { extends }.',
  ],
  [
    () => Struct({ a: String }, { extends: undefined }),
    'Struct: got undefined. Pass a class or a chain.',
  ],
  [
    () => Struct({ a: String }, { extends: Todo, frozen: false }),
    "Struct: Todo is frozen, and so is its child. Remove 'frozen'.",
  ],
  [
    () => Struct({ a: String }, { extends: BareFields.b, frozen: true }),
    "Struct: FieldsBase is mutable, and so is its child. Remove 'frozen'.",
  ],
  [
    () => Struct({ a: String }, { extends: Tuple.b }),
    'Struct: TupleBase holds its fields by position. Use extend.',
  ],
  [
    () => Struct({ a: String }, { extends: factory(classSealer, { positionalOnly: true }).b }),
    'Struct: FieldsBase holds its fields by position. Use extend.',
  ],
  [
    () => Struct({ a: String }, { extends: PrintableMixin.b }),
    'Struct(FieldsBase): a mixin has no constructor to continue. Use mix.',
  ],
  [
    () => Struct({ a: String, b: field(String, { alias: 'a' }) }),
    "Struct.a.b: field 'b' shares the JSON key 'a' with another. Change the alias.",
  ],
  [
    () => fieldsOf(Fields.a(field(String, { optional: true })).b),
    "Fields.a.b: required field 'b' follows 'a', which has a default. Move it earlier, give it a default, or make it kwOnly.",
  ],
])('mistake %# is named', (action, message) => {
  expect(refusal(action)).toBe(message);
});
