// Loggers copy enumerable properties, and ask no record how to print it.
import { field, Fields, FrozenFields, Struct } from 'fieldchain';
import assert from 'node:assert/strict';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { test } from 'node:test';
import pino from 'pino';
import winston from 'winston';

const password = field(String, { hidden: true });
const CLASSES = {
  'a chain': Fields.host.password(field({ hidden: true })),
  'a checked chain': Fields.host(field(String)).password(password),
  'a frozen chain': FrozenFields.host.password(password),
  'a Struct': Struct({ host: String, password }),
};

/** What `log` writes to the stream that it gets. */
function written(log) {
  let text = '';
  const write = (chunk, _, done) => done(void (text += chunk));
  log(new Writable({ write }));
  return text;
}

const winstonOn = (stream, format) =>
  winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });

const LOGGERS = {
  pino: (stream, db) => pino(stream).info(db),
  "pino's child": (stream, db) => pino(stream).child({ db }).info('up'),
  "pino's errors": (stream, db) => pino(stream).error({ err: Object.assign(Error('no'), { db }) }),
  winston: (stream, db) => winstonOn(stream).info('up', db),
  "winston's prettyPrint": (stream, db) =>
    winstonOn(stream, winston.format.prettyPrint()).info('up', { db }),
  'console.dir': (stream, db) => new Console(stream).dir(db, { getters: true }),
  'console.table': (stream, db) => new Console(stream).table([db]),
  'a spread': (stream, db) => stream.write(JSON.stringify({ ...db })),
};

for (const [logger, log] of Object.entries(LOGGERS)) {
  for (const [name, Db] of Object.entries(CLASSES)) {
    test(`${logger} shows ${name} without its hidden field`, () => {
      const text = written((stream) => log(stream, new Db({ host: 'here', password: 's3cret' })));
      assert.match(text, /here/);
      assert.doesNotMatch(text, /s3cret/);
    });
  }
}

test("pino shows an error's fields, but for a hidden one", () => {
  class Denied extends Struct({ user: String, token: password }, { extends: Error }) {}
  const err = new Denied({ user: 'ann', token: 's3cret' });
  const text = written((stream) => pino(stream).error({ err }));
  assert.equal(JSON.parse(text).err.user, 'ann');
  assert.doesNotMatch(text, /s3cret/);
});
