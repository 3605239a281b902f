// Makes a checkout runnable: installs and builds whatever is missing or out of date.
import {execSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const modified = path => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;
const newestIn = folder =>
  Math.max(...readdirSync(folder, {recursive: true}).map(name => modified(join(folder, name))));
// Progress goes to stderr, so that a piped `npm start` holds only the app's output.
const run = command => execSync(command, {stdio: ['ignore', 2, 2]});

const packagesIn = lockFile =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

// By versions, not dates: a copy or a checkout renews the lock file's date, and needs no network.
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, {version, optional}]) =>
      // The empty path is Platen itself. Optional packages are mostly for other platforms.
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

if (!isInstalled()) run('npm ci --include=dev --no-audit --no-fund');

const sources = Math.max(...['src', 'reconciler', 'layout', 'ssh', 'scripts'].map(newestIn));
if (modified('dist/index.js') < sources) run('npm run --silent build');
