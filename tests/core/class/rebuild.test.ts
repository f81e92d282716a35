// copy and fromDict through a user's constructor, whatever its signature.
import { scaled } from '../../support/full';
import fc from 'fast-check';
import {
  assignFields,
  autoclass,
  ComparableMixin,
  extend,
  field,
  Fields,
  fromDict,
  FrozenFields,
  InheritableFields,
  mix,
  PrintableMixin,
} from 'fieldchain';
import { refusal } from '../../support/errors';

const NAMES = ['a', 'b', 'c'];

test('a field is never filled from the wrong argument', () => {
  class User extends Fields.kind.name {
    constructor(name) {
      super('user', name);
    }
  }
  expect(refusal(() => new User('Ann').copy({ name: 'Bob' }))).toMatch(
    /^User: field 'name' was given 'Bob', but the class stored 'user'/,
  );
  expect(refusal(() => fromDict(User, { kind: 'user', name: 'Bob' }))).toMatch(/field 'name'/);

  class Guest extends Fields.kind('user').name('nobody') {
    constructor(name) {
      super('user', name);
    }
  }
  expect(refusal(() => fromDict(Guest, { kind: 'user', name: 'Bob' }))).toMatch(/field 'name'/);
});

test('any signature gives the wanted fields, or the error that says what to do', () => {
  // Few values, so that fields often coincide.
  const value = fc.constantFrom('x', 'y', 'z');
  const triple = fc.tuple(value, value, value);
  const source = fc.oneof(
    fc.nat(3),
    value.map((fixed) => ({ fixed })),
  );
  const plans = fc.record({
    sources: fc.oneof(
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      fc.tuple(source, source, source),
    ),
    arity: fc.nat(4),
    base: fc.constantFrom(
      Fields.a.b.c,
      FrozenFields.a.b.c,
      Fields.a(field({ type: String })).b.c,
      InheritableFields.a.b.c,
    ),
    derive: fc.constantFrom(
      (Class) => Class,
      (Class) => class extends Class {},
      (Class) => class extends extend(Class).d(0) {},
      (Class) => class extends mix(Class, PrintableMixin.a) {},
    ),
    before: triple,
    after: triple,
    changed: fc.subarray(NAMES),
  });
  const counts = { built: 0, refused: 0 };
  fc.assert(
    fc.property(plans, ({ sources, arity, base, derive, before, after, changed }) => {
      let isRouting = false;
      class Custom extends base {
        constructor(...args) {
          super(...(isRouting ? sources.map((from) => from.fixed ?? args[from] ?? 'none') : args));
        }
      }
      Object.defineProperty(Custom, 'length', { value: arity });
      const Class = derive(Custom);
      const record = new Class(...before);
      isRouting = true;
      const changes = Object.fromEntries(changed.map((name) => [name, after[NAMES.indexOf(name)]]));
      const wanted = { a: record.a, b: record.b, c: record.c, ...changes };
      for (const build of [() => record.copy(changes), () => fromDict(Class, wanted)]) {
        let made;
        try {
          made = build();
        } catch (error) {
          expect(String(error)).toMatch(/^TypeError: .*but the class stored .* override copy/);
          expect(sources).not.toEqual([0, 1, 2]);
          counts.refused++;
          continue;
        }
        expect({ a: made.a, b: made.b, c: made.c }).toEqual(wanted);
        counts.built++;
      }
    }),
    { seed: 20262, numRuns: scaled(3000) },
  );
  expect(Math.min(counts.built, counts.refused)).toBeGreaterThan(scaled(500));
});

test.each([
  ['trims', (text) => text.trim(), ' a ', 'a'],
  ['clamps', (n) => Math.min(n, 1), 5, 1],
  ['makes a boolean', Boolean, 7, true],
  ['guards by type', (text) => (typeof text === 'string' ? text.toLowerCase() : ''), 'A', 'a'],
])('a constructor that %s may, with normalizes', (_, tidy, given, stored) => {
  class Tidy extends Fields.id.value {
    static normalizes = true;
    constructor(id, value) {
      super(id, tidy(value));
    }
  }
  for (const Class of [Tidy, extend(Tidy).more(0)]) {
    expect(new Class(1, stored).copy({ value: given }).value).toBe(stored);
    expect(fromDict(Class, { id: 1, value: given }).value).toBe(stored);
  }
});

test('a constructor may default one field to another', () => {
  class Box extends Fields.width.height(0) {
    constructor(width, height = width) {
      super(width, height);
    }
  }
  expect({ ...fromDict(Box, { width: 2 }) }).toEqual({ width: 2, height: 2 });
});

test('a mixin refuses arguments that nothing would store', () => {
  const Adopted = autoclass(ComparableMixin.a)(
    class {
      constructor(...args) {
        assignFields(this, args);
      }
    },
  );
  for (const base of [
    ComparableMixin.a,
    PrintableMixin.a,
    mix(ComparableMixin.a, PrintableMixin.a),
    Adopted,
  ]) {
    class C extends base {}
    expect(refusal(() => new C(1))).toMatch(
      /^C: has no constructor to take arguments\. Mix in a constructor/,
    );
    expect(new C().a).toBeUndefined();
  }
  class Own extends ComparableMixin.a {
    constructor(a) {
      super(a);
      this.a = a;
    }
  }
  expect(new Own(1).equals(new Own(2))).toBe(false);
});
