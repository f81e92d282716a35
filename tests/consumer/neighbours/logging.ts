import { expect } from 'chai';
import { Fields, Tuple, ValueSet } from 'fieldchain';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pino } from 'pino';
import { Account, Signup, WRITTEN } from './model.js';

test('pino logs records without their secrets, and with their Maps and Sets', () => {
  const lines: string[] = [];
  const log = pino({ base: null, timestamp: false }, { write: (line) => lines.push(line) });
  const stock = Fields.counts.tags(new Map([['tea', 2]]), new ValueSet([Tuple.x.y(1, 2)]));
  log.info({ account: new Account(7n, new Date(0)), stock });
  assert.deepEqual(JSON.parse(lines.join('')), {
    level: 30,
    account: WRITTEN,
    stock: { counts: [['tea', 2]], tags: [[1, 2]] },
  });
});

test('Chai compares records and shows them in its messages', () => {
  expect(new Signup('Ann', 30)).to.deep.equal(new Signup('Ann', 30));
  expect(new Signup('Ann', 30)).not.to.deep.equal(new Signup('Ann', 31));
  assert.throws(
    () => expect(new Signup('Ann', 30)).to.equal(3),
    /expected Signup\(name='Ann', age=30\) to equal 3/,
  );
});
