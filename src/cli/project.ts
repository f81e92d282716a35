import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { CommandError, readText } from './text.js';
import { isFile, readTsconfig, sees, type Tsconfig } from './tsconfig.js';

const OUTPUT_NAME = 'fieldchain-env.d.ts';
const SOURCE = /(?<!\.d|\.min)\.([cm]?[jt]s|[jt]sx)$/;
const DEPENDENCIES = /^(\..*|node_modules|bower_components|jspm_packages)$/;
const BUILD_OUTPUT = /^(dist|build|out|coverage|vendor)$/;

/** The project that the command runs in. */
export interface Project {
  root: string;
  config: Tsconfig;
}

const isRoot = (folder: string): boolean =>
  ['tsconfig.json', 'jsconfig.json', 'package.json'].some((name) => isFile(join(folder, name)));

/** The nearest project at or above a folder. */
export function findProject(start: string): Project {
  let root = start;
  while (!isRoot(root) && dirname(root) !== root) root = dirname(root);
  if (!isRoot(root)) root = start;
  return { root, config: readTsconfig(root) };
}

/** Where the declarations go by default: the first place that the compiler sees. */
export function defaultOutput({ root, config }: Project): string {
  const included = (config.include ?? []).map((pattern) =>
    pattern.replace(/[\\/][^\\/]*[*?].*$/, ''),
  );
  const candidates = [config.rootDir ?? [], join(root, 'src'), included, root]
    .flat()
    .filter((folder) => existsSync(folder) && !isFile(folder))
    .map((folder) => join(folder, OUTPUT_NAME));
  const listed = (config.files ?? []).filter((file) => file.endsWith(OUTPUT_NAME));
  const seen = [...listed, ...candidates].filter((file) => sees(config, root, file));
  return seen.find(isFile) ?? seen[0] ?? join(root, OUTPUT_NAME);
}

// Only lines that name one folder are read; git's full pattern language is not needed to find output.
function ignoredFolders(root: string): string[] {
  const file = join(root, '.gitignore');
  const lines = isFile(file) ? readText(file).split('\n') : [];
  return lines
    .map((line) => line.trim())
    .filter((line) => /^[\w/][\w./ -]*$/.test(line))
    .map((line) => resolve(root, `./${line}`));
}

/** The source files under some paths, and the folders that were searched. */
export function findSources(
  { root, config }: Project,
  paths: string[],
): { files: string[]; folders: string[] } {
  const skipped = new Set([config.outDir, config.declarationDir, ...ignoredFolders(root)]);
  const files = new Set<string>();
  const folders = new Set<string>();
  const visited = new Set<string>();

  function search(folder: string): void {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    folders.add(folder);
    // `src/build` is somebody's code; `build` beside a package.json is not.
    const holdsOutput = folder === root || isRoot(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.isFile() || isFile(path)) {
        if (SOURCE.test(entry.name)) files.add(path);
      } else if (
        existsSync(path) &&
        statSync(path).isDirectory() &&
        !DEPENDENCIES.test(entry.name) &&
        !skipped.has(path) &&
        !(holdsOutput && BUILD_OUTPUT.test(entry.name))
      ) {
        search(path);
      }
    }
  }

  for (const path of paths.length ? paths.map((given) => resolve(given)) : [root]) {
    if (!existsSync(path))
      throw new CommandError(`${relative('', path)} does not exist. Name a file or a folder.`);
    if (!isFile(path)) search(path);
    else if (/\.[cm]?[jt]sx?$/.test(path)) {
      if (SOURCE.test(path)) files.add(path);
      folders.add(dirname(path));
    } else
      throw new CommandError(
        `${relative('', path)} is not TypeScript or JavaScript. Name a source file or a folder.`,
      );
  }
  return { files: [...files].sort(), folders: [...folders] };
}

function aliasTargets({ aliases, baseUrl }: Tsconfig, specifier: string): string[] {
  const targets = Object.entries(aliases?.paths ?? {}).flatMap(([pattern, paths]) => {
    const [prefix = '', suffix] = pattern.split('*');
    const fits =
      suffix === undefined
        ? specifier === prefix
        : specifier.startsWith(prefix) && specifier.endsWith(suffix);
    const star = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
    return fits
      ? paths.map((path) =>
          resolve(
            baseUrl ?? aliases!.folder,
            path.replace('*', () => star),
          ),
        )
      : [];
  });
  return baseUrl ? [...targets, join(baseUrl, specifier)] : targets;
}

/** The project file that an import names; `undefined` for a package. */
export function resolveImport(
  { config }: Project,
  specifier: string,
  from: string,
): string | undefined {
  const bases = specifier.startsWith('.')
    ? [resolve(dirname(from), specifier)]
    : aliasTargets(config, specifier);
  const endings = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
  return bases
    .flatMap((base) => [
      base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
      base.replace(/\.js$/, '.tsx'),
      base,
      ...endings.map((ending) => base + ending),
      ...endings.map((ending) => join(base, `index${ending}`)),
    ])
    .find((file) => SOURCE.test(file) && isFile(file));
}
