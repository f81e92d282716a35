// The one rule of `copy` and `fromDict`: the record holds the fields, or the class says that it normalizes.
import fc from 'fast-check';
import * as library from 'fieldchain';
import { faults, refusal } from '../../support/errors';
import { scaled } from '../../support/full';

const { extend, field, Fields, fromDict, FrozenFields, InheritableFields, mix, Struct } = library;

/** The result of an action, which has to be the same once the class is warm. */
function steady(action) {
  const [first, ...later] = Array.from({ length: 5 }, () => String(action()));
  expect(later).toEqual(later.map(() => first));
  return first;
}

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

describe('random constructors', () => {
  const TYPED = '.a(field(Number)).b(field(Number, { default: 7 }))';
  const STRUCT = 'Struct({ a: Number, b: field(Number, { default: 7 }) }, { frozen: false })';
  const BASES = [
    'Fields.a.b(7)',
    'FrozenFields.a.b(7)',
    'Tuple.a.b(7)',
    `Fields${TYPED}`,
    `FrozenFields${TYPED}`,
    'Fields.a(field({ convert: Number })).b(7)',
    'FrozenFields.a(field({ convert: Number })).b(field(Number, { default: 7, onSet() {} }))',
    'Fields.a.b(7).id(field({ init: false, factory: () => ({}) }))',
    'extend(FrozenFields.a).b(7)',
    'InheritableFields.a.b(7)',
    STRUCT,
    'autoclass',
  ];
  const DERIVED = [
    'Own',
    'class extends Own {}',
    'class extends extend(Own).c(0) {}',
    'class extends extend(Own).c(field(Number, { default: 0 })) {}',
    'class extends extend(Own).c(field({ convert: Number, default: 0 })) {}',
    'class extends mix(Own, PrintableMixin.a) {}',
  ];
  const BEFORE = ['', 'if (a < 0) throw new RangeError();', 'a = Math.abs(a);', '[a, b] = [b, a];'];
  const PASSED = ['a, b', 'b, a', 'a', 'a, 1', 'a * 2, b', 'Math.min(a, 2), b', 'a, ++log.count'];
  const AFTER = ['', 'if (b < 0) throw new RangeError();', 'this.b = ++log.count;', 'this.a *= 2;'];

  const programs = fc.record({
    base: fc.constantFrom(...BASES),
    derived: fc.constantFrom(...DERIVED),
    before: fc.constantFrom(...BEFORE),
    passed: fc.oneof(fc.constant('a, b'), fc.constantFrom(...PASSED)),
    after: fc.constantFrom(...AFTER),
  });
  const number = fc.integer({ min: -1, max: 3 });
  const steps = fc.array(
    fc.record({
      how: fc.constantFrom('copy', 'read', 'patch'),
      a: number,
      b: number,
      keeps: fc.boolean(),
    }),
    { minLength: 6 },
  );

  function load({ base, derived, before, passed, after }, normalizes) {
    const isAdopted = base === 'autoclass';
    const [a, b] = passed.split(/, (?![^(]*\))/);
    const store = isAdopted
      ? `assignFields(this, [${passed}]);`
      : `super(${base === STRUCT ? `{ a: ${a}, ${b ? `b: ${b}` : ''} }` : passed});`;
    const source = `class Own ${isAdopted ? '' : `extends ${base}`} {
        static normalizes = ${normalizes};
        constructor(${base === STRUCT ? '{ a, b }' : 'a, b'}) {
          log.calls.push([a, b]); ${before} ${store} ${/Frozen|Tuple/.test(base) && after.includes('this') ? '' : after}
        }
      }
      ${isAdopted ? 'autoclass(Fields.a.b(7))(Own);' : ''}
      return ${derived};`;
    const log = { calls: [], count: 0 };
    const names = Object.keys(library).filter((name) => name !== 'default');
    const Type = new Function('log', `{ ${names} }`, source)(log, library);
    return { log, Type, build: (a, b) => (base === STRUCT ? new Type({ a, b }) : new Type(a, b)) };
  }

  function outcomeOf(log, action) {
    Object.assign(log, { calls: [], count: 0 });
    try {
      const { a, b } = action();
      return [a, b];
    } catch (error) {
      return error instanceof TypeError ? error.message : 'refused';
    }
  }

  function check(normalizes, judge) {
    const property = fc.property(programs, steps, (program, steps) => {
      const { log, Type, build } = load(program, normalizes);
      const base = build(1, 2);
      for (const { how, keeps, a, b: other } of steps) {
        const isChange = keeps && how !== 'read';
        const b = isChange ? base.b : other;
        const data = isChange ? { a } : { a, b };
        const byNew = outcomeOf(log, () => build(a, b));
        const outcome = outcomeOf(log, () =>
          how === 'copy' ? base.copy(data) : fromDict(Type, data, how === 'patch' ? { base } : {}),
        );
        expect(log.calls).toEqual([[a, b]]);
        judge(outcome, [a, b], byNew, program);
      }
    });
    fc.assert(property, { seed: 20271, numRuns: scaled(1500) });
  }

  test('without the flag, a result has exactly the values asked for', () => {
    const counts = { built: 0, refused: 0, changed: 0 };
    check(false, (outcome, asked, byNew, { passed }) => {
      if (Array.isArray(outcome)) expect(outcome).toEqual(asked);
      else if (passed === 'a, b') expect(byNew).not.toEqual(asked);
      if (typeof outcome === 'string') expect(outcome).toMatch(/^refused$|but the class stored/);
      counts[Array.isArray(outcome) ? 'built' : outcome === 'refused' ? outcome : 'changed']++;
    });
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(scaled(200));
  });

  test('with it, the result is what new gives', () =>
    check(true, (outcome, _, byNew) => expect(outcome).toEqual(byNew)));
});

