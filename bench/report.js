// Turns figures into the tables of results.md.
import { SIZES } from './contenders.js';
import { median } from './median.js';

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

const targetAt = ({ target, size }) => (typeof target === 'function' ? target(size) : target);

const ratiosOf = (sized, label) =>
  sized
    .map((result) => {
      const { times, against } = result;
      return judged(
        times[label] / Math.min(...against.map((peer) => times[peer])),
        targetAt(result),
      );
    })
    .join(' / ');

function ratioRows(results) {
  return byTitle(results).flatMap((all) => {
    const [{ title, variants = [], times }] = all;
    return [[Object.keys(times)[0], title], ...variants].map(([label, name, changes]) => {
      const sized = all.map((result) => ({ ...result, ...changes }));
      const [{ against }] = sized;
      const peer = against.length > 1 ? 'fastest peer' : against[0];
      const sizes = sized.length > 1 ? sized.map(({ size }) => size).join(' / ') : '';
      return {
        name,
        start: [name, sizes, peer, [...new Set(sized.map(targetAt))].join(', then ')],
        ratios: ratiosOf(sized, label),
      };
    });
  });
}

/** One column for each runtime, from `{ name, results }`. `pick` chooses among the rows. */
export function ratios(runs, pick = (rows) => rows) {
  const columns = runs.map(({ results }) => pick(ratioRows(results)));
  return table(
    ['Work', 'Fields', 'Against', 'Target', ...runs.map(({ name }) => name)],
    columns[0].map(({ start }, at) => [...start, ...columns.map((rows) => rows[at].ratios)]),
  );
}

/** The same for the rows that are all against one peer, and of one size. */
export const byRuntime = (runs) =>
  table(
    ['Work', 'Target', ...runs.map(({ name }) => name)],
    runs[0].results.map(({ title, target }, at) => [
      title.replace(/^\w+: /, ''),
      target,
      ...runs.map(({ results }) => ratiosOf([results[at]], 'fieldchain')),
    ]),
  );

const MATRIX_TARGETS = { '`new`': 2, '`new` by keyword': 2, '`copy`': 3 };

/** The median and the worst of each operation: over all cells, and then by way, by option and by body. */
export function matrix(cells) {
  const operations = [...new Set(cells.map(({ operation }) => operation))];
  function row(name, chosen) {
    const summaries = operations.map((operation) => {
      const ratios = chosen
        .filter((cell) => cell.operation === operation)
        .map(({ ratio }) => ratio);
      const ends = ratios.length ? [median(ratios), Math.max(...ratios)] : [];
      return ends
        .map((end) => judged(end, MATRIX_TARGETS[operation], end.toFixed(end < 10 ? 1 : 0)))
        .join(' / ');
    });
    return [name, ...summaries];
  }
  const rowsBy = (part) =>
    [...new Set(cells.map((cell) => cell[part]))].map((name) =>
      row(
        name,
        cells.filter((cell) => cell[part] === name),
      ),
    );
  const aimed = cells.filter(({ operation }) => operation in MATRIX_TARGETS);
  const met = aimed.filter(({ operation, ratio }) => ratio <= MATRIX_TARGETS[operation]);
  return `Of ${whole(aimed.length)} cells for \`new\` and \`copy\`, ${whole(met.length)} are within their target, and the median is ${median(aimed.map(({ ratio }) => ratio)).toFixed(1)}.

${table(['Classes', ...operations], [row('all', cells), ...['way', 'option', 'body'].flatMap(rowsBy)])}`;
}

/** Whole programs. The first runtime has the targets, and gets a column for Effect too. */
export function programs(runs) {
  const rows = byTitle(runs[0].results).flatMap(([{ title, variants = [], times }]) =>
    [[Object.keys(times)[0], title.replace(/^\w+: /, '')], ...variants].map(
      ([label, name, own]) => {
        const ratios = ({ results }, changes) =>
          ratiosOf(
            results
              .filter((result) => result.title === title)
              .map((result) => ({ ...result, ...own, ...changes })),
            label,
          );
        return [
          name,
          ...runs.map((run, at) => ratios(run, at ? { target: undefined } : {})),
          times.Effect && !label.startsWith('hand')
            ? ratios(runs[0], { against: ['Effect'], target: undefined })
            : '',
        ];
      },
    ),
  );
  return table(['Work', ...runs.map(({ name }) => name), `Against Effect, ${runs[0].name}`], rows);
}

export const floors = (results) =>
  table(
    ['Work', 'Floor', 'Its ratio'],
    byTitle(results.filter(({ floor }) => floor)).map((sized) => {
      const [{ title, floor }] = sized;
      return [
        title,
        floor[1],
        ratiosOf(
          sized.map((result) => ({ ...result, target: undefined })),
          floor[0],
        ),
      ];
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

export const memory = ({ instances, read, thrownAway }) =>
  `${table(
    ['Bytes per instance', ...SIZE_HEADS],
    Object.entries(instances).map(([label, bytes]) => [label, ...bytes.map(whole)]),
  )}

What \`fromDict\` gives holds ${read.map(({ count, bytes }) => `${whole(bytes)} bytes a record for ${whole(count)}`).join(', and ')} records of two numbers.

${table(
  ['Made, used and dropped', 'Count', 'Collected', 'The heap grew by'],
  thrownAway.map(({ name, made, collected, bytes }) => [
    name,
    whole(made),
    whole(collected),
    `${whole(Math.max(0, bytes) / 1000)} kB`,
  ]),
)}`;

export function compilers(versions, results) {
  return table(
    ['Spelling', ...versions.map((version) => `TypeScript ${version}`), 'Instantiations'],
    results.map(({ name, against, seconds, instantiations, limit }) => {
      const peer = results.find((result) => result.name === against);
      return [
        name,
        ...seconds.map(
          (time, at) => `${time.toFixed(2)} s (${judged(time / peer.seconds[at], 1)})`,
        ),
        `${whole(instantiations)} (${judged(instantiations / peer.instantiations, limit)})`,
      ];
    }),
  );
}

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
