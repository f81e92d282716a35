import { readFileSync, statSync, type Stats } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** A failure that the user can fix; it is printed without a stack. */
export class CommandError extends Error {}

/** Reads a UTF-8 or UTF-16 file, without its byte-order mark and with `\n` line ends. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const [first, second] = bytes;
  // Source starts with an ASCII character, so UTF-16 shows even without a mark.
  const isLittle = (first === 0xff && second === 0xfe) || (!!first && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && !!second);
  const units = bytes.subarray(0, bytes.length & ~1);
  const text =
    isLittle || isBig ? (isBig ? units.swap16() : units).toString('utf16le') : bytes.toString();
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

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
