import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { COMPONENT } from './component.js';
import { CommandError, isFile, isFolder, isRoot, readText, upFrom, withSlashes } from './files.js';
import type { Projects } from './tsconfig.js';

const SCRIPT = /(?<!\.min)\.([cm]?[jt]s|[jt]sx)$/;
// With the second form, the compiler declares a file of another language, as in `style.d.css.ts`.
const DECLARATION = /\.d(\.[cm]?[jt]sx?|\.[^./\\]+\.ts)$/;
const DEPENDENCIES = /^(\..*|node_modules|bower_components|jspm_packages)$/;
export const BUILD_OUTPUT = /^(dist|build|out|coverage|vendor)$/;

/** Whether a file is one that may hold a chain. */
export const isSource = (file: string): boolean =>
  (SCRIPT.test(file) && !DECLARATION.test(file)) || COMPONENT.test(file);

/** One `.gitignore`. */
interface Rules {
  folder: string;
  patterns: Ignore;
}

function rulesIn(folder: string): Rules[] {
  const file = join(folder, '.gitignore');
  return isFile(file)
    ? [{ folder, patterns: ignore({ ignorecase: false }).add(readText(file)) }]
    : [];
}

/** The rules that reach a folder from above, as far as the top of its repository or project. */
function rulesAbove(folder: string, root: string): Rules[] {
  const line = upFrom(folder);
  const top = line.find((each) => existsSync(join(each, '.git'))) ?? root;
  const rules = line.slice(1, line.indexOf(top) + 1).flatMap(rulesIn);
  // Whoever names an ignored folder, or works in one, wants it read.
  return isIgnored(rules, folder, '/') ? [] : rules;
}

/** The nearest file that speaks of a path decides. */
function isIgnored(rules: Rules[], path: string, ending: string): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(withSlashes(relative(folder, path)) + ending);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The source files under some paths. `watched` gets the folders that were searched. */
export function findSources(
  root: string,
  paths: string[],
  projects: Projects,
  watched: Set<string>,
): string[] {
  const files = new Set<string>();
  const visited = new Set<string>();

  function search(folder: string, inherited: Rules[]): void {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    watched.add(folder);
    const rules = [...rulesIn(folder), ...inherited];
    const around = projects.around(folder);
    // `src/build` is somebody's code; `build` beside a package.json is not.
    const holdsOutput = folder === root || isRoot(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isFile() || isFile(path)) {
        if (isSource(entry.name) && !isIgnored(rules, path, '')) files.add(path);
      } else if (
        isFolder(path) &&
        !DEPENDENCIES.test(entry.name) &&
        !(holdsOutput && BUILD_OUTPUT.test(entry.name)) &&
        !around.some(({ outDirs }) => outDirs.includes(path)) &&
        !isIgnored(rules, path, '/')
      ) {
        search(path, rules);
      }
    }
  }

  for (const path of paths.length ? paths : [root]) {
    if (!isFile(path)) search(path, rulesAbove(path, root));
    else {
      if (isSource(path)) files.add(path);
      watched.add(dirname(path));
    }
  }
  return [...files].sort();
}

/** A path on the command line, made absolute. */
export function pathArgument(given: string): string {
  const path = resolve(given);
  const name = relative('', path);
  if (!existsSync(path)) throw new CommandError(`${name} does not exist. Name a file or a folder.`);
  if (isFile(path) && !/\.[cm]?[jt]sx?$/.test(path) && !COMPONENT.test(path))
    throw new CommandError(
      `${name} is not TypeScript or JavaScript. Name a source file or a folder.`,
    );
  return path;
}
