// Whole programs, each written with fieldchain, with hand-written classes and with Effect.
import { playing, typeChecking } from './applications.js';

const NODES = {
  fieldchain: `
    class Num extends FrozenFields.kind(tag('num')).value {}
    class Add extends FrozenFields.kind(tag('add')).left.right {}
    const num = (value) => new Num(value), add = (left, right) => new Add(left, right);
    const kindOf = (node) => node.kind;
    const table = () => new ValueMap(), get = (memo, node) => memo.get(node);
    const set = (memo, node, value) => memo.set(node, value)`,
  // Each node works out its hash before it is frozen, and the table is a Map of lists.
  'hand-written': `
    class Num {
      constructor(value) { this.kind = 'num'; this.value = value; this.hash = value; Object.freeze(this); }
      equals(other) { return other.kind === 'num' && other.value === this.value; }
    }
    class Add {
      constructor(left, right) {
        this.kind = 'add'; this.left = left; this.right = right;
        this.hash = (Math.imul(left.hash, 0x9e3779b1) + right.hash + 1) & 0x3fffffff;
        Object.freeze(this);
      }
      equals(other) {
        return this === other || (other.kind === 'add' && this.right.equals(other.right) && this.left.equals(other.left));
      }
    }
    const num = (value) => new Num(value), add = (left, right) => new Add(left, right);
    const kindOf = (node) => node.kind;
    const table = () => new Map();
    const get = (memo, node) => memo.get(node.hash)?.find((entry) => entry[0].equals(node))?.[1];
    const set = (memo, node, value) => memo.get(node.hash)?.push([node, value]) ?? memo.set(node.hash, [[node, value]])`,
  Effect: `
    class Num extends Data.TaggedClass('num') {}
    class Add extends Data.TaggedClass('add') {}
    const num = (value) => new Num({ value }), add = (left, right) => new Add({ left, right });
    const kindOf = (node) => node._tag;
    const table = MutableHashMap.empty, get = (memo, node) => MutableHashMap.get(memo, node).value;
    const set = (memo, node, value) => MutableHashMap.set(memo, node, value)`,
};

const EVALUATOR = `
  function evaluate(node, memo) {
    let value = get(memo, node);
    if (value !== undefined) return value;
    value = kindOf(node) === 'num' ? node.value : evaluate(node.left, memo) + evaluate(node.right, memo);
    set(memo, node, value);
    return value;
  }
  function sum(last) {
    let tree = num(0);
    for (let term = 1; term <= last; term++) tree = add(tree, num(term));
    return tree;
  }
  const balanced = (first, last) =>
    first === last ? num(first) : add(balanced(first, (first + last) >> 1), balanced(((first + last) >> 1) + 1, last))`;

const mapped = (sources, job) => () =>
  Object.fromEntries(Object.entries(sources).map(([label, source]) => [label, job(source)]));

export const evaluating = (tree) =>
  mapped(NODES, (nodes) => ({
    setup: `${nodes}; ${EVALUATOR}`,
    work: `evaluate(${tree}, table())`,
  }));

const CELL = 'class Cell extends FrozenFields.f0.f1 {}';
const natively = (setup, Kind, key) => `${setup};
  const keyOf = (x, y) => ${key}, table = () => new ${Kind}();
  const has = (seen, key) => seen.has(key), add = (seen, key) => seen.add(key)`;

const KEYS = {
  tuples: natively('', 'ValueSet', 'Tuple.f0.f1(x, y)'),
  records: natively(CELL, 'ValueSet', 'new Cell(x, y)'),
  intern: natively(CELL, 'Set', 'intern(new Cell(x, y))'),
  // A hand-written class is no key by value, so a program joins its fields.
  'hand-written': natively('', 'Set', '`${x},${y}`'),
  'a table for this grid': natively(
    `class Grid extends Set {
      cells = new Uint8Array(300 * 300);
      has(key) { return this.cells[key[0] * 300 + key[1]]; }
      add(key) { this.cells[key[0] * 300 + key[1]] = 1; return super.add(key); }
    }`,
    'Grid',
    'Object.freeze([x, y])',
  ),
  Effect: `class Cell extends Data.Class {}
    const keyOf = (x, y) => new Cell({ x, y }), table = MutableHashSet.empty;
    const has = (seen, key) => MutableHashSet.has(seen, key), add = (seen, key) => MutableHashSet.add(seen, key)`,
};

