import { watch, type FSWatcher } from 'node:fs';

// Editors save in several steps.
const SETTLE_MS = 60;

/**
 * Calls `run` now, and again after each change in the folders that it names. Each folder is watched
 * by itself, because a recursive watch would take in `node_modules`.
 */
export function watchFolders(run: (follow: (folders: string[]) => void) => void): void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => run(follow), SETTLE_MS);
  }

  // All are opened anew: a folder that was deleted and made again has the old name but no watcher.
  function follow(folders: string[]): void {
    const old = watchers;
    watchers = folders.map((folder) => watch(folder, schedule).on('error', schedule));
    for (const watcher of old) watcher.close();
  }

  run(follow);
}
