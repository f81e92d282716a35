import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigJsonResolved,
} from 'get-tsconfig';
import { dirname, join, resolve } from 'node:path';
import { COMPONENT } from './component.js';
import { parseJsonc } from './parse-source.js';
import { isFile, withSlashes } from './paths.js';
import { CommandError } from './text.js';

/** What the command needs of one tsconfig. Its paths are absolute. */
export interface Project {
  file: string;
  folder: string;
  files: string[];
  /** The folders that its `include` patterns start in. */
  included: string[];
  rootDir: string | undefined;
  /** Where the compiler writes. */
  outDirs: string[];
  /** Whether the compiler picks a file up without an import. */
  sees(file: string): boolean;
  /** Where `paths` and `baseUrl` send an import. */
  aliasesOf(specifier: string): string[];
}

/**
 * get-tsconfig asks its cache for each file before it reads one. This one answers for it, so that any
 * encoding is read, a syntax error has a line, and some bases are passed over.
 */
class ConfigFiles extends Map<string, string> {
  readonly skipped = new Set<string>();
  readonly bases: string[] = [];

  constructor(private readonly watched: Set<string>) {
    super();
  }

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.+):utf8$/s.exec(key)?.[1];
    if (!file) return super.get(key);
    this.watched.add(dirname(resolve(file)));
    const config = Object(parseJsonc(file)) as TsConfigJson;
    const bases = [config.extends ?? []].flat().filter((base) => !this.skipped.has(base));
    this.bases.push(...bases);
    return JSON.stringify({ ...config, extends: bases.length ? bases : undefined });
  }
}

// A framework's base config may not be generated yet, and the command has to work without it.
function parse(file: string, watched: Set<string>): TsConfigJsonResolved {
  const files = new ConfigFiles(watched);
  parseJsonc(file);
  for (;;) {
    try {
      return parseTsconfig(file, files);
    } catch (error) {
      const { message } = error as Error;
      const unread = /^Cannot resolve tsconfig at path: (.+)$/s.exec(message)?.[1];
      if (unread) parseJsonc(unread);
      const base = /^File '(.+)' not found/s.exec(message)?.[1] ?? files.bases.at(-1);
      if (base === undefined || files.skipped.has(base)) throw unusable(file, error);
      files.skipped.add(base);
    }
  }
}

const unusable = (file: string, error: unknown): CommandError =>
  new CommandError(`${file}: ${(error as Error).message}. Nothing was written.`);

// The matcher knows only the compiler's own extensions.
const asScript = (path: string): string => (COMPONENT.test(path) ? `${path}.ts` : path);

function projectOf(file: string, config: TsConfigJsonResolved): Project {
  const folder = dirname(file);
  const absolute = (path: string): string => resolve(folder, path);
  const { rootDir, outDir, declarationDir } = config.compilerOptions ?? {};
  const patterns = {
    ...(config.include && { include: config.include.map(asScript) }),
    ...(config.exclude && { exclude: config.exclude.map(asScript) }),
    ...(file.endsWith('jsconfig.json') && {
      compilerOptions: { allowJs: true, ...config.compilerOptions },
    }),
  };
  const matches = createFilesMatcher({ path: file, config: { ...config, ...patterns } });
  const aliases = createPathsMatcher({ path: file, config });
  return {
    file,
    folder,
    files: (config.files ?? []).map(absolute),
    included: (config.include ?? []).map((pattern) =>
      absolute(pattern.replace(/(^|\/)[^/]*[*?].*$/, '')),
    ),
    rootDir: rootDir && absolute(rootDir),
    outDirs: [outDir ?? [], declarationDir ?? []].flat().map(absolute),
    sees: (path) => !!matches(withSlashes(asScript(path))),
    aliasesOf: (specifier) => aliases?.(specifier) ?? [],
  };
}

/** The tsconfig files that a run has come across, with those that they refer to. */
export class Projects {
  readonly #byFile = new Map<string, Project>();
  readonly #byFolder = new Map<string, Project[]>();

  /** `watched` gets the folder of each file that is read. */
  constructor(private readonly watched: Set<string>) {}

  get all(): Project[] {
    return [...this.#byFile.values()];
  }

  /** The project of a folder's own tsconfig or jsconfig, followed by its references. */
  startingIn(folder: string): Project[] {
    let found = this.#byFolder.get(folder);
    if (!found) {
      const file = ['tsconfig.json', 'jsconfig.json']
        .map((name) => join(folder, name))
        .find(isFile);
      found = file ? this.#load(file, new Set()) : [];
      this.#byFolder.set(folder, found);
    }
    return found;
  }

  /** The projects of the nearest tsconfig at or above a folder. */
  around(folder: string): Project[] {
    const own = this.startingIn(folder);
    return own.length || dirname(folder) === folder ? own : this.around(dirname(folder));
  }

  #load(file: string, visited: Set<string>): Project[] {
    if (visited.has(file) || !isFile(file)) return [];
    visited.add(file);
    const config = parse(file, this.watched);
    try {
      if (!this.#byFile.has(file)) this.#byFile.set(file, projectOf(file, config));
    } catch (error) {
      throw unusable(file, error);
    }
    const referred = (config.references ?? []).flatMap(({ path }) => {
      const target = resolve(dirname(file), path);
      return this.#load(isFile(target) ? target : join(target, 'tsconfig.json'), visited);
    });
    return [this.#byFile.get(file)!, ...referred];
  }
}
