// Random class bodies, each given to a record class and to its hand-written twin.
import fc from 'fast-check';
import {
  compare,
  equals,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  mix,
  repr,
  Struct,
} from 'fieldchain';

const library = { extend, field, Fields, FrozenFields, mix, Struct };

const OVERRIDES = [
  'toString() { return `<${this.name}>`; }',
  'toJSON() { return [this.size, this.name]; }',
  'equals(other) { return other.name === this.name; }',
  "css() { return 'color: #fff'; }",
  'static of() { return new this.constructor(); }',
];

/** For each base: ours, whether it takes keywords, whether it is frozen, and whether it has the parent. */
const BASES = [
  ['Fields.name.size(1)', false, false],
  ['FrozenFields.name.size(1)', false, true],
  ['Fields.name(field(String)).size(field(Number, { default: 1 }))', false, false],
  ['extend(FrozenFields.name).size(1)', false, true],
  ['Struct(SPEC)', true, true],
  ['Struct(SPEC, { frozen: false })', true, false],
  ['extend(Parent).name.size(1)', false, false, true],
  ['extend(extend(Parent).name).size(1)', false, false, true],
  ['mix(extend(Parent).name.size(1), class {})', false, false, true],
  ['mix(Parent, Fields.name.size(1))', false, false, true],
  ['Struct(SPEC, { extends: Parent })', true, false, true],
  ['Struct(SPEC, { extends: Parent, frozen: true })', true, true, true],
];

const NAMES = ['name', 'name.trim()', 'name.toLowerCase()'];
const SIZES = ['size', 'size ?? 5', 'Math.max(0, size ?? 1)'];

const level = fc.record({
  constructs: fc.option(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...SIZES)), {
    freq: 2,
  }),
  hasField: fc.boolean(),
  hasPrivate: fc.boolean(),
  overrides: fc.subarray(OVERRIDES, { maxLength: 2 }),
});

const programs = fc.record({
  base: fc.constantFrom(...BASES),
  parent: fc.record({ constructs: fc.boolean(), overrides: fc.subarray(OVERRIDES) }),
  levels: fc.array(level, { minLength: 1, maxLength: 2 }),
  hasAccessor: fc.boolean(),
});

const argumentsOf = (takesKeywords, name, size) =>
  takesKeywords ? `{ name: ${name}, size: ${size} }` : `${name}, ${size}`;

const ACCESSOR = `get size() { return sizes.get(this); }
  set size(value) { log.push('setter'); sizes.set(this, Math.round(value)); }`;

function sourceOf({ base, parent, levels, hasAccessor }, isTwin) {
  const [ours, takesKeywords, isFrozen, hasParent] = base;
  const twin = `class ${hasParent ? 'extends Parent' : ''} {
    constructor(${takesKeywords ? '{ name, size = 1 }' : 'name, size = 1'}) {
      ${hasParent ? 'super();' : ''} this.name = name; this.size = size; ${isFrozen ? 'Object.freeze(this);' : ''}
    }
  }`;
  const bodies = levels.map(({ constructs, hasField, hasPrivate, overrides }, at) => [
    constructs &&
      `static normalizes = true;
      constructor(${takesKeywords ? '{ name, size }' : 'name, size'}) {
        super(${argumentsOf(takesKeywords, ...constructs)});
        log.push(['after super ${at}', this.name, this.size]);
      }`,
    hasField && !isFrozen && `staticLabel${at} = (log.push('field'), this.name + '!');`,
    hasPrivate &&
      `#seen = (log.push('private'), this.size); get seen${at}() { return this.#seen; }`,
    hasAccessor && !at && ACCESSOR,
    ...overrides,
  ]);
  return `const sizes = new WeakMap(), SPEC = { name: String, size: field(Number, { default: 1 }) };
    class Parent { ${parent.constructs ? "constructor() { log.push('parent'); }" : ''} ${parent.overrides.join('\n')} }
    let Type = ${isTwin ? twin : ours};
    ${bodies.map((body) => `Type = class extends Type { ${body.filter(Boolean).join('\n')} };`).join('\n')}
    return { Type, build: (name, size) => new Type(${argumentsOf(takesKeywords, 'name', 'size')}) };`;
}

function load(program, isTwin) {
  const log = [];
  const source = sourceOf(program, isTwin);
  return {
    log,
    ...new Function('log', ...Object.keys(library), source)(log, ...Object.values(library)),
  };
}

const steps = fc.array(
  fc.record({
    how: fc.constantFrom('new', 'copy', 'fromDict', 'patch'),
    name: fc.constantFrom(undefined, 'a', 'b', ' C '),
    size: fc.constantFrom(undefined, 0, 2, 2, -3),
  }),
  { minLength: 8, maxLength: 16 },
);

test('a record class does what its hand-written twin does', () => {
  const property = fc.property(programs, steps, (program, steps) => {
    const [ours, twin] = [load(program, false), load(program, true)];
    let [record, expected] = [ours.build('a', 2), twin.build('a', 2)];
    for (const { how, ...given } of steps) {
      const isChange = how === 'copy' || how === 'patch';
      const { name = isChange ? expected.name : 'd', size = isChange ? expected.size : undefined } =
        given;
      const data = JSON.parse(JSON.stringify(isChange ? given : { name, size }));
      const [before, expectedBefore] = [record, expected];
      expected = twin.build(name, size);
      if (how === 'new') record = ours.build(name, size);
      else if (how === 'copy') record = record.copy(data);
      else record = fromDict(ours.Type, data, how === 'patch' ? { base: record } : {});

      for (const key of ['name', 'size', 'staticLabel0', 'staticLabel1', 'seen0', 'seen1'])
        expect([key, record[key]]).toEqual([key, expected[key]]);
      expect(ours.log).toEqual(twin.log);
      if (expected.toJSON) expect(JSON.stringify([record])).toBe(JSON.stringify([expected]));
      else
        expect(JSON.parse(JSON.stringify(record))).toMatchObject({
          name: expected.name,
          size: expected.size,
        });
      if (expected.toString !== Object.prototype.toString)
        expect([`${record}`, repr([record])]).toEqual([`${expected}`, `[${expected}]`]);
      if (expected.equals) {
        const answers = [
          equals([record], [before]),
          !record.compare(before),
          !compare(record, before),
        ];
        expect(answers).toEqual(Array(3).fill(expected.equals(expectedBefore)));
      }
    }
  });
  fc.assert(property, { seed: 20270, numRuns: 400 });
});
