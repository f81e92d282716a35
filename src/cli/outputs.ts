// Which declaration files there are, and which sources each one is for.
import { dirname, join, relative } from 'node:path';
import { isFile, isFolder, isWithin, withSlashes } from './files.js';
import { manifestIn, packageOf } from './manifest.js';
import type { Project, Projects } from './tsconfig.js';

const OUTPUT_NAME = 'fieldchain-env.d.ts';

/** One declaration file. */
export interface Output {
  file: string;
  sources: string[];
  /** A project that needs it and does not see it. */
  unseenBy: Project | undefined;
}

/** Where a project's file already is, or else the first place that the project sees. */
function placeIn(project: Project | undefined, root: string): string | undefined {
  const inside = (folders: string[]): string[] =>
    folders.filter(isFolder).map((folder) => join(folder, OUTPUT_NAME));
  const usual = inside([join(root, 'src'), root]);
  if (!project) return usual.find(isFile) ?? usual[0];
  const { rootDir, folder, included, files } = project;
  const seen = [
    ...files.filter((file) => file.endsWith(OUTPUT_NAME)),
    ...inside([rootDir ?? [], join(folder, 'src'), included, folder].flat()),
    ...usual.filter(isFile),
  ].filter(project.sees);
  return seen.find(isFile) ?? seen[0];
}

/** The sources of each project. One that no project includes goes to the largest around it. */
function membersOf(files: string[], projects: Projects): Map<Project | undefined, string[]> {
  const members = new Map<Project | undefined, string[]>();
  const add = (project: Project | undefined, file: string): unknown =>
    members.get(project)?.push(file) ?? members.set(project, [file]);
  const { all } = projects;
  const strays = files.filter((file) => {
    const owners = all.filter((project) => project.sees(file));
    for (const owner of owners) add(owner, file);
    return !owners.length;
  });
  const sizes = new Map(all.map((project) => [project, members.get(project)?.length ?? 0]));
  for (const file of strays) {
    const around = projects.around(dirname(file)).filter(({ folder }) => isWithin(folder, file));
    add(around.sort((a, b) => sizes.get(b)! - sizes.get(a)!)[0], file);
  }
  return members;
}

/** A declaration file for each project. Projects that see the same place share one. */
export function chooseOutputs(root: string, files: string[], projects: Projects): Output[] {
  const outputs = new Map<string, Output>();
  const members = membersOf(files, projects);
  if (!members.size) members.set(projects.startingIn(root)[0], []);
  for (const [project, sources] of members) {
    const place = placeIn(project, root);
    const file = place ?? join(project!.folder, OUTPUT_NAME);
    const shared = outputs.get(file);
    outputs.set(file, {
      file,
      sources: [...new Set([...(shared?.sources ?? []), ...sources])],
      unseenBy: place ? shared?.unseenBy : project,
    });
  }
  return [...outputs.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** The one file that `--out` names. */
export function namedOutput(file: string, sources: string[], around: Project[]): Output {
  const isSeen = around.some((project) => project.sees(file));
  return { file, sources, unseenBy: isSeen ? undefined : around[0] };
}

/** A name for a declaration file that is the same in every checkout, if its package has a name. */
export function packagePathOf(file: string): string | undefined {
  const folder = packageOf(file);
  const { name } = manifestIn(folder);
  return typeof name === 'string' ? `${name}/${withSlashes(relative(folder, file))}` : undefined;
}
