// A `Struct` against the frozen chain with the same types, whose fields also go by position.
const TYPES = { id: 'Integer', name: 'String', price: 'Number', gift: 'Boolean', tags: '[String]' };

const spec = (names) => `{ ${names.map((name) => `${name}: ${TYPES[name]}`)} }`;
const links = (names) => names.map((name) => `.${name}(field(${TYPES[name]}))`).join('');
const names = Object.keys(TYPES);
const [above, below] = [names.slice(0, 2), names.slice(2)];

const CLASSES = {
  '': [
    `class Item extends Struct(${spec(names)}) {}`,
    `class Item extends FrozenFields${links(names)} {}`,
  ],
  ', with `extends`': [
    `class Parent extends Struct(${spec(above)}) {}
    class Item extends Struct(${spec(below)}, { extends: Parent }) {}`,
    `class Parent extends FrozenFields${links(above)} {}
    class Item extends extend(Parent)${links(below)} {}`,
  ],
};

const DATA = "{ id: i, name: 'N' + i, price: i / 4, gift: i % 2 === 0, tags: ['a'] }";
const RECORD = `new Item(${DATA})`;

const WORK = {
  '`fromDict`': [DATA, 'fromDict(Item, a)'],
  '`JSON.stringify`': [RECORD, 'JSON.stringify(a)'],
  'keyword construction': [DATA, 'new Item(a)'],
  '`copy`': [RECORD, 'a.copy({ price: 1 })'],
};

export const STRUCT = Object.entries(CLASSES).flatMap(([variant, [struct, chain]]) =>
  Object.entries(WORK).map(([name, [a, work]]) => {
    const job = (setup) => ({ setup, a, work, answer: 'JSON.stringify(result)' });
    return {
      title: `struct: ${name}${variant}`,
      target: 1.1,
      sizes: [names.length],
      against: ['chain'],
      jobs: () => ({ fieldchain: job(struct), chain: job(chain) }),
    };
  }),
);
