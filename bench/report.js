// Turns figures into the Markdown of docs/performance.md.
import { SIZES } from './contenders.js';

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const whole = (number) => Math.round(number).toLocaleString('en');
const duration = (ns) =>
  ns >= 1e7 ? `${whole(ns / 1e6)} ms` : ns < 100 ? ns.toFixed(1) : whole(ns);
const judged = (value, target, text = value.toFixed(2)) =>
  +value.toFixed(2) > target ? `**${text}**` : text;
const SIZE_HEADS = SIZES.map((size) => `${size} fields`);

function byTitle(results) {
  const titles = [...new Set(results.map(({ title }) => title))];
  return titles.map((title) => results.filter((result) => result.title === title));
}

const ratiosOf = (sized, label, target) =>
  sized
    .map(({ times, against }) => times[label] / Math.min(...against.map((peer) => times[peer])))
    .map((ratio) => judged(ratio, target))
    .join(' / ');

function ratioRows(results) {
  return byTitle(results).flatMap((sized) => {
    const [{ title, target, against, variant, times }] = sized;
    return [[Object.keys(times)[0], title], ...(variant ? [variant] : [])].map(([label, name]) => ({
      start: [name, against.length > 1 ? 'fastest peer' : against[0], target ?? ''],
      ratios: ratiosOf(sized, label, target),
    }));
  });
}

/** One column for each runtime, from `{ name, results }`. */
export function ratios(runs) {
  const columns = runs.map(({ results }) => ratioRows(results));
  return table(
    ['Work', 'Against', 'Target', ...runs.map(({ name }) => name)],
    columns[0].map(({ start }, at) => [...start, ...columns.map((rows) => rows[at].ratios)]),
  );
}

export const floors = (results) =>
  table(
    ['Work', 'Floor', 'Its ratio'],
    byTitle(results.filter(({ floor }) => floor)).map((sized) => {
      const [{ title, floor }] = sized;
      return [title, floor[1], ratiosOf(sized, floor[0])];
    }),
  );

export const times = (results) =>
  table(
    ['Work', 'Nanoseconds'],
    byTitle(results).map((sized) => [
      sized[0].title,
      Object.keys(sized[0].times)
        .map(
          (label) => `${label} ${sized.map((result) => duration(result.times[label])).join(' / ')}`,
        )
        .join('<br>'),
    ]),
  );

export const scaling = (results) =>
  table(
    ['Work', 'From', 'To', 'Time grows by'],
    results.map(({ title, unit, size, growth }) => [
      title,
      `${whole(size)} ${unit}`,
      whole(size * 10),
      growth.toFixed(1),
    ]),
  );

export const memory = ({ instances, chains }) =>
  `${table(
    ['Bytes per instance', ...SIZE_HEADS],
    Object.entries(instances).map(([label, bytes]) => [label, ...bytes.map(whole)]),
  )}

Of ${whole(chains.made)} throw-away chains, each sealed and used once, ${whole(chains.collected)} were collected. The heap grew by ${whole(chains.bytes / 1000)} kB.`;

export const compilers = (versions, results) =>
  table(
    ['Spelling', ...versions.map((version) => `TypeScript ${version}`)],
    results.map(({ name, seconds }) => [name, ...seconds.map((time) => `${time.toFixed(2)} s`)]),
  );

export const generator = (runs) =>
  `\`fieldchain types\` takes ${runs.map(([count, seconds]) => `${seconds.toFixed(2)} s on ${whole(count)} files`).join(' and ')}.`;

const kilobytes = (bytes) => (bytes ? `${(bytes / 1000).toFixed(1)} kB` : '');

export const sizes = (results) =>
  table(
    ['Import', 'Target', 'Minified and gzipped'],
    results.map(({ name, target, bytes }) => [
      name,
      kilobytes(target),
      judged(bytes, target, kilobytes(bytes)),
    ]),
  );
