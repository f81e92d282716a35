import { statSync, type Stats } from 'node:fs';
import { dirname, join, sep } from 'node:path';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A path that runs through a file, or through a loop of links.
    return undefined;
  }
}

export const isFile = (path: string): boolean => !!statOf(path)?.isFile();

export const isFolder = (path: string): boolean => !!statOf(path)?.isDirectory();

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** A folder and those above it, nearest first. */
export const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];

/** Whether a project or a package starts in this folder. */
export const isRoot = (folder: string): boolean =>
  ['tsconfig.json', 'jsconfig.json', 'package.json'].some((name) => isFile(join(folder, name)));
