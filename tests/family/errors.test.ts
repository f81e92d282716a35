// Records whose parent is an error. tests/package/errors.test.ts runs them outside Jest, which rewrites stacks.
import { extend, field, Fields, fromDict, Integer, repr, Struct } from 'fieldchain';
import { inspect } from 'node:util';
import { faults } from '../support/errors';

const headline = (error) => error.stack.split('\n')[0];

class Reporting extends Error {
  constructor() {
    super();
    this.report = this.stack.length;
  }
}

describe.each([Error, Reporting])('under %p', (Parent) => {
  test('a frozen error has its message in its stack', () => {
    const message = field(String, { default: 'later', convert: (text) => text.trim() });
    class Busy extends Struct({ message }, { extends: Parent, frozen: true }) {}
    const errors = [
      new Busy({}),
      fromDict(Busy, { message: ' later ' }),
      new Busy({ message: 'a' }).copy({ message: 'later' }),
    ];
    expect(errors.map(headline)).toEqual(Array(3).fill('Busy: later'));
    expect(errors[0].stack).toMatch(/\n +at /);
  });

  test('what is set after super() reaches the stack, until that is read', () => {
    class Missing extends extend(Parent).path {
      name = 'NotFound';
      constructor(path) {
        super(path);
        this.message = `no ${path}`;
      }
    }
    const error = new Missing('a');
    expect(headline(error)).toBe('NotFound: no a');
    error.message = 'other';
    expect(headline(error)).toBe('NotFound: no a');
    error.stack = 'own';
    expect([error.stack, Object.keys(error).includes('stack')]).toEqual(['own', false]);
  });

  test.each(['message', 'cause', 'errors'])('%s cannot be hidden', (name) => {
    expect(() => class extends extend(Parent)[name](field({ hidden: true })) {}).toThrow(
      `field '${name}' cannot be hidden, since loggers read it by name`,
    );
  });
});

test('checked fields are logged by their values, and are still checked', () => {
  class BadRow extends Struct(
    { row: Integer, message: String, cause: Error },
    { extends: Error },
  ) {}
  const error = new BadRow({ row: 3, message: 'bad', cause: new RangeError('inner') });
  expect(inspect(error)).toMatch(/^BadRow: bad\n[^]*row: 3,[^]*cause: RangeError: inner/);
  expect(faults(() => (error.row = 'a'))).toEqual(['row: expected a safe integer']);
  error.cause = error;
  expect(inspect(error, { depth: null })).toContain('cause: [Circular *1]');
});

test("a parent's own name and toJSON are used", () => {
  class AppError extends Error {
    get name() {
      return 'App';
    }
    toJSON() {
      return this.message;
    }
  }
  const error = new (extend(AppError).message)('a');
  expect([headline(error), JSON.stringify(error)]).toEqual(['App: a', '"a"']);
});

test('an error in a field is printed with its name once', () => {
  const aborted = Object.assign(new Error('a'), { name: 'AbortError' });
  expect(repr(Fields.a.b.c(new TypeError('bad'), new Error(), aborted))).toBe(
    "FieldsBase(a=TypeError('bad'), b=Error(), c=Error('AbortError: a'))",
  );
});
