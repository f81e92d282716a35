// Prints, as JSON, the bytes per instance and what throw-away chains leave. Needs --expose-gc.
import { field, Fields, fromDict, FrozenFields, intern } from 'fieldchain';
import { setTimeout } from 'node:timers/promises';
import { CONTENDERS, namesOf, SIZES, valuesOf } from './contenders.js';
import { evaluate } from './measure.js';

const COUNT = 100_000;

// Weak references are cleared between tasks, one link of a chain at a time.
async function settledHeap() {
  for (let round = 0; round < 16; round++) {
    await setTimeout(10);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

async function bytesPerInstance(label, size) {
  const { define, build } = CONTENDERS[label];
  const make = evaluate(
    `const Type = ${define(namesOf(size))}; return (i) => ${build('Type', valuesOf(size))}`,
  );
  const kept = Array.from({ length: COUNT }, (_, i) => make(i));
  const full = await settledHeap();
  kept.fill(null);
  return (full - (await settledHeap())) / kept.length;
}

/** Makes `COUNT` objects, keeps none, and tells how many were collected. */
async function throwAway(name, make) {
  const before = await settledHeap();
  let collected = 0;
  const registry = new FinalizationRegistry(() => collected++);
  for (let n = 0; n < COUNT; n++) {
    registry.register(make(n));
    if (n % 1000 === 0) await setTimeout(0);
  }
  const bytes = (await settledHeap()) - before;
  // The registry has to outlive the count.
  registry.unregister(registry);
  return { name, made: COUNT, collected, bytes };
}

function hotLink(n) {
  let link;
  for (let use = 0; use < 40; use++) link = Fields[`hot${n}`];
  return link;
}

class Cell extends FrozenFields.x(field(Number)).y(field(Number)) {}

const THROWN_AWAY = {
  'chains with a name made at run time': (n) => Fields[`name${n}`].value(1, 2).constructor,
  'chains with a default made at run time': (n) => Fields.key.value(n)(1).constructor,
  'links that were read often enough to get a shortcut': hotLink,
  'interned records': (n) => intern(new Cell(n, n)),
};

async function bytesToRead(count) {
  const data = Array.from({ length: count }, (_, x) => ({ x, y: x }));
  const before = await settledHeap();
  const cells = fromDict([Cell], data);
  return { count, bytes: ((await settledHeap()) - before) / Math.min(cells.length, data.length) };
}

const instances = {};
for (const label of [
  'fieldchain',
  'hand-written',
  'Tuple',
  'frozen array',
  'dataclass',
  'Immutable',
  'Effect',
]) {
  instances[label] = [];
  for (const size of SIZES) instances[label].push(await bytesPerInstance(label, size));
}
const read = [await bytesToRead(COUNT), await bytesToRead(COUNT * 10)];
const thrownAway = [];
for (const [name, make] of Object.entries(THROWN_AWAY))
  thrownAway.push(await throwAway(name, make));
console.log(JSON.stringify({ instances, read, thrownAway }));
