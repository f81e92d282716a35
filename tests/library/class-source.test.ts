// The scan that lets a class be built directly, against a real parser on real classes.
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { declaresOnlyMethods } from '../../src/construct/class-source';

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
