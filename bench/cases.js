// Each case gives jobs by contender, fieldchain's first. Its ratio is that one's time over the
// fastest of `against`. Each of its `variants` names another job that gets a row of its own, with
// what to change of the case. A `floor` names one that shows what the work costs without
// fieldchain, under the same rules.
import { SIZES } from './contenders.js';
import { EVENTS, ORDER, readingFrozen, readingMutable, writing } from './jobs/data.js';
import {
  afterErrors,
  checkedConstruction,
  construction,
  defining,
  equality,
  fieldValues,
  flat,
  HAND,
  hashing,
  jobsFor,
  longEquality,
  loopEquality,
  nested,
  numbers,
  pairKeys,
  PEERS,
  sharedEquality,
  snapshots,
  sorting,
  withObjects,
} from './jobs/records.js';

import * as keys from './jobs/keys.js';
import { PROGRAM_CASES } from './jobs/programs.js';
import { READING } from './jobs/reading.js';
import { STRUCT } from './jobs/struct.js';

const dataCases = (payload, name, size) =>
  [
    {
      title: `\`fromDict\`, frozen, ${name}`,
      target: 1,
      floor: ['freezing alone', 'hand-written frozen classes that check nothing'],
      against: ['Zod'],
      jobs: readingFrozen(payload),
    },
    {
      title: `\`fromDict\`, mutable, ${name}`,
      target: 1.3,
      against: ['accessors alone'],
      jobs: readingMutable(payload),
    },
    {
      title: `\`JSON.stringify\`, typed, ${name}`,
      variants: [
        ['untyped', `\`JSON.stringify\`, untyped, ${name}`],
        ['typed, mutable', `\`JSON.stringify\`, typed and mutable, ${name}`],
      ],
      floor: ['an empty toJSON', 'a hand-written class whose `toJSON` returns `this`'],
      target: 1.5,
      against: ['plain object'],
      jobs: writing(payload),
    },
  ].map((item) => ({ ...item, sizes: [size], batch: 5 }));

/** The rows that a user decides by, in the order in which the manual opens with them. */
export const HEADLINES = [
  'positional construction',
  '`equals`, flat',
  '`copy`',
  'frozen record, against an unfrozen class',
  'inline record',
  'checked construction, frozen',
  'checked construction, mutable',
  '`fromDict`, frozen, an order of 100 lines',
  '`JSON.stringify`, typed, an order of 100 lines',
  '`ValueSet` look-up of an inline tuple',
  'defining a class and building one',
];

