// Each case gives jobs by contender, fieldchain's first. Its ratio is that one's time over the
// fastest of `against`. A `variant` names another job that gets a row of its own.
import { CONTENDERS, literalOf, namesOf, SIZES, valuesOf } from './contenders.js';

const PEERS = ['dataclass', 'Immutable', 'Effect'];

const jobsFor = (labels, job) => (size) =>
  Object.fromEntries(
    labels.map((label) => {
      const contender = CONTENDERS[label];
      const setup = `const Type = ${contender.define(namesOf(size))}, Inner = ${contender.define(namesOf(3))}`;
      return [label, { setup, ...job(contender, size) }];
    }),
  );

const fieldValues = (size) =>
  `Array.isArray(result) ? [...result] : [${namesOf(size).map((name) => `result.${name}`)}]`;

const construction = (labels, form = 'build') =>
  jobsFor(labels, (contender, size) => ({
    work: contender[form]('Type', valuesOf(size)),
    answer: fieldValues(size),
  }));

// Every other pair differs, and only in its last value.
const flat = ({ build }, size, last) => build('Type', valuesOf(size, 'i', last));
const nested = ({ build }, size, last) =>
  build(
    'Type',
    namesOf(size).map((_, at) => build('Inner', valuesOf(3, 'i', at === size - 1 ? last : at))),
  );

const equality = (labels, make) =>
  jobsFor(labels, (contender, size) => ({
    a: make(contender, size, 0),
    b: make(contender, size, 'i % 2'),
    work: contender.equals('a', 'b'),
  }));

// Classes with the same names and no defaults share a base, whose code then sees both.
function sharedEquality(size) {
  const jobs = equality(['fieldchain', 'hand-written'], flat)(size);
  const twin = `new Twin(${valuesOf(size)})`;
  jobs.fieldchain.setup += `, Twin = ${CONTENDERS.fieldchain.define(namesOf(size))};
    for (let i = 0; i < 1000; i++) ${twin}.equals(${twin})`;
  return jobs;
}

const hashing = (make) =>
  jobsFor(['fieldchain', 'Immutable', 'Effect'], (contender, size) => ({
    a: make(contender, size, 0),
    b: make(contender, size, 0),
    work: contender.hash('a'),
    answer: `result === ${contender.hash('b')}`,
  }));

const handComparator = (size) =>
  `(a, b) => ${namesOf(size)
    .map((name) => `(a.${name} < b.${name} ? -1 : a.${name} > b.${name} ? 1 : 0)`)
    .join('||')}`;

const sorting = jobsFor(['fieldchain', 'hand-written'], (contender, size) => ({
  a: `Array.from({ length: 1e5 }, (_, n) => ${contender.build('Type', valuesOf(size, '(n * 7919) % 1009', '(n * 104729) % 100003'))})`,
  work: `a.toSorted(${contender === CONTENDERS.fieldchain ? 'compare' : handComparator(size)})`,
  answer: `result.map((item) => item.f0 + ' ' + item.f${size - 1})`,
}));

const pairKeys = (map, key) => ({
  setup: `class Pair extends Tuple.x.y {}
    class Point extends Fields.x.y {}
    function fill() {
      const map = new ${map}();
      let sum = 0;
      for (let x = 0; x < 1000; x++) for (let y = 0; y < 1000; y++) map.set(${key}, x + y);
      for (let x = 0; x < 1000; x++) for (let y = 0; y < 1000; y++) sum += map.get(${key});
      return [map.size, sum];
    }`,
  work: 'fill()',
});

function checking(size, { ours, effect }) {
  const names = namesOf(size);
  const isText = valuesOf(size).map((value) => `${value}`.startsWith("'"));
  const types = (text, number) => isText.map((flag) => (flag ? text : number));
  const chain = types('String', 'Number').map(
    (type, at) => `.${names[at]}(field({ type: ${type} }))`,
  );
  const job = (setup, work) => ({
    setup,
    a: literalOf(valuesOf(size)),
    work,
    answer: fieldValues(size),
  });
  return {
    fieldchain: job(`class Type extends Fields${chain.join('')} {}`, ours),
    Effect: job(
      `class Type extends Schema.Class('Type')(${literalOf(types('Schema.String', 'Schema.Number'))}) {}
       const decode = Schema.decodeUnknownSync(Type)`,
      effect,
    ),
    FrozenFields: job(`class Type extends FrozenFields${chain.join('')} {}`, ours),
    Zod: job(
      `const Type = z.strictObject(${literalOf(types('z.string()', 'z.number()'))})`,
      'Type.parse(a)',
    ),
  };
}

// Fresh names too: the same ones would find the class that the last run sealed.
const defining = (size) => {
  const job = (source) => ({
    setup: 'let serial = 0',
    a: `${JSON.stringify(source)}.replaceAll('f0', 'first' + serial++)`,
    work: `new Function('Fields', a)(Fields)`,
    answer: 'Object.values(result)',
  });
  const built = (label) =>
    `const Type = ${CONTENDERS[label].define(namesOf(size))}; return new Type(${valuesOf(size, 0)});`;
  return { fieldchain: job(built('fieldchain')), 'hand-written': job(built('hand-written')) };
};

const inline = (size) => {
  const { 'hand-written': hand } = construction(['hand-written'])(size);
  return {
    fieldchain: { ...hand, work: `Fields.${namesOf(size).join('.')}(${valuesOf(size)})` },
    'hand-written': hand,
  };
};

const HAND = ['hand-written'];

export const CASES = [
  {
    title: 'positional construction',
    target: 1.2,
    against: HAND,
    jobs: construction(['fieldchain', ...HAND, 'plain object']),
  },
  {
    title: 'keyword construction',
    target: 0.5,
    against: PEERS,
    jobs: construction(['fieldchain', ...PEERS], 'keywords'),
  },
  {
    title: '`extend`',
    target: 1.2,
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
  { title: 'sorting 100,000 by `compare`', target: 1.5, batch: 1, against: HAND, jobs: sorting },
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
    title: 'frozen record',
    target: 1.1,
    against: ['hand-written, frozen'],
    jobs: construction(['FrozenFields', 'hand-written, frozen']),
  },
  {
    title: '`ValueMap`, 1,000,000 pair keys',
    variant: ['Tuple', 'the same with tuples as keys'],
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
    title: 'checked construction',
    variant: ['FrozenFields', 'checked construction, frozen'],
    target: 1,
    against: ['Effect'],
    jobs: (size) => checking(size, { ours: 'new Type(a)', effect: 'new Type(a)' }),
  },
  {
    title: '`fromDict`',
    against: ['Effect'],
    jobs: (size) => checking(size, { ours: 'fromDict(Type, a)', effect: 'decode(a)' }),
  },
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
    target: 10,
    batch: 20,
    fresh: true,
    against: HAND,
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
    target: 1,
    against: ['dataclass'],
    jobs: equality(['fieldchain/csp', 'dataclass'], flat),
  },
  { title: 'inline record in a hot loop', against: HAND, jobs: inline },
].flatMap(({ sizes = SIZES, ...rest }) => sizes.map((size) => ({ ...rest, size })));
