// What Node itself prints of an error record.
import { createProject } from '../support/project';

const project = createProject();

const run = (entry, body) => {
  project.write({
    'main.js': `import { extend, field, Integer, Struct } from '${entry}';
      const token = field(String, { hidden: true, default: ['top', 'secret'].join('') });
      class BadRow extends Struct({ row: Integer, message: String, cause: Error, token }, { extends: Error }) {}
      const error = new BadRow({ row: 1 + 2, message: 'bad', cause: new RangeError('inner') });
      ${body}`,
  });
  return project.node('main.js');
};

describe.each(['fieldchain', 'fieldchain/csp'])('%s', (entry) => {
  test.each([
    'throw error;',
    'Promise.reject(error);',
    "setTimeout(() => { throw new Error('outer', { cause: new AggregateError([error]) }); });",
  ])('a crash by %s shows the values and the cause', (crash) => {
    const { status, stderr } = run(entry, crash);
    expect(status).toBe(1);
    expect(stderr).toMatch(/BadRow: bad\n[^]*row: 3,[^]*cause: RangeError: inner/);
    expect(stderr).not.toMatch(/Getter|topsecret/);
  });

  test.each([
    "Object.assign(new Error('down'), { db })",
    'new (Struct({ db: db.constructor, token }, { extends: Error, frozen: true }))({ db })',
  ])('a crash on %s shows a record without its hidden field', (thrown) => {
    const db = "const db = new (Struct({ host: String, token }))({ host: 'here' });";
    const { stderr } = run(entry, `${db} throw ${thrown};`);
    expect(stderr).toContain("host: 'here'");
    expect(stderr).not.toContain('topsecret');
  });

  test('an error can be built where process.on throws', () => {
    project.write({
      'edge.js': `import { Integer, Struct } from '${entry}';
        process.on = () => { throw new Error('is not supported here'); };
        class Late extends Struct({ code: Integer }, { extends: Error }) {}
        console.log(new Late({ code: 1 }).code);`,
    });
    expect(project.node('edge.js').stdout).toBe('1');
  });

  test('an error that a handler catches is left as it was', () => {
    const handler = `process.on('uncaughtException', () => {
      try { error.row = 'a'; } catch ({ name }) { console.log(name, error.token); }
    });`;
    expect(run(entry, `${handler} throw error;`).stdout).toBe('ValidationError topsecret');
  });

  test('a stack is that of a hand-written error', () => {
    const body = `const body = (Base) => class Late extends Base { constructor(code) { super(code); this.name = 'Late'; this.message = 'm'; } };
      const stacks = [Error, extend(Error).code].map((Base) => new (body(Base))(1).stack);
      class Busy extends Struct({ message: String }, { extends: Error, frozen: true }) {}
      console.log(stacks[0] === stacks[1], new Busy({ message: 'later' }).stack.split('\\n')[0]);`;
    expect(run(entry, body).stdout).toBe('true Busy: later');
  });
});