export const CASES = [
  {
    title: 'positional construction',
    target: 1.2,
    against: HAND,
    jobs: construction(['fieldchain', ...HAND, 'plain object']),
  },
  // Other classes can warm up the library's own code, and so hide a slow path.
  {
    title: 'positional, with no other classes',
    target: 1.2,
    alone: true,
    against: HAND,
    jobs: construction(['fieldchain', ...HAND]),
  },
  {
    title: 'keyword construction',
    target: 0.5,
    against: PEERS,
    jobs: construction(['fieldchain', ...PEERS], 'keywords'),
  },
  {
    title: 'positional, after 2,000 errors',
    target: 1.2,
    against: HAND,
    jobs: afterErrors,
  },
  {
    title: '`extend`',
    target: (size) => (size < 30 ? 1.2 : 1.5),
    against: ['hand-written, two levels'],
    jobs: construction(['extend', 'hand-written, two levels']),
  },
  {
    title: '`equals`, flat',
    target: 1.3,
    against: HAND,
    jobs: equality(['fieldchain', ...HAND, 'dataclass', 'fast-equals'], flat),
  },
  { title: '`equals`, two classes on one chain', target: 1.3, against: HAND, jobs: sharedEquality },
  // Immutable and Effect remember what they have seen, so these get new records for each batch.
  {
    title: '`equals`, nested',
    target: 0.5,
    fresh: true,
    against: [...PEERS, 'fast-equals'],
    jobs: equality(['fieldchain', ...PEERS, 'fast-equals'], nested),
  },
  {
    title: '`equals`, plain objects as fields',
    target: 1.2,
    against: ['fast-equals, strict'],
    jobs: equality(['fieldchain', 'fast-equals', 'fast-equals, strict'], withObjects),
  },
  {
    title: '`equals`, arrays of 10,000 records',
    target: 0.5,
    batch: 2,
    against: ['fast-equals'],
    jobs: longEquality,
  },
  {
    title: 'first `hashCode`, flat',
    target: 0.5,
    fresh: true,
    against: ['Immutable', 'Effect'],
    jobs: hashing(flat),
  },
  {
    title: 'first `hashCode`, nested',
    target: 0.5,
    fresh: true,
    against: ['Immutable', 'Effect'],
    jobs: hashing(nested),
  },
  {
    title: 'sorting 100,000 by `compare`',
    floor: [
      'shared comparator',
      'one function, used on many classes, that calls a hand-written `compare`',
    ],
    target: 1.5,
    batch: 1,
    against: HAND,
    jobs: sorting('compare'),
  },
  {
    title: 'sorting 100,000 by `a.compare(b)`',
    target: 1.5,
    batch: 1,
    against: HAND,
    jobs: sorting('(a, b) => a.compare(b)'),
  },
  {
    title: '`copy`',
    target: 1.2,
    against: ['plain object'],
    jobs: jobsFor(['fieldchain', 'plain object', ...PEERS], (contender, size) => ({
      a: flat(contender, size, 0),
      work: contender.copy('a', 'f2: i'),
      answer: fieldValues(size),
    })),
  },
  {
    title: 'tuple',
    target: 1.1,
    against: ['frozen array'],
    jobs: construction(['Tuple', 'frozen array']),
  },
  {
    title: 'tuple of numbers',
    target: 1.1,
    against: ['frozen array'],
    jobs: construction(['Tuple', 'frozen array'], 'build', numbers),
  },
  {
    title: 'frozen record',
    target: 1.1,
    variants: [
      [
        'FrozenFields',
        'frozen record, against an unfrozen class',
        { target: undefined, against: HAND },
      ],
    ],
    against: ['hand-written, frozen'],
    jobs: construction(['FrozenFields', 'hand-written, frozen', ...HAND]),
  },
  {
    title: '`ValueMap`, 1,000,000 pair keys',
    variants: [['Tuple', 'the same with tuples as keys']],
    target: 1,
    sizes: [2],
    batch: 1,
    against: ['Map of joined strings'],
    jobs: () => ({
      fieldchain: pairKeys('ValueMap', 'new Point(x, y)'),
      Tuple: pairKeys('ValueMap', 'new Pair(x, y)'),
      'Map of joined strings': pairKeys('Map', "x + ',' + y"),
    }),
  },
  {
    title: 'checked construction, against its floor',
    variants: [
      ['fieldchain', 'checked construction, mutable', { target: undefined, against: ['Effect'] }],
      ['FrozenFields', 'checked construction, frozen', { target: 1, against: ['Effect'] }],
    ],
    target: 1.2,
    against: ['accessors alone'],
    jobs: checkedConstruction,
  },
  {
    title: '`deepCopy` of 2,000 records and lists',
    ...{ target: 0.5, sizes: [2], batch: 1, against: ['structuredClone'], jobs: snapshots },
    floor: [
      'written for it',
      'a copier that is written for these classes, and looks for further properties too',
    ],
  },
  ...dataCases(ORDER, 'an order of 100 lines', 100),
  ...dataCases(EVENTS, '1,000 tagged events', 1000),
  ...PROGRAM_CASES,
  ...READING,
  ...STRUCT,
  { title: '`String(record)`', target: 3, sizes: [2, 3, 10], against: HAND, jobs: keys.printing },
  {
    title: 'field read',
    target: 1,
    against: HAND,
    jobs: jobsFor(['fieldchain', ...HAND, 'Immutable'], (contender, size) => ({
      a: flat(contender, size, 1),
      work: `a.f0 + a.f${size - 1}`,
    })),
  },
  {
    title: 'defining a class and building one',
    target: 4,
    batch: 20,
    fresh: true,
    against: HAND,
    floor: ['compiled twice', 'a hand-written class on a base that is compiled by itself'],
    jobs: defining,
  },
  {
    title: '`fieldchain/csp`, construction',
    target: 1,
    against: ['dataclass'],
    jobs: construction(['fieldchain/csp', 'dataclass'], 'keywords'),
  },
  {
    title: '`fieldchain/csp`, `equals`',
    target: 1.2,
    against: ['dataclass with a class check'],
    jobs: loopEquality,
  },
  { title: 'inline record', target: 3, sizes: [2, 3, 10], against: HAND, jobs: keys.inline },
  ...[false, true].map((alone) => ({
    title: `inline tuple${alone ? ', with no other classes' : ''}`,
    ...{ alone, target: 1.5, sizes: [2], against: ['tuple class'], jobs: keys.inlineTuple },
  })),
  {
    title: 'inline record with a default',
    target: 10,
    sizes: [2],
    against: HAND,
    jobs: keys.inlineWithDefault,
  },
  {
    title: '`ValueSet` look-up of an inline tuple',
    variants: [['FrozenFields', '`ValueSet` look-up of a frozen record']],
    target: 1.5,
    sizes: [2],
    against: ['Set of joined strings'],
    floor: ['frozen array', 'a table of frozen arrays that is written for pairs of integers'],
    jobs: keys.visiting,
  },
  {
    title: 'native Set look-up through `intern`',
    target: 1,
    sizes: [2],
    floor: [
      'the key alone',
      'building the frozen key and looking up a ready one, with no `intern`',
    ],
    against: ['immutable-tuple'],
    jobs: keys.interning,
  },
  {
    title: 'breadth-first search of 1,000 by 1,000, `ValueSet`',
    variants: [['intern', 'the same with `intern`']],
    sizes: [2],
    batch: 1,
    rounds: 3,
    against: ['Set of joined strings'],
    jobs: keys.searching,
  },
  {
    title: 'reading a tuple by index',
    variants: [
      ['by name', 'the same by name'],
      ['FrozenFields', 'the same from a frozen record'],
    ],
    floor: ['frozen array', 'a frozen array'],
    sizes: [2],
    against: ['plain array'],
    jobs: keys.tupleReading,
  },
  {
    title: 'destructuring a tuple',
    floor: ['frozen array', 'a frozen array'],
    sizes: [2],
    against: ['plain array'],
    jobs: keys.tupleDestructuring,
  },
].flatMap(({ sizes = SIZES, ...rest }) => sizes.map((size) => ({ ...rest, size })));
