// What a package.json says about the paths in its package.
import { dirname, join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { isFile, upFrom } from './files.js';
import { parseJsonc } from './parse-source.js';

/** Any of its values may be malformed. */
export type Manifest = Record<string, unknown>;

/** What chooses among a package's targets. */
export interface Conditions {
  names: string[];
  /** The compiler's version. */
  version: string;
}

/** As for the compiler, it may have comments, and one that is missing or does not parse is empty. */
export function manifestIn(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return isFile(file) ? Object(parseJsonc(file)) : {};
  } catch {
    return {};
  }
}

/** The folder of the package that a file belongs to; its own if there is none. */
export const packageOf = (file: string): string =>
  upFrom(dirname(file)).find((each) => isFile(join(each, 'package.json'))) ?? dirname(file);

// Unlike Node, the compiler goes on to the next target when a file is missing, so all that apply are kept.
function targetsIn(value: unknown, conditions: Conditions): string[] {
  if (typeof value === 'string') return [value];
  const applies = (key: string): boolean =>
    Array.isArray(value) ||
    key === 'default' ||
    conditions.names.includes(key) ||
    (key.startsWith('types@') && satisfies(conditions.version, key.slice('types@'.length)));
  return Object.entries(value ?? {}).flatMap(([key, each]) =>
    applies(key) ? targetsIn(each, conditions) : [],
  );
}

/** A star, or the end of a folder's name, stands for the rest of a path. */
const WILDCARD = /\*|(?<=\/)$/g;

/** Where the most specific key of a map such as `imports` sends a path, best first. */
export function mapped(map: unknown, path: string, conditions: Conditions): string[] {
  const entries = Object.entries(map ?? {});
  const exact = entries.find(([key]) => key === path);
  if (exact) return targetsIn(exact[1], conditions);
  const [best] = entries
    .flatMap(([key, value]) => {
      const [start, end] = key.replace(WILDCARD, '*').split('*') as [string, string?];
      const rest = path.slice(start.length);
      return end !== undefined && path.startsWith(start) && rest.endsWith(end)
        ? { start, value, rest: rest.slice(0, rest.length - end.length) }
        : [];
    })
    .sort((a, b) => b.start.length - a.start.length || a.rest.length - b.rest.length);
  return targetsIn(best?.value, conditions).map((each) => each.replace(WILDCARD, () => best!.rest));
}

/** Where `exports` sends a path in a package. The package itself has the empty path. */
export function exported({ exports }: Manifest, path: string, conditions: Conditions): string[] {
  const hasPaths = Object.keys(Object(exports)).some((key) => key.startsWith('.'));
  return mapped(hasPaths ? exports : { '.': exports }, path ? `./${path}` : '.', conditions);
}

/** Where `typesVersions` sends a path in a package. One that it does not mention stays. */
export function versioned(manifest: Manifest, path: string, conditions: Conditions): string[] {
  const ranges = Object.entries(manifest.typesVersions ?? {});
  const [, map] = ranges.find(([range]) => satisfies(conditions.version, range)) ?? [];
  const targets = mapped(map, path, conditions);
  return targets.length ? targets : [path];
}
