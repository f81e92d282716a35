import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { isGenerated, renderDeclarations } from './declarations.js';
import { findChains, type Sources } from './find-chains.js';
import { parseSource } from './parse-source.js';
import { defaultOutput, findProject, findSources, resolveImport, type Project } from './project.js';
import { summarize, type Summary } from './summarize.js';
import { CommandError, readText } from './text.js';
import { isFile, sees } from './tsconfig.js';

/** What the user asked for. */
export interface Request {
  paths: string[];
  out: string | undefined;
  check: boolean;
}

/** What one run has to say. */
export interface Outcome {
  message: string;
  /** Problems in the sources, and a stale file under `--check`. Any of them fails the run. */
  failures: string[];
}

// Under --watch, only files that changed are parsed again.
const summaries = new Map<string, { stamp: string; summary: Summary }>();

function summaryOf(file: string): Summary {
  const { mtimeMs, ctimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${ctimeMs} ${size}`;
  if (summaries.get(file)?.stamp !== stamp)
    summaries.set(file, { stamp, summary: summarize(parseSource(file)) });
  return summaries.get(file)!.summary;
}

function sourcesOf(project: Project): Sources {
  const current = new Map<string, Summary>();
  const resolved = new Map<string, string | undefined>();
  return {
    summaryOf: (file) => current.get(file) ?? current.set(file, summaryOf(file)).get(file)!,
    resolve(specifier, from) {
      const key = `${dirname(from)}\0${specifier}`;
      if (!resolved.has(key)) resolved.set(key, resolveImport(project, specifier, from));
      return resolved.get(key);
    },
  };
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * Finds the chains and writes or checks the declaration file. `onFolders` learns where the sources
 * are even if one then fails to parse.
 */
export function generate(
  { paths, out, check }: Request,
  onFolders?: (folders: string[]) => void,
): Outcome {
  const project = findProject(process.cwd());
  const output = out === undefined ? defaultOutput(project) : resolve(out);
  const name = relative('', output);
  const { files, folders } = findSources(project, paths);
  onFolders?.(folders);

  const previous = isFile(output) ? readText(output) : undefined;
  if (existsSync(output) && !isGenerated(previous ?? '')) {
    throw new CommandError(
      `${name} was not written by this command, so it stays. Move it, or name another file with --out.`,
    );
  }
  if (!/\.d\.[cm]?ts$/.test(output))
    throw new CommandError(
      `${name} is not a declaration file. Give --out a name that ends in .d.ts.`,
    );

  const { chains, problems } = findChains(files, sourcesOf(project));
  const { text, count } = renderDeclarations(chains);
  const failures = problems.map(
    ({ file, line, message }) => `${relative('', file)}:${line}: ${message}`,
  );
  const found = `${counted(count, 'chain')} from ${counted(files.length, 'file')}`;
  const unseen = sees(project.config, project.root, output)
    ? ''
    : `\nAdd ${name} to "include" in tsconfig.json: the compiler does not see it.`;
  if (text === previous) return { message: `${name} is up to date: ${found}.${unseen}`, failures };
  if (check) {
    const state = previous === undefined ? 'missing' : 'stale';
    return {
      message: '',
      failures: [...failures, `${name} is ${state}. Run this command without --check.`],
    };
  }
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, text);
  return { message: `Wrote ${name}: ${found}.${unseen}`, failures };
}
