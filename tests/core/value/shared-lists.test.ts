import { FrozenFields, hash } from 'fieldchain';

test('a frozen record is hashed without taking every path through its shared lists', () => {
  function holder() {
    let list = Object.freeze([1]);
    for (let level = 0; level < 60; level++) list = Object.freeze([list, list]);
    return new FrozenFields.list(list);
  }
  expect(hash(holder())).toBe(hash(holder()));
});