test('the error shows the field, both values and both fixes, and is no issue', () => {
  class Request extends Fields.url(field(String)).method(field(String)) {
    constructor(url, { method = 'GET' }) {
      super(url, method);
    }
  }
  const data = { url: '/', method: 'PUT' };
  for (const build of [
    () => new Request('/', {}).copy({ method: 'PUT' }),
    () => fromDict(Request, data),
    () => Request['~standard'].validate(data),
  ]) {
    expect(steady(() => refusal(build))).toBe(
      "Request: field 'method' was given 'PUT', but the class stored 'GET'. Add static normalizes = true only if " +
        'that change is wanted in every copy and every read. Otherwise override copy, and call the constructor yourself for data.',
    );
  }
});

test('a changed value that a check refuses is no issue either', () => {
  class Shade extends FrozenFields.level(field(Number, { max: 255 })).name('') {
    constructor(share, name) {
      super(share * 255, name);
    }
  }
  expect(steady(() => refusal(() => fromDict(Shade, { level: 128 })))).toContain('given 128');
});

test('the error shows no hidden value', () => {
  class Login extends Fields.user.password(field({ hidden: true })) {
    constructor(password, user) {
      super(user, password);
    }
  }
  expect(refusal(() => fromDict(Login, { user: 'ann', password: 'secret' }))).toMatch(
    /^Login: field 'user' was given one value, but the class stored another\./,
  );
});

describe('a fraction', () => {
  let calls = 0;
  class Fraction extends FrozenFields.n.d {
    static normalizes = true;
    constructor(n, d) {
      calls++;
      super(n / gcd(n, d), d / gcd(n, d));
    }
  }

  test('is reduced in one call', () => {
    const quarter = new Fraction(1, 4);
    calls = 0;
    expect(steady(() => quarter.copy({ n: 2 }))).toBe('Fraction(n=1, d=2)');
    expect(calls).toBe(5);
  });

  test('does not lend its flag to a subclass with a constructor', () => {
    class Percent extends Fraction {
      constructor(percent) {
        super(percent, 100);
      }
    }
    for (const Type of [Percent, class extends Percent {}])
      expect(steady(() => refusal(() => new Type(50).copy({})))).toMatch(/'d' was given 2, .* 100/);
  });

  test('nor to a part beside it', () => {
    const Part = library.factory(library.classSealer, { inheritable: true });
    const doubling = (chain, normalizes) =>
      class extends chain {
        static normalizes = normalizes;
        constructor(value) {
          super(value * 2);
        }
      };
    const read = (flag) =>
      fromDict(mix(doubling(Part.a, true), doubling(Part.b, flag)), { a: 0, b: 1 });
    expect([read(true).b, refusal(() => read(false))]).toEqual([2, expect.stringContaining("'b'")]);
  });
});

test('a flag keeps the fields that the constructor has no parameter for', () => {
  class Todo extends Fields.title.done(false).id(field({ init: false, factory: Math.random })) {
    static normalizes = true;
    constructor(title) {
      super(title.trim());
    }
  }
  const todo = new Todo('a');
  expect({ ...todo.copy({ done: true }).copy({ title: ' b' }) }).toEqual({
    title: 'b',
    done: true,
    id: todo.id,
  });
});

