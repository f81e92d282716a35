import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { parseJsonc } from './parse-source.js';

/** What the command needs of a tsconfig, with every path made absolute. */
export interface Tsconfig {
  files?: string[];
  include?: string[];
  exclude?: string[];
  outDir?: string;
  declarationDir?: string;
  rootDir?: string;
  baseUrl?: string;
  /** The `paths` option, and the folder of the file that set it. */
  aliases?: { folder: string; paths: Record<string, string[]> };
}

interface Raw extends Pick<Tsconfig, 'files' | 'include' | 'exclude'> {
  extends?: string | string[];
  references?: { path: string }[];
  compilerOptions?: Tsconfig & { paths?: Record<string, string[]> };
}

/** Whether a path names a file. */
export function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch {
    // A path that runs through a file, or through a loop of links.
    return false;
  }
}

function locate(reference: string, from: string): string | undefined {
  const path = resolve(dirname(from), reference);
  const packaged = (createRequire(from).resolve.paths(reference) ?? []).map((folder) =>
    join(folder, reference),
  );
  return [path, ...packaged]
    .flatMap((at) => [at, `${at}.json`, join(at, 'tsconfig.json')])
    .find(isFile);
}

function load(file: string, root: string, loading: string[]): Tsconfig {
  const raw = (parseJsonc(file) ?? {}) as Raw;
  const folder = dirname(file);
  const absolute = (path: string): string =>
    resolve(
      folder,
      path.replace('${configDir}', () => root),
    );
  const follow = (reference: string, keepsRoot: boolean): Tsconfig => {
    const found = locate(reference, file);
    return found && !loading.includes(found)
      ? load(found, keepsRoot ? root : dirname(found), [...loading, file])
      : {};
  };
  const config: Tsconfig = Object.assign(
    {},
    ...[raw.extends ?? []].flat().map((base) => follow(base, true)),
  );
  for (const key of ['files', 'include', 'exclude'] as const) {
    if (raw[key]) config[key] = raw[key].map(absolute);
  }
  const options = raw.compilerOptions ?? {};
  for (const key of ['outDir', 'declarationDir', 'rootDir', 'baseUrl'] as const) {
    if (options[key]) config[key] = absolute(options[key]);
  }
  if (options.paths) config.aliases = { folder, paths: options.paths };
  // Vite's tsconfig, for one, has no files itself and only refers to the real ones.
  const [first] = raw.references ?? [];
  return first && config.files?.length === 0 && !config.include?.length
    ? { ...config, files: [], ...follow(first.path, false) }
    : config;
}

/** Reads the tsconfig or jsconfig in a folder, following `extends`. */
export function readTsconfig(folder: string): Tsconfig {
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(isFile);
  return file ? load(file, folder, []) : {};
}

function matches(pattern: string, file: string): boolean {
  const source = pattern
    .split(sep)
    .map((part) =>
      part === '**'
        ? '(?:[^/]+/)*'
        : `${part
            .replace(/[.+^${}()|[\]\\]/g, '\\$&')
            .replaceAll('*', '[^/]*')
            .replaceAll('?', '[^/]')}/`,
    )
    .join('');
  // A pattern that ends in a plain name is a folder, and takes all below it.
  return new RegExp(`^${source}${/[*?][^\\/]*$/.test(pattern) ? '$' : ''}`).test(
    `${file.split(sep).join('/')}/`,
  );
}

/** Whether the compiler would pick a file up. */
export function sees(
  { files, include, exclude = [] }: Tsconfig,
  root: string,
  file: string,
): boolean {
  const patterns = include ?? (files ? [] : [root]);
  return (
    !!files?.includes(file) ||
    (patterns.some((pattern) => matches(pattern, file)) &&
      !exclude.some((pattern) => matches(pattern, file)))
  );
}
