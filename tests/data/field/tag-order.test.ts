import fc from 'fast-check';
import {
  Bytes,
  compare,
  equals,
  field,
  Fields,
  fromDict,
  FrozenFields,
  Struct,
  tag,
  Tuple,
} from 'fieldchain';
import { refusal } from '../../support/errors';

class Num extends FrozenFields.kind(tag('num')).value {}
class Neg extends FrozenFields.operand(field({})).kind(tag('neg')) {}
class Add extends Fields.kind(tag('add')).left.right {}
class One extends Struct({ kind: tag(1) }) {}

test('a union sorts by tag and then by field, at any depth', () => {
  const sorted = [new Neg(new Neg(new Num(1))), new Neg(new Num(1)), new Num(0), new Num(1)];
  expect(sorted.toReversed().sort(compare)).toEqual(sorted);
  expect([sorted[0].lt(sorted[3]), sorted[3].compare(sorted[0])]).toEqual([true, 1]);
});

test('the laws of order hold over random unions', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.nat(2).map((value) => (value ? new Num(value) : new One({}))),
      tie('tree').map((operand) => new Neg(operand)),
      fc.tuple(tie('tree'), tie('tree')).map((parts) => new Add(...parts)),
    ),
  }));
  fc.assert(
    fc.property(tree, tree, tree, (...trees) => {
      const [a, b, c] = trees.toSorted(compare);
      expect([compare(a, b), compare(b, c), compare(a, c)]).not.toContain(1);
      expect([compare(a, c) + compare(c, a), !compare(a, b)]).toEqual([0, equals(a, b)]);
    }),
    { seed: 20275, numRuns: 1000 },
  );
});

test('several tags go in the order of their names', () => {
  const [first, second] = [Fields.b(tag(2)).a(tag(1)), Fields.a(tag(2)).b(tag(1))];
  expect(compare(new first(), new second())).toBe(-1);
});

test('other names, or the same values, give no order', () => {
  for (const other of [
    Fields.type(tag('a')),
    Fields.kind(tag('num')),
    Fields.kind(tag('a')).b(tag(1)),
  ])
    expect(refusal(() => compare(new Num(1), new other()))).toContain('cannot order');
});

test("one member's own compare decides from both sides, and may leave it to the tags", () => {
  class Last extends Fields.kind(tag('a')) {
    compare(other) {
      return other instanceof Num ? 1 : super.compare(other);
    }
  }
  const [last, num, neg] = [new Last(), new Num(1), new Neg(1)];
  expect([compare(last, num), compare(num, last), compare(last, neg), neg.compare(last)]).toEqual([
    1, -1, -1, 1,
  ]);
});

test('binary data sorts item by item, however it was made', () => {
  const Blob = Struct({ bytes: Bytes });
  const [read, given] = [
    fromDict(Blob, { bytes: 'AQI=' }),
    new Blob({ bytes: Buffer.from([1, 10]) }),
  ];
  expect([
    compare(read, given),
    compare(given, read),
    compare(read, fromDict(Blob, { bytes: 'AQ==' })),
  ]).toEqual([-1, 1, 1]);
  expect(compare(new Float32Array([-1]), new Float32Array([1]))).toBe(-1);
});

test('a tie between tuples names a fix that a tuple takes', () => {
  class Job extends Tuple.rank.data {}
  expect(refusal(() => compare(new Job(1, { a: 1 }), new Job(1, { a: 2 })))).toMatch(
    /or override compare\.$/,
  );
  class Ranked extends Job {
    compare(other) {
      return compare(this.rank, other.rank);
    }
  }
  expect(compare(new Ranked(1, { a: 1 }), new Ranked(1, { a: 2 }))).toBe(0);
});
