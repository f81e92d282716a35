// The stack of a fresh process, where nothing is optimised yet and frames are at their largest.
import { createProject, printing } from '../support/project';

const project = createProject();

const TYPES = {
  'a syntax tree': `
    const Statement = oneOf(() => If, () => Empty);
    class Empty extends FrozenFields.type(tag('Empty')) {}
    class If extends FrozenFields.type(tag('If')).id(field(BigInteger)).next(field(Statement)) {}
    const [type, leaf, wrap] = [Statement, { type: 'Empty' }, (next) => ({ type: 'If', id: '1', next })];`,
  'a wide class with a constructor': `
    const names = Array.from({ length: 100 }, (_, at) => 'f' + at);
    class Wide extends names.reduce((chain, name) => chain[name](field({ optional: true })), Fields)
      .next(field(() => Wide, { default: null, alias: 'n' })) {
      constructor(...args) { super(...args); }
    }
    const [type, leaf, wrap] = [Wide, { n: null }, (n) => ({ n })];`,
  'rest fields, in a union with no tag': `
    class Leaf extends FrozenFields.id(field(BigInteger)) {}
    class Open extends FrozenFields.more(field(dictOf(oneOf(() => Open, Leaf)), { rest: true })) {}
    const [type, leaf, wrap] = [Open, { id: '1' }, (next) => ({ next })];`,
  tuples: `
    class Pair extends Tuple.next(field(() => Pair, { default: null })) {}
    const [type, leaf, wrap] = [Pair, [null], (next) => [next]];`,
  ...Object.fromEntries(
    [
      ['lists', '[() => Json]', '[]', '[next]'],
      ['dictionaries', 'dictOf(() => Json)', '{}', '({ next })'],
      ['maps', 'mapOf(String, () => Json)', '{}', '({ next })'],
      ['sets', 'setOf(() => Json)', '[]', '[next]'],
    ].map(([name, container, leaf, wrapped]) => [
      name,
      `const Json = oneOf(BigInteger, ${container});
      class Root extends FrozenFields.root(field(Json)) {}
      const [type, leaf, wrap, top] = [Root, ${leaf}, (next) => ${wrapped}, (root) => ({ root })];`,
    ]),
  ),
};

describe.each(['fieldchain', 'fieldchain/csp'])('%s', (entry) => {
  test.each(['new Map([[1, { node }]])', '[new Set([node])]', '[[[[[new Set([[node]])]]]]]'])(
    'a cycle through %s is a TypeError',
    (link) => {
      project.write({
        'main.js': `import { field, Fields } from '${entry}';
        const node = new (Fields.name(field({ alias: 'n' })).next(null))('a');
        node.next = ${link};
        try {
          JSON.stringify(node);
        } catch (error) {
          console.log(error.name);
        }`,
      });
      expect(project.node('main.js')).toEqual(printing('TypeError'));
    },
  );

  test.each(['{}', '{ readonly: true }', '{ convert: (data) => data }'])(
    'a PATCH of 999 levels through a union with %s works, or gets the issue for depth',
    (options) => {
      project.write({
        'main.js': `import { field, fromDict, oneOf, Struct, tag } from '${entry}';
        class End extends Struct({ kind: tag('end') }) {}
        class Link extends Struct({ kind: tag('link'), next: field(oneOf(() => Link, End), ${options}) }) {}
        const levels = Array.from({ length: 998 });
        const base = levels.reduce((next) => new Link({ next }), new End({}));
        try {
          const data = levels.reduce((next) => ({ kind: 'link', next }), { kind: 'end' });
          console.log(fromDict(Link, data, { base }).equals(base));
        } catch ({ issues }) {
          console.log(issues.map(({ code }) => code).join());
        }`,
      });
      expect(project.node('main.js').stdout).toMatch(/^(true|depth)$/);
    },
  );

  test.each(Object.entries(TYPES))(
    'reads and writes 1,000 levels of %s, and refuses more',
    (_, source) => {
      project.write({
        'main.js': `import { BigInteger, dictOf, field, Fields, fromDict, FrozenFields, mapOf, oneOf, setOf, tag, Tuple } from '${entry}';
        ${source}
        const finish = typeof top === 'function' ? top : wrap;
        const nest = (levels) => finish(Array.from({ length: levels - 2 }).reduce(wrap, leaf));
        const value = fromDict(type, nest(1000));
        console.log(JSON.stringify(value) === JSON.stringify(nest(1000)));
        try {
          fromDict(type, nest(1001));
        } catch (error) {
          console.log(error.issues.map((issue) => issue.message).join());
        }`,
      });
      expect(project.node('main.js')).toEqual(
        printing('true\nis nested more than 1000 levels deep'),
      );
    },
  );
});