test.each([true, 'keyword'])(
  '%p is refused for a constructor that cannot take the fields in order',
  (flag) => {
    class User extends Fields.name.age(0) {
      static normalizes = flag;
      constructor({ name, age }) {
        super(name, age);
      }
    }
    expect(refusal(() => new User({ name: 'a' }).copy())).toMatch(
      /^User: its one parameter .* 'keywords'/,
    );
  },
);

test('a constructor may look into its keyword-only fields', () => {
  class Host extends Fields.name.port(field({ kwOnly: true, default: 80 })) {
    static normalizes = true;
    constructor(name, { port } = {}) {
      super(name.toLowerCase(), library.kw({ port }));
    }
  }
  for (const Type of [Host, extend(Host).tls(field(Boolean, { default: false }))])
    expect(steady(() => fromDict(Type, { name: 'A', port: 8080 }).copy({ name: 'B' }).port)).toBe(
      '8080',
    );
});

test("a parent's flag does not excuse a subclass's setter", () => {
  class Share extends Fields.name.part {
    static normalizes = true;
  }
  class Percent extends Share {
    get part() {
      return this._part;
    }
    set part(value) {
      this._part = value * 100;
    }
  }
  expect(steady(() => refusal(() => new Percent('a', 1).copy()))).toContain('stored 10000');
});

test("a tuple's from and of follow 'keywords'", () => {
  class Span extends library.Tuple.low.high {
    static normalizes = 'keywords';
    constructor({ low, high }) {
      super(Math.min(low, high), Math.max(low, high));
    }
  }
  expect([Span.from([5, 1]), Span.of(5, 1), fromDict(Span, [5, 1])].map(String)).toEqual(
    Array(3).fill('Span(low=1, high=5)'),
  );
});

describe('a constructor with one parameter', () => {
  test("gets one object, once, with 'keywords'", () => {
    const calls = [];
    class Server extends Fields.host.port(80) {
      static normalizes = 'keywords';
      constructor(options) {
        calls.push(options);
        super(options.host.toLowerCase(), options.port);
      }
    }
    for (const Type of [
      Server,
      extend(Server).tls(false),
      extend(Server).tls(field({ convert: Boolean, default: 0 })),
    ]) {
      calls.length = 0;
      expect(fromDict(Type, { host: 'A' }).copy({ host: 'B' })).toMatchObject({
        host: 'b',
        port: 80,
      });
      expect(calls).toEqual([{ host: 'A' }, { host: 'B', port: 80 }]);
    }
  });

  test('gets it second without the flag, and the first call ends at super()', () => {
    const log = [];
    class Parent {
      constructor() {
        log.push('parent');
      }
    }
    class Server extends extend(Parent).host.port(80) {
      constructor(options) {
        log.push(options);
        super(options.host, options.port);
        log.push('after');
      }
    }
    expect(String(fromDict(Server, { host: 'a' }))).toBe("Server(host='a', port=80)");
    expect(log).toEqual(['a', { host: 'a' }, 'parent', 'after']);
  });

  test('gets only that if it destructures, so its checks speak', () => {
    class Server extends Fields.host.port {
      constructor({ host, port }) {
        if (!host || port < 0) throw new RangeError(host ? 'port' : 'host');
        super(host, port);
      }
    }
    expect(steady(() => fromDict(Server, { host: 'a', port: 1 }))).toBe("Server(host='a', port=1)");
    expect(faults(() => fromDict(Server, { host: 'a', port: -1 }))).toEqual([': port']);
  });

  test.each([
    ['trims', (name) => name.trim(), 'A '],
    ['trims only text', (name) => (typeof name === 'string' ? name.trim() : name), 'A '],
    ['clamps', (n) => (n < 0 ? 0 : n), -1],
  ])('that %s is not passed by with an object', (_, tidy, value) => {
    class One extends Fields.value {
      constructor(given) {
        super(tidy(given));
      }
    }
    expect(steady(() => refusal(() => fromDict(One, { value })))).toContain('but the class stored');
  });

  test('that parses is told so', () => {
    class Size extends Fields.width.height {
      constructor(text) {
        super(...text.split('x').map(Number));
      }
    }
    for (const build of [
      () => new Size('1x2').copy(),
      () => fromDict(Size, { width: 1, height: 2 }),
    ])
      expect(refusal(build)).toMatch(/^Size: field 'width' did not reach super.* override copy/);
  });

  test('that checks is not passed by either', () => {
    class Count extends Fields.n {
      constructor(n) {
        const isNegative = n < 0;
        if (isNegative) throw new RangeError('negative');
        super(n);
      }
    }
    expect(faults(() => fromDict(Count, { n: -1 }))).toEqual([': negative']);
    expect(() => new Count(1).copy({ n: -1 })).toThrow(RangeError);
  });
});

