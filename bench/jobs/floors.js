// Jobs without fieldchain that do only what a missed target cannot leave out.

// Shows a function a dozen other classes, as a library's shared code sees them.
const crowding = (name, method) => `
  for (let n = 0; n < 12; n++) {
    const Other = new Function('return class { ${method}() { return 0; } } // ' + n)();
    for (let i = 0; i < 1000; i++) ${name}(new Other(), new Other());
  }`;

/** Sorts hand-written records through a function that has to look their comparator up. */
export const sharedComparator = (job, order) => ({
  ...job,
  setup: `${job.setup};
    Type.prototype.compare = function (b) { return ${order}; };
    const shared = (a, b) => a.compare(b);
    ${crowding('shared', 'compare')}`,
  work: 'a.toSorted(shared)',
});

/** Equality that also asks for exactly the same class. */
export const classCheckedEquals = (job) => ({
  ...job,
  setup: `${job.setup};
    const strict = (a, b) => a.equals(b) && Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
    ${crowding('strict', 'equals')}`,
  work: 'strict(a, b)',
});

/** A set of pairs of small integers, with no collisions to handle. */
export const PAIR_SET = `class PairSet {
  keys = new Array(20000).fill(null);
  add(key) { this.keys[key[0] * 100 + key[1]] = key; }
  has(key) {
    const known = this.keys[key[0] * 100 + key[1]];
    return known !== null && known[0] === key[0] && known[1] === key[1];
  }
}`;

/** A class whose fields are own, enumerable accessors. */
export const withAccessors = (type, names) => `
  const ${type}Accessors = Array.from({ length: ${names.length} }, (_, at) => ({
    get() { return this.store[at]; },
    set(value) { this.store[at] = value; },
    enumerable: true,
    configurable: true,
  }));
  class ${type} {
    constructor(a) {
      Object.defineProperty(this, 'store', { value: [${names.map((name) => `a.${name}`)}] });
      ${names.map((name, at) => `Object.defineProperty(this, '${name}', ${type}Accessors[${at}]);`).join('')}
    }
  }`;

/** A copier that is written for one world. Like `deepCopy`, it keeps shared references and looks for further properties. */
export const WORLD_COPIER = `
  function copyWorld(world) {
    const copies = new Map();
    const isUsual = (value, count) =>
      Object.getOwnPropertyNames(value).length === count && !Object.getOwnPropertySymbols(value).length && Object.isExtensible(value);
    const note = (source, copy) => (copies.set(source, copy), copy);
    const vec = (at) => copies.get(at) ?? (isUsual(at, 2) && note(at, new Vec(at.x, at.y)));
    const list = (all) => copies.get(all) ?? (Object.values(all).length === all.length && Object.isExtensible(all) && note(all, all.slice()));
    const thing = (it) => copies.get(it) ?? (isUsual(it, 5) && note(it, new Thing(it.id, it.name, vec(it.place), vec(it.speed), list(it.tags))));
    return new World(world.things.map(thing), new Map([...world.byId].map(([id, it]) => [id, thing(it)])));
  }`;
