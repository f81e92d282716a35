// How each contender spells each job. These are source text, so that a class of 30 fields is as
// literal as one that was typed out, and no two contenders share a call site.

export const SIZES = [3, 10, 30];

export const namesOf = (size) => Array.from({ length: size }, (_, index) => `f${index}`);

/** Numbers and strings by turns; `first` and `last` make records differ. */
export const valuesOf = (size, first = 'i', last = size) =>
  namesOf(size).map((_, at) =>
    at === 0 ? first : at === size - 1 ? last : at % 2 ? `'v${at}'` : at,
  );

export const literalOf = (values) => `{ ${values.map((value, at) => `f${at}: ${value}`)} }`;

const each = (names, template, separator = '') => names.map(template).join(separator);

const handWritten = (names, finish = '') => `(() => {
  class Base {
    constructor(${names}) { ${each(names, (name) => `this.${name} = ${name};`)} ${finish} }
    equals(other) {
      return other instanceof Base && ${each(names, (name) => `this.${name} === other.${name}`, '&&')};
    }
  }
  return class extends Base {};
})()`;

const usual = {
  build: (type, values) => `new ${type}(${values})`,
  keywords: (type, values) => `new ${type}(${literalOf(values)})`,
  equals: (a, b) => `${a}.equals(${b})`,
  hash: (a) => `${a}.hashCode()`,
  copy: (a, change) => `${a}.copy({ ${change} })`,
};
const byKeywords = { ...usual, build: usual.keywords };
const chain = (builder) => ({
  ...usual,
  define: (names) => `class extends ${builder}.${names.join('.')} {}`,
});
const create = (type, values) => `${type}.create(${literalOf(values)})`;
const plain = {
  define: () => 'null',
  build: (_, values) => literalOf(values),
  keywords: (_, values) => literalOf(values),
  copy: (a, change) => `{ ...${a}, ${change} }`,
};

export const CONTENDERS = {
  fieldchain: chain('Fields'),
  'fieldchain/csp': chain('csp.Fields'),
  Tuple: chain('Tuple'),
  FrozenFields: chain('FrozenFields'),
  extend: {
    ...usual,
    define: (names) =>
      `class extends extend(class extends Fields.${names.slice(0, -1).join('.')} {}).${names.at(-1)} {}`,
  },
  'hand-written': { ...usual, define: handWritten },
  'hand-written, frozen': {
    ...usual,
    define: (names) => handWritten(names, 'Object.freeze(this);'),
  },
  'hand-written, two levels': {
    ...usual,
    define: (names) => `class extends ${handWritten(names.slice(0, -1))} {
      constructor(${names}) { super(${names.slice(0, -1)}); this.${names.at(-1)} = ${names.at(-1)}; }
    }`,
  },
  'plain object': plain,
  'frozen array': { define: () => 'null', build: (_, values) => `Object.freeze([${values}])` },
  'fast-equals': { ...plain, equals: (a, b) => `deepEqual(${a}, ${b})` },
  'fast-equals, strict': { ...plain, equals: (a, b) => `strictDeepEqual(${a}, ${b})` },
  dataclass: {
    ...usual,
    define: (names) =>
      `class extends dataclass.Data { ${each(names, (name) => `${name} = null;`)} }`,
    build: create,
    keywords: create,
  },
  Immutable: {
    ...byKeywords,
    define: (names) => `Immutable.Record(${literalOf(names.map(() => 'null'))})`,
    copy: (a, change) => `${a}.merge({ ${change} })`,
  },
  Effect: {
    ...byKeywords,
    define: () => 'class extends Data.Class {}',
    equals: (a, b) => `Equal.equals(${a}, ${b})`,
    hash: (a) => `Hash.hash(${a})`,
    copy: (a, change) => `new ${a}.constructor({ ...${a}, ${change} })`,
  },
};
