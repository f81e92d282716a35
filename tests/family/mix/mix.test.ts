import {
  asDict,
  BareFields,
  ComparableMixin,
  ConvertibleMixin,
  extend,
  field,
  Fields,
  fieldsOf,
  FrozenFields,
  hash,
  InheritableFields,
  mix,
  PrintableMixin,
  RegexValidate,
  SlotsFields,
  Tuple,
} from 'fieldchain';
import { EventEmitter } from 'node:events';
import { faults, refusal } from '../../support/errors';

class Greets {
  static greeting = 'hello';
  static shout() {
    return this.name;
  }
  get upper() {
    return this.a.toUpperCase();
  }
  *[Symbol.iterator]() {
    yield this.a;
  }
  who() {
    return 'Greets';
  }
}

describe('chains', () => {
  class User extends mix(
    BareFields.a.b.c(3),
    ComparableMixin.a,
    PrintableMixin.a.b,
    ConvertibleMixin.a,
  ) {}

  test('each give their behaviour over their own fields', () => {
    const user = new User(1, 2);
    expect([String(user), user.asDict, asDict(user)]).toEqual([
      'User(a=1, b=2)',
      { a: 1 },
      { a: 1, b: 2, c: 3 },
    ]);
    expect([
      user.equals(new User(1, 9)),
      user.equals(new User(2, 2)),
      user.compare(new User(1, 0)),
    ]).toEqual([true, false, 0]);
    expect(hash(user)).toBe(hash(new User(1, 9)));
    expect(user.copy({ c: 5 }).c).toBe(5);
    expect([user instanceof ComparableMixin.a, user instanceof ComparableMixin.b]).toEqual([
      true,
      false,
    ]);
  });

  test('the leftmost wins', () => {
    expect(String(new (mix(PrintableMixin.a, Fields.a.b))(1, 2))).toBe('FieldsBase(a=1)');
    expect(String(new (mix(Fields.a.b, PrintableMixin.a))(1, 2))).toBe('FieldsBase(a=1, b=2)');
    expect(new (mix(Fields.a(1), BareFields.a(2)))().a).toBe(1);
  });

  test('checks apply in either order, to defaults and assignments too', () => {
    const parts = [
      RegexValidate.code(/[A-Z]/),
      Fields.code(field({ default: 'AB', validate: (code) => code.length === 2 })).n(0),
    ];
    for (const Mixed of [mix(...parts), mix(...parts.toReversed())]) {
      expect(String(new Mixed())).toBe("FieldsBase(code='AB', n=0)");
      expect(faults(() => new Mixed('ab'))).toEqual(['code: must match /[A-Z]/y']);
      expect(faults(() => (new Mixed().code = 'ABC'))).toEqual(['code: is not valid']);
    }
  });

  test('a hidden field stays hidden under another part’s printing', () => {
    expect(
      String(new (mix(PrintableMixin.a.b, BareFields.a.b(field({ hidden: true }))))(1, 2)),
    ).toBe('FieldsBase(a=1)');
  });

  test('mixins alone pass the arguments to the class beside them', () => {
    class Legacy {
      constructor(a, b) {
        this.a = a + b;
      }
    }
    expect(String(new (mix(PrintableMixin.a, Legacy))(1, 2))).toBe('FieldsBase(a=3)');
  });
});

describe('classes', () => {
  test('keep a static call or apply when they follow a record', () => {
    class Service {
      static call = () => 'called';
      static apply = () => 'applied';
    }
    class Mixed extends mix(class extends Fields.a {}, Service) {}
    expect([Mixed.call(), Mixed.apply()]).toEqual(['called', 'applied']);
  });

  test.each([Fields, FrozenFields, SlotsFields, Tuple])(
    'bring getters, symbols and statics to %s',
    (builder) => {
      class Walks {
        who() {
          return 'Walks';
        }
        walk() {
          return 'step';
        }
      }
      class Mixed extends mix(Greets, builder.a, Walks) {}
      const mixed = new Mixed('y').copy({ a: 'x' });
      expect([mixed.upper, [...mixed], mixed.who(), mixed.walk(), String(mixed)]).toEqual([
        'X',
        ['x'],
        'Greets',
        'step',
        "Mixed(a='x')",
      ]);
      expect([Mixed.greeting, Mixed.shout(), Mixed.name]).toEqual(['hello', 'Mixed', 'Mixed']);
      expect([Greets, Walks, builder.a].map((part) => mixed instanceof part)).toEqual([
        true,
        true,
        true,
      ]);
      expect([
        new Walks() instanceof Walks,
        new Walks() instanceof Mixed,
        {} instanceof Walks,
        1 instanceof Walks,
      ]).toEqual([true, false, false, false]);
      expect(Object.isExtensible(mixed)).toBe(builder === Fields);
      Mixed.greeting = 'hi';
      expect([Mixed.greeting, Greets.greeting]).toEqual(['hi', 'hello']);
    },
  );

  test('one with state makes the instance', () => {
    class Mixed extends mix(Fields.a, EventEmitter, Greets) {}
    const mixed = new Mixed('x').on('a', () => {});
    expect([
      mixed.listenerCount('a'),
      mixed instanceof EventEmitter,
      JSON.stringify(mixed),
    ]).toEqual([1, true, '{"a":"x"}']);
    const error = new (mix(Greets, extend(Error).a.message))('x', 'oops');
    expect([error instanceof Error, error.upper, error.stack.split('\n')[0]]).toEqual([
      true,
      'X',
      'FieldsBase: oops',
    ]);
  });
});

