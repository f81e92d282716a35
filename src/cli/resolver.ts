// Finds the module that an import names, as the compiler does.
import fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { sourcesBehind, sourcesByConfig } from './built-files.js';
import { isFile, isWithin, readText, upFrom } from './files.js';
import { isSource } from './find-sources.js';
import type { Projects, Resolution } from './tsconfig.js';

/** The user's source file behind an import. */
export interface Resolved {
  file: string;
  /** Set if the compiler sees only the declarations that were built from it. */
  isBuilt: boolean;
}

/** Gives nothing for a dependency. */
export type Resolve = (specifier: string, from: string) => Resolved | undefined;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const ALIASES = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};

const USUAL: Resolution = {
  isNode: false,
  ignoresExports: false,
  conditions: [],
  suffixes: [''],
  rootDirs: [],
};

interface Manifest {
  type?: string;
  typesVersions?: Record<string, Record<string, string[]>>;
}

function manifestAt(file: string | undefined): Manifest {
  try {
    return Object(JSON.parse(readText(file!)));
  } catch {
    return {};
  }
}

/** Where a package's `typesVersions` sends a path in it. Any range but one with a ceiling is taken to match. */
function typesVersionsOf(specifier: string, folder: string): string[] {
  const [, name, path = 'index'] = /^((?:@[^/]+\/)?[^./#][^/]*)(?:\/(.+))?$/.exec(specifier) ?? [];
  const top =
    name &&
    upFrom(folder)
      .map((each) => join(each, 'node_modules', name))
      .find((each) => isFile(join(each, 'package.json')));
  const versions = Object.entries(
    (top && manifestAt(join(top, 'package.json')).typesVersions) || {},
  );
  const [, patterns] = versions.find(([range]) => !range.includes('<')) ?? [];
  return Object.entries(patterns ?? {}).flatMap(([pattern, targets]) => {
    const [start, end] = pattern.split('*') as [string, string?];
    if (end === undefined ? path !== start : !path.startsWith(start) || !path.endsWith(end))
      return [];
    const part = path.slice(start.length, path.length - (end?.length ?? 0));
    return [targets].flat().map((target) =>
      join(
        fs.realpathSync(top!),
        String(target).replace('*', () => part),
      ),
    );
  });
}

/** Under `rootDirs`, the same path in each of the other folders. */
function mergedPathsOf(path: string, { rootDirs }: Resolution): string[] {
  const own = rootDirs
    .filter((root) => isWithin(root, path))
    .sort((a, b) => b.length - a.length)[0];
  return own ? rootDirs.map((root) => join(root, relative(own, path))) : [];
}

const isOwn = (file: string): boolean => !file.includes(`${sep}node_modules${sep}`);

/** A resolver for one run. */
export function createResolver(projects: Projects): Resolve {
  const fileSystem = new enhancedResolve.CachedInputFileSystem(fs as never, Infinity);
  const resolvers = new Map<string, enhancedResolve.Resolver>();
  const resolved = new Map<string, Resolved | undefined>();

  function resolverFor(
    { ignoresExports, conditions, suffixes }: Resolution,
    usual: string[],
  ): enhancedResolve.Resolver {
    const key = JSON.stringify([ignoresExports, conditions, suffixes, usual]);
    const suffixed = (extensions: string[]): string[] =>
      extensions.flatMap((extension) => suffixes.map((suffix) => suffix + extension));
    if (!resolvers.has(key)) {
      const resolver = enhancedResolve.ResolverFactory.createResolver({
        fileSystem,
        useSyncFileSystemCalls: true,
        conditionNames: ['types', ...conditions, ...usual],
        ...(ignoresExports && { exportsFields: [] }),
        mainFields: ['typings', 'types', 'main'],
        extensions: suffixed(EXTENSIONS),
        extensionAlias: Object.fromEntries(
          Object.entries(ALIASES).map(([written, found]) => [written, suffixed(found)]),
        ),
      });
      resolvers.set(key, resolver);
    }
    return resolvers.get(key)!;
  }

  /** `tried` gets the files that were looked for in vain. */
  function attempt(
    resolver: enhancedResolve.Resolver,
    request: string,
    folder: string,
    tried?: Set<string>,
  ): string[] {
    let found: string[] = [];
    resolver.resolve(
      {},
      folder,
      request,
      { ...(tried && { missingDependencies: tried }) },
      (_, path) => {
        if (path) found = [path.replaceAll('\0#', '#')];
      },
    );
    return found;
  }

  function conditionsFor(from: string, { isNode }: Resolution): string[] {
    const manifest = (): Manifest =>
      manifestAt(
        upFrom(dirname(from))
          .map((each) => join(each, 'package.json'))
          .find(isFile),
      );
    const isCommonJs =
      /\.c[jt]s$/.test(from) || (isNode && !/\.m[jt]s$/.test(from) && manifest().type !== 'module');
    return [isCommonJs ? 'require' : 'import', ...(isNode ? ['node'] : [])];
  }

  // A file that is not built yet was looked for through a link, or under its name in `node_modules`.
  function realPathOf(path: string): string {
    const nearest = upFrom(path).find((each) => fs.existsSync(each))!;
    return join(fs.realpathSync(nearest), relative(nearest, path));
  }

  function find(specifier: string, from: string): Resolved | undefined {
    const folder = dirname(from);
    const around = projects.around(folder);
    const { resolution = USUAL } = around.find(({ sees }) => sees(from)) ?? around[0] ?? {};
    const isRelative = specifier.startsWith('.');
    const requests = isRelative
      ? [specifier, ...mergedPathsOf(join(folder, specifier), resolution)]
      : [...around.flatMap((each) => each.aliasesOf(specifier)), specifier];
    const exact = resolverFor(resolution, isRelative ? [] : conditionsFor(from, resolution));
    const lenient = resolverFor({ ...resolution, ignoresExports: false }, [
      'import',
      'require',
      'node',
    ]);
    const tried = new Set<string>();
    const search = (resolver: enhancedResolve.Resolver): string[] =>
      requests.flatMap((request) => attempt(resolver, request, folder, tried));
    const exactly = search(exact);
    const found = exactly.length || isRelative ? exactly : search(lenient);
    const sourceAmong = (paths: string[]): string | undefined =>
      paths
        .flatMap((path) => attempt(exact, path, folder))
        .find((file) => isSource(file) && isOwn(file));

    // A project's own `imports` and name may lead to a built file, which stands for its source and may not be there.
    const own = isRelative
      ? undefined
      : sourceAmong([...found, ...tried].flatMap((path) => sourcesByConfig(path, around)));
    const [file] = own ? [own] : found;
    if (file && !isOwn(file)) return undefined;
    if (file && isSource(file)) return { file, isBuilt: false };
    const missing = (): string[] =>
      [...tried].filter((path) => /\.[cm]?[jt]s$/.test(path)).map(realPathOf);
    const built = file
      ? [file]
      : isRelative
        ? []
        : [...typesVersionsOf(specifier, folder), ...missing()].filter(isOwn);
    const source = sourceAmong(built.flatMap((path) => sourcesBehind(path, projects)));
    return source === undefined ? undefined : { file: source, isBuilt: true };
  }

  return (specifier, from) => {
    const key = `${dirname(from)}\0${/\.[cm]?(?=\w+$)/.exec(from)}\0${specifier}`;
    if (!resolved.has(key)) resolved.set(key, find(specifier, from));
    return resolved.get(key);
  };
}
