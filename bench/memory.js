// Prints, as JSON, the bytes per instance and what throw-away chains leave. Needs --expose-gc.
import { Fields } from 'fieldchain';
import { setTimeout } from 'node:timers/promises';
import { CONTENDERS, namesOf, SIZES, valuesOf } from './contenders.js';
import { evaluate } from './measure.js';

const COUNT = 100_000;

// Weak references are cleared between tasks, one link of a chain at a time.
async function settledHeap() {
  for (let round = 0; round < 8; round++) {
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

async function throwAwayChains() {
  const before = await settledHeap();
  let collected = 0;
  const registry = new FinalizationRegistry(() => collected++);
  for (let n = 0; n < COUNT; n++) {
    registry.register(Fields[`name${n}`].value(1, 2).constructor);
    if (n % 1000 === 0) await setTimeout(0);
  }
  const bytes = (await settledHeap()) - before;
  // The registry has to outlive the count.
  registry.unregister(registry);
  return { made: COUNT, collected, bytes };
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
console.log(JSON.stringify({ instances, chains: await throwAwayChains() }));
