// From a file that a compiler or a bundler has written, or will write, back to its source.
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isFile, isWithin, readText, upFrom } from './files.js';
import { BUILD_OUTPUT } from './find-sources.js';
import type { Project, Projects } from './tsconfig.js';

const asScript = (path: string): string => path.replace(/\.d\.([cm]?)ts$/, '.$1js');

/** Where the source of a built file may be, by the `outDir` of the projects around it. */
export const sourcesByConfig = (built: string, around: Project[]): string[] =>
  around.flatMap(({ outDirs, rootDir, folder, included }) =>
    outDirs
      .filter((outDir) => isWithin(outDir, built))
      .flatMap((outDir) =>
        (rootDir ? [rootDir] : [folder, ...included]).map((source) =>
          join(source, asScript(built.slice(outDir.length))),
        ),
      ),
  );

/** The one source that a declaration map names. */
function sourcesByMap(built: string): string[] {
  try {
    const { sources, sourceRoot = '' } = JSON.parse(readText(`${built}.map`));
    return sources.length === 1 ? [resolve(dirname(built), sourceRoot, sources[0])] : [];
  } catch {
    return [];
  }
}

/** Where the code behind a package's built file may be. The last guesses are the built script, and the same path in `src`. */
export function sourcesBehind(built: string, projects: Projects): string[] {
  const top = upFrom(dirname(built)).find(
    (folder) => isFile(join(folder, 'package.json')) && !BUILD_OUTPUT.test(basename(folder)),
  );
  const [, ...below] = top ? relative(top, built).split(sep) : [];
  const inSource = below.map((_, at) =>
    join(top!, 'src', ...below.slice(at)).replace(/(\.d)?\.[cm]?[jt]s$/, '.js'),
  );
  return [
    ...sourcesByMap(built),
    ...sourcesByConfig(built, projects.around(dirname(built))),
    asScript(built),
    ...inSource,
  ];
}
