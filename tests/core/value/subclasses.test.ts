// Subclasses of ValueMap and ValueSet.
import { asDict, BigInteger, Fields, fromDict, mapOf, setOf, ValueMap, ValueSet } from 'fieldchain';

class Defaulting extends ValueMap {
  constructor(make) {
    super();
    this.make = make;
  }
  get(key) {
    return this.getOrInsertComputed(key, this.make);
  }
}

class Limited extends ValueMap {
  constructor(limit = 1) {
    super();
    this.limit = limit;
  }
  set(key, value) {
    return this.size < this.limit ? super.set(key, value) : this;
  }
}

class Named extends ValueSet {
  #name;
  constructor(options) {
    super();
    this.#name = options.name;
  }
  add(member) {
    return this.#name && super.add(member);
  }
}

class Logged extends ValueMap {
  log = [];
  set(key, value) {
    this.log?.push(key);
    return super.set(key, value);
  }
}

describe.each([
  ['takes a function', () => new Defaulting(() => 0).set([1], 'a').set([2], 'b')],
  ['takes a limit', () => new Limited(5).set([1], 'a').set([2], 'b')],
  ['needs its argument', () => new Named({ name: 'a' }).add([1]).add([2])],
  ['has a class field', () => new Logged().set([1], 'a').set([2], 'b')],
])('a subclass that %s', (_, make) => {
  const entries = [...make()];

  test('is written whole, also from an override of toJSON', () => {
    class Holder extends Fields.direct.nested {
      toJSON() {
        return { ...super.toJSON() };
      }
    }
    for (const Type of [Holder, Fields.direct.nested]) {
      const written = JSON.parse(JSON.stringify(new Type(make(), [make()])));
      expect(written).toEqual({ direct: entries, nested: [entries] });
    }
  });

  test('is copied whole, as a default and by asDict', () => {
    const source = make();
    const record = new (Fields.items(source))();
    for (const copy of [record.items, asDict(record, { deep: true }).items]) {
      expect([copy === source, copy.constructor, [...copy], copy.has([2])]).toEqual([
        false,
        source.constructor,
        entries,
        true,
      ]);
    }
    expect([...source]).toEqual(entries);
  });
});

test('a copy has what its subclass keeps beside the entries', () => {
  const copyOf = (source) => new (Fields.items(source))().items;
  expect(copyOf(new Defaulting(() => 7)).get([1])).toBe(7);
  expect(copyOf(new Logged().set('a', 1)).log).toEqual(['a']);
});

test('as in the native classes, no method calls one that is overridden', () => {
  function sealed(collection, names) {
    const refuse = () => {
      throw new Error('An override was used.');
    };
    for (const name of names) Object.defineProperty(collection, name, { get: refuse });
    return collection;
  }
  const common = ['has', 'size', 'keys', 'values', 'entries', 'forEach', 'delete', Symbol.iterator];
  const map = sealed(new ValueMap([[[1], 'a']]), [...common, 'get', 'set']);
  expect([
    map.getOrInsert([1], 'b'),
    map.getOrInsert([2], 'c'),
    map.getOrInsertComputed([3], String),
  ]).toEqual(['a', 'c', '3']);
  expect(sealed(new ValueMap(), ['getOrInsertComputed']).getOrInsert(1, 2)).toBe(2);

  const OPERATIONS =
    'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom';
  for (const name of OPERATIONS.split(' ')) {
    for (const other of [new Set([2]), new Set([1, 2, 3])]) {
      expect(sealed(new ValueSet([1, 2]), [...common, 'add'])[name](other)).toEqual(
        new ValueSet([1, 2])[name](other),
      );
    }
  }
});

test('collections of colliding bigints still show them unboxed', () => {
  const keys = Array.from({ length: 300 }, (_, at) => BigInt(at + 2) << 64n);
  const set = fromDict(setOf(BigInteger), keys.map(String));
  const map = fromDict(
    mapOf(BigInteger, Number),
    keys.map((key, at) => [`${key}`, at]),
  );
  expect([[...set.intersection(new Set([keys[1]]))], set.isSubsetOf(new Set(keys))]).toEqual([
    [keys[1]],
    true,
  ]);
  expect([
    map.getOrInsert(keys[1], -1),
    map.getOrInsertComputed(1n, (key) => typeof key),
    map.get(1n),
  ]).toEqual([1, 'bigint', 'bigint']);
  const copy = new (Fields.items(map))().items;
  expect([copy.get(keys[2]), [...copy]]).toEqual([2, [...map]]);
});

test('a copy has the settings of its source, and shares no state with it', () => {
  class Log extends ValueMap {
    constructor(name) {
      super();
      Object.assign(this, { name: name.trim(), seen: [], total: 0, self: this });
    }
    set(key, value) {
      this.seen.push(key);
      this.total += value;
      return super.set(key, value);
    }
  }
  const source = new Log('a').set('x', 5);
  const copy = new (Fields.log(source))().log.set('y', 1);
  expect([source.seen, source.total]).toEqual([['x'], 5]);
  expect([copy.seen, copy.total, copy.self === copy]).toEqual([['x', 'y'], 6, true]);
  expect(new (Fields.few(new Limited(5).set(1, 1)))().few.limit).toBe(5);
});
