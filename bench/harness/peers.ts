import {execSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {inRepository} from './paths.js';

const folder = inRepository('bench/peers');

/** Installs Ink, OpenTUI and Bun, unless they were installed from this very lockfile. */
export function installPeers(): void {
  const lockfile = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const installed = join(folder, 'node_modules/.installed-lockfile');
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lockfile) return;
  console.error('Installing Ink, OpenTUI and Bun in bench/peers.');
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(installed, lockfile);
}

/** Bun's binary, from its platform package, which unlike its `bin` needs no install script. */
export function findBun(): string {
  const scope = join(folder, 'node_modules/@oven');
  const name = process.platform === 'win32' ? 'bun.exe' : 'bun';
  const builds = existsSync(scope) ? readdirSync(scope).sort() : [];
  const binary = builds.map(build => join(scope, build, 'bin', name)).find(existsSync);
  if (binary) return binary;
  throw new Error(
    `${scope} holds no Bun for this machine. Leave out what runs on it with --renderer.`,
  );
}
