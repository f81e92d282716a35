import { dictOf, field, Fields, jsonSchemaOf, oneOf, Struct, tag, Tuple } from 'fieldchain';
import { z } from 'zod';
import { refusal } from '../../support/errors';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

class Card extends Struct({ kind: tag('card', { alias: 'type' }), last4: String }) {}
class Cash extends Struct({ kind: tag('cash', { alias: 'type' }) }) {}
class Order extends Struct({ payment: oneOf(Card, Cash), earlier: [() => Order] }) {}

test('each class goes in once, under its name, and a tagged union has a discriminator', () => {
  const components = {};
  expect(jsonSchemaOf([Order], { components })).toEqual({ type: 'array', items: ref('Order') });
  const first = JSON.stringify(components);
  expect(jsonSchemaOf(Order, { components })).toEqual(ref('Order'));
  expect(JSON.stringify(components)).toBe(first);
  expect(Object.keys(components)).toEqual(['Order', 'Card', 'Cash']);
  expect(components.Card.required).toEqual(['type', 'last4']);
  expect(components.Order.properties).toEqual({
    payment: {
      oneOf: [ref('Card'), ref('Cash')],
      discriminator: {
        propertyName: 'type',
        mapping: { card: ref('Card').$ref, cash: ref('Cash').$ref },
      },
    },
    earlier: { type: 'array', items: ref('Order') },
  });
});

test('forms that differ get different names, and the others share one', () => {
  class Point extends Tuple.x.y {}
  class Tree extends Struct({
    at: Point,
    more: field(
      dictOf(() => Tree),
      { rest: true },
    ),
  }) {}
  const namesFor = (type, ...forms) => {
    const components = {};
    for (const io of forms) jsonSchemaOf(type, { io, components });
    return Object.keys(components);
  };
  expect(namesFor(Card, 'input', 'output', 'patch', 'input')).toEqual([
    'Card',
    'CardOutput',
    'CardPatch',
  ]);
  expect(namesFor(Card, 'patch', 'output', 'input')).toEqual(['CardPatch', 'Card', 'CardInput']);
  expect(namesFor(Tree, 'input', 'output')).toEqual(['Tree', 'Point']);
});

test("two classes of one name get two, and the user's own entries stay", () => {
  const define = () => class User extends Fields.name {};
  const [one, other] = [define(), define()];
  const components = { User: 'mine' };
  expect([one, other, one].map((type) => jsonSchemaOf(type, { components }))).toEqual(
    ['User2', 'User3', 'User2'].map(ref),
  );
  expect(components.User).toBe('mine');
});

test('a class with no name stays inline, and a union has a discriminator only where it can', () => {
  class One extends Struct({ version: tag(1) }) {}
  class Two extends Struct({ version: tag(2) }) {}
  const components = {};
  for (const type of [oneOf(One, Two), oneOf(Card, Struct({ type: tag('gift') }))])
    expect(Object.keys(jsonSchemaOf(type, { components }))).toEqual(['anyOf']);
  expect(Object.keys(components)).toEqual(['One', 'Two', 'Card']);
});

test("a nested schema's definitions become components too", () => {
  const Point = z.strictObject({ x: z.number() }).meta({ id: 'Point' });
  const Line = z.strictObject({ from: Point, to: Point });
  const components = {};
  expect(jsonSchemaOf(Line, { components }).properties.to).toEqual(ref('Point'));
  jsonSchemaOf([Line], { components });
  expect(Object.keys(components)).toEqual(['Point']);
});

test('an entry that was deleted comes back', () => {
  const components = {};
  jsonSchemaOf(Card, { components });
  delete components.Card;
  jsonSchemaOf(Card, { components });
  expect(Object.keys(components)).toEqual(['Card']);
});

test('a call that fails changes nothing', () => {
  class Broken extends Struct({ card: Card, id: BigInt }) {}
  const components = {};
  expect(refusal(() => jsonSchemaOf(Broken, { components }))).toMatch('has no JSON Schema');
  expect(components).toEqual({});
  for (const wrong of [{ schemas: {} }, true, new Map()])
    expect(refusal(() => jsonSchemaOf(Card, { components: wrong }))).toMatch(
      "Pass your document's components.schemas.",
    );
});
