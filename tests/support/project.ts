import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A project outside the checkout, with the built package installed and `linked` ones beside it. */
export function createProject(files = {}, linked = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fieldchain test ')));
  folders.push(folder);
  const path = (...parts) => join(folder, ...parts);

  function write(contents) {
    for (const [name, content] of Object.entries(contents)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
    }
  }

  function nodeIn(subfolder, ...args) {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: path(subfolder),
      env,
      encoding: 'utf8',
    });
    return { status, stdout: stdout.trimEnd(), stderr: stderr.trimEnd() };
  }

  const node = (...args) => nodeIn('.', ...args);
  const cli = path('node_modules/fieldchain/dist/cli.js');

  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), path('node_modules/fieldchain', name), { recursive: true });
  }
  for (const name of linked)
    symlinkSync(join(ROOT, 'node_modules', name), path('node_modules', name), 'junction');
  write({ 'package.json': { type: 'module' }, ...files });

  return {
    path,
    write,
    node,
    read: (name) => readFileSync(path(name), 'utf8'),
    fieldchain: (...args) => node(cli, ...args),
    fieldchainIn: (subfolder, ...args) => nodeIn(subfolder, cli, ...args),
    tsc: (compiler, ...args) => node(join(ROOT, 'node_modules', compiler, 'bin/tsc'), ...args),
  };
}

/** What a command gives when it succeeds and prints `stdout`. */
export const printing = (stdout) => ({ status: 0, stdout, stderr: '' });
