import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HERE = fileURLToPath(new URL('.', import.meta.url));

export const bin = (name) => join(HERE, 'node_modules/.bin', name);

// It stays off the PATH, or npm would run every test on it, and none on the oldest supported Node.
export const NODE_PREFIX = join(HERE, 'node_modules/.current-node');
export const CURRENT_NODE = process.env.CURRENT_NODE ?? join(NODE_PREFIX, 'bin/node');

export const program = (name) => readFileSync(join(HERE, 'programs', name), 'utf8');

/** Saves a compiled program where it finds the installed package. */
export function save(name, code) {
  mkdirSync(join(HERE, 'out'), { recursive: true });
  writeFileSync(join(HERE, 'out', name), code);
  return join(HERE, 'out', name);
}

/** What a command prints. It throws if the command fails. */
export function output(command, ...args) {
  const env = {
    ...process.env,
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: HERE,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(stdout + stderr);
  return stdout;
}
