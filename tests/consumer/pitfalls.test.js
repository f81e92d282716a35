// What the manual's Pitfalls say of other libraries: each problem, and its fix.
import './programs/fixed-seed.js';
import { QueryClient } from '@tanstack/query-core';
import { ObjectId } from 'bson';
import {
  equals,
  field,
  Fields,
  FrozenFields,
  hash,
  isRecord,
  repr,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { enableMapSet, original, produce } from 'immer';
import lodash from 'lodash';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStore } from 'solid-js/store/dist/store.js';
import { SuperJSON } from 'superjson';

class P extends Tuple.x.y(0) {}

test("lodash's cloneDeep misbuilds a tuple; cloneDeepWith can keep it", () => {
  assert.equal(String(lodash.cloneDeep(new P(10, 20))), 'P(x=2, y=0)');
  const keepingTuples = (value) => (isRecord(value) && Array.isArray(value) ? value : undefined);
  assert.equal(repr(lodash.cloneDeepWith([new P(10, 20)], keepingTuples)), '[P(x=10, y=20)]');
});

test('TanStack Query makes a tuple an array, unless it shares by equals', async () => {
  async function fetchedTwice(options) {
    const client = new QueryClient();
    for (const x of [1, 2])
      await client.fetchQuery({ queryKey: ['p'], queryFn: () => new P(x, 5), ...options });
    const data = client.getQueryData(['p']);
    client.clear();
    return repr(data);
  }
  assert.equal(await fetchedTwice({}), '[2, 5]');
  const structuralSharing = (old, next) => (equals(old, next) ? old : next);
  assert.equal(await fetchedTwice({ structuralSharing }), 'P(x=2, y=5)');
});

test("Solid's store takes no frozen root and no tuple, but a frozen record under a key", () => {
  class Point extends FrozenFields.x.y {}
  class Holder extends Fields.pair {}
  assert.throws(() => createStore(new Point(1, 2)), /not extensible/);
  assert.throws(() => createStore(new Holder(new P(1)))[0].pair, /not extensible/);
  const [store] = createStore({ pair: new P(1), point: new Point(1, 2) });
  assert.equal(repr(store), '{pair: [1, 0], point: Point(x=1, y=2)}');
});

test("superjson's registerClass revives no real array; registerCustom does", () => {
  const revived = (register) => {
    const json = new SuperJSON();
    register(json);
    return json.parse(json.stringify({ p: new P(10, 20) })).p;
  };
  const byClass = revived((json) => json.registerClass(P));
  assert.deepEqual([[...byClass], byClass.y, Array.isArray(byClass)], [[10, 20], 20, false]);

  const transformer = {
    isApplicable: (value) => value instanceof P,
    serialize: (tuple) => [...tuple],
    deserialize: (items) => P.from(items),
  };
  const custom = revived((json) => json.registerCustom(transformer, 'P'));
  assert(Array.isArray(custom) && custom.equals(new P(10, 20)) && custom instanceof P);
});

test("MongoDB's ObjectIds all hash alike, unless the field compares their text", () => {
  class Slow extends Fields.id {}
  class Fast extends Fields.id(field({ compare: String })) {}
  const ids = Array.from({ length: 50 }, (_, at) => ObjectId.createFromTime(at));
  const hashes = (Type) => new Set(ids.map((id) => hash(new Type(id)))).size;
  assert.deepEqual([hashes(Slow), hashes(Fast)], [1, 50]);
  const set = new ValueSet(ids.map((id) => new Fast(id)));
  assert(set.has(new Fast(new ObjectId(ids[7].toHexString()))));
});

test("Immer's draft of a ValueMap is a plain Map; a new ValueMap stays one", () => {
  enableMapSet();
  const before = Fields.names.size(new ValueMap([[new P(1, 2), 'a']]), 1);
  const drafted = produce(before, (draft) => void draft.names.set(new P(3, 4), 'b'));
  assert.equal(drafted.names.get(new P(1, 2)), undefined);
  const mended = produce(before, (draft) => {
    draft.names = new ValueMap(original(draft).names).set(new P(3, 4), 'b');
  });
  assert.deepEqual([mended.names.get(new P(1, 2)), mended.names.get(new P(3, 4))], ['a', 'b']);
});
