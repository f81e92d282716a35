// The scan that lets a class be built directly, against a real parser on real classes.
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { transformSync } from 'esbuild';
import { fromDict, mix, Struct, Tuple } from 'fieldchain';
import { readFileSync } from 'node:fs';
import * as scan from '../../../src/core/class/class-source';

function parseClassBody(source) {
  const body = scan.parseClassBody(source);
  return {
    hasConstructor: scan.hasConstructor(body),
    hasPrivateMembers: scan.hasPrivateMembers(body),
    hasOnlyMethods: scan.hasOnlyMethods(body),
  };
}
const countPassedOn = (type) => scan.classBodyOf(type).passesOn;
const declaresOnlyMethods = (source) => parseClassBody(source).hasOnlyMethods;

const hasOnlyMethods = ({ body }) =>
  body.body.every(
    (member) =>
      member.static ||
      member.type === 'StaticBlock' ||
      (member.type === 'ClassMethod' && member.kind !== 'constructor'),
  );

function classesIn(source) {
  const classes = [];
  traverseFast(parse(source), (node) => {
    if (/^Class(Declaration|Expression)$/.test(node.type))
      classes.push({ node, text: source.slice(node.start, node.end) });
  });
  return classes;
}

const sources = ['@babel/parser', 'rollup/dist/shared/rollup.js'].map((name) =>
  readFileSync(require.resolve(name), 'utf8'),
);

test.each([false, true])('it misses no constructor and no field; minified: %p', (minify) => {
  const classes = sources.flatMap((source) => classesIn(transformSync(source, { minify }).code));
  const plain = classes.filter(({ node }) => hasOnlyMethods(node));
  const others = classes.filter(({ node }) => !hasOnlyMethods(node)).map(({ text }) => text);
  const withFields = plain.flatMap(({ node, text }) =>
    node.body.body.map(
      ({ end }) => `${text.slice(0, end - node.start)};x=1;${text.slice(end - node.start)}`,
    ),
  );
  expect(withFields.length).toBeGreaterThan(200);
  expect([...others, ...withFields].filter(declaresOnlyMethods)).toEqual([]);
  expect(plain.filter(({ text }) => declaresOnlyMethods(text)).length).toBeGreaterThan(
    0.9 * plain.length,
  );
});

test.each([
  "a(){return `${b?`${c}'s`:`d`}`}",
  'a(){return (b+c)/2+d[0]/e.in/"f"}',
  'a(){return /["{`/]/.test(b)}',
  'a(){/* } */ // }\n}',
  'a(){return new this.constructor()}',
  'static b=1;static{}get c(){}async*[d](){}',
])('it sees through %s', (members) => {
  expect(declaresOnlyMethods(`class extends Base.x({}){${members}}`)).toBe(true);
  expect(declaresOnlyMethods(`class extends Base{${members} z=1;${members}}`)).toBe(false);
});

test.each(['a(){return b++/2}', 'a(){if(b)/[}]/.test(c)}', 'a(){{}/[}]/}', 'a(){return é/2}'])(
  'it takes no chances on %s',
  (member) => expect(declaresOnlyMethods(`class{${member} z=1;${member}}`)).toBe(false),
);

test.each([
  'staticUrl = 1',
  'static$ = 1',
  'static_1=this.a',
  'static = 1',
  'async\nrun(){}',
  'get\n*items(){}',
  'static a = 1\nstatics = 2',
])('%j has a field of each instance', (members) => {
  const source = `class{${members}}`;
  expect(hasOnlyMethods(classesIn(`(${source})`)[0].node)).toBe(false);
  expect(declaresOnlyMethods(source)).toBe(false);
});

test.each([
  "css(){return 'color: #fff'}",
  'css(){return `a { color: #fff; }`}',
  'static css = " #fff"',
  'find(){return /. #a/}',
  '/* See #notes, and the constructor(s) of the parent. */',
  'clone(){return new this.constructor()}',
  "help(){return 'constructor() [native code]'}",
  'inner(){return class{#a;constructor(){}}}',
  "half(i){return i++ / 2 + this.größé / 2 + 'a' / 2 + ' #fff'}",
])('%j is neither a private member nor a constructor', (members) =>
  expect(parseClassBody(`class{${members}}`)).toEqual({
    hasConstructor: false,
    hasPrivateMembers: false,
    hasOnlyMethods: true,
  }),
);

