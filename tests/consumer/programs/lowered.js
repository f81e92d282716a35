// What a compiler could break in the library's own classes, private members and strict mode.
import {
  BigInteger,
  deepCopy,
  equals,
  field,
  Fields,
  fromDict,
  FrozenFields,
  hash,
  mapOf,
  repr,
  setOf,
  ValidationError,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import assert from 'node:assert/strict';

class Point extends FrozenFields.x.y {}
const points = () => Array.from({ length: 100 }, (_, x) => new Point(x, 0));

const map = new ValueMap(points().map((point) => [point, point.x]));
assert(map instanceof Map && map.delete(new Point(0, 0)));
assert.deepEqual([map.size, map.get(new Point(7, 0)), Object.keys(map)], [99, 7, []]);
assert.equal(deepCopy(map).getOrInsert(new Point(8, 0), -1), 8);
assert(equals(map, deepCopy(map)));
map.clear();
assert.equal(repr(map.set([1], 2)), 'ValueMap([1] => 2)');

class Tags extends ValueSet {}
const tags = new Tags([[1], [1], [2]]);
assert(tags instanceof Set && deepCopy(tags) instanceof Tags);
assert.deepEqual([...tags.intersection(new Set([[2], [3]])).values()], [[2]]);

const dates = fromDict(
  mapOf(Date, Number),
  [1, 2].map((n) => [new Date(0), n]),
);
assert.deepEqual([dates.size, dates.get(new Date(0))], [2, 2]);
const wide = points().flatMap(({ x }) => [x, x + 100].map((n) => BigInt(n) << 70n));
assert.deepEqual([...fromDict(setOf(BigInteger), wide.map(String))], wide);

const tree = new Point(new Point(1, 2), Object.freeze([3]));
assert.equal(new Set([tree, tree, tree.copy()].map((each) => hash(each))).size, 1);
assert.deepEqual(Reflect.ownKeys(tree), ['x', 'y']);

class Refusal extends ValidationError {}
const refusal = new Refusal('no');
assert(
  refusal instanceof Error && refusal instanceof ValidationError && refusal instanceof Refusal,
);
assert(!(new ValidationError('no') instanceof Refusal || new Error() instanceof ValidationError));
assert.throws(() => new (Fields.n(field(Number)))('1'), ValidationError);

// Outside strict mode, the assignment to this field would do nothing.
class Box extends Fields.size {
  get size() {
    return 1;
  }
}
assert.throws(() => new Box(2), /Box: field 'size' has a getter and no setter/);

console.log('all hold');
