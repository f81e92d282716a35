import fs from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import {
  isFileIncluded,
  resolveExtendsChain,
  resolvePathAlias,
  type TsconfigJson,
  type TsconfigResult,
} from 'get-tsconfig';
import { COMPONENT } from './component.js';
import { CommandError, isFile, withSlashes } from './files.js';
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
  /** The options that bear on finding a module. */
  resolution: Resolution;
  /** Whether the compiler picks a file up without an import. */
  sees(file: string): boolean;
  /** Where `paths` and `baseUrl` send an import. */
  aliasesOf(specifier: string): string[];
}

export interface Resolution {
  /** Whether `module` or `moduleResolution` is one of Node's, so that a file's format picks its condition. */
  isNode: boolean;
  ignoresExports: boolean;
  conditions: string[];
  suffixes: string[];
  rootDirs: string[];
}

function resolutionOf(
  options: TsconfigJson['compilerOptions'] = {},
  absolute: (path: string) => string,
): Resolution {
  const mode = `${options.moduleResolution ?? options.module}`.toLowerCase();
  return {
    isNode: /^node(next|1[6-9]|[2-9]\d)/.test(mode),
    ignoresExports:
      /^(node|node10|classic)$/.test(mode) || options.resolvePackageJsonExports === false,
    conditions: [...(options.customConditions ?? [])],
    suffixes: options.moduleSuffixes?.length ? [...options.moduleSuffixes] : [''],
    rootDirs: (options.rootDirs ?? []).map(absolute),
  };
}

const PACKAGE_BASES = {
  fileSystem: { ...fs, readJsonSync: parseJsonc } as never,
  conditionNames: ['require', 'types', 'node'],
  mainFields: ['tsconfig'],
  mainFiles: ['tsconfig'],
  extensions: ['.json'],
};

/** The file that an entry of `extends` names, if it is there. */
function findBase(name: string, folder: string): string | undefined {
  if (/^\.\.?($|[\\/])/.test(name) || isAbsolute(name)) {
    const path = resolve(folder, name.replaceAll('\\', '/'));
    return (/^\.+$/.test(name) ? [join(path, 'tsconfig.json')] : [path, `${path}.json`]).find(
      isFile,
    );
  }
  try {
    const found = enhancedResolve.create.sync(PACKAGE_BASES)(folder, name);
    return found ? found.replaceAll('\0#', '#') : undefined;
  } catch {
    return undefined;
  }
}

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
  const { rootDir, outDir, declarationDir } = config.compilerOptions ?? {};
  const patterns = {
    ...(config.include && { include: config.include.map(asScript) }),
    ...(config.exclude && { exclude: config.exclude.map(asScript) }),
    ...(file.endsWith('jsconfig.json') && {
      compilerOptions: { allowJs: true, ...config.compilerOptions },
    }),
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
    resolution: resolutionOf(config.compilerOptions, absolute),
    sees: (path) => isFileIncluded(forScripts, withSlashes(asScript(path))),
    aliasesOf: (specifier) => resolvePathAlias(merged, specifier),
  };
}

/** The tsconfig files that a run has come across, with those that they refer to. */
export class Projects {
  readonly #configs = new Map<string, TsconfigJson>();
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
      .flatMap((name) => findBase(String(name), dirname(file)) ?? [])
      .filter((base) => !line.includes(base) && isWellFormed(base, this.#read(base)));
    return [
      { path: withSlashes(file), config: { ...config, extends: bases.map(withSlashes) } },
      ...bases.flatMap((base) => this.#withBases(base, line)),
    ];
  }

  // Each run makes its own `Projects`, so watch mode never gets an old answer.
  #read(file: string): TsconfigJson {
    const path = resolve(file);
    this.watched.add(dirname(path));
    if (!this.#configs.has(path)) this.#configs.set(path, Object(parseJsonc(path)) as TsconfigJson);
    return this.#configs.get(path)!;
  }
}
