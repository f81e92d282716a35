// A fast path that is never taken gives no wrong answer, so these ask V8 which functions ran.
import { createProject } from '../support/project';

const POINT = 'class P extends Fields.x.y(0) {}';
const TWO = `${POINT} const a = new P(1, 2), b = new P(1, 3);`;
const NESTED = `${POINT} const a = new P(new P(1), 2), b = new P(new P(1), 2);`;
const TYPED = 'class P extends Fields.x(field(Number)).at(field(BigInteger, { default: 1n })) {}';
const TYPED_TUPLE = TYPED.replace('Fields', 'Tuple');
const OWN = `${TYPED} class Own extends P { constructor(x, at) { super(x, at); } }`;
const STEPS = '.x(field({ convert: Math.abs })).id(field({ init: false, default: 0 }))';
const CONVERTING = `class P extends FrozenFields${STEPS} { constructor(x) { super(x); } } const a = new P(1);`;
const KEYED =
  'class P extends Fields.x(field({ compare: Math.abs })) {} const a = new P(1), b = new P(-1);';
const CHILD = `${POINT} class C extends extend(P).z(0) {}`;
const TAGGED = "class P extends FrozenFields.kind(tag('p')).x {}";

/** For each path: a program, one use, the function that does it, and the general one that it spares. */
const GENERATED = {
  'a call by position': [POINT, 'new P(1, 2)', 'Base', 'construct'],
  'a call with a default': [POINT, 'new P(1)', 'Base', 'construct'],
  'a call by keywords': [POINT, 'new P({ y: 2, x: 1 })', 'bindAny', 'construct'],
  'a call with every keyword': ['', 'new Fields.x.y({ x: 1, y: 2 })', 'byKeywords', 'construct'],
  'a call with no fields': ['const P = Struct({});', 'new P({})', 'byKeywords', 'construct'],
  'a frozen record': ['', 'FrozenFields.x.y(1, 2)', 'Base', 'construct'],
  'a tuple': ['', 'Tuple.x.y(1, 2)', 'Base', 'construct'],
  'a child': [CHILD, 'new C(1, 2, 3)', 'Base', 'construct'],
  'a child by keywords': [CHILD, 'new C({ x: 1, z: 3 })', 'byKeywords', 'construct'],
  'a mix': ['const M = mix(Fields.x.y, class {});', 'new M(1, 2)', 'Base', 'construct'],
  'a child of a plain class': [
    'const C = extend(class { id = 0; }).x.y;',
    'new C(1, 2)',
    'Base',
    'construct',
  ],
  'a child of a frozen record': [
    'const C = extend(FrozenFields.x).y;',
    'new C(1, 2)',
    'Base',
    'construct',
  ],
  'a child Struct': [
    'const C = Struct({ y: Number }, { extends: Struct({ x: Number }) });',
    'new C({ x: 1, y: 2 })',
    'byKeywords',
    'construct',
  ],
  'a mix with a constructor': [
    'const M = mix(Fields.x.y, class { id = 0; });',
    'new M(1, 2)',
    'Base',
    'construct',
  ],
  'a tagged record': [TAGGED, 'new P(1)', 'Base', 'construct'],
  'copy of a tagged record': [
    `${TAGGED} const a = new P(1);`,
    'a.copy({ x: 2 })',
    'copyFields',
    'copyRecord',
  ],
  'checked fields': [TYPED, 'new P(1, 2n)', 'Base', 'fill'],
  'checked items': [TYPED_TUPLE, 'new P(1, 2n)', 'Base', 'fill'],
  'a Struct': ['const P = Struct({ x: Number });', 'new P({ x: 1 })', 'byKeywords', 'fill'],
  equals: [TWO, 'a.equals(b)', 'equals', 'same'],
  'equals of nested records': [NESTED, 'a.equals(b)', 'walkFields', 'same'],
  'the function equals': [NESTED, 'equals(a, b)', 'step', 'same'],
  'equals of a second subclass': [
    `${TWO} class Q extends Fields.x.y(0) {} const c = new Q(1), d = new Q(1);`,
    'c.equals(d)',
    'match',
    'same',
  ],
  compare: [TWO, 'a.compare(b)', 'compare', 'order'],
  'the function compare': [TWO, 'compare(a, b)', 'rank', 'order'],
  hashCode: [TWO, 'a.hashCode()', 'hashCode', 'hashFields'],
  'the function hash': [TWO, 'hash(a)', 'codeOf', 'hashContent'],
  'the hash of a tuple': [`${TYPED_TUPLE} const a = new P(1);`, 'hash(a)', 'codeOf', 'hashContent'],
  copy: [TWO, 'a.copy({ y: 3 })', 'copyFields', 'copyRecord'],
  'copy with no argument': [TWO, 'a.copy()', 'copyFields', 'copyRecord'],
  'copy through a constructor that checks': [
    `${POINT} class Own extends P { constructor(x, y = 1) { if (x <= 0) throw 0; super(x, y); } } const a = new Own(1);`,
    'a.copy({ y: 3 })',
    'copyFields',
    'copyRecord',
  ],
  'copy of checked fields': [
    `${TYPED} const a = new P(1);`,
    'a.copy({ x: 2 })',
    'copyFields',
    'copyRecord',
  ],
  toJSON: [TWO, 'JSON.stringify(a)', 'toJSON', 'jsonOf'],
  'writing an object': [`${TYPED} const a = new P(1);`, 'a.toJSON()', 'encode', 'encodeFields'],
  'writing an array': [
    `${TYPED_TUPLE} const a = new P(1);`,
    'a.toJSON()',
    'encode',
    'encodeFields',
  ],
  'reading an object': [TYPED, "fromDict(P, { x: 1, at: '2' })", 'decode', 'buildRecord'],
  'reading with bounds': [
    'const P = Struct({ x: field(Number, { min: 0 }) });',
    'fromDict(P, { x: 1 })',
    'decode',
    'buildRecord',
  ],
  'reading an array': [TYPED_TUPLE, "fromDict(P, [1, '2'])", 'decode', 'buildRecord'],
  'reading through a constructor': [OWN, 'fromDict(Own, { x: 1 })', 'decode', 'rebuild'],
  'copy through it': [`${OWN} const a = new Own(1);`, 'a.copy({ x: 2 })', 'copyFields', 'rebuild'],
  'copy through one that normalizes': [
    `${POINT} class Own extends P { static normalizes = true; constructor(x, y) { super(Math.abs(x), y); } } const a = new Own(1);`,
    'a.copy({ x: -2 })',
    'copyFields',
    'rebuild',
  ],
  'copy through a constructor and a converter': [CONVERTING, 'a.copy({ x: 2 })', 'finish', 'fill'],
  'reading through them': [CONVERTING, 'fromDict(P, { x: -1, id: 7 })', 'finish', 'bind'],
  'copy of a child of such a class': [
    `${CONVERTING} const b = new (extend(P).y)(1, 2);`,
    'b.copy({ y: 3 })',
    'callParent',
    'constructParent',
  ],
  'equals by a key': [KEYED, 'a.equals(b)', 'equals', 'same'],
  'the hash by a key': [KEYED, 'hash(a)', 'codeOf', 'hashContent'],
  'a tuple of a subclass': ['class P extends Tuple.x.y {}', 'new P(1, 2)', 'make', 'construct'],
  'a call with kw()': [POINT, 'new P(1, kw({ y: 2 }))', 'bindAny', 'construct'],
  'a frozen child of a record with a constructor': [
    'class P extends FrozenFields.x { constructor(x) { super(x); } } const C = extend(P).y;',
    'new C(1, 2)',
    'callParent',
    'construct',
  ],
  'a mix of a record with a constructor': [
    'class P extends Fields.x { constructor(x) { super(x); } } const M = mix(P, Fields.x.y);',
    'new M(1, 2)',
    'callParent',
    'construct',
  ],
  assignFields: [
    'const A = autoclass(Fields.x)(class { constructor(...args) { assignFields(this, args); } });',
    'new A(1)',
    'assign',
    'construct',
  ],
};

