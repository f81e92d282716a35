import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { pathsOf } from './chain-tree.js';
import { isGenerated, renderDeclarations } from './declarations.js';
import { CommandError, isFile, isRoot, readText, upFrom } from './files.js';
import { findChains, type Name } from './find-chains.js';
import { findSources, pathArgument } from './find-sources.js';
import { chooseOutputs, namedOutput, packagePathOf, type Output } from './outputs.js';
import { SourceSet } from './source-set.js';
import { Projects } from './tsconfig.js';

/** What the user asked for. */
export interface Request {
  paths: string[];
  out: string | undefined;
  check: boolean;
}

/** What one run has to say. */
export interface Outcome {
  messages: string[];
  warnings: string[];
  /** Problems in the sources, and stale files under `--check`. Any of them fails the run. */
  failures: string[];
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The text that an output has now, if the command may replace it. */
function replaceable(file: string): string | undefined {
  const name = relative('', file);
  const previous = isFile(file) ? readText(file) : undefined;
  if (existsSync(file) && !isGenerated(previous ?? '')) {
    throw new CommandError(
      `${name} was not written by this command, so it stays. Move it, or name another file with --out.`,
    );
  }
  if (!/\.d\.[cm]?ts$/.test(file))
    throw new CommandError(
      `${name} is not a declaration file. Give --out a name that ends in .d.ts.`,
    );
  return previous;
}

// The map changes whenever a line moves, so it is never checked and need not be committed.
function writeMap(output: string, map: string): void {
  const file = `${output}.map`;
  const previous = isFile(file) ? readText(file) : undefined;
  const isOurs =
    !existsSync(file) || previous?.includes(`"file":${JSON.stringify(basename(output))}`);
  if (isOurs && previous !== map) writeFileSync(file, map);
}

/** An output, with the text that it has now and the chains that it should have. */
type Target = Output & { previous: string | undefined; chains: Name[][] };

function update(output: Target, check: boolean, outcome: Outcome): void {
  const { file, sources, unseenBy, previous, chains } = output;
  const name = relative('', file);
  const { text, map } = renderDeclarations(chains, file, packagePathOf(file));
  const isCurrent = text === previous;
  if (check && !isCurrent) {
    const state = previous === undefined ? 'missing' : 'stale';
    outcome.failures.push(`${name} is ${state}. Run this command without --check.`);
    return;
  }
  if (!isCurrent) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  if (map && !check) writeMap(file, map);
  const found = `${counted(pathsOf(chains).length, 'chain')} from ${counted(sources.length, 'file')}`;
  outcome.messages.push(
    isCurrent ? `${name} is up to date: ${found}.` : `Wrote ${name}: ${found}.`,
  );
  if (unseenBy) {
    const config = relative('', unseenBy.file);
    outcome.messages.push(`Add ${name} to "include" in ${config}: the compiler does not see it.`);
  }
}

/**
 * Finds the chains and writes or checks the declaration files. `watched` gets each folder that bears
 * on the result, even if the run then fails.
 */
export function generate({ paths, out, check }: Request, watched = new Set<string>()): Outcome {
  const named = paths.map(pathArgument);
  const root = upFrom(process.cwd()).find(isRoot) ?? process.cwd();
  watched.add(root);
  const projects = new Projects(watched);
  const files = findSources(root, named, projects, watched);
  const outputs =
    out !== undefined
      ? [namedOutput(resolve(out), files, projects.around(root))]
      : chooseOutputs(root, files, projects);
  const previous = outputs.map(({ file }) => replaceable(file));

  const sources = new SourceSet(projects, (file) => {
    const around = projects.around(dirname(file));
    return named.includes(file) || !around.length || projects.all.some(({ sees }) => sees(file));
  });
  const reached = outputs.map((output) => sources.withImports(output.sources));
  const all = new Set([...files, ...reached.flatMap((each) => [...each])]);
  for (const file of all) watched.add(dirname(file));
  const { uses, problems } = findChains([...all].sort(), sources);
  for (const file of sources.files) watched.add(dirname(file));

  const outcome: Outcome = { messages: [], warnings: sources.warnings, failures: [] };
  for (const { file, line, message, isWarning } of problems) {
    const place = `${relative('', file)}:${line}`;
    if (isWarning) outcome.warnings.push(`${place}: warning: ${message}`);
    else outcome.failures.push(`${place}: ${message}`);
  }

  const targets = outputs.map((output, at): Target => ({
    ...output,
    previous: previous[at],
    chains: uses.filter(({ file }) => reached[at]!.has(file)).map(({ names }) => names),
  }));
  const needed = targets.filter(({ chains, previous }) => chains.length || previous);
  const largest = targets.reduce((a, b) => (b.sources.length > a.sources.length ? b : a));
  for (const target of needed.length ? needed : [largest]) update(target, check, outcome);
  return outcome;
}