test.each([
  ['no types', Fields.name.kids([]), 1],
  ['types', FrozenFields.name(field(String)).kids(field(Array, { default: [] })), 1],
  ['a converter', Fields.name(field({ convert: (name) => `${name}` })).kids([]), 2],
])('a normalizing tree with %s builds its children first', (_, Base, callsEach) => {
  let calls = 0;
  class Tree extends Base {
    static normalizes = true;
    constructor(name, kids = []) {
      calls += +name.includes('root');
      super(
        name.trim(),
        kids.map((kid) => (typeof kid === 'string' ? new Tree(kid) : kid)),
      );
    }
  }
  const text = "Tree(name='root', kids=[Tree(name='a', kids=[])])";
  const root = new Tree('root');
  calls = 0;
  expect(steady(() => fromDict(Tree, { name: ' root', kids: ['a '] }))).toBe(text);
  expect(steady(() => root.copy({ kids: ['a '] }))).toBe(text);
  expect(calls).toBe(10 * callsEach);
});

test.each([Fields.a, Struct({ a: Number })])('a singleton cannot ignore a change', (Base) => {
  const known = [];
  class Single extends Base {
    constructor(given) {
      super(given);
      return known[0] ?? known[known.push(this) - 1];
    }
  }
  const single = new Single({ a: 1 });
  expect(single.copy()).toBe(single);
  expect(steady(() => refusal(() => single.copy({ a: 5 })))).toContain(
    'given 5, but the class stored 1',
  );
});

test('a counter after super() does not replace a stored id', () => {
  let count = 1;
  class Task extends Fields.title.id(0) {
    constructor(title) {
      super(title);
      this.id = ++count;
    }
  }
  expect(fromDict(Task, { title: 'a' }).id).toBe(2);
  expect(refusal(() => fromDict(Task, { title: 'a', id: 1 }))).toContain("field 'id' was given 1");
});

test('what converters and onSet do is no change', () => {
  const touch = (_, __, self) => void (self.seen = 'yes');
  class Note
    extends InheritableFields.text(field({ convert: (text) => `${text}!`, onSet: touch })).seen
  {
    constructor(text, seen) {
      super(text, seen);
    }
  }
  expect(steady(() => fromDict(Note, { text: 'a', seen: 'no' }).copy({ seen: 'no' }))).toBe(
    "Note(text='a!', seen='yes')",
  );
});

test('an issue from a constructor has the key of the data', () => {
  class Line extends FrozenFields.unitPrice(field(Number, { alias: 'unit_price', min: 0 })).count {
    constructor(unitPrice, count) {
      super(unitPrice, count);
    }
  }
  expect(() => fromDict(Line, { unit_price: -1, count: 1 })).toThrow(
    'Line: unit_price: must be at least 0 (got -1)',
  );
});

describe('a constructor that keeps a record of its own class from before super()', () => {
  function withSentinel(Base) {
    let root;
    return class Topic extends Base {
      static normalizes = true;
      constructor(name, parent) {
        super(name, parent === 'root' ? (root ??= new Topic('root')) : parent);
      }
    };
  }

  test.each([
    ['an init: false field', field({ init: false, default: 0 })],
    ['a field that it has no parameter for', 0],
  ])('is refused beside %s, which that record would get', (_, id) => {
    const Base = FrozenFields.name.parent(null).id(id);
    const read = () => fromDict(withSentinel(Base), { name: 'tea', parent: 'root', id: 7 });
    const copy = () =>
      fromDict(withSentinel(Base), { name: 'tea', id: 7 }).copy({ parent: 'root' });
    for (const action of [read, copy]) expect(refusal(action)).toContain('Build that one first');
  });

  test('converts nothing twice', () => {
    const Topic = withSentinel(Fields.name(field({ convert: (name) => `#${name}` })).parent(null));
    expect(String(new Topic('tea').copy({ parent: 'root' }))).toBe(
      "Topic(name='#tea', parent=Topic(name='#root', parent=null))",
    );
  });
});

test('a default parameter does not fill in what a PATCH has cleared', () => {
  class Page extends Fields.at(field(Number)).size(field(Number, { optional: true })) {
    constructor(at, size = 3) {
      super(at, size);
    }
  }
  expect(refusal(() => fromDict(Page, { size: null }, { base: new Page(1, 2) }))).toContain(
    'was given undefined, but the class stored 3',
  );
  expect(fromDict(Page, { at: 1 }).size).toBe(3);
});
