import { dirname, join, resolve } from 'node:path';
import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigJsonResolved,
} from 'get-tsconfig';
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
  /** The files or folders of the projects that it refers to. */
  references: string[];
  /** Whether the compiler picks a file up without an import. */
  sees(file: string): boolean;
  /** Where `paths` and `baseUrl` send an import. */
  aliasesOf(specifier: string): string[];
}

/** Gives one file's own settings, without those of its bases. */
type ReadConfig = (file: string) => TsConfigJson;

/**
 * get-tsconfig asks its cache for each file before it reads one. This one answers for it, so that any
 * encoding is read, a syntax error has a line, and some bases are passed over.
 */
class ConfigFiles extends Map<string, string> {
  readonly skipped = new Set<string>();
  readonly bases: string[] = [];

  constructor(private readonly read: ReadConfig) {
    super();
  }

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.+):utf8$/s.exec(key)?.[1];
    if (!file) return super.get(key);
    const config = this.read(file);
    const bases = [config.extends ?? []].flat().filter((base) => !this.skipped.has(base));
    this.bases.push(...bases);
    return JSON.stringify({ ...config, extends: bases.length ? bases : undefined });
  }
}

// A framework's base config may not be generated yet, and the command has to work without it.
function parse(file: string, read: ReadConfig): TsConfigJsonResolved {
  const files = new ConfigFiles(read);
  for (;;) {
    try {
      return parseTsconfig(file, files);
    } catch (error) {
      const { message } = error as Error;
      const unread = /^Cannot resolve tsconfig at path: (.+)$/s.exec(message)?.[1];
      // get-tsconfig hides why it could not read a file, so this throws the reason again.
      if (unread) read(unread);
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
    references: (config.references ?? []).map(({ path }) => absolute(path)),
    sees: (path) => !!matches(withSlashes(asScript(path))),
    aliasesOf: (specifier) => aliases?.(specifier) ?? [],
  };
}

/** The tsconfig files that a run has come across, with those that they refer to. */
export class Projects {
  readonly #configs = new Map<string, TsConfigJson>();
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
    const config = parse(file, (each) => this.#read(each));
    try {
      const project = projectOf(file, config);
      this.#byFile.set(file, project);
      return project;
    } catch (error) {
      throw unusable(file, error);
    }
  }

  // Each run makes its own `Projects`, so watch mode never gets an old answer.
  #read(file: string): TsConfigJson {
    const path = resolve(file);
    this.watched.add(dirname(path));
    if (!this.#configs.has(path)) this.#configs.set(path, Object(parseJsonc(path)) as TsConfigJson);
    return this.#configs.get(path)!;
  }
}
