// Installs this project's tools, then the packed tarball, as a user would get it.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const npm = (command) =>
  execSync(`npm ${command} --no-audit --no-fund --loglevel=error`, { stdio: 'inherit' });

rmSync('out', { recursive: true, force: true });
mkdirSync('out');
npm('ci');
npm('pack ../.. --pack-destination out');
npm(`install --no-save ./out/${readdirSync('out')[0]}`);