const LOOPS = {
  'a call by position': [POINT, 'new P(1, 2)', 'wholeCall', 'construct'],
  'a call by keywords': [POINT, 'new P({ x: 1, y: 2 })', 'valuesInOrder', 'construct'],
  equals: [TWO, 'a.equals(b)', 'equals', 'same'],
};

const project = createProject();

/** For each path, the functions that ran in a use after the first few: generated ones, and the library's. */
function trace(entry, paths, ...flags) {
  const uses = Object.entries(paths).map(
    ([title, [setup, use]]) => `{ ${setup} await record(${JSON.stringify(title)}, () => ${use}); }`,
  );
  project.write({
    'main.js': `import { Session } from 'node:inspector/promises';
      const session = new Session();
      session.connect();
      await session.post('Profiler.enable');
      await session.post('Profiler.startPreciseCoverage', { callCount: true });
      const { assignFields, autoclass, BigInteger, compare, equals, extend, field, Fields, fromDict, FrozenFields, hash, kw, mix, Struct, tag, Tuple } =
        await import('${entry}');
      const traces = {};
      async function record(title, use) {
        for (let count = 0; count < 3; count++) use();
        await session.post('Profiler.takePreciseCoverage');
        use();
        const { result } = await session.post('Profiler.takePreciseCoverage');
        const ranIn = (test) => result
          .flatMap(({ url, functions }) => (test(url) ? functions : []))
          .flatMap(({ functionName, ranges }) => (ranges[0].count ? functionName.replace(/\\$\\d+$/, '') : []));
        traces[title] = { generated: ranIn((url) => !url), library: ranIn((url) => url.includes('/dist/')) };
      }
      ${uses.join('\n')}
      console.log(JSON.stringify(traces));`,
  });
  const { stdout, stderr } = project.node(...flags, 'main.js');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

let taken, refused, looped;
beforeAll(() => {
  taken = trace('fieldchain', GENERATED);
  refused = trace('fieldchain', GENERATED, '--disallow-code-generation-from-strings');
  looped = trace('fieldchain/csp', LOOPS);
});

test.each(Object.entries(GENERATED))('%s is generated', (title, [, , fast, general]) => {
  expect(taken[title].generated).toContain(fast);
  expect(taken[title].library).not.toContain(general);
  // This shows that the general function still has that name and that job.
  expect(refused[title].library).toContain(general);
});

test.each(Object.entries(LOOPS))(
  'in fieldchain/csp, %s is a loop',
  (title, [, , fast, general]) => {
    expect(looped[title].library).toContain(fast);
    expect(looped[title].library).not.toContain(general);
  },
);
