// The work that the cases measure, as source text for each contender.
import { CONTENDERS, literalOf, namesOf, valuesOf } from '../contenders.js';
import { classCheckedEquals, sharedComparator, withAccessors, WORLD_COPIER } from './floors.js';

export const HAND = ['hand-written'];
export const PEERS = ['dataclass', 'Immutable', 'Effect'];

// Names of its own: at 3 fields the inner class would otherwise be on the outer one's chain.
const inner = (source) => source.replace(/\bf(?=\d\b)/g, 'f10');

export const jobsFor = (labels, job) => (size) =>
  Object.fromEntries(
    labels.map((label) => {
      const contender = CONTENDERS[label];
      const setup = `const Type = ${contender.define(namesOf(size))}, Inner = ${inner(contender.define(namesOf(3)))}`;
      return [label, { setup, ...job(contender, size) }];
    }),
  );

export const fieldValues = (size) =>
  `Array.isArray(result) ? [...result] : [${namesOf(size).map((name) => `result.${name}`)}]`;

export const construction = (labels, form = 'build', values = valuesOf) =>
  jobsFor(labels, (contender, size) => ({
    work: contender[form]('Type', values(size)),
    answer: fieldValues(size),
  }));

export const numbers = (size) => namesOf(size).map((_, at) => `i + ${at}`);

// Every other pair differs, and only in its last value.
export const flat = ({ build }, size, last) => build('Type', valuesOf(size, 'i', last));
const holding =
  (wrap) =>
  ({ build }, size, last) =>
    build(
      'Type',
      namesOf(size).map((_, at) => wrap(build, valuesOf(3, 'i', at === size - 1 ? last : at))),
    );
export const nested = holding((build, values) => inner(build('Inner', values)));
export const withObjects = holding((_, values) => literalOf(values));

export const equality = (labels, make) =>
  jobsFor(labels, (contender, size) => ({
    a: make(contender, size, 0),
    b: make(contender, size, 'i % 2'),
    work: contender.equals('a', 'b'),
  }));

// Classes with the same names and no defaults share a base, whose code then sees both.
export function sharedEquality(size) {
  const jobs = equality(['fieldchain', 'hand-written'], flat)(size);
  const twin = `new Twin(${valuesOf(size)})`;
  jobs.fieldchain.setup += `, Twin = ${CONTENDERS.fieldchain.define(namesOf(size))};
    for (let i = 0; i < 1000; i++) ${twin}.equals(${twin})`;
  return jobs;
}

export const longEquality = jobsFor(['fieldchain', 'fast-equals'], (contender, size) => {
  const rows = (last) =>
    `Array.from({ length: 1e4 }, (_, n) => (${contender.build('Type', valuesOf(size, 'n', last))}))`;
  return {
    a: rows(0),
    b: rows('n === 9999 ? i : 0'),
    work: `${contender === CONTENDERS.fieldchain ? 'equals' : 'deepEqual'}(a, b)`,
  };
});

export function loopEquality(size) {
  const jobs = equality(['fieldchain/csp', 'dataclass'], flat)(size);
  return { ...jobs, 'dataclass with a class check': classCheckedEquals(jobs.dataclass) };
}

export const hashing = (make) =>
  jobsFor(['fieldchain', 'Immutable', 'Effect'], (contender, size) => ({
    a: make(contender, size, 0),
    b: make(contender, size, 0),
    work: contender.hash('a'),
    answer: `result === ${contender.hash('b')}`,
  }));

const handOrder = (size, a) =>
  namesOf(size)
    .map((name) => `(${a}.${name} < b.${name} ? -1 : ${a}.${name} > b.${name} ? 1 : 0)`)
    .join('||');