describe('InheritableFields', () => {
  const log = [];
  class Entity extends InheritableFields.id {
    #id = this.id;
    constructor(id) {
      super(id);
      log.push('Entity');
    }
    key() {
      return this.#id;
    }
    kind() {
      return 'entity';
    }
  }
  class Named extends extend(Entity).name {
    #initial = this.name[0];
    constructor(id, name) {
      super(id, name.trim());
      log.push('Named');
    }
    initial() {
      return this.#initial;
    }
  }
  class Aged extends extend(Entity).age(0) {
    adult = this.age >= 18;
    constructor(...args) {
      super(...args);
      log.push('Aged');
    }
    kind() {
      return `aged ${super.kind()}`;
    }
  }
  class Person extends mix(Named, Aged) {}

  test('a diamond runs each constructor once, on the one instance', () => {
    log.length = 0;
    const person = new Person(7, ' Ann ', 20);
    expect(log).toEqual(['Entity', 'Aged', 'Named']);
    expect([String(person), person.key(), person.initial(), person.adult, person.kind()]).toEqual([
      "Person(id=7, name='Ann', age=20)",
      7,
      'A',
      true,
      'aged entity',
    ]);
    expect([Entity, Named, Aged].map((parent) => person instanceof parent)).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('the joined record compares, hashes and copies by all fields', () => {
    const person = new Person({ id: 7, name: 'Ann' });
    expect([
      person.equals(person.copy()),
      person.equals(person.copy({ age: 1 })),
      person.copy({ age: 30 }).adult,
    ]).toEqual([true, false, true]);
    expect(hash(person)).toBe(hash(person.copy()));
  });

  test('the parents stay as they were', () => {
    expect([
      String(new Named(1, 'a')),
      new Named(1, 'a') instanceof Aged,
      new Aged(1) instanceof Person,
    ]).toEqual(["Named(id=1, name='a')", false, false]);
  });

  test('a mix can be mixed and extended again', () => {
    class Placed extends extend(Entity).city('') {}
    for (const parts of [
      [Person, Placed],
      [Entity, Person, Placed, Placed],
    ]) {
      class Resident extends extend(mix(...parts)).floor(1) {}
      log.length = 0;
      const resident = new Resident(1, 'Bo');
      expect(String(resident)).toBe("Resident(id=1, name='Bo', age=0, city='', floor=1)");
      expect(log).toEqual(['Entity', 'Aged', 'Named']);
      expect([Aged, Placed, Person].map((parent) => resident instanceof parent)).toEqual([
        true,
        true,
        true,
      ]);
    }
  });

  test('a shared field is converted once, and a replacement wins over the ancestor', () => {
    class Base extends InheritableFields.n(field({ convert: (n) => n * 2 })) {}
    class Left extends extend(Base).a {}
    expect(new (mix(Left, extend(Base).b))(1, 0, 0).n).toBe(2);
    expect(new (mix(Left, extend(Base).n(field({ convert: (n) => n * 3 }))))(1, 0).n).toBe(3);
    expect(fieldsOf(mix(InheritableFields.a, InheritableFields.b)).length).toBe(2);
  });

  test('a diamond that would run a constructor twice is refused', () => {
    class Left extends Entity {}
    class Right extends Entity {}
    expect(refusal(() => mix(Left, Right))).toBe(
      'mix: the constructor of Entity would run twice, through Left and a later part. Derive Left with extend(Entity), or put it last.',
    );
    expect(new (mix(Named, Right))(1, 'a').key()).toBe(1);
  });
});

class Counter {
  count = 0;
}
class Vault {
  #secret;
  open() {
    return this.#secret;
  }
}

test.each([
  [
    () => mix(Fields.a.b, ComparableMixin.a.c),
    "mix: field 2 is 'b' in Fields.a.b but 'c' in ComparableMixin.a.c. Use the same names in the same order, or join InheritableFields classes.",
  ],
  [() => mix(), 'mix: no part has fields. Add a chain, such as Fields.a.b.'],
  [() => mix(Fields.a, {}), 'mix: got Object. Pass a class or a chain.'],
  [
    () => mix(Fields.a, Counter, Vault),
    'mix: Counter and Vault each make their own instance. Derive one from InheritableFields, or leave it only methods.',
  ],
  [
    () => mix(Tuple.a, Map),
    'mix: Tuple.a and Map each make their own instance. Derive one from InheritableFields, or leave it only methods.',
  ],
  [
    () => mix(ComparableMixin.a, Tuple.a.b),
    'mix: a tuple compares as an array, by all its fields. Use FrozenFields.',
  ],
  [
    () => mix(Fields.a, Object.freeze(class Ice {})),
    'mix: Ice is frozen, so instanceof could not hold. Put it first.',
  ],
  [
    () => mix(Fields.a(field({ type: String })), Fields.a(field({ type: Number }))),
    "mix: field 'a' has a different 'type' in two parts. Keep one.",
  ],
  [
    () => mix(InheritableFields.a(1), InheritableFields.b),
    "mix.a.b: required field 'b' follows 'a', which has a default. Move it earlier, give it a default, or make it kwOnly.",
  ],
])('refuses case %#', (define, message) => expect(refusal(define)).toBe(message));
