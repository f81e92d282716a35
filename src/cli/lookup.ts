// The paths at which the compiler looks for a module, in its order. Resolvers that follow Node stop at
// the first target of `exports`, and do not tell where a file that is not built yet would be.
import { realpathSync } from 'node:fs';
import { isAbsolute, join, posix, resolve } from 'node:path';
import { isFolder, upFrom } from './files.js';
import { exported, manifestIn, mapped, packageOf, versioned, type Conditions } from './manifest.js';

/** What one pass over the places looks for. */
export interface Pass {
  /** The files that a path stands for, if its extension is written. */
  named(path: string): string[];
  /** The extensions that a path may leave out. */
  implied: string[];
  /** The keys of package.json that name a folder's main file. */
  fields: string[];
  index: string;
}

/** How an import is looked for. */
export interface Search extends Conditions {
  /** The passes over packages. */
  passes: Pass[];
  /** The one pass over a path, or a target of `imports`. */
  direct: Pass;
  readsExports: boolean;
  /** Set where Node's ES modules allow no folder, and no path without its extension. */
  isStrict?: boolean;
}

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]s(x?)$/;
const USUAL = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const ALIKE: Record<string, string[]> = {
  x: ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
  m: ['.mts', '.d.mts', '.mjs'],
  c: ['.cts', '.d.cts', '.cjs'],
};

/** A path with each extension that the compiler tries in place of its own. */
export function alike(path: string): string[] {
  const [written, format, jsx] = EXTENSION.exec(path) ?? [];
  const extensions = written ? (ALIKE[format || jsx!] ?? USUAL) : [];
  return extensions.map((extension) => path.slice(0, -written!.length) + extension);
}

function compilerPass(sought: RegExp, fields: string[]): Pass {
  const isSought = (path: string): boolean => sought.test(path);
  const named = (path: string): string[] =>
    /\.[cm]?tsx?$/.test(path) && isSought(path) ? [path] : alike(path).filter(isSought);
  return { named, implied: USUAL.filter(isSought), fields, index: 'index' };
}

export const ANY = compilerPass(/[jt]sx?$/, ['typings', 'types', 'main']);
export const TYPED = compilerPass(/tsx?$/, ANY.fields);
export const UNTYPED = compilerPass(/jsx?$/, ['main']);

// In a path, though not in `exports`, one of TypeScript's extensions may stand for another.
const filesAt = (path: string, { named, implied }: Pass): string[] => [
  ...[path, ...alike(path)].flatMap(named),
  ...implied.map((extension) => path + extension),
];

function mainFilesIn(folder: string, pass: Pass, search: Search): string[] {
  const manifest = manifestIn(folder);
  const main = String(pass.fields.map((field) => manifest[field]).find(Boolean) ?? pass.index);
  const paths = versioned(manifest, posix.normalize(main), search);
  const withIndexes = [...paths.flatMap((path) => [path, join(path, pass.index)]), pass.index];
  return withIndexes.flatMap((path) => filesAt(join(folder, path), pass));
}

/** A path as a file, and then as a folder. */
export function atPath(path: string, pass: Pass, search: Search): string[] {
  if (search.isStrict) return filesAt(path, { ...pass, implied: [] });
  return [...(path.endsWith('/') ? [] : filesAt(path, pass)), ...mainFilesIn(path, pass, search)];
}

function inPackages(specifier: string, from: string, search: Search): string[] {
  const [, name = '', path = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(specifier) ?? [];
  const own = packageOf(from);
  const { name: ownName, exports } = manifestIn(own);
  const installed = upFrom(from)
    .map((each) => join(each, 'node_modules', name))
    .filter(isFolder)
    .map((each) => realpathSync(each));

  function inPackage(folder: string, pass: Pass): string[] {
    const manifest = manifestIn(folder);
    if (manifest.exports && search.readsExports)
      return exported(manifest, path, search).flatMap((each) => pass.named(join(folder, each)));
    if (!path) return mainFilesIn(folder, pass, search);
    return versioned(manifest, path, search).flatMap((to) =>
      atPath(join(folder, to), pass, search),
    );
  }

  const isOwn = ownName === name && exports && search.readsExports;
  return (isOwn ? [[own], installed] : [installed]).flatMap((folders) =>
    search.passes.flatMap((pass) => folders.flatMap((folder) => inPackage(folder, pass))),
  );
}

export const isPath = (specifier: string): boolean =>
  /^\.\.?($|[\\/])/.test(specifier) || isAbsolute(specifier);

/** Where a specifier in a file may lead, leaving aside a tsconfig's aliases. */
export function lookUp(specifier: string, from: string, search: Search): string[] {
  if (isPath(specifier)) {
    const ending = /(^|\/)\.{0,2}$/.test(specifier) ? '/' : '';
    return atPath(resolve(from, '..', specifier) + ending, search.direct, search);
  }
  if (!specifier.startsWith('#')) return inPackages(specifier, from, search);
  const own = packageOf(from);
  return mapped(manifestIn(own).imports, specifier, search).flatMap((target) =>
    isPath(target) ? search.direct.named(join(own, target)) : inPackages(target, from, search),
  );
}
