// Each way to declare, extend and copy a class of two fields, against the same class written by hand.
const ASSIGN = 'this.x = x; this.y = y;';
const FREEZE = 'Object.freeze(this);';
const CHECK = "if (typeof x !== 'number' || typeof y !== 'number') throw new TypeError();";
const GUARD = 'if (x < 0) throw new RangeError();';
const SHAPE = 'class Shape { constructor() { this.id = 0; } area() { return 0; } }';

const byHand = (body, parameters = 'x, y') =>
  `class Type { constructor(${parameters}) { ${body} } }`;
const childByHand = (parent, body, parameters = 'x, y') =>
  `${parent} class Type extends Parent { constructor(${parameters}) { ${body} } }`;
const parentByHand = (body = '') => `class Parent { constructor(x) { this.x = x; ${body} } }`;

const BY_POSITION = ['new Type(i, 1)', 'new Type(a.x, i)'];
const BY_KEYWORDS = ['new Type({ x: i, y: 1 })', 'new Type({ x: a.x, y: i })'];

/** For each class: ours, the hand-written one, how that is built and copied, and the target for `new`. */
const CLASSES = {
  'a chain': ['class Type extends Fields.x.y {}', byHand(ASSIGN), BY_POSITION],
  'a class field': [
    'class Type extends Fields.x.y { #seen = 0; }',
    `class Type { #seen = 0; constructor(x, y) { ${ASSIGN} } }`,
    BY_POSITION,
  ],
  'a constructor that checks': [
    `class Type extends Fields.x.y { constructor(x, y) { ${GUARD} super(x, y); } }`,
    byHand(`${GUARD} ${ASSIGN}`),
    BY_POSITION,
  ],
  'a constructor that tidies': [
    'class Type extends Fields.x.y { static normalizes = true; constructor(x, y) { super(Math.abs(x), y); } }',
    byHand('this.x = Math.abs(x); this.y = y;'),
    BY_POSITION,
  ],
  '`SlotsFields`': [
    'class Type extends SlotsFields.x.y {}',
    byHand(`${ASSIGN} Object.seal(this);`),
    BY_POSITION,
  ],
  '`Struct`': [
    'class Type extends Struct({ x: Number, y: Number }) {}',
    byHand(`${CHECK} ${ASSIGN} ${FREEZE}`, '{ x, y }'),
    BY_KEYWORDS,
  ],
  '`extend` of a plain class': [
    `${SHAPE} class Type extends extend(Shape).x.y {}`,
    childByHand(SHAPE.replace('Shape', 'Parent'), `super(); ${ASSIGN}`),
    BY_POSITION,
    1.3,
  ],
  '`extend` of a frozen record': [
    'class Parent extends FrozenFields.x {} class Type extends extend(Parent).y {}',
    childByHand(parentByHand(), `super(x); this.y = y; ${FREEZE}`),
    BY_POSITION,
    2,
  ],
  '`extend` of a record with a constructor': [
    `class Parent extends Fields.x { constructor(x) { super(x); ${GUARD} } }
    class Type extends extend(Parent).y {}`,
    childByHand(parentByHand(GUARD), 'super(x); this.y = y;'),
    BY_POSITION,
  ],
  '`extend` of a frozen record with a constructor': [
    `class Parent extends FrozenFields.x { constructor(x) { super(x); ${GUARD} } }
    class Type extends extend(Parent).y {}`,
    childByHand(parentByHand(GUARD), `super(x); this.y = y; ${FREEZE}`),
    BY_POSITION,
  ],
  '`extend` with a new default': [
    'class Parent extends Fields.x {} class Type extends extend(Parent).x(0).y(0) {}',
    childByHand(parentByHand(), 'super(x); this.y = y;', 'x = 0, y = 0'),
    BY_POSITION,
  ],
  '`extend` of a tuple': [
    'class Parent extends Tuple.x {} class Type extends extend(Parent).y {}',
    `class Type extends Array {
      constructor(x, y) { super(null, y); this[0] = x; ${FREEZE} }
      get x() { return this[0]; }
      get y() { return this[1]; }
    }`,
    BY_POSITION,
  ],
  '`extend` of `Error`': [
    'class Type extends extend(Error).x.y {}',
    childByHand('const Parent = Error;', `super(); ${ASSIGN}`),
    BY_POSITION,
  ],
  '`Struct` under a `Struct`': [
    `class Parent extends Struct({ x: Number }) {}
    class Type extends Struct({ y: Number }, { extends: Parent }) {}`,
    childByHand(parentByHand(), `${CHECK} super(x); this.y = y; ${FREEZE}`, '{ x, y }'),
    BY_KEYWORDS,
  ],
  '`Struct` under a plain class': [
    `${SHAPE} class Type extends Struct({ x: Number, y: Number }, { extends: Shape, frozen: true }) {}`,
    childByHand(
      SHAPE.replace('Shape', 'Parent'),
      `${CHECK} super(); ${ASSIGN} ${FREEZE}`,
      '{ x, y }',
    ),
    BY_KEYWORDS,
  ],
  '`mix` with methods': [
    'class Type extends mix(Fields.x.y, class { area() { return 0; } }) {}',
    byHand(ASSIGN),
    BY_POSITION,
  ],
  '`mix` with a constructor': [
    `${SHAPE} class Type extends mix(Fields.x.y, Shape) {}`,
    childByHand(SHAPE.replace('Shape', 'Parent'), `super(); ${ASSIGN}`),
    BY_POSITION,
  ],
  '`autoclass`': [
    'const Type = autoclass(Fields.x.y)(class { constructor(...args) { assignFields(this, args); } })',
    byHand(ASSIGN),
    BY_POSITION,
  ],
};

const answer = '[result.x, result.y]';

const caseOf = (title, target, against, jobs) => ({
  ...{ title: `class: ${title}`, target, sizes: [2], against: [against] },
  jobs: () => jobs,
});

export const CLASS_CASES = [
  ...Object.entries(CLASSES).flatMap(([name, [ours, theirs, [build, copy], target]]) => [
    caseOf(`\`new\`, ${name}`, target, 'hand-written', {
      fieldchain: { setup: ours, work: build, answer },
      'hand-written': { setup: theirs, work: build, answer },
    }),
    caseOf(`\`copy\`, ${name}`, undefined, 'hand-written', {
      fieldchain: { setup: ours, a: build, work: 'a.copy({ y: i })', answer },
      'hand-written': { setup: theirs, a: build, work: copy, answer },
    }),
  ]),
  caseOf('`copy()`, against `copy({})`', 1.5, 'with an object', {
    fieldchain: { setup: CLASSES['a chain'][0], a: BY_POSITION[0], work: 'a.copy()', answer },
    'with an object': {
      setup: 'class Type extends Fields.x.z {}',
      a: BY_POSITION[0],
      work: 'a.copy({})',
      answer: '[result.x, result.z]',
    },
  }),
];
