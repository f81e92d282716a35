import { watch, type FSWatcher } from 'node:fs';
import { isFolder } from './files.js';

// Editors save in several steps.
const SETTLE_MS = 60;

/**
 * Calls `run` now, and again after each change in the folders that it adds to its argument. Each is
 * watched by itself, because a recursive watch would take in `node_modules`.
 */
export function watchFolders(run: (folders: Set<string>) => boolean): void {
  let watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(runAndFollow, SETTLE_MS);
  }

  function runAndFollow(): void {
    const old = watchers;
    const folders = new Set<string>();
    // A run that stopped early has not seen every folder.
    if (!run(folders)) for (const folder of old.keys()) folders.add(folder);
    // All are opened anew: a folder that was deleted and made again has the old name but no watcher.
    watchers = new Map();
    for (const folder of folders) {
      try {
        watchers.set(folder, watch(folder, schedule).on('error', schedule));
      } catch (error) {
        if (isFolder(folder)) throw error;
      }
    }
    for (const watcher of old.values()) watcher.close();
    // A new folder may have been filled between the search and now.
    if ([...watchers.keys()].some((folder) => !old.has(folder))) schedule();
  }

  runAndFollow();
}
