import { dirname, join, resolve } from 'node:path';
import {
  isFileIncluded,
  resolveExtendsChain,
  resolvePathAlias,
  type TsconfigJson,
  type TsconfigResult,
} from 'get-tsconfig';
import { COMPONENT } from './component.js';
import { CommandError, isFile, upFrom, withSlashes } from './files.js';
import { lookUp, type Pass, type Search } from './lookup.js';
import { manifestIn } from './manifest.js';
import { parseJsonc } from './parse-source.js';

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
  /** The files or folders of the projects that it refers to. */
  references: string[];
  rootDirs: string[];
  conditions: string[];
  suffixes: string[];
  options: TsconfigJson.CompilerOptions;
  /** The version of the compiler that is installed for it. */
  version: string;
  /** Whether the compiler picks a file up without an import. */
  sees(file: string): boolean;
  /** Where `paths` and `baseUrl` send an import. */
  aliasesOf(specifier: string): string[];
}

/** The compiler's version, where none is installed. */
export const NEWEST = '7.0.0';

const CONFIGS: Pass = {
  named: (path) => [path],
  implied: ['.json'],
  fields: ['tsconfig'],
  index: 'tsconfig',
};

/** How the compiler looks for an entry of `extends`. */
const BASES: Search = {
  names: ['require', 'types', 'node'],
  version: NEWEST,
  passes: [CONFIGS],
  direct: CONFIGS,
  readsExports: true,
};

const compilerVersionIn = (folder: string): string =>
  upFrom(folder)
    .map((each) => manifestIn(join(each, 'node_modules', 'typescript')).version)
    .find((version) => typeof version === 'string') ?? NEWEST;

function isWellFormed(path: string, config: TsconfigJson): boolean {
  try {
    return !!resolveExtendsChain([{ path, config: { ...config, extends: [] } }]);
  } catch {
    return false;
  }
}

const unusable = (file: string, error: unknown): CommandError =>
  new CommandError(
    `${file}: ${(error as Error).message.replace(/[.?]$/, '')}. Nothing was written.`,
  );

// The matcher knows only the compiler's own extensions.
const asScript = (path: string): string => (COMPONENT.test(path) ? `${path}.ts` : path);

function projectOf(file: string, merged: TsconfigResult): Project {
  const { config } = merged;
  const folder = dirname(file);
  const absolute = (path: string): string => resolve(folder, path);
  const options = config.compilerOptions ?? {};
  const { rootDir, rootDirs, outDir, declarationDir } = options;
  const patterns = {
    ...(config.include && { include: config.include.map(asScript) }),
    ...(config.exclude && { exclude: config.exclude.map(asScript) }),
    ...(file.endsWith('jsconfig.json') && { compilerOptions: { allowJs: true, ...options } }),
  };
  const forScripts = { ...merged, config: { ...config, ...patterns } };
  return {
    file,
    folder,
    files: (config.files ?? []).map(absolute),
    included: (config.include ?? []).map((pattern) =>
      absolute(pattern.replace(/(^|\/)[^/]*[*?].*$/, '')),
    ),
    rootDir: rootDir && absolute(rootDir),
    outDirs: [outDir ?? [], declarationDir ?? []].flat().map(absolute),
    references: (config.references ?? []).map(({ path }) => absolute(path)),
    rootDirs: (rootDirs ?? []).map(absolute),
    conditions: [...(options.customConditions ?? [])],
    suffixes: [...(options.moduleSuffixes ?? [])],
    options,
    version: compilerVersionIn(folder),
    sees: (path) => isFileIncluded(forScripts, withSlashes(asScript(path))),
    aliasesOf: (specifier) => resolvePathAlias(merged, specifier),
  };
}

/** The tsconfig files that one run has come across, with those that they refer to. */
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
    const project = this.#byFile.get(file) ?? this.#add(file);
    const referred = project.references.flatMap((target) =>
      this.#load(isFile(target) ? target : join(target, 'tsconfig.json'), visited),
    );
    return [project, ...referred];
  }

  #add(file: string): Project {
    try {
      const project = projectOf(file, resolveExtendsChain(this.#withBases(file, [])));
      // A wrong pattern shows only at its first use.
      project.sees(file);
      project.aliasesOf('fieldchain');
      this.#byFile.set(file, project);
      return project;
    } catch (error) {
      throw error instanceof CommandError ? error : unusable(file, error);
    }
  }

  /**
   * A config, followed by all that it extends. A base that is missing, circular or malformed is passed
   * over, since a framework may not have generated it yet.
   */
  #withBases(file: string, extenders: string[]): TsconfigResult<TsconfigJson>[] {
    const config = this.#read(file);
    const line = [...extenders, file];
    const bases = [config.extends ?? []]
      .flat()
      .flatMap((name) => lookUp(String(name).replaceAll('\\', '/'), file, BASES).find(isFile) ?? [])
      .filter((base) => !line.includes(base) && isWellFormed(base, this.#read(base)));
    return [
      { path: withSlashes(file), config: { ...config, extends: bases.map(withSlashes) } },
      ...bases.flatMap((base) => this.#withBases(base, line)),
    ];
  }

  #read(file: string): TsconfigJson {
    this.watched.add(dirname(file));
    return Object(parseJsonc(file));
  }
}
