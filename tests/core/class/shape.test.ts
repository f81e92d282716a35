import * as library from 'fieldchain';
import { createLink } from '../../../src/core/chain/link';
import { sealPlainClass } from '../../../src/core/class/class-sealer';

const { assignFields, autoclass, extend, field, Fields, fromDict, hash, mix, Struct } = library;

test('core alone takes a chain to a record', () => {
  const Plain = createLink({ sealer: sealPlainClass, options: {} }).face;
  class Node extends Plain.value.left(null) {}
  const node = new Node(1, new Node({ value: 2 }));
  expect(`${node}`).toBe('Node(value=1, left=Node(value=2, left=null))');
  expect(node.copy({ value: 0 }).lt(node)).toBe(true);
  expect(JSON.stringify(node.left)).toBe('{"value":2,"left":null}');
  expect(Node['~standard']).toBeUndefined();
});

class Adopted {
  constructor(...args) {
    assignFields(this, args);
  }
}

test.each([
  ['a chain', () => Fields.first(0)],
  ['a tuple', () => library.Tuple.first(0)],
  ['a checked chain', () => Fields.first(field(Number, { default: 0 }))],
  ['a Struct', () => Struct({ first: field(Number, { default: 0 }) })],
  ['a child', () => extend(Fields.first(0)).second(1)],
  ['an error', () => extend(Error).first(0)],
  ['a mix', () => mix(library.BareFields.first(0), library.Fields.first(0))],
  ['an adopted class', () => autoclass(Fields.first(0))(Adopted)],
])('the shape of %s is only read once the class is defined', (_, define) => {
  const Base = define();
  const shape = Object.freeze(Base.prototype[Symbol.for('fieldchain.shape')]);
  [shape.behaviour, shape.storage, shape.inheritance, shape.encoding].forEach(Object.freeze);
  for (const Type of [class extends Base {}, class extends Base {}]) {
    const record = fromDict(Type, JSON.parse(JSON.stringify(new Type({ first: 2 }))));
    expect(record.copy({ first: 3 }).compare(record)).toBe(1);
    expect(hash(record)).toBe(hash(fromDict(Type, { first: 2 })));
  }
});
