import { type as ark } from 'arktype';
import * as dataclass from 'dataclass';
import { Data, Equal, Hash, MutableHashMap, MutableHashSet, Schema } from 'effect';
import { deepEqual, strictDeepEqual } from 'fast-equals';
import * as fieldchain from 'fieldchain';
import * as csp from 'fieldchain/csp';
import * as Immutable from 'immutable';
import { tuple } from 'immutable-tuple';
import { deepStrictEqual } from 'node:assert';
import { Temporal } from 'temporal-polyfill';
import { Bench } from 'tinybench';
import * as v from 'valibot';
import { z } from 'zod';
import { CONTENDERS, namesOf, valuesOf } from './contenders.js';
import { median } from './median.js';

const SCOPE = {
  ...fieldchain,
  csp,
  dataclass,
  Immutable,
  Data,
  Equal,
  Hash,
  MutableHashMap,
  MutableHashSet,
  Schema,
  deepEqual,
  strictDeepEqual,
  tuple,
  Temporal,
  ark,
  v,
  z,
};

let serial = 0;

/** Runs source text with every library in scope. The number keeps engines from sharing its code. */
export const evaluate = (body) =>
  new Function(...Object.keys(SCOPE), `'use strict'; ${body} // ${serial++}`)(
    ...Object.values(SCOPE),
  );

const renamed = (prefix, source) => source.replace(/\bf(?=\d+\b)/g, prefix);

/** Puts a dozen other classes of each contender to work, so that no shared code sees one shape only. */
export function crowd(labels) {
  for (const label of labels.filter((name) => name in CONTENDERS)) {
    const { define, build, keywords = build, equals, hash, copy } = CONTENDERS[label];
    for (let size = 2; size < 14; size++) {
      const values = valuesOf(size);
      const isOwn = label.startsWith('hand');
      const body = `const Other = ${define(namesOf(size))}; const kept = [];
        for (let i = 0; i < 1000; i++) {
          const a = ${build('Other', values)}, b = ${(isOwn ? build : keywords)('Other', values)};
          kept[i] = [${equals?.('a', 'b')}, ${isOwn ? 0 : hash && label !== 'dataclass' && hash('a')}, ${isOwn ? 0 : copy?.('a', 'f0: 1')}];
          if (${label === 'fieldchain'}) kept[i].push(compare(a, b), equals(a, b), hash(a), String(a), JSON.stringify(a),
            Fields.${namesOf(size).join('.')}(${values}));
        }
        return kept;`;
      evaluate(renamed(`other${size}_`, body));
    }
  }
}

function compileJob({ setup = '', a = 0, b = 0, work, answer = 'result' }, batch, prefix = 'f') {
  return evaluate(
    renamed(
      prefix,
      `${setup};
    const left = [], right = [], results = new Array(${batch}).fill(null);
    return {
      prepare() { for (let i = 0; i < ${batch}; i++) { left[i] = ${a}; right[i] = ${b}; } },
      run() { for (let i = 0; i < ${batch}; i++) { const a = left[i], b = right[i]; results[i] = ${work}; } },
      answers: () => results.map((result, i) => { const a = left[i], b = right[i]; return ${answer}; }),
    };`,
    ),
  );
}

// On code of its own: V8 would see every result survive, and allocate later literals as old.
// On names of its own too: classes with the same fields share their generated code.
function requireAgreement(jobs, batch) {
  let expected;
  for (const [label, job] of Object.entries(jobs)) {
    const { prepare, run, answers } = compileJob(job, batch, 'g');
    prepare();
    run();
    deepStrictEqual(answers(), (expected ??= answers()), `${label} gives another answer`);
  }
}

/**
 * Nanoseconds per `work` for each job, once all give the same answers. Jobs take turns, so that a
 * noisy moment hits them alike. With `fresh`, `a` and `b` are made anew, untimed, for each batch.
 */
export function measure(jobs, options = {}) {
  const { batch = 1000, fresh = false, agree = true } = options;
  const { rounds = 11, roundTime = 60, warmTime = 180 } = options;
  if (agree) requireAgreement(jobs, batch);
  const compiled = Object.entries(jobs).map(([label, job]) => ({
    label,
    ...compileJob(job, batch),
    times: [],
  }));
  for (const job of compiled) job.prepare();
  for (let round = 0; round <= rounds; round++) {
    const bench = new Bench({
      time: round ? roundTime : warmTime,
      iterations: 1,
      warmup: false,
      throws: true,
    });
    for (const { label, run, prepare } of compiled)
      bench.add(label, run, { async: false, ...(fresh && { beforeEach: prepare }) });
    bench.runSync();
    // The mean, since a median of short batches would leave garbage collection out.
    if (round) bench.tasks.forEach((task, at) => compiled[at].times.push(task.result.latency.mean));
  }
  return Object.fromEntries(
    compiled.map(({ label, times }) => [label, (median(times) * 1e6) / batch]),
  );
}