test.each([false, true])('it finds each constructor and private member; minified: %p', (minify) => {
  const extra = `class A{#a} class B{b(){}#é(){}} class C{get#c(){} d(){{}/a/;return this.#c}}
    class D{static#s=1;static async*#t(){}static u=D.#s}`;
  for (const source of [...sources, extra]) {
    for (const { node, text } of classesIn(transformSync(source, { minify }).code)) {
      const members = node.body.body;
      expect([text, parseClassBody(text)]).toMatchObject([
        text,
        {
          hasConstructor: members.some(({ kind }) => kind === 'constructor'),
          hasPrivateMembers: members.some(
            (each) => each.type.startsWith('ClassPrivate') && !each.static,
          ),
        },
      ]);
    }
  }
});

test.each([false, true])('it finds each class field, and no other; minified: %p', (minify) => {
  const extra = `class A{a;'b'=1;static c;static d=e;f=g
    h
    i(){};j=k+
    l;m=()=>
    n;get o(){}p}`;
  const fieldsOf = ({ body }) =>
    body.body
      .filter((each) => each.type === 'ClassProperty' && !each.static && !each.computed)
      .map(({ key }) => key.name ?? key.value);
  for (const source of [...sources, extra]) {
    for (const { node, text } of classesIn(
      minify ? transformSync(source, { minify }).code : source,
    )) {
      const { members, classFields } = scan.parseClassBody(text);
      if (members !== undefined && !text.includes('...arguments'))
        expect([text, [...classFields.keys()]]).toEqual([text, fieldsOf(node)]);
    }
  }
});

test('a constructor may have its name in quotes', () =>
  expect(parseClassBody('class{"constructor"(){}}').hasConstructor).toBe(true));

test('a class field whose name starts with static sees the fields that were read', () => {
  class Page extends Struct({ name: String }, { frozen: false }) {
    staticUrl = `/s/${this.name}`;
  }
  const pages = [0, 1, 2].map(() => fromDict(Page, { name: 'a' }));
  expect(pages.map((page) => page.staticUrl)).toEqual(['/s/a', '/s/a', '/s/a']);
  expect(pages[0].copy({ name: 'b' }).staticUrl).toBe('/s/b');
});

test('a mixin whose text only looks like state can join a tuple', () => {
  class Css {
    css() {
      return 'color: #fff';
    }
    origin() {
      return new this.constructor(0, 0);
    }
  }
  class Spot extends mix(Tuple.x.y, Css) {}
  expect([new Spot(1, 2).css(), [...new Spot(1, 2).origin()]]).toEqual(['color: #fff', [0, 0]]);
});

test.each([
  ['', Infinity],
  ['copy() { return new this.constructor(super.copy()); }', Infinity],
  ['constructor(...args) { super(...args); this.a = 1; }', Infinity],
  ['constructor(a,b){super(a,b)}', 2],
  ['constructor(a, b = 1) { if (a <= 0 || b !== 1) throw new Error(); super(a, b); }', 2],
  ['constructor() { super(); }', 0],
  ['constructor(...args) { args.reverse(); super(...args); }', 0],
  ['constructor(a, b) { super(b, a); }', 0],
  ['constructor(a, b) { super(a); }', 0],
  ['constructor(a) { a = 1; super(a); }', 0],
  ['constructor(a) { a ||= 1; super(a); }', 0],
  ['constructor(a) { a>>=1; super(a); }', 0],
  ['constructor(a) { a++; super(a); }', 0],
  ['constructor(a) { super(a.b); }', 0],
  ['constructor({ a }) { super(a); }', 0],
  ['constructor(a) { if (a) super(a); else super(1); }', 0],
  ['"constructor"(a) { super(1); }', 0],
  ['constructor /* own */ (a) { super(1); }', 0],
  [
    'inner() { return class extends Map { constructor(a) { super(a); } }; } constructor(a) { super(1); }',
    0,
  ],
])('%j is sure to pass on %d arguments', (members, count) =>
  expect(countPassedOn(new Function(`return class extends Object { ${members} }`)())).toBe(count),
);
