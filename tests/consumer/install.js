// Installs this project's tools, then the packed tarball, as a user would get it.
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { HERE, NODE_PREFIX } from './support.js';

process.chdir(HERE);
const npm = (command) =>
  execSync(`npm ${command} --no-audit --no-fund --loglevel=error`, { stdio: 'inherit' });

function installCurrentNode() {
  const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  try {
    execFileSync('micromamba', ['create', ...options, '--prefix', NODE_PREFIX, 'nodejs=26.10']);
  } catch (cause) {
    if (cause.code !== 'ENOENT') throw cause;
    throw new Error('Put micromamba on the PATH, or name a Node 26 in CURRENT_NODE.', { cause });
  }
}

rmSync('out', { recursive: true, force: true });
mkdirSync('out');
npm('ci');
if (!process.env.CURRENT_NODE) installCurrentNode();
npm('pack ../.. --pack-destination out');
npm(`install --no-save ./out/${readdirSync('out')[0]}`);
