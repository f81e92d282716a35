import {
  assignFields,
  autoclass,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  hash,
  kw,
  mix,
  Tuple,
} from 'fieldchain';
import { EventEmitter } from 'node:events';
import { faults, refusal } from '../support/errors';

@autoclass(
  Fields.id(field({ convert: Number, type: Number })).retries(field(Number, { default: 0 })),
)
class Job extends EventEmitter {
  constructor(...args) {
    super();
    assignFields(this, args);
  }
}

test('adds the methods to a class that keeps its parent and constructor', () => {
  const job = new Job('1', kw({ retries: 2 }));
  expect([String(job), job instanceof EventEmitter, JSON.stringify(job)]).toEqual([
    'Job(id=1, retries=2)',
    true,
    '{"id":1,"retries":2}',
  ]);
  expect([job.equals(new Job({ id: 1, retries: 2 })), hash(job) === hash(job.copy())]).toEqual([
    true,
    true,
  ]);
  expect(String(fromDict(Job, { id: '3' }).copy({ retries: 1 }))).toBe('Job(id=3, retries=1)');
  expect(Job['~standard'].validate({ id: 1 }).value).toBeInstanceOf(Job);
  expect(faults(() => new Job('x'))).toEqual(['id: expected a number']);
  expect(refusal(() => new Job())).toBe("Job: missing 'id'. Pass it.");
});

test('works on a class that assigns its own fields, whose own methods win', () => {
  class Point {
    constructor(x, y) {
      Object.assign(this, { x, y });
    }
    toString() {
      return 'mine';
    }
  }
  expect(autoclass(Fields.x.y)(Point)).toBe(Point);
  expect([String(new Point(1, 2)), new Point(1, 2).copy({ y: 3 }).equals(new Point(1, 3))]).toEqual(
    ['mine', true],
  );
  expect({ ...new (extend(Point).z(field({ type: Number })))(1, 2, 3) }).toEqual({
    x: 1,
    y: 2,
    z: 3,
  });
});

test('can be frozen, extended and mixed', () => {
  const Ice = autoclass(FrozenFields.a)(
    class {
      constructor(...args) {
        assignFields(this, args);
      }
    },
  );
  const child = new (extend(Ice).b)(1, 2);
  expect([{ ...child }, Object.isFrozen(child)]).toEqual([{ a: 1, b: 2 }, true]);
  expect(faults(() => new (mix(Fields.id(field({ validate: (id) => id > 0 })), Job))('0'))).toEqual(
    ['id: is not valid'],
  );
});

test.each([
  [
    () => autoclass(Tuple.a),
    'autoclass: it takes a chain with no parent of its own. Pass one like Fields.a.b.',
  ],
  [
    () => autoclass(Job),
    'autoclass: it takes a chain with no parent of its own. Pass one like Fields.a.b.',
  ],
  [() => autoclass(Fields.a)(Job), 'autoclass: Job is a record class already. Use extend.'],
  [
    () => assignFields(new Date(), []),
    'Date: assignFields finds no fields. Apply autoclass(chain) first.',
  ],
  [
    () => assignFields(new Job(1), { id: 1 }),
    'assignFields: got Job and Object. Pass this, then the argument list.',
  ],
])('refuses case %#', (define, message) => expect(refusal(define)).toBe(message));
