// Every way to declare a class of the fields x and y, by every option on y, by the bodies that programs have.
// Each has a hand-written twin that checks, defines and locks as it does.

const SHAPE = 'class Parent { constructor() { this.id = 0; } area() { return 0; } }';
const GUARD = 'if (x < 0) throw new RangeError();';
const refusing = (test) => `if (${test}) throw new TypeError();`;

const chain = (start) => (y) => `${start}.y${y && `(${y})`}`;
const struct = (x, options) => (y) =>
  `Struct({ ${x} y: ${y || 'field(Unknown)'} }, { ${options} })`;
const twinParent = (body = '') => `class Parent { constructor(x) { this.x = x; ${body} } }`;
const FROZEN = { lock: 'Object.freeze(this);', isFrozen: true };
const UNDER_SHAPE = { setup: SHAPE, twinSetup: SHAPE, start: 'super(); this.x = x;' };
const UNDER_RECORD = { twinSetup: twinParent(), start: 'super(x);' };
const CHECKED_PARENT = (builder) => ({
  setup: `class Parent extends ${builder}.x { constructor(x) { super(x); ${GUARD} } }`,
  base: chain('extend(Parent)'),
  ...{ twinSetup: twinParent(GUARD), start: 'super(x);' },
});
const STRUCT = { ...FROZEN, takes: 'keywords', check: refusing("typeof x !== 'number'") };
const TUPLE = { ...FROZEN, twinSetup: 'const Parent = Array;', isTuple: true };

/** `base` is what our class extends. `start` is how the twin stores x, and `lock` how it ends. */
export const WAYS = {
  '`Fields`': { base: chain('Fields.x') },
  '`FrozenFields`': { base: chain('FrozenFields.x'), ...FROZEN },
  '`SlotsFields`': { base: chain('SlotsFields.x'), lock: 'Object.seal(this);' },
  '`Tuple`': { base: chain('Tuple.x'), ...TUPLE },
  '`positionalOnly`': {
    base: chain('factory(classSealer, { positionalOnly: true }).x'),
    takes: 'positions',
  },
  '`Struct`': { base: struct('x: Number,', ''), ...STRUCT },
  '`Struct` under a `Struct`': {
    setup: 'class Parent extends Struct({ x: Number }) {}',
    ...{ base: struct('', 'extends: Parent'), ...STRUCT, ...UNDER_RECORD },
  },
  '`extend` of a plain class': { base: chain('extend(Parent).x'), ...UNDER_SHAPE },
  '`extend` of a record': {
    setup: 'class Parent extends Fields.x {}',
    ...{ base: chain('extend(Parent)'), ...UNDER_RECORD },
  },
  '`extend` of a record with a constructor': CHECKED_PARENT('Fields'),
  '`extend` of a frozen record with a constructor': {
    ...CHECKED_PARENT('FrozenFields'),
    ...FROZEN,
  },
  '`extend` of a tuple': {
    setup: 'class Parent extends Tuple.x {}',
    ...{ base: chain('extend(Parent)'), ...TUPLE },
  },
  '`extend` of `Error`': {
    base: chain('extend(Error).x'),
    ...{ twinSetup: 'const Parent = Error;', start: 'super(); this.x = x;' },
  },
  '`mix`': { base: (y) => `mix(${chain('Fields.x')(y)}, Parent)`, ...UNDER_SHAPE },
  '`autoclass`': {
    base: (y) =>
      `autoclass(${chain('Fields.x')(y)})(class { constructor(...args) { assignFields(this, args); } })`,
  },
};

const options = (text, twin) => ({ y: `field({ ${text} })`, ...twin });
const guarded = (text, check) => options(text, { check, isGuarded: true });

/** `check` is the twin's. Where a caller gives no y, `value` is what the twin takes, and `isFixed` says that none can. */
const OPTIONS = {
  'no option': { y: '' },
  'a default': options('default: 1', { value: '1' }),
  '`factory`': options('factory: () => 1', { value: 'one()' }),
  '`optional`': options('optional: true'),
  '`alias`': options("alias: 'z'"),
  '`compare`': options('compare: (y) => y | 0', { key: (y) => `(${y} | 0)`, isForObjects: true }),
  '`kwOnly`': options('kwOnly: true', { isKeyword: true }),
  '`init: false`': options('init: false, default: 1', { value: '1', isFixed: true }),
  '`tag`': { y: "tag('a')", value: "'a'", isFixed: true, isConstant: true },
  'a type': guarded('type: Number', refusing("typeof y !== 'number' || y !== y")),
  '`min`': guarded('type: Number, min: 0', refusing("typeof y !== 'number' || !(y >= 0)")),
  '`validate`': guarded('validate: (y) => y >= 0', refusing('!(y >= 0)')),
  '`convert`': guarded('convert: Math.abs', 'y = Math.abs(y);'),
  '`onSet`': guarded('onSet: notice', 'notice(y);'),
  '`readonly`': guarded('readonly: true', ''),
  '`hidden`': options('hidden: true', { isHidden: true }),
  '`lazy`': options('lazy: true, factory: () => 1', {
    ...{ value: 'undefined', read: 'this[HELD][0] ??= one()', isForObjects: true },
  }),
  '`derive`': options('derive: (self) => self.x + 1', {
    ...{ value: 'undefined', isFixed: true, isConstant: true, read: 'this.x + 1' },
  }),
};

