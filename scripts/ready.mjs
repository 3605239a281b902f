// Makes a checkout runnable: installs and builds whatever is missing or out of date.
import {execSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const modified = path => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;
const newestIn = folder =>
  Math.max(...readdirSync(folder, {recursive: true}).map(name => modified(join(folder, name))));
// Progress goes to stderr, so that a piped `npm start` holds only the app's output.
const run = command => execSync(command, {stdio: ['ignore', 2, 2]});

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  run('npm ci --include=dev --no-audit --no-fund');
}

const sources = Math.max(...['src', 'reconciler', 'layout', 'ssh', 'scripts'].map(newestIn));
if (modified('dist/index.js') < sources) run('npm run --silent build');
