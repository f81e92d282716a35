// Members with and without a tag, and data that has the keys of other members.
import { dictOf, field, fromDict, Integer, oneOf, Struct, tag, Unknown } from 'fieldchain';
import { faults } from '../../support/errors';

class Cat extends Struct({ kind: tag('cat'), lives: Integer }) {}
class Dog extends Struct({ kind: tag('dog'), breed: String }) {}
const more = field(dictOf(Unknown), { rest: true });

describe.each([
  ['a field', Struct({ kind: String })],
  ['a rest field', Struct({ more })],
])('beside a member that takes any tag in %s', (_, Other) => {
  const Pet = oneOf(Cat, Dog, Other);

  test('a known tag names its member', () => {
    for (const unknown of ['error', 'ignore'])
      expect(faults(() => fromDict(Pet, { kind: 'cat' }, { unknown }))).toEqual([
        'lives: is missing',
      ]);
    expect(faults(() => fromDict(Pet, new URLSearchParams('kind=+cat'), { coerce: true }))).toEqual(
      ['lives: is missing'],
    );
  });

  test('an unknown tag goes to that member, and data with none by its keys', () => {
    expect(fromDict(Pet, { kind: 'bird', lives: 1 }, { unknown: 'ignore' })).toBeInstanceOf(Other);
    expect(fromDict(Pet, { lives: 1 })).toBeInstanceOf(Cat);
  });
});

test('a member with a key of its own still reads what it wrote, whatever its tag', () => {
  const Note = Struct({ kind: String, note: String });
  expect(fromDict(oneOf(Cat, Dog, Note), { kind: 'cat', note: 'a' })).toBeInstanceOf(Note);
});

test('members with nothing but a tag may stand beside one for any other', () => {
  const [On, Other] = [Struct({ kind: tag('on') }), Struct({ kind: String })];
  const read = ['on', 'dim'].map((kind) => fromDict(oneOf(On, Other), { kind }).constructor);
  expect(read).toEqual([On, Other]);
});

test('a value under the key of another member is never dropped', () => {
  const Reply = oneOf(Struct({ data: Object }), Struct({ error: String, code: Integer }));
  const read = (data) => faults(() => fromDict(Reply, data, { unknown: 'ignore' }));
  expect(read({ data: {}, error: 'boom' })).toEqual([
    expect.stringContaining('has the keys of several members'),
  ]);
  expect(read({ data: null, error: 'boom' })).toEqual(['code: is missing']);
});

describe("another member's key with no value is passed over", () => {
  class Guest extends Struct({ id: Integer }) {}
  class Member extends Struct({ id: Integer, card: Integer }) {}

  test.each([
    [oneOf(Cat, Dog), { kind: 'cat', lives: 9, breed: null }, Cat],
    [oneOf(Cat, Dog), { kind: 'dog', lives: '', breed: 'pug' }, Dog],
    [oneOf(Guest, Member), { id: 1, card: null }, Guest],
    [oneOf(Guest, Member), { id: '1', card: ' ' }, Guest],
    [oneOf(Guest, Member), new URLSearchParams('id=1&card='), Guest],
    [oneOf(Guest, Member), new URLSearchParams('id=1&card=2'), Member],
  ])('case %#', (type, data, Expected) =>
    expect(fromDict(type, data, { coerce: true })).toBeInstanceOf(Expected),
  );

  test('unless that member can hold it, or no member has the key', () => {
    const Linked = Struct({ id: Integer, parent: field(Integer, { nullable: true }) });
    expect(fromDict(oneOf(Guest, Linked), { id: 1, parent: null })).toBeInstanceOf(Linked);
    expect(faults(() => fromDict(oneOf(Guest, Member), { id: 1, other: null }))).toEqual([
      expect.stringMatching(/^other: is not a field/),
    ]);
  });
});

describe('a key with no value names no member', () => {
  const [Ok, Failed, Note] = [
    Struct({ result: Integer }),
    Struct({ error: String }),
    Struct({ note: field(String, { optional: true }) }),
  ];
  const Reply = Struct({ is: oneOf(Ok, Failed, Note) });
  const read = (data, options) => fromDict(Reply, data, { coerce: true, ...options }).is;

  test('beside one that has a value', () => {
    expect(read(new URLSearchParams('is.result=&is.error=&is.note=a'))).toEqual(
      new Note({ note: 'a' }),
    );
    expect(read(new URLSearchParams('is.error='))).toEqual(new Failed({ error: '' }));
  });

  test('in a PATCH', () => {
    const base = new Reply({ is: new Ok({ result: 1 }) });
    for (const data of [{ is: { note: null } }, new URLSearchParams('is.result=&is.error=')])
      expect(read(data, { base })).toEqual(base.is);
  });
});

test('a PATCH with no tag stays with a member that takes any key', () => {
  const Other = Struct({ kind: String, more });
  const Home = Struct({ pet: oneOf(Cat, Other) });
  const base = new Home({ pet: new Other({ kind: 'fox' }) });
  expect(fromDict(Home, { pet: { lives: 2 } }, { base }).pet).toEqual(
    base.pet.copy({ more: { lives: 2 } }),
  );
});