/** `before` is what a constructor does before `super()`. */
const BODIES = {
  'no body': {},
  'a `#private` method': { members: '#twice() { return 2 * this.x; }' },
  'a `#private` field': { members: '#seen = 0;' },
  'a constructor that checks': { before: GUARD },
  'a constructor that normalizes': { before: 'x = Math.abs(x);', normalizes: true },
};

const SHARED = `const one = () => 1, HELD = Symbol(); let last; const notice = (y) => { last = y; }`;

function ourClass({ setup = '', base, takes }, option, { members = '', before, normalizes }) {
  const hasY = !option.isFixed;
  const list = takes === 'keywords' ? `{ x, ${hasY ? 'y' : ''} }` : `x, ${hasY ? 'y' : ''}`;
  const flag = normalizes && `static normalizes = ${takes === 'keywords' ? "'keywords'" : true};`;
  const constructor = before && `constructor(${list}) { ${before} super(${list}); }`;
  return `${SHARED}; ${setup}
    class Type extends ${base(option.y)} { ${members} ${flag ?? ''} ${constructor ?? ''} }`;
}

function twinStore({ isFrozen, isTuple }, { isGuarded, isHidden, isConstant, read }) {
  const key = isTuple ? 1 : "'y'";
  if (read || (isGuarded && !isFrozen)) {
    const held = `Object.defineProperty(this, HELD, { value: [y], writable: true });`;
    return `${isConstant ? '' : held} Object.defineProperty(this, ${key}, ACCESSOR);`;
  }
  return isHidden && !isTuple
    ? `Object.defineProperty(this, 'y', { value: y, writable: true, configurable: true });`
    : `this[${key}] = y;`;
}

function twinClass(way, option, { members = '', before = '' }, byKeywords) {
  const { twinSetup = '', isTuple, lock = '' } = way;
  const { start = isTuple ? 'super(null, null); this[0] = x;' : 'this.x = x;' } = way;
  const { value, check = '', read = 'this[HELD][0]', key = (y) => y, isKeyword } = option;
  const list = (x, y) =>
    byKeywords ? `{ ${x}, ${y} }` : isKeyword ? `${x}, { ${y} }` : `${x}, ${y}`;
  const named = (name, value, isNamed) => (isNamed ? `${name}: ${value}` : value);
  const changed = list(
    named('x', 'changes.x === undefined ? this.x : changes.x', byKeywords),
    named(
      'y',
      option.isConstant ? value : 'changes.y === undefined ? this.y : changes.y',
      byKeywords || isKeyword,
    ),
  );
  return `${SHARED}; ${twinSetup}
    const ACCESSOR = { get() { return ${read}; }, set(y) { ${check} this[HELD] = [y]; }, enumerable: true, configurable: true };
    class Type ${twinSetup && 'extends Parent'} {
      ${members}
      constructor(${list('x', value ? `y = ${value}` : 'y')}) {
        ${before} ${way.check ?? ''} ${check} ${start} ${twinStore(way, option)} ${lock}
      }
      ${isTuple ? 'get x() { return this[0]; } get y() { return this[1]; }' : ''}
      copy(changes) { return new Type(${changed}); }
      equals(other) { return other instanceof Type && this.x === other.x && ${key('this.y')} === ${key('other.y')}; }
      hashCode() { return Math.imul(Math.imul(this.x, 0x9e3779b1) ^ ${key('this.y')}, 0x85ebca6b); }
    }`;
}

const OPERATIONS = ['`new`', '`new` by keyword', '`copy`', '`equals`', '`hashCode`'];

function jobsOf(way, option, body) {
  const [byPosition, byKeyword, copy, equality, hashing] = OPERATIONS;
  const isKeyed = way.takes === 'keywords';
  const y = option.value ? '' : '1';
  const keywords = `new Type({ x: i, ${y && `y: ${y}`} })`;
  const positions = (mark) => `new Type(i, ${option.isKeyword ? `${mark}({ y: ${y} })` : y})`;
  const [ours, theirs] = isKeyed ? [keywords, keywords] : [positions('kw'), positions('')];
  const pair = (job, byKeywords = isKeyed) => ({
    fieldchain: { setup: ourClass(way, option, body), ...job(ours) },
    'hand-written': { setup: twinClass(way, option, body, byKeywords), ...job(theirs) },
  });
  const answer = '[result.x, result.y]';
  const takesKeywords = isKeyed || !(way.takes || body.before);
  return Object.entries({
    [byPosition]: !isKeyed && pair((work) => ({ work, answer })),
    [byKeyword]: takesKeywords && pair(() => ({ work: keywords, answer }), true),
    [copy]: pair((a) => ({ a, work: 'a.copy({ x: i + 1 })', answer })),
    // A body has no part in these two.
    [equality]: body === BODIES['no body'] && pair((a) => ({ a, b: a, work: 'a.equals(b)' })),
    [hashing]:
      body === BODIES['no body'] &&
      pair((a) => ({ a, b: a, work: 'a.hashCode()', answer: 'result === b.hashCode()' })),
  }).filter(([, jobs]) => jobs);
}

/** The cells of one way, each with its jobs. */
export const cellsOf = (way) =>
  Object.entries(OPTIONS)
    .filter(([, option]) => !(WAYS[way].isTuple && option.isForObjects))
    .flatMap(([option, optionSpec]) =>
      Object.entries(BODIES).flatMap(([body, bodySpec]) =>
        jobsOf(WAYS[way], optionSpec, bodySpec).map(([operation, jobs]) => ({
          ...{ way, option, body, operation, jobs },
        })),
      ),
    );
