// Writes results.md, which has every table, and the excerpts of it in the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';

const RESULTS = new URL('results.md', import.meta.url);
const MANUAL = new URL('../docs/performance.md', import.meta.url);

const INTRODUCTION = `# Benchmark results

\`npm run bench -- --save\` writes this file, on this Node, a current Node and Bun. With a section's name it measures
only that: speed, programs, classes, reading, struct, scaling, memory, types, generator or size. [Performance](../docs/performance.md)
has the method, and the causes of the losses.

Each ratio is fieldchain's time divided by the other's. Bold misses its target, which is set for Node 20.`;

/** Each table's name, heading and caption. */
const TABLES = [
  [
    'setup',
    'Setup',
    `A round has batches of 1,000, or fewer for long jobs, whose results are kept alive. The search has three rounds.
The peers are dataclass, Immutable's \`Record\`, Effect's \`Data.Class\` and, for nested equality, fast-equals.
Immutable and Effect cache hashes, so hashing and nested equality get fresh records. All readers refuse unknown
keys, and only fieldchain and Effect build instances. Effect does not check assignment.`,
  ],
  ['headlines', 'Headlines', ''],
  [
    'programs',
    'Whole programs',
    `Each is against its twin, whose classes freeze and check in the same way: among a dozen other classes, and then with none. The twin's
tree keeps each hash in a field, its vector is a subclass, and its keys are joined strings. The target is 4 for a memo table, and 1.1 for vectors.`,
  ],
  [
    'classes',
    'Kinds of class',
    `Each way to declare a class of two fields is crossed with each field option and each body, against a hand-written twin that checks,
defines its properties and freezes in the same way. A figure is the median and the worst, on Node 20. The target is 2 for \`new\`, and 3 for \`copy\`,
whose twin reads an object of changes. The twin's hash has no seed, and takes only integers. Each way has one process, and each cell three short rounds.`,
  ],
  [
    'reading',
    'Reading',
    'Each row is `fromDict` on 100 frozen records of two to seven fields, against Zod with the same checks.',
  ],
  [
    'struct',
    'Struct',
    'A `Struct` of five fields, against the `FrozenFields` chain. Under `extends`, two fields are in a parent.',
  ],
  [
    'ratios',
    'Other work',
    `Plain objects as fields are held to the strict form of fast-equals, which also compares symbol keys. Its usual form
is about three times as fast. V8 sizes a class's instances by its first few, so a refused instance is filled with
blanks, except in \`fieldchain/csp\`. The row "after 2,000 errors" watches that. immutable-tuple builds nothing for a
key that it knows.`,
  ],
  [
    'floors',
    'Floors',
    'A floor is the same work under the same rules without fieldchain, on Node 20 and against the same contender.',
  ],
  ['times', 'Times on Node 20', ''],
  [
    'scaling',
    'Scaling',
    `Each job is run on ten times the input, and visits every part once. Growth well above ten comes from the engine. V8
stops inlining a wide constructor, and stores an object with a few hundred fields as a dictionary. \`compare\` and
\`hashCode\` keep an entry for each level of a deep value, which the garbage collector has to move. A value with
cycles or shared references costs more than these, since each object is then recorded.`,
  ],
  ['memory', 'Memory', 'This is the heap that 100,000 instances hold after full collections.'],
  [
    'types',
    'Compiler',
    `This is the wall time of \`tsc\` on 300 classes of 8 fields, each built and read once, as the median of three runs. The
ratio to Effect is in brackets. The target is Effect's time, and its instantiations for a \`Struct\` or four times
those for a chain. A declared chain makes two link types for each name, and each \`field()\` with options is a generic
call to infer.`,
  ],
  ['generator', 'Generator', 'Each file has 72 lines and one chain.'],
  [
    'size',
    'Bundle size',
    `esbuild makes the bundles, and \`npm run size\` fails if one outgrows its budget in \`size.js\`. \`Fields\` alone leaves out
tuples, the family, field options, the datatypes and the collections. Generated code is the difference between the builds.`,
  ],
];

/** The rows that users decide by. A reading row is against Zod. */
const DECIDING = {
  headlines: [
    'positional construction',
    '`equals`, flat',
    '`copy`',
    'frozen record, against an unfrozen class',
    'checked construction, frozen',
    'checked construction, mutable',
    '`JSON.stringify`, typed, an order of 100 lines',
  ],
  reading: [
    'no options',
    'two validators and a defaulted enum',
    'database rows with `coerce`',
    "`unknown: 'ignore'`, past three keys",
    '`lazy`',
    'a class with its own constructor',
    'a constructor and a converter',
  ],
  size: ['`Fields` alone', '`Struct`, `field` and `fromDict`', 'the whole library'],
};

const blockOf = (name) => new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);

/** A table's rows as objects, without the marks for a missed target. */
function rowsOf(text) {
  const [head, , ...rows] = text.split('\n').map((line) =>
    line
      .replaceAll('**', '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return rows.map((cells) => Object.fromEntries(head.map((title, at) => [title, cells[at]])));
}

function excerpts(tables) {
  const pick = (name) =>
    DECIDING[name].map((title) =>
      rowsOf(tables[name]).find((row) => Object.values(row)[0] === title),
    );
  const reading = pick('reading').map((row) => ({
    ...row,
    Work: `reading: ${row.Work}`,
    Against: 'Zod',
  }));
  const rows = [...pick('headlines'), ...reading];
  const head = [
    'Work',
    'Against',
    ...Object.keys(rows[0]).filter((title) => /^(Node|Bun) /.test(title)),
  ];
  const lines = [
    head,
    head.map(() => '---'),
    ...rows.map((row) => head.map((title) => row[title])),
  ];
  return {
    summary: lines.map((cells) => `| ${cells.join(' | ').replaceAll(' / ', '/')} |`).join('\n'),
    bundles: pick('size')
      .map((row) => `- ${row['Minified and gzipped']} for ${row.Import}`)
      .join('\n'),
  };
}

const write = async (file, text) => writeFileSync(file, await format(text, { parser: 'markdown' }));

/** Replaces some tables, by name, and keeps the others. */
export async function saveResults(measured) {
  const stored = readFileSync(RESULTS, 'utf8');
  const tables = Object.fromEntries(
    TABLES.map(([name]) => [name, measured[name] ?? blockOf(name).exec(stored)[0].trim()]),
  );
  const sections = TABLES.map(
    ([name, heading, caption]) =>
      `## ${heading}\n\n${caption}\n\n<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->`,
  );
  await write(RESULTS, [INTRODUCTION, ...sections].join('\n\n'));
  const page = Object.entries(excerpts(tables)).reduce(
    (text, [name, excerpt]) => text.replace(blockOf(name), () => `\n\n${excerpt}\n\n`),
    readFileSync(MANUAL, 'utf8'),
  );
  await write(MANUAL, page);
}
