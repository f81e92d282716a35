// Finds the source that an import names: the compiler's answer, or what that was built from.
import { realpathSync } from 'node:fs';
import { dirname, extname, join, relative, sep } from 'node:path';
import { sourcesBehind, sourcesByConfig } from './built-files.js';
import { isFile, isWithin } from './files.js';
import { isSource } from './find-sources.js';
import { alike, ANY, atPath, isPath, lookUp, TYPED, UNTYPED } from './lookup.js';
import type { Pass, Search } from './lookup.js';
import { manifestIn, packageOf } from './manifest.js';
import type { Import } from './reference.js';
import { NEWEST, type Project, type Projects } from './tsconfig.js';

/** The user's source file behind an import. */
export interface Resolved {
  file: string;
  /** Set if the compiler sees only the declarations that were built from it. */
  isBuilt: boolean;
}

/** What a bundler or Node may find where the compiler finds nothing, such as a component. */
const BUNDLED: Pass = {
  ...UNTYPED,
  named: (path) => [path, ...ANY.implied.map((extension) => path + extension)].filter(isSource),
  implied: ['.mts', '.mjs', '.cts', '.cjs'],
};

function isRequired({ syntax }: Import, from: string, module: string): boolean {
  const isNode = module.startsWith('node');
  if (syntax === 'require') return true;
  if (syntax === 'dynamic' && (isNode || module === 'preserve')) return false;
  if (/\.[cm][jt]s$/.test(from)) return extname(from).startsWith('.c');
  return isNode ? manifestIn(packageOf(from)).type !== 'module' : module === 'commonjs';
}

/** The compiler's searches, and then those for code that it does not check. */
function searchesFor(imported: Import, from: string, project: Project | undefined): Search[] {
  const { options = {}, conditions = [], version = NEWEST } = project ?? {};
  const { module = '', moduleResolution } = options;
  const names = ['types', ...conditions];
  const format = isRequired(imported, from, module) ? 'require' : 'import';
  const isNode = /^node(1[6-9]|next)/.test(moduleResolution ?? '');
  const usual = { version, passes: [TYPED, UNTYPED], direct: ANY, readsExports: true };
  const lenient = { ...usual, names: [...names, 'import', 'require', 'node'] };
  const exact = {
    ...usual,
    names: [...names, format, ...(isNode ? ['node'] : [])],
    readsExports: options.resolvePackageJsonExports !== false,
    isStrict: isNode && format === 'import',
  };
  const only = (pass: Pass): Search => ({ ...lenient, passes: [pass], direct: pass });
  const isNode10 = moduleResolution ? moduleResolution === 'node10' : parseInt(version) < 6;
  const node10 = [TYPED, UNTYPED].map((pass) => ({ ...only(pass), readsExports: false }));
  return [...(isNode10 ? node10 : [exact]), lenient, only(BUNDLED)];
}

/** Under `rootDirs`, a path and the same in each of the other folders. */
function mergedPathsOf(path: string, rootDirs: string[]): string[] {
  const [own] = rootDirs.filter((root) => isWithin(root, path)).sort((a, b) => b.length - a.length);
  return own ? [own, ...rootDirs].map((root) => join(root, relative(own, path))) : [];
}

const isOwn = (file: string): boolean => !file.includes(`${sep}node_modules${sep}`);

const sourceAmong = (paths: string[]): string | undefined =>
  paths
    .flatMap((path) => [...alike(path), path])
    .find((file) => isSource(file) && isOwn(file) && isFile(file));

/** Gives nothing for a dependency. */
export function resolveImport(
  imported: Import,
  from: string,
  projects: Projects,
): Resolved | undefined {
  const { module } = imported;
  const around = projects.around(dirname(from));
  const project = around.find(({ sees }) => sees(from)) ?? around[0];
  const aliases = isPath(module)
    ? mergedPathsOf(join(dirname(from), module), project?.rootDirs ?? [])
    : [...new Set([project, ...around])].flatMap((each) => each?.aliasesOf(module) ?? []);
  const suffixes = project?.suffixes.length ? project.suffixes : [''];
  const missing = new Set<string>();

  function builtFrom(paths: string[]): Resolved | undefined {
    const file = sourceAmong(paths.filter(isOwn).flatMap((path) => sourcesBehind(path, projects)));
    return file === undefined ? undefined : { file, isBuilt: true };
  }

  for (const search of searchesFor(imported, from, project)) {
    const paths = [
      ...aliases.flatMap((path) => atPath(path, search.direct, search)),
      ...lookUp(module, from, search),
    ].flatMap((path) => suffixes.map((suffix) => path.replace(/(\.d)?\.\w+$/, `${suffix}$&`)));
    for (const path of new Set(paths)) {
      // A project's own `imports` and name may lead to a built file, which stands for its source.
      const own = isPath(module) ? undefined : sourceAmong(sourcesByConfig(path, around));
      if (own || isFile(path)) {
        const file = realpathSync(own ?? path);
        return isSource(file) && isOwn(file) ? { file, isBuilt: false } : builtFrom([file]);
      }
      if (/\.(d\.[cm]?ts|[cm]?js)$/.test(path)) missing.add(path);
    }
  }
  // A package may not be built yet.
  return isPath(module) ? undefined : builtFrom([...missing]);
}
