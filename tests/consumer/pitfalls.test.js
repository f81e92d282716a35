// What the manual's Pitfalls say of other libraries: each problem, and its fix.
import './programs/fixed-seed.js';
import { QueryClient } from '@tanstack/query-core';
import { ObjectId } from 'bson';
import {
  equals,
  field,
  Fields,
  fromDict,
  FrozenFields,
  hash,
  Integer,
  isRecord,
  repr,
  Struct,
  toDict,
  Tuple,
  ValueMap,
  ValueSet,
} from 'fieldchain';
import { enableMapSet, Immer, original, produce } from 'immer';
import lodash from 'lodash';
import { observable, observableRef } from 'mobx';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import pino from 'pino';
import { createFormControl } from 'react-hook-form';
import { createStore } from 'solid-js/store/dist/store.js';
import { SuperJSON } from 'superjson';
import { DataSource, EntitySchema } from 'typeorm';
import { computed, reactive, shallowRef } from 'vue';
import { output, save } from './support.js';

class P extends Tuple.x.y(0) {}

test("lodash's cloneDeep misbuilds a tuple; cloneDeepWith can keep it", () => {
  assert.equal(String(lodash.cloneDeep(new P(10, 20))), 'P(x=2, y=0)');
  const keepingTuples = (value) => (isRecord(value) && Array.isArray(value) ? value : undefined);
  assert.equal(repr(lodash.cloneDeepWith([new P(10, 20)], keepingTuples)), '[P(x=10, y=20)]');
});

test('a copy by Immer or lodash says that it has lost a hidden field; a strict one keeps it', () => {
  for (const builder of [Fields, FrozenFields]) {
    for (const options of [{ hidden: true }, { hidden: true, type: String }]) {
      class Db extends builder.host.password(field(options)) {}
      const db = new Db('a', 's3cret');
      const move = (draft) => void (draft.host = 'b');
      for (const copy of [produce(db, move), lodash.cloneDeep(db), lodash.clone(db)])
        assert.throws(() => copy.password, /Db: field 'password' is hidden, and so was lost/);
      const strict = new Immer({ useStrictShallowCopy: 'class_only' }).produce(db, move);
      assert.deepEqual([strict.password, { ...strict }], ['s3cret', { host: 'b' }]);
      assert.deepEqual([db.host, db.password], ['a', 's3cret']);
    }
  }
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

class Address extends Struct({ city: String }) {}
class Customer extends Struct({ name: String, home: Address }) {}
const customer = fromDict(Customer, { name: 'Ann', home: { city: 'Oslo' } });

test("react-hook-form cannot change a record in its defaultValues; it can change toDict's", () => {
  function changed(defaultValues) {
    const form = createFormControl({ defaultValues });
    form.subscribe({ formState: { values: true }, callback() {} });
    form.setValue('home.city', 'Bergen');
    return form.getValues('home.city');
  }
  assert.throws(() => changed(customer), /read only property/);
  assert.equal(changed(toDict(customer)), 'Bergen');
});

test("a server component passes no record to a client's; it passes toDict's", () => {
  const source = `import { Struct, toDict } from 'fieldchain';
    import { createElement } from 'react';
    import { registerClientReference, renderToPipeableStream } from 'react-server-dom-webpack/server';
    const Client = registerClientReference(() => {}, 'client', 'default');
    const manifest = { 'client#default': { id: 'client', chunks: [], name: 'default' } };
    const user = new (Struct({ name: String }))({ name: 'Ann' });
    const element = createElement(Client, { user: process.argv[2] ? toDict(user) : user });
    console.error = () => {};
    renderToPipeableStream(element, manifest, { onError: ({ message }) => console.log(message) }).pipe(process.stdout);`;
  const render = (...args) =>
    output(process.execPath, '--conditions=react-server', save('server.js', source), ...args);
  assert.match(render(), /Only plain objects/);
  assert.match(render('plain'), /"user":\{"name":"Ann"}/);
  assert.doesNotMatch(render('plain'), /Only plain objects/);
});

test('TypeORM skips the checks; building the record again runs them', async () => {
  class User extends Struct({ id: Integer, name: field(String, { min: 1 }) }, { frozen: false }) {}
  const columns = { id: { type: 'integer', primary: true }, name: { type: 'text' } };
  const entities = [new EntitySchema({ name: 'User', target: User, columns })];
  const source = new DataSource({
    type: 'sqljs',
    entities,
    synchronize: true,
    entitySkipConstructor: true,
  });
  const users = (await source.initialize()).getRepository(User);
  await users.insert({ id: 1, name: 'Ann' });
  const loaded = await users.findOneBy({ id: 1 });
  await source.destroy();
  loaded.name = '';
  assert.throws(() => fromDict(User, loaded), /name: must have at least 1 character/);
});

test('pino writes to an error, which a frozen one refuses', () => {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  const errorWith = (frozen) =>
    new (Struct({ message: String }, { extends: Error, frozen }))({ message: 'busy' });
  assert.throws(() => logger.error(errorWith(true)), /not extensible/);
  logger.error(errorWith(false));
  assert.deepEqual(
    lines.map(({ err }) => err.message),
    ['busy'],
  );
});

test('Vue misses a change to a ValueMap under an equal key; it sees a new map in a shallowRef', () => {
  const seen = (read, change) => {
    const value = computed(read);
    const before = value.value;
    change();
    return [before, value.value];
  };
  const map = reactive(new ValueMap([[new P(1), 'a']]));
  assert.deepEqual(
    seen(
      () => map.get(new P(1)),
      () => map.set(new P(1), 'b'),
    ),
    ['a', 'a'],
  );
  const held = shallowRef(new ValueMap([[new P(1), 'a']]));
  assert.deepEqual(
    seen(
      () => held.value.get(new P(1)),
      () => (held.value = new ValueMap(held.value).set(new P(1), 'b')),
    ),
    ['a', 'b'],
  );
});

test("MobX's observable changes collections and tuples; observable.ref keeps them", () => {
  const state = (annotations) =>
    observable({ pair: new P(1, 2), seen: new ValueSet([new P(1, 2)]) }, annotations);
  const read = ({ pair, seen }) => [pair.x, seen.has(new P(1, 2))];
  assert.deepEqual(read(state()), [undefined, false]);
  assert.deepEqual(read(state({ pair: observableRef, seen: observableRef })), [1, true]);
});
