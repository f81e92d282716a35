import fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { isWithin } from './files.js';
import { isSource } from './find-sources.js';
import type { Project, Projects } from './tsconfig.js';

/** Gives the user's source file that an import names; `undefined` for a dependency. */
export type Resolve = (specifier: string, from: string) => string | undefined;

const OPTIONS = {
  useSyncFileSystemCalls: true,
  conditionNames: ['types', 'import', 'require', 'node'],
  mainFields: ['types', 'main'],
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
};

/** A resolver for one run. It follows the compiler's rules. */
export function createResolver(projects: Projects): Resolve {
  const fileSystem = new enhancedResolve.CachedInputFileSystem(fs as never, Infinity);
  const resolver = enhancedResolve.ResolverFactory.createResolver({ ...OPTIONS, fileSystem });
  const resolved = new Map<string, string | undefined>();

  function attempt(request: string, folder: string, missingDependencies?: Set<string>): string[] {
    let found: string[] = [];
    resolver.resolve(
      {},
      folder,
      request,
      { ...(missingDependencies && { missingDependencies }) },
      (_, path) => {
        if (path) found = [path.replaceAll('\0#', '#')];
      },
    );
    return found;
  }

  // A package's `imports` may name the built file, which stands for its source and may not be there.
  function sourcesBehind(built: string, around: Project[]): string[] {
    return around.flatMap(({ outDirs, rootDir, folder, included }) =>
      outDirs
        .filter((outDir) => isWithin(outDir, built))
        .flatMap((outDir) =>
          (rootDir ? [rootDir] : [folder, ...included]).map((source) =>
            join(source, built.slice(outDir.length).replace(/\.d\.([cm]?)ts$/, '.$1js')),
          ),
        ),
    );
  }

  function find(specifier: string, folder: string): string | undefined {
    const around = projects.around(folder);
    const aliased = specifier.startsWith('.')
      ? []
      : around.flatMap((each) => each.aliasesOf(specifier));
    const tried = new Set<string>();
    const found = [...aliased, specifier].flatMap((request) => attempt(request, folder, tried));
    const built = specifier.startsWith('#') ? [...found, ...tried] : [];
    const sources = built.flatMap((path) => sourcesBehind(path, around));
    const [file] = [...sources.flatMap((path) => attempt(path, folder)), ...found];
    return file && isSource(file) && !file.includes(`${sep}node_modules${sep}`) ? file : undefined;
  }

  return (specifier, from) => {
    const key = `${dirname(from)}\0${specifier}`;
    if (!resolved.has(key)) resolved.set(key, find(specifier, dirname(from)));
    return resolved.get(key);
  };
}
