// Prints, as JSON, how much longer each job takes at ten times the size.
import { CONTENDERS, namesOf, valuesOf } from './contenders.js';
import { ORDER } from './jobs/data.js';
import { crowd, measure } from './measure.js';
import { evaluating } from './jobs/programs.js';

const record =
  (work, label = 'fieldchain') =>
  (size) => {
    const made = `new Type(${valuesOf(size)})`;
    return {
      setup: `const Type = ${CONTENDERS[label].define(namesOf(size))}`,
      a: made,
      b: made,
      work: work ?? made,
    };
  };

const list = (work) => (depth) => ({
  setup: `class Link extends Fields.value.next(null) {}
    const make = () => Array.from({ length: ${depth} }).reduce((next, _, n) => new Link(n, next), null)`,
  a: 'make()',
  b: 'make()',
  work,
});

const keys = (count) => ({
  setup: 'class Point extends Fields.x.y {}',
  a: `Array.from({ length: ${count} }, (_, n) => [new Point(n, n), n])`,
  work: 'new ValueMap(a).size',
});

const nativeKeys = (count) => ({
  a: `Array.from({ length: ${count} }, (_, n) => [n + ',' + n, n])`,
  work: 'new Map(a).size',
});

const rows = (work) => (count) => {
  const made = `Array.from({ length: ${count} }, (_, n) => new Row(n, 'text'))`;
  return { setup: 'class Row extends Fields.id.name {}', a: made, b: made, work };
};

const items = (count) => ({
  setup: `class Item extends Fields.id(field({ type: Number })) {}
    class Order extends Fields.items(field({ type: [Item] })) {}`,
  a: `{ items: Array.from({ length: ${count} }, (_, id) => ({ id })) }`,
  work: 'fromDict(Order, a)',
});

// Lists and tagged records by turns, in one recursive union.
const nestedUnions = (last) => (count) => ({
  setup: `class Leaf extends FrozenFields.kind(tag('leaf')).value(field(Integer)) {}
    class Group extends FrozenFields.kind(tag('group')).items(field([() => Item])) {}
    const Item = oneOf(Leaf, Group, [() => Item]);
    const branch = (depth) => depth
      ? { kind: 'group', items: [[branch(depth - 1)]] }
      : { kind: 'leaf', value: ${last} }`,
  a: `Array.from({ length: ${count} }, () => branch(20))`,
  work: 'schemaOf([Item])["~standard"].validate(a)',
});

const deepUnion = (depth) => ({ ...nestedUnions(1)(1), a: `[branch(${depth})]` });

const writtenOrder = (count) => ({
  setup: ORDER.typed('FrozenFields'),
  a: `fromDict(Type, ${ORDER.data(count)})`,
  work: 'JSON.stringify(a)',
});

// Item `n` of each is unequal to the others, in a way that a hash may overlook.
const hostile = (type, item, options) => (count) => ({
  setup: `class Box extends FrozenFields.content {}; const Type = ${type}`,
  a: `Array.from({ length: ${count} }, (_, n) => (${item}))`,
  work: `fromDict(Type, a, ${options})`,
});
const emptyContainers = hostile(
  'setOf(Box)',
  '{ content: Array.from({ length: 13 }, (_, bit) => ((n >> bit) & 1 ? [] : {})) }',
);
const wideIntegers = hostile('setOf(BigInteger)', 'String(BigInt(n) << 64n)');
const exponents = hostile('[BigInteger]', "n + 'e300'", '{ coerce: true }');

const interning = (more) => (length) => ({
  setup: `class Cons extends FrozenFields.head.tail${more} {}; let serial = 0`,
  work: `Array.from({ length: ${length} }).reduce((tail) => intern(new Cons(serial++, tail)), null)`,
});
const COMPUTED = `.odd(field({ derive: (self) => self.head % 2, compare: false })).name(field({ lazy: true, factory: () => 'a' }))`;

const edges = (count) => ({
  setup: `class Node extends Fields.id.parent.children([]) {}
    class Edge extends FrozenFields.from.to {}
    const nodes = [new Node(0, null)];
    for (let id = 1; id <= ${count}; id++) nodes[id >> 1].children.push((nodes[id] = new Node(id, nodes[id >> 1])))`,
  work: 'new ValueSet(nodes.slice(1).map((node) => new Edge(node.parent, node))).size',
});

const rings = (count) => ({
  setup: `class Cell extends Fields.on.near(new Set()) {}
    function ring() {
      const cells = Array.from({ length: ${count} }, (_, at) => new Cell(!at));
      cells.forEach((cell, at) => cell.near.add(cells.at(at - 1)).add(cells[(at + 1) % cells.length]));
      return cells[0];
    }`,
  ...{ a: 'ring()', b: 'ring()', work: 'equals(a, b)' },
});

const JOBS = [
  ['construction', 'fields', 10, record(), 1000],
  ['construction', 'fields', 100, record(), 100],
  ['construction, hand-written', 'fields', 10, record(undefined, 'hand-written'), 1000],
  ['construction, hand-written', 'fields', 100, record(undefined, 'hand-written'), 100],
  ['`equals`', 'fields', 10, record('a.equals(b)'), 1000],
  ['`hashCode`', 'fields', 10, record('a.hashCode()'), 1000],
  ['`equals`', 'levels', 10_000, list('a.equals(b)'), 1],
  ['`compare`', 'levels', 10_000, list('a.compare(b)'), 1],
  ['`hashCode`', 'levels', 10_000, list('a.hashCode()'), 1],
  ['`equals`', 'records in an array', 100, rows('equals(a, b)'), 10],
  ['`compare`', 'records in an array', 100, rows('compare(a, b)'), 10],
  ['`hash`', 'records in an array', 100, rows('hash(a)'), 10],
  ['a sum with a memo table', 'terms', 400, (terms) => evaluating(`sum(${terms})`)().fieldchain, 1],
  ['interning a list, cell by cell', 'cells', 1000, interning(''), 1],
  ['the same with a derived and a lazy field', 'cells', 1000, interning(COMPUTED), 1],
  ['a `ValueSet` of edges, in a tree whose nodes point to their parent', 'edges', 300, edges, 1],
  ['`equals` on rings that are linked by Sets', 'cells', 100, rings, 1],
  ['filling a `ValueMap`', 'keys', 10_000, keys, 1],
  ['filling a native Map', 'keys', 10_000, nativeKeys, 1],
  ['`fromDict`', 'nested records', 1000, items, 1],
  ['reading nested unions', 'branches', 50, nestedUnions(1), 1],
  ['refusing nested unions', 'branches', 50, nestedUnions('null'), 1],
  ['reading one nested union', 'levels', 6, deepUnion, 10],
  ['reading a Set of records that differ in `[]` and `{}`', 'records', 500, emptyContainers, 1],
  ['reading a Set of multiples of 2^64', 'bigints', 2000, wideIntegers, 1],
  ['reading large exponents with `coerce`', 'bigints', 1000, exponents, 1],
  ['`JSON.stringify`', 'nested records', 1000, writtenOrder, 1],
];

crowd(['fieldchain']);
const results = JOBS.map(([title, unit, size, job, batch]) => {
  const { small, large } = measure(
    { small: job(size), large: job(size * 10) },
    { batch, agree: false },
  );
  return { title, unit, size, growth: large / small };
});
console.log(JSON.stringify(results));