export const sorting = (comparator) => (size) => {
  const { fieldchain, 'hand-written': hand } = jobsFor(['fieldchain', ...HAND], ({ build }) => ({
    a: `Array.from({ length: 1e5 }, (_, n) => ${build('Type', valuesOf(size, '(n * 7919) % 1009', '(n * 104729) % 100003'))})`,
    answer: `result.map((item) => item.f0 + ' ' + item.f${size - 1})`,
  }))(size);
  return {
    fieldchain: { ...fieldchain, work: `a.toSorted(${comparator})` },
    'hand-written': { ...hand, work: `a.toSorted((a, b) => ${handOrder(size, 'a')})` },
    ...(comparator === 'compare' && {
      'shared comparator': sharedComparator(hand, handOrder(size, 'this')),
    }),
  };
};

export const pairKeys = (map, key) => ({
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

function checking(size) {
  const names = namesOf(size);
  const isText = valuesOf(size).map((value) => `${value}`.startsWith("'"));
  const types = (text, number) => isText.map((flag) => (flag ? text : number));
  const chain = types('String', 'Number').map((type, at) => `.${names[at]}(field(${type}))`);
  const job = (setup, work = 'new Type(a)') => ({
    setup,
    a: literalOf(valuesOf(size)),
    work,
    answer: fieldValues(size),
  });
  return {
    fieldchain: job(`class Type extends Fields${chain.join('')} {}`),
    Effect: job(
      `class Type extends Schema.Class('Type')(${literalOf(types('Schema.String', 'Schema.Number'))}) {}`,
    ),
    FrozenFields: job(`class Type extends FrozenFields${chain.join('')} {}`),
    Zod: job(
      `const Type = z.strictObject(${literalOf(types('z.string()', 'z.number()'))})`,
      'Type.parse(a)',
    ),
  };
}

export function checkedConstruction(size) {
  const jobs = checking(size);
  return {
    ...jobs,
    'accessors alone': { ...jobs.fieldchain, setup: withAccessors('Type', namesOf(size)) },
  };
}

// Fresh names too: the same ones would find the class that the last run sealed.
export const defining = (size) => {
  const job = (source) => ({
    setup: 'let serial = 0',
    a: `${JSON.stringify(source)}.replaceAll('f0', 'first' + serial++)`,
    work: `new Function('Fields', a)(Fields)`,
    answer: 'Object.values(result)',
  });
  const built = (label) =>
    `const Type = ${CONTENDERS[label].define(namesOf(size))}; return new Type(${valuesOf(size, 0)});`;
  const base = JSON.stringify(`return ${CONTENDERS['hand-written'].define(namesOf(size))}`);
  return {
    fieldchain: job(built('fieldchain')),
    'hand-written': job(built('hand-written')),
    'compiled twice': job(
      `const Type = new Function(${base})(); return new Type(${valuesOf(size, 0)});`,
    ),
  };
};

/** Construction of a class whose first 2,000 calls were refused. */
export function afterErrors(size) {
  const jobs = construction(['fieldchain', ...HAND])(size);
  jobs.fieldchain.setup += `;
    for (let i = 0; i < 2000; i++) {
      try { [() => new Type(i), () => new Type({ other: i }), () => fromDict(Type, {})][i % 3](); } catch {}
    }`;
  return jobs;
}

/** A snapshot of 500 mutable records, each with two more and a list. */
export function snapshots() {
  const job = (copier) => ({
    setup: `class Vec extends Fields.x.y {}
      class Thing extends Fields.id.name.place.speed.tags {}
      class World extends Fields.things.byId {}
      const things = Array.from({ length: 500 }, (_, id) => new Thing(id, 'n' + id, new Vec(id, 1.5), new Vec(2, id), ['a', 'b']));
      const world = new World(things, new Map(things.map((thing) => [thing.id, thing])));
      ${WORLD_COPIER}`,
    work: `${copier}(world)`,
    answer: '[JSON.stringify(result.things), result.byId.get(7) === result.things[7]]',
  });
  return {
    fieldchain: job('deepCopy'),
    structuredClone: job('structuredClone'),
    'written for it': job('copyWorld'),
  };
}
