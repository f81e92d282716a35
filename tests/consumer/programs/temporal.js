import './fixed-seed.js';
import { Temporal as Reference } from '@js-temporal/polyfill';
import { compare, equals, field, Fields, fromDict, hash } from 'fieldchain';
import assert from 'node:assert/strict';
import { Temporal as Small } from 'temporal-polyfill';

// It needs a runtime that has Temporal.
for (const { PlainDate, PlainDateTime, Instant } of [globalThis.Temporal, Reference, Small]) {
  const [day, same, next] = ['2025-01-31', '2025-01-31', '2025-02-01'].map((text) =>
    PlainDate.from(text),
  );
  const time = PlainDateTime.from('2025-01-31T09:30');
  assert.deepEqual([equals(day, same), equals(day, time), equals(time, day)], [true, false, false]);
  assert.deepEqual([compare(day, same), compare(day, next)], [0, -1]);
  assert(hash(day) === hash(same) && hash(day) !== hash(next));

  class Visit extends Fields.day(field(PlainDate)).at(field(Instant)) {}
  const data = { day: '2025-01-31', at: '2025-01-31T09:30:00Z' };
  assert(fromDict(Visit, data).day.equals(day));
  assert.equal(JSON.stringify(fromDict(Visit, data)), JSON.stringify(data));
  assert.throws(() => fromDict(Visit, { ...data, day: '2025-02-30' }), /day: /);
}
console.log('all three agree');