const searching = mapped(KEYS, (keys) => ({
  setup: `${keys};
    function search(side) {
      const seen = table();
      let frontier = [0, 0], steps = 0, count = 1;
      add(seen, keyOf(0, 0));
      for (; frontier.length; steps++) {
        const next = [];
        for (let at = 0; at < frontier.length; at += 2) {
          for (let turn = 0; turn < 4; turn++) {
            const x = frontier[at] + (turn - 1) % 2, y = frontier[at + 1] + (turn - 2) % 2;
            if (x < 0 || y < 0 || x >= side || y >= side) continue;
            const key = keyOf(x, y);
            if (has(seen, key)) continue;
            add(seen, key);
            count++;
            next.push(x, y);
          }
        }
        frontier = next;
      }
      return [count, steps];
    }`,
  work: 'search(300)',
}));

const vector = (head, make, constructor = '') => `
  class Vec ${head} {
    ${constructor}
    plus(other) { return ${make('this.f0 + other.f0', 'this.f1 + other.f1')}; }
    times(factor) { return ${make('this.f0 * factor', 'this.f1 * factor')}; }
  }
  const vec = (x, y) => ${make('x', 'y')}`;

const byPosition = (x, y) => `new Vec(${x}, ${y})`;
const storing = (end = '') => `constructor(x, y) { this.f0 = x; this.f1 = y; ${end} }`;

const VECTORS = {
  fieldchain: vector('extends Fields.f0.f1', byPosition),
  FrozenFields: vector('extends FrozenFields.f0.f1', byPosition),
  'hand-written': vector(`extends class { ${storing()} }`, byPosition),
  'hand-written, frozen': vector(
    `extends class { ${storing('Object.freeze(this);')} }`,
    byPosition,
  ),
  'with no parent': vector('', byPosition, storing()),
  Effect: vector('extends Data.Class', (x, y) => `new Vec({ f0: ${x}, f1: ${y} })`),
};

const moving = mapped(VECTORS, (vectors) => ({
  setup: `${vectors};
    function simulate(count, steps) {
      const places = Array.from({ length: count }, (_, at) => vec(at + 0.5, 0.5));
      const speeds = places.map((_, at) => vec(0.5, at + 0.5)), pull = vec(0.25, -9.8);
      for (let step = 0; step < steps; step++) {
        for (let at = 0; at < count; at++) {
          speeds[at] = speeds[at].plus(pull.times(0.01));
          places[at] = places[at].plus(speeds[at].times(0.01));
        }
      }
      return places.reduce((total, place) => total.plus(place)).f1;
    }`,
  work: 'simulate(1000, 20)',
}));

const PROGRAMS = [
  { title: 'a sum of 700 terms with a memo table', jobs: evaluating('sum(700)'), target: 4 },
  {
    title: 'a balanced tree of 1,024 terms with a memo table',
    jobs: evaluating('balanced(0, 1023)'),
    target: 4,
  },
  {
    title: 'a search of a grid, by tuples',
    jobs: searching,
    variants: [
      ['records', 'a search of a grid, by frozen records'],
      ['intern', 'a search of a grid, by `intern`'],
      [
        'a table for this grid',
        'its floor: frozen arrays in a Set that never hashes them by value',
      ],
    ],
  },
  {
    title: 'vector arithmetic',
    jobs: moving,
    target: 1.1,
    variants: [
      [
        'FrozenFields',
        'vector arithmetic, frozen',
        { against: ['hand-written, frozen'], target: undefined },
      ],
      [
        'hand-written',
        'what `extends` costs there, by hand',
        { against: ['with no parent'], target: undefined },
      ],
      ['hand-written, frozen', 'what freezing costs there, by hand', { target: undefined }],
    ],
  },
  { title: 'a type checker', jobs: typeChecking },
  { title: 'a game', jobs: playing },
];

// Other classes can warm up the library's own code, or crowd its caches, so each runs both ways.
export const PROGRAM_CASES = PROGRAMS.flatMap(({ title, ...program }) =>
  [false, true].map((alone) => ({
    ...{ ...program, title: `program: ${title}`, alone },
    ...{ sizes: [2], batch: 1, rounds: 5, against: ['hand-written'] },
  })),
);
