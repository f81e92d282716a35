// Inline records, tuples and keys.
import { namesOf, valuesOf } from '../contenders.js';
import { PAIR_SET } from './floors.js';
import { construction } from './records.js';

const againstNew = (work) => (size) => {
  const { 'hand-written': hand } = construction(['hand-written'])(size);
  return { fieldchain: { ...hand, ...work(size, hand) }, 'hand-written': hand };
};

export const inline = againstNew((size) => ({
  work: `Fields.${namesOf(size).join('.')}(${valuesOf(size)})`,
}));

export const inlineWithDefault = againstNew(() => ({ work: 'Fields.f0.f1(2)(i)' }));

export const inlineTuple = () => ({
  fieldchain: { work: 'Tuple.f0.f1(i, 1)', answer: '[...result]' },
  'tuple class': {
    setup: 'class Pair extends Tuple.f2.f3 {}',
    work: 'new Pair(i, 1)',
    answer: '[...result]',
  },
});

// Half of the look-ups find their key.
const lookingUp = (setup, Kind, key) => ({
  setup: `${setup};
    const visited = new ${Kind}();
    for (let x = 0; x < 100; x++) for (let y = 0; y < 100; y++) visited.add(${key});
    const has = (x, y) => visited.has(${key})`,
  a: '(i * 7) % 200',
  b: '(i * 13) % 100',
  work: 'has(a, b)',
});

const CELL = 'class Cell extends FrozenFields.f0.f1 {}';
const JOINED = '`${x},${y}`';

export const visiting = () => ({
  fieldchain: lookingUp('', 'ValueSet', 'Tuple.f0.f1(x, y)'),
  FrozenFields: lookingUp(CELL, 'ValueSet', 'new Cell(x, y)'),
  'Set of joined strings': lookingUp('', 'Set', JOINED),
  'frozen array': lookingUp(PAIR_SET, 'PairSet', 'Object.freeze([x, y])'),
});

export const interning = () => ({
  fieldchain: lookingUp(CELL, 'Set', 'intern(new Cell(x, y))'),
  'immutable-tuple': lookingUp('', 'Set', 'tuple(x, y)'),
  'the key alone': lookingUp(
    `${CELL}
      const ready = Array.from({ length: 20000 }, () => ({}));
      const pick = (cell) => ready[cell.f0 * 100 + cell.f1]`,
    'Set',
    'pick(new Cell(x, y))',
  ),
});

const search = (setup, Kind, key) => ({
  setup: `${setup};
    function search(side) {
      const visited = new ${Kind}();
      let frontier = [0, 0], steps = 0;
      ((x, y) => visited.add(${key}))(0, 0);
      for (; frontier.length; steps++) {
        const next = [];
        for (let at = 0; at < frontier.length; at += 2) {
          for (let turn = 0; turn < 4; turn++) {
            const x = frontier[at] + (turn - 1) % 2, y = frontier[at + 1] + (turn - 2) % 2;
            if (x < 0 || y < 0 || x >= side || y >= side) continue;
            const key = ${key};
            if (visited.has(key)) continue;
            visited.add(key);
            next.push(x, y);
          }
        }
        frontier = next;
      }
      return [visited.size, steps];
    }`,
  work: 'search(1000)',
});

export const searching = () => ({
  ValueSet: search('', 'ValueSet', 'Tuple.f0.f1(x, y)'),
  intern: search(CELL, 'Set', 'intern(new Cell(x, y))'),
  'Set of joined strings': search('', 'Set', JOINED),
});

export function tupleReading() {
  const job = (a, work) => ({
    setup: `class Pair extends Tuple.f0.f1 {} ${CELL}
      const sum = ([x, y]) => x + y`,
    a,
    work,
  });
  return {
    'by index': job('new Pair(i, 1)', 'a[0] + a[1]'),
    'by name': job('new Pair(i, 1)', 'a.f0 + a.f1'),
    FrozenFields: job('new Cell(i, 1)', 'a.f0 + a.f1'),
    'plain array': job('[i, 1]', 'a[0] + a[1]'),
    'frozen array': job('Object.freeze([i, 1])', 'a[0] + a[1]'),
  };
}

export function tupleDestructuring() {
  const { 'by index': tuple, 'plain array': plain, 'frozen array': frozen } = tupleReading();
  const work = 'sum(a)';
  return {
    Tuple: { ...tuple, work },
    'plain array': { ...plain, work },
    'frozen array': { ...frozen, work },
  };
}

export function printing(size) {
  const { fieldchain, 'hand-written': hand } = construction(['fieldchain', 'hand-written'])(size);
  const shown = valuesOf(size).map((value, at) => {
    const quote = `${value}`.startsWith("'") ? "'" : '';
    return `f${at}=${quote}\${this.f${at}}${quote}`;
  });
  const job = ({ setup, work }) => ({ setup, a: work, work: 'String(a)' });
  const method = `Type.prototype.toString = function () { return \`Type(${shown.join(', ')})\`; }`;
  return {
    fieldchain: job(fieldchain),
    'hand-written': job({ ...hand, setup: `${hand.setup}; ${method}` }),
  };
}
